import { textOfLine, touchesAny, type Lines, type Span } from '../span';
import { captionsAround } from './captions';
import { cellsOf } from './markdown-cells';
import { countHeaders, headsTable, isNumberCell, plainValue, type Grid, type Source, type Value } from './shapes';

/** Words with no more than one space between them. */
const PIECE = /\S+(?: \S+)*/g;
const RULE = /^[\s|+]*[-=]{3}[-=+|\s]*$/;

/** The tables whose columns are lined up with spaces or bars. Each goes on past a gap, if columns follow it. */
export function readAligned({ lines, wanted, vocabulary }: Source): Grid[] {
  const tables: number[][] = [];
  let rows: number[] | undefined;
  for (let index = 0, sinceGap = 0; index < lines.count; index++) {
    const line = textOfLine(lines, index);
    if (RULE.test(line)) continue;
    sinceGap = /\S/.test(line) ? sinceGap + 1 : 0;
    const mayHead = !rows || sinceGap === 1;
    const pieces = mayHead ? piecesOf(lines, index) : [];
    const hasColumns = pieces.length > 1;
    if (headsTable(pieces, vocabulary)) tables.push((rows = []));
    // A title leaves the gap open.
    else if (rows && mayHead && !hasColumns && piecesOf(lines, index + 1).length > 1) sinceGap = 0;
    else if (rows && mayHead && (!hasColumns || countHeaders(pieces, vocabulary) > 1)) rows = undefined;
    rows?.push(index);
  }
  return tables
    .map((own) => gridFrom(lines, own.slice(0, own.findLastIndex((index) => /\S/.test(textOfLine(lines, index))) + 1)))
    .filter((grid) => touchesAny(wanted, { start: grid.starts[0] ?? 0, end: grid.endOf(grid.starts.length - 1) }));
}

function piecesOf(lines: Lines, index: number): Value[] {
  const span = lines.span(index);
  const line = lines.text.slice(span.start, span.end);
  if (/^\s*\|/.test(line)) return cellsOf(lines.text, span);
  return Array.from(line.matchAll(PIECE), ({ 0: piece, index: at }) =>
    plainValue(span.start + at, span.start + at + piece.length, piece),
  );
}

function gridFrom(lines: Lines, rows: number[]): Grid {
  const header = piecesOf(lines, rows[0] ?? 0);
  const starts = rows.map((index) => lines.span(index).start);
  const endOf = (row: number): number => lines.span(rows[row] ?? lines.count).end;
  const cells = (row: number): Value[] => {
    const pieces = piecesOf(lines, rows[row] ?? lines.count);
    if (pieces.length >= header.length) return pieces;
    // Where some cells are empty, each piece stands under the header that is nearest.
    const shift = (starts[row] ?? 0) - (starts[0] ?? 0);
    const apart = (piece: Span, { start, end }: Span): number =>
      Math.max(start + shift - piece.end, piece.start - end - shift);
    const placed = header.map(() => plainValue(endOf(row), endOf(row), ''));
    for (const piece of pieces) {
      const gaps = header.map((name, index) => (placed[index]?.text ? Infinity : apart(piece, name)));
      placed[gaps.indexOf(Math.min(...gaps))] = piece;
    }
    return placed;
  };
  return {
    kind: 'grid',
    syntax: 'aligned',
    starts,
    captions: () => captionsAround(lines.text, { start: starts[0] ?? 0, end: endOf(rows.length - 1) }),
    endOf,
    cells,
    hasNumber: (row) => cells(row).some(({ text }) => isNumberCell(text)),
  };
}
