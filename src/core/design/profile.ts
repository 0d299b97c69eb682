import { exceeds } from '../compare';
import * as format from '../format';
import { t } from '../l10n';
import { movingSpeedMPerMin, type Motion } from '../duty/motion';
import type { Problem } from '../validation';
import type { Carriage } from './carriage';

/** A trapezoid of speed over one stroke. */
export interface Profile {
  strokeMm: number;
  strokeTimeS: number;
  topSpeedMS: number;
  accelerationMS2: number;
  /** The distance in which the top speed is reached. */
  rampMm: number;
}

/** Neither, if the carriage is not said to travel or its stroke is not known. */
type Outcome = { profile?: Profile; problem?: Problem };

/** How a carriage covers its stroke. With no acceleration given, it takes the least that the motion needs. */
export function profileOf({ accelerationMS2, topSpeedMS }: Carriage, motion: Motion): Outcome {
  const strokeM = (motion.strokeMm ?? 0) / 1000;
  const speedMS = movingSpeedMPerMin(motion) / 60;
  if (topSpeedMS) {
    return strokeM
      ? fromTopSpeed(strokeM, topSpeedMS, accelerationMS2, speedMS ? strokeM / speedMS : Infinity)
      : refuse('topSpeed', t('With a top speed, the duty needs a stroke.'));
  }
  if (strokeM && speedMS) return fromTime(strokeM, strokeM / speedMS, accelerationMS2);
  return accelerationMS2
    ? refuse(
        'acceleration',
        t('With an acceleration, the duty needs a stroke, and the round trips, a mean speed or a top speed.'),
      )
    : {};
}

/** The motion that a profile makes of a duty's. With no rate given there is no dwell. */
export function withProfile(motion: Motion, { strokeMm, strokeTimeS, topSpeedMS, accelerationMS2 }: Profile): Motion {
  const movingRateMmPerMin = (30 * strokeMm) / strokeTimeS;
  const strokeRateMmPerMin = motion.missing ? movingRateMmPerMin : motion.strokeRateMmPerMin;
  return { ...motion, strokeRateMmPerMin, movingRateMmPerMin, topSpeedMS, accelerationMS2, missing: undefined };
}

function refuse(key: string, message: string): Outcome {
  return { problem: { field: `carriage.${key}`, message } };
}

function trapezoid(strokeM: number, strokeTimeS: number, topSpeedMS: number, accelerationMS2: number): Outcome {
  const rampMm = (1000 * topSpeedMS ** 2) / (2 * accelerationMS2);
  return { profile: { strokeMm: 1000 * strokeM, strokeTimeS, topSpeedMS, accelerationMS2, rampMm } };
}

/** The top speed solves S = v·T − v²/a, which takes an acceleration of at least 4·S/T². */
function fromTime(strokeM: number, timeS: number, givenMS2: number): Outcome {
  const leastMS2 = (4 * strokeM) / timeS ** 2;
  const a = givenMS2 || leastMS2;
  if (!exceeds(leastMS2, a))
    return trapezoid(strokeM, timeS, (2 * strokeM) / timeS / (1 + Math.sqrt(Math.max(0, 1 - leastMS2 / a))), a);
  const message = t(
    'An acceleration of {0} cannot reach a mean speed of {1} over this stroke. It takes {2}, or a speed of at most {3}.',
    format.acceleration(a),
    format.speed((60 * strokeM) / timeS),
    format.acceleration.atLeast(leastMS2),
    format.speed.atMost(30 * Math.sqrt(a * strokeM)),
  );
  return refuse('acceleration', message);
}

/** A stroke takes S/v + v/a, or 2·√(S/a) if v is not reached. The duty's own rate allows it `allowedS`. */
function fromTopSpeed(strokeM: number, givenMS: number, givenMS2: number, allowedS: number): Outcome {
  const spareS = allowedS - strokeM / givenMS;
  // The least that both reaches the top speed and keeps the time.
  const a = givenMS2 || (spareS > 0 ? Math.max(givenMS ** 2 / strokeM, givenMS / spareS) : Infinity);
  const v = Math.min(givenMS, Math.sqrt(a * strokeM));
  const timeS = strokeM / v + v / a;
  if (Number.isFinite(a) && !exceeds(timeS, allowedS)) return trapezoid(strokeM, timeS, v, a);
  const message = t(
    'A stroke takes at least {0}, but the duty allows it {1}. Stay at or below {2}, or raise the top speed or the acceleration.',
    format.seconds(timeS),
    format.seconds(allowedS),
    format.rate.atMost(30 / timeS),
  );
  return refuse('topSpeed', message);
}
