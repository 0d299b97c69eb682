import { textOfLine, touchesAny, type Lines, type Span } from '../span';
import { captionsAround } from './captions';
import { cellsOf, headerSpan, labelAndValue } from './markdown-cells';
import { passagesOf, RULE, type Passage } from './markdown-passages';
import { readHtml } from './on-demand';
import {
  CHAPTER_ROWS,
  NUMBER_CELL,
  plainValue,
  type Block,
  type Chapter,
  type Grid,
  type Source,
  type Value,
} from './shapes';

const HAS_NUMBER = new RegExp(String.raw`(?:[^\r\n]*?\|)??[ \t]*${NUMBER_CELL}[ \t]*(?![^|\r\n])`, 'y');

/** Reads the tables, of bars or of HTML, and the lists of labelled values. Other lists and prose are plain lines. */
export function* readMarkdown(source: Source): Iterable<Block> {
  const { lines, wanted } = source;
  const isWanted = (first: number | undefined, last = first): boolean =>
    first !== undefined && touchesAny(wanted, { start: lines.span(first).start, end: lines.span(last ?? first).end });
  const namesPart = ({ rows }: Passage): boolean => isWanted(rows[0], rows.at(-1));
  const passages = passagesOf(source);
  yield* chaptersOf(lines);

  for (const [index, passage] of passages.entries()) {
    // A heading that names a part is the title of what is under it.
    const title = !namesPart(passage) && isWanted(passage.heading) ? passage.heading : undefined;
    if (title === undefined && !namesPart(passage)) continue;
    const rows = title === undefined ? [...passage.rows] : [title, ...passage.rows];
    // A calculation goes on, under the same header, through the subsections that name no other part.
    for (
      let at = index + 1, next = passages[at];
      next?.header && next.header === passage.header;
      next = passages[++at]
    ) {
      if (next.outermost <= passage.level || isWanted((rows.at(-1) ?? 0) + 1, next.rows.at(-1))) break;
      for (const row of next.heading === undefined ? next.rows : [next.heading, ...next.rows]) rows.push(row);
    }
    yield gridOf(lines, rows, passage.header === undefined);
  }
  yield* readHtml(source);
}

/** The front matter, and each heading with the text up to the next. */
function chaptersOf(lines: Lines): Chapter[] {
  const { text } = lines;
  const front = /^---\r?\n[^]{0,5000}?\n---/.exec(text)?.[0].length;
  const headings = Array.from(text.matchAll(/^#+ (.*)/gm), ({ index, 1: title = '' }) =>
    plainValue(index, index, title),
  );
  return [...(front ? [plainValue(0, 0, 'front matter')] : []), ...headings].map((title, index, all) => {
    const { start } = title;
    const end = index === 0 && front ? front : (all[index + 1]?.start ?? text.length) - 1;
    const rows = (): Value[][] => {
      const first = lines.indexAt(start) + 1;
      return Array.from({ length: Math.min(CHAPTER_ROWS, lines.indexAt(end) + 1 - first) }, (_, step) =>
        RULE.test(textOfLine(lines, first + step)) ? [] : cellsOf(text, lines.span(first + step)),
      ).filter(({ length }) => length > 0);
    };
    return { kind: 'chapter', start, end, titles: [title], rows };
  });
}

function gridOf(lines: Lines, rows: number[], isList: boolean): Grid {
  const { text } = lines;
  const starts = rows.map((row) => lines.span(row).start);
  const lineOf = (row: number): Span => lines.span(rows[row] ?? 0);
  // A title may come first.
  const headerRow = rows.slice(0, 2).findIndex((row) => RULE.test(textOfLine(lines, row + 1)));
  const cells: Grid['cells'] = (row, count) =>
    isList
      ? labelAndValue(text, lineOf(row))
      : cellsOf(text, row === headerRow ? headerSpan(lines, rows[row] ?? 0) : lineOf(row), count);
  return {
    kind: 'grid',
    syntax: 'markdown',
    usualMark: '.',
    starts,
    captions: () => captionsAround(text, { start: starts[0] ?? 0, end: lineOf(rows.length - 1).end }),
    endOf: (row) => lineOf(row).end,
    cells,
    hasNumber(row) {
      HAS_NUMBER.lastIndex = starts[row] ?? 0;
      return isList ? cells(row).some(({ text: shown }) => /^\d/.test(shown)) : HAS_NUMBER.test(text);
    },
  };
}
