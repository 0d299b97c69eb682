import { readQuantity } from '../duty/numbers';
import { LENGTH } from '../duty/units';
import { t } from '../l10n';
import type { Catalog, Part } from './catalog';
import { keyOf } from './numbering';

/** A size that stands as a word of its own: `12`, `bore 8`, `Ø12 mm`, `1/2 inch` or `1 1/4"`. */
const SIZE =
  /(?:^|\s)(?:(?:bore|size|内径|軸径)\s*|[øφ⌀])?((?:\d[ -])?\d+\/\d+|\d*\.?\d+)\s*(mm|inch(?:es)?|in|"|”)?(?=\s|$)/i;

/** A fraction is always of an inch. */
function boreMmOf(amount: string, unit = 'mm'): number {
  const isInch = amount.includes('/') || unit.toLowerCase() !== 'mm';
  const read = readQuantity(amount, Object.values(LENGTH), { unit: isInch ? 'in' : 'mm' });
  return read.error === undefined ? read.value : NaN;
}

/**
 * The rated parts that match what was typed. A whole number comes first, with any options, and then the numbers that begin
 * so. Last come the parts that have every word: "flange 12" finds the flanged bushes for a 12 mm shaft.
 */
export function searchParts(catalog: Catalog, query: string): Part[] {
  const key = keyOf(query);
  const typed = query.normalize('NFKC');
  const [, amount, unit] = SIZE.exec(typed) ?? [];
  const boreMm = amount ? boreMmOf(amount, unit) : undefined;
  const words = typed.replace(SIZE, ' ').toUpperCase().split(/\s+/).filter(Boolean);
  const matches = (part: Part): boolean =>
    (boreMm === undefined || Math.abs(part.boreMm - boreMm) < 0.01) &&
    words.every((word) => `${part.partNumber} ${part.maker} ${t(part.title)}`.toUpperCase().includes(word));
  const found = new Set([
    ...[catalog.find(query) ?? []].flat(),
    ...catalog.parts.filter(({ partNumber }) => keyOf(partNumber).startsWith(key)),
    ...catalog.parts.filter(matches),
  ]);
  return [...found].filter(({ dynamicLoadN }) => dynamicLoadN);
}
