import type { DecimalMark } from '../../core/duty/numbers';
import { MAX_COLUMNS, OverLimit, tooWide } from '../limits';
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

/** The cells of a row that may be a header. A spreadsheet may export thousands of empty ones after them. */
export function withinColumnLimit(cells: Value[]): Value[] {
  if (cells.length <= MAX_COLUMNS) return cells;
  if (cells.findLastIndex(({ text }) => text) >= MAX_COLUMNS) throw new OverLimit(tooWide());
  return cells.slice(0, MAX_COLUMNS);
}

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

/** The first place where a file does not parse. It is then all that the file's reader gives. */
export interface Break extends Span {
  kind: 'break';
  /** What is wrong, in the parser's words. */
  cause: string;
}

/** A break with something to underline at an offset, which may be the end of a line or of the file. */
export function breakAt(text: string, offset: number, cause: string): Break {
  const ahead = /^[ \t]*\S{1,40}/.exec(text.slice(offset, offset + 80))?.[0];
  const end = ahead ? offset + ahead.length : text.slice(0, offset).trimEnd().length;
  return { kind: 'break', cause, start: ahead ? offset : Math.max(0, end - 1), end };
}

export type ParsedBlock = Grid | Tree | Break;

export interface Source {
  text: string;
  lines: Lines;
  /** In order. What touches none of these need not be read. */
  wanted: readonly Span[];
  vocabulary: Vocabulary;
}

/** What a reader may ask about a text, to tell a table from other lines. It never learns what the text means. */
export interface Vocabulary {
  isHeader(text: string): boolean;
  /** It heads the column that says what each row is. */
  namesRows(text: string): boolean;
  labelsAmount(text: string): boolean;
}

export const countHeaders = (cells: readonly Value[], vocabulary: Vocabulary): number =>
  cells.filter(({ text }) => vocabulary.isHeader(text)).length;

/** Whether these cells are a header beyond doubt: one names the rows, and another is known too. */
export function headsTable(cells: readonly Value[], vocabulary: Vocabulary): boolean {
  // The lines of a log differ in their numbers, and each new text is slow to look up.
  const namesRows = ({ text }: Value): boolean => !/\d\d/.test(text) && vocabulary.namesRows(text);
  return cells.length > 1 && cells.some(namesRows) && countHeaders(cells, vocabulary) > 1;
}

export type Reader = (source: Source) => Iterable<ParsedBlock>;
