import { dimensionMm, isBlock, type Part } from '../catalog/catalog';
import { isBush } from '../catalog/bearing';
import type { Duty } from '../duty/keys';

export interface RangeUm {
  min: number;
  max: number;
}

/** Upper ends of ISO 286's diameter steps in mm. */
const STEPS_MM = [3, 6, 10, 18, 30, 50, 80, 120, 180];

/** ISO 286 limit deviations in µm, upper/lower, for each step. */
const DEVIATIONS: Record<string, string> = {
  g6: '-2/-8 -4/-12 -5/-14 -6/-17 -7/-20 -9/-25 -10/-29 -12/-34 -14/-39',
  h5: '0/-4 0/-5 0/-6 0/-8 0/-9 0/-11 0/-13 0/-15 0/-18',
  h6: '0/-6 0/-8 0/-9 0/-11 0/-13 0/-16 0/-19 0/-22 0/-25',
  k5: '4/0 6/1 7/1 9/1 11/2 13/2 15/2 18/3 21/3',
  m5: '6/2 9/4 12/6 15/7 17/8 20/9 24/11 28/13 33/15',
  n5: '8/4 13/8 16/10 20/12 24/15 28/17 33/20 38/23 45/27',
  p6: '12/6 20/12 24/15 29/18 35/22 42/26 51/32 59/37 68/43',
  H6: '6/0 8/0 9/0 11/0 13/0 16/0 19/0 22/0 25/0',
  H7: '10/0 12/0 15/0 18/0 21/0 25/0 30/0 35/0 40/0',
  J6: '2/-4 5/-3 5/-4 6/-5 8/-5 10/-6 13/-6 16/-6 18/-7',
  J7: '4/-6 6/-6 8/-7 10/-8 12/-9 14/-11 18/-12 22/-13 26/-14',
};

export const FIT_CLASSES = Object.keys(DEVIATIONS);

export function deviationUm(fit: string, diameterMm: number): RangeUm | undefined {
  const step = STEPS_MM.findIndex((upTo) => diameterMm <= upTo);
  const [max, min] = DEVIATIONS[fit]?.split(' ')[step]?.split('/').map(Number) ?? [];
  return min === undefined || max === undefined ? undefined : { min, max };
}

/** How far over its nominal size a shaft of this class is at least. In ISO 286 the letter decides that, and it grows from k on. */
export function leastOversizeUm(fit: string, diameterMm: number): number | undefined {
  const letter = /^[kmnpr-z]/.exec(fit)?.[0];
  // Class k lies above the nominal size only in grades 4 to 7. In the others it starts at that size.
  if (letter === 'k' && !/^k[4-7]$/.test(fit)) return 0;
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
  return isBlock(part) || part.form === 'rail' ? undefined : dimensionMm(part, 'D');
}

export function advisedFits({ fits }: Part, seat: Fit['seat']): string[] {
  const advised = seat === 'shaft' ? [fits.shaft, fits.preciseShaft] : [fits.housing, fits.preciseHousing];
  return advised.flatMap((classes) => classes ?? []);
}

export function fitOf(part: Part, duty: Duty, seat: Fit['seat']): Fit | undefined {
  const fit = seat === 'shaft' && !isBush(part) ? undefined : duty[seat]?.fit;
  const nominalMm = seat === 'shaft' ? part.boreMm : housingBoreMm(part);
  if (!fit || !nominalMm || !isSameDiameter(duty[seat]?.diameterMm ?? nominalMm, nominalMm)) return undefined;
  const seatUm = deviationUm(fit, nominalMm);
  const tolerance = part.tolerancesUm?.[seat === 'shaft' ? 'dr' : 'D'];
  const bushUm = tolerance && { min: tolerance[0], max: tolerance[1] };
  const [hole, pin] = seat === 'shaft' ? [bushUm, seatUm] : [seatUm, bushUm];
  const clearanceUm = hole && pin && { min: hole.min - pin.max, max: hole.max - pin.min };
  return { seat, fit, nominalMm, seatUm, bushUm, clearanceUm };
}

/** A housing of class N or tighter squeezes a bush, and takes away an unknown part of its clearance. */
export const squeezes = ({ seat, fit }: Fit): boolean => seat === 'housing' && /^[N-Z]/.test(fit);

/**
 * The largest clearance between a bearing and what it runs on, and for a bush the shaft's class: the one given, else the
 * first advised, else g6. A bore with no tolerance is taken as nominal. Nothing if the class is not in the table.
 */
export function largestClearanceUm(part: Part, { shaft }: Duty): { um: number; fit?: string } | undefined {
  if (!isBush(part) || part.adjustable) return { um: part.clearanceUm ?? 0 };
  const fit = shaft?.fit ?? part.fits.shaft?.[0] ?? 'g6';
  const classUm = deviationUm(fit, part.boreMm)?.min;
  if (classUm === undefined) return undefined;
  // A shaft that is given as measured may be smaller than its class allows.
  const { diameterMm = part.boreMm } = shaft ?? {};
  const measuredUm =
    diameterMm < part.boreMm && isSameDiameter(diameterMm, part.boreMm) ? 1000 * (diameterMm - part.boreMm) : classUm;
  const [, boreUm = 0] = part.tolerancesUm?.dr ?? [];
  return { um: Math.max(0, boreUm - Math.min(classUm, measuredUm)), fit };
}

/** Allows for a size given as measured (19.99) or in rounded inches (0.787). */
export function isSameDiameter(aMm: number, bMm: number): boolean {
  return Math.abs(aMm - bMm) < 0.045;
}
