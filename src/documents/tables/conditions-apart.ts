import type { Heading, Outline, Value } from '../formats/shapes';
import { firstReaching, touchesAny, type Span } from '../span';
import type { Columns } from './columns';
import { asCondition, conditionsInProse, EVERYWHERE, type Condition, type ScopedCondition } from './condition';
import { filledIn } from './heading';
import { amountsAlong, amountsDown } from './pairs';
import { headsOtherAmounts, namesOtherOwner, titleIn } from './surroundings';

/** The amounts on other sheets, in prose and in the variables of code. */

/** A label, a symbol, a value and a unit. */
const BLOCK_WIDTH = 4;
/** A sheet or section has its conditions near its top. The caps keep a long log or program quick. */
const MAX_ROWS = { inChapter: 200, inAll: 5000 };
const HEADS_CONDITIONS =
  /\b(?:conditions?|duty|duties|requirements|assumptions|inputs?|front matter)\b|bedingungen|betriebsdaten|条件|工况/i;

/** The text under a heading, with the chapters in it. */
interface Chapter extends Heading, Span {
  parent?: Chapter;
}

/** `tables` are the tables of parts, in order, in which each row is about a thing of its own. */
export function conditionsApart(
  outline: Outline,
  parts: readonly Span[],
  tables: readonly Span[],
  columns: Columns,
): ScopedCondition[] {
  const chapters = chaptersOf(outline.headings());
  const conditions: ScopedCondition[] = [];
  let rowsLeft = MAX_ROWS.inAll;
  for (const [index, chapter] of chapters.entries()) {
    if (rowsLeft <= 0) break;
    const own = { start: chapter.start, end: chapters[index + 1]?.start ?? Infinity };
    const rows = firstRows(outline, gapsIn(own, tables));
    rowsLeft -= rows.length;
    const reach = rows.some((values) => values.some(({ text }) => /\d/.test(text))) && reachOf(chapter, parts);
    if (!reach) continue;
    for (const condition of conditionsInRows(withoutOthers(rows, parts, columns), columns))
      conditions.push({ ...condition, ...reach });
  }
  return conditions;
}

function chaptersOf(headings: Heading[]): Chapter[] {
  let last: Chapter = { ...EVERYWHERE, depth: -1, titles: [] };
  const chapters = [last];
  for (const heading of headings) {
    for (; last.parent && last.depth >= heading.depth; last = last.parent) last.end = heading.start - 1;
    chapters.push((last = { ...heading, end: Infinity, parent: last }));
  }
  return chapters;
}

/** An amount speaks for the smallest chapter around it that has a part, unless a title on the way gives it another owner. */
function reachOf(chapter: Chapter, parts: readonly Span[]): Pick<ScopedCondition, 'scope' | 'tie'> | undefined {
  const titles: string[] = [];
  let scope = chapter;
  for (; scope.parent && !touchesAny(parts, scope); scope = scope.parent) titles.push(...scope.titles);
  if (titles.some((text) => headsOtherAmounts({ text }))) return undefined;
  const isStated = titles.some((title) => title.length < 40 && HEADS_CONDITIONS.test(title));
  return { scope, tie: isStated ? 'stated' : 'nearby' };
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

/** Empties the rows with a part, and what stands under "Motor", "Results" or another thing's "Model", up to the next title. */
function withoutOthers(rows: Value[][], parts: readonly Span[], columns: Columns): Value[][] {
  const isOthers: boolean[] = [];
  return rows.map((values) => {
    const [title, hasPart] = [titleIn(values), values.some((value) => touchesAny(parts, value))];
    values.forEach((value, at) => {
      if (!value.text || /\d/.test(value.text) || values[at - 1]?.text) return;
      const namesThing = !hasPart && !values[at + 2]?.text && columns.of(value.text)?.role === 'part';
      if (values[at + 1]?.text && !namesThing) return;
      const past = title ? Math.max(isOthers.length, at + 2 * BLOCK_WIDTH) : at + BLOCK_WIDTH;
      for (let column = at; column < past; column++) isOthers[column] = namesThing || headsOtherAmounts(value);
    });
    if (hasPart || (!title && namesOtherOwner(values))) return [];
    return values.map((value, at) => (isOthers[at] ? { ...value, text: '' } : value));
  });
}

function conditionsInRows(rows: Value[][], columns: Columns): Condition[] {
  const along = rows.flatMap((values) => {
    const filled = filledIn(values, ({ text }) => text);
    const isProse = filled.length === 1 || columns.of(filled[0]?.text ?? '')?.role === 'notes';
    const labelled = amountsAlong(values, columns).flatMap(asCondition);
    return isProse ? [...filled.flatMap(conditionsInProse), ...labelled] : labelled;
  });
  return [...along, ...amountsDown(rows, columns).flatMap(asCondition)];
}
