import type { Catalog } from '../../core/catalog/catalog';
import { toHalfWidth } from '../../core/catalog/part-number';
import { readerFor } from '../readers';
import type { Columns } from '../readers/columns';
import { Lines, touching } from '../span';
import { findCandidates, type Candidate } from './candidates';
import { mentionsInLine } from './in-lines';
import { mentionsInRow, type Placed } from './in-rows';
import type { Context, Mention } from './mention';

const BOM_NAME =
  /(?:(?:^|[^a-z])(?:boms?|parts?[ _-]?list|parts)(?![a-z])|bill[ _-]?of[ _-]?materials|st(?:ü|ue)ckliste|nomenclature|部品表|物料清单)[^/\\]*$/i;

/** Every part number in a text, in order, each with the duty written for it. */
export function findMentions(name: string, lines: Lines, catalog: Catalog, columns: Columns): Mention[] {
  const { text } = lines;
  const halfWidth = toHalfWidth(text);
  const candidates = findCandidates(halfWidth, catalog);
  if (candidates.length === 0) return [];
  const context: Context = {
    lines: halfWidth === text ? lines : new Lines(halfWidth),
    original: text,
    candidates,
    mayAnnotate: /nb ?:/i.test(halfWidth),
    namedAsBom: BOM_NAME.test(name),
  };

  const mentions: Mention[] = [];
  const claimed = new Set<Candidate>();
  for (const row of readerFor(name)?.({ text, lines, columns, wanted: candidates }) ?? []) {
    const placed: Placed[] = [];
    for (const cell of row.cells) {
      if (cell.borrowed || cell.text.length < 2) continue;
      for (const candidate of touching(candidates, cell.start, cell.end)) {
        if (claimed.has(candidate) || candidate.start < cell.start || candidate.end > cell.end) continue;
        claimed.add(candidate);
        placed.push({ candidate, cell });
      }
    }
    if (placed.length > 0) for (const mention of mentionsInRow(row, placed, context)) mentions.push(mention);
  }
  for (const group of byLine(
    candidates.filter((candidate) => !claimed.has(candidate)),
    lines,
  )) {
    for (const mention of mentionsInLine(group, context)) mentions.push(mention);
  }
  return mentions.sort((a, b) => a.start - b.start);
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
