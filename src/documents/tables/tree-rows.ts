import { DUTY_KEYS, isDutyKey } from '../../core/duty/keys';
import { nearMiss } from '../../core/similar';
import {
  plainValue,
  type Grid,
  type List,
  type Mapping,
  type Node,
  type Pair,
  type Scalar,
  type Tree,
  type Value,
} from '../formats/shapes';
import { touchesAny, type Span } from '../span';
import type { Columns } from './columns';
import { rowsOfGrid } from './grid-rows';
import { meaningAmong } from './heading';
import type { Meaning } from './meaning';
import { amountNamedIn } from './pairs';
import { alsoNamesThing, cellOf, columnOf, doubted, isDuty, type Cell, type Column, type Row, type Table } from './row';
import { unitsStatedIn } from './stated-units';
import type { Survey } from './survey';
import { isPlacement } from './vocabulary';

/** A duty has fewer keys, levels and cases than these. The caps keep a huge tree linear. */
const MAX = { shared: 50, depth: 3, cases: 1000, pairs: 100 };

/** A key, or a value under it, says what the thing is. */
const NAME = columnOf('', { start: 0, end: 0 }, { role: 'name' });

/** The records that stand under one key. */
class RecordTable implements Table {
  readonly layout = 'records';
  readonly columns: Column[] = [];
  private readonly byHeader = new Map<string, Column[]>();
  start = Infinity;
  end = 0;

  constructor(
    readonly syntax: Tree['syntax'],
    readonly label: string | undefined,
    readonly survey: Survey,
  ) {}

  /** A key that means one thing in one record and another in the next is two columns. */
  column(header: string, key: Span, meaning: Meaning | undefined): Column {
    const known = this.byHeader.get(header);
    const same = known?.find(({ role }) => role === meaning?.role);
    if (same) return same;
    const column = columnOf(header, key, meaning);
    this.byHeader.set(header, [...(known ?? []), column]);
    this.columns.push(column);
    return column;
  }

  row({ start, end }: Span, cells: Cell[]): Row {
    [this.start, this.end] = [Math.min(this.start, start), Math.max(this.end, end)];
    return { table: this, start, end, cells };
  }
}

/** Where a mapping's cells are being gathered from. */
interface Place {
  table: RecordTable;
  strict: boolean;
  depth: number;
}

/** Turns the trees of one file into rows. A mapping is a row, with the duty that its children hold. */
export class TreeRows {
  private readonly tables = new Map<string | undefined, RecordTable>();
  /** From the nearest `units` key around the node that is being read. */
  private statedUnits: string[] = [];

  constructor(
    private readonly text: string,
    private readonly wanted: readonly Span[],
    private readonly columns: Columns,
    private readonly survey: Survey,
  ) {}

  /** `key` is the key that the node stands under, and `around` what the enclosing mapping says about it. */
  *of(syntax: Tree['syntax'], node: Node, key?: Scalar, around: () => Cell[] = () => []): Iterable<Row, void> {
    const outer = this.statedUnits;
    if (node.kind === 'map') this.statedUnits = unitsStatedBy(node) ?? outer;
    for (const row of this.rowsOf(syntax, node, key, around)) {
      row.statedUnits ??= this.statedUnits;
      yield row;
    }
    this.statedUnits = outer;
  }

  private *rowsOf(
    syntax: Tree['syntax'],
    node: Node,
    key: Scalar | undefined,
    around: () => Cell[],
  ): Iterable<Row, void> {
    const { wanted } = this;
    if (node.kind === 'list') {
      const grid = gridOfLists(syntax, node, this.columns);
      if (grid) yield* rowsOfGrid(grid, wanted, this.columns);
      for (const item of node.items) if (touchesAny(wanted, item)) yield* this.of(syntax, item, key, around);
      return;
    }
    const table = this.tables.get(key?.text) ?? new RecordTable(syntax, key?.text, this.survey);
    this.tables.set(key?.text, table);
    const place = { table, strict: false, depth: 0 };
    const column = key && this.columns.of(key.text);
    if (node.kind === 'scalar') {
      yield table.row(node, [cellOf(node, key && table.column(key.text, key, column)), ...around()]);
      return;
    }

    let found: Cell[] | undefined;
    // Under `bearing:`, the duty that stands beside that key is this record's too.
    const inherits = column?.role === 'bearing' || (column?.role === 'part' && !/s$/i.test(key?.text ?? ''));
    const cells = (): Cell[] => (found ??= withInherited(this.cellsOf(node, place), inherits ? around() : []));
    if (node.pairs.some(({ value, borrowed }) => value?.kind === 'scalar' && !borrowed && touchesAny(wanted, value)))
      yield table.row(node, cells());

    let shared: Cell[] | undefined;
    const sharing = (): Cell[] => (shared ??= cells().filter(isShared).slice(0, MAX.shared).map(borrow));
    for (const { key: name, value, borrowed } of node.pairs) {
      if (borrowed) continue;
      if (name.end > name.start && touchesAny(wanted, name))
        yield table.row(name, [cellOf(name, NAME), ...this.describing(value, place)]);
      if (value && value.kind !== 'scalar' && touchesAny(wanted, value)) yield* this.of(syntax, value, name, sharing);
    }
  }

  /** A part may be the key of its own record: `SRE20: { rpm: 400 }`. */
  private describing(value: Node | undefined, place: Place): Cell[] {
    if (value?.kind === 'scalar') return [borrow(cellOf(value, NAME))];
    if (value?.kind === 'list') return this.casesIn(value.items, '', place);
    return value ? this.cellsOf(value, place).map(borrow) : [];
  }

  private cellsOf(mapping: Mapping, place: Place): Cell[] {
    const cells: Cell[] = [];
    const children: Cell[][] = [];
    const siblings = (): string[] => mapping.pairs.slice(0, MAX.pairs).map(headerAmongSiblings);
    for (const { key, value, borrowed } of mapping.pairs) {
      if (!value) continue;
      const meaning =
        place.strict && isDutyKey(key.text) ? { role: key.text } : meaningAmong(key.text, siblings, this.columns);
      if (value.kind === 'scalar')
        cells.push(cellOf(value, place.table.column(key.text, key, meaning), { key, strict: place.strict, borrowed }));
      else if (children.length < MAX.pairs) children.push(this.childCells(key, value, meaning, place));
    }
    return children.length === 0 ? cells : [...cells, ...asCasesIfTheyClash(children)];
  }

  /** What an object or a list under a key adds to the duty of the record that holds it. */
  private childCells(key: Scalar, value: Mapping | List, meaning: Meaning | undefined, place: Place): Cell[] {
    const inner = { ...place, depth: place.depth + 1, strict: place.strict || key.text.toLowerCase() === 'duty' };
    if (meaning?.role === 'unit' && value.kind === 'map') return this.unitsIn(value, place);
    if (isDuty(meaning) && !alsoNamesThing(meaning) && meaning?.role !== 'running')
      return this.amountsIn(key, value, meaning, place);

    if (meaning?.guess && value.kind === 'list' && value.items[0]?.kind === 'scalar')
      return this.amountsIn(key, value, meaning, place);

    const holdsDuty = meaning?.role === 'duty' || meaning?.role === 'case';
    const isAnother =
      meaning?.other ?? (meaning?.role && !holdsDuty && !isDuty(meaning) && !/^(?:spec|us)/i.test(key.text));
    if (inner.depth > MAX.depth || isAnother || isPlacement(key.text)) return [];
    if (!holdsDuty && touchesAny(this.wanted, value)) return [];
    if (value.kind === 'list') return this.casesIn(value.items, key.text, inner, holdsDuty ? key : undefined);
    if (this.namesPart(value, holdsDuty || place.strict)) return [];
    return this.cellsOf(value, inner).filter(mayBeDuty).map(borrow);
  }

  private namesPart({ pairs }: Mapping, mayHaveName: boolean): boolean {
    return pairs.slice(0, MAX.pairs).some(({ key }) => {
      const role = this.columns.of(key.text)?.role;
      return (
        role === 'part' ||
        role === 'bearing' ||
        (!mayHaveName && (role === 'maker' || /^(?:name|model|item)$/i.test(key.text)))
      );
    });
  }

  /** Each item is a load case: an object, or under a key such as `duty`, a text. `dutyKey` is that key. */
  private casesIn(items: readonly Node[], label: string, place: Place, dutyKey?: Scalar): Cell[] {
    const pairs = items
      .slice(0, MAX.pairs)
      .flatMap((item) => (item.kind === 'map' ? amountNamedIn(this.plainCells(item), this.columns) : []));
    if (pairs.length > 0) return pairs;
    const maps = items.slice(0, MAX.cases).filter((item) => item.kind === 'map');
    if (maps.some((item) => this.namesPart(item, dutyKey !== undefined))) return [];
    return items.slice(0, MAX.cases + 1).flatMap((item, index) => {
      const how = { borrowed: true, case: `${label} ${index}` };
      if (item.kind === 'scalar' && dutyKey)
        return [cellOf(item, place.table.column(dutyKey.text, dutyKey, { role: 'duty' }), how)];
      // A case may have a name or a share, so only a misspelt duty key is a fault in it.
      const cells = item.kind === 'map' ? this.cellsOf(item, { ...place, strict: false }).filter(mayBeDuty) : [];
      if (index === MAX.cases) return cells.filter(({ column }) => isDuty(column)).map(doubted);
      return cells.map((cell) => cellOf(cell, cell.column, { ...cell, ...how, strict: place.strict && isSlip(cell) }));
    });
  }

  private plainCells(mapping: Mapping): Cell[] {
    return scalarPairs(mapping).map(({ key, value }) =>
      cellOf(value, columnOf(key.text, key, this.columns.of(key.text))),
    );
  }

  private unitsIn(units: Mapping, { table }: Place): Cell[] {
    return scalarPairs(units).flatMap(({ key, value }) => {
      const unitOf = this.columns.of(key.text)?.role ?? '';
      if (!isDutyKey(unitOf)) return [];
      return [cellOf(value, table.column(`${key.text} unit`, key, { role: 'unit', unitOf }), { key, borrowed: true })];
    });
  }

  /** Reads `{ value: 20, unit: kgf }` and `{ mean: 30, peak: 90 }`. Anything else where an amount belongs must not pass unseen. */
  private amountsIn(key: Scalar, node: Mapping | List, meaning: Meaning | undefined, { table, strict }: Place): Cell[] {
    const pairs = node.kind === 'map' ? scalarPairs(node) : [];
    const unit = pairs.find((pair) => /^units?$/.test(pair.key.text))?.value.text;
    const amounts = pairs
      .filter((pair) => !/^units?$/.test(pair.key.text))
      .map((pair) => {
        const header = `${key.text} ${pair.key.text}${unit ? ` (${unit})` : ''}`;
        return cellOf(pair.value, table.column(header, pair.key, this.columns.of(header)), {
          key: pair.key,
          borrowed: true,
        });
      });
    if (amounts.some(({ column }) => isDuty(column))) return amounts;
    const whole = plainValue(node.start, node.end, this.text.slice(node.start, Math.min(node.end, node.start + 40)));
    return [cellOf(whole, table.column(key.text, key, meaning), { key, strict, borrowed: true })];
  }
}

/** A position is an item's number, unless it has coordinates. */
const headerAmongSiblings = ({ key, value }: Pair): string =>
  value?.kind !== 'scalar' && /^(?:pos(?:ition)?|loc(?:ation)?)$/i.test(key.text) ? 'x' : key.text;

/** `units: kN` or `units: { force: kN, length: mm }`, for the record that has it and all within. */
function unitsStatedBy({ pairs }: Mapping): string[] | undefined {
  const value = pairs.slice(0, MAX.pairs).find(({ key }) => /^(?:units|単位|einheiten)$/i.test(key.text))?.value;
  if (value?.kind === 'scalar') return unitsStatedIn(`units: ${value.text}`);
  if (value?.kind !== 'map') return undefined;
  return scalarPairs(value).flatMap(({ key, value: unit }) => unitsStatedIn(`${key.text} units: ${unit.text}`));
}

/** A list of lists whose first is a header. */
function gridOfLists(syntax: Tree['syntax'], { items }: List, columns: Columns): Grid | undefined {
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

function scalarPairs({ pairs }: Mapping): { key: Scalar; value: Scalar }[] {
  return pairs.slice(0, MAX.pairs).filter((pair): pair is Pair & { value: Scalar } => pair.value?.kind === 'scalar');
}

const isSlip = ({ key, column }: Cell): boolean => !column?.role && nearMiss(key?.text ?? '', DUTY_KEYS) !== undefined;

const borrow = (cell: Cell): Cell => cellOf(cell, cell.column, { ...cell, borrowed: true });

/** A child's other values say nothing about the part, unless their unit shows them to be a duty. */
const mayBeDuty = ({ column, strict }: Cell): boolean =>
  strict || !column?.role || isDuty(column) || column.role === 'unit' || column.role === 'duty';

const isShared = ({ column, strict }: Cell): boolean =>
  strict ||
  column?.role === 'maker' ||
  column?.role === 'duty' ||
  column?.role === 'unit' ||
  column?.guess !== undefined ||
  isDuty(column);

function withInherited(own: Cell[], around: Cell[]): Cell[] {
  const lacks = ({ column }: Cell): boolean => !own.some((cell) => cell.column?.role === column?.role && column?.role);
  return around.length === 0 ? own : [...own, ...around.filter(lacks)];
}

/** Children that give the same key, such as `normal: { rpm }` and `rapid: { rpm }`, are load cases. */
function asCasesIfTheyClash(children: Cell[][]): Cell[] {
  const rolesOf = (cells: Cell[]): unknown[] =>
    cells.filter((cell) => isDuty(cell.column) && !cell.case).map(({ column }) => column?.role);
  return children.flatMap((cells, index) => {
    const own = rolesOf(cells);
    const clashes = children.some((other) => other !== cells && rolesOf(other).some((role) => own.includes(role)));
    return clashes
      ? cells.map((cell) => cellOf(cell, cell.column, { ...cell, case: cell.case ?? `child ${index}` }))
      : cells;
  });
}
