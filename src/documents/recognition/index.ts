import type { Catalog } from '../../core/catalog/catalog';
import { toHalfWidth } from '../../core/catalog/part-number';
import { Annotations } from '../annotations';
import { readerFor } from '../formats';
import type { Columns } from '../tables/columns';
import type { Row } from '../tables/row';
import { Lines, touchesAny, touching, type Span } from '../span';
import { findCandidates, type Candidate } from './candidates';
import { mentionsInLine } from './in-lines';
import { mentionsInRow, type Placed } from './in-rows';
import type { Context, Mention } from './mention';

const BOM_NAME =
  /(?:(?:^|[^a-z])(?:boms?|parts?[ _-]?list|parts)(?![a-z])|bill[ _-]?of[ _-]?materials|st(?:ü|ue)ckliste|nomenclature|部品表|物料清单)[^/\\]*$/i;

/** Every part number in a text, each with the duty written for it: those of the format's rows first, then the rest. */
export function findMentions(
  name: string,
  lines: Lines,
  { catalog, columns }: { catalog: Catalog; columns: Columns },
  onMention: (mention: Mention) => void,
): { strays: Span[] } {
  const { text } = lines;
  const halfWidth = toHalfWidth(text);
  const candidates = findCandidates(halfWidth, catalog);
  if (candidates.length === 0) return { strays: [] };
  const narrow = halfWidth === text ? lines : new Lines(halfWidth);
  const annotations = new Annotations(narrow, candidates);
  const context: Context = { lines: narrow, original: text, candidates, annotations, namedAsBom: BOM_NAME.test(name) };
  let hasParts = false;
  const found = (mention: Mention): void => {
    hasParts = true;
    if (mention.written) annotations.take(mention.written.annotations);
    onMention(mention);
  };

  for (const row of readerFor(name)?.({ text, lines, columns, wanted: candidates }) ?? []) {
    const placed = claimCandidates(row, candidates);
    if (placed.length > 0) mentionsInRow(row, placed, context).forEach(found);
  }
  const unclaimed = candidates.filter(({ claimed }) => !claimed);
  for (const group of byLine(unclaimed, lines)) mentionsInLine(group, context).forEach(found);
  return { strays: hasParts ? [...annotations.strays()] : [] };
}

function claimCandidates(row: Row, all: readonly Candidate[]): Placed[] {
  // Records nest, so listing the candidates of each would not be linear.
  const candidates = row.header ? touching(all, row) : all;
  const placed: Placed[] = [];
  for (const cell of row.cells) {
    if (cell.borrowed || cell.end - cell.start < 2 || !touchesAny(candidates, cell)) continue;
    for (const candidate of touching(candidates, cell)) {
      if (candidate.claimed || candidate.start < cell.start || candidate.end > cell.end) continue;
      candidate.claimed = true;
      placed.push({ candidate, cell });
    }
  }
  return placed;
}

function byLine(candidates: readonly Candidate[], lines: Lines): Candidate[][] {
  const groups: Candidate[][] = [];
  let lineEnd = -1;
  for (const candidate of candidates) {
    if (candidate.start > lineEnd) {
      lineEnd = lines.spanAt(candidate.start).end;
      groups.push([]);
    }
    groups.at(-1)?.push(candidate);
  }
  return groups;
}
