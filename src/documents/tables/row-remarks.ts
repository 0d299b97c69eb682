import type { Value } from '../formats/shapes';
import { firstReaching, touchesAny } from '../span';
import type { GridTable } from './grid-table';
import type { Cell } from './row';

const MAX_WRAPPED_ROWS = 20;
const OPENS_TITLE = /^(?!(?:Notes?|NOTES?|Remarks?|Hinweis|Anmerkung|Remarque)\b|注|備考|备注)[\p{Lu}\p{Lo}]/u;

/** The words in and beside a part's row that may speak of it: the title over it, its cells' notes, and what wraps under it. */
export function remarksOn(row: number, table: GridTable): Value[] {
  const { titles = [] } = table.section;
  const title = titles[firstReaching(titles, table.grid.starts[row] ?? 0) - 1];
  return [...(title ? [title] : []), ...(table.grid.notesOn?.(row) ?? []), ...wrappedUnder(row, table)];
}

function wrappedUnder(row: number, table: GridTable): Cell[] {
  const { grid, section, naming } = table;
  const [partAt] = naming;
  const wrapped: Cell[] = [];
  for (let at = row + 1; partAt !== undefined && at < Math.min(section.past, row + MAX_WRAPPED_ROWS); at++) {
    // Nearly every row is ruled out here, so no more of it is split.
    const part = grid.cells(at, partAt + 1)[partAt];
    if (part?.text && !touchesAny(section.titles ?? [], part)) break;
    const cells = table.cellsOf(grid.cells(at)).filter(({ text }) => text !== '');
    if (cells.length === 0 || !cells.every(goesOn)) break;
    wrapped.push(...cells);
  }
  return wrapped;
}

/** A count or an item number begins another thing, and a capital a title. */
const goesOn = ({ column, text }: Cell): boolean =>
  column?.role === 'notes' ||
  !(OPENS_TITLE.test(text) || (/^(?:quantity|position)$/.test(column?.role ?? '') && /^\d/.test(text)));
