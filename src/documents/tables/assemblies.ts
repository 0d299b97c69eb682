import { touchesAny, type Span } from '../span';
import { asCondition, type ScopedCondition } from './condition';
import type { GridTable } from './grid-table';
import { isAmountOf } from './pairs';
import type { Cell } from './row';
import { namesOtherOwner } from './surroundings';
import { isTotal, namesParts, termsOf } from './vocabulary';

/** The cap keeps a large BOM quick, as every row must be split. */
const MAX_ROWS = 1000;
const LEVEL = /level|lvl|ebene|stufe|niveau|レベル|階層|层级/i;
/** The depth of a row that is named, but has no number or quantity: it heads a group. */
const GROUP = -1;

/** The amounts in an assembly's row, each for the rows under it, and those in a shaft's, for the rows beside it. */
export function conditionsOfAssemblies(table: GridTable, parts: readonly Span[]): ScopedCondition[] {
  const { grid, section } = table;
  const open: (Span & { depth: number })[] = [];
  const conditions: ScopedCondition[] = [];
  const past = Math.min(section.past, section.first + MAX_ROWS);
  for (let row = section.first; row < past; row++) {
    const cells = table.cellsOf(grid.cells(row)).filter(({ text }) => text !== '');
    const names = cells.filter(({ column }) => namesParts(column?.role));
    if (names.length === 0) continue;
    const scope = { start: grid.starts[row] ?? 0, end: grid.endOf(past - 1), depth: depthOf(cells) };
    for (let last = open.at(-1); last && last.depth >= scope.depth; last = open.at(-1)) {
      last.end = scope.start - 1;
      open.pop();
    }
    const beside = open.at(-1) ?? table;
    open.push(scope);
    const amounts = cells.filter((cell) => isAmountOf(cell.column, cell)).flatMap(asCondition);
    if (amounts.length === 0 || names.some((name) => touchesAny(parts, name) || isOthers(name))) continue;
    for (const amount of amounts) {
      const isShafts = /^(?:rpm|hardness)$/.test(amount.key) && names.some(namesShaft);
      const tie = isShafts || scope.depth === GROUP ? 'nearby' : 'parent';
      conditions.push({ ...amount, isVague: false, scope: isShafts ? beside : scope, tie });
    }
  }
  return conditions;
}

const isOthers = (name: Cell): boolean => namesOtherOwner([name]) || isTotal(name.text);

const namesShaft = ({ text }: Cell): boolean => termsOf(text.slice(0, 80)).some(({ noun }) => noun?.role === 'shaft');

/** By its level, as `2` or `..2`, or by its item number, as `1.4`. */
function depthOf(cells: readonly Cell[]): number {
  const level = cells.find(({ column }) => LEVEL.test(column?.header ?? ''));
  if (level) return Number(/\d+$/.exec(level.text)?.[0] ?? 0);
  const item = cells.slice(0, 2).find(({ text, column }) => /^\d+(?:\.\d+)*$/.test(text) && isNumbering(column?.role));
  if (item) return item.text.replace(/(?:\.0)+$/, '').split('.').length;
  return cells.some(({ column }) => /^(?:part|bearing|quantity)$/.test(column?.role ?? '')) ? Infinity : GROUP;
}

const isNumbering = (role: string | undefined): boolean => role === 'position' || role === 'name';
