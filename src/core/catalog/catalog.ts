import { once } from '../once';
import { keyOf, partWith, plainPart, prefixesOf, sizeText, spellingOf } from './numbering';
import type { Series, Size } from './schema';

type OfTheWholeSeries = 'sizes' | 'variants' | 'version' | '$schema' | 'numbering' | 'options' | 'largestSizeWith';

/** One part number: its row of the table, with all that holds for its series and its options. */
export interface Part extends Size, Omit<Series, OfTheWholeSeries> {
  partNumber: string;
  suffix: string;
  sealed: boolean;
  /** The diameter of its shaft, or the nominal size of its rail. */
  boreMm: number;
  /** The greatest clearance of a block or a nut, where its maker gives one. */
  clearanceUm?: number;
  /** A bush whose clearance can be adjusted away. */
  adjustable?: boolean;
  /** Where its series has a numbering: SM, S, 12, G, W and UU. */
  pieces?: string[];
  /** Where its numbering has an option named `spelling`: all the numbers of this one part, such as SC8UU and SCS8UU. */
  spellings?: string[];
  /** Where the number is that of a set, as HGW25CA2R1600 is: `count` blocks or nuts of the number `of`, on one rail or shaft. */
  set?: { count: number; lengthMm: number; of: string };
}

/** The series whose numbers begin alike, such as SR, SR-UU, SR-B and SR-BUU. */
export interface PrefixGroup {
  prefix: string;
  series: Series[];
}

/** Makes its parts only when they are asked for, as a check names few of them. */
export class Catalog {
  /** Longest prefix first, so that SREK is tried before SRE and SR. */
  readonly groups: readonly PrefixGroup[];
  private readonly usualParts = once(() => this.series.flatMap(partsOf));

  constructor(readonly series: readonly Series[]) {
    const byPrefix = new Map<string, Series[]>();
    for (const each of series)
      for (const prefix of prefixesOf(each)) byPrefix.set(prefix, [...(byPrefix.get(prefix) ?? []), each]);
    this.groups = [...byPrefix]
      .map(([prefix, members]) => ({ prefix, series: members }))
      .sort((a, b) => longestFirst(a.prefix, b.prefix));
  }

  /** The usual numbers of every size. `find` knows the other combinations of options too. */
  get parts(): readonly Part[] {
    return this.usualParts();
  }

  /** The groups whose prefix a key begins with. */
  groupsFor(key: string): PrefixGroup[] {
    return this.groups.filter(({ prefix }) => key.startsWith(prefix.replaceAll('-', '')));
  }

  /** Finds a part, whatever its case, spaces and hyphens. */
  find(partNumber: string): Part | undefined {
    for (const group of this.groupsFor(keyOf(partNumber)))
      for (const series of group.series) {
        const part = partIn(series, partNumber);
        if (part) return part;
      }
    return undefined;
  }

  /** Every size of a part's series, with its options. */
  sizesOf({ series: name, prefix, suffix }: Part): Part[] {
    return this.series
      .filter(({ series }) => series === name)
      .flatMap((series) => series.sizes.flatMap((row) => partIn(series, numberFor(prefix, row, suffix)) ?? []));
  }
}

const numberFor = (prefix: string, row: Size, suffix: string): string => `${prefix}${sizeText(row)}${suffix}`;

/** Each part is made once, so that two parts can be compared with `===`. */
const made = new WeakMap<Series, Map<string, Part>>();

export function partIn(series: Series, partNumber: string): Part | undefined {
  const known = made.get(series) ?? new Map(listedParts(series).map((part) => [keyOf(part.partNumber), part]));
  made.set(series, known);
  // In a numbering, a hyphen may part two figures.
  const found = known.get(series.numbering ? partNumber : keyOf(partNumber));
  if (found) return found;
  const spelling = spellingOf(series, partNumber);
  const row = series.sizes.find(
    ({ size, sizeSuffix }) => size === spelling?.size && sizeSuffix === spelling.sizeSuffix,
  );
  const part = spelling && row && partWith(series, row, spelling.choices);
  if (!part) return undefined;
  // SM08 is SM8.
  return known.get(part.partNumber) ?? known.set(part.partNumber, part).get(part.partNumber);
}

/** Without a numbering, a series has just its variants. */
function listedParts(series: Series): Part[] {
  return (series.numbering ? [] : series.sizes).flatMap((row) =>
    series.variants.map(({ prefix = series.prefix, suffix, sealed }) => plainPart(series, row, prefix, suffix, sealed)),
  );
}

/** Each variant of each size, where it is made. */
export function partsOf(series: Series): Part[] {
  return series.sizes.flatMap((row) =>
    series.variants.flatMap(
      ({ prefix = series.prefix, suffix }) => partIn(series, numberFor(prefix, row, suffix)) ?? [],
    ),
  );
}

/** The pieces of a part's suffix, in order: `GUU-OH` gives G, UU and OH. */
export function suffixCodes({ suffix, codes }: Part): string[] {
  if (!suffix) return [];
  return splitCodes(keyOf(suffix), Object.keys(codes).sort(longestFirst)) ?? suffix.split('-').filter(Boolean);
}

/** Splits text into known codes, or gives nothing if a rest remains. */
export function splitCodes(text: string, codes: readonly string[]): string[] | undefined {
  const found: string[] = [];
  for (let at = 0; at < text.length;) {
    const code = codes.find((candidate) => text.startsWith(candidate, at));
    if (!code) return undefined;
    found.push(code);
    at += code.length;
  }
  return found;
}

/** The numbers of one bush, block or nut of this part. */
export const numbersOf = ({ partNumber, spellings, set }: Part): string[] => spellings ?? [set?.of ?? partNumber];

/** What runs on a plain shaft is a bush, whatever holds it. */
export function kindOf({ form }: { form: string }): 'bush' | 'rail' | 'spline' {
  return form === 'rail' || form === 'spline' ? form : 'bush';
}

/** A bush in a housing of its own. */
export function isBlock({ form }: Part): boolean {
  return form === 'block' || form === 'pillow';
}

/** A dimension in mm, if the table gives it as a number. */
export function dimensionMm(part: Part, symbol: string): number | undefined {
  const value = part.dimensions[symbol];
  return typeof value === 'number' ? value : undefined;
}

/** The least room that a part takes across the shafts. A square flange may be turned to its flats. */
export function widthMm(part: Part): number | undefined {
  const symbols =
    isBlock(part) || part.form === 'rail'
      ? ['W']
      : ['K', 'Df', 'D'].slice(['flange', 'spline'].includes(part.form) ? 0 : 2);
  return symbols.map((symbol) => dimensionMm(part, symbol)).find(Boolean);
}

export function longestFirst(a: string, b: string): number {
  return b.length - a.length;
}
