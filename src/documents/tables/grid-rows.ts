import { isBlank } from '../../core/duty/numbers';
import { t } from '../../core/l10n';
import { CONTINUES_ANNOTATION, withoutDirective } from '../annotations/syntax';
import type { Grid, Value } from '../formats/shapes';
import { lastAtOrBefore, touching, type Span } from '../span';
import { CalculationSheet } from './calculation-sheet';
import type { Columns } from './columns';
import { cellOf, isDuty, isTellingDuty, type Cell, type Row, type Table } from './row';
import { sectionsOf, type Section } from './sections';
import { tableStarts } from './side-by-side';
import { isOfKind, Survey } from './survey';
import { namesParts } from './vocabulary';

/** More load cases than this are not one part's. */
const MAX_CASES = 1000;
const DITTO = /^(?:["”〃]|''|ditto|do\.|dito|同上|同)$/i;
const TOTAL = /^(?:(?:sub)?total|sum|summe|gesamt|合計|小計|合计)/i;

/** The rows of a grid that touch something wanted, each with its cells under their columns. */
export function* rowsOfGrid(grid: Grid, wanted: readonly Span[], columns: Columns): Iterable<Row> {
  const { starts } = grid;
  const inGrid = touching(wanted, { start: starts[0] ?? 0, end: grid.endOf(starts.length - 1) });
  const rowsWithParts = new Set(inGrid.map(({ start }) => lastAtOrBefore(starts, start)));
  const sections = sectionsOf(grid, rowsWithParts, columns);
  const sheet = new CalculationSheet(grid, inGrid, columns);
  const headless = new GridTable(grid, { heading: [], first: 0, past: 0 }, 0, Infinity);
  let [index, tables]: [number, GridTable[] | undefined] = [0, undefined];

  for (const row of rowsWithParts) {
    while ((sections[index]?.past ?? Infinity) <= row) [index, tables] = [index + 1, undefined];
    const section = sections[index];
    const isInside = section !== undefined && section.first <= row;
    const values = grid.cells(row);
    const holders = isInside ? (tables ??= tablesOf(grid, section)) : [headless];
    const next = sections[index + Number(isInside)];
    if (!holders.some(({ listsParts }) => listsParts)) {
      yield* sheet.rowsAt(row, values);
      const cases = next && next.first - row <= 4 ? casesBelow(grid, next, row, values, rowsWithParts) : undefined;
      if (cases) yield cases;
    }
    for (const table of holders) yield table.rowAt(row, values, rowsWithParts);
  }
}

function tablesOf(grid: Grid, section: Section): GridTable[] {
  const starts = tableStarts(section.heading);
  return starts.map((left, index) => new GridTable(grid, section, left, starts[index + 1] ?? Infinity));
}

/** A part that is named once, over a table of duties with no part in it: each row of that table is a load case. */
function casesBelow(
  grid: Grid,
  section: Section,
  row: number,
  values: Value[],
  rowsWithParts: ReadonlySet<number>,
): Row | undefined {
  const { heading, first, past } = section;
  if (!heading.some(isTellingDuty) || heading.some(({ role }) => namesParts(role))) return undefined;
  const table = new GridTable(grid, section, 0, Infinity);
  const cells = values.map((value) => cellOf(value));
  for (let at = first; at < Math.min(past, first + MAX_CASES); at++) {
    if (rowsWithParts.has(at)) return undefined;
    const own = table.cellsOf(grid.cells(at));
    if (own.every(({ text }) => text === '') || own.some(({ text }) => TOTAL.test(text))) break;
    cells.push(...asCase(own, at));
  }
  return { table, cells, start: grid.starts[row] ?? 0, end: grid.endOf(row) };
}

function asCase(cells: Cell[], row: number): Cell[] {
  const bears = ({ column, text }: Cell): boolean =>
    (isDuty(column) || column?.guess !== undefined) && !DITTO.test(text);
  return cells.filter(bears).map((cell) => cellOf(cell, cell.column, { borrowed: true, case: `row ${row}` }));
}

/** The columns of a section from `left` up to but not including `right`. */
class GridTable implements Table {
  readonly layout = 'rows';
  readonly syntax;
  readonly delimiter;
  readonly columns;
  readonly survey;
  readonly start;
  readonly end;
  /** It is a list of parts beyond doubt, and no calculation with its labels down a column. */
  readonly listsParts: boolean;
  private readonly hasDuty: boolean;

  constructor(
    private readonly grid: Grid,
    private readonly section: Section,
    private readonly left: number,
    private readonly right: number,
  ) {
    const columns = (this.columns = section.heading.slice(left, right));
    this.syntax = grid.syntax;
    this.delimiter = grid.delimiter;
    this.survey = new Survey(() => this.everyCell(), grid.usualMark);
    this.start = Math.min(columns[0]?.start ?? Infinity, grid.starts[section.first] ?? 0);
    this.end = Math.max(columns.at(-1)?.end ?? 0, grid.endOf(Math.max(0, section.past - 1)));
    this.hasDuty = columns.some(isDuty);
    const hasAmounts = columns.some((column) => isTellingDuty(column) || column.role === 'quantity');
    this.listsParts = hasAmounts && columns.some(({ role }) => namesParts(role));
  }

  /** A cell that is merged across several columns counts under the first. */
  cellsOf(values: readonly Value[]): Cell[] {
    const cells: Cell[] = [];
    for (let index = this.left; index < Math.min(values.length, this.right); index++) {
      const value = values[index];
      if (value && value !== values[index - 1]) cells.push(cellOf(value, this.columns[index - this.left]));
    }
    return cells;
  }

  rowAt(row: number, values: readonly Value[], rowsWithParts: ReadonlySet<number>): Row {
    const cells = this.cellsOf(values);
    const isDelimited = this.syntax === 'delimited';
    const fault =
      this.hasDuty && this.right === Infinity && this.syntax !== 'sheet' ? this.overflowOf(values) : undefined;
    const toSpareCell = isDelimited ? this.toSpareCell(values.length) : undefined;
    if (this.hasDuty) this.addCases(cells, row, values, rowsWithParts);
    return { table: this, cells, fault, toSpareCell, start: this.grid.starts[row] ?? 0, end: this.grid.endOf(row) };
  }

  private *everyCell(): Iterable<Cell> {
    for (let row = this.section.first; row < this.section.past; row++) yield* this.cellsOf(this.grid.cells(row));
  }

  /** The notes if the row stops short of them, else one cell past the last header. Only the last table has room. */
  private toSpareCell(width: number): number | undefined {
    const notes = this.columns.findIndex(({ role }) => role === 'notes');
    if (notes >= 0) return this.left + notes - width + 1;
    return this.right === Infinity ? Math.max(this.left + this.columns.length, width) - width + 1 : undefined;
  }

  /** The rows below that give a duty and no other part are further load cases. */
  private addCases(cells: Cell[], row: number, values: readonly Value[], rowsWithParts: ReadonlySet<number>): void {
    const { grid, section, left, columns } = this;
    const partAt = left + columns.findIndex(({ role }, index) => namesParts(role) && values[left + index]?.text);
    const part = values[partAt];
    for (let below = row + 1; part && partAt >= left && below < Math.min(section.past, row + MAX_CASES); below++) {
      if (rowsWithParts.has(below) && this.left === 0 && this.right === Infinity) return;
      if (!isSameOrEmpty(grid.cells(below, partAt + 1)[partAt], part)) return;
      const next = grid.cells(below);
      const continues = (column: Table['columns'][number], index: number): boolean => {
        const [value, above] = [next[left + index], values[left + index]];
        if (namesParts(column.role)) return isSameOrEmpty(value, above) || (isMerged && column.role === 'name');
        if (TOTAL.test(value?.text ?? '')) return false;
        const mayDiffer =
          isDuty(column) || column.guess || ['case', 'notes', 'unit', 'position'].includes(column.role ?? '');
        return isMerged || Boolean(mayDiffer) || isSameOrEmpty(value, above) || value?.text === above?.text;
      };
      const isMerged = columns.some(
        ({ role }, index) =>
          (role === 'part' || role === 'bearing') &&
          next[left + index]?.text &&
          next[left + index]?.start === values[left + index]?.start,
      );
      const own = this.cellsOf(next);
      if (!columns.every(continues) || !own.some((cell) => cell.column && isOfKind(cell, cell.column))) return;
      cells.push(...asCase(own, below));
    }
  }

  /** With more cells than headers, some value is under the wrong header, and none can be trusted. */
  private overflowOf(values: readonly Value[]): Row['fault'] {
    const width = this.section.heading.length;
    if (values.length <= width) return undefined;
    const extra = values
      .slice(width)
      .find(({ text }) => withoutDirective(text) !== '' && !CONTINUES_ANNOTATION.test(text));
    // An empty extra cell is just a trailing delimiter, unless a number was pushed into the notes before it.
    const last = values[width - 1];
    const pushed = this.columns.at(-1)?.role === 'notes' && /^\d[\d.,]*$/.test(last?.text ?? '') ? last : undefined;
    const culprit = extra ?? pushed;
    if (!culprit) return undefined;
    const message = t(
      'This row has {0} cells but its header has {1}, so its duty is not read. Put quotes around any cell that holds the separator.',
      values.length,
      width,
    );
    return { field: 'row', message, start: culprit.start, end: culprit.end };
  }
}

function isSameOrEmpty(value: Value | undefined, above: Value | undefined): boolean {
  return (
    !value ||
    value.start === above?.start ||
    value.text === '' ||
    DITTO.test(value.text) ||
    (isBlank(value.text) && isBlank(above?.text ?? ''))
  );
}
