import type { Notation } from '../../core/duty/numbers';
import type { Entry } from '../../core/duty/read';
import type { Problem } from '../../core/validation';
import type { Lines, Span } from '../span';
import type { Column, Columns } from './columns';

/** A value as it is written. The span is the value alone, inside any quotes. */
export interface Value extends Span {
  text: string;
  /** Past any closing quote or trailing comment. */
  outerEnd: number;
  quoted: boolean;
}

/** A cell of a table, or a value in a record. */
export interface Cell extends Value {
  column: Column | undefined;
  /** In a record: the key that holds the value. */
  key: Value | undefined;
  /** In a record's `duty` object, where every key must be a duty key. */
  strict: boolean;
  /** It tells about the row but belongs to another, as a list's siblings do. */
  borrowed: boolean;
}

/** The one place that makes cells: objects of one shape keep a large BOM fast, where spreading them would not. */
export function cellOf(
  { start, end, outerEnd, text, quoted }: Value,
  column?: Column,
  key?: Value,
  strict = false,
  borrowed = false,
): Cell {
  return { start, end, outerEnd, text, quoted, column, key, strict, borrowed };
}

/** A duty entry and where its value stands. */
export interface PlacedEntry extends Entry, Span {
  /** Where its key stands, if it is written beside the value. */
  keySpan?: Span;
  /** The cell that it fills, unless it is from an annotation. */
  cell?: Cell;
  /** The load case that it is for, if not for all. */
  case?: string;
}

/** What every format is read into: a row of a table, or a record in YAML or JSON. */
export interface Row extends Span, Pick<Notation, 'decimalMark'> {
  syntax: 'delimited' | 'markdown' | 'json' | 'yaml';
  cells: Cell[];
  /** In a table: the header's columns, known or not. */
  header?: readonly (Column | undefined)[];
  delimiter?: string;
  /** In a record: the key that it stands under. */
  label?: string;
  /** Why its values may not be where they seem. */
  fault?: Problem & Span;
}

export interface Source {
  text: string;
  lines: Lines;
  columns: Columns;
  /** In order. Only the rows that touch one of these are needed. */
  wanted: readonly Span[];
}

/** Yields the wanted rows of one format. Text outside every row is read as plain lines. */
export type Reader = (source: Source) => Iterable<Row>;
