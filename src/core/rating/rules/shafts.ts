import { slopeLimitArcmin, stressLimitMPa } from '../../catalog/estimates';
import { termsOf } from '../../catalog/terms';
import { exceeds } from '../../compare';
import { nameOf } from '../../design/fields';
import { travels } from '../../duty/motion';
import { arcminutes, length, percent, stress } from '../../format';
import { t } from '../../l10n';
import type { Bending } from '../../mechanics/bending';
import { stackOf, toolOf } from '../accuracy';
import type { Axis } from '../axis';
import { MISALIGNMENT_ARCMIN } from '../coefficients';
import { ARCMIN_PER_RADIAN, lengthField, rigidMisalignmentArcmin, shaftsMove, type Evaluation } from '../evaluate';
import { DESIGN_FILE } from './axis';
import { unsolved } from './doubts';
import {
  cannotTell,
  compare,
  fail,
  needs,
  NOT_APPLICABLE,
  unlessPassing,
  type CannotTell,
  type DutyRule,
  type Limit,
} from './rule';

/** From this share of the span we ask for the user's own limit. It is no maker's figure. */
const NOTABLE_SAG = 1 / 1000;
const TOOL_LIMIT = 'carriage.tool.maxDeflection';

/** What a message begins with where the design gives the shafts no length. */
export function onShortest({ axis }: Evaluation, message: string): string {
  if (!axis?.shaft.isShortest || !axis.shaft.beam) return message;
  return `${t('The shafts are taken as the shortest that fit, {0}.', length(axis.shaft.lengthMm))} ${message}`;
}

export function stifferText(evaluation: Evaluation): string {
  const { part, axis, motion } = evaluation;
  const ends = axis?.shaft.beam?.ends;
  if (axis?.upper) return t('Stiffen the axis that has the largest share.');
  if (!ends) return t('Take a larger size, or set the {0} further apart.', termsOf(part).bearings);
  if (shaftsMove(evaluation))
    return t('Take thicker shafts, or bring the load closer to the {0}.', termsOf(part).bearings);
  return motion.rpm || ends === 'cantilever' || part.form === 'spline'
    ? t('Take thicker or shorter shafts.')
    : t('Take thicker shafts or a shorter span, or support the shafts on rails.');
}

/** The limits of a shaft that bends: ours for its slope and for the bushes, and the user's. */
function shaftLimits(evaluation: Evaluation, bending: Bending): Limit[] {
  const { part, scenario } = evaluation;
  const { maxDeflectionMm, maxStressMPa } = scenario.span ?? {};
  const bends = (): string => length(bending.deflection.size, 3);
  const told = (found: string): string => onShortest(evaluation, `${found} ${stifferText(evaluation)}`);
  const [field, uses] = [lengthField(evaluation), ['stroke'] as const];
  const strength = stressLimitMPa(maxStressMPa);
  const limits: Limit[] = [
    {
      field,
      uses,
      label: () => t('Shaft slope at a {0}', termsOf(part).bearing),
      value: bending.slope.size * ARCMIN_PER_RADIAN,
      limit: slopeLimitArcmin(part).value,
      show: arcminutes,
      message: (value, allowed) =>
        told(
          t(
            'The shaft bends by {0}, and slopes {1} at a {3}, where the limit is {2}.',
            bends(),
            value,
            allowed,
            termsOf(part).bearing,
          ),
        ),
    },
    {
      field,
      uses,
      label: () => t('Misalignment of a {0}', termsOf(part).bearing),
      value: rigidMisalignmentArcmin(evaluation) ?? 0,
      limit: MISALIGNMENT_ARCMIN[1],
      show: arcminutes,
      message: (value, allowed) =>
        told(
          t(
            'The shaft bends by {0}, which misaligns the rigid {1} by {2}, where the limit is {3}.',
            bends(),
            part.partNumber,
            value,
            allowed,
          ),
        ),
    },
    {
      field: maxStressMPa ? 'span.maxStress' : field,
      uses,
      label: () => t('Bending stress'),
      value: bending.stress.size,
      limit: strength.value,
      show: stress,
      message: (value, allowed) =>
        told(
          strength.estimate
            ? t('The bending stress is {0}, above the {1} at which a shaft may stay bent.', value, allowed)
            : t('{0} is {1}, above your limit of {2}.', t('Bending stress'), value, allowed),
        ),
    },
  ];
  if (maxDeflectionMm)
    limits.push({
      field: 'span.maxDeflection',
      uses,
      label: () => t('Shaft deflection'),
      value: bending.deflection.size,
      limit: maxDeflectionMm,
      show: length,
      message: (value, allowed) =>
        told(t('{0} is {1}, above your limit of {2}.', t('Shaft deflection'), value, allowed)),
    });
  return limits;
}

/** The movement under load and the play, together. */
function toolLimit(evaluation: Evaluation, axis: Axis, limit: number): Limit {
  const { toolDeflectionMm = 0, toolPlayMm = 0 } = toolOf(axis);
  const { bearings } = termsOf(evaluation.part);
  return {
    field: TOOL_LIMIT,
    uses: ['stroke', 'shaft'],
    label: () => (toolPlayMm ? t('Tool point movement, with play') : t('Tool point movement')),
    value: toolDeflectionMm + toolPlayMm,
    limit,
    show: length,
    message(value, allowed) {
      const found = toolPlayMm
        ? t(
            'The tool point moves by {0} under load and has a play of {1}. That is {2}, above your limit of {3}.',
            length(toolDeflectionMm, 3),
            length(toolPlayMm, 3),
            value,
            allowed,
          )
        : t('{0} is {1}, above your limit of {2}.', t('Tool point movement'), value, allowed);
      const isMostlyPlay = toolPlayMm > toolDeflectionMm && !axis.upper;
      const wayOut = isMostlyPlay
        ? t('Set the {0} further apart, or take less clearance.', bearings)
        : stifferText(evaluation);
      return onShortest(evaluation, `${found} ${wayOut}`);
    },
  };
}

/** Why the tool point may move by more than the figure says. */
function toolDoubt(axis: Axis): CannotTell | undefined {
  const asked = (reason: () => string, ...give: string[]): CannotTell => ({
    ...cannotTell(reason, ...give),
    askedBy: TOOL_LIMIT,
  });
  if (stackOf(axis).some(({ solution }) => !solution?.tool))
    return asked(() => t('The tool rides on the carried axis, so give that design a tool point.'));
  return toolOf(axis).toolPlayMm === undefined
    ? asked(() => t('The play is not known, as the class of a shaft is not in the tables at hand.'), 'shaft')
    : undefined;
}

/** The worst place may be far from mid-span, and without a stroke the sweep cannot get there. */
export function strokeDoubt({ axis, motion }: Evaluation, isAsked: boolean): CannotTell | undefined {
  const isBlind = axis?.shaft.beam && motion.strokeMm === undefined && (travels(motion) || !motion.rpm);
  return isBlind ? { ...needs('stroke'), askedBy: travels(motion) || isAsked ? 'span' : undefined } : undefined;
}

export const bendRule: DutyRule = {
  code: 'shaft-bend',
  severity: 'warning',
  exampleFile: DESIGN_FILE,
  example: '{ "part": "TK12", "duty": { "load": 200, "stroke": 900 }, "span": { "length": 1000 } }',
  explanation: () =>
    t(
      'The axis gives too much, somewhere along the stroke. It may pass your own limit for the deflection of the shafts, or for the movement and the play of the tool point together. The stress may pass your limit, or 325 MPa if you give none. A shaft may slope by over 30′ at a bush, which is Schaeffler’s limit for its self-aligning bushes. Or it may misalign a rigid bush by over 15′, which is SKF’s limit.',
    ),
  label: () => t('Deflection'),
  check(evaluation) {
    const { scenario, axis, peakN } = evaluation;
    const { cycle, span } = scenario;
    const toolMm = cycle?.carriage.tool?.maxDeflectionMm;
    if (!axis || (!axis.shaft.beam && !toolMm)) return NOT_APPLICABLE;
    if (!axis.solution) return unsolved(evaluation);
    const isAsked = (span?.maxDeflectionMm ?? span?.maxStressMPa ?? toolMm) !== undefined;
    const [first, ...others] = [
      ...(axis.shaft.beam ? shaftLimits(evaluation, axis.solution.bending) : []),
      ...(toolMm ? [toolLimit(evaluation, axis, toolMm)] : []),
    ];
    const noLoad = cycle || peakN ? undefined : { ...needs('load'), askedBy: isAsked ? 'span' : undefined };
    const doubt = noLoad ?? strokeDoubt(evaluation, isAsked) ?? (toolMm ? toolDoubt(axis) : undefined);
    return first ? unlessPassing(compare(first, ...others), doubt) : NOT_APPLICABLE;
  },
};

export const shaftRules: DutyRule[] = [
  {
    code: 'misaligned',
    severity: 'information',
    isAllowedFor: true,
    exampleFile: DESIGN_FILE,
    example:
      '{\n  "part": "SM20G",\n  "duty": { "stroke": 700, "cpm": 5 },\n  "carriage": { "bushSpacing": 200, "shaftSpacing": 400, "masses": [{ "mass": 50 }] },\n  "span": { "length": 1000, "maxDeflection": 5 }\n}',
    explanation: () =>
      t(
        'A bent shaft runs at an angle through a rigid bush, and loads the balls at its ends. From 5′ to 15′ this lowers the rating C, by the formula in SKF’s linear motion handbook, and the life shown allows for it. At 15′, an eighth of the life is left. A self-aligning bush, such as a TOPBALL, loses nothing.',
      ),
    label: () => t('Shaft bending'),
    check(evaluation) {
      const { part, coefficients } = evaluation;
      const angle = rigidMisalignmentArcmin(evaluation) ?? 0;
      if (coefficients.fm === 1 || exceeds(angle, MISALIGNMENT_ARCMIN[1])) return NOT_APPLICABLE;
      return fail(lengthField(evaluation), () =>
        t(
          'The bent shaft misaligns the rigid {0} by {1}, which leaves {2} of its life. The life shown allows for that. Take stiffer shafts, or a self-aligning bush.',
          part.partNumber,
          arcminutes(angle),
          percent(coefficients.fm ** 3),
        ),
      );
    },
  },
  {
    code: 'sag',
    severity: 'information',
    exampleFile: DESIGN_FILE,
    example: '{ "part": "TK12", "duty": { "load": 20, "stroke": 100 }, "span": { "length": 1000 } }',
    explanation: () =>
      t(
        'The shaft bends by over a thousandth of its span, and the design gives no limit for the deflection or for the tool point. Give the limit that your machine needs, and the note goes away. The thousandth is our own threshold, and no maker’s figure. The note is left out where the bending already fails.',
      ),
    label: () => t('Shaft bending'),
    check(evaluation) {
      const { axis, scenario } = evaluation;
      const deflectionMm = axis?.solution?.bending.deflection.size ?? 0;
      const hasLimit = scenario.span?.maxDeflectionMm ?? scenario.cycle?.carriage.tool?.maxDeflectionMm;
      if (!axis || hasLimit || !exceeds(deflectionMm, NOTABLE_SAG * axis.shaft.lengthMm)) return NOT_APPLICABLE;
      if (bendRule.check(evaluation).kind === 'fail') return NOT_APPLICABLE;
      const [sag, span] = [length(deflectionMm, 3), length(axis.shaft.lengthMm)];
      return fail(lengthField(evaluation), () =>
        axis.shaft.isShortest
          ? t(
              'Even the shortest shafts that fit, of {0}, bend by {1}. If the machine can bear that, say so with {2}.',
              span,
              sag,
              nameOf('span.maxDeflection'),
            )
          : t(
              'The shaft bends by {0} over its {1}. If the machine can bear that, say so with {2}.',
              sag,
              span,
              nameOf('span.maxDeflection'),
            ),
      );
    },
  },
];
