import {
  childOf,
  plainValue,
  type Grid,
  type Mapping,
  type Node,
  type Scalar,
  type Tree,
  type Value,
} from '../formats/shapes';
import { touchesAny, type Span } from '../span';
import type { Columns } from './columns';
import { commentAfter, unitsInComments } from './comments';
import { asCondition, EVERYWHERE, type ScopedCondition } from './condition';
import { rowsOfGrid } from './grid-rows';
import { meaningAmong } from './heading';
import { isAmountOf } from './pairs';
import { borrow, RecordCells, scalarPairs } from './record-cells';
import { columnsIn, type ListedColumn } from './record-columns';
import { RecordTable } from './record-table';
import { cellOf, columnOf, doubted, isDuty, type Cell, type Row } from './row';
import { unitsStatedIn } from './stated-units';
import { headsOtherAmounts, namesOtherOwner } from './surroundings';
import type { Survey } from './survey';
import { namesParts } from './vocabulary';

/** A duty has fewer keys than this. The cap keeps a huge mapping of lists linear. */
const MAX_SHARED = 100;
const MAX_PARENTS = 1000;

/** A key, or a value under it, says what the thing is. */
const NAME = columnOf('', { start: 0, end: 0 }, { role: 'name' });

/** Turns the trees of one file into rows. A mapping is a row, with the duty that its children hold. */
export class TreeRows {
  private readonly tables = new Map<string | undefined, RecordTable>();
  /** From the nearest `units` key around the node that is being read. */
  private statedUnits?: string[];
  /** The records that are about no part themselves, each with the stretch that it may speak for. */
  private readonly parents: { node: Mapping; syntax: Tree['syntax']; scope: Span }[] = [];
  private readonly commentedUnits: (record: Span) => string[];

  constructor(
    private readonly text: string,
    private readonly wanted: readonly Span[],
    private readonly columns: Columns,
    private readonly survey: Survey,
  ) {
    this.commentedUnits = unitsInComments(text);
  }

  /** `key` is the key that the node stands under, and `around` what the enclosing mapping says about it. */
  *of(syntax: Tree['syntax'], node: Node, key?: Scalar, around: () => Cell[] = () => []): Iterable<Row, void> {
    const outer = this.statedUnits;
    if (node.kind === 'map') this.statedUnits = unitsStatedBy(node) ?? outer;
    for (const row of this.rowsOf(syntax, node, key, around)) {
      row.statedUnits ??= this.statedUnits ?? this.commentedUnits(row);
      row.remarks ??= row.cells.flatMap((cell) => commentAfter(this.text, cell) ?? []);
      yield row;
    }
    this.statedUnits = outer;
  }

  /** After the rows: the amounts that are given to what holds the parts, or in another document of the file. */
  conditions(): ScopedCondition[] {
    const { text, wanted, columns, survey } = this;
    return this.parents.flatMap(({ node, syntax, scope }) => {
      const cells = new RecordCells(new RecordTable(syntax, undefined, survey), text, wanted, columns).of(node);
      const names = cells.filter(({ column }) => namesParts(column?.role));
      const isAnother = scope === EVERYWHERE && names.some(({ column }) => column?.role === 'part');
      if (isAnother || names.some((name) => namesOtherOwner([name]))) return [];
      const tie = scope === EVERYWHERE ? 'nearby' : 'parent';
      return cells
        .filter(isPlainDuty)
        .flatMap(asCondition)
        .map((condition): ScopedCondition => ({
          ...condition,
          subject: `${keysAbove(condition, node)} ${condition.subject}`,
          scope,
          tie,
        }));
    });
  }

  private *rowsAcross(byColumn: ListedColumn[], table: RecordTable): Iterable<Row, void> {
    const siblings = (): string[] => byColumn.map(({ key }) => key.text);
    const heading = byColumn.map(({ key }) =>
      table.column(key.text, key, meaningAmong(key.text, siblings, this.columns)),
    );
    for (const row of byColumn[0]?.values.keys() ?? []) {
      const cells = byColumn.flatMap(({ values }, at) => (values[row] ? cellOf(values[row], heading[at]) : []));
      const part = cells.find((cell) => touchesAny(this.wanted, cell));
      if (part) yield table.row(part, cells);
    }
  }

  private *rowsOf(
    syntax: Tree['syntax'],
    node: Node,
    key: Scalar | undefined,
    around: () => Cell[],
  ): Iterable<Row, void> {
    const { wanted } = this;
    if (node.kind === 'list') {
      const grid = gridOfLists(syntax, node.items, this.columns);
      if (grid) yield* rowsOfGrid(grid, wanted, this.columns);
      for (const item of node.items) if (touchesAny(wanted, item)) yield* this.of(syntax, item, key, around);
      return;
    }
    const table = this.tables.get(key?.text) ?? new RecordTable(syntax, key?.text, this.survey);
    this.tables.set(key?.text, table);
    const gather = (): RecordCells => new RecordCells(table, this.text, wanted, this.columns);
    const column = key && this.columns.of(key.text);
    if (node.kind === 'scalar') {
      yield table.row(node, [cellOf(node, key && table.column(key.text, key, column)), ...around()]);
      return;
    }

    // As pandas writes a table: its header under one key, and its rows under another.
    const [header, data] = ['columns', 'data'].map((name) => childOf(node, name)?.value);
    const split = header && data?.kind === 'list' && header.end <= data.start ? [header, ...data.items] : [];
    const grid = gridOfLists(syntax, split, this.columns);
    if (grid) yield* rowsOfGrid(grid, wanted, this.columns);

    const byColumn = columnsIn(node, this.columns);
    if (byColumn) return yield* this.rowsAcross(byColumn, table);

    let found: Cell[] | undefined;
    // Under `bearing:`, the duty that stands beside that key is this record's too.
    const inherits = column?.role === 'bearing' || (column?.role === 'part' && !/s$/i.test(key?.text ?? ''));
    // Beside a list of parts, it may be for any of them.
    const outer = (): Cell[] => (inherits ? around() : namesParts(column?.role) ? around().filter(isPlainDuty) : []);
    const cells = (): Cell[] => (found ??= withInherited(gather().of(node), outer(), inherits));
    if (node.pairs.some(({ value, borrowed }) => value?.kind === 'scalar' && !borrowed && touchesAny(wanted, value)))
      yield table.row(node, cells());
    else if (this.parents.length < MAX_PARENTS && !headsOtherAmounts(key))
      this.parents.push({ node, syntax, scope: touchesAny(wanted, node) ? node : EVERYWHERE });

    let shared: Cell[] | undefined;
    const sharing = (): Cell[] => (shared ??= cells().filter(isShared).slice(0, MAX_SHARED).map(borrow));
    for (const { key: name, value, borrowed } of node.pairs) {
      if (borrowed) continue;
      if (name.end > name.start && touchesAny(wanted, name))
        yield table.row(name, [cellOf(name, NAME), ...describing(value, gather())]);
      if (value && value.kind !== 'scalar' && touchesAny(wanted, value)) yield* this.of(syntax, value, name, sharing);
    }
  }
}

/** The keys of the objects between a record and one of its values. */
function keysAbove(value: Span, { pairs }: Mapping): string {
  const { key, value: child } = pairs.find((pair) => pair.value && touchesAny([pair.value], value)) ?? {};
  if (!child || child.kind === 'scalar') return '';
  return `${key?.text} ${child.kind === 'map' ? keysAbove(value, child) : ''}`;
}

/** A part may be the key of its own record: `SRE20: { rpm: 400 }`. */
function describing(value: Node | undefined, cells: RecordCells): Cell[] {
  if (value?.kind === 'scalar') return [borrow(cellOf(value, NAME))];
  if (value?.kind === 'list') return cells.casesIn(value.items);
  return value ? cells.of(value).map(borrow) : [];
}

/** `units: kN` or `units: { force: kN, length: mm }`, for the record that has it and all within. */
function unitsStatedBy({ pairs }: Mapping): string[] | undefined {
  const value = pairs.slice(0, MAX_SHARED).find(({ key }) => /^(?:units|単位|einheiten)$/i.test(key.text))?.value;
  if (value?.kind === 'scalar') return unitsStatedIn(`units: ${value.text}`);
  if (value?.kind !== 'map') return undefined;
  return scalarPairs(value).flatMap(({ key, value: unit }) => unitsStatedIn(`${key.text} units: ${unit.text}`));
}

/** A list of lists whose first is a header. */
function gridOfLists(syntax: Tree['syntax'], items: readonly Node[], columns: Columns): Grid | undefined {
  const valuesOf = (row: Node | undefined): Value[] =>
    row?.kind === 'list'
      ? row.items.map((item) => (item.kind === 'scalar' ? item : plainValue(item.start, item.start, '')))
      : [];
  if (!valuesOf(items[0]).some(({ text }) => columns.headsParts(text))) return undefined;
  const starts = items.map(({ start }) => start);
  const [endOf, cells] = [
    (row: number): number => items[row]?.end ?? 0,
    (row: number): Value[] => valuesOf(items[row]),
  ];
  return { kind: 'grid', syntax, usualMark: '.', starts, endOf, cells, hasNumber: (row) => row > 1 };
}

const isShared = ({ column, strict }: Cell): boolean =>
  strict ||
  column?.role === 'maker' ||
  column?.role === 'duty' ||
  column?.role === 'unit' ||
  column?.guess !== undefined ||
  isDuty(column);

const isPlainDuty = (cell: Cell): boolean => isAmountOf(cell.column, cell);

function withInherited(own: Cell[], around: Cell[], isSure: boolean): Cell[] {
  const lacks = ({ column }: Cell): boolean => {
    const role = column?.header === '' ? column.guess?.key : column?.role;
    return !role || !own.some((cell) => cell.column?.role === role);
  };
  return around.length === 0 ? own : [...own, ...around.filter(lacks).map((cell) => (isSure ? cell : doubted(cell)))];
}
