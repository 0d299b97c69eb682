import { MAX_COLUMNS, OverLimit, tooWide } from '../limits';
import { captionsAround } from './captions';
import { isNumberCell, plainValue, type Grid, type Value } from './shapes';

/** A table of HTML, which its parser fills tag by tag. */
export class HtmlTable implements Grid {
  readonly kind = 'grid';
  readonly syntax = 'html';
  readonly usualMark = '.';
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  private readonly rows: (Value | undefined)[][] = [];
  /** For each column: the cell that reaches down into later rows, and the last of them. */
  private readonly reaching = new Map<number, { cell: Value; lastRow: number }>();
  private cell?: Value;
  private column = 0;

  constructor(private readonly text: string) {}

  readonly captions = (): Value[] =>
    captionsAround(this.text, { start: this.starts[0] ?? 0, end: this.ends.at(-1) ?? 0 });

  get isInCell(): boolean {
    return this.cell !== undefined;
  }

  endOf(row: number): number {
    return this.ends[row] ?? 0;
  }

  cells(row: number): Value[] {
    const end = this.endOf(row);
    return Array.from(this.rows[row] ?? [], (cell) => cell ?? plainValue(end, end, ''));
  }

  hasNumber(row: number): boolean {
    return this.cells(row).some(({ text }) => isNumberCell(text));
  }

  openRow(start: number): void {
    const row: Value[] = [];
    for (const [column, { cell, lastRow }] of this.reaching) {
      if (lastRow >= this.rows.length) row[column] = cell;
      else this.reaching.delete(column);
    }
    this.rows.push(row);
    this.starts.push(start);
    this.ends.push(start);
    this.column = 0;
  }

  openCell(start: number, across: number, down: number): void {
    if (this.rows.length === 0) this.openRow(start);
    const row = this.rows.at(-1) ?? [];
    const cell = (this.cell = plainValue(start, start, ''));
    while (row[this.column]) this.column++;
    if (this.column >= MAX_COLUMNS) throw new OverLimit(tooWide());
    for (const past = Math.min(this.column + across, MAX_COLUMNS); this.column < past; this.column++) {
      row[this.column] = cell;
      if (down > 1) this.reaching.set(this.column, { cell, lastRow: this.rows.length + down - 2 });
    }
  }

  addText(shown: string, start: number, end: number): void {
    const { cell } = this;
    if (!cell) return;
    if (cell.start === cell.end) cell.start = start;
    cell.text += shown;
    cell.end = cell.outerEnd = end;
  }

  addSpace(): void {
    if (this.cell) this.cell.text += ' ';
  }

  addComment(end: number): void {
    if (this.cell) this.cell.outerEnd = end;
  }

  closeCell(): void {
    if (!this.cell) return;
    this.cell.text = this.cell.text.replace(/\s+/g, ' ').trim();
    this.ends[this.ends.length - 1] = this.cell.outerEnd;
    this.cell = undefined;
  }
}
