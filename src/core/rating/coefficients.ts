import type { Part } from '../catalog/catalog';
import { exceeds } from '../compare';
import type { Duty, Running } from '../duty/keys';
import { bandSpeedMPerMin, type Motion } from '../duty/motion';

export type Band = readonly [low: number, high: number];
type Curve = readonly (readonly [x: number, y: number])[];

export const FULL_HARDNESS_HRC = 58;
/** NB gives 1 from 58 HRC. Below that, an estimate: the lowest of other makers' figures. */
const HARDNESS: Curve = [
  [40, 0.27],
  [50, 0.5],
  [52, 0.6],
  [55, 0.65],
  [FULL_HARDNESS_HRC, 1],
];
/** A shaft that is softer than the curve goes has no fH, but it is surely no higher than this. */
export const LOWEST_FH = Math.min(...HARDNESS.map(([, fh]) => fh));
/** NB gives 1 up to 100 °C. Above that, an estimate: Rexroth linear bushings, R310DE 3100. */
const TEMPERATURE: Curve = [
  [100, 1],
  [125, 0.92],
  [150, 0.85],
  [175, 0.77],
  [200, 0.7],
];
/** For 1 to 5 bushes touching. An estimate: PBC Linear, Round Shaft Catalog. */
const CONTACT = [1, 0.81, 0.72, 0.66, 0.61];
/** a1 by survival in %. An estimate: Schneeberger linear guides. */
const RELIABILITY: Curve = [
  [90, 1],
  [95, 0.62],
  [96, 0.53],
  [97, 0.44],
  [98, 0.33],
  [99, 0.21],
];

/** A rigid bush loses nothing up to the first misalignment, and fails past the second (SKF's linear motion handbook). */
export const MISALIGNMENT_ARCMIN: Band = [5, 15];

/** NB's lower limits of static safety C0/P. */
export const STATIC_SAFETY: Record<Running, Band> = { normal: [1, 2], smooth: [2, 4], impact: [3, 5] };

export interface Coefficients {
  fw: number;
  /** NB's band for this motion, whose top is used when no `fw` is given. */
  fwBand: Band;
  /** Absent when the duty is beyond the figures at hand, so that the user must give it. */
  fh?: number;
  ft?: number;
  fc: number;
  /** For the misalignment of a rigid bush. */
  fm: number;
  a1: number;
  /** The tabulated survival that `a1` stands for: the one asked for, or the next above. */
  reliabilityPercent: number;
}

export function coefficientsOf(part: Part, duty: Duty, motion: Motion, misalignmentArcmin = 0): Coefficients {
  const { hardnessHrc = FULL_HARDNESS_HRC, tempC = 20, reliabilityPercent: survival = 90 } = duty;
  const fwBand = loadBand(bandSpeedMPerMin(motion), duty.running);
  const reliability = RELIABILITY.find((row) => row[0] >= survival);
  return {
    fw: duty.fw ?? fwBand[1],
    fwBand,
    fh: duty.fh ?? (hardnessHrc >= FULL_HARDNESS_HRC ? 1 : interpolate(HARDNESS, hardnessHrc)),
    ft: duty.ft ?? (tempC <= 100 ? 1 : interpolate(TEMPERATURE, tempC)),
    fc: contactCoefficient(part, duty, duty.contact),
    fm: misalignmentCoefficient(misalignmentArcmin),
    a1: reliability?.[1] ?? 1,
    reliabilityPercent: reliability?.[0] ?? 90,
  };
}

/** NB, TOPBALL brochure, table 1. */
function loadBand(speedMPerMin: number, running: Running | undefined): Band {
  if (running === 'impact' || exceeds(speedMPerMin, 60)) return [2, 3.5];
  return exceeds(speedMPerMin, 15) ? [1.5, 2] : [1, 1.5];
}

/**
 * fC for so many bushes that touch. A double unit's rating is 2 × 0.81 times the single's, so it holds the fC of its own
 * two bushes.
 */
export function contactCoefficient({ bushesPerUnit: inUnit = 1 }: Part, { fc }: Duty, touching = 1): number {
  return fc ?? (CONTACT[Math.min(Math.max(touching, inUnit), CONTACT.length) - 1] ?? 1) / (CONTACT[inUnit - 1] ?? 1);
}

/** SKF's fm = 1.04 + α·(0.006 − 0.0028·α). Past the end of its range the bush fails, and keeps the last figure. */
function misalignmentCoefficient(arcmin: number): number {
  const [free, limit] = MISALIGNMENT_ARCMIN;
  const angle = Math.min(arcmin, limit);
  return exceeds(angle, free) ? 1.04 + angle * (0.006 - 0.0028 * angle) : 1;
}

function interpolate(curve: Curve, x: number): number | undefined {
  const index = curve.findIndex(([at]) => at >= x);
  const [before, after] = [curve[index - 1], curve[index]];
  if (after?.[0] === x) return after[1];
  return before && after && before[1] + ((after[1] - before[1]) * (x - before[0])) / (after[0] - before[0]);
}
