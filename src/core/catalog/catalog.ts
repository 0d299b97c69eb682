import type { Series, Size } from './schema';

/** One part number: its row of the table, with all that holds for its series. */
export interface Part extends Size, Omit<Series, 'sizes' | 'variants' | 'version' | '$schema'> {
  partNumber: string;
  suffix: string;
  sealed: boolean;
  boreMm: number;
}

/** The parts whose numbers begin alike, such as SR, SR-UU, SR-B and SR-BUU. */
export interface PrefixGroup {
  prefix: string;
  parts: Part[];
  /** The pieces that suffixes are made of, longest first. */
  codes: string[];
}

export class Catalog {
  readonly parts: readonly Part[];
  /** Longest prefix first, so that SREK is tried before SRE and SR. */
  readonly groups: readonly PrefixGroup[];
  private readonly byKey: ReadonlyMap<string, Part>;

  constructor(readonly series: readonly Series[]) {
    this.parts = series.flatMap(partsOf);
    this.byKey = new Map(this.parts.map((part) => [keyOf(part.partNumber), part]));
    this.groups = [...new Set(series.map(({ prefix }) => prefix))].sort(longestFirst).map((prefix) => {
      const parts = this.parts.filter((part) => part.prefix === prefix);
      return { prefix, parts, codes: [...new Set(parts.flatMap(suffixCodes))].sort(longestFirst) };
    });
  }

  /** The rated parts that may be proposed. One with a number that many makers use is proposed only to those who ask. */
  offered(isAskedFor: (part: Part) => boolean = () => false): Part[] {
    return this.parts.filter((part) => part.dynamicLoadN && (!part.commonNumber || isAskedFor(part)));
  }

  /** Finds a listed part, whatever its case, spaces and hyphens. */
  find(partNumber: string): Part | undefined {
    return this.byKey.get(keyOf(partNumber));
  }
}

export function partsOf({ sizes, variants, version: _version, $schema: _schema, ...series }: Series): Part[] {
  return sizes.flatMap((row) =>
    variants.map(({ suffix, sealed = false }) => ({
      ...series,
      ...row,
      partNumber: `${series.prefix}${row.size}${suffix}`,
      boreMm: row.boreMm ?? row.size,
      suffix,
      sealed,
    })),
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

export function keyOf(text: string): string {
  return text.toUpperCase().replace(/[\s-]/g, '');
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
  const symbols = isBlock(part) ? ['W'] : ['K', 'Df', 'D'].slice(part.form === 'flange' ? 0 : 2);
  return symbols.map((symbol) => dimensionMm(part, symbol)).find(Boolean);
}

function longestFirst(a: string, b: string): number {
  return b.length - a.length;
}
