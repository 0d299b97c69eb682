import type { Ends } from '../mechanics/beam';
import { STEEL_DENSITY_KG_M3, STEEL_MODULUS_N_MM2, type Shaft } from '../axis/shaft';
import { slopeLimitArcmin } from '../catalog/estimates';
import { lengthField, rigidMisalignmentArcmin, type Evaluation } from '../rating/evaluate';
import { nameOf } from '../design/fields';
import { exceeds } from '../compare';
import { arcminutes, length, number, percent } from '../format';
import { t } from '../l10n';
import { MISALIGNMENT_ARCMIN } from '../rating/coefficients';
import { whose } from './carriage-assumptions';
import { main, type Sentences } from './sentences';

export function endsText(ends: Ends | 'rail'): string {
  return {
    supported: t('simply supported ends'),
    fixed: t('fixed ends'),
    cantilever: t('one end clamped, the other free'),
    plate: t('one end clamped in the plate'),
    rail: t('on a rail'),
  }[ends];
}

/** What is taken for granted about the shafts, and what their figures leave out. */
export function aboutShafts(evaluation: Evaluation): Sentences {
  const { axis, scenario } = evaluation;
  const { shaft, bending, leastBending, criticalRpm } = axis ?? {};
  const least = leastBending?.sweep?.rig.shaft;
  return [
    scenario.span?.ends === 'rail' && t('The shafts lie on rails, so they are taken not to bend.'),
    least &&
      main(
        lengthField(evaluation),
        t(
          'The shafts’ length is not given. The shortest shafts that fit, {0} with {1}, would bend by {2}. The life leaves bending out.',
          length(least.lengthMm),
          endsText(least.ends),
          length(leastBending.deflectionMm, 2),
        ),
      ),
    ...(shaft && bending?.sweep
      ? [...aboutBeam(evaluation, shaft, bending.sweep.travelMm), ...aboutLimits(evaluation)]
      : []),
    bending?.toolDeflectionMm !== undefined &&
      t(
        'The tool point moves by the bending of the shafts alone. The give and the clearance of the bushes, and the give of the frame, come on top.',
      ),
    criticalRpm && t('The critical speed is that of the bare shaft. Masses on the shaft lower it.'),
  ];
}

function aboutBeam({ part, axis, scenario: { cycle, duty } }: Evaluation, shaft: Shaft, travelMm: number): Sentences {
  const { lengthMm, ends, insideMm } = shaft;
  return [
    t(
      'Each shaft is {0} over {1} with {2}, under its own weight and its bushes’ loads (handbook figures: E = {3} GPa, {4} kg/m³).',
      insideMm ? t('a steel tube') : t('solid steel'),
      length(lengthMm),
      endsText(ends),
      STEEL_MODULUS_N_MM2 / 1000,
      number(STEEL_DENSITY_KG_M3),
    ),
    !cycle &&
      main(
        'contact',
        t(
          'With no carriage, the bushes on the shaft are taken to be those that touch: {0}, each with the load.',
          axis?.layout.bushes.length ?? 1,
        ),
      ),
    ends === 'plate'
      ? t(
          'The bending is the worst over the stroke, measured from the bushes, with the loads of each phase at every place.',
        )
      : travelMm
        ? t(
            'The bending is the worst over {0} of travel, centred in the span, with the loads of each phase at every place.',
            length(travelMm),
          )
        : main('stroke', t('With no stroke, the load is taken to stay at mid-span.')),
    cycle && duty.peakN && t('The bending also takes the duty’s peak on every bush at once.'),
    part.open &&
      main(
        'span.ends',
        t(
          'The shafts are taken to span freely, though an open type is meant for a shaft on a rail. On a free span, a closed one carries the same in every direction.',
        ),
      ),
  ];
}

function aboutLimits(evaluation: Evaluation): Sentences {
  const { part, scenario, axis } = evaluation;
  const { deflectionMm = 0, toolDeflectionMm = 0 } = axis?.bending ?? {};
  const { span, cycle } = scenario;
  const tool = cycle?.carriage.tool;
  const slope = slopeLimitArcmin(part);
  const [free, limit] = MISALIGNMENT_ARCMIN;
  const unlimited = t(
    'The deflection of {0} has no limit until you give {1}.',
    length(deflectionMm, 3),
    nameOf('span.maxDeflection'),
  );
  return [
    t('The limit of {0} for the slope at a bush is {1}.', arcminutes(slope.value), whose(slope, part)),
    rigidMisalignmentArcmin(evaluation) !== undefined &&
      t(
        '{0} is rigid. It loses life from a misalignment of {1}, and fails past {2}: an estimate, from SKF’s linear motion handbook. Errors of assembly are left out.',
        part.partNumber,
        arcminutes(free),
        arcminutes(limit),
      ),
    // Below the limit, the note `misaligned` says so.
    exceeds(rigidMisalignmentArcmin(evaluation) ?? 0, limit) &&
      main(
        lengthField(evaluation),
        t(
          'The life is that at a misalignment of {0}, which leaves {1} of it. Beyond that angle no figure is known.',
          arcminutes(limit),
          percent(evaluation.coefficients.fm ** 3),
        ),
      ),
    !part.selfAligning &&
      rigidMisalignmentArcmin(evaluation) === undefined &&
      (cycle
        ? t('{0} carries its moment by itself, so it is judged by that and not by its misalignment.', part.partNumber)
        : t('{0} is rigid, and loses life if it is misaligned. That takes a carriage to work out.', part.partNumber)),
    !span?.maxDeflectionMm && (tool ? unlimited : main('span.maxDeflection', unlimited)),
    tool &&
      !tool.maxDeflectionMm &&
      main(
        'carriage.tool.maxDeflection',
        t(
          'The tool point’s movement of {0} has no limit until you give {1}.',
          length(toolDeflectionMm, 3),
          nameOf('carriage.tool.maxDeflection'),
        ),
      ),
    !span?.maxStressMPa && t('The bending stress has no limit until you give {0}.', nameOf('span.maxStress')),
  ];
}
