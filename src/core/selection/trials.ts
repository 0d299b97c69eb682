import { checksOf, judge } from '../assess';
import { withValues, type Design } from '../design/schema';
import type { Catalog, Part } from '../catalog/catalog';
import type { DutyText } from '../duty/keys';
import { remembered } from '../once';
import { isFailure, type RuleSettings } from '../rating/rules';
import { scenarioOf, type Scenario } from '../design/scenario';
import { isPassing, isUntold, type Judgement } from '../rating/verdict';
import type { Change } from './lever';

export interface DesignContext {
  catalog: Catalog;
  rules: RuleSettings;
  defaultDuty: DutyText;
}

interface Outcome {
  /** None means that it passes. */
  faults: string[];
  /** How far it is from passing: 1 for each fault, and the logarithm of how far its limit is passed. */
  distance: number;
}

/** How a design fares with some of its values changed. */
export type Trial = (values: Change['values']) => Outcome;

/** A fault with no measure, such as the wrong shaft, counts as a limit that is passed this many times. */
const UNMEASURED_USAGE = 100;

/** `failing` are the codes of the rules that the design fails as it stands. */
export function trialOf(
  original: Part,
  design: Design,
  { catalog, rules, defaultDuty }: DesignContext,
  failing: string[],
): Trial {
  // A search comes back to the same values, and tries many parts in a row on one scenario.
  const outcomes = {};
  let last: { key: string; scenario: Scenario } | undefined;
  return (values) =>
    remembered(outcomes, JSON.stringify(values), () => {
      const key = JSON.stringify({ ...values, part: undefined });
      if (last?.key !== key) last = { key, scenario: scenarioOf(withValues(design, values), defaultDuty) };
      return outcomeOf(judge(catalog.find(String(values.part)) ?? original, last.scenario, rules), failing);
    });
}

function outcomeOf({ findings, answers, standing }: Judgement, failing: string[]): Outcome {
  const found = [
    // A shaft that bent too much is not mended while it still sags, though its slope may be within the limit.
    ...findings.filter((finding) => isFailure(finding) || (finding.code === 'sag' && failing.includes('shaft-bend'))),
    // A failure that can no longer be told is hidden, and not fixed.
    ...answers.filter(isUntold).flatMap(({ rule: { code } }) => (failing.includes(code) ? { code, field: '' } : [])),
  ];
  if (found.length === 0 && !isPassing(standing)) found.push({ code: 'not-checked', field: '' });
  const checks = checksOf(answers.filter(({ answer }) => answer.kind === 'fail'));
  const usageOf = (code: string): number =>
    code === 'sag' ? 1 : Math.max(1, checks.find((check) => check.code === code)?.usage ?? UNMEASURED_USAGE);
  return {
    faults: found.map(({ code, field }) => `${code} ${field}`),
    distance: found.reduce((sum, { code }) => sum + 1 + Math.log(usageOf(code)), 0),
  };
}
