import { annotationIn, CONTINUES_ANNOTATION, type Annotation } from '../annotations/syntax';
import type { Cell, Row } from '../tables/row';
import { touchesAny, type Lines, type Span } from '../span';
import { dutyOfCells } from './cell-entries';
import type { Context, WrittenDuty } from './mention';

/** The duty that a row gives to every part that it is about. */
export function dutyOfRow(row: Row, part: Span, { lines, candidates, annotations, tables }: Context): WrittenDuty {
  const fault = row.fault ?? tables.faultAt(part);
  const duty: WrittenDuty = fault ? { entries: [], annotations: [], fault } : dutyOfCells(row, lines.text);
  if (!annotations.mayExist) return duty;
  const above = (offset: number): Annotation[] => annotations.reaching(offset);
  const inCells = annotationsInCells(row, lines.text);
  if (!isRecord(row)) return withAnnotations(duty, [...above(row.start), ...inCells]);

  // In a record, a comment on a part's line is that part's alone. Those on its other lines are for all of it.
  const isFree = (offset: number): boolean => !touchesAny(candidates, lines.spanAt(offset));
  const beside = row.cells.flatMap(({ borrowed, start, outerEnd }) =>
    (!borrowed || (start > row.start && start < row.end)) && isFree(start)
      ? [...above(start), ...annotationAfter(outerEnd, lines)]
      : [],
  );
  const isFlow = lines.text[row.start] === '{';
  const around = [
    ...(isFlow || isFree(row.start) ? above(row.start) : []),
    ...(isFlow ? annotationAfter(row.end, lines) : []),
  ];
  return withAnnotations(duty, [...around, ...inCells, ...beside]);
}

/** The row's duty, with what the comments on and above one part's own line add. */
export function dutyOfPart(
  shared: WrittenDuty,
  row: Row,
  { start, outerEnd }: Cell,
  { lines, annotations }: Context,
): WrittenDuty {
  if (!annotations.mayExist || !isRecord(row)) return shared;
  return withAnnotations(shared, [...annotations.reaching(start), ...annotationAfter(outerEnd, lines)]);
}

const isRecord = ({ table }: Row): boolean => table.layout === 'records';

function withAnnotations(duty: WrittenDuty, found: Annotation[]): WrittenDuty {
  if (found.length === 0) return duty;
  const seen = new Set(duty.annotations.map(({ start }) => start));
  const added = found.filter(({ start }) => !seen.has(start) && seen.add(start));
  return {
    ...duty,
    entries: [...duty.entries, ...added.flatMap(({ entries }) => entries)],
    annotations: [...duty.annotations, ...added],
  };
}

/** The annotations inside a row's cells. */
function annotationsInCells({ cells, table }: Row, text: string): Annotation[] {
  const annotations: Annotation[] = [];
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index];
    if (!cell || cell.borrowed || !/nb ?:/i.test(text.slice(cell.start, cell.outerEnd))) continue;
    // Commas between the pairs split an unquoted annotation into cells.
    while (table.syntax === 'delimited' && !cell.quoted && CONTINUES_ANNOTATION.test(cells[index + 1]?.text ?? ''))
      index++;
    const annotation = annotationIn(text, {
      start: cell.start,
      end: cell.quoted ? cell.end : (cells[index] ?? cell).outerEnd,
    });
    if (annotation) annotations.push(annotation);
  }
  return annotations;
}

/** In a tree, the annotation in a comment that follows `offset` on its line. */
function annotationAfter(offset: number, lines: Lines): Annotation[] {
  const { end } = lines.spanAt(offset);
  const isComment = /^[\s,\]}]{0,200}(?:#|\/[/*])/.test(lines.text.slice(offset, end));
  const annotation = isComment ? annotationIn(lines.text, { start: offset, end }) : undefined;
  return annotation ? [annotation] : [];
}
