import { textOfLine, touchesAny, type Lines, type Span } from '../span';
import { captionsAround } from './captions';
import { cellsOf, headerSpan, labelAndValue } from './markdown-cells';
import { passagesOf, RULE, type Passage } from './markdown-passages';
import { readHtml } from './on-demand';
import { NUMBER_CELL, type ParsedBlock, type Grid, type Source } from './shapes';

const HAS_NUMBER = new RegExp(String.raw`(?:[^\r\n]*?\|)??[ \t]*${NUMBER_CELL}[ \t]*(?![^|\r\n])`, 'y');

/** Reads the tables, of bars or of HTML, and the lists of labelled values. Other lists and prose are plain lines. */
export function* readMarkdown(source: Source): Iterable<ParsedBlock> {
  const { lines, wanted } = source;
  const isWanted = (first: number | undefined, last = first): boolean =>
    first !== undefined && touchesAny(wanted, { start: lines.span(first).start, end: lines.span(last ?? first).end });
  const hasWanted = ({ rows }: Passage): boolean => isWanted(rows[0], rows.at(-1));
  const passages = passagesOf(source);

  for (const [index, passage] of passages.entries()) {
    // A heading that is wanted is the title of what is under it.
    const title = !hasWanted(passage) && isWanted(passage.heading) ? passage.heading : undefined;
    if (title === undefined && !hasWanted(passage)) continue;
    const rows = title === undefined ? [...passage.rows] : [title, ...passage.rows];
    // A table goes on, under the same header, through the subsections that have nothing else that is wanted.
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
