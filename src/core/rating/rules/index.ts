import { t } from '../../l10n';
import type { Problem } from '../../validation';
import { allowanceRules, layoutRule } from './axis';
import { carriedRule } from './carried';
import { lifeRules } from './life';
import { ringingRules } from './ringing';
import type { DutyRule, Finding, Rule, Severity } from './rule';
import { seatRules } from './seats';
import { bendRule, shaftRules } from './shafts';
import { speedRules } from './speed';
import { staticLoadRules } from './static-load';
import { strokeRules } from './stroke';
import { surroundingsRules } from './surroundings';
import { textRules } from './text';

/** Raised for every rule that cannot tell what it is asked, so it has no check of its own. */
const notChecked: Rule = {
  code: 'not-checked',
  severity: 'warning',
  example: 'bush = "TK20UU"  # nb: load=668 stroke=200 life=20000h',
  explanation: () =>
    t(
      'The duty asks for something that could not be checked. A required life or one of your limits may lack a value, such as the round trips or the span. The duty may lie beyond any maker’s figure. A design may still hold the made-up values of a starting point, or its verdict may hang on an acceleration that it does not give. The message says what is missing. A life that is required only by the setting nb.defaultDuty does not raise this warning.',
    ),
};

export const DUTY_RULES: readonly DutyRule[] = [
  ...lifeRules,
  ...staticLoadRules,
  ...speedRules,
  ...strokeRules,
  ...surroundingsRules,
  ...seatRules,
  layoutRule,
  bendRule,
  ...allowanceRules,
  ...shaftRules,
  ...ringingRules,
  carriedRule,
];

export const RULES: readonly Rule[] = [...textRules, notChecked, ...DUTY_RULES];

/** The `nb.rules` setting. */
export type RuleSettings = Readonly<Partial<Record<string, Severity | 'off'>>>;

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

export function isFailure({ severity }: Finding): boolean {
  return severity === 'error' || severity === 'warning';
}
