import { dimensionMm, type Part } from '../catalog/catalog';
import { touchingArmMm } from '../catalog/estimates';
import { placesOnShafts, sumOf, type Layout } from '../mechanics/layout';
import { NEGLIGIBLE } from '../mechanics/loads';
import type { Reaction, Station } from '../mechanics/solve';
import { isSameDiameter } from './fits';

// What bushes that stand close together on one shaft do to each other's ratings.

/** Rigid bushes on one shaft, so close that they carry a moment on a shorter arm than their spacing. */
export interface ClosePair {
  bushes: number[];
  spacingMm: number;
  armMm: number;
  /** Whose estimate the arm is, in English. */
  estimate: string;
}

/** The arm rises in a straight line, from that of two bushes that touch to the true spacing at two lengths. */
export function closePairsOf(part: Part, layout: Layout, stations: readonly Station[]): ClosePair[] {
  const touching = touchingArmMm(part);
  const lengthMm = dimensionMm(part, 'L') ?? 0;
  if (!touching) return [];
  return placesOnShafts(layout).flatMap((places, shaft) => {
    const spacingMm = (places.at(-1) ?? 0) - (places[0] ?? 0);
    const bushes = layout.shafts[shaft] ?? [];
    const armMm = touching.value + (2 * lengthMm - touching.value) * Math.max(0, spacingMm / lengthMm - 1);
    const isClose = spacingMm < 2 * lengthMm && armMm < spacingMm;
    return isClose && stations.some(({ cases }) => cases.some(({ reactions }) => carriesCouple(reactions, bushes)))
      ? { bushes, spacingMm, armMm, estimate: touching.estimate }
      : [];
  });
}

function carriesCouple(reactions: readonly Reaction[], [first = 0, second = 0]: number[]): boolean {
  const differs = (plane: 'radialN' | 'lateralN'): boolean =>
    Math.abs((reactions[first]?.[plane] ?? 0) - (reactions[second]?.[plane] ?? 0)) > NEGLIGIBLE;
  return differs('radialN') || differs('lateralN');
}

/** A close pair shares a force as any other does. The couple between its bushes grows as its arm shrinks. */
export function withClosePairs(reactions: readonly Reaction[], pairs: readonly ClosePair[]): readonly Reaction[] {
  if (pairs.length === 0) return reactions;
  return reactions.map((reaction, index) => {
    const pair = pairs.find((each) => each.bushes.includes(index));
    if (!pair) return reaction;
    const widened = (plane: 'radialN' | 'lateralN'): number => {
      const meanN = sumOf(pair.bushes, (each) => reactions[each]?.[plane] ?? 0) / pair.bushes.length;
      return meanN + ((reaction[plane] - meanN) * pair.spacingMm) / pair.armMm;
    };
    return { ...reaction, radialN: widened('radialN'), lateralN: widened('lateralN') };
  });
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
