import { textOfLine, type Lines, type Span } from '../span';
import { isNumberCell, plainValue, type Grid, type Source, type Value } from './shapes';

/** Words with no more than one space between them. */
const PIECE = /\S+(?: \S+)*/g;
const LINES_SAMPLED = 60;

/** A table whose columns are lined up with spaces, from its header to the next empty line. */
export function readAligned({ lines, asHeader }: Source): Grid[] {
  for (let top = 0; top < Math.min(lines.count, LINES_SAMPLED); top++) {
    const header = piecesOf(lines, top);
    const { known, headsParts } = header.length > 1 ? asHeader(header) : { known: 0, headsParts: false };
    if (known > 1 && headsParts) return [gridFrom(lines, top, header)];
  }
  return [];
}

function piecesOf(lines: Lines, index: number): Value[] {
  const { start } = lines.span(index);
  return Array.from(textOfLine(lines, index).matchAll(PIECE), ({ 0: piece, index: at }) =>
    plainValue(start + at, start + at + piece.length, piece),
  );
}

function gridFrom(lines: Lines, top: number, header: Value[]): Grid {
  const starts: number[] = [];
  for (let index = top; index < lines.count; index++) {
    const { start, end } = lines.span(index);
    if (lines.text.slice(start, end).trim() === '') break;
    starts.push(start);
  }
  const endOf = (row: number): number => lines.span(top + row).end;
  const cells = (row: number): Value[] => {
    const pieces = piecesOf(lines, top + row);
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
    endOf,
    cells,
    hasNumber: (row) => cells(row).some(({ text }) => isNumberCell(text)),
  };
}
