import { STEEL_DENSITY_KG_M3, STEEL_MODULUS_N_MM2 } from '../axis/bending';
import type { Cycle } from '../axis/cycle';
import { sealedCount, touchingCount, type Loading } from '../axis/loading';
import type { Part } from '../catalog/catalog';
import { frictionCoefficient, sealDragN, slopeLimitArcmin, type Figure } from '../catalog/estimates';
import { exceeds } from '../compare';
import type { Evaluation } from '../evaluate';
import { acceleration, arcminutes, force, length, number, percent, rate, topSpeed } from '../format';
import { t } from '../l10n';
import { dwellS } from '../life/motion';

export type Sentences = (string | false | 0 | undefined)[];

/** What is taken for granted about a carriage and its shafts. */
export function aboutAxis(evaluation: Evaluation): Sentences {
  const { part, duty, scenario, loading } = evaluation;
  const { cycle } = scenario;
  return [
    ...(cycle && loading ? [...aboutCarriage(part, cycle, loading), ...aboutProfile(cycle, evaluation)] : []),
    duty.loadN === 0 && t('The bushes carry no load, so there is no life figure.'),
    ...aboutShafts(evaluation),
  ];
}

function whose({ estimate }: Figure, { maker }: Part): string {
  return estimate ? t('an estimate, from {0}', t(estimate)) : t('{0}’s figure', maker);
}

function aboutCarriage(
  part: Part,
  { carriage }: Cycle,
  { bushes, worst, momentFactor, openRatio }: Loading,
): Sentences {
  const [friction, drag, sealed] = [
    frictionCoefficient(carriage.friction),
    sealDragN(part),
    sealedCount(part, carriage),
  ];
  return [
    t(
      'The carriage is rigid, with k = {0} bushes; the life is that of bush {1}, the most loaded.',
      bushes.length,
      worst + 1,
    ),
    touchingCount(part, carriage) && t('The spacing leaves no gap, so the bushes on a shaft touch.'),
    momentFactor &&
      t(
        'A moment M on one part counts as a load of K·M, with K = {0} per mm: {1}.',
        number(momentFactor.value),
        whose(momentFactor, part),
      ),
    openRatio &&
      t(
        'Pulled toward its opening, an open type has fo = {0} of its ratings: {1}.',
        percent(openRatio.value),
        whose(openRatio, part),
      ),
    friction.estimate
      ? t(
          'The thrust takes a friction coefficient of {0}: {1}. Give friction for your own.',
          friction.value,
          whose(friction, part),
        )
      : t('The thrust takes your friction coefficient of {0}.', friction.value),
    sealed &&
      t(
        'The thrust takes a drag of {0} for each of {1} sealed bushes: {2}.',
        force(drag.value),
        sealed,
        whose(drag, part),
      ),
    t('The drive force leaves out friction and seal drag.'),
  ];
}

function aboutProfile({ carriage, profile, lacksInertia }: Cycle, { duty, motion }: Evaluation): Sentences {
  if (!profile)
    return [
      !lacksInertia && !motion.strokeRateMmPerMin && t('No travel is given, so the carriage is taken to stand still.'),
    ];
  return [
    !carriage.accelerationMS2 &&
      t(
        'No acceleration is given, so it is taken as the least that this motion needs: {0}. A real drive takes more, which shortens the life.',
        acceleration(profile.accelerationMS2),
      ),
    exceeds(carriage.topSpeedMS, profile.topSpeedMS) &&
      t('The stroke is too short to reach the top speed: it gets to {0}.', topSpeed(profile.topSpeedMS)),
    dwellS(motion)
      ? t('The carriage accelerates and brakes at the same rate.')
      : t('The carriage accelerates and brakes at the same rate, and does not dwell at the ends.'),
    !duty.cpm &&
      !duty.speedMPerMin &&
      t('No rate is given, so it runs without a pause, at {0}.', rate(motion.strokeRateMmPerMin / profile.strokeMm)),
  ];
}

function aboutShafts({ part, bending, scenario: { span, cycle, duty } }: Evaluation): Sentences {
  if (span?.ends === 'rail') return [t('The shafts lie on rails, so they are taken not to bend.')];
  if (!span || !bending?.sweep) return [];
  const { travelMm } = bending.sweep;
  const slope = slopeLimitArcmin(part);
  return [
    t(
      'Each shaft is solid steel over {0} with {1}, under its own weight and its bushes’ loads (handbook figures: E = {2} GPa, {3} kg/m³). For x beyond a load, measure x and a from the other end.',
      length(span.lengthMm),
      span.ends === 'fixed' ? t('fixed ends') : t('simply supported ends'),
      STEEL_MODULUS_N_MM2 / 1000,
      number(STEEL_DENSITY_KG_M3),
    ),
    travelMm
      ? t(
          'The bending is the worst over {0} of travel, centred in the span, with the loads of each phase at every place.',
          length(travelMm),
        )
      : t('With no stroke, the load is taken to stay at mid-span.'),
    cycle && duty.peakN && t('The bending also takes the duty’s peak on every bush at once.'),
    part.open &&
      t(
        'An open type is meant for a shaft on a rail. On a free span, a closed one carries the same in every direction.',
      ),
    t('The limit of {0} for the slope at a bush is {1}.', arcminutes(slope.value), whose(slope, part)),
    slope.estimate &&
      !part.selfAligning &&
      t('{0} is rigid, and takes less slope than that. No figure for it was found.', part.partNumber),
    !span.maxDeflectionMm && t('The deflection has no limit until you give span.maxDeflection.'),
    !span.maxStressMPa && t('The bending stress has no limit until you give span.maxStress.'),
  ];
}
