import { firstReaching, type Span } from '../span';
import { plainValue, type Value } from './shapes';

const TITLE = /^(?:h[1-6]|caption)$/;

/** The headings and captions of a page, which its parser fills. */
export class HtmlTitles {
  private readonly titles: Value[] = [];
  private open?: Value;

  openTag(name: string, end: number): void {
    if (TITLE.test(name)) this.titles.push((this.open = plainValue(end, end, '')));
  }

  closeTag(name: string): void {
    if (TITLE.test(name)) this.open = undefined;
  }

  addText(shown: string, start: number, end: number): void {
    if (!this.open) return;
    if (this.open.text === '') this.open.start = start;
    this.open.text += shown.replace(/\s+/g, ' ');
    this.open.end = end;
  }

  addSpace(): void {
    if (this.open?.text) this.open.text += ' ';
  }

  lastIn({ start, end }: Span): Value | undefined {
    const title = this.titles[firstReaching(this.titles, end) - 1];
    return title && title.start >= start ? title : undefined;
  }
}
