import type { Span } from '../axis/bending';
import { momentOn } from '../axis/loading';
import { dimensionMm, widthMm, type Part } from '../catalog/catalog';
import { slopeLimitArcmin } from '../catalog/estimates';
import { exceeds } from '../compare';
import type { Evaluation } from '../evaluate';
import { arcminutes, length, moment, number, percent, stress } from '../format';
import { t } from '../l10n';
import { unreadValue } from './doubts';
import {
  cannotTell,
  compare,
  fail,
  needs,
  NOT_APPLICABLE,
  pass,
  unlessPassing,
  type Answer,
  type DutyRule,
  type Limit,
} from './rule';

const needsSpan = (): Answer => cannotTell(() => t('Give the span between the supports.'), 'span.length');

/** A way in which an axis cannot be built. */
interface Clash {
  field: string;
  text: () => string;
}

function overlap(field: string, spacingMm: number, sizeMm: number, { partNumber }: Part): Clash[] {
  const text = (): string =>
    t(
      'At {0} apart, two {1} overlap. Set them at least {2} apart.',
      length(spacingMm),
      partNumber,
      length.atLeast(sizeMm),
    );
  return spacingMm && exceeds(sizeMm, spacingMm) ? [{ field, text }] : [];
}

function clashesOf({ part, motion: { strokeMm = 0 }, scenario: { cycle, span } }: Evaluation): Clash[] {
  const { bushSpacingMm = 0, shaftSpacingMm = 0 } = cycle?.carriage ?? {};
  const overMm = bushSpacingMm + (dimensionMm(part, 'L') ?? 0);
  const clashes = [
    ...overlap('carriage.bushSpacing', bushSpacingMm, dimensionMm(part, 'L') ?? 0, part),
    ...overlap('carriage.shaftSpacing', shaftSpacingMm, widthMm(part) ?? 0, part),
  ];
  if (span && exceeds(strokeMm + overMm, span.lengthMm)) {
    const text = (): string =>
      t(
        'The stroke of {0} and the {1} over the bushes need a span of {2}, but it is {3}.',
        length(strokeMm),
        length(overMm),
        length.atLeast(strokeMm + overMm),
        length(span.lengthMm),
      );
    clashes.push({ field: 'span.length', text });
  }
  if (span?.ends === 'rail' && !part.open)
    clashes.push({
      field: 'span.ends',
      text: () => t('{0} is closed, so it cannot pass a rail. Take an open type.', part.partNumber),
    });
  return clashes;
}

function bendLimits({ part, bending }: Evaluation, span: Span): [Limit, ...Limit[]] {
  const { deflectionMm = 0, slopeArcmin = 0, stressMPa = 0 } = bending ?? {};
  const wayOut = (): string => t('Take thicker shafts or a shorter span, or support the shafts on rails.');
  const slope: Limit = {
    field: 'span.length',
    uses: ['stroke'],
    label: () => t('Shaft slope at a bush'),
    value: slopeArcmin,
    limit: slopeLimitArcmin(part).value,
    show: arcminutes,
    message: (value, limit) =>
      `${t('The shaft bends by {0}, and slopes {1} at a bush, where the limit is {2}.', length(deflectionMm, 3), value, limit)} ${wayOut()}`,
  };
  const own = (field: string, limit: number | undefined, rest: Pick<Limit, 'label' | 'value' | 'show'>): Limit[] => {
    const message: Limit['message'] = (value, shown) =>
      `${t('{0} is {1}, above your limit of {2}.', rest.label?.() ?? '', value, shown)} ${wayOut()}`;
    return limit ? [{ ...rest, field, uses: ['stroke'], limit, message }] : [];
  };
  return [
    slope,
    ...own('span.maxDeflection', span.maxDeflectionMm, {
      label: () => t('Shaft deflection'),
      value: deflectionMm,
      show: length,
    }),
    ...own('span.maxStress', span.maxStressMPa, { label: () => t('Bending stress'), value: stressMPa, show: stress }),
  ];
}

const DESIGN = 'axis.nb.json';

export const axisRules: DutyRule[] = [
  {
    code: 'layout',
    severity: 'warning',
    exampleFile: DESIGN,
    example: '{ "part": "TK20", "duty": { "stroke": 900 }, "span": { "length": 300 } }',
    explanation: () =>
      t(
        'The axis cannot be built as it is drawn: bushes or blocks overlap, the stroke, the bush spacing and the part’s length add up to more than the span, or a closed bush is to run on a shaft that lies on a rail.',
      ),
    label: () => t('Layout'),
    check(evaluation) {
      const { part, motion, scenario } = evaluation;
      const { cycle, span } = scenario;
      if (!cycle && !span) return NOT_APPLICABLE;
      const clashes = clashesOf(evaluation);
      if (clashes[0])
        return fail(clashes[0].field, () => clashes.map(({ text }) => text()).join(' '), span ? ['stroke'] : []);
      if (!dimensionMm(part, 'L') || !widthMm(part))
        return cannotTell(() => t('The catalogue gives no size for {0}.', part.partNumber));
      if (!span || span.lengthMm === Infinity) return pass();
      return motion.strokeMm === undefined ? needs('stroke') : pass('stroke');
    },
  },
  {
    code: 'shaft-bend',
    severity: 'warning',
    exampleFile: DESIGN,
    example: '{ "part": "TK12", "duty": { "load": 200, "stroke": 900 }, "span": { "length": 1000 } }',
    explanation: () =>
      t(
        'The shaft slopes more than 30′ at a bush, or passes your span.maxDeflection or span.maxStress. The 30′ is an estimate, from Schaeffler’s self-aligning bushes; rigid ones take less.',
      ),
    label: () => t('Shaft bending'),
    check(evaluation) {
      const { scenario, motion, bending, trusted } = evaluation;
      const { cycle, span } = scenario;
      if (!span) return cycle ? needsSpan() : NOT_APPLICABLE;
      if (span.ends === 'rail') return NOT_APPLICABLE;
      const hasLimit = (span.maxDeflectionMm ?? span.maxStressMPa) !== undefined;
      if (!bending) {
        if (!trusted) return unreadValue();
        if (cycle) return cannotTell(() => t('The bushes do not fit in the span.'));
        return { ...needs('load'), askedBy: hasLimit ? 'span' : undefined };
      }
      // The worst place may be far from mid-span, and without a stroke the sweep cannot get there.
      const travels = motion.strokeRateMmPerMin > 0 || motion.missing !== undefined;
      const isBlind = motion.strokeMm === undefined && (travels || !motion.rpm);
      const doubt = { ...needs('stroke'), askedBy: travels || hasLimit ? 'span' : undefined };
      return unlessPassing(compare(...bendLimits(evaluation, span)), isBlind ? doubt : undefined);
    },
  },
  {
    code: 'open-load',
    severity: 'information',
    exampleFile: DESIGN,
    example:
      '{\n  "part": "TKE20UU",\n  "carriage": { "mounting": "ceiling", "bushSpacing": 160, "shaftSpacing": 200, "masses": [{ "mass": 20 }] }\n}',
    explanation: () =>
      t(
        'An open type has no balls at its opening, so it carries less when it is pulled that way. NB confirms a fall and gives no figure. The estimate, from PBC Linear, is half of C and C0, so such a load counts twice.',
      ),
    label: () => t('Load toward the opening'),
    check({ part, loading, peakN }) {
      if (!part.open || !peakN) return NOT_APPLICABLE;
      if (!loading)
        return cannotTell(() => t('The load is taken to press away from the opening. A carriage tells its direction.'));
      const { openRatio } = loading;
      if (!openRatio) return pass();
      return fail('carriage.mounting', () =>
        t(
          '{0} is pulled toward its opening, where it has {1} of its ratings. The loads shown allow for that.',
          part.partNumber,
          percent(openRatio.value),
        ),
      );
    },
  },
  {
    code: 'moment',
    severity: 'information',
    exampleFile: DESIGN,
    example:
      '{\n  "part": "TKA20WUU",\n  "carriage": { "bushesPerShaft": 1, "shaftSpacing": 200, "masses": [{ "mass": 20, "x": 15 }] }\n}',
    explanation: () =>
      t(
        'A part that is alone on its shaft carries a pitching or yawing moment M. NB gives no moment ratings, so K·M is added to its load, with THK’s K for that bore. This holds for double units and rigid single bushes. A single TOPBALL pivots, and no figure is known for stroke bushes or RK, so with those the design fails.',
      ),
    label: () => t('Moment'),
    check({ part, loading, scenario }) {
      const factor = loading?.momentFactor;
      if (!factor?.estimate || !scenario.cycle) return NOT_APPLICABLE;
      const { phases } = scenario.cycle;
      return fail('carriage.bushesPerShaft', () =>
        t(
          'Each {0} carries a moment of up to {1}, which counts as a load by the estimate K = {2} per mm. Confirm it with {3} if the margin is small.',
          part.partNumber,
          moment(Math.max(...phases.flatMap(({ bushes }) => bushes.map(momentOn)))),
          number(factor.value),
          part.maker,
        ),
      );
    },
  },
];
