import type { Part } from '../catalog/catalog';
import type { Duty, DutyKey } from '../duty/keys';

export interface Motion {
  /** S·n1, the stroke times the round trips a minute. Zero when no travel is given. */
  strokeRateMmPerMin: number;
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
  return { strokeRateMmPerMin: rate ?? 0, rpm, strokeMm, missing };
}

/** 2·S·n1: a round trip is two strokes. */
export function meanSpeedMPerMin(motion: Motion): number {
  return (2 * motion.strokeRateMmPerMin) / 1000;
}

/** dm = 1.15·dr (NB). Dividing last keeps round figures exact. */
export function pitchDiameterMm(part: Part): number {
  return (115 * part.boreMm) / 100;
}

/** DN = dm·n + 10·S·n1, in mm/min (NB, stroke bush). */
export function dnOf(part: Part, motion: Motion): number {
  return pitchDiameterMm(part) * motion.rpm + 10 * motion.strokeRateMmPerMin;
}
