import type { Evaluation } from '../evaluate';
import { housingBoreMm, isSameDiameter } from '../fits';
import { length } from '../format';
import { t } from '../l10n';
import type { Problem } from '../validation';
import { loadRules } from './load';
import type { Check, Finding, Rule, Severity } from './rule';
import { speedRules } from './speed';
import { strokeRules } from './stroke';
import { surroundingsRules } from './surroundings';
import { textRules } from './text';

export const RULES: readonly Rule[] = [...textRules, ...loadRules, ...speedRules, ...strokeRules, ...surroundingsRules];

/** The `nb.rules` setting. */
export type RuleSettings = Readonly<Partial<Record<string, Severity | 'off'>>>;

export type Verdict = 'pass' | 'caution' | 'fail';

const BY_CODE = new Map(RULES.map((rule) => [rule.code, rule]));

export function findRule(code: string): Rule | undefined {
  return BY_CODE.get(code);
}

/** Makes a finding at the severity that the user wants, or none if the rule is off. */
export function raise(code: string, message: string, settings: RuleSettings, field?: string): Finding[] {
  const severity = settings[code] ?? findRule(code)?.severity ?? 'warning';
  return severity === 'off' ? [] : [{ code, severity, message, field }];
}

export function badValues(problems: readonly Problem[], settings: RuleSettings): Finding[] {
  return problems.flatMap(({ field, message }) => raise('bad-value', message, settings, field));
}

/** Applies every rule about a duty. */
export function findingsOf(evaluation: Evaluation, settings: RuleSettings): Finding[] {
  const findings = evaluation.duty.housing ? badValues(wrongHousing(evaluation), settings) : [];
  for (const { code, check } of RULES) {
    const found = check?.(evaluation);
    if (found) findings.push(...raise(code, found.message, settings, found.field));
  }
  return findings;
}

function wrongHousing({ part, duty }: Evaluation): Problem[] {
  const givenMm = duty.housing?.diameterMm;
  const boreMm = givenMm && housingBoreMm(part);
  if (!givenMm || !boreMm || isSameDiameter(givenMm, boreMm)) return [];
  // A flange with no advised housing class only needs a hole to pass through.
  if (part.form === 'flange' && !part.fits.housing && givenMm > boreMm) return [];
  const message = t(
    'The housing bore is {0}, but the outside of {1} is {2}. Change the housing or the part.',
    length(givenMm),
    part.partNumber,
    length(boreMm),
  );
  return [{ field: 'housing', message }];
}

export function checksOf(evaluation: Evaluation, settings: RuleSettings): Check[] {
  return RULES.flatMap(({ code, measure }) => (settings[code] !== 'off' && measure?.(evaluation)) || []);
}

export function isFailure({ severity }: Finding): boolean {
  return severity === 'error' || severity === 'warning';
}

export function verdictOf(findings: readonly Finding[]): Verdict {
  if (findings.some(isFailure)) return 'fail';
  return findings.length > 0 ? 'caution' : 'pass';
}
