import { ParseError, parseTOML, type AST } from 'toml-eslint-parser';
import { hasTooMany, MAX_NESTING, MAX_VALUES, Refusal, tooDeep, tooMany } from '../limits';
import { touchesAny, type Span } from '../span';
import { breakAt, scalarOf, type ParsedBlock, type Mapping, type Node, type Scalar, type Source } from './shapes';

export function readToml(source: Source): ParsedBlock[] {
  const { text } = source;
  const pieces = isTooLarge(text) ? wantedTables(source) : [{ start: 0, end: text.length }];
  const blocks = pieces.map((piece) => parse(text, piece));
  const broken = blocks.find(({ kind }) => kind === 'break');
  return broken ? [broken] : blocks;
}

/** The outermost tables that have something wanted. A table under another, such as `[a.b]`, stays with it. */
function wantedTables({ text, wanted }: Source): Span[] {
  const headings = text.matchAll(/^[ \t]*\[(?:\[[^.\]\r\n]*\]|[^.\]\r\n]*)\][ \t]*(?:#.*)?$/gm);
  const ends = [...Array.from(headings, ({ index }) => index), text.length];
  return ends
    .map((end, index) => ({ start: ends[index - 1] ?? 0, end }))
    .filter(({ start, end }) => touchesAny(wanted, { start: start + 1, end: end - 1 }));
}

/** This parser keeps a token for each sign, and takes four times the memory of the others. */
const isTooLarge = (text: string): boolean => hasTooMany(text, /[\n=,[\]{]/, MAX_VALUES / 4);

function parse(text: string, { start, end }: Span): ParsedBlock {
  if (isTooLarge(text.slice(start, end))) throw new Refusal(tooMany());
  try {
    const [top] = parseTOML(
      text
        .slice(start, end)
        .replace(/^\ufeff/, ' ')
        .replace(/\r(?!\n)/g, '\n'),
      { tomlVersion: 'latest' },
    ).body;
    return { kind: 'tree', syntax: 'toml', root: new Builder(text, start).build(top, end) };
  } catch (error) {
    if (error instanceof RangeError) throw new Refusal(tooDeep());
    if (error instanceof ParseError) return breakAt(text, start + error.index, error.message);
    throw error;
  }
}

/** Turns TOML's flat list of tables into the tree that it stands for. A table's span grows to hold all that is added to it. */
class Builder {
  private readonly children = new Map<Mapping, Map<string, Node>>();

  constructor(
    private readonly text: string,
    private readonly offset: number,
  ) {}

  build({ body }: AST.TOMLTopLevelTable, end: number): Mapping {
    const root: Mapping = { kind: 'map', start: this.offset, end, pairs: [] };
    for (const item of body) {
      const table = item.type === 'TOMLTable' ? this.tableAt(root, item.key.keys, item, item.kind === 'array') : root;
      for (const pair of item.type === 'TOMLTable' ? item.body : [item]) this.addPair(table, pair, 0);
    }
    return root;
  }

  private spanOf({ range }: AST.TOMLNode): Span {
    return { start: this.offset + range[0], end: this.offset + range[1] };
  }

  /** The table that a dotted key leads to, made as needed. `isNewItem` is for `[[key]]`. */
  private tableAt(from: Mapping, keys: AST.TOMLKey['keys'], holder: AST.TOMLNode, isNewItem = false): Mapping {
    if (keys.length > MAX_NESTING) throw new RangeError();
    const span = this.spanOf(holder);
    const newTable = (): Mapping => ({ kind: 'map', ...span, pairs: [] });
    return keys.reduce((table, step, index) => {
      const key = this.keyOf(step);
      const adds = isNewItem && index === keys.length - 1;
      const known = this.children.get(table) ?? new Map<string, Node>();
      const child = known.get(key.text) ?? (adds ? { kind: 'list', ...span, items: [] } : newTable());
      if (!known.has(key.text)) table.pairs.push({ key, value: child });
      this.children.set(table, known.set(key.text, child));
      if (adds && child.kind === 'list') child.items.push(newTable());
      const next = child.kind === 'list' ? child.items.at(-1) : child;
      if (next?.kind !== 'map') return newTable();
      child.end = next.end = span.end;
      return next;
    }, from);
  }

  private addPair(table: Mapping, pair: AST.TOMLKeyValue, depth: number): void {
    const { keys } = pair.key;
    const last = keys.at(-1);
    const holder = this.tableAt(table, keys.slice(0, -1), pair);
    if (last) holder.pairs.push({ key: this.keyOf(last), value: this.nodeOf(pair.value, depth + 1) });
  }

  private keyOf(key: AST.TOMLBare | AST.TOMLQuoted): Scalar {
    const { start, end } = this.spanOf(key);
    return key.type === 'TOMLBare' ? scalarOf(start, end, key.name) : scalarOf(start + 1, end - 1, key.value, 1);
  }

  private nodeOf(node: AST.TOMLContentNode, depth: number): Node {
    if (depth > MAX_NESTING) throw new RangeError();
    const { start, end } = this.spanOf(node);
    if (node.type === 'TOMLArray')
      return { kind: 'list', start, end, items: node.elements.map((item) => this.nodeOf(item, depth + 1)) };
    if (node.type === 'TOMLInlineTable') {
      const table: Mapping = { kind: 'map', start, end, pairs: [] };
      for (const pair of node.body) this.addPair(table, pair, depth);
      return table;
    }
    if (node.kind !== 'string')
      return { ...scalarOf(start, end, this.text.slice(start, end).replaceAll('_', '')), isNumber: true };
    const quotes = node.multiline ? 3 : 1;
    return scalarOf(start + quotes, end - quotes, node.value.trim(), quotes);
  }
}
