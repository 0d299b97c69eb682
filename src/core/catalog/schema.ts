import * as z from 'zod/mini';
import { t } from '../l10n';
import { once } from '../once';
import { described, validate, type Problem } from '../validation';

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

const sizeSchema = once(() =>
  z.strictObject({
    size: described('The number in the part number.', z.int().check(z.gte(1), z.lte(999))),
    boreMm: optionalAmount('The shaft diameter, where it differs from the size.'),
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
    form: described(
      'Its shape, for drawings and selection.',
      z.enum(['bush', 'flange', 'block', 'pillow', 'seal', 'support']),
    ),
    open: described('Slotted, to run on a supported shaft.', z.optional(z.boolean())),
    prefix: described('What stands before the size.', z.string().check(z.regex(/^[A-Z][A-Z0-9-]*$/))),
    variants: described(
      'What may follow the size. Each variant of each size is a part number.',
      z
        .array(z.strictObject({ suffix: z.string().check(z.regex(/^[A-Z0-9-]*$/)), sealed: z.optional(z.boolean()) }))
        .check(z.minLength(1)),
    ),
    codes: described(
      'The meaning of the prefix and of each piece of a suffix.',
      z._default(z.record(z.string().check(z.regex(/^[A-Z0-9-]+$/)), text()), {}),
    ),
    sharedNumber: described('Other makers use the same numbers.', z.optional(z.boolean())),
    commonNumber: described(
      'Many makers and other fields use these numbers, so none is ever called wrong or misspelt.',
      z.optional(z.boolean()),
    ),
    ratingBasis: described(
      'The life at which C is rated. It chooses the life formula; an accessory has none.',
      z.optional(z.enum(['1e6 rev', '50 km', '100 km'])),
    ),
    bushesPerUnit: described('2 when the rating covers two bushes in line.', z.optional(z.literal([1, 2]))),
    selfAligning: described('Its load plates pivot to follow a bent shaft.', z.optional(z.boolean())),
    carriesMoment: described(
      'One such bush is rigid enough to carry a moment, by our estimate for its bore.',
      z.optional(z.boolean()),
    ),
    openLoadRatio: described(
      'The share of its ratings that an open type keeps when pulled toward its opening, in place of our estimate.',
      z.optional(z.number().check(z.gte(0.001), z.lte(1))),
    ),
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
    notes: described('Remarks for the card.', z.optional(z.array(text()))),
    sizes: described('A row for each size.', z.array(sizeSchema()).check(z.minLength(1))),
  }),
);

export type Series = z.output<ReturnType<typeof seriesSchema>>;
export type Size = z.output<ReturnType<typeof sizeSchema>>;

/** The one door for catalogue data, bundled or the user's. */
export function readSeries(data: unknown): { value?: Series; problems: Problem[] } {
  const { value, problems } = validate(seriesSchema(), data);
  if (!value) return { problems };
  value.sizes.forEach((row, index) => {
    const field = `sizes.${index}`;
    if (value.sizes.findIndex((other) => other.size === row.size) < index) {
      problems.push({ field, message: t('Size {0} is listed twice.', row.size) });
    }
    if ([row.dynamicLoadN, row.staticLoadN].some((rating) => !rating !== !value.ratingBasis)) {
      problems.push({ field, message: t('dynamicLoadN, staticLoadN and the series’ ratingBasis go together.') });
    }
  });
  return problems.length > 0 ? { problems } : { value, problems };
}
