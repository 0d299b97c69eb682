import { isBush } from '../../catalog/bearing';
import { momentFactorPerMm, openLoadRatio } from '../../catalog/estimates';
import { termsOf } from '../../catalog/terms';
import { leastSpanMm } from '../shaft';
import { layoutField, type Carriage } from '../../design/carriage';
import type { Layout, Point } from '../../mechanics/layout';
import { isEverPulled, partMomentNMm } from '../loading';
import { dimensionMm, isBlock, widthMm, type Part } from '../../catalog/catalog';
import { exceeds } from '../../compare';
import type { Evaluation } from '../evaluate';
import { length, moment, number, percent } from '../../format';
import { t } from '../../l10n';
import { remembered } from '../../once';
import { cannotTell, fail, needs, NOT_APPLICABLE, pass, type DutyRule } from './rule';

/** A way in which an axis cannot be built. */
interface Clash {
  field: string;
  text: () => string;
}

/** The distances between every two bushes, along each axis. */
function gapsOf(layout: Layout): (Point & { shareShaft: boolean })[] {
  const { bushes, shafts } = layout;
  return remembered(layout, 'gaps', () =>
    bushes.flatMap((one, index) =>
      bushes.slice(0, index).map((other, otherIndex) => ({
        x: Math.abs(one.x - other.x),
        y: Math.abs(one.y - other.y),
        z: Math.abs(one.z - other.z),
        shareShaft: shafts.some((shaft) => shaft.includes(index) && shaft.includes(otherIndex)),
      })),
    ),
  );
}

/** The first two parts that overlap along a shaft, and the first two that overlap across the shafts. */
function overlapsOf(part: Part, carriage: Carriage): Clash[] {
  const [lengthMm, wideMm] = [dimensionMm(part, 'L') ?? 0, widthMm(part) ?? 0];
  const highMm = (isBlock(part) && dimensionMm(part, 'F')) || wideMm;
  const pairs = gapsOf(carriage.layout).map(({ x, y, z, shareShaft }) => {
    if (shareShaft) return { key: 'bushSpacing', apartMm: x, needsMm: lengthMm };
    const sizeMm = z > y ? highMm : wideMm;
    // A part that stands clear of another along the travel must still clear the other's shaft.
    return {
      key: 'shaftSpacing',
      apartMm: Math.hypot(y, z),
      needsMm: x < lengthMm ? sizeMm : (sizeMm + part.boreMm) / 2,
    };
  });
  return (['bushSpacing', 'shaftSpacing'] as const).flatMap((key) => {
    const pair = pairs.find((each) => each.key === key && exceeds(each.needsMm, each.apartMm));
    if (!pair) return [];
    const text = (): string =>
      t(
        'At {0} apart, two {1} overlap. Set them at least {2} apart.',
        length(pair.apartMm),
        part.partNumber,
        length.atLeast(pair.needsMm),
      );
    return { field: layoutField(carriage, key), text };
  });
}

function clashesOf({ part, axis, motion: { strokeMm = 0 }, scenario: { cycle, span } }: Evaluation): Clash[] {
  const clashes = cycle ? overlapsOf(part, cycle.carriage) : [];
  const neededMm = axis
    ? leastSpanMm(part, axis.layout, strokeMm)
    : strokeMm + (part.set?.count ?? 1) * (dimensionMm(part, 'L') ?? 0);
  const { insideMm = 0, startMm } = span ?? {};
  // A number such as MGN12H-400mm names the length of its rail.
  const lengthMm = Math.min(span?.lengthMm ?? Infinity, part.set?.lengthMm ?? Infinity);
  const halfMm = (dimensionMm(part, 'L') ?? 0) / 2;
  if (exceeds(neededMm, lengthMm)) {
    const text = (): string =>
      t(
        'The stroke of {0} and the {1} over the {4} need a length of {2}, but it is {3}.',
        length(strokeMm),
        length(neededMm - strokeMm),
        length.atLeast(neededMm),
        length(lengthMm),
        termsOf(part).bearings,
      );
    clashes.push({ field: lengthMm === span?.lengthMm ? 'span.length' : 'stroke', text });
  } else if (startMm !== undefined && (exceeds(halfMm, startMm) || exceeds(startMm - halfMm + neededMm, lengthMm))) {
    const latestMm = lengthMm - neededMm + halfMm;
    const text = (): string =>
      t(
        'Starting at {0}, the stroke runs past an end. Start at {1}.',
        length(startMm),
        startMm < halfMm ? t('{0} or later', length.atLeast(halfMm)) : t('{0} or earlier', length.atMost(latestMm)),
      );
    clashes.push({ field: 'span.start', text });
  }
  const clearMm = (axis?.layout.toMm ?? 0) + halfMm;
  if (exceeds(clearMm, cycle?.carriage.plateMm ?? Infinity))
    clashes.push({
      field: 'carriage.plate',
      text: () => t('Drawn in, the plate runs into {0}, which ends at x = {1}.', part.partNumber, length(clearMm)),
    });
  if (insideMm >= part.boreMm && isBush(part))
    clashes.push({
      field: 'span.bore',
      text: () => t('A shaft of {0} has no room for a hole of {1}.', length(part.boreMm), length(insideMm)),
    });
  if (span?.ends === 'rail' && !part.open && part.form !== 'rail')
    clashes.push({
      field: 'span.ends',
      text: () => t('{0} is closed, so it cannot pass a rail. Take an open type.', part.partNumber),
    });
  return clashes;
}

export const DESIGN_FILE = 'axis.nb.json';

export const layoutRule: DutyRule = {
  code: 'layout',
  severity: 'warning',
  exampleFile: DESIGN_FILE,
  example: '{ "part": "TK20", "duty": { "stroke": 900 }, "span": { "length": 300 } }',
  explanation: () =>
    t(
      'The axis cannot be built as it is drawn. Two bushes may overlap, or the stroke and the bushes may need more than the span. A plate on moving shafts may run into a bush, a tube may have no wall, or a closed bush may be set on a shaft that lies on a rail. The message says which, and how much room it takes.',
    ),
  label: () => t('Layout'),
  check(evaluation) {
    const { part, motion, scenario, axis } = evaluation;
    const { span } = scenario;
    if (!axis && !(part.set?.lengthMm && motion.strokeMm)) return NOT_APPLICABLE;
    const clashes = clashesOf(evaluation);
    if (clashes[0])
      return fail(clashes[0].field, () => clashes.map(({ text }) => text()).join(' '), span ? ['stroke'] : []);
    if (!dimensionMm(part, 'L') || !widthMm(part))
      return cannotTell(() => t('The catalogue gives no size for {0}.', part.partNumber));
    if (!span?.lengthMm) return pass();
    return motion.strokeMm === undefined ? needs('stroke') : pass('stroke', 'contact');
  },
};

/** The notes on loads that count for more than their size. */
export const allowanceRules: DutyRule[] = [
  {
    code: 'open-load',
    severity: 'information',
    isAllowedFor: true,
    exampleFile: DESIGN_FILE,
    example:
      '{\n  "part": "TKE20UU",\n  "carriage": { "mounting": "ceiling", "bushSpacing": 160, "shaftSpacing": 200, "masses": [{ "mass": 20 }] }\n}',
    explanation: () =>
      t(
        'An open type has no balls at its opening, so it carries less when it is pulled that way. Unless its catalogue gives a figure, it is taken to keep half of C and C0, which is PBC Linear’s figure. The pull then counts twice, and a side load counts as it is.',
      ),
    label: () => t('Load toward the opening'),
    check({ part, axis, peakN }) {
      if (!part.open || !peakN) return NOT_APPLICABLE;
      if (!axis?.loading || !axis.solution)
        return cannotTell(() => t('The load is taken to press away from the opening. A carriage tells its direction.'));
      if (!isEverPulled(axis.solution, axis.loading)) return pass();
      return fail('carriage.mounting', () =>
        t(
          '{0} is pulled toward its opening, where it has {1} of its ratings. The loads shown allow for that.',
          part.partNumber,
          percent(openLoadRatio(part).value),
        ),
      );
    },
  },
  {
    code: 'moment',
    severity: 'information',
    isAllowedFor: true,
    exampleFile: DESIGN_FILE,
    example:
      '{\n  "part": "TKA20WUU",\n  "carriage": { "bushesPerShaft": 1, "shaftSpacing": 200, "masses": [{ "mass": 20, "x": 15 }] }\n}',
    explanation: () =>
      t(
        'The load rests on an estimate for a pitching or yawing moment M. A part that is alone on its shaft carries M by itself, so K·M is added to its load. Two rigid bushes that are less than two lengths apart carry M on a shorter arm than their spacing. Set two bushes well apart on each shaft, and no estimate is needed. A single TOPBALL or RK has no K, so a moment on one fails the design.',
      ),
    label: () => t('Moment'),
    check({ part, axis, scenario: { cycle } }) {
      const { solution, loading } = axis ?? {};
      if (!cycle || !solution || !loading || !isBush(part)) return NOT_APPLICABLE;
      const [pair] = loading.closePairs;
      if (pair)
        return fail(layoutField(cycle.carriage, 'bushSpacing'), () =>
          t(
            'At {0} apart, two {1} carry a moment as if they were {2} apart, by an estimate. The loads shown allow for that. From {3} apart, the whole spacing counts.',
            length(pair.spacingMm),
            part.partNumber,
            length(pair.armMm, 3),
            length.atLeast(2 * (dimensionMm(part, 'L') ?? 0)),
          ),
        );
      const momentFactor = cycle.carriage.layout.shape === 'spread' ? undefined : momentFactorPerMm(part);
      if (!momentFactor?.estimate || !partMomentNMm(solution)) return NOT_APPLICABLE;
      return fail(layoutField(cycle.carriage, 'bushesPerShaft'), () =>
        t(
          'Each {0} carries a moment of up to {1}, which counts as a load by the estimate K = {2} per mm. Confirm it with {3} if the margin is small.',
          part.partNumber,
          moment(partMomentNMm(solution)),
          number(momentFactor.value),
          part.maker,
        ),
      );
    },
  },
];
