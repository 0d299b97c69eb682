import { isDutyKey } from '../../core/duty/keys';
import { touchesAny, type Span } from '../span';
import { cellOf, type Cell, type Row, type Source, type Value } from './row';

/** YAML and JSON, as far as they matter here. */
export type Node = Scalar | Mapping | List;

export interface Scalar extends Value {
  kind: 'scalar';
}

export interface Pair {
  key: Scalar;
  value: Node | undefined;
  /** It comes through a YAML alias or merge, and is written elsewhere. */
  borrowed?: boolean;
}

export interface Mapping extends Span {
  kind: 'map';
  pairs: Pair[];
}

export interface List extends Span {
  kind: 'list';
  items: Node[];
}

/** A duty has fewer keys than this; the cap keeps a huge mapping of lists linear. */
const MAX_SHARED = 50;

/**
 * A mapping is a row: the duty is the part's sibling keys, or a `duty` object beside it.
 * `key` is the key that the node stands under, and `around` what the enclosing mapping says about a list's items.
 */
export function* rowsOfTree(
  node: Node,
  syntax: Row['syntax'],
  source: Source,
  key?: Scalar,
  around: Cell[] = [],
): Iterable<Row> {
  const { wanted, columns } = source;
  const row = ({ start, end }: Span, cells: Cell[]): Row => ({ syntax, start, end, cells, label: key?.text });

  if (node.kind === 'scalar') {
    yield row(node, [cellOf(node, key && columns.of(key.text)), ...around]);
  } else if (node.kind === 'list') {
    for (const item of node.items) if (touchesAny(wanted, item)) yield* rowsOfTree(item, syntax, source, key, around);
  } else {
    const cells = cellsOf(node, source);
    yield row(node, cells);
    let shared: Cell[] | undefined;
    for (const { key: name, value, borrowed } of node.pairs) {
      if (borrowed) continue;
      if (touchesAny(wanted, name)) yield row(name, [cellOf(name, { role: 'name' }), ...describing(value, source)]);
      if (!value || value.kind === 'scalar' || !touchesAny(wanted, value)) continue;
      shared ??= cells.filter(isShared).slice(0, MAX_SHARED).map(borrow);
      yield* rowsOfTree(value, syntax, source, name, shared);
    }
  }
}

/** A part may be the key of its own record: `SRE20: { rpm: 400 }`. */
function describing(value: Node | undefined, source: Source): Cell[] {
  if (value?.kind === 'map') return cellsOf(value, source).map(borrow);
  return value?.kind === 'scalar' ? [borrow(cellOf(value, { role: 'name' }))] : [];
}

function borrow(cell: Cell): Cell {
  return cellOf(cell, cell.column, cell.key, cell.strict, true);
}

function isShared({ column, strict }: Cell): boolean {
  return strict || column?.role === 'maker' || isDutyKey(column?.role ?? '');
}

function cellsOf(mapping: Mapping, source: Source, strict = false): Cell[] {
  const cells: Cell[] = [];
  for (const { key, value, borrowed } of mapping.pairs) {
    if (!value) continue;
    const column = source.columns.of(key.text);
    const role = column?.role ?? '';
    if (value.kind === 'scalar') {
      cells.push(cellOf(value, column, key, strict, borrowed));
    } else if (value.kind === 'map' && !strict && key.text.toLowerCase() === 'duty') {
      for (const cell of cellsOf(value, source, true)) cells.push(borrow(cell));
    } else if (value.kind === 'map' && role === 'unit') {
      for (const cell of cellsOf(value, source)) {
        const unitOf = cell.column?.role ?? '';
        if (isDutyKey(unitOf)) cells.push(cellOf(cell, { role: 'unit', unitOf }, cell.key, false, true));
      }
    } else if (strict || (isDutyKey(role) && !['shaft', 'housing', 'contact', 'running'].includes(role))) {
      // A list or an object where an amount belongs must not pass unseen.
      const { start, end } = value;
      const text = amountIn(value) ?? source.text.slice(start, Math.min(end, start + 40));
      cells.push(cellOf({ start, end, outerEnd: end, text, quoted: false }, column, key, strict, true));
    }
  }
  return cells;
}

/** Reads `{ value: 20, unit: kgf }`. */
function amountIn(node: Mapping | List): string | undefined {
  const [value, unit] = ['value', 'unit'].map((name) => {
    const found = node.kind === 'map' ? node.pairs.find(({ key }) => key.text === name)?.value : undefined;
    return found?.kind === 'scalar' ? found.text : undefined;
  });
  return value && unit && `${value} ${unit}`;
}
