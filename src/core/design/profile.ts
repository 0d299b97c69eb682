import { exceeds } from '../compare';
import { movingSpeedMPerMin, type Motion } from '../duty/motion';
import * as format from '../format';
import { t } from '../l10n';
import type { Problem } from '../validation';
import type { Carriage } from './carriage';

/** A trapezoid of speed over one stroke. */
export interface Profile {
  strokeMm: number;
  strokeTimeS: number;
  topSpeedMS: number;
  accelerationMS2: number;
  decelerationMS2: number;
  /** The distances in which the top speed is reached, and lost again. */
  rampMm: number;
  brakeMm: number;
  /** With no acceleration given: the least that the motion needs. */
  leastMS2?: number;
}

/** Our own figure for a drive of which nothing is known. */
export const ASSUMED_ACCELERATION_MS2 = 10;

/** Neither, if the carriage is not said to travel or its stroke is not known. */
type Outcome = { profile?: Profile; problem?: Problem };
type Ramps = Pick<Profile, 'accelerationMS2' | 'decelerationMS2' | 'leastMS2'>;

/** How a carriage covers its stroke. With no acceleration given, it takes `assumedMS2`, or more if the motion needs more. */
export function profileOf(carriage: Carriage, motion: Motion, assumedMS2: number): Outcome {
  const strokeM = (motion.strokeMm ?? 0) / 1000;
  const speedMS = movingSpeedMPerMin(motion) / 60;
  const allowedS = speedMS ? strokeM / speedMS : Infinity;
  if (carriage.topSpeedMS) {
    return strokeM
      ? fromTopSpeed(carriage, strokeM, allowedS, assumedMS2)
      : refuse('topSpeed', t('With a top speed, the duty needs a stroke.'));
  }
  if (strokeM && speedMS) return fromTime(carriage, strokeM, allowedS, assumedMS2);
  return carriage.accelerationMS2 || carriage.decelerationMS2
    ? refuse(
        carriage.accelerationMS2 ? 'acceleration' : 'deceleration',
        t('With an acceleration, the duty needs a stroke, and the round trips, a mean speed or a top speed.'),
      )
    : {};
}

/** The motion that a profile makes of a duty's. With no rate given there is no dwell. */
export function withProfile(motion: Motion, profile: Profile, { topSpeedMS: givenMS }: Carriage): Motion {
  const { strokeMm, strokeTimeS, topSpeedMS } = profile;
  const movingRateMmPerMin = (30 * strokeMm) / strokeTimeS;
  return {
    ...motion,
    strokeRateMmPerMin: motion.missing ? movingRateMmPerMin : motion.strokeRateMmPerMin,
    movingRateMmPerMin,
    topSpeedMS,
    hasTopSpeed: givenMS > 0,
    accelerationMS2: Math.max(profile.accelerationMS2, profile.decelerationMS2),
    missing: undefined,
  };
}

function refuse(key: string, message: string): Outcome {
  return { problem: { field: `carriage.${key}`, message } };
}

/** r = 1/(2a) + 1/(2b), in s²/m. At a top speed v, the two ramps take a distance of r·v², and cost a time of r·v. */
const slownessOf = ({ accelerationMS2, decelerationMS2 }: Ramps): number =>
  (1 / accelerationMS2 + 1 / decelerationMS2) / 2;

/** The carriage's own ramps. What it leaves out is filled in, with an r of at most `slowest` if that can be. */
function rampsOf(
  { accelerationMS2: given, decelerationMS2: braking }: Carriage,
  slowest: number,
  assumedMS2: number,
): Ramps {
  if (given) return { accelerationMS2: given, decelerationMS2: braking || given };
  const left = braking ? 2 * slowest - 1 / braking : slowest;
  const leastMS2 = left > 0 ? 1 / left : ASSUMED_ACCELERATION_MS2;
  const accelerationMS2 = Math.max(assumedMS2, leastMS2);
  return { accelerationMS2, decelerationMS2: braking || accelerationMS2, leastMS2 };
}

function trapezoid(strokeM: number, strokeTimeS: number, topSpeedMS: number, ramps: Ramps): Outcome {
  const distanceMm = (rateMS2: number): number => (1000 * topSpeedMS ** 2) / (2 * rateMS2);
  const [rampMm, brakeMm] = [distanceMm(ramps.accelerationMS2), distanceMm(ramps.decelerationMS2)];
  return { profile: { strokeMm: 1000 * strokeM, strokeTimeS, topSpeedMS, ...ramps, rampMm, brakeMm } };
}

/** The top speed solves S = v·T − r·v², which takes an r of at most T²/(4·S). */
function fromTime(carriage: Carriage, strokeM: number, timeS: number, assumedMS2: number): Outcome {
  const slowest = timeS ** 2 / (4 * strokeM);
  const ramps = rampsOf(carriage, slowest, assumedMS2);
  const slowness = slownessOf(ramps);
  if (!exceeds(slowness, slowest))
    return trapezoid(
      strokeM,
      timeS,
      (2 * strokeM) / timeS / (1 + Math.sqrt(Math.max(0, 1 - slowness / slowest))),
      ramps,
    );
  const { accelerationMS2, decelerationMS2 } = ramps;
  const message = t(
    'An acceleration of {0} cannot reach a mean speed of {1} over this stroke. It takes {2}, or a speed of at most {3}.',
    format.acceleration(Math.min(accelerationMS2, decelerationMS2)),
    format.speed((60 * strokeM) / timeS),
    format.acceleration.atLeast(1 / slowest),
    format.speed.atMost(30 * Math.sqrt(strokeM / slowness)),
  );
  return refuse(decelerationMS2 < accelerationMS2 ? 'deceleration' : 'acceleration', message);
}

/** A stroke takes S/v + r·v, where v is at most √(S/r). The duty's own rate allows it `allowedS`. */
function fromTopSpeed(carriage: Carriage, strokeM: number, allowedS: number, assumedMS2: number): Outcome {
  const givenMS = carriage.topSpeedMS;
  // The least acceleration both reaches the top speed and keeps the time.
  const slowest = Math.min(strokeM / givenMS ** 2, (allowedS - strokeM / givenMS) / givenMS);
  const ramps = rampsOf(carriage, slowest, assumedMS2);
  const speedMS = Math.min(givenMS, Math.sqrt(strokeM / slownessOf(ramps)));
  const timeS = strokeM / speedMS + slownessOf(ramps) * speedMS;
  if (!exceeds(timeS, allowedS)) return trapezoid(strokeM, timeS, speedMS, ramps);
  const message = t(
    'A stroke takes at least {0}, but the duty allows it {1}. Stay at or below {2}, or raise the top speed or the acceleration.',
    format.seconds(timeS),
    format.seconds(allowedS),
    format.rate.atMost(30 / timeS),
  );
  return refuse('topSpeed', message);
}
