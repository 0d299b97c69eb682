import type { Heading, Outline, Value } from '../formats/shapes';
import { firstReaching, touchesAny, type Span } from '../span';
import type { Columns } from '../tables/columns';
import { asCondition, conditionsInProse, EVERYWHERE, type Condition, type ScopedCondition } from '../tables/condition';
import { filledIn } from '../tables/heading';
import { amountsAcross, amountsAlong, amountsDown, headsValues } from '../tables/pairs';
import { cellOf, columnOf, type Cell } from '../tables/row';
import { isTitleOfOther, namesBush, namesMachine } from '../tables/subjects';
import { namesOtherOwner, titleIn } from '../tables/surroundings';
import { nested, type Nested } from './nesting';

/** The amounts on other sheets, in prose and in the variables of code. */

/** A label, a symbol, a value and a unit. */
const BLOCK_WIDTH = 4;
const SENTENCE_WORDS = 6;
/** A sheet or section has its conditions near its top. The caps keep a long log or program quick. */
const MAX_ROWS = { inChapter: 200, inAll: 5000 };
const HEADS_CONDITIONS =
  /\b(?:conditions?|duty|duties|requirements|assumptions|inputs?|front matter)\b|bedingungen|betriebsdaten|条件|工况/i;

/** The text under a heading, with the chapters in it. */
type Chapter = Nested<Heading>;

/** `parts` are those with a duty, and `tables` the lists of parts, in which each row is about a thing of its own. Both are in order. */
export function conditionsOfChapters(
  outline: Outline,
  parts: readonly Span[],
  tables: readonly Span[],
  columns: Columns,
): ScopedCondition[] {
  const chapters = nested([{ start: 0, depth: -1, titles: [] }, ...outline.headings()], EVERYWHERE.end);
  const conditions: ScopedCondition[] = [];
  let rowsLeft = MAX_ROWS.inAll;
  for (const [index, chapter] of chapters.entries()) {
    if (rowsLeft <= 0) break;
    const own = { start: chapter.start, end: chapters[index + 1]?.start ?? EVERYWHERE.end };
    const rows = firstRows(outline, gapsIn(own, tables));
    rowsLeft -= rows.length;
    if (!rows.some((values) => values.some(({ text }) => /\d/.test(text)))) continue;
    const reach = reachOf(chapter, parts);
    const hasPart = (values: Value[]): boolean => values.some((value) => touchesAny(parts, value));
    const others = cellsOfOthers(rows, chapter, hasPart, columns);
    const apart = withoutLists(rows, columns).map((values) => (hasPart(values) ? [] : values));
    for (const condition of conditionsInRows(apart, columns))
      conditions.push({ ...condition, ...reach, tie: touchesAny(others, condition) ? 'other' : reach.tie });
  }
  return conditions;
}

/** An amount speaks for the smallest chapter around it that has a part. The titles on the way say how surely. */
function reachOf(chapter: Chapter, parts: readonly Span[]): Pick<ScopedCondition, 'scope' | 'tie' | 'titles'> {
  const titles: string[] = [];
  let scope = chapter;
  for (; scope.parent && !touchesAny(parts, scope); scope = scope.parent) titles.push(...scope.titles);
  if (titles.some(isTitleOfOther)) return { scope, titles, tie: 'other' };
  const isStated = titles.some((title) => title.length < 40 && HEADS_CONDITIONS.test(title));
  return { scope, titles, tie: isStated ? 'stated' : 'nearby' };
}

function gapsIn({ start, end }: Span, spans: readonly Span[]): Span[] {
  const gaps: Span[] = [];
  let from = start;
  for (let index = firstReaching(spans, start), span = spans[index]; span && span.start < end; span = spans[++index]) {
    gaps.push({ start: from, end: span.start });
    from = Math.max(from, span.end);
  }
  return [...gaps, { start: from, end }];
}

function firstRows(outline: Outline, spans: readonly Span[]): Value[][] {
  const rows: Value[][] = [];
  for (const span of spans) {
    for (const values of outline.rowsIn(span)) if (rows.push(values) >= MAX_ROWS.inChapter) return rows;
    rows.push([]);
  }
  return rows;
}

/** Empties a list of other things, from its header to the next gap. */
function withoutLists(rows: Value[][], columns: Columns): Value[][] {
  let isInList = false;
  return rows.map((values) => {
    const filled = filledIn(values, ({ text }) => text);
    const isHeader = filled.length > 1 && filled.every(({ text }) => !/\d/.test(text));
    const roles = isHeader ? filled.flatMap(({ text }) => columns.of(text)?.role ?? []) : [];
    isInList =
      filled.length > 0 &&
      (isInList ||
        (roles.length > 1 && /part|quantity/.test(roles.join()) && !filled.some(({ text }) => headsValues(text))));
    return isInList ? [] : values;
  });
}

/** The cells that stand under "Motor", "Results" or another thing's "Model", up to the next title. */
function cellsOfOthers(
  rows: Value[][],
  { titles }: Chapter,
  hasPart: (values: Value[]) => boolean,
  columns: Columns,
): Value[] {
  const others: Value[] = [];
  const isOthers: boolean[] = [];
  for (const values of rows) {
    const title = titleIn(values);
    values.forEach(({ text }, at) => {
      if (!text || /\d|\.$/.test(text) || values[at - 1]?.text || titles.includes(text.replace(/^#+ /, ''))) return;
      const namesThing = !values[at + 2]?.text && columns.of(text)?.role === 'part' && !hasPart(values);
      if (values[at + 1]?.text && !namesThing) return;
      const past = title ? Math.max(isOthers.length, at + 2 * BLOCK_WIDTH) : at + BLOCK_WIDTH;
      for (let column = at; column < past; column++) isOthers[column] = namesThing || isTitleOfOther(text);
    });
    const isOthersRow = !title && namesOtherOwner(values);
    others.push(...values.filter(({ text }, at) => text && (isOthersRow || isOthers[at])));
  }
  return others;
}

function conditionsInRows(rows: Value[][], columns: Columns): Condition[] {
  const along = rows.flatMap((values) => {
    const filled = filledIn(values, ({ text }) => text);
    const isProse = filled.length === 1 || columns.of(filled[0]?.text ?? '')?.role === 'notes';
    const prose = filled.filter(({ text }) => isProse || text.split(' ', SENTENCE_WORDS).length === SENTENCE_WORDS);
    const labelled = [...amountsAlong(values, columns), ...amountsAcross(filled, columns)];
    return [...prose.flatMap(conditionsInProse), ...labelled.map(asGuessed).flatMap(asCondition)];
  });
  // The rest of its row says whose an amount is.
  const down = amountsDown(rows, columns, /^item$/i).flatMap((cell) => {
    const row = rows.find((values) => values.some(({ start }) => start === cell.start)) ?? [];
    const words = row.filter(({ text }) => /^\p{L}/u.test(text)).map(({ text }) => text);
    return asCondition(cell).map((each) => ({ ...each, subject: [each.subject, ...words].join(' ') }));
  });
  return [...along, ...down];
}

/** A label that is not understood will do if it says whose it is: "Temperature at the guides". */
function asGuessed(cell: Cell): Cell {
  const { guess, header = '' } = cell.column ?? {};
  if (!guess || guess.isIndirect || guess.mayBeRating || !(namesBush(header) || namesMachine(header))) return cell;
  return cellOf(cell, columnOf(header, cell, { role: guess.key, unit: guess.unit }));
}
