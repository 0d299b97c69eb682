import type { Cycle } from '../../design/cycle';
import type { Scenario } from '../../design/scenario';
import { dwellS } from '../../duty/motion';
import { acceleration } from '../../format';
import { t } from '../../l10n';
import type { Point } from '../../mechanics/layout';
import { shakenBy, seenFrom, type Shake } from '../../mechanics/stacking';
import { remembered } from '../../once';
import { evaluate, type Evaluation } from '../evaluate';
import { DESIGN_FILE } from './axis';
import { LOAD_RULES } from './loads';
import { fail, NOT_APPLICABLE, pass, type Answer, type DutyRule } from './rule';

/** How hard an axis starts and stops, and for what share of the time. */
function shakeOf({ profile }: Cycle, { motion }: Scenario): Omit<Shake, 'direction'> | undefined {
  if (!profile) return undefined;
  const { topSpeedMS, accelerationMS2, decelerationMS2, strokeTimeS } = profile;
  const rampsS = topSpeedMS / accelerationMS2 + topSpeedMS / decelerationMS2;
  return { accelerationMS2: motion.accelerationMS2, share: Math.min(1, rampsS / (strokeTimeS + dwellS(motion))) };
}

const faultsOf = (evaluation: Evaluation): Answer[] => LOAD_RULES.map(({ check }) => check(evaluation));

/** The first axis above this one that bears its loads alone, and not once it is shaken along `direction`. */
function answerAbove({ upper }: Scenario, shake: Omit<Shake, 'direction'>, below: Point): Answer {
  if (!upper?.scenario.cycle) return pass();
  const { part, scenario, seat } = upper;
  const direction = seenFrom(seat, below);
  const cycle = {
    ...upper.scenario.cycle,
    ...shakenBy({ ...shake, direction }, upper.scenario.cycle.carriage, upper.scenario.cycle),
  };
  const alone = faultsOf(evaluate(part, scenario));
  const fault = faultsOf(evaluate(part, { ...scenario, cycle })).find(
    ({ kind }, rule) => kind === 'fail' && alone[rule]?.kind !== 'fail',
  );
  if (fault?.kind !== 'fail') return answerAbove(scenario, shake, direction);
  return fail('carriage.acceleration', () =>
    t(
      'Starting and stopping at {0}, this axis overloads the {1} that it carries. {2}',
      acceleration(shake.accelerationMS2),
      scenario.name ? `${part.partNumber} (${scenario.name})` : part.partNumber,
      fault.message(),
    ),
  );
}

export const carriedRule: DutyRule = {
  code: 'carried-load',
  severity: 'warning',
  exampleFile: DESIGN_FILE,
  example:
    '{\n  "part": "TK30",\n  "duty": { "stroke": 300, "cpm": 10 },\n  "carriage": { "bushSpacing": 300, "shaftSpacing": 400, "acceleration": 90, "carries": { "design": "x.nb.json", "along": "+y" } }\n}',
  explanation: () =>
    t(
      'As an axis starts and stops, it shakes every axis that it carries. One of those bears its own loads, but not these on top: its life is then too short, or its static load too high. Lower this axis’s acceleration, or give the carried one larger bearings.',
    ),
  label: () => t('Carried axis'),
  check({ scenario, axis }) {
    const { cycle, upper } = scenario;
    const shake = cycle && upper && axis?.solution ? shakeOf(cycle, scenario) : undefined;
    if (!cycle || !shake) return NOT_APPLICABLE;
    return remembered(cycle, 'carried', () => answerAbove(scenario, shake, { x: 1, y: 0, z: 0 }));
  },
};
