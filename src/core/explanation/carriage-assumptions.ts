import type { Carriage } from '../design/carriage';
import { hasLever, highestRollNMm, type Cycle } from '../axis/cycle';
import { offShaftMm, turnsOf } from '../axis/forces';
import { sealedCount, touchingCounts, type Loading } from '../rating/loading';
import type { Part } from '../catalog/catalog';
import { frictionCoefficient, sealDragN, type Figure } from '../catalog/estimates';
import { exceeds } from '../compare';
import type { Evaluation } from '../rating/evaluate';
import { nameOf } from '../design/fields';
import { acceleration, force, length, moment, number, percent, rate, rpm, topSpeed } from '../format';
import { t } from '../l10n';
import { dwellS } from '../duty/motion';
import { main, type Sentences } from './sentences';

/** What is taken for granted about a carriage, its loads and its motion. */
export function aboutCarriage(evaluation: Evaluation): Sentences {
  const { part, duty, axis, bush = 0 } = evaluation;
  const { cycle, loading } = axis ?? {};
  const unloaded = duty.loadN === 0 && t('The bushes carry no load, so there is no life figure.');
  if (!cycle || !loading) return [unloaded];
  return [
    t(
      'The carriage is rigid, with k = {0} bushes; the life is that of bush {1}, the most loaded.',
      loading.bushes.length,
      bush + 1,
    ),
    touchingCounts(part, cycle.carriage.layout).some((count) => count > 1) &&
      t('The spacing leaves no gap, so the bushes on a shaft touch.'),
    ...aboutLoads(cycle),
    ...aboutAllowances(part, loading),
    ...aboutThrust(part, cycle.carriage),
    ...aboutProfile(cycle, evaluation),
    unloaded,
  ];
}

export function whose({ estimate }: Pick<Figure, 'estimate'>, { maker }: Part): string {
  return estimate ? t('an estimate, from {0}', t(estimate)) : t('{0}’s figure', maker);
}

function aboutLoads(cycle: Cycle): Sentences {
  const { carriage, reachMm, rare } = cycle;
  const spinning = carriage.masses.findIndex((mass) => mass.spins && offShaftMm(carriage, mass) > 0);
  const heldNMm = carriage.layout.shafts.length === 1 ? highestRollNMm(cycle) : 0;
  return [
    spinning >= 0 &&
      main(
        `carriage.masses.${spinning}.spins`,
        t('A mass that turns with the shaft, at {0}, pulls outward with m·ω²·r.', rpm(carriage.rpm)),
      ),
    turnsOf(carriage).length > 1 && t('Each bush is taken at the worst angle of the turn, all the time.'),
    heldNMm &&
      main(
        'carriage.torqueHeld',
        t('A drive or guide is taken to hold the torque of up to {0} about the shaft.', moment(heldNMm)),
      ),
    rare.length &&
      t(
        'Rare loads come on top of each phase, one at a time and all at once. They count for the static load and the stress alone.',
      ),
    reachMm &&
      t(
        'The shafts move, so the loads travel {0} away from the bushes. The mean is taken over the stroke, and the peak with each phase at either end.',
        length(reachMm),
      ),
    carriage.moving === 'shafts' &&
      (carriage.plateMm === undefined
        ? main('carriage.plate', t('With no plate given, the weight of the moving shafts is left out.'))
        : t('The moving shafts count as masses, each reaching from the plate to the far bush at full stroke.')),
  ];
}

function aboutAllowances(part: Part, { momentFactor, openRatio, closePairs: [pair] }: Loading): Sentences {
  return [
    momentFactor &&
      t(
        'A moment M on one part counts as a load of K·M, with K = {0} per mm: {1}.',
        number(momentFactor.value),
        whose(momentFactor, part),
      ),
    pair &&
      t(
        'Bushes {0} apart are taken to carry a moment on an arm of {1}: {2}.',
        length(pair.spacingMm),
        length(pair.armMm, 3),
        whose(pair, part),
      ),
    openRatio &&
      t(
        'Pulled toward its opening, an open type has fo = {0} of its ratings: {1}.',
        percent(openRatio.value),
        whose(openRatio, part),
      ),
  ];
}

function aboutThrust(part: Part, carriage: Carriage): Sentences {
  const [friction, drag, sealed] = [
    frictionCoefficient(carriage.friction),
    sealDragN(part),
    sealedCount(part, carriage),
  ];
  return [
    friction.estimate
      ? t(
          'The thrust takes a friction coefficient of {0}: {1}. Give {2} for your own.',
          friction.value,
          whose(friction, part),
          nameOf('carriage.friction'),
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
      !lacksInertia &&
        !motion.strokeRateMmPerMin &&
        main('cpm', t('No travel is given, so the carriage is taken to stand still.')),
    ];
  const least = t(
    'No acceleration is given, so it is taken as the least that this motion needs: {0}. A real drive takes more, which shortens the life.',
    acceleration(profile.accelerationMS2),
  );
  return [
    !carriage.accelerationMS2 && (hasLever(carriage) ? main('carriage.acceleration', least) : least),
    exceeds(carriage.topSpeedMS, profile.topSpeedMS) &&
      main(
        'carriage.topSpeed',
        t('The stroke is too short to reach the top speed: it gets to {0}.', topSpeed(profile.topSpeedMS)),
      ),
    dwellS(motion)
      ? t('The carriage accelerates and brakes at the same rate.')
      : t('The carriage accelerates and brakes at the same rate, and does not dwell at the ends.'),
    !duty.cpm &&
      !duty.speedMPerMin &&
      main(
        'cpm',
        t('No rate is given, so it runs without a pause, at {0}.', rate(motion.strokeRateMmPerMin / profile.strokeMm)),
      ),
  ];
}
