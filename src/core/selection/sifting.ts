import { forceOn } from '../catalog/bearing';
import type { Part } from '../catalog/catalog';
import { exceeds } from '../compare';
import type { Cycle } from '../design/cycle';
import { withLoads, type Scenario } from '../design/scenario';
import { highestOf, sumOf } from '../mechanics/layout';
import { NO_LOAD } from '../mechanics/loads';
import { cubicMean } from '../mechanics/mean';
import { solve } from '../mechanics/solve';
import { evaluate } from '../rating/evaluate';
import { isFailure, raise, type RuleSettings } from '../rating/rules';

/**
 * Leaves out the parts that would wear out too soon however the shafts bent, so that those need not be solved. No
 * sharing of a load has a smaller sum of squares than the makers', so some bush carries at least its root mean square.
 */
export function thoseThatMayLast(parts: Part[], scenario: Scenario, rules: RuleSettings): Part[] {
  const { cycle, duty } = scenario;
  const isPlain = cycle?.carriage.moving === 'carriage' && cycle.carriage.layout.shape === 'spread';
  if (!isPlain || !raise('short-life', '', rules).some(isFailure)) return parts;
  const loadN = leastLoadN(cycle);
  const least = { ...scenario, cycle: undefined, span: undefined, duty: withLoads(duty, loadN, loadN) };
  return parts.filter((part) => {
    const { lifeCheck } = evaluate(part, least);
    return !lifeCheck || !exceeds(lifeCheck.required, lifeCheck.reached);
  });
}

function leastLoadN({ carriage, cases, phases, byPhase }: Cycle): number {
  const springs = { stiffnessNPerMm: 1, armsMm: { pitch: 1, yaw: 1 } };
  const machine = { ...carriage, springs, shaftsMove: false, startMm: 0, strokeMm: 0 };
  // The pull of a spinning mass depends on the part, so nothing is claimed for a load case that has one.
  const loads = cases.map(({ resultant, centrifugal }) =>
    Object.values(centrifugal).some(Boolean) ? NO_LOAD : resultant,
  );
  const squares = solve(machine, 0, loads).cases.map(
    ({ reactions }) => sumOf(reactions, (each) => forceOn(each) ** 2) / reactions.length,
  );
  return cubicMean(
    phases.map(({ share }, phase) => ({
      loadN: Math.sqrt(highestOf(byPhase[phase] ?? [], (loadCase) => squares[loadCase] ?? 0)),
      distance: share,
    })),
  );
}
