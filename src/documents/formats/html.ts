import { Parser } from 'htmlparser2';
import { hasTooMany } from '../limits';
import { touchesAny } from '../span';
import { captionsAround } from './captions';
import { raised } from './raised';
import { isNumberCell, plainValue, type Grid, type Source, type Value } from './shapes';

/** Browsers stop at this too. */
const MAX_COLUMNS = 1000;
const STRUCK = new Set(['s', 'del', 'strike', 'script', 'style']);
const SEPARATES = new Set(['br', 'p', 'div', 'li']);

/** Reads every table. One inside a cell of another is a table of its own, and no part of that cell. */
export function readHtml({ text, wanted, tooMany }: Source): Grid[] {
  if (hasTooMany(text, /<t[dhr]/)) throw tooMany();
  const classStyles = stylesByClass(text);
  const all: HtmlTable[] = [];
  const open: HtmlTable[] = [];
  /** For each open element: how its text is shown. */
  const styles: ('struck' | 'raised' | undefined)[] = [];

  const parser: Parser = new Parser({
    onopentag(name, { colspan, rowspan, style = '', class: classes = '', hidden, type = '', value }) {
      const table = open.at(-1);
      const own = [style, ...classes.split(' ').map((each) => classStyles.get(each))].join(';');
      const isUnseen = table?.isInCell && (hidden !== undefined || /display: ?none/.test(own));
      const isStruck = STRUCK.has(name) || own.includes('line-through') || isUnseen || styles.at(-1) === 'struck';
      const isRaised = name === 'sup' || /vertical-align: ?super/.test(own);
      styles.push(isStruck ? 'struck' : isRaised ? 'raised' : styles.at(-1));
      if (name === 'input' && value && !isStruck && !/^(?:hidden|checkbox|radio)$/.test(type)) {
        const at = parser.startIndex + Math.max(0, text.slice(parser.startIndex, parser.endIndex).lastIndexOf(value));
        table?.addText(value, at, at + value.length);
      }
      if (name === 'table') open.push((all[all.length] = new HtmlTable(text)));
      else if (name === 'tr') table?.openRow(parser.startIndex);
      else if (name === 'td' || name === 'th')
        table?.openCell(parser.endIndex + 1, Number(colspan) || 1, Number(rowspan) || 1);
      else if (SEPARATES.has(name)) table?.addSpace();
    },
    ontext(shown) {
      const style = styles.at(-1);
      const [start, end] = [parser.startIndex, parser.endIndex + 1];
      const raw = text.slice(start, end);
      const table = open.at(-1);
      if (raw.trim() === '') return table?.addSpace();
      const inset = { start: end - raw.trimStart().length, end: start + raw.trimEnd().length };
      table?.addText(style === 'struck' ? '' : style === 'raised' ? raised(shown) : shown, inset.start, inset.end);
    },
    oncomment: () => open.at(-1)?.addComment(parser.endIndex + 1),
    onclosetag(name) {
      styles.pop();
      if (name === 'table') open.pop();
      else if (name === 'td' || name === 'th') open.at(-1)?.closeCell();
    },
  });
  parser.end(text);
  return all.filter(({ starts, ends }) => touchesAny(wanted, { start: starts[0] ?? 0, end: ends.at(-1) ?? -1 }));
}

/** A spreadsheet exports its fonts as classes: `.xl65 { text-decoration: line-through }`. */
function stylesByClass(text: string): Map<string, string> {
  const sheets = text.match(/<style[^<>]*>[^<]*(?:<!--[^<]*)?/gi)?.join('') ?? '';
  return new Map(
    Array.from(sheets.matchAll(/\.([\w-]{1,40})\s{0,20}\{([^{}]*)\}/g), ([, name = '', style = '']) => [name, style]),
  );
}

class HtmlTable implements Grid {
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
