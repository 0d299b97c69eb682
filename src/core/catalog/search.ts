import { t } from '../l10n';
import type { Catalog, Part } from './catalog';
import { keyOf } from './numbering';

/**
 * The rated parts that match what was typed. A whole number comes first, with any options, and then the numbers that begin
 * so. Last come the parts that have every word: "flange 12" finds the flanged bushes for a 12 mm shaft.
 */
export function searchParts(catalog: Catalog, query: string): Part[] {
  const key = keyOf(query);
  const words = query.toUpperCase().split(/\s+/).filter(Boolean);
  const hasWord = (part: Part, word: string): boolean =>
    Number(word)
      ? part.boreMm === Number(word)
      : `${part.partNumber} ${part.maker} ${t(part.title)}`.toUpperCase().includes(word);
  const found = new Set([
    ...[catalog.find(query) ?? []].flat(),
    ...catalog.parts.filter(({ partNumber }) => keyOf(partNumber).startsWith(key)),
    ...catalog.parts.filter((part) => words.every((word) => hasWord(part, word))),
  ]);
  return [...found].filter(({ dynamicLoadN }) => dynamicLoadN);
}
