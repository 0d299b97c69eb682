import { isPulled, tiltOn, type Bearing, type Rating } from '../catalog/bearing';
import { isBlock, type Part } from '../catalog/catalog';
import { frictionCoefficient, sealDragN } from '../catalog/estimates';
import type { Cycle } from '../design/cycle';
import { highestOf, sumOf, type Layout } from '../mechanics/layout';
import { NEGLIGIBLE } from '../mechanics/loads';
import { cubicMean, cubicMeanAlong } from '../mechanics/mean';
import type { Equilibrium, Station } from '../mechanics/solve';
import { remembered } from '../once';
import { closePairsOf, withClosePairs, type ClosePair } from './neighbours';
import type { Solution } from './solution';

export interface BushSummary {
  meanLoadN: number;
  peakLoadN: number;
  /** The peak by the makers' formula, in which the shafts do not bend. */
  rigidPeakLoadN: number;
}

/** A cycle's loads as they count against one part's ratings. */
export interface Loading {
  closePairs: ClosePair[];
  /** The load in each phase, by phase, then by bush, then by station. */
  alongN: number[][][];
  /** The mean over the stroke in each phase, by phase and then by bush. */
  meansN: number[][];
  bushes: BushSummary[];
}

interface Built {
  part: Part;
  bearing: Bearing;
  layout: Layout;
}

/** The load on each bush in one load case, as it counts against a rating. */
export function countedN(
  { reactions }: Equilibrium,
  { equivalentN }: Bearing,
  closePairs: readonly ClosePair[],
  rating: Rating,
): number[] {
  return withClosePairs(reactions, closePairs).map((reaction) => equivalentN(reaction, rating));
}

export function loadingOf(built: Built, cycle: Cycle, solution: Solution): Loading {
  const closePairs = closePairsOf(built.part, built.layout, solution.stations);
  const key = [...built.bearing.figures, ...closePairs.map(({ armMm }) => armMm)].join();
  return remembered(solution, key, () => counted(built, cycle, solution, closePairs));
}

function counted(
  { bearing, layout }: Built,
  cycle: Cycle,
  { stations, rigid }: Solution,
  closePairs: ClosePair[],
): Loading {
  /** By station, then by load case, then by bush. */
  const countAll = (swept: Station[], rating: Rating): number[][][] =>
    swept.map(({ cases }) =>
      cases.slice(0, cycle.cases.length).map((each) => countedN(each, bearing, closePairs, rating)),
    );
  const peakOf = (all: number[][][], bush: number): number =>
    highestOf(all, (cases) => highestOf(cases, (loads) => loads[bush] ?? 0));

  const dynamic = countAll(stations, 'dynamic');
  const peaks = bearing.kind === 'nut' ? countAll(stations, 'static') : dynamic;
  const rigidPeaks = countAll(rigid, 'static');
  // A phase has several load cases where masses spin, or another axis rides on this one. Each bush takes its worst.
  const alongN = cycle.byPhase.map((loadCases) =>
    layout.bushes.map((_, bush) => dynamic.map((cases) => highestOf(loadCases, (each) => cases[each]?.[bush] ?? 0))),
  );
  const meansN = alongN.map((byBush) => byBush.map(cubicMeanAlong));
  const bushes = layout.bushes.map((_, bush) => ({
    meanLoadN: cubicMean(
      cycle.phases.map(({ share }, phase) => ({ loadN: meansN[phase]?.[bush] ?? 0, distance: share })),
    ),
    peakLoadN: peakOf(peaks, bush),
    rigidPeakLoadN: peakOf(rigidPeaks, bush),
  }));
  return { closePairs, alongN, meansN, bushes };
}

/** The highest pitch or yaw that falls on one part. */
export function partMomentNMm({ stations }: Solution): number {
  const highestNMm = highestOf(stations, ({ cases }) =>
    highestOf(cases, ({ reactions }) => highestOf(reactions, tiltOn)),
  );
  return highestNMm < NEGLIGIBLE ? 0 : highestNMm;
}

/** Whether any bush is ever pulled away from its shaft. */
export function isEverPulled({ stations }: Solution, { closePairs }: Loading): boolean {
  return stations.some(({ cases }) =>
    cases.some(({ reactions }) => withClosePairs(reactions, closePairs).some(isPulled)),
  );
}

/** A double block holds two bushes, each with its own seals. A long bush has one pair of seals. */
function sealedCount(part: Part, { bushes }: Layout): number {
  return part.sealed ? bushes.length * (isBlock(part) ? (part.bushesPerUnit ?? 1) : 1) : 0;
}

/** The highest force along the travel, without rare loads. The thrust adds friction and the drag of the seals. */
export function driveOf(
  { part, bearing, layout }: Built,
  { carriage, phases, byPhase }: Cycle,
  { stations, loads }: Solution,
): { driveForceN: number; thrustN: number } {
  const mu = frictionCoefficient(carriage.friction ?? part.friction).value;
  const dragN = sealedCount(part, layout) * sealDragN(part).value;
  // An open type has less rating when it is pulled, but no more friction, so its loads are taken as pressing.
  const pressedN = ({ reactions }: Equilibrium): number =>
    sumOf(reactions, (each) => bearing.equivalentN({ ...each, radialN: Math.abs(each.radialN) }, 'dynamic'));
  const thrustIn = (loadCase: number, phase: number): number => {
    const fx = loads[loadCase]?.fx ?? 0;
    const frictionN =
      dragN + mu * highestOf(stations, ({ cases }) => (cases[loadCase] ? pressedN(cases[loadCase]) : 0));
    // Friction opposes the travel. A lone phase stands for both ways, and in one of them it adds to the load.
    if (phases.length === 1) return Math.abs(fx) + frictionN;
    return Math.abs(fx + (phases[phase]?.way === 'out' ? -frictionN : frictionN));
  };
  return {
    driveForceN: highestOf(byPhase.flat(), (loadCase) => Math.abs(loads[loadCase]?.fx ?? 0)),
    thrustN: highestOf(byPhase, (loadCases, phase) => highestOf(loadCases, (loadCase) => thrustIn(loadCase, phase))),
  };
}
