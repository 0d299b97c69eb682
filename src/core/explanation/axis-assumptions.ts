import { isBush } from '../catalog/bearing';
import { momentFactorPerMm, openLoadRatio } from '../catalog/estimates';
import { termsOf } from '../catalog/terms';
import { exceeds } from '../compare';
import { hasLever, type Cycle } from '../design/cycle';
import { acceleration, arcminutes, length, moment, number, percent, rate, rpm, topSpeed } from '../format';
import { allOf, t } from '../l10n';
import type { Ends } from '../mechanics/beam';
import { NEGLIGIBLE, offShaftMm } from '../mechanics/loads';
import { toolOf } from '../rating/accuracy';
import { rollNMm, type Axis } from '../rating/axis';
import { MISALIGNMENT_ARCMIN } from '../rating/coefficients';
import { lengthField, rigidMisalignmentArcmin, type Evaluation } from '../rating/evaluate';
import { largestClearanceUm } from '../rating/fits';
import { isEverPulled, partMomentNMm } from '../rating/loading';
import type { Solution } from '../rating/solution';
import { nameOf } from '../design/fields';
import { main, mainIf, whose, type Sentences } from './sentences';

export function endsText(ends: Ends | 'rail'): string {
  return {
    supported: t('simply supported ends'),
    fixed: t('fixed ends'),
    cantilever: t('one end clamped, the other free'),
    plate: t('one end clamped in the plate'),
    rail: t('on a rail'),
  }[ends];
}

/** What is taken for granted about this axis in particular. What holds for every axis is in the method. */
export function aboutAxis(evaluation: Evaluation): Sentences {
  const { part, axis, duty, scenario } = evaluation;
  const { cycle } = scenario;
  const unloaded = duty.loadN === 0 && t('The {0} carry no load, so there is no life figure.', termsOf(part).bearings);
  if (!axis?.solution) return [unloaded];
  return [
    ...aboutShafts(evaluation, axis),
    ...(cycle
      ? [
          ...aboutProfile(cycle, evaluation),
          ...aboutLoads(cycle, axis, axis.solution),
          ...aboutAllowances(axis, axis.solution),
        ]
      : []),
    ...aboutLimits(evaluation, axis, axis.solution),
    unloaded,
  ];
}

function aboutShafts(evaluation: Evaluation, { layout, shaft: { beam, isShortest } }: Axis): Sentences {
  const { part, scenario, motion } = evaluation;
  const { span, cycle } = scenario;
  const ofShafts = ['span.ends', 'span.bore', 'span.maxDeflection', 'span.maxStress'];
  const given = [span?.ends !== 'rail' && span?.ends, span?.insideMm, span?.maxDeflectionMm, span?.maxStressMPa];
  const needless = ofShafts.filter(
    (path, index) => given[index] && (part.form === 'rail' || (!isBush(part) && path === 'span.bore')),
  );
  const unused = needless[0] && t('This machine has no use for {0}.', allOf(needless.map(nameOf)));
  if (!beam)
    return [
      unused,
      part.open && mainIf(!span?.ends, 'span.ends', t('The shafts lie on rails, so they are taken not to bend.')),
    ];
  return [
    unused,
    isShortest &&
      main(
        lengthField(evaluation),
        t(
          'The shafts’ length is not given, so they are taken as the shortest that fit: {0}, with {1}. Longer ones bend more.',
          length(beam.lengthMm),
          endsText(beam.ends),
        ),
      ),
    beam.ends === 'fixed' &&
      main('span.ends', t('The supports and the frame are taken to hold the ends of the shafts quite square.')),
    !cycle &&
      main(
        'contact',
        t(
          'With no carriage, the bushes on the shaft are taken to be those that touch: {0}, each with the load.',
          layout.bushes.length,
        ),
      ),
    !motion.strokeMm &&
      beam.ends !== 'plate' &&
      main('stroke', t('With no stroke, the load is taken to stay in one place.')),
    cycle && scenario.duty.peakN && t('The bending also takes the duty’s peak on every bush at once.'),
    part.open &&
      main(
        'span.ends',
        t(
          'The shafts are taken to span freely, though an open type is meant for a shaft on a rail. On a free span, a closed one carries the same in every direction.',
        ),
      ),
  ];
}

function aboutProfile(cycle: Cycle, { duty, motion }: Evaluation): Sentences {
  const { carriage, profile, lacksInertia } = cycle;
  if (!profile)
    return [
      !lacksInertia &&
        !motion.strokeRateMmPerMin &&
        main('cpm', t('No travel is given, so the carriage is taken to stand still.')),
    ];
  const assumed = acceleration(profile.accelerationMS2);
  return [
    profile.leastMS2 &&
      mainIf(
        hasLever(cycle),
        'carriage.acceleration',
        exceeds(profile.accelerationMS2, profile.leastMS2)
          ? t('No acceleration is given, so it is taken as {0}, which is our own figure.', assumed)
          : t('No acceleration is given, so it is taken as the least that this motion needs: {0}.', assumed),
      ),
    exceeds(carriage.topSpeedMS, profile.topSpeedMS) &&
      main(
        'carriage.topSpeed',
        t('The stroke is too short to reach the top speed: it gets to {0}.', topSpeed(profile.topSpeedMS)),
      ),
    !duty.cpm &&
      !duty.speedMPerMin &&
      main(
        'cpm',
        t('No rate is given, so it runs without a pause, at {0}.', rate(motion.strokeRateMmPerMin / profile.strokeMm)),
      ),
  ];
}

function aboutLoads({ carriage }: Cycle, { layout }: Axis, solution: Solution): Sentences {
  const spinning = carriage.masses.findIndex((mass) => mass.spins && offShaftMm(layout, mass) > 0);
  const heldNMm = layout.shafts.length === 1 && carriage.torqueHeld ? rollNMm(solution) : 0;
  return [
    spinning >= 0 &&
      main(
        `carriage.masses.${spinning}.spins`,
        t('A mass that turns with the shaft, at {0}, pulls outward with m·ω²·r.', rpm(carriage.rpm)),
      ),
    solution.gain > 1.005 && t('The whirl of the shaft raises that pull {0} times.', number(solution.gain, 3)),
    heldNMm > NEGLIGIBLE &&
      main(
        'carriage.torqueHeld',
        t('A drive or guide is taken to hold the torque of up to {0} about the shaft.', moment(heldNMm)),
      ),
  ];
}

function aboutAllowances({ part, layout, loading }: Axis, solution: Solution): Sentences {
  const factor = layout.shape !== 'spread' && partMomentNMm(solution) ? momentFactorPerMm(part) : undefined;
  const [pair] = loading?.closePairs ?? [];
  const ratio = part.open && loading && isEverPulled(solution, loading) ? openLoadRatio(part) : undefined;
  return [
    factor &&
      isBush(part) &&
      t(
        'A moment M on one part counts as a load of K·M, with K = {0} per mm: {1}.',
        number(factor.value),
        whose(factor, part),
      ),
    pair &&
      t(
        'Bushes {0} apart are taken to carry a moment on an arm of {1}: {2}.',
        length(pair.spacingMm),
        length(pair.armMm, 3),
        whose(pair, part),
      ),
    ratio &&
      t(
        'Pulled toward its opening, an open type has fo = {0} of its ratings: {1}.',
        percent(ratio.value),
        whose(ratio, part),
      ),
  ];
}

function aboutLimits(evaluation: Evaluation, axis: Axis, { bending }: Solution): Sentences {
  const { part, duty, scenario, coefficients } = evaluation;
  const { span, cycle } = scenario;
  const { toolDeflectionMm } = toolOf(axis);
  const hasToolLimit = cycle?.carriage.tool?.maxDeflectionMm !== undefined;
  const [, limit] = MISALIGNMENT_ARCMIN;
  const { fit } = largestClearanceUm(part, duty) ?? {};
  return [
    // Below the limit, the note `misaligned` says so.
    exceeds(rigidMisalignmentArcmin(evaluation) ?? 0, limit) &&
      main(
        lengthField(evaluation),
        t(
          'The life is that at a misalignment of {0}, which leaves {1} of it. Beyond that angle no figure is known.',
          arcminutes(limit),
          percent(coefficients.fm ** 3),
        ),
      ),
    bending.deflection.size &&
      !span?.maxDeflectionMm &&
      toolDeflectionMm === undefined &&
      main('span.maxDeflection', t('The shaft’s deflection of {0} has no limit.', length(bending.deflection.size, 3))),
    toolDeflectionMm !== undefined &&
      !hasToolLimit &&
      main(
        'carriage.tool.maxDeflection',
        t('The tool point’s movement of {0} has no limit.', length(toolDeflectionMm, 3)),
      ),
    toolDeflectionMm !== undefined &&
      fit &&
      !duty.shaft?.fit &&
      mainIf(hasToolLimit, 'shaft', t('For the play, the shaft is taken to be of class {0}.', fit)),
  ];
}
