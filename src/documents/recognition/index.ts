import type { Catalog } from '../../core/catalog/catalog';
import { toHalfWidth } from '../../core/catalog/part-number';
import { Annotations } from '../annotations';
import { isNamedAsBom, type Format } from '../formats';
import { firstReaching, Lines, type Span } from '../span';
import { Tables } from '../tables';
import type { Columns } from '../headers/columns';
import type { Cell, Row } from '../tables/cells/row';
import { findCandidates, withSplitWords, type Candidate } from './candidates';
import { mentionsInLine } from './in-lines';
import { mentionsInRow, type Placed } from './in-rows';
import type { Context, Mention } from './mention';
import { withRepeatsMarked } from './repeats';
import { type Condition, conditionsOf, withConditions } from './conditions';

/** One document, as far as it must be read to find its parts. */
export class Recognition {
  /** A STEP file names each product again in the entities that belong to it. */
  private readonly products = new Map<string, Mention>();
  private readonly conditions: Condition[];
  private hasParts = false;

  private constructor(private readonly context: Context) {
    this.conditions = context.tables.conditions().flatMap((block) => conditionsOf(block, context.lines.text));
  }

  /** Nothing for a text with no candidate, which costs one pass. */
  static of(
    name: string,
    original: Lines,
    format: Format,
    { catalog, columns }: { catalog: Catalog; columns: Columns },
    passOver: Context['passOver'],
  ): Recognition | undefined {
    const { unwrap, unescape = (text: string) => text, splitWords } = format;
    let [shown, narrow] = [original, linesOf(toHalfWidth(unescape(original.text)), original)];
    let candidates = findCandidates(narrow.text, catalog);
    if (unwrap && candidates.length > 0) {
      shown = new Lines(unwrap(original.text));
      narrow = linesOf(toHalfWidth(shown.text), shown);
      candidates = findCandidates(narrow.text, catalog);
    }
    if (splitWords) candidates = withSplitWords(candidates, splitWords(shown.text), catalog);
    if (candidates.length === 0) return undefined;
    const [annotations, tables] = [new Annotations(narrow, candidates), new Tables(format, shown, candidates, columns)];
    const namedAsBom = isNamedAsBom(name);
    return new Recognition({
      lines: narrow,
      original: original.text,
      candidates,
      annotations,
      tables,
      namedAsBom,
      passOver,
    });
  }

  /** The lines in which directives are read. */
  get lines(): Lines {
    return this.context.lines;
  }

  /** The mentions of each row that has a candidate, and then those of each other such line. */
  *groups(): Iterable<Mention[]> {
    const { context } = this;
    const { candidates, tables, lines } = context;
    const claimed = new Set<Candidate>();
    for (const row of tables.rows()) {
      const placed = claimCandidates(row, candidates, claimed);
      if (placed.length > 0) yield this.completed(mentionsInRow(row, placed, context));
    }
    const unclaimed = claimed.size < candidates.length ? candidates.filter((each) => !claimed.has(each)) : [];
    for (const group of byLine(unclaimed, lines)) yield this.completed(mentionsInLine(group, context));
  }

  /** Adds what only the rest of the file can tell: its conditions, and whether a part has been named already. */
  private completed(found: Mention[]): Mention[] {
    const { annotations, original } = this.context;
    return withRepeatsMarked(found).map((mention) => {
      const { written, row, repeats, number } = mention;
      this.hasParts = true;
      if (written) annotations.take(written.annotations);
      if (repeats) return mention;
      const product = row ? undefined : this.products.get(number.partNumber);
      if (product) return { ...mention, repeats: product };
      if (row?.table.syntax === 'step') this.products.set(number.partNumber, mention);
      return written && this.conditions.length > 0
        ? { ...mention, written: withConditions(written, mention, this.conditions, original) }
        : mention;
    });
  }

  /** After the mentions: a duty's part that cannot be known. A file with no part of ours has none. */
  uncalculatedPart(): Cell | undefined {
    return this.hasParts ? this.context.tables.uncalculatedPart() : undefined;
  }

  /** After the mentions: the annotations that none of them has. A file with no part has none. */
  strays(): Iterable<Span> {
    return this.hasParts ? this.context.annotations.strays() : [];
  }
}

const linesOf = (text: string, same: Lines): Lines => (text === same.text ? same : new Lines(text));

/** The candidates in a row's cells that no earlier row has. They join `claimed`, and are not read again as part of a line. */
function claimCandidates(row: Row, candidates: readonly Candidate[], claimed: Set<Candidate>): Placed[] {
  const placed: Placed[] = [];
  for (const cell of row.cells) {
    if ((cell.borrowed && !cell.isShared) || cell.end - cell.start < 3) continue;
    for (let index = firstReaching(candidates, cell.start); index < candidates.length; index++) {
      const candidate = candidates[index];
      if (!candidate || candidate.end > cell.end) break;
      if (candidate.start < cell.start || (claimed.has(candidate) && !cell.isShared)) continue;
      claimed.add(candidate);
      placed.push({ candidate, cell });
    }
  }
  return placed;
}

function* byLine(candidates: readonly Candidate[], lines: Lines): Iterable<Candidate[]> {
  let group: Candidate[] = [];
  let lineEnd = -1;
  for (const candidate of candidates) {
    if (candidate.start > lineEnd) {
      if (group.length > 0) yield group;
      [group, lineEnd] = [[], lines.spanAt(candidate.start).end];
    }
    group.push(candidate);
  }
  if (group.length > 0) yield group;
}
