import { once } from '../../core/once';
import { firstReaching, inOrder, type Span } from '../span';
import type { HtmlTable } from './html-table';
import { rowsIn } from './outline';
import { plainValue, type Heading, type Outline, type Value } from './shapes';

const INLINE = /^\/?(?:a|b|i|u|s|em|strong|span|code|su[bp]|small|mark|abbr|font|del|ins)$/;

/** The headings and paragraphs of a page, which its parser fills, with the rows of its tables among them. */
export class HtmlOutline implements Outline {
  readonly kind = 'outline';
  private readonly paragraphs: Value[] = [];
  private readonly found: { start: number; depth: number; paragraph: number }[] = [];
  /** The places among the paragraphs of the headings and captions. */
  private readonly titles = new Set<number>();
  private open?: Value;

  constructor(private readonly tables: readonly HtmlTable[]) {}

  meetTag(name: string, start: number): void {
    if (!INLINE.test(name)) this.open = undefined;
    if (/^(?:h[1-6]|caption)$/.test(name)) this.titles.add(this.paragraphs.length);
    if (/^h[1-6]$/.test(name)) this.found.push({ start, depth: Number(name[1]), paragraph: this.paragraphs.length });
  }

  addText(shown: string, start: number, end: number): void {
    if (!this.open) this.paragraphs.push((this.open = plainValue(start, end, '')));
    this.open.text += shown.replace(/\s+/g, ' ');
    this.open.end = end;
  }

  addSpace(): void {
    if (this.open) this.open.text += ' ';
  }

  headings(): Heading[] {
    return this.found.map(({ paragraph, ...place }) => ({
      ...place,
      titles: [this.paragraphs[paragraph]?.text ?? ''],
    }));
  }

  /** The last heading or caption in a stretch. */
  titleIn({ start, end }: Span): Value | undefined {
    const { paragraphs, titles } = this;
    for (let at = firstReaching(paragraphs, end) - 1; (paragraphs[at]?.start ?? -1) >= start; at--)
      if (titles.has(at)) return paragraphs[at];
    return undefined;
  }

  rowsIn(span: Span): Iterable<Value[]> {
    const { rows, starts } = this.allRows();
    return rowsIn(starts, span, (row) => rows[row]?.cells() ?? []);
  }

  private readonly allRows = once(() => {
    const ofProse = this.paragraphs.map((value) => ({
      start: value.start,
      cells: (): Value[] => [{ ...value, text: value.text.trim() }],
    }));
    const ofTables = this.tables.flatMap((table) => [
      ...table.starts.map((start, row) => ({ start, cells: (): Value[] => table.cells(row) })),
      { start: (table.ends.at(-1) ?? 0) + 1, cells: (): Value[] => [] },
    ]);
    const rows = [...ofProse, ...ofTables].sort(inOrder);
    return { rows, starts: rows.map(({ start }) => start) };
  });
}
