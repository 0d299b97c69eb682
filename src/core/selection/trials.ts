import { checksOf, judge } from '../assess';
import { withValues, type Design } from '../design/schema';
import type { Catalog, Part } from '../catalog/catalog';
import type { Carried } from '../design/carried';
import { sumOf } from '../mechanics/layout';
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
  /** What the design's `carriage.carries` leads to. */
  carried?: Carried;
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

/**
 * A search may do this much work, so that it ends in about a second however large the machine. A trial costs one for
 * each bearing in each load case, and a little for each mass and force.
 */
const MAX_WORK = 30_000;
/** Enough to try the other sizes of a part. */
const MIN_TRIALS = 20;
const UNTRIED: Outcome = { faults: ['untried'], distance: Infinity };

function costOf({ cycle }: Scenario): number {
  if (!cycle) return 1;
  const { layout, masses, forces } = cycle.carriage;
  const coupling = sumOf(layout.shafts, ({ length }) => length ** 2) / 4;
  return cycle.cases.length * layout.bushes.length + coupling + (masses.length + forces.length) / 10;
}

/** `failing` are the codes of the rules that the design fails as it stands. */
export function trialOf(original: Part, design: Design, context: DesignContext, failing: string[]): Trial {
  const { catalog, rules, defaultDuty, carried } = context;
  // A search comes back to the same values, and tries many parts in a row on one scenario.
  const outcomes = {};
  let last: { key: string; scenario: Scenario } | undefined;
  let [work, count] = [0, 0];
  return (values) =>
    remembered(outcomes, JSON.stringify(values), () => {
      if (work > MAX_WORK && count > MIN_TRIALS) return UNTRIED;
      const key = JSON.stringify({ ...values, part: undefined });
      if (last?.key !== key) last = { key, scenario: scenarioOf(withValues(design, values), defaultDuty, carried) };
      work += costOf(last.scenario);
      count++;
      return outcomeOf(judge(catalog.find(values.part ?? '') ?? original, last.scenario, rules), failing);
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
