import { isBlank } from '../../core/duty/numbers';
import type { Value } from '../formats/shapes';
import { touchesAny, type Span } from '../span';
import type { Columns } from './columns';
import type { GridTable } from './grid-table';
import { amountNamedIn } from './pairs';
import { cellOf, doubted, isDuty, isTellingDuty, type Cell, type Column, type Row } from './row';
import { namesOtherOwner } from './surroundings';
import { isOfKind } from './survey';
import { holdsPartNumbers, isDitto, isTotal, namesParts, termsOf, type Role, type Term } from './vocabulary';

/** Load cases that have rows of their own, in which the part is not named again. */

/** Past this many, the next case is reported as not read. */
const MAX_CASES = 1000;
/** A table of cases begins within this many rows of its part, counting its header. */
const REACH = 4;
const AXIS = /axis|axe\b|achse|station|軸|轴/i;
/** A case may differ in these. */
const MAY_DIFFER = new Set<Role | undefined>(['case', 'duty', 'notes', 'unit', 'position']);

const isEmpty = (value: Value | undefined): boolean => !value || value.text === '' || isDitto(value.text);
const isMerged = (value: Value | undefined, above: Value | undefined): boolean =>
  !isEmpty(value) && value?.start === above?.start;
const bearsOnDuty = (column: Column | undefined): boolean =>
  isDuty(column) || column?.guess !== undefined || column?.role === 'duty' || column?.role === 'unit';

const givesDuty = (cell: Cell): boolean => cell.column !== undefined && isOfKind(cell, cell.column);

const namesCase = (cell: Cell): boolean => cell.column?.role === 'case' && !isEmpty(cell);

/** "Emergency stop" or "(peak)", where a part's number would be. */
function labelsCase(value: Value | undefined): boolean {
  const terms = value && /^\D{1,30}$/.test(value.text) ? termsOf(value.text) : [];
  const fits = (term: Term): boolean =>
    isOfCase(term) || term.qualifier === 'neutral' || isTellingDuty(term.noun) || term.text === 'end';
  return terms.some(isOfCase) && terms.every(fits);
}

const isOfCase = ({ qualifier }: Term): boolean => qualifier === 'phase' || qualifier === 'maximum';

function asCase(cells: Cell[], row: number): Cell[] {
  return cells
    .filter((cell) => bearsOnDuty(cell.column) && !isEmpty(cell))
    .map((cell) => cellOf(cell, cell.column, { borrowed: true, case: `row ${row}` }));
}

/** What a row under a part's is, by one of its cells: a case of that part, perhaps one, or another thing. */
type Kinship = 'case' | 'unsure' | 'other';

function kinshipBy(column: Column, value: Value | undefined, above: Value | undefined, isCovered: boolean): Kinship {
  const { role, header } = column;
  if (!value || isEmpty(value) || value.text === above?.text) return 'case';
  if (holdsPartNumbers(role)) return labelsCase(value) ? 'unsure' : 'other';
  // In the notes, "sum of loads" may as well say how a case was worked out.
  if (isTotal(value.text)) return role === 'notes' ? 'unsure' : 'other';
  if (isCovered || bearsOnDuty(column) || MAY_DIFFER.has(role) || (role === 'name' && /^[\d.]+$/.test(value.text)))
    return 'case';
  if ((role && role !== 'name') || AXIS.test(header) || namesOtherOwner([value])) return 'other';
  return termsOf(value.text.slice(0, 80)).some(isOfCase) ? 'case' : 'unsure';
}

/** The rows right under a part's that give a duty and name nothing else, or that its merged cell covers. */
export function casesUnder(row: number, values: readonly Value[], table: GridTable): Cell[] {
  const cells: Cell[] = [];
  for (let below = row + 1; below < table.section.past; below++) {
    const found = caseIn(below, values, table);
    // A case that is named may follow an empty row.
    if (!found && table.hasCases && isGap(table, below) && caseIn(below + 1, values, table)?.cells.some(namesCase))
      continue;
    if (!found) break;
    // A case may well be twice the load, so only the sum of more is surely a total.
    const terms = below === row + 1 ? termsAddedUp(below, found.cells, table) : 0;
    if (terms > 2) break;
    if (terms === 2 || below > row + MAX_CASES) return [...cells, ...asDoubts(found.cells)];
    cells.push(...(found.isSure ? asCase(found.cells, below) : asDoubts(found.cells)));
  }
  return cells;
}

const isGap = ({ grid, section }: GridTable, row: number): boolean =>
  row + 1 < section.past && grid.cells(row).every(isEmpty);

/** Such rows over a table's first part may be its cases too, if it is named in their middle. */
export function casesOver(row: number, values: readonly Value[], table: GridTable): Cell[] {
  const found = row > table.section.first ? caseIn(row - 1, values, table) : undefined;
  return found ? asDoubts(found.cells) : [];
}

const asDoubts = (cells: Cell[]): Cell[] => cells.filter(givesDuty).map(doubted);

/** A sheet or page with no header may go on from the table before it. The first amount of a row that would fit there. */
export function doubtsOfSequel(values: readonly Value[], before: GridTable, parts: readonly Span[]): Cell[] {
  const cells = before.cellsOf(values).filter((cell) => !isEmpty(cell));
  const fits = (cell: Cell): boolean =>
    cell.column !== undefined && (!isDuty(cell.column) || isBlank(cell.text) || givesDuty(cell));
  const hasPart = cells.some((cell) => namesParts(cell.column?.role) && touchesAny(parts, cell));
  // Two cells are as likely a part and its count.
  return hasPart && cells.length > 2 && cells.every(fits) ? asDoubts(cells).slice(0, 1) : [];
}

/** The cells of a row, if it may be a case of the part whose row has these values. */
function caseIn(
  row: number,
  values: readonly Value[],
  table: GridTable,
): { cells: Cell[]; isSure: boolean } | undefined {
  const { grid, columns, left } = table;
  const partAt = table.naming.find((index) => values[index]?.text);
  if (partAt === undefined) return undefined;
  // Nearly every row is ruled out here, so no more of it is split.
  const part = grid.cells(row, partAt + 1)[partAt];
  const isCovered = isMerged(part, values[partAt]);
  const isStruckOut = part?.text === '' && !part.quoted && part.end - part.start > 4;
  if (!isCovered && (!(isEmpty(part) || labelsCase(part)) || isStruckOut)) return undefined;
  const next = grid.cells(row);
  const kinships = columns.map((column, index) =>
    kinshipBy(column, next[left + index], values[left + index], isCovered),
  );
  const cells = table.cellsOf(next).filter((cell) => !values.some((above) => isMerged(cell, above)));
  if (kinships.includes('other') || !(isCovered || cells.some(givesDuty))) return undefined;
  // A case that is named may differ in any figure, such as its time.
  const isNamed = cells.some(namesCase);
  const isFigure = (index: number): boolean => isNamed && /^\d/.test(next[left + index]?.text ?? '');
  return { cells, isSure: kinships.every((kinship, index) => kinship === 'case' || isFigure(index)) };
}

/** A total may have no label. If a row ends its table, and its load is the sum of those above: how many they are. */
function termsAddedUp(row: number, cells: Cell[], table: GridTable): number {
  const { grid, section } = table;
  const isLast = row + 1 === section.past || grid.cells(row + 1).every(isEmpty);
  const [sum, ...others] = cells.filter(givesDuty);
  if (!isLast || sum?.column?.role !== 'load' || others.some(({ column }) => column?.role !== 'peak')) return 0;
  const terms: { load: number; count: number }[] = [];
  for (let above = row - 1; above >= Math.max(section.first, row - MAX_CASES); above--) {
    const own = table.cellsOf(grid.cells(above));
    if (own.every(isEmpty)) break;
    const load = Number(own.find(({ column }) => column === sum.column)?.text);
    if (load) terms.push({ load, count: Number(own.find(({ column }) => column?.role === 'quantity')?.text) || 1 });
  }
  const totals = [terms.map(({ load }) => load), terms.map(({ load, count }) => load * count)].map((loads) =>
    loads.reduce((subtotal, load) => subtotal + load, 0),
  );
  return totals.some((total) => Math.abs(total - Number(sum.text)) < 1e-6 * total) ? terms.length : 0;
}

/** In a table of parameters and values: the amount in a part's row, and those under it that name no part. */
export function pairsFrom(row: number, table: GridTable, columns: Columns): Cell[] {
  const { grid, section, naming } = table;
  const amounts: Cell[] = [];
  for (let at = row; at < section.past; at++) {
    const values = grid.cells(at);
    if (at > row && (values.every(isEmpty) || !isEmpty(values[naming[0] ?? 0]))) break;
    const found = amountNamedIn(table.cellsOf(values), columns);
    if (at >= row + MAX_CASES && found.length > 0) return [...amounts, ...found.map(doubted)];
    amounts.push(...found);
  }
  return amounts;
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
  for (let at = section.first; at < section.past; at++) {
    if (rowsWithParts.has(at)) return [];
    const own = table.cellsOf(grid.cells(at));
    if (own.every(isEmpty) || own.some(({ text, column }) => column?.role !== 'notes' && isTotal(text))) break;
    const isTooMany = at >= section.first + MAX_CASES;
    cells.push(...(isTooMany ? own.filter(givesDuty).map(doubted) : asCase(own, at)));
    if (isTooMany) break;
  }
  return [{ table, cells, start: grid.starts[row] ?? 0, end: grid.endOf(row) }];
}
