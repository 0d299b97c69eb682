import type { Part } from '../catalog/catalog';
import type { Duty, DutyKey } from './keys';

export interface Motion {
  /** S·n1, the stroke times the round trips a minute, by which the hours go. Zero when no travel is given. */
  strokeRateMmPerMin: number;
  /** The same with any dwell left out, by which the speed limits go. */
  movingRateMmPerMin: number;
  /** From a carriage's profile. Otherwise the least that the motion needs, and zero if it is not known. */
  topSpeedMS: number;
  accelerationMS2: number;
  /** The top speed is the design's own figure. */
  hasTopSpeed?: boolean;
  rpm: number;
  /** As given, or as the speed and the rate imply. */
  strokeMm?: number;
  /** Half of the travel is given, and this is the other half. */
  missing?: DutyKey;
}

export function motionOf({ strokeMm: given, cpm, speedMPerMin, rpm = 0 }: Duty): Motion {
  const rateOfSpeed = speedMPerMin === undefined ? undefined : (speedMPerMin * 1000) / 2;
  const strokeMm = given ?? (rateOfSpeed && cpm ? rateOfSpeed / cpm : undefined);
  const rate = strokeMm === 0 || cpm === 0 ? 0 : given && cpm ? given * cpm : rateOfSpeed;
  const missing = rate !== undefined ? undefined : strokeMm ? 'cpm' : cpm ? 'stroke' : undefined;
  const movingRateMmPerMin = rate ? Math.max(rate, rateOfSpeed ?? 0) : 0;
  const speedMS = movingRateMmPerMin / 30_000;
  return {
    strokeRateMmPerMin: rate ?? 0,
    movingRateMmPerMin,
    topSpeedMS: speedMS,
    // 4·S/T², with T = S/v.
    accelerationMS2: strokeMm ? (4000 * speedMS ** 2) / strokeMm : 0,
    rpm,
    strokeMm,
    missing,
  };
}

/** The keys that decide the travel. A zero in one leaves the others no say. */
export function travelKeys({ strokeMm, cpm, speedMPerMin }: Duty): DutyKey[] {
  if (strokeMm === 0) return ['stroke'];
  if (cpm === 0) return ['cpm'];
  return speedMPerMin === 0 ? ['speed'] : ['stroke', 'cpm', 'speed'];
}

export function moves({ strokeRateMmPerMin, rpm, missing }: Motion): boolean {
  return strokeRateMmPerMin > 0 || rpm > 0 || missing !== undefined;
}

/** 2·S·n1: a round trip is two strokes. */
export function meanSpeedMPerMin(motion: Motion): number {
  return (2 * motion.strokeRateMmPerMin) / 1000;
}

/** The mean over a stroke, without the dwell. */
export function movingSpeedMPerMin(motion: Motion): number {
  return (2 * motion.movingRateMmPerMin) / 1000;
}

/** The speed that chooses NB's band of fW: a top speed that is given, and otherwise the mean, as in NB's examples. */
export function bandSpeedMPerMin(motion: Motion): number {
  return motion.hasTopSpeed ? 60 * motion.topSpeedMS : movingSpeedMPerMin(motion);
}

/** It is said to travel, though perhaps not how far or how often. */
export const travels = (motion: Motion): boolean => motion.strokeRateMmPerMin > 0 || motion.missing !== undefined;

/** The wait at each end of the stroke. */
export function dwellS({ strokeMm = 0, strokeRateMmPerMin, movingRateMmPerMin }: Motion): number {
  const seconds = strokeRateMmPerMin && 30 * strokeMm * (1 / strokeRateMmPerMin - 1 / movingRateMmPerMin);
  return seconds > 1e-9 ? seconds : 0;
}

/** dm = 1.15·dr (NB). Dividing last keeps round figures exact. */
export function pitchDiameterMm(part: Part): number {
  return (115 * part.boreMm) / 100;
}

/** DN = dm·n + 10·S·n1, in mm/min (NB, stroke bush). */
export function dnOf(part: Part, motion: Motion): number {
  return pitchDiameterMm(part) * motion.rpm + 10 * motion.movingRateMmPerMin;
}
