import type { Notation } from '../../core/duty/numbers';
import type { Lines, Span } from '../span';
import type { Column, Columns } from './columns';

/** A cell of a table, or a value in a record. The span is the value alone, inside any quotes. */
export interface Cell extends Span {
  text: string;
  /** Past any closing quote or trailing comment. */
  outerEnd: number;
  quoted?: boolean;
  column?: Column;
  /** In a record: the key that holds the value. */
  key?: Span & { text: string };
  /** In a record's `duty` object, where every key must be a duty key. */
  strict?: boolean;
  /** It tells about the row but belongs to another, as a list's siblings do. */
  borrowed?: boolean;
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
