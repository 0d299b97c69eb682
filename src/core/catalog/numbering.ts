import type { Part } from './catalog';
import type { Choice, Series, Size } from './schema';

// A series with a `numbering` lists each rated size once, and its options are parsed: SMS12GWUU is the row of size 12
// with the choices S, G and UU.

/** A part number in capitals, without its spaces and hyphens. */
export function keyOf(text: string): string {
  return text.toUpperCase().replace(/[\s-]/g, '');
}

/** A number that follows a series' numbering. Its size may be one that the series lacks. */
export interface Spelling {
  size: number;
  sizeSuffix?: string;
  /** One for each piece of the numbering. A fixed piece is its own only choice. */
  choices: Choice[];
}

const choicesOf = ({ options }: Series, piece: string): Choice[] => options?.[piece] ?? [{ code: piece }];

/** What may stand before the size: SM and SMS. */
export function prefixesOf(series: Series): string[] {
  const { numbering, prefix } = series;
  if (!numbering) return [...new Set(series.variants.map((variant) => variant.prefix ?? prefix))];
  return numbering
    .slice(0, numbering.indexOf('size'))
    .reduce((heads, piece) => choicesOf(series, piece).flatMap(({ code }) => heads.map((head) => head + code)), ['']);
}

const patterns = new WeakMap<Series, RegExp>();

/** It has a group for each piece. The schema allows a code nothing that needs escaping. */
function patternOf(series: Series): RegExp {
  const sizeSuffixes = new Set(series.sizes.map(({ sizeSuffix = '' }) => sizeSuffix));
  const groups = (series.numbering ?? []).map((piece) =>
    piece === 'size'
      ? `\\d{1,3}(?:${[...sizeSuffixes].join('|')})`
      : choicesOf(series, piece)
          .map(({ code }) => keyOf(code))
          .join('|'),
  );
  return new RegExp(`^(${groups.join(')(')})$`);
}

export function spellingOf(series: Series, key: string): Spelling | undefined {
  const { numbering } = series;
  if (!numbering) return undefined;
  const pattern = patterns.get(series) ?? patternOf(series);
  patterns.set(series, pattern);
  const pieces = pattern.exec(key)?.slice(1);
  if (!pieces) return undefined;
  const size = pieces[numbering.indexOf('size')] ?? '';
  const choices = numbering.map(
    (piece, index) => choicesOf(series, piece).find(({ code }) => keyOf(code) === pieces[index]) ?? { code: '' },
  );
  return { size: parseInt(size), sizeSuffix: size.replace(/^\d+/, '') || undefined, choices };
}

/** The pieces of a number as they are written, with an empty one for each option that is not taken. */
export function piecesOf({ numbering = [] }: Series, { size, sizeSuffix = '', choices }: Spelling): string[] {
  return choices.map(({ code }, index) => (numbering[index] === 'size' ? `${size}${sizeSuffix}` : code));
}

/** The part with these options in the size of `row`, unless one of them is not made so large. */
export function partWith(series: Series, row: Size, choices: Choice[]): Part | undefined {
  if (choices.some(({ code }) => row.size > (series.largestSizeWith?.[code] ?? Infinity))) return undefined;
  const pieces = piecesOf(series, { ...row, choices });
  const sizeAt = series.numbering?.indexOf('size') ?? 0;
  const part: Part = {
    ...plainPart(series, row, pieces.slice(0, sizeAt).join(''), pieces.slice(sizeAt + 1).join('')),
    pieces: pieces.filter(Boolean),
  };
  const spellingAt = series.numbering?.indexOf('spelling') ?? -1;
  if (spellingAt >= 0)
    part.spellings = choicesOf(series, 'spelling').map(({ code }) => pieces.with(spellingAt, code).join(''));
  return choices.reduce(withChoice, part);
}

export function plainPart(series: Series, row: Size, prefix: string, suffix: string, sealed = false): Part {
  const { sizes, variants, version, $schema, numbering, options, largestSizeWith, ...shared } = series;
  const partNumber = `${prefix}${row.size}${row.sizeSuffix ?? ''}${suffix}`;
  return { ...shared, ...row, prefix, partNumber, boreMm: row.boreMm ?? row.size, suffix, sealed };
}

/** The lowest limit of temperature among a part's options is the part's. */
function withChoice(part: Part, choice: Choice): Part {
  const { sealed, adjustable, clearanceUm, ratingFactor, materials, maxTemperatureC, untoleranced } = choice;
  if (adjustable) part.adjustable = true;
  if (clearanceUm) part.clearanceUm = clearanceUm;
  if (ratingFactor) lowerRatings(part, ratingFactor);
  if (sealed) part.sealed = true;
  if (materials) part.materials = { ...part.materials, ...materials };
  if (untoleranced) part.tolerancesUm = undefined;
  if (maxTemperatureC) {
    const [lowestC, highestC = part.limits.maxTemperatureC ?? Infinity] = part.limits.temperatureC ?? [];
    const limitC = Math.min(highestC, maxTemperatureC);
    part.limits =
      lowestC === undefined
        ? { ...part.limits, maxTemperatureC: limitC }
        : { ...part.limits, temperatureC: [lowestC, limitC] };
  }
  return part;
}

const RATINGS = ['dynamicLoadN', 'staticLoadN', 'dynamicTorqueNm', 'staticTorqueNm', 'staticMomentNm'] as const;

function lowerRatings(part: Part, factor: number): void {
  // Twelve digits make 0.7 × 8,900 read 6,230 in JSON, and not 6,229.999….
  const lower = (rating: number): number => Number((rating * factor).toPrecision(12));
  for (const name of RATINGS) if (part[name]) part[name] = lower(part[name]);
  if (!part.staticMomentsNm) return;
  const { roll, pitch, yaw } = part.staticMomentsNm;
  part.staticMomentsNm = { roll: lower(roll), pitch: lower(pitch), yaw: lower(yaw) };
}
