import { dimensionMm, isBlock, type Part } from '../catalog/catalog';
import type { Duty } from '../duty/keys';

export interface RangeUm {
  min: number;
  max: number;
}

/** Upper ends of ISO 286's diameter steps in mm, from above 3. */
const STEPS_MM = [6, 10, 18, 30, 50, 80, 120, 180];

/** ISO 286 limit deviations in µm, upper/lower, for each step. */
const DEVIATIONS: Record<string, string> = {
  g6: '-4/-12 -5/-14 -6/-17 -7/-20 -9/-25 -10/-29 -12/-34 -14/-39',
  h5: '0/-5 0/-6 0/-8 0/-9 0/-11 0/-13 0/-15 0/-18',
  h6: '0/-8 0/-9 0/-11 0/-13 0/-16 0/-19 0/-22 0/-25',
  k5: '6/1 7/1 9/1 11/2 13/2 15/2 18/3 21/3',
  m5: '9/4 12/6 15/7 17/8 20/9 24/11 28/13 33/15',
  n5: '13/8 16/10 20/12 24/15 28/17 33/20 38/23 45/27',
  p6: '20/12 24/15 29/18 35/22 42/26 51/32 59/37 68/43',
  H6: '8/0 9/0 11/0 13/0 16/0 19/0 22/0 25/0',
  H7: '12/0 15/0 18/0 21/0 25/0 30/0 35/0 40/0',
  J6: '5/-3 5/-4 6/-5 8/-5 10/-6 13/-6 16/-6 18/-7',
  J7: '6/-6 8/-7 10/-8 12/-9 14/-11 18/-12 22/-13 26/-14',
};

export const FIT_CLASSES = Object.keys(DEVIATIONS);

export function deviationUm(fit: string, diameterMm: number): RangeUm | undefined {
  const step = diameterMm > 3 ? STEPS_MM.findIndex((upTo) => diameterMm <= upTo) : -1;
  const [max, min] = DEVIATIONS[fit]?.split(' ')[step]?.split('/').map(Number) ?? [];
  return min === undefined || max === undefined ? undefined : { min, max };
}

/** How far over its nominal size a shaft of this class is at least. In ISO 286 the letter decides that, and it grows from k on. */
export function leastOversizeUm(fit: string, diameterMm: number): number | undefined {
  const letter = /^[kmnpr-z](?=[4-7]$)/.exec(fit)?.[0];
  return letter ? deviationUm(FIT_CLASSES.find((each) => each.startsWith(letter)) ?? 'p6', diameterMm)?.min : undefined;
}

/** Where the bush meets its shaft or its housing. */
export interface Fit {
  seat: 'shaft' | 'housing';
  fit: string;
  nominalMm: number;
  /** The tolerance of the shaft or housing, if its class is in the table. */
  seatUm?: RangeUm;
  /** The tolerance of the bush's bore or outside, if the catalogue gives it. */
  bushUm?: RangeUm;
  /** Hole less shaft, on the diameter. Negative is interference. */
  clearanceUm?: RangeUm;
}

/** The diameter that goes into a housing. A block brings its own. */
export function housingBoreMm(part: Part): number | undefined {
  return isBlock(part) ? undefined : dimensionMm(part, 'D');
}

export function advisedFits({ fits }: Part, seat: Fit['seat']): string[] {
  const advised = seat === 'shaft' ? [fits.shaft, fits.preciseShaft] : [fits.housing, fits.preciseHousing];
  return advised.flatMap((classes) => classes ?? []);
}

export function fitOf(part: Part, duty: Duty, seat: Fit['seat']): Fit | undefined {
  const fit = duty[seat]?.fit;
  const nominalMm = seat === 'shaft' ? part.boreMm : housingBoreMm(part);
  if (!fit || !nominalMm || !isSameDiameter(duty[seat]?.diameterMm ?? nominalMm, nominalMm)) return undefined;
  const seatUm = deviationUm(fit, nominalMm);
  const tolerance = part.tolerancesUm?.[seat === 'shaft' ? 'dr' : 'D'];
  const bushUm = tolerance && { min: tolerance[0], max: tolerance[1] };
  const [hole, pin] = seat === 'shaft' ? [bushUm, seatUm] : [seatUm, bushUm];
  const clearanceUm = hole && pin && { min: hole.min - pin.max, max: hole.max - pin.min };
  return { seat, fit, nominalMm, seatUm, bushUm, clearanceUm };
}

/** Allows for a size given as measured (19.99) or in rounded inches (0.787). */
export function isSameDiameter(aMm: number, bMm: number): boolean {
  return Math.abs(aMm - bMm) < 0.045;
}
