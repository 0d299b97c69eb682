import { remembered } from '../once';
import type { Part } from './catalog';
import type { Choice, Series, Size } from './schema';

// A series with a `numbering` lists each rated size once, and its options are parsed: SMS12GWUU is the row of size 12
// with the choices S, G and UU.

/** A part number in capitals, without its spaces and hyphens. */
export function keyOf(text: string): string {
  return text.toUpperCase().replace(/[\s-]/g, '');
}

/** As `keyOf`, but a dot keeps two figures apart: SSP20-2-436 gives SSP20.2.436. */
const tidied = (text: string): string => keyOf(text.replace(/(?<=\d)[\s-]+(?=\d)/g, '.'));

/** How a size stands in a part number: 20, 8S or 0824. */
export const sizeText = ({ size, sizeCode, sizeSuffix = '' }: Pick<Size, 'size' | 'sizeCode' | 'sizeSuffix'>): string =>
  `${sizeCode ?? size}${sizeSuffix}`;

/** A choice as a number has it. In a set, its code has the figures filled in. */
interface WrittenChoice extends Choice {
  count?: number;
  lengthMm?: number;
}

/** A number that follows a series' numbering. Its size may be one that the series lacks. */
export interface Spelling extends Pick<Size, 'size' | 'sizeCode' | 'sizeSuffix'> {
  /** One for each piece of the numbering. A fixed piece is its own only choice. */
  choices: WrittenChoice[];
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

const PLACEHOLDER = /\{(\w+)\}/g;
const PLACEHOLDERS: Record<string, string> = {
  count: String.raw`(?<!\d)[1-9]\d?`,
  length: String.raw`(?<!\d)[1-9]\d{1,4}`,
  extras: '[A-Z0-9/+]{1,16}',
};

/** A code as a regular expression for a tidied number. `group` opens the group of a placeholder. */
function codePattern(code: string, group: (name: string) => string = () => '?:'): string {
  const literal = (text: string): string => [...keyOf(text)].map((char) => `[${char}]\\.?`).join('');
  return code
    .split(PLACEHOLDER)
    .map((text, index) => (index % 2 ? `(${group(text)}${PLACEHOLDERS[text]})\\.?` : literal(text)))
    .join('');
}

/** It has a group for each piece. */
function patternOf(series: Series): RegExp {
  const sizes = series.sizes.map(({ sizeCode = '\\d{1,3}', sizeSuffix = '' }) => `${sizeCode}${sizeSuffix}`);
  const alternatives = (piece: string): string[] =>
    piece === 'size' ? [...new Set(sizes)] : choicesOf(series, piece).map(({ code }) => codePattern(code));
  const groups = (series.numbering ?? []).map((piece) => `(${alternatives(piece).join('|')})`);
  return new RegExp(`^${groups.join('(?:(?<=\\d)\\.)?')}$`);
}

export function spellingOf(series: Series, partNumber: string): Spelling | undefined {
  const { numbering } = series;
  const pattern = numbering && remembered(series, 'pattern', () => patternOf(series));
  const pieces = pattern?.exec(tidied(partNumber))?.slice(1);
  if (!numbering || !pieces) return undefined;
  const size = pieces[numbering.indexOf('size')] ?? '';
  const choices = numbering.map((piece, index) => choiceIn(choicesOf(series, piece), pieces[index] ?? ''));
  const coded = series.sizes.find((row) => row.sizeCode && sizeText(row) === size);
  const sizeSuffix = size.replace(/^\d+/, '') || undefined;
  return { size: coded?.size ?? parseInt(size), sizeCode: coded?.sizeCode, sizeSuffix, choices };
}

/** The choice that a piece of a number spells. */
function choiceIn(choices: readonly Choice[], piece: string): WrittenChoice {
  const key = piece.replaceAll('.', '');
  const plain = choices.find(({ code }) => code === key) ?? choices.find(({ code }) => keyOf(code) === key);
  if (plain) return plain;
  for (const choice of choices.filter(({ code }) => code.includes('{'))) {
    const filled = new RegExp(`^${codePattern(choice.code, (name) => `?<${name}>`)}$`).exec(piece)?.groups;
    if (!filled) continue;
    const code = choice.code.replace(PLACEHOLDER, (_, name: string) => filled[name] ?? '');
    return { ...choice, code, count: Number(filled.count) || undefined, lengthMm: Number(filled.length) || undefined };
  }
  return { code: '' };
}

/** The pieces of a number as they are written, with an empty one for each option that is not taken. */
export function piecesOf({ numbering = [] }: Series, spelling: Spelling): string[] {
  return spelling.choices.map(({ code }, index) => (numbering[index] === 'size' ? sizeText(spelling) : code));
}

/** The part with these options in the size of `row`, unless one of them is not made so large. */
export function partWith(series: Series, row: Size, choices: WrittenChoice[]): Part | undefined {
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
  const count = choices.find((choice) => choice.count)?.count;
  const lengthMm = choices.find((choice) => choice.lengthMm)?.lengthMm;
  if (count ?? lengthMm) {
    // A set has a length that holds its block or nut. So SSP20-2 and MGN12H-12, as CAD numbers its copies, are none.
    if (!lengthMm || lengthMm < Number(row.dimensions.L)) return undefined;
    const single = pieces.filter((_, index) => !choices[index]?.count && !choices[index]?.lengthMm);
    part.set = { count: count ?? 1, lengthMm, of: single.join('') };
  }
  return choices.reduce(withChoice, part);
}

export function plainPart(series: Series, row: Size, prefix: string, suffix: string, sealed = false): Part {
  const { sizes, variants, version, $schema, numbering, options, largestSizeWith, ...shared } = series;
  const partNumber = `${prefix}${sizeText(row)}${suffix}`;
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

const RATINGS = [
  'dynamicLoadN',
  'staticLoadN',
  'dynamicTorqueNm',
  'staticTorqueNm',
  'staticMomentNm',
  'pairStaticMomentNm',
] as const;

function lowerRatings(part: Part, factor: number): void {
  // Twelve digits make 0.7 × 8,900 read 6,230 in JSON, and not 6,229.999….
  const lower = (rating: number): number => Number((rating * factor).toPrecision(12));
  for (const name of RATINGS) if (part[name]) part[name] = lower(part[name]);
  if (!part.staticMomentsNm) return;
  const { roll, pitch, yaw } = part.staticMomentsNm;
  part.staticMomentsNm = { roll: lower(roll), pitch: lower(pitch), yaw: lower(yaw) };
}
