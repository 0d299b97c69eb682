import type { DecimalMark } from '../../core/duty/numbers';
import type { Columns } from '../headers/columns';
import type { Lines, Span } from '../span';

/** What every format is read into: grids and trees. Text outside them is plain lines. */

/** A cell of a grid, or a key or value of a tree. The span is the value alone, inside any quotes. */
export interface Value extends Span {
  /** As it is shown: without escapes, markup or struck-out text. */
  text: string;
  /** Past any closing quote or trailing comment. */
  outerEnd: number;
  quoted: boolean;
  /** The format itself holds it as a number, so a point in it is a decimal point. */
  isNumber?: boolean;
  /** It names a part and comes through a YAML alias, so its span is in another record, which has that part too. */
  isShared?: boolean;
  /** Why it has no value that can be trusted. */
  fault?: string;
}

export function plainValue(start: number, end: number, text: string): Value {
  return { start, end, outerEnd: end, text, quoted: false };
}

/** Rows are split into cells only when asked for, as most of a BOM is never looked at. */
export interface Grid {
  kind: 'grid';
  syntax: 'delimited' | 'aligned' | 'markdown' | 'html' | 'sheet' | Tree['syntax'];
  delimiter?: string;
  /** The decimal mark to go by when nothing in the table shows one. */
  usualMark?: DecimalMark;
  /** The lines of text right before and after it, where those are no rows of the grid. */
  captions?: () => Value[];
  /** The notes that are attached to the cells of a row. */
  notesOn?(row: number): Value[];
  /** Where each row begins. */
  starts: ArrayLike<number>;
  endOf(row: number): number;
  /** At least the first `count` cells. A merged cell stands, with its one span, in every place that it covers. */
  cells(row: number, count?: number): Value[];
  /** A quick test for a cell that holds a number, which a header has not. */
  hasNumber(row: number): boolean;
}

/** A number, perhaps with a short unit, as the source of a regular expression. */
export const NUMBER_CELL = String.raw`\d[\d.]{0,20} ?(?:k?N|°[CF]|[a-z]{0,3})`;

const ONLY_NUMBER = new RegExp(`^${NUMBER_CELL}$`);
export const isNumberCell = (text: string): boolean => ONLY_NUMBER.test(text);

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
  readonly pairs: Pair[];
}

export interface List extends Span {
  kind: 'list';
  readonly items: Node[];
}

export function scalarOf(start: number, end: number, text: string, quotes = 0): Scalar {
  return { kind: 'scalar', start, end, outerEnd: end + quotes, text, quoted: quotes > 0 };
}

/** What a mapping has under a key, or a list at an index. */
export function childOf(node: Node | undefined, step: string): Partial<Pair> | undefined {
  if (node?.kind === 'map') return node.pairs.find(({ key }) => key.text === step);
  const value = node?.kind === 'list' ? node.items[Number(step)] : undefined;
  return value && { value };
}

export interface Tree {
  kind: 'tree';
  syntax: 'json' | 'yaml' | 'toml' | 'step';
  root: Node;
  /** The YAML aliases that stand for something wanted, in order. */
  aliases?: readonly Span[];
}

/** A place where a file does not parse. It comes before the tree that it harms. */
export interface Break extends Span {
  kind: 'break';
  /** What is wrong, in the parser's words. */
  cause: string;
  /** The text that could not be read, and the record that it belongs to. */
  lost: Span;
  record: Span;
}

export type ParsedBlock = Grid | Tree | Break;

export interface Source {
  text: string;
  lines: Lines;
  /** In order. What touches none of these need not be read. */
  wanted: readonly Span[];
  /** The headers that are known, by which a table is told from other text. */
  columns: Columns;
}

export type Reader = (source: Source) => Iterable<ParsedBlock>;
