import type { Bending } from '../../axis/bending';
import { criticalRpmOf, SAFE_SHARE_OF_CRITICAL } from '../../axis/shaft';
import { slopeLimitArcmin } from '../../catalog/estimates';
import { exceeds } from '../../compare';
import { lengthField, rigidMisalignmentArcmin, shaftsMove, type Evaluation } from '../evaluate';
import { nameOf } from '../../design/fields';
import { arcminutes, length, percent, rpm, stress } from '../../format';
import { t } from '../../l10n';
import { MISALIGNMENT_ARCMIN } from '../coefficients';
import { DESIGN_FILE } from './axis';
import { unreadValue } from './doubts';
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

function needsLength(evaluation: Evaluation): CannotTell {
  const reason = (): string =>
    shaftsMove(evaluation)
      ? t('Give the place of the plate that holds the shafts.')
      : t('Give the span between the supports.');
  return cannotTell(reason, lengthField(evaluation));
}

/** With no length given, the shortest shaft that fits may already turn too near its critical speed. */
function criticalDoubt(evaluation: Evaluation): CannotTell {
  const doubt = needsLength(evaluation);
  const least = evaluation.axis?.leastBending?.sweep?.rig.shaft;
  if (!least || !exceeds(evaluation.motion.rpm, SAFE_SHARE_OF_CRITICAL * criticalRpmOf(least))) return doubt;
  const reason = (): string =>
    `${t('Even the shortest shaft that fits, of {0}, would whirl at {1}.', length(least.lengthMm), rpm(criticalRpmOf(least)))} ${doubt.reason()}`;
  return { ...doubt, reason, askedBy: 'rpm' };
}

function sagMessage(evaluation: Evaluation, sag: string, span: string): string {
  if (evaluation.axis?.bending)
    return t(
      'The shaft bends by {0} over its {1}. If the machine can bear that, say so with {2}.',
      sag,
      span,
      nameOf('span.maxDeflection'),
    );
  return shaftsMove(evaluation)
    ? t(
        'Even the shortest shafts that fit, of {0}, would bend by {1}. Give the place of the plate, and your limit.',
        span,
        sag,
      )
    : t(
        'Even the shortest shafts that fit, of {0}, would bend by {1}. Give the span and your limit, or support the shafts on rails.',
        span,
        sag,
      );
}

function wayOut(evaluation: Evaluation): string {
  if (shaftsMove(evaluation)) return t('Take thicker shafts, or bring the load closer to the bushes.');
  return evaluation.motion.rpm || evaluation.scenario.span?.ends === 'cantilever'
    ? t('Take thicker or shorter shafts.')
    : t('Take thicker shafts or a shorter span, or support the shafts on rails.');
}

/** The user's own limits, by their fields. */
function ownLimits({ scenario: { span, cycle } }: Evaluation): Record<string, number | undefined> {
  return {
    'span.maxDeflection': span?.maxDeflectionMm,
    'carriage.tool.maxDeflection': cycle?.carriage.tool?.maxDeflectionMm,
    'span.maxStress': span?.maxStressMPa,
  };
}

function bendLimits(evaluation: Evaluation, bending: Bending): [Limit, ...Limit[]] {
  const { part } = evaluation;
  const { deflectionMm, slopeArcmin, toolDeflectionMm = 0, stressMPa } = bending;
  const angle = { field: lengthField(evaluation), uses: ['stroke'], show: arcminutes } as const;
  const slope: Limit = {
    ...angle,
    label: () => t('Shaft slope at a bush'),
    value: slopeArcmin,
    limit: slopeLimitArcmin(part).value,
    message: (value, limit) =>
      `${t('The shaft bends by {0}, and slopes {1} at a bush, where the limit is {2}.', length(deflectionMm, 3), value, limit)} ${wayOut(evaluation)}`,
  };
  const misalignment: Limit = {
    ...angle,
    label: () => t('Misalignment of a bush'),
    value: rigidMisalignmentArcmin(evaluation) ?? 0,
    limit: MISALIGNMENT_ARCMIN[1],
    message: (value, limit) =>
      `${t('The shaft bends by {0}, which misaligns the rigid {1} by {2}, where the limit is {3}.', length(deflectionMm, 3), part.partNumber, value, limit)} ${wayOut(evaluation)}`,
  };
  const own = (field: string, label: () => string, value: number, show: Limit['show']): Limit[] => {
    const limit = ownLimits(evaluation)[field];
    const message: Limit['message'] = (shown, allowed) =>
      `${t('{0} is {1}, above your limit of {2}.', label(), shown, allowed)} ${wayOut(evaluation)}`;
    return limit ? [{ field, uses: ['stroke'], label, value, limit, show, message }] : [];
  };
  return [
    slope,
    misalignment,
    ...own('span.maxDeflection', () => t('Shaft deflection'), deflectionMm, length),
    ...own('carriage.tool.maxDeflection', () => t('Tool point movement'), toolDeflectionMm, length),
    ...own('span.maxStress', () => t('Bending stress'), stressMPa, stress),
  ];
}

export const bendRule: DutyRule = {
  code: 'shaft-bend',
  severity: 'warning',
  exampleFile: DESIGN_FILE,
  example: '{ "part": "TK12", "duty": { "load": 200, "stroke": 900 }, "span": { "length": 1000 } }',
  explanation: () =>
    t(
      'The shafts bend too much, somewhere along the stroke. They may pass your own limit for the deflection, the stress or the movement of the tool point. They may slope by over 30′ at a bush, which is Schaeffler’s limit for its self-aligning bushes. Or they may misalign a rigid bush by over 15′, which is SKF’s limit.',
    ),
  label: () => t('Shaft bending'),
  check(evaluation) {
    const { scenario, motion, axis, trusted } = evaluation;
    const { cycle, span } = scenario;
    if (!axis || span?.ends === 'rail') return NOT_APPLICABLE;
    const [limitField] = Object.entries(ownLimits(evaluation)).find(([, limit]) => limit) ?? [];
    if (!axis.bending) {
      const hasLength = (span?.lengthMm ?? cycle?.carriage.plateMm) !== undefined;
      if (!hasLength) return { ...needsLength(evaluation), askedBy: limitField };
      if (!trusted) return unreadValue();
      if (cycle || evaluation.peakN) return cannotTell(() => t('The axis cannot be built as it is drawn.'));
      return { ...needs('load'), askedBy: limitField && 'span' };
    }
    // The worst place may be far from mid-span, and without a stroke the sweep cannot get there.
    const travels = motion.strokeRateMmPerMin > 0 || motion.missing !== undefined;
    const isBlind = motion.strokeMm === undefined && (travels || !motion.rpm);
    const doubt = { ...needs('stroke'), askedBy: travels || limitField ? 'span' : undefined };
    return unlessPassing(compare(...bendLimits(evaluation, axis.bending)), isBlind ? doubt : undefined);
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
        'The shaft bends by over a thousandth of its span, and the design gives no limit for the deflection or for the tool point. Give the limit that your machine needs, and the note goes away. The thousandth is our own threshold, and no maker’s figure. With no span or plate given, a carriage on closed bushes is tried on the shortest shafts that fit. The note is left out where the bending already fails.',
      ),
    label: () => t('Shaft bending'),
    check(evaluation) {
      const { axis, scenario } = evaluation;
      const { deflectionMm = 0, sweep } = axis?.bending ?? axis?.leastBending ?? {};
      const hasLimit = scenario.span?.maxDeflectionMm ?? scenario.cycle?.carriage.tool?.maxDeflectionMm;
      const spanMm = sweep?.rig.shaft.lengthMm ?? Infinity;
      if (hasLimit || !exceeds(deflectionMm, NOTABLE_SAG * spanMm)) return NOT_APPLICABLE;
      if (bendRule.check(evaluation).kind === 'fail') return NOT_APPLICABLE;
      return fail(axis?.bending ? lengthField(evaluation) : 'stroke', () =>
        sagMessage(evaluation, length(deflectionMm, 3), length(spanMm)),
      );
    },
  },
  {
    code: 'critical-speed',
    severity: 'warning',
    exampleFile: DESIGN_FILE,
    example:
      '{ "part": "SR12", "duty": { "load": 10, "rpm": 4000, "stroke": 10, "cpm": 30 }, "span": { "length": 600 } }',
    explanation: () =>
      t(
        'A shaft that turns near its first natural frequency whirls. THK advises staying within 80 % of that speed. It is worked out for the bare shaft, and any mass on the shaft lowers it, so leave more room where there is one. With no span or plate given, a carriage is not checked if even the shortest shaft that fits would be too near that speed.',
      ),
    label: () => t('Critical speed'),
    check(evaluation) {
      const { axis, motion, scenario } = evaluation;
      if (!axis || !motion.rpm || scenario.span?.ends === 'rail') return NOT_APPLICABLE;
      const { criticalRpm } = axis;
      if (!criticalRpm) return criticalDoubt(evaluation);
      return compare({
        field: 'rpm',
        uses: ['rpm'],
        value: motion.rpm,
        limit: SAFE_SHARE_OF_CRITICAL * criticalRpm,
        show: rpm,
        message: (value) =>
          t(
            'At {0}, the shaft is too near its critical speed of {1}, or past it. Stay at or below {2}, or take a thicker or shorter shaft.',
            value,
            rpm(criticalRpm),
            rpm.atMost(SAFE_SHARE_OF_CRITICAL * criticalRpm),
          ),
      });
    },
  },
];
