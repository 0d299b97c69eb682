import { touchesAny, type Span } from '../span';
import { asCondition, conditionsInProse, type Condition, type ScopedCondition } from '../tables/condition';
import type { GridTable } from '../tables/grid-table';
import { isAmountOf } from '../tables/pairs';
import type { Cell } from '../tables/row';
import { namesOtherOwner } from '../tables/surroundings';
import { isTotal, namesParts } from '../tables/vocabulary';
import { nested } from './nesting';

/** The cap keeps a large BOM quick, as every row must be split. */
const MAX_ROWS = 1000;
const LEVEL = /level|lvl|ebene|stufe|niveau|レベル|階層|层级/i;
/** The depth of a row that is named, but has no number or quantity: it heads a group. */
const GROUP = -1;

/** The amounts in an assembly's row, each for the rows under it, and those in a shaft's, for the rows beside it. */
export function conditionsOfAssemblies(table: GridTable, parts: readonly Span[]): ScopedCondition[] {
  const { grid, section } = table;
  const past = Math.min(section.past, section.first + MAX_ROWS);
  const rows = Array.from({ length: past - section.first }, (_, step) =>
    table.cellsOf(grid.cells(section.first + step)).filter(({ text }) => text !== ''),
  );
  const hasDots = rows.some((cells) => /\d\.0*[1-9]/.test(levelIn(cells)?.text ?? ''));
  const named = rows.flatMap((cells, step) => {
    const names = cells.filter(({ column }) => namesParts(column?.role));
    const start = grid.starts[section.first + step] ?? 0;
    return names.length > 0 ? { start, depth: depthOf(cells, hasDots), cells, names } : [];
  });
  // A row that has an amount but lacks its level may head those that follow.
  let below = Infinity;
  for (const item of rows.some(levelIn) ? named.toReversed() : []) {
    if (item.depth < Infinity) below = item.depth;
    else if (amountsIn(item.cells).length > 0) item.depth = below - 0.5;
  }
  return nested(named, grid.endOf(past - 1)).flatMap((item) => {
    const { cells, names, parent, depth } = item;
    const isShaft = names.some(namesShaft);
    if (!isShaft && !touchesAny(parts, item)) return [];
    if (names.some((name) => touchesAny(parts, name) || isOthers(name))) return [];
    return amountsIn(cells).map((amount): ScopedCondition => {
      const isShafts = isShaft && /^(?:rpm|hardness)$/.test(amount.key);
      const scope = isShafts ? (parent ?? table) : item;
      return { ...amount, subject: '', scope, tie: isShafts || depth === GROUP ? 'nearby' : 'parent' };
    });
  });
}

function amountsIn(cells: readonly Cell[]): Condition[] {
  return cells.flatMap((cell) => {
    const { column } = cell;
    if (isAmountOf(column, cell)) return asCondition(cell);
    return column?.role === 'notes' || column?.role === 'name' ? conditionsInProse(cell) : [];
  });
}

const isOthers = (name: Cell): boolean => namesOtherOwner([name]) || isTotal(name.text);

const namesShaft = ({ text }: Cell): boolean =>
  /shaft(?! (?:support|collar|coupling))|welle\b|arbre|シャフト/i.test(text);

/** By its level, as `2` or `..2`, or by its item number, as `1.4`. A column of levels may hold such numbers too. */
function depthOf(cells: readonly Cell[], hasDots: boolean): number {
  const level = levelIn(cells);
  if (level && !hasDots) return Number(level.text.replace(/^\D+/, '')) || 0;
  const item =
    level ?? cells.slice(0, 2).find(({ text, column }) => /^[\d.]+$/.test(text) && isNumbering(column?.role));
  if (item) return item.text.replace(/(?:\.0*)+$/, '').split('.').length;
  return cells.some(({ column }) => /^(?:part|bearing|quantity)$/.test(column?.role ?? '')) ? Infinity : GROUP;
}

const levelIn = (cells: readonly Cell[]): Cell | undefined =>
  cells.find(({ column }) => LEVEL.test(column?.header ?? ''));

const isNumbering = (role: string | undefined): boolean => role === 'position' || role === 'name';
