import type { Catalog } from '../../core/catalog/catalog';
import { toHalfWidth } from '../../core/catalog/part-number';
import { Annotations } from '../annotations';
import { Leftovers, type Apart } from '../apart';
import type { Format } from '../formats';
import { firstReaching, Lines, type Span } from '../span';
import { Tables } from '../tables';
import type { Columns } from '../tables/columns';
import type { Cell, Row } from '../tables/row';
import { findCandidates, withSplitWords, type Candidate } from './candidates';
import { mentionsInLine } from './in-lines';
import { mentionsInRow, type Placed } from './in-rows';
import type { Context, Mention } from './mention';
import { markRepeat, withRepeatsMarked } from './repeats';

const BOM_NAME =
  /(?:(?:^|[^a-z])(?:boms?|parts?[ _-]?list|parts)(?![a-z])|bill[ _-]?of[ _-]?materials|st(?:ü|ue)ckliste|nomenclature|部品表|物料清单)[^/\\]*$/i;

/** One document, as far as it must be read to find its parts. */
export class Recognition {
  /** A STEP file names each product again in the entities that belong to it. */
  private readonly products = new Map<string, Mention>();
  private readonly leftovers = new Leftovers();
  private hasParts = false;

  private constructor(private readonly context: Context) {}

  /** Nothing for a text with no candidate, which costs one pass. */
  static of(
    name: string,
    original: Lines,
    { reader, unwrap, splitWords }: Format,
    { catalog, columns }: { catalog: Catalog; columns: Columns },
    { passOver, conditions }: Pick<Context, 'passOver' | 'conditions'>,
  ): Recognition | undefined {
    let [shown, narrow] = [original, linesOf(toHalfWidth(original.text), original)];
    let candidates = findCandidates(narrow.text, catalog);
    if (unwrap && candidates.length > 0) {
      shown = new Lines(unwrap(original.text));
      narrow = linesOf(toHalfWidth(shown.text), shown);
      candidates = findCandidates(narrow.text, catalog);
    }
    if (splitWords) candidates = withSplitWords(candidates, splitWords(narrow.text), catalog);
    if (candidates.length === 0) return undefined;
    const [annotations, tables] = [new Annotations(narrow, candidates), new Tables(reader, shown, candidates, columns)];
    const namedAsBom = BOM_NAME.test(name);
    return new Recognition({
      lines: narrow,
      original: original.text,
      candidates,
      annotations,
      tables,
      conditions,
      namedAsBom,
      passOver,
    });
  }

  /** The lines in which directives are read. */
  get lines(): Lines {
    return this.context.lines;
  }

  /**
   * Gives `take` each row that has a candidate, and then each other such line, as a function that finds its mentions.
   * The row is given too if nothing outside its cells bears on them.
   */
  forEachGroup(take: (find: () => Mention[], row?: Row) => void): void {
    const { context } = this;
    const { candidates, annotations, tables, lines, conditions } = context;
    for (const row of tables.rows()) {
      const placed = claimCandidates(row, candidates);
      const standsAlone = !annotations.mayExist && !tables.isBroken && conditions.length === 0;
      if (placed.length > 0)
        take(() => this.settled(mentionsInRow(row, placed, context)), standsAlone ? row : undefined);
    }
    for (const group of unclaimedByLine(candidates, lines)) take(() => this.settled(mentionsInLine(group, context)));
  }

  private settled(found: Mention[]): Mention[] {
    const mentions = withRepeatsMarked(found);
    for (const mention of mentions) {
      const { written, row, repeats, number } = mention;
      this.hasParts = true;
      if (written) this.context.annotations.take(written.annotations);
      this.leftovers.note(mention);
      const product = row || repeats ? undefined : this.products.get(number.partNumber);
      if (product) markRepeat(mention, product);
      else if (row?.table.syntax === 'step' && !repeats) this.products.set(number.partNumber, mention);
    }
    return mentions;
  }

  /** After the mentions. */
  apart(): Apart | undefined {
    return this.leftovers.find(this.context);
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

function claimCandidates(row: Row, candidates: readonly Candidate[]): Placed[] {
  const placed: Placed[] = [];
  for (const cell of row.cells) {
    if (cell.borrowed || cell.end - cell.start < 3) continue;
    for (let index = firstReaching(candidates, cell.start); index < candidates.length; index++) {
      const candidate = candidates[index];
      if (!candidate || candidate.end > cell.end) break;
      if (candidate.claimed || candidate.start < cell.start) continue;
      candidate.claimed = true;
      placed.push({ candidate, cell });
    }
  }
  return placed;
}

function* unclaimedByLine(candidates: readonly Candidate[], lines: Lines): Iterable<Candidate[]> {
  let group: Candidate[] = [];
  let lineEnd = -1;
  for (const candidate of candidates) {
    if (candidate.claimed) continue;
    if (candidate.start > lineEnd) {
      if (group.length > 0) yield group;
      [group, lineEnd] = [[], lines.spanAt(candidate.start).end];
    }
    group.push(candidate);
  }
  if (group.length > 0) yield group;
}
