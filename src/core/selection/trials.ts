import { checksOf } from '../assess';
import { withValues, type Design } from '../axis/design';
import type { Catalog, Part } from '../catalog/catalog';
import type { DutyText } from '../duty/keys';
import { evaluate } from '../evaluate';
import { once, remembered } from '../once';
import { isFailure, type RuleSettings } from '../rules';
import { scenarioOf, type Scenario } from '../scenario';
import { isUntold, judgementOf, type Judgement } from '../verdict';
import type { Change } from './lever';

export interface Context {
  catalog: Catalog;
  rules: RuleSettings;
  defaultDuty: DutyText;
}

/** How a design fares with some of its values changed. */
export interface Outcome {
  part: Part;
  scenario: Scenario;
  judgement: Judgement;
  /** None means that it passes. */
  faults: string[];
  /** How far it is from passing, as a sum of logarithms. */
  distance: () => number;
}

export type Trial = (values: Change['values']) => Outcome;

/** A fault with no measure, such as the wrong shaft, counts as a limit that is passed this many times. */
const UNMEASURED_USAGE = 100;

export function trialOf(original: Part, design: Design, { catalog, rules, defaultDuty }: Context): Trial {
  const failing = judgementOf(evaluate(original, scenarioOf(design, defaultDuty)), rules)
    .findings.filter(isFailure)
    .map(({ code }) => code);

  function outcomeOf(part: Part, scenario: Scenario): Outcome {
    const judgement = judgementOf(evaluate(part, scenario), rules);
    const { findings, answers, isBlind } = judgement;
    const found = [
      // A shaft that bent too much is not mended while it still sags, though its slope may be within the limit.
      ...findings.filter((finding) => isFailure(finding) || (finding.code === 'sag' && failing.includes('shaft-bend'))),
      // A failure that can no longer be told is hidden, and not fixed.
      ...answers.filter(isUntold).flatMap(({ rule: { code } }) => (failing.includes(code) ? { code, field: '' } : [])),
    ];
    if (found.length === 0 && isBlind) found.push({ code: 'not-checked', field: '' });
    const distance = once(() => {
      const checks = checksOf(answers);
      const usageOf = (code: string): number =>
        checks.find((check) => check.code === code && !check.passes)?.usage ?? UNMEASURED_USAGE;
      return found.reduce((sum, { code }) => sum + (code === 'sag' ? 1 : 1 + Math.log(Math.max(1, usageOf(code)))), 0);
    });
    return { part, scenario, judgement, distance, faults: found.map(({ code, field }) => `${code} ${field}`) };
  }

  // A search comes back to the same values, and tries many parts on one scenario.
  const memory = {};
  return ({ part: partNumber, ...values }) => {
    const scenario = remembered(memory, JSON.stringify(values), () =>
      scenarioOf(withValues(design, values), defaultDuty),
    );
    const part = (partNumber && catalog.find(String(partNumber))) || original;
    return remembered(scenario, `outcome of ${part.partNumber}`, () => outcomeOf(part, scenario));
  };
}
