import type { Value } from '../formats/shapes';
import { firstReaching, lastAtOrBefore, touchesAny } from '../span';
import type { Columns } from './columns';
import type { GridTable } from './grid-table';
import { amountsAlong, asRemark, isAmountOf } from './pairs';
import { isTellingDuty, type Cell } from './row';
import { namesMachine, strangersIn } from './subjects';
import { namesOtherOwner } from './surroundings';
import { termsOf } from './vocabulary';

const MAX_WRAPPED_ROWS = 20;
const OPENS_TITLE = /^(?!(?:Notes?|NOTES?|Remarks?|Hinweis|Anmerkung|Remarque)\b|注|備考|备注)[\p{Lu}\p{Lo}]/u;

/** The words in and beside a part's row that may speak of it: the titles over it, its cells' notes, and what wraps under it. */
export function remarksOn(row: number, table: GridTable, columns: Columns): Value[] {
  return [...titlesOver(row, table), ...(table.grid.notesOn?.(row) ?? []), ...wrappedUnder(row, table, columns)];
}

/** The last, and the one that it is the subtitle of. */
function titlesOver(row: number, { grid: { starts }, section: { titles = [] } }: GridTable): Value[] {
  const count = firstReaching(titles, starts[row] ?? 0);
  const [last, over] = [titles[count - 1], titles[count - 2]];
  if (!last) return [];
  return over && lastAtOrBefore(starts, over.start) + 1 === lastAtOrBefore(starts, last.start) ? [over, last] : [last];
}

function wrappedUnder(row: number, table: GridTable, columns: Columns): Value[] {
  const { grid, section, naming } = table;
  const [partAt] = naming;
  // A cell that is merged from above is that row's.
  const isOwn = ({ text, start }: Value, at: number): boolean => text !== '' && start >= (grid.starts[at] ?? 0);
  const wrapped: Value[] = [];
  for (let at = row + 1; partAt !== undefined && at < Math.min(section.past, row + 1 + MAX_WRAPPED_ROWS); at++) {
    // Nearly every row is ruled out here, so no more of it is split.
    const part = grid.cells(at, partAt + 1)[partAt];
    const own = part && isOwn(part, at) ? part : undefined;
    const isLabel = own !== undefined && !/\d/.test(own.text) && isTellingDuty(columns.of(own.text));
    if (own && !isLabel && !touchesAny(section.titles ?? [], own)) break;
    const cells = table.cellsOf(grid.cells(at)).filter((cell) => isOwn(cell, at));
    if (cells.length === 0 || cells.some(isCount) || (!isLabel && cells.some(isName))) break;
    wrapped.push(...(isLabel ? amountsAlong(cells, columns).map(asRemark) : cells.filter(isRemark)));
  }
  return wrapped;
}

const isCount = ({ column, text }: Cell): boolean =>
  /^(?:quantity|position)$/.test(column?.role ?? '') && /^\d+$/.test(text);

/** It opens another thing or group, unlike "Cleaning" or "Turns at 400 rpm". */
function isName(cell: Cell): boolean {
  const { column, text } = cell;
  if (column?.role === 'notes' || column?.role === 'case' || isTellingDuty(column) || !OPENS_TITLE.test(text))
    return false;
  if (namesMachine(text) || namesOtherOwner([cell])) return true;
  const isCase = termsOf(text.slice(0, 80)).some(({ qualifier }) => qualifier === 'phase');
  return !isCase && (!/\d/.test(text) || strangersIn(text.slice(0, 80)).length > 0);
}

/** An amount under a duty is read as a load case, and one under "Motor rpm" is something else. */
const isRemark = (cell: Cell): boolean => !cell.column?.other && !isAmountOf(cell.column, cell);
