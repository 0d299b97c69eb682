import { once } from '../core/once';
import { worstOf } from '../core/rating/verdict';
import { columnLetters, type Sheet } from '../documents';
import { widthOf } from '../views/blocks';
import { groupOf } from './groups';
import type { Cells, Mark, SheetView } from './protocol';
import { noteOf, type ReviewedFile } from './reviewed-file';

const [MIN_WIDTH, MAX_WIDTH] = [4, 32];
/** A marked cell has an icon, and is in bold. */
const MARK_WIDTH = 4;
/** Columns are as wide as their first rows need. */
const MEASURED_ROWS = 300;

/** A workbook's sheets as grids, with each part and finding on its cell. */
export class Sheets {
  private readonly sheets: readonly Sheet[];

  constructor(private readonly reviewed: ReviewedFile) {
    this.sheets = reviewed.reading.sheets ?? [];
  }

  /** The sheet, row and column of an offset, each from 0. */
  cellAt(offset: number): { sheet: number; row: number; column: number } {
    const { sheet = '', rowIndex = 0, columnIndex = 0 } = this.reviewed.reading.addressOf?.(offset) ?? {};
    return { sheet: this.sheets.findIndex(({ name }) => name === sheet), row: rowIndex, column: columnIndex };
  }

  /** For each sheet, by row. */
  private readonly marks = once(() => {
    const { file, parts, reading } = this.reviewed;
    const bySheet = this.sheets.map(() => new Map<number, Mark[]>());
    const markAt = (offset: number): Mark => {
      const { sheet, row, column } = this.cellAt(offset);
      const inRow = bySheet[sheet]?.get(row) ?? [];
      bySheet[sheet]?.set(row, inRow);
      const known = inRow.find((mark) => mark.column === column);
      const mark = known ?? { row, column, standing: 'no-duty', notes: [] };
      if (!known) inRow.push(mark);
      return mark;
    };
    for (const part of parts) {
      const { mention, index } = part;
      const mark = markAt(mention.start);
      const standing = worstOf([mark.standing, groupOf(part).standing]) ?? mark.standing;
      // Of several parts in one cell, the worst has the card.
      if (!mark.part || standing !== mark.standing) Object.assign(mark, { standing, part: { file, index } });
    }
    for (const finding of reading.findings) {
      const mark = markAt(finding.start);
      mark.notes.push(noteOf(finding));
      if (!mark.part) mark.standing = worstOf(mark.notes.map(({ standing }) => standing)) ?? mark.standing;
    }
    return bySheet;
  });

  private readonly headers = once(() =>
    (this.reviewed.reading.tables ?? []).flatMap(({ columns }) => columns.map(({ start }) => this.cellAt(start))),
  );

  views(): SheetView[] {
    return this.sheets.map((sheet, index) => ({
      name: sheet.name,
      rowCount: sheet.rows.length,
      columns: widthsOf(sheet, this.marks()[index]).map((width, column) => ({ letters: columnLetters(column), width })),
      standing: worstOf([...(this.marks()[index]?.values() ?? [])].flat().map(({ standing }) => standing)),
    }));
  }

  cells(sheet: number, top: number, length: number): Cells {
    const { rows = [], merges = [] } = this.sheets[sheet] ?? {};
    const shown = rows.slice(top, top + length);
    return {
      sheet,
      top,
      rows: shown,
      merges: merges
        .filter((merge) => merge.top < top + length && merge.bottom >= top)
        .map((merge) => ({ ...merge, text: rows[merge.top]?.[merge.left] ?? '' })),
      marks: shown.flatMap((_, index) => this.marks()[sheet]?.get(top + index) ?? []),
      headers: this.headers().flatMap((cell) =>
        cell.sheet === sheet && cell.row >= top && cell.row < top + length ? [`${cell.row},${cell.column}`] : [],
      ),
    };
  }
}

function widthsOf({ rows, merges }: Sheet, marks?: ReadonlyMap<number, Mark[]>): number[] {
  const widths = Array<number>(rows.reduce((most, { length }) => Math.max(most, length), 0)).fill(MIN_WIDTH);
  const spanning = new Set(merges.flatMap(({ top, left, right }) => (right > left ? [`${top},${left}`] : [])));
  rows.slice(0, MEASURED_ROWS).forEach((cells, row) =>
    cells.forEach((text, column) => {
      const extra = marks?.get(row)?.some((mark) => mark.column === column) ? MARK_WIDTH : 0;
      const width = spanning.has(`${row},${column}`) ? 0 : Math.min(MAX_WIDTH, widthOf(text) + extra);
      widths[column] = Math.max(widths[column] ?? 0, width);
    }),
  );
  return widths;
}
