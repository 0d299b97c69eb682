import { oneOf, t } from '../l10n';
import { longestFirst, partsOf, splitCodes, suffixCodes, type Catalog, type Part, type PrefixGroup } from './catalog';
import { keyOf, piecesOf, spellingOf } from './numbering';
import type { Series } from './schema';
import { parseUnrated, unbundledMessage, type Unbundled } from './unrated';

/**
 * How surely a number is the maker's from its looks alone. `SR21UU` is distinctive;
 * `KH1630` is likely, as it is a bearing in a BOM and a flight elsewhere; `SR21` is bare, as it is also a register;
 * `SR20W` is foreign, as no SR takes a W.
 */
type Shape = 'distinctive' | 'likely' | 'bare' | 'foreign';

interface Parsed {
  /** The canonical spelling. */
  partNumber: string;
  maker: string;
  shape: Shape;
}

export interface Listed extends Parsed {
  status: 'listed';
  part: Part;
}

export interface Unlisted extends Parsed {
  status: 'unknown-size' | 'unknown-option';
  size: number | string;
  /** Within the range of sizes that share its prefix, or the next usual size past it. */
  plausible: boolean;
  nearest: [Part, ...Part[]];
}

export type PartNumber = Listed | Unlisted | Unbundled;

/** Replaces full-width letters, and the dashes and spaces of word processors, keeping every offset. */
export function toHalfWidth(text: string): string {
  // With the no-break space kept apart, the pattern has nothing that ASCII text could match, and V8 skips the pass.
  return text.replaceAll('\u00a0', ' ').replace(/[！-～\u3000‐‑–−ー]/g, (char, offset: number) => {
    if (char >= '！') return String.fromCharCode(char.charCodeAt(0) - 0xfee0);
    // A Japanese keyboard gives the long vowel mark for a hyphen.
    if (char === 'ー') return /[0-9A-Z０-９Ａ-Ｚ]/.test(text.charAt(offset - 1)) ? '-' : char;
    return char === '\u3000' ? ' ' : '-';
  });
}

/** Reads a part number as people type it: `SR 20 UU`, `tk20opuu`, `ＳＲＥ２０`. */
export function parsePartNumber(typed: string, catalog: Catalog): PartNumber | undefined {
  const text = toHalfWidth(typed).trim().toUpperCase();
  const key = keyOf(text);
  const exact = catalog.find(text);
  if (exact) return listed(exact, catalog);

  // The letter O typed for a zero.
  const meant = /\dO/.test(key) ? catalog.find(key.replace(/(?<=\d)O/, '0')) : undefined;
  if (meant && !meant.commonNumber && !meant.needsContext)
    return {
      ...listed(meant, catalog),
      status: 'unknown-size',
      partNumber: key,
      size: /\d+O/.exec(key)?.[0] ?? '',
      plausible: true,
      nearest: [meant],
    };

  const unrated = parseUnrated(text);
  for (const group of catalog.groupsFor(key)) {
    const rest = text.replace(new RegExp(prefixPattern(group.prefix)), '');
    const [, size, suffix = ''] = /^[ -]*(\d{1,3})(?!\d)([A-Z0-9 -]*)$/.exec(rest) ?? [];
    if (!size) continue;
    const between = group.series.map((series) => sizeBetween(series, text, catalog)).find(Boolean);
    if (between) return between;
    // SMA20GUU shares its prefix with the bundled SMA20R, and is no slip for it.
    const isOtherFamily = unrated && (unrated.maker || unrated.shape !== 'foreign');
    return isOtherFamily ? unrated : parseInGroup(group, Number(size), suffix, catalog);
  }
  return unrated;
}

/** In a series with a numbering, only a size between two listed ones is wrong. Its maker may have any other. */
function sizeBetween(series: Series, text: string, catalog: Catalog): Unlisted | undefined {
  const spelling = series.commonNumber ? undefined : spellingOf(series, text);
  if (!spelling || spelling.sizeSuffix) return undefined;
  const { size } = spelling;
  const sizes = series.sizes.map((row) => row.size);
  const neighbours = [
    Math.max(...sizes.filter((each) => each < size)),
    Math.min(...sizes.filter((each) => each > size)),
  ];
  if (sizes.includes(size) || !neighbours.every(Number.isFinite)) return undefined;
  const numberOf = (other: number): string => piecesOf(series, { ...spelling, size: other }).join('');
  const [nearest, ...others] = neighbours
    .sort((a, b) => Math.abs(a - size) - Math.abs(b - size))
    .flatMap((other) => catalog.find(numberOf(other)) ?? []);
  return (
    nearest && {
      status: 'unknown-size',
      partNumber: numberOf(size),
      maker: series.maker,
      shape: nearest.sealed ? 'distinctive' : 'bare',
      size,
      plausible: true,
      nearest: [nearest, ...others],
    }
  );
}

/** A prefix as a regular expression. The schema allows it nothing that needs escaping. */
export function prefixPattern(prefix: string): string {
  return prefix.replace(/-$/, '').replaceAll('-', '[ -]?');
}

function listed(part: Part, catalog: Catalog): Listed {
  const shape = part.sizeCode
    ? 'likely'
    : shapeOf(part.prefix, `${part.sizeSuffix ?? ''}${part.suffix}`, true, catalog);
  return { status: 'listed', partNumber: part.partNumber, maker: part.maker, shape, part };
}

/** Among the series that list all their numbers, the nearest to one that is not listed as it was typed. */
function parseInGroup(
  { prefix, series }: PrefixGroup,
  size: number,
  typed: string,
  catalog: Catalog,
): PartNumber | undefined {
  const parts = series.filter(({ numbering }) => !numbering).flatMap(partsOf);
  const group = { prefix, parts, codes: [...new Set(parts.flatMap(suffixCodes))].sort(longestFirst) };
  const suffix = keyOf(typed);
  // Seals, or a single U, are a likely slip on any bush. So is another series' option, unless it may be the next word.
  const borrowed = typed.includes(' ') ? [] : ['OP', 'OH', ...(group.prefix.length > 2 ? ['W'] : [])];
  const codes = splitCodes(suffix, [...group.codes, 'UU', ...borrowed, 'U']);
  const wanted = (codes ?? []).map((code) => (code === 'U' ? 'UU' : code));
  const distance = (part: Part): number => {
    const has = suffixCodes(part);
    return Math.max(has.length, wanted.length) - has.filter((code) => wanted.includes(code)).length;
  };
  const byOption = group.parts.toSorted((a, b) => distance(a) - distance(b));
  const [closest] = byOption;
  if (!closest) return undefined;

  const realSuffix = codes !== undefined && distance(closest) === 0 && !codes.includes('U');
  const sameSize = byOption.filter((part) => part.size === size);
  if (realSuffix && sameSize[0] && distance(sameSize[0]) === 0) return listed(sameSize[0], catalog);
  // LM358 is an amplifier, and another maker's LM7UU no mistake.
  if (closest.commonNumber) return undefined;

  const sameOption = byOption
    .filter((part) => part.suffix === closest.suffix && part.size !== size)
    .sort((a, b) => Math.abs(a.size - size) - Math.abs(b.size - size));
  const neighbours = [sameOption.find((part) => part.size < size), sameOption.find((part) => part.size > size)];
  const alternatives =
    sameSize.length > 0
      ? [...sameSize.slice(0, 2), ...sameOption.slice(0, realSuffix ? 1 : 0)]
      : sameOption.filter((part) => neighbours.includes(part));
  const sizes = group.parts.map((part) => part.size);
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const plausible = (size >= least && size <= most) || isJustPast(size, least, most, group.prefix + suffix);
  return {
    status: sameSize.length > 0 ? 'unknown-option' : 'unknown-size',
    partNumber: `${group.prefix}${size}${realSuffix ? closest.suffix : suffix}`,
    maker: closest.maker,
    shape: codes ? shapeOf(group.prefix, suffix, realSuffix && plausible, catalog) : 'foreign',
    size,
    plausible,
    nearest: [alternatives[0] ?? closest, ...alternatives.slice(1)],
  };
}

/** The diameters in which linear shafts are made, in mm. SR120 would be the next, but it is a diode. */
const USUAL_SIZES = [3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 30, 40, 50, 60, 80, 100];

/** One size past the end of a table is the likeliest mistake. Below it, two letters name too much else: SR5 is a ball bearing. */
function isJustPast(size: number, least: number, most: number, letters: string): boolean {
  const next = USUAL_SIZES.find((usual) => usual > most) ?? 0;
  if (size > most) return size <= next && size % 5 === 0;
  return letters.length > 2 && size === USUAL_SIZES.findLast((usual) => usual < least);
}

/** Four letters around a size are no coincidence; nor is a suffix that a series cannot do without (`AK20R`). */
function shapeOf(prefix: string, suffix: string, realistic: boolean, catalog: Catalog): Shape {
  const letters = keyOf(prefix + suffix).length;
  const members = catalog.groups.find((group) => group.prefix === prefix)?.series ?? [];
  const needsSuffix = members.every(({ numbering, variants }) => !numbering && variants.every((each) => each.suffix));
  return (letters >= 4 && suffix !== 'U') || (realistic && needsSuffix) ? 'distinctive' : 'bare';
}

export function unlistedMessage({ status, partNumber, size, nearest }: Unlisted): string {
  const alternatives = oneOf(nearest.map((part) => part.partNumber));
  return status === 'unknown-size'
    ? t(
        '{0} is not in the catalogue: {1} has no size {2}. Nearest: {3}.',
        partNumber,
        nearest[0].series,
        size,
        alternatives,
      )
    : t(
        '{0} is not in the catalogue: size {1} is not listed with this suffix. Nearest: {2}.',
        partNumber,
        size,
        alternatives,
      );
}

/** The part that a user asked for by number, or why there is none. */
export function lookUp(
  typed: string,
  catalog: Catalog,
): { part: Part; error?: never } | { part?: never; error: string } {
  const parsed = parsePartNumber(typed, catalog);
  if (!parsed) return { error: t('“{0}” is not a part number in the catalogue.', typed) };
  if (parsed.status === 'listed') return { part: parsed.part };
  return { error: parsed.status === 'unbundled' ? unbundledMessage(parsed) : unlistedMessage(parsed) };
}
