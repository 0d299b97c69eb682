import type { Grid, Value } from '../../formats/shapes';
import { bareUnit, isUnit } from '../../headers/units';
import { lastAtOrBefore, type Span } from '../../span';

const isNumber = (value: Value | undefined): boolean => /^[^\p{L}\d]{0,2}\d/u.test(value?.text ?? '');

/** Whether a unit in a grid belongs to numbers of its own: those under its header, beside its label, or in its row. */
export function isUnitOfOthers(unit: Span, grid: Grid): boolean {
  const row = lastAtOrBefore(grid.starts, unit.start);
  const cells = unit.start >= (grid.starts[0] ?? 0) && unit.end <= grid.endOf(row) ? grid.cells(row) : [];
  const at = cells.findIndex(({ start, end }) => start <= unit.start && unit.end <= end);
  const cell = cells[at];
  if (!cell) return false;
  const isJustUnit = isUnit(bareUnit(cell.text));
  if (isJustUnit && cells.some(isNumber)) return true;
  if (/[)\]]:?$/.test(cell.text) && isNumber(cells[at + 1])) return true;
  // A title stands alone in its row, and a header does not.
  const isAmongHeaders = (isJustUnit || cells.some((other) => other !== cell && other.text)) && !cells.some(isNumber);
  for (let below = row + 1; isAmongHeaders && below < grid.starts.length; below++) {
    const value = grid.cells(below, at + 1)[at];
    if (value?.text) return isNumber(value);
  }
  return false;
}
