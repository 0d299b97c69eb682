import type { BushSummary } from './axis/cycle';
import { deflectionOf } from './axis/deflection';
import { deflectionAssumption, deflectionWorking } from './explanation/axis-working';
import type { Part } from './catalog/catalog';
import type { DutyKey } from './duty/keys';
import { evaluate, missingKeys, requiredRatingN } from './evaluate';
import type { RangeUm } from './fits';
import { t } from './l10n';
import { assumptionsOf } from './explanation/assumptions';
import type { Life } from './life/life';
import { workingOf, type Step } from './explanation/working';
import { badValues, checksOf, findingsOf, verdictOf, type RuleSettings, type Verdict } from './rules';
import type { Check, Finding } from './rules/rule';
import type { Scenario } from './scenario';

/** The answer for one part. Commands return it and `--json` prints it, so fields may only be added. */
export interface Assessment {
  partNumber: string;
  verdict: Verdict;
  life?: Life;
  /** The C, on this part's rating basis, that gives exactly the life required. */
  requiredDynamicLoadN?: number;
  dn?: number;
  staticSafety?: number;
  clearanceUm?: RangeUm;
  bushes?: BushSummary[];
  driveForceN?: number;
  deflectionMm?: number;
  /** What the duty must still give for a life in hours. */
  missing: DutyKey[];
  checks: Check[];
  findings: Finding[];
  assumptions: string[];
  working: Step[];
}

export function assess(part: Part, scenario: Scenario, rules: RuleSettings = {}): Assessment {
  const { duty, problems, cycle, span } = scenario;
  const evaluation = evaluate(part, duty, problems);
  const findings = [...badValues(problems, rules), ...findingsOf(evaluation, rules)];
  const assumptions = [...scenario.assumptions, ...assumptionsOf(evaluation)];
  const working = [...scenario.working, ...workingOf(evaluation)];
  if (!part.dynamicLoadN) assumptions.push(t('{0} has no load rating, so it has no life figure.', part.partNumber));

  const bending = cycle ?? evaluation.peakN;
  const deflection = span && bending ? deflectionOf(part.boreMm, span, bending) : undefined;
  if (span && deflection) {
    assumptions.push(deflectionAssumption(span));
    working.push(...deflectionWorking(part.boreMm, span, deflection));
  }
  return {
    partNumber: part.partNumber,
    verdict: verdictOf(findings),
    life: evaluation.life,
    requiredDynamicLoadN: requiredRatingN(evaluation),
    dn: evaluation.dn,
    staticSafety: evaluation.staticSafety,
    clearanceUm: evaluation.shaftFit?.clearanceUm,
    bushes: cycle?.bushes,
    driveForceN: cycle?.driveForceN,
    deflectionMm: deflection?.deflectionMm,
    missing: problems.length > 0 ? [] : missingKeys(evaluation),
    checks: checksOf(evaluation, rules),
    findings,
    assumptions,
    working,
  };
}

/** A verdict as people see it. */
export type Standing = Verdict | 'not-checked' | 'no-duty';

/** The findings and the standing alone, without the words that explain them: what a large BOM needs. */
export function judge(
  part: Part,
  scenario: Scenario,
  rules: RuleSettings,
): { findings: Finding[]; standing: Standing } {
  const findings = [
    ...badValues(scenario.problems, rules),
    ...findingsOf(evaluate(part, scenario.duty, scenario.problems), rules),
  ];
  return { findings, standing: verdictOf(findings) };
}

/** The limit that the duty comes closest to, or passes furthest. */
export function tightestCheck({ checks }: Assessment): Check | undefined {
  return checks.toSorted((a, b) => b.usage - a.usage)[0];
}
