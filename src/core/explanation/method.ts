import { isBush } from '../catalog/bearing';
import {
  accelerationLimitMS2,
  frictionCoefficient,
  highestTemperatureC,
  lowestTemperatureC,
  sealDragN,
  slopeLimitArcmin,
  speedLimitMS,
  stressLimitMPa,
  type Figure,
} from '../catalog/estimates';
import { acceleration, arcminutes, force, number, stress, temperature, topSpeed, type Formatter } from '../format';
import { t } from '../l10n';
import { STEEL } from '../mechanics/beam';
import type { Axis } from '../rating/axis';
import { MISALIGNMENT_ARCMIN } from '../rating/coefficients';
import { rigidMisalignmentArcmin, type Evaluation } from '../rating/evaluate';
import { textsOf, type Sentences } from './sentences';

/** How a result was reached, and on whose figures. A sentence reads the same for every design, so a report can state it once. */
export function methodOf(evaluation: Evaluation): string[] {
  const { axis } = evaluation;
  return textsOf([
    ...ofRatings(evaluation),
    ...(axis?.solution ? ofAxis(evaluation, axis) : []),
    ...ofLimits(evaluation),
  ]);
}

function ofRatings({ part, life, staticSafety, shaftFit }: Evaluation): Sentences {
  return [
    life &&
      t(
        'The life is by NB’s formulas and bands of fW. Unless a reliability is given, it is the life that 90 % of bearings reach.',
      ),
    staticSafety &&
      t(
        'The static safety is judged by NB’s bands, at the highest load that is known. Unless the duty says otherwise, the running is normal and the temperature ordinary.',
      ),
    staticSafety &&
      isBush(part) &&
      t('Unless the duty says otherwise, a shaft is fully hardened, and no other bush touches.'),
    life &&
      part.bushesPerUnit === 2 &&
      t('The rating of a double unit appears to hold the fC of its own two bushes, so that is not applied again.'),
    life && part.ratingBasis === '100 km' && t('The rating is given at 100 km, and is converted to 50 km.'),
    life && part.loadRatio && t('A bush carries more between two ball rows, but only the listed rating is used.'),
    staticSafety &&
      part.form === 'spline' &&
      t(
        'A torque T on a spline nut counts as a load of T·C/CT, or T·C0/C0T for the static check, and a moment as C0·M/M01. These are estimates: NB rates them apart, and THK adds them.',
      ),
    shaftFit?.clearanceUm && t('The clearance is that of the loose bush: a tight housing reduces it.'),
  ];
}

function ofAxis(evaluation: Evaluation, { part, shaft, solution, loading, upper }: Axis): Sentences {
  const { cycle } = evaluation.scenario;
  const friction = frictionCoefficient(cycle?.carriage.friction ?? part.friction);
  const drag = sealDragN(part);
  return [
    loading &&
      t(
        'The carriage, the supports and the frame are rigid. The moments on the carriage are summed as in IKO’s linear guide catalogue, with g = 9.80665 m/s².',
      ),
    loading &&
      t(
        'The life is that of the bearing that wears most. Its load is the cubic mean over the stroke and over the phases of a round trip.',
      ),
    solution?.stiffness.estimate &&
      t(
        'A bearing gives by (size/1000)·(P/C0)^⅔ mm under a load P. That is our estimate, from {0}.',
        t(solution.stiffness.estimate),
      ),
    part.form === 'rail' &&
      t(
        'A rail is bolted down, and does not bend. The forces on a block add by its maker’s rule, and a moment M counts as C0·M/M0, which is an estimate by IKO’s rule.',
      ),
    shaft.beam &&
      t(
        'Each shaft is a steel beam under its own weight (handbook figures: E = {0} GPa, {1} kg/m³). Shafts and bearings are solved together in steps along the stroke, with every phase tried at each.',
        STEEL.modulusNMm2 / 1000,
        number(STEEL.densityKgM3),
      ),
    shaft.masses[0]?.massKg &&
      t('What moves in fixed bearings counts with its own weight, from the plate to the far bearing at full stroke.'),
    cycle?.postures[0]?.rare[0] &&
      t(
        'Rare loads come on top of each phase, one at a time and all at once. They count for the static load and the stress alone.',
      ),
    cycle?.postures.some(({ turnRad }) => turnRad) &&
      t('Each bush is taken at the worst angle of the turn, all the time.'),
    upper &&
      t(
        'A carried axis is tried at both ends of its stroke, accelerating each way, and each bearing below it takes the worst of these all the time. The movements and the plays of the axes add.',
      ),
    solution?.tool && t('For the play, each bearing may lie anywhere within half of its largest clearance.'),
    loading &&
      t(
        'The natural frequency is the lowest of the masses on their bearings. Other things that ring are added by Dunkerley’s rule.',
      ),
    loading &&
      friction.estimate &&
      t('The thrust takes a friction coefficient of {0}: an estimate, from {1}.', friction.value, t(friction.estimate)),
    loading &&
      part.sealed &&
      drag.estimate &&
      t(
        'The thrust takes a drag of {0} for each sealed bearing: an estimate, from {1}.',
        force(drag.value),
        t(drag.estimate),
      ),
  ];
}

function ofLimits(evaluation: Evaluation): Sentences {
  const { part, duty, motion, axis, scenario } = evaluation;
  const bends = axis?.solution && axis.shaft.beam;
  const hasSpeed = motion.strokeRateMmPerMin > 0 && part.dynamicLoadN && !part.limits.strokeRateMmPerMin;
  const [free, limit] = MISALIGNMENT_ARCMIN;
  return [
    bends && estimatedLimit(t('Bending stress'), stressLimitMPa(scenario.span?.maxStressMPa), stress),
    bends && estimatedLimit(t('Slope of a shaft'), slopeLimitArcmin(part), arcminutes),
    bends &&
      rigidMisalignmentArcmin(evaluation) !== undefined &&
      t(
        'A rigid bearing loses life from a misalignment of {0}, and fails past {1}: an estimate, from SKF’s linear motion handbook. Errors of assembly are left out.',
        arcminutes(free),
        arcminutes(limit),
      ),
    hasSpeed && estimatedLimit(t('Travel speed'), speedLimitMS(part), topSpeed),
    hasSpeed && estimatedLimit(t('Acceleration'), accelerationLimitMS2(part), acceleration),
    duty.tempC !== undefined && estimatedLimit(t('Temperature'), highestTemperatureC(part), temperature),
    (duty.lowestTempC ?? duty.tempC ?? 0) < 0 &&
      estimatedLimit(t('Temperature'), lowestTemperatureC(part), temperature),
  ];
}

function estimatedLimit(subject: string, { value, estimate }: Figure, show: Formatter): string | undefined {
  return (
    estimate &&
    t('{0}: where no limit is given, it is held to {1}, an estimate from {2}.', subject, show(value), t(estimate))
  );
}
