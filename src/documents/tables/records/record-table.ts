import type { Tree } from '../../formats/shapes';
import type { Span } from '../../span';
import type { Meaning } from '../../headers/meaning';
import { columnOf, type Cell, type Column, type Row, type Table } from '../cells/row';
import type { Survey } from '../cells/survey';

/** The records that stand under one key. */
export class RecordTable implements Table {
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
