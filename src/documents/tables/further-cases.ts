import type { Value } from '../formats/shapes';
import type { GridTable } from './grid-table';
import { cellOf, isDuty, isTellingDuty, type Cell, type Column, type Row } from './row';
import { isOfKind } from './survey';
import type { Role } from './vocabulary';

/** Load cases that have rows of their own, in which the part is not named again. */

/** More than this are not one part's. */
const MAX_CASES = 1000;
/** A table of cases begins within this many rows of its part, counting its header. */
const REACH = 4;
const DITTO = /^(?:["”〃]|''|ditto|do\.|dito|同上|同)$/i;
const TOTAL = /^(?:(?:sub)?total|sum|summe|gesamt|合計|小計|合计)/i;
/** A case may differ in these. In any other column, such as the axis, a new value begins a new thing. */
const MAY_DIFFER = new Set<Role | undefined>(['case', 'duty', 'notes', 'unit', 'position']);

const isEmpty = (value: Value | undefined): boolean => !value || value.text === '' || DITTO.test(value.text);
const isMerged = (value: Value | undefined, above: Value | undefined): boolean =>
  !isEmpty(value) && value?.start === above?.start;
const bearsOnDuty = (column: Column | undefined): boolean =>
  isDuty(column) || column?.guess !== undefined || column?.role === 'duty' || column?.role === 'unit';

function asCase(cells: Cell[], row: number): Cell[] {
  return cells
    .filter((cell) => bearsOnDuty(cell.column) && !isEmpty(cell))
    .map((cell) => cellOf(cell, cell.column, { borrowed: true, case: `row ${row}` }));
}

/** The rows right under a part's that give a duty and name nothing else, or that its merged cell covers. */
export function casesUnder(row: number, values: readonly Value[], table: GridTable): Cell[] {
  const { grid, section, columns, left } = table;
  const partAt = table.naming.find((index) => values[index]?.text) ?? -1;
  const cells: Cell[] = [];

  for (let below = row + 1; partAt >= 0 && below < Math.min(section.past, row + MAX_CASES); below++) {
    // Nearly every row ends it here, so no more of it is split.
    const part = grid.cells(below, partAt + 1)[partAt];
    const isCovered = isMerged(part, values[partAt]);
    if (!isCovered && !isEmpty(part)) break;
    const next = grid.cells(below);
    const agrees = (column: Column, index: number): boolean => {
      const [value, above] = [next[left + index], values[left + index]];
      const isOwnPart = column.role === 'part' || column.role === 'bearing';
      if (isEmpty(value) || value?.text === above?.text) return true;
      return (
        !isOwnPart &&
        !TOTAL.test(value?.text ?? '') &&
        (isCovered || bearsOnDuty(column) || MAY_DIFFER.has(column.role))
      );
    };
    const own = table.cellsOf(next);
    const givesDuty = own.some((cell) => cell.column && isOfKind(cell, cell.column));
    if (!columns.every(agrees) || !(givesDuty || isCovered)) break;
    cells.push(
      ...asCase(
        own.filter((cell, index) => !isMerged(cell, values[left + index])),
        below,
      ),
    );
  }
  return cells;
}

/** A part that is named once, over a table of duties with no part in it: each row of that table is a case. */
export function casesInTableBelow(
  row: number,
  values: readonly Value[],
  table: GridTable,
  rowsWithParts: ReadonlySet<number>,
): Row[] {
  const { grid, columns, section } = table;
  if (section.first - row > REACH || !columns.some(isTellingDuty) || table.naming.length > 0) return [];
  const cells = values.map((value) => cellOf(value));
  for (let at = section.first; at < Math.min(section.past, section.first + MAX_CASES); at++) {
    if (rowsWithParts.has(at)) return [];
    const own = table.cellsOf(grid.cells(at));
    if (own.every(isEmpty) || own.some(({ text }) => TOTAL.test(text))) break;
    cells.push(...asCase(own, at));
  }
  return [{ table, cells, start: grid.starts[row] ?? 0, end: grid.endOf(row) }];
}
