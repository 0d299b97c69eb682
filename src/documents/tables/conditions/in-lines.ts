import { htmlAsLines } from '../../formats/html-lines';
import type { Format } from '../../formats';
import { cellsOf } from '../../formats/markdown-cells';
import type { Grid, Source, Value } from '../../formats/shapes';
import type { Columns } from '../../headers/columns';
import { holdsPartNumbers } from '../../headers/vocabulary';
import { blockTooLong, MAX_BLOCK_LINES, OverLimit } from '../../limits';
import { lastAtOrBefore, Lines, textOfLine, touchesAny, type Span } from '../../span';
import { headsValues } from '../cells/labelled';
import { headsConditions } from '../../headers/conditions';

/**
 * The lines of each Conditions block of a text, in cells. Under a heading or a sheet's name, a block runs to the next one
 * that is no deeper. Under a plain line, it runs to the next empty line. `grid` is the whole of a delimited file.
 */
export function linesOfBlocks(
  source: Source,
  places: readonly Span[],
  markup: Format['markup'],
  grid: Grid | undefined,
  columns: Columns,
): Value[][][] {
  const lines = markup === 'html' ? new Lines(htmlAsLines(source.text)) : source.lines;
  const cellsAt = (index: number): Value[] => {
    const line = lines.span(index);
    const cells = grid ? grid.cells(lastAtOrBefore(grid.starts, line.start)) : cellsOfText(lines, index);
    return cells.some(({ text }) => /[\p{L}\d]/u.test(text)) ? cells : [];
  };
  const depthAt = (index: number): number => (grid ? Infinity : headingDepth(lines, index, markup));

  const blocks: Value[][][] = [];
  let past = 0;
  for (const heading of new Set(places.map(({ start }) => lines.indexAt(start)))) {
    if (heading < past || !isHeading(cellsAt(heading), columns)) continue;
    const depth = depthAt(heading);
    const block: Value[][] = [];
    let isInList = false;
    for (past = heading + 1; past < lines.count; past++) {
      const cells = cellsAt(past);
      const isGap = cells.length === 0 && !/[-=]{3}/.test(textOfLine(lines, past));
      if (depthAt(past) < Infinity ? depthAt(past) <= depth : depth === Infinity && isGap && block.length > 0) break;
      // Each row of a list of parts is about a thing of its own.
      isInList = !isGap && (isInList || headsList(cells, columns));
      if (cells.length > 0 && !isInList && !touchesAny(source.wanted, lines.span(past))) block.push(cells);
      if (block.length > MAX_BLOCK_LINES) throw new OverLimit(blockTooLong());
    }
    blocks.push(block);
  }
  return blocks;
}

/** Whether a line heads a Conditions block, alone or as in `Conditions, Value, Unit`. */
function isHeading(cells: Value[], columns: Columns): boolean {
  const [first, ...rest] = cells.map(({ text }) => text).filter(Boolean);
  const headsBlock = (text: string): boolean =>
    headsValues(text) || /^(?:unit|notes)$/.test(columns.of(text)?.role ?? '');
  return headsConditions(first ?? '') && rest.every(headsBlock);
}

function headsList(cells: Value[], columns: Columns): boolean {
  const roles = cells.map(({ text }) => columns.of(text)?.role);
  const isHeader = roles.filter(Boolean).length > 1 && !cells.some(({ text }) => /^\d/.test(text));
  return isHeader && roles.some((role) => holdsPartNumbers(role) || role === 'quantity');
}

/** From 1 for the outermost heading. A line that is no heading is infinitely deep. */
function headingDepth(lines: Lines, index: number, markup: Format['markup']): number {
  const line = textOfLine(lines, index);
  if (markup === 'sheets') return /^=== .* ===$/.test(line) ? 1 : Infinity;
  const hashes = markup && /^#+(?= )/.exec(line)?.[0].length;
  const underline = /\p{L}/u.test(line) ? /^([-=~])\1{2,}\s*$/.exec(textOfLine(lines, index + 1))?.[1] : undefined;
  return hashes ?? (underline ? '=-~'.indexOf(underline) + 1 : Infinity);
}

/** Cells stand between bars, or else between tabs or runs of spaces. */
function cellsOfText(lines: Lines, index: number): Value[] {
  const { start, end } = lines.span(index);
  const line = lines.text.slice(start, end);
  const barred = line.includes('|') ? line : line.replace(/(?<=[^\s:=#*-])(?:\t| (?= ))/g, '|');
  return cellsOf(barred, { start: 0, end: barred.length }).map((cell) => ({
    ...cell,
    start: start + cell.start,
    end: start + cell.end,
    outerEnd: start + cell.outerEnd,
  }));
}
