import { isDutyKey } from '../../core/duty/keys';
import { touching, type Span } from '../span';
import type { Cell, Row, Source } from './row';

/** YAML and JSON, as far as they matter here. */
export type Node = Scalar | Mapping | List;

export interface Scalar extends Cell {
  kind: 'scalar';
}

export interface Pair {
  key: Scalar;
  value?: Node;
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

/** A mapping is a row: the duty is the part's sibling keys, or a `duty` object beside it. */
export function* rowsOfTree(root: Node, syntax: Row['syntax'], source: Source): Iterable<Row> {
  const isWanted = ({ start, end }: Span): boolean => touching(source.wanted, start, end).length > 0;
  const row = ({ start, end }: Span, cells: Cell[], label?: string): Row => ({ syntax, start, end, cells, label });

  /** `around` is what the enclosing mapping says about the scalars of a list. */
  function* visit(node: Node, key: Scalar | undefined, around: Cell[]): Iterable<Row> {
    if (node.kind === 'scalar') {
      if (isWanted(node))
        yield row(node, [{ ...node, column: key && source.columns.of(key.text) }, ...around], key?.text);
    } else if (node.kind === 'list') {
      for (const item of node.items) if (isWanted(item)) yield* visit(item, key, around);
    } else {
      const cells = cellsOf(node, source);
      if (cells.some((cell) => !cell.borrowed && isWanted(cell))) yield row(node, cells, key?.text);
      const shared = cells.filter(isShared).slice(0, 50).map(borrow);
      for (const pair of node.pairs) {
        if (pair.borrowed) continue;
        if (isWanted(pair.key))
          yield row(pair.key, [{ ...pair.key, column: { role: 'name' } }, ...describing(pair.value)], key?.text);
        if (pair.value && pair.value.kind !== 'scalar' && isWanted(pair.value))
          yield* visit(pair.value, pair.key, shared);
      }
    }
  }

  /** A part may be the key of its own record: `SRE20: { rpm: 400 }`. */
  function describing(value: Node | undefined): Cell[] {
    if (value?.kind === 'map') return cellsOf(value, source).map(borrow);
    if (value?.kind !== 'scalar') return [];
    return [borrow({ ...value, column: /^\d{1,3}$/.test(value.text) ? undefined : { role: 'name' } })];
  }

  yield* visit(root, undefined, []);
}

const borrow = (cell: Cell): Cell => ({ ...cell, borrowed: true });
const isShared = ({ column, strict }: Cell): boolean =>
  !!strict || column?.role === 'maker' || isDutyKey(column?.role ?? '');

function cellsOf(mapping: Mapping, source: Source, strict = false): Cell[] {
  return mapping.pairs.flatMap(({ key, value, borrowed }): Cell[] => {
    if (!value) return [];
    if (value.kind === 'map' && !strict && key.text.toLowerCase() === 'duty')
      return cellsOf(value, source, true).map(borrow);
    const column = source.columns.of(key.text);
    if (value.kind === 'scalar') return [{ ...value, column, key, strict, borrowed }];
    // A list or an object under a duty key must not pass unseen, unless it is a part of its own.
    const isAmount = isDutyKey(column?.role ?? '') && column?.role !== 'shaft' && column?.role !== 'housing';
    if (!strict && !isAmount) return [];
    const { start, end } = value;
    const text = amountIn(value) ?? source.text.slice(start, Math.min(end, start + 40));
    return [{ start, end, outerEnd: end, text, column, key, strict, borrowed: true }];
  });
}

/** Reads `{ value: 20, unit: kgf }`. */
function amountIn(node: Mapping | List): string | undefined {
  const [value, unit] = ['value', 'unit'].map((name) => {
    const found = node.kind === 'map' ? node.pairs.find(({ key }) => key.text === name)?.value : undefined;
    return found?.kind === 'scalar' ? found.text : undefined;
  });
  return value && unit && `${value} ${unit}`;
}
