import * as z from 'zod/mini';
import { t } from '../l10n';
import { once } from '../once';
import { described, validate, type Problem } from '../validation';
import { sizeText, spellingOf } from './numbering';

const CATALOG_VERSION = 1;

const text = (): z.ZodMiniString<string> => z.string().check(z.minLength(1));
// The bounds keep every figure derived from a catalogue finite.
const amount = (): z.ZodMiniNumber<number> => z.number().check(z.gte(0.001), z.lte(1e8));
const optionalAmount = (description: string): z.ZodMiniOptional<z.ZodMiniNumber<number>> =>
  described(description, z.optional(amount()));
const range = z
  .tuple([z.number(), z.number()])
  .check(z.refine(([lower, upper]) => lower <= upper, { error: () => t('the lower figure comes first.') }));
const fitClasses = z.optional(z.array(text()));

const code = (): z.ZodMiniString<string> => z.string().check(z.regex(/^[A-Z0-9-]*$/));
const prefix = (): z.ZodMiniString<string> => z.string().check(z.regex(/^[A-Z][A-Z0-9-]*$/));
const flag = (description: string): z.ZodMiniOptional<z.ZodMiniBoolean<boolean>> =>
  described(description, z.optional(z.boolean()));
const share = (description: string): z.ZodMiniOptional<z.ZodMiniNumber<number>> =>
  described(description, z.optional(z.number().check(z.gte(0.001), z.lte(1))));
const openLoadRatio = (): z.ZodMiniOptional<z.ZodMiniNumber<number>> =>
  share('The share of its ratings that an open type keeps when pulled toward its opening, in place of our estimate.');

const choiceSchema = once(() =>
  z.strictObject({
    code: described(
      'How the choice is written. An empty code lets the option be left out. In a set, {count} stands for the number of blocks or nuts, and {length} for the length of the rail or shaft. {extras} stands for any accessories.',
      z.string().check(z.regex(/^(?:[A-Z0-9+-]|mm|\{(?:count|length|extras)\})*$/)),
    ),
    sealed: flag('It seals both sides.'),
    maxTemperatureC: optionalAmount('The highest temperature that this choice stands.'),
    materials: described('The materials that it changes.', z.optional(z.record(z.string(), text()))),
    untoleranced: flag('The tolerances of the table do not hold with it.'),
    adjustable: flag('Its clearance can be adjusted away.'),
    clearanceUm: optionalAmount('The greatest clearance that a block or a nut has with it.'),
    ratingFactor: share('The share of every rating that is left with it.'),
  }),
);

const sizeSchema = once(() =>
  z.strictObject({
    size: described('The number in the part number.', z.int().check(z.gte(1), z.lte(999))),
    sizeSuffix: described(
      'Letters that belong to the size, as in 8S.',
      z.optional(z.string().check(z.regex(/^[A-Z]+$/))),
    ),
    sizeCode: described(
      'The digits that stand for the size in a part number, where they are more than the size: 0824 in KH0824.',
      z.optional(z.string().check(z.regex(/^\d{1,6}$/))),
    ),
    boreMm: optionalAmount('The shaft diameter, where it differs from the size. A rail has its nominal size.'),
    dynamicLoadN: optionalAmount('Basic dynamic load rating C, on the series’ rating basis.'),
    staticLoadN: optionalAmount('Basic static load rating C0.'),
    massG: optionalAmount('Mass.'),
    maxStrokeMm: optionalAmount('Maximum stroke. Leave it out when the balls recirculate.'),
    olderMaxStrokeMm: optionalAmount('Maximum stroke in an older edition, where it differs.'),
    maxRpm: optionalAmount('Allowable rotation. Leave it out when the part must not rotate.'),
    ballRows: optionalAmount('Ball rows or circuits.'),
    loadRatio: optionalAmount('Gain in rating when the load falls between two ball rows.'),
    negativeClearanceUm: described('Limit of negative radial clearance.', z.optional(z.number().check(z.lte(0)))),
    perpendicularityUm: optionalAmount('Squareness of the flange.'),
    boltTorqueNm: optionalAmount('Torque for the adjusting bolt.'),
    bushLengthMm: optionalAmount('Length of one bush inside a unit.'),
    momentFactorPerMm: optionalAmount('K in P = K·M, for a moment M in N·mm on one part, in place of our estimate.'),
    pairMomentFactorPerMm: optionalAmount('K for each of two such bushes that touch, in place of our estimate.'),
    staticMomentNm: optionalAmount('Allowable static moment M0 of one bush or spline nut. It gives K = C0/M0.'),
    staticMomentsNm: described(
      'For a rail: the allowable static moments of one block.',
      z.optional(z.strictObject({ roll: amount(), pitch: amount(), yaw: amount() })),
    ),
    pairStaticMomentNm: optionalAmount(
      'For a spline: the allowable static moment of two nuts that touch. It is only shown.',
    ),
    railNumber: described('For a rail: the part number of the rail alone.', z.optional(text())),
    railMassKgPerM: optionalAmount('For a rail: the mass of the rail alone.'),
    dynamicTorqueNm: optionalAmount('For a spline: the basic dynamic torque rating CT of one nut.'),
    staticTorqueNm: optionalAmount('For a spline: the basic static torque rating C0T of one nut.'),
    shaft: described(
      'For a spline: the section of its shaft in bending, and its mass.',
      z.optional(z.strictObject({ secondMomentMm4: amount(), sectionModulusMm3: amount(), massKgPerM: amount() })),
    ),
    stiffnessNPerUm: optionalAmount('The radial stiffness of one part, in place of our estimate.'),
    openLoadRatio: openLoadRatio(),
    seal: described('The separate seal that suits this part.', z.optional(text())),
    sealFor: described('The bush that this seal suits.', z.optional(text())),
    interchangesWith: described('A part with the same mounting dimensions.', z.optional(text())),
    dimensions: described(
      'Dimensions in mm by the catalogue’s symbols, such as D and L.',
      z._default(z.record(z.string(), z.union([amount(), text()])), {}),
    ),
    tolerancesUm: described(
      'Lower and upper deviation by symbol; dr is the bore.',
      z.optional(z.record(z.string(), range)),
    ),
  }),
);

export const seriesSchema = once(() =>
  z.strictObject({
    $schema: z.optional(z.string()),
    version: described('Version of this file format.', z.literal(CATALOG_VERSION)),
    series: described('Name of the series, as used to filter a selection.', text()),
    maker: described('The maker, as a BOM names it.', text()),
    title: described('What the part is, in a few words.', text()),
    source: described('Where the figures come from.', text()),
    edition: described('The edition of the source, as the hover card names it.', z.optional(text())),
    distributor: described('The distributor from whose catalogue the maker’s figures are taken.', z.optional(text())),
    form: described(
      'Its kind and shape. A block is a bush in a housing, and a rail is a block on a profile rail.',
      z.enum(['bush', 'flange', 'block', 'pillow', 'rail', 'spline', 'seal', 'support']),
    ),
    loadRule: described(
      'For a rail: whether the radial and the lateral load add (the default), or the greater counts with half the lesser.',
      z.optional(z.enum(['sum', 'greater-and-half'])),
    ),
    friction: share('The coefficient of friction, in place of our estimate.'),
    open: flag('Slotted, to run on a supported shaft.'),
    twoFlats: flag('Its flange is cut to the width K on two sides, and not on four.'),
    inch: flag('It is for inch shafts, so a selection offers it only when asked.'),
    prefix: described('What stands before the size.', prefix()),
    variants: described(
      'What may follow the size. Each variant of each size is a part number. With a numbering, these are the usual ones, the most usual first.',
      z
        .array(z.strictObject({ prefix: z.optional(prefix()), suffix: code(), sealed: z.optional(z.boolean()) }))
        .check(z.minLength(1)),
    ),
    numbering: described(
      'The pieces of a part number, in order: fixed codes in capitals, "size", and the names of options.',
      z.optional(z.array(z.string().check(z.regex(/^(?:[A-Z0-9-]+|[a-z]+)$/))).check(z.maxLength(16))),
    ),
    options: described(
      'For each option of the numbering, its choices.',
      z.optional(z.record(z.string(), z.array(choiceSchema()).check(z.minLength(1), z.maxLength(20)))),
    ),
    largestSizeWith: described(
      'For the code of a choice, the largest size that is made with it.',
      z.optional(z.record(z.string(), amount())),
    ),
    codes: described(
      'The meaning of the prefix and of each piece of a suffix.',
      z._default(z.record(z.string().check(z.regex(/^[A-Z0-9-]+$/)), text()), {}),
    ),
    sharedNumber: flag('Other makers use the same numbers.'),
    commonNumber: flag('Many makers and other fields use these numbers, so none is ever called wrong or misspelt.'),
    needsContext: flag(
      'Its bare numbers also name other things, as SW8 does a switch. One counts only beside its maker, a duty or a word for a bearing.',
    ),
    ratingBasis: described(
      'The life at which C is rated. It chooses the life formula; an accessory has none.',
      z.optional(z.enum(['1e6 rev', '50 km', '100 km'])),
    ),
    bushesPerUnit: described('2 when the rating covers two bushes in line.', z.optional(z.literal([1, 2]))),
    selfAligning: flag('Its load plates pivot to follow a bent shaft.'),
    carriesMoment: flag('One such bush is rigid enough to carry a moment, by our estimate for its bore.'),
    momentLike: described(
      'For a stroke bush: the type of THK’s, with one retainer or two, whose K is our estimate for it.',
      z.optional(z.enum(['ST', 'ST-B'])),
    ),
    openLoadRatio: openLoadRatio(),
    sealDragN: optionalAmount('The drag of one sealed bush, in place of our estimate.'),
    symbols: described(
      'What each symbol of the dimensions means. One that is left out is shown unexplained.',
      z.optional(z.record(z.string(), text())),
    ),
    materials: described('What each component is made of, for the card.', z.optional(z.record(z.string(), text()))),
    limits: z._default(
      z.strictObject({
        temperatureC: described('Lowest and highest temperature, in place of our estimate.', z.optional(range)),
        maxTemperatureC: optionalAmount('Highest temperature, where the maker gives no lowest.'),
        shaftHardnessHrc: optionalAmount('Least shaft hardness.'),
        shaftRoughnessRaUm: optionalAmount('Greatest shaft roughness.'),
        dn: described('Limit of dm·n + 10·S·n1.', z.optional(z.strictObject({ grease: amount(), oil: amount() }))),
        strokeRateMmPerMin: optionalAmount('Limit of S·n1.'),
        speedMS: optionalAmount('Greatest travel speed, in place of our estimate.'),
        accelerationMS2: optionalAmount('Greatest acceleration, in place of our estimate.'),
        shaftSlopeArcmin: optionalAmount('Greatest slope of the shaft at the bush, in place of our estimate.'),
      }),
      {},
    ),
    fits: described(
      'Advised ISO 286 classes. The precise ones are for a vertical shaft or high accuracy.',
      z._default(
        z.strictObject({
          shaft: fitClasses,
          housing: fitClasses,
          preciseShaft: fitClasses,
          preciseHousing: fitClasses,
        }),
        {},
      ),
    ),
    caution: described('A short remark that even the hover card shows.', z.optional(text())),
    notes: described('Remarks for the card.', z.optional(z.array(text()))),
    sizes: described('A row for each size.', z.array(sizeSchema()).check(z.minLength(1))),
  }),
);

export type Series = z.output<ReturnType<typeof seriesSchema>>;
export type Size = z.output<ReturnType<typeof sizeSchema>>;

export type Choice = z.output<ReturnType<typeof choiceSchema>>;

/** The one door for catalogue data, bundled or the user's. */
export function readSeries(data: unknown): { value?: Series; problems: Problem[] } {
  const { value, problems } = validate(seriesSchema(), data);
  if (!value) return { problems };
  value.sizes.forEach((row, index) => {
    const field = `sizes.${index}`;
    if (value.sizes.findIndex(({ size, sizeSuffix }) => size === row.size && sizeSuffix === row.sizeSuffix) < index) {
      problems.push({ field, message: t('Size {0} is listed twice.', row.size) });
    }
    if ([row.dynamicLoadN, row.staticLoadN].some((rating) => !rating !== !value.ratingBasis)) {
      problems.push({ field, message: t('dynamicLoadN, staticLoadN and the series’ ratingBasis go together.') });
    }
    for (const name of missingFrom(row, value.form)) {
      problems.push({
        field: `${field}.${name}`,
        message: t('The form “{0}” needs {1} in each size.', value.form, name),
      });
    }
  });
  if (['rail', 'spline'].includes(value.form) && !value.ratingBasis?.endsWith('km')) {
    problems.push({ field: 'ratingBasis', message: t('A rail or a spline is rated at 50 km or 100 km.') });
  }
  problems.push(...numberingProblems(value));
  return problems.length > 0 ? { problems } : { value, problems };
}

/** The figures that a block on a rail, or a spline nut, cannot be sized without. */
function missingFrom(row: Size, form: Series['form']): string[] {
  const { dimensions, staticMomentsNm, dynamicTorqueNm, staticTorqueNm, staticMomentNm, shaft } = row;
  const [length, width] = [dimensions.L, dimensions.W].map((value) => typeof value === 'number');
  const needs: Partial<Record<Series['form'], object>> = {
    rail: { staticMomentsNm, 'dimensions.L': length, 'dimensions.W': width },
    spline: { dynamicTorqueNm, staticTorqueNm, staticMomentNm, shaft, 'dimensions.L': length },
  };
  return Object.entries(needs[form] ?? {}).flatMap(([name, value]) => (value ? [] : name));
}

function numberingProblems(series: Series): Problem[] {
  const { numbering, options = {}, variants, sizes } = series;
  if (!numbering) return [];
  const isKnown = (piece: string): boolean => !/[a-z]/.test(piece) || piece === 'size' || Object.hasOwn(options, piece);
  const isSound =
    /^[A-Z]/.test(numbering[0] ?? '') &&
    numbering.filter((piece) => piece === 'size').length === 1 &&
    numbering.every(isKnown);
  if (!isSound) {
    const message = t(
      'A numbering starts with a fixed code, has “size” once, and names only options that are defined.',
    );
    return [{ field: 'numbering', message }];
  }
  return variants.flatMap(({ prefix: head = series.prefix, suffix }, index) => {
    const example = `${head}${sizes[0] ? sizeText(sizes[0]) : ''}${suffix}`;
    const message = t('{0} does not follow the numbering.', example);
    return spellingOf(series, example) ? [] : { field: `variants.${index}`, message };
  });
}
