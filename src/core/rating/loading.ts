import { dimensionMm, isBlock, type Part } from '../catalog/catalog';
import {
  frictionCoefficient,
  momentFactorPerMm,
  openLoadRatio,
  sealDragN,
  touchingArmMm,
  type Figure,
} from '../catalog/estimates';
import { isSameDiameter } from './fits';
import { moment } from '../format';
import { t } from '../l10n';
import { remembered } from '../once';
import type { Problem } from '../validation';
import { layoutField, type Carriage } from '../design/carriage';
import { highestOf, type Cycle, type LoadCase } from '../axis/cycle';
import { placesOnShafts, sumOf, type BushLoad, type Layout } from '../mechanics/layout';

export interface BushSummary {
  meanLoadN: number;
  peakLoadN: number;
}

/** What makes a bush's load count for more against a part's ratings. Each is present only where it applies. */
export interface Allowances {
  /** Each part carries a moment by itself. */
  momentFactor?: Figure;
  /** An open type is pulled toward its opening. */
  openRatio?: Figure;
  closePairs: ClosePair[];
}

/** Rigid bushes on one shaft, so close that they carry a moment on a shorter arm than their spacing. */
export interface ClosePair {
  bushes: number[];
  spacingMm: number;
  armMm: number;
  /** Whose estimate the arm is, in English. */
  estimate: string;
}

/** A cycle's loads as they count against one part's ratings. */
export interface Loading extends Allowances {
  /** The mean in each phase, by phase and then by bush. */
  loadsN: number[][];
  /** The highest under rare loads, by bush. */
  rareN?: number[];
  bushes: BushSummary[];
  /** The highest force on the drive, with friction and seal drag. */
  thrustN: number;
}

export interface LoadStep {
  loadN: number;
  distance: number;
}

/** The constant load that wears a ball bearing as much as these do, each over its distance. */
export function cubicMean(loads: readonly LoadStep[]): number {
  return Math.cbrt(
    sumOf(loads, ({ loadN, distance }) => loadN ** 3 * distance) / sumOf(loads, ({ distance }) => distance),
  );
}

export const momentOn = ({ pitchNMm, yawNMm }: BushLoad): number => Math.sqrt(pitchNMm ** 2 + yawNMm ** 2);
export const forceOn = ({ radialN, lateralN }: BushLoad): number => Math.sqrt(radialN ** 2 + lateralN ** 2);

/** The margin keeps a radial load that is zero but for rounding from counting. */
const isPulled = ({ radialN }: BushLoad): boolean => radialN < -1e-6;

const allCases = ({ usual, rare }: Cycle): LoadCase[] => (rare.length > 0 ? [...usual, ...rare] : usual);

/** The highest moment that falls on one part. */
export function partMomentNMm(cycle: Cycle): number {
  return cycle.carriage.layout.shape === 'spread'
    ? 0
    : highestOf(allCases(cycle), ({ bushes }) => highestOf(bushes, momentOn));
}

/** A moment is never dropped: a part with no figure for it gives a problem, and no loads. */
export function loadingOf(part: Part, cycle: Cycle): { loading?: Loading; problem?: Problem } {
  const hasMoment = partMomentNMm(cycle) > 0;
  const momentFactor = hasMoment ? momentFactorPerMm(part) : undefined;
  if (hasMoment && !momentFactor) return { problem: uncarriedMoment(part, cycle) };
  const closePairs = closePairsOf(part, cycle);
  const pulls = part.open && allCases(cycle).some(({ bushes }) => withClosePairs(bushes, closePairs).some(isPulled));
  const allowances = { momentFactor, openRatio: pulls ? openLoadRatio(part) : undefined, closePairs };
  const dragN = sealedCount(part, cycle.carriage) * sealDragN(part).value;
  // Most of the parts that a selection tries have the same allowances.
  return {
    loading: remembered(cycle, JSON.stringify([allowances, dragN]), () => countedLoading(cycle, allowances, dragN)),
  };
}

function countedLoading({ carriage, phases, usual, rare }: Cycle, allowances: Allowances, dragN: number): Loading {
  const indexes = [...carriage.layout.bushes.keys()];
  const worstOf = (cases: readonly LoadCase[]): number[] => {
    const counted = cases.map(({ bushes }) => countedLoadsN(bushes, allowances));
    return indexes.map((bush) => highestOf(counted, (loads) => loads[bush] ?? 0));
  };
  const sampled = phases.map(({ samples }) => samples.map(({ weight, cases }) => ({ weight, loads: worstOf(cases) })));
  const loadsN = sampled.map((samples) =>
    indexes.map((bush) =>
      cubicMean(samples.map(({ weight, loads }) => ({ loadN: loads[bush] ?? 0, distance: weight }))),
    ),
  );
  const rareN = rare.length > 0 ? worstOf(rare) : undefined;
  const bushes = indexes.map((bush) => ({
    meanLoadN: cubicMean(phases.map(({ share }, phase) => ({ loadN: loadsN[phase]?.[bush] ?? 0, distance: share }))),
    peakLoadN: Math.max(
      rareN?.[bush] ?? 0,
      highestOf(sampled.flat(), ({ loads }) => loads[bush] ?? 0),
    ),
  }));

  // Friction opposes the travel. Standing for both ways, a lone phase takes it against its force.
  const mu = frictionCoefficient(carriage.friction).value;
  const thrustN = highestOf(usual, ({ instant, resultant: { fx }, bushes: loads }) => {
    const frictionN = mu * sumOf(loads, (bush) => carriedN(bush, allowances)) + dragN;
    return phases.length === 1
      ? Math.abs(fx) + frictionN
      : Math.abs(fx + (instant.way === 'out' ? -frictionN : frictionN));
  });
  return { ...allowances, loadsN, rareN, bushes, thrustN };
}

const carriedN = (bush: BushLoad, { momentFactor }: Allowances): number =>
  forceOn(bush) + (momentFactor ? momentFactor.value * momentOn(bush) : 0);

/** The loads of one case, as they count against the ratings. */
export function countedLoadsN(bushes: BushLoad[], allowances: Allowances): number[] {
  return withClosePairs(bushes, allowances.closePairs).map(
    (bush) => carriedN(bush, allowances) * pullFactor(bush, allowances),
  );
}

/** Only the pull toward an opening is derated, so that a side load with a slight pull makes no step. */
export function pullFactor(bush: BushLoad, { openRatio }: Allowances): number {
  return openRatio && isPulled(bush) ? Math.hypot(bush.lateralN, bush.radialN / openRatio.value) / forceOn(bush) : 1;
}

/** A close pair shares a force as any other does. The couple between its bushes grows as its arm shrinks. */
export function withClosePairs(bushes: BushLoad[], pairs: readonly ClosePair[]): BushLoad[] {
  if (pairs.length === 0) return bushes;
  return bushes.map((bush, index) => {
    const pair = pairs.find((each) => each.bushes.includes(index));
    if (!pair) return bush;
    const widened = (plane: 'radialN' | 'lateralN'): number => {
      const meanN = sumOf(pair.bushes, (each) => bushes[each]?.[plane] ?? 0) / pair.bushes.length;
      return meanN + ((bush[plane] - meanN) * pair.spacingMm) / pair.armMm;
    };
    return { ...bush, radialN: widened('radialN'), lateralN: widened('lateralN') };
  });
}

/** The arm rises in a straight line, from that of two bushes that touch to the true spacing at two lengths. */
function closePairsOf(part: Part, cycle: Cycle): ClosePair[] {
  const { layout } = cycle.carriage;
  const lengthMm = dimensionMm(part, 'L') ?? 0;
  return placesOnShafts(layout).flatMap((places, shaft) => {
    const spacingMm = (places.at(-1) ?? 0) - (places[0] ?? 0);
    const touching = spacingMm > 0 && spacingMm < 2 * lengthMm ? touchingArmMm(part) : undefined;
    const bushes = layout.shafts[shaft] ?? [];
    if (!touching || !allCases(cycle).some((each) => carriesCouple(each, bushes))) return [];
    const armMm = touching.value + (2 * lengthMm - touching.value) * Math.max(0, spacingMm / lengthMm - 1);
    return armMm < spacingMm ? { bushes, spacingMm, armMm, estimate: touching.estimate } : [];
  });
}

function carriesCouple({ bushes }: LoadCase, [first = 0, second = 0]: number[]): boolean {
  const differs = (plane: 'radialN' | 'lateralN'): boolean =>
    Math.abs((bushes[first]?.[plane] ?? 0) - (bushes[second]?.[plane] ?? 0)) > 1e-6;
  return differs('radialN') || differs('lateralN');
}

/** A double block holds two bushes, each with its own seals. A long bush has one pair of seals. */
export function sealedCount(part: Part, { layout }: Carriage): number {
  return part.sealed ? layout.bushes.length * (isBlock(part) ? (part.bushesPerUnit ?? 1) : 1) : 0;
}

/** For each part, how many parts stand in its row with no gap between them, itself included. */
export function touchingCounts(part: Part, { bushes, shafts }: Layout): number[] {
  const lengthMm = dimensionMm(part, 'L') ?? 0;
  const xOf = (bush: number): number => bushes[bush]?.x ?? 0;
  const rows: number[][] = [];
  for (const shaft of shafts) {
    let lastMm = -Infinity;
    for (const bush of shaft.toSorted((a, b) => xOf(a) - xOf(b))) {
      const spacingMm = xOf(bush) - lastMm;
      if (spacingMm < lengthMm || isSameDiameter(spacingMm, lengthMm)) rows.at(-1)?.push(bush);
      else rows.push([bush]);
      lastMm = xOf(bush);
    }
  }
  return bushes.map((_, bush) => rows.find((row) => row.includes(bush))?.length ?? 1);
}

function uncarriedMoment({ partNumber }: Part, cycle: Cycle): Problem {
  const total = (key: 'pitchNMm' | 'yawNMm'): string =>
    moment(highestOf(allCases(cycle), ({ bushes }) => Math.abs(sumOf(bushes, (bush) => bush[key]))));
  const message = t(
    'One {0} on a shaft has no rating for the pitching moment of {1} and the yawing moment of {2}. Put two bushes or a double unit on each shaft.',
    partNumber,
    total('pitchNMm'),
    total('yawNMm'),
  );
  return { field: layoutField(cycle.carriage, 'bushesPerShaft'), message };
}
