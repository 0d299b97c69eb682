import { touching, type Lines } from '../span';
import { readTable } from './delimited';
import type { Row, Source } from '../tables/row';
import { Scanner } from './scanner';

export interface Sheet {
  sheet: string;
  data: readonly (readonly unknown[])[];
}

const HEADING = /^=== (.*) ===$/gm;
const MAX_PADDING = 32;

/** The text view of a workbook: a heading for each sheet, then a line for each row, with cells between bars. */
export function sheetsToText(sheets: readonly Sheet[]): string {
  return sheets
    .map(({ sheet, data }) => {
      const rows = data.map((row) => row.map(cellText));
      const widths: number[] = [];
      for (const row of rows) {
        row.forEach((text, index) => {
          if (text.length <= MAX_PADDING) widths[index] = Math.max(widths[index] ?? 0, text.length);
        });
      }
      const lines = rows.map((row) =>
        row.some(Boolean)
          ? row
              .map((text, index) => text.padEnd(widths[index] ?? 0))
              .join(' | ')
              .trimEnd()
          : '',
      );
      return [`=== ${sheet.replace(/\s/g, ' ')} ===`, ...lines, ''].join('\n');
    })
    .join('\n');
}

function cellText(value: unknown): string {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '' : value.toISOString().slice(0, 10);
  // Fifteen digits are all that a spreadsheet shows. The zero keeps 1.234 from looking like a thousand.
  if (typeof value === 'number') return String(Number(value.toPrecision(15))).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0');
  if (typeof value !== 'string' && typeof value !== 'boolean') return '';
  const text = String(value).replace(/[\r\n\u2028\u2029]+/g, ' ');
  return /^["=]|\|/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function* readSheets(source: Source): Iterable<Row> {
  const headings = [...source.text.matchAll(HEADING)];
  for (const [index, heading] of headings.entries()) {
    const start = heading.index + heading[0].length + 1;
    const end = (headings[index + 1]?.index ?? source.text.length + 1) - 1;
    yield* readTable({ ...source, wanted: touching(source.wanted, { start, end }) }, '|', { start, end }, undefined);
  }
}

/** Turns offsets in the text view back into addresses, such as `Axes!B4`. */
export function cellAddresses(lines: Lines): (offset: number) => { sheet: string; cell: string } {
  const { text } = lines;
  const headings = [...text.matchAll(HEADING)];
  const scanner = new Scanner(text, '|');
  return (offset) => {
    const heading = headings.findLast(({ index }) => index <= offset);
    const line = lines.spanAt(offset);
    const column = scanner.cells(line.start, line.end).findLastIndex(({ start }) => start <= offset);
    const row = lines.indexAt(offset) - lines.indexAt(heading?.index ?? 0);
    return { sheet: heading?.[1] ?? '', cell: `${columnLetters(Math.max(0, column))}${Math.max(1, row)}` };
  };
}

function columnLetters(index: number): string {
  return (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}
