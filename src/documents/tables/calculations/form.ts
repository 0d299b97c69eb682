import { plainValue, type Grid, type Value } from '../../formats/shapes';
import { lastAtOrBefore, touching, type Span } from '../../span';
import type { Columns } from '../../headers/columns';
import { amountsAlong, mayHoldAmount } from '../cells/labelled';
import { cellOf, columnOf, remarkCell, statedAt, type Cell, type Row, type Table } from '../cells/row';
import { Survey } from '../cells/survey';
import { headsOtherAmounts, namesParts, termsOf } from '../../headers/vocabulary';
import { unitsStatedIn } from '../../headers/stated-units';
import { unitsAround } from '../cells/units-around';

/** A part in no table: its duty is the labelled amounts in its own row or, if it is a title, in the rows under it. */
export function formAround(
  grid: Grid,
  row: number,
  wanted: readonly Span[],
  rowsWithParts: ReadonlySet<number>,
  columns: Columns,
): Row[] {
  const values = grid.cells(row);
  const filled = [...new Set(values)].filter(({ text }) => text !== '');
  const [start, end] = [grid.starts[row] ?? 0, grid.endOf(row)];
  const [part, ...others] = touching(wanted, { start, end });
  const at = filled.findIndex((value) => part && value.start <= part.start && part.end <= value.end);
  const [label, cell] = [filled[at - 1], filled[at]];
  if (!part || !cell || others.length > 0 || isAboutOther(cell)) return [];

  const { role } = columns.of(label?.text ?? '') ?? {};
  const isLabelled = namesParts(role);
  const amounts: Cell[] = isLabelled ? amountsAlong(values, columns) : [];
  const remarks: Value[] = [];
  let hasGap = false;
  const last = filled.length === 1 || isLabelled ? grid.starts.length - 1 : row;
  for (let below = row + 1; below <= last && !rowsWithParts.has(below); below++) {
    const next = grid.cells(below);
    if (!next[1]?.text && headsOtherAmounts(next[0]?.text)) break;
    const found = mayHoldAmount(next) ? amountsAlong(next, columns) : [];
    amounts.push(...found);
    // Words are the form's remarks only up to an empty row.
    hasGap = found.length === 0 && (hasGap || (amounts.length > 0 && next.every(({ text }) => !text)));
    const isOfOther = columns.of(next[0]?.text ?? '')?.other && next[1]?.text;
    if (found.length === 0 && !hasGap && !isOfOther) remarks.push(...next.slice(0, 2));
  }
  // Under a title, a temperature or a speed in mm/s alone is as likely a printer's.
  if (!amounts.some((amount) => isLabelled || marksBearing(amount))) return [];

  // Of a title only the number is kept, as in "Calculation for SRE20" the rest would make it a mere reference.
  const own = isLabelled
    ? cellOf(cell, columnOf('', cell, { role }))
    : cellOf(
        plainValue(
          part.start,
          part.end,
          cell.text.slice(part.start - cell.start, part.end - cell.start).padEnd(part.end - part.start),
        ),
        columnOf('', cell, { role: 'name' }),
      );
  const { syntax, delimiter, usualMark } = grid;
  const survey = new Survey(() => amounts, usualMark);
  const span = { start, end: Math.max(end, amounts.at(-1)?.end ?? 0) };
  const table: Table = {
    ...span,
    layout: 'labels',
    syntax,
    delimiter,
    survey,
    columns: amounts.flatMap(({ column }) => column ?? []),
  };
  const past = lastAtOrBefore(grid.starts, span.end) + 1;
  const statedUnits = [
    ...unitsAround(grid, row, past, rowsWithParts, columns),
    ...[cell, ...remarks].flatMap((remark) => statedAt(remark, unitsStatedIn(remark.text))),
  ];
  return [{ ...span, table, cells: [own, ...amounts, ...remarks.map(remarkCell)], statedUnits }];
}

const marksBearing = ({ column, text }: Cell): boolean =>
  column?.role !== 'temp' && (column?.role !== 'speed' || !/mm\/s/.test(column.header + text));

/** "Motor for the SRE20 axis", "Housing for SRE20" */
const isAboutOther = (title: Value): boolean =>
  title.text.length > 200 ||
  termsOf(title.text).some(({ noun, qualifier }) => qualifier === 'owner' || noun?.role === 'housing');
