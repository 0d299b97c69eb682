import { t } from '../../core/l10n';
import { MAX_TEXT_BYTES, Refusal, tooLarge } from '../limits';
import { lastAtOrBefore, touchesAny } from '../span';
import { isNumberCell, plainValue, type ParsedBlock, type Grid, type Source, type Value } from './shapes';
import { titled } from './titled';

/** A block of merged cells. Rows and columns count from 0, and both ends are in it. */
export interface Merge {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** A sheet of a workbook, as it is shown. */
export interface Sheet {
  name: string;
  /** The text of each cell. Rows may differ in length, and a merged cell has its text in its first place only. */
  rows: string[][];
  merges: Merge[];
  /** The notes on its cells that hold an amount or a unit. */
  notes: { row: number; column: number; text: string }[];
  /** The cells, as `row,column`, whose digits were typed as text, so that their decimal mark is the writer's own. */
  typed: ReadonlySet<string>;
}

/** What stands for a formula that has no stored result. */
export const UNCALCULATED = '#UNCALCULATED';

/** What stands for a cell that is all struck out. It gives no value, but it is not empty either. */
export const STRUCK_OUT = '~~';

export interface Address {
  sheet: string;
  /** Such as `B4`. */
  cell: string;
  /** These count from 0. */
  rowIndex: number;
  columnIndex: number;
}

const MAX_PADDING = 32;
const BAR = ' | ';

/** The text view of a workbook, drawn from its sheets and never parsed back: it gives each cell a place in a text. */
export class WorkbookView {
  readonly text: string;
  private readonly grids: SheetGrid[] = [];

  constructor(readonly sheets: readonly Sheet[]) {
    const pieces: string[] = [];
    let length = 0;
    for (const sheet of sheets) {
      const grid = new SheetGrid(sheet, length);
      this.grids.push(grid);
      pieces.push(grid.text);
      length += grid.text.length + 1;
    }
    this.text = pieces.join('\n');
  }

  read({ wanted }: Source): ParsedBlock[] {
    return this.grids.map((grid) => {
      const { name, start, text } = grid;
      const isTitled =
        touchesAny(wanted, name) && !touchesAny(wanted, { start: name.end + 1, end: start + text.length });
      return isTitled ? titled(grid, name) : grid;
    });
  }

  addressOf(offset: number): Address {
    const grid = this.grids.findLast(({ start }) => start <= offset);
    const note = grid?.notes.findLast(({ start }) => start <= offset);
    const row = note?.row ?? (grid ? lastAtOrBefore(grid.starts, offset) : 0);
    const column = note?.column ?? Math.max(0, grid?.ownCells(row).findLastIndex(({ start }) => start <= offset) ?? 0);
    return {
      sheet: grid?.sheet.name ?? '',
      cell: `${columnLetters(column)}${row + 1}`,
      rowIndex: row,
      columnIndex: column,
    };
  }
}

export function columnLetters(index: number): string {
  return (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/** A heading, then a line for each row, with cells between bars, and one for each note. */
class SheetGrid implements Grid {
  readonly kind = 'grid';
  readonly syntax = 'sheet';
  readonly text: string;
  readonly name: Value;
  readonly starts: number[] = [];
  readonly notes: (Value & { row: number; column: number })[] = [];
  private readonly end: number;
  private readonly widths: number[] = [];
  private readonly notesByRow = new Map<number, Value[]>();
  private readonly mergesByRow = new Map<number, Merge[]>();

  constructor(
    readonly sheet: Sheet,
    readonly start: number,
  ) {
    const { widths } = this;
    for (const row of sheet.rows) {
      row.forEach(
        ({ length }, column) => (widths[column] = Math.max(widths[column] ?? 0, length > MAX_PADDING ? 0 : length)),
      );
    }
    const name = sheet.name.replace(/\s/g, ' ');
    const heading = `=== ${name} ===`;
    this.name = plainValue(start + 4, start + 4 + name.length, name);
    let at = start + heading.length + 1;
    const lines = sheet.rows.map((row) => {
      const line = row
        .map((text, column) => (column === row.length - 1 ? text : text.padEnd(widths[column] ?? 0)))
        .join(BAR);
      this.starts.push(at);
      at += line.length + 1;
      if (at > MAX_TEXT_BYTES) throw new Refusal(tooLarge());
      return line;
    });
    this.end = at;
    for (const { row, column, text } of sheet.notes) {
      const line = `${columnLetters(column)}${row + 1} ▸ ${text}`;
      const note = plainValue(at + line.length - text.length, at + line.length, text);
      this.notes.push({ ...note, row, column });
      this.notesByRow.set(row, [...this.notesOn(row), note]);
      at += line.length + 1;
      lines.push(line);
    }
    this.text = [heading, ...lines, ''].join('\n');

    for (const merge of sheet.merges) {
      for (let row = merge.top; row <= Math.min(merge.bottom, sheet.rows.length - 1); row++) {
        const merges = this.mergesByRow.get(row);
        if (merges) merges.push(merge);
        else this.mergesByRow.set(row, [merge]);
      }
    }
  }

  endOf(row: number): number {
    return (this.starts[row + 1] ?? this.end) - 1;
  }

  notesOn(row: number): Value[] {
    return this.notesByRow.get(row) ?? [];
  }

  hasNumber(row: number): boolean {
    return this.sheet.rows[row]?.some(isNumberCell) ?? false;
  }

  cells(row: number): Value[] {
    const cells = this.ownCells(row);
    const end = this.endOf(row);
    for (const { top, left, right } of this.mergesByRow.get(row) ?? []) {
      const merged = top === row ? cells[left] : this.ownCells(top)[left];
      for (let column = left; merged && column <= Math.min(right, this.widths.length - 1); column++)
        cells[column] = merged;
    }
    return Array.from(cells, (cell) => cell ?? plainValue(end, end, ''));
  }

  /** A row's cells as they are stored, with a merged cell only in its first place. */
  ownCells(row: number): Value[] {
    let at = this.starts[row] ?? 0;
    return (this.sheet.rows[row] ?? []).map((text, column) => {
      const cell = plainValue(at, at + text.length, text);
      at += Math.max(text.length, this.widths[column] ?? 0) + BAR.length;
      cell.isNumber = !this.sheet.typed.has(`${row},${column}`);
      if (text === UNCALCULATED)
        cell.fault = t(
          'This formula was never calculated. Open the workbook in a spreadsheet program and save it again.',
        );
      return cell;
    });
  }
}
