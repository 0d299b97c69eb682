import type { Cell } from './row';

const [TAB, LF, CR, SPACE, QUOTE] = [9, 10, 13, 32, 34];

/** Finds the next place of one character, and remembers it so that a whole pass stays linear. */
class Seeker {
  private from = Infinity;
  private found = -1;

  constructor(
    private readonly text: string,
    private readonly char: string,
  ) {}

  next(from: number): number {
    if (from < this.from || from > this.found) {
      const at = this.text.indexOf(this.char, from);
      this.from = from;
      this.found = at < 0 ? this.text.length : at;
    }
    return this.found;
  }
}

/**
 * Splits delimited text as RFC 4180 does, but gives offsets and forgives stray quotes.
 * No common CSV parser gives offsets; a property test holds this one to Papa Parse.
 */
export class Scanner {
  private readonly lineFeeds: Seeker;
  private readonly returns: Seeker;
  private readonly quotes: Seeker;
  private readonly delimiters: Seeker;
  private readonly delimiterCode: number;

  constructor(
    private readonly text: string,
    readonly delimiter: string,
  ) {
    this.lineFeeds = new Seeker(text, '\n');
    this.returns = new Seeker(text, '\r');
    this.quotes = new Seeker(text, '"');
    this.delimiters = new Seeker(text, delimiter);
    this.delimiterCode = delimiter.charCodeAt(0);
  }

  /** Where the record that begins at `start` ends. It makes no cells, as most records need none. */
  endOfRecord(start: number): number {
    let at = start;
    for (;;) {
      const lineEnd = this.endOfLine(at);
      const quote = this.quotes.next(at);
      if (quote >= lineEnd) return lineEnd;
      at = ((this.opensCell(quote, start) && this.closingQuote(quote)) || quote) + 1;
    }
  }

  /** Where the next record begins. */
  after(endOfRecord: number): number {
    const crlf = this.text.charCodeAt(endOfRecord) === CR && this.text.charCodeAt(endOfRecord + 1) === LF;
    return endOfRecord + (crlf ? 2 : 1);
  }

  cells(start: number, end: number): Cell[] {
    const cells: Cell[] = [];
    for (let at = start; at <= end;) {
      while (at < end && this.isPadding(at)) at++;
      const close = this.text.charCodeAt(at) === QUOTE ? this.closingQuote(at) : 0;
      const next = Math.min(this.delimiters.next(close || at), end);
      cells.push(close ? this.quotedCell(at, close) : this.plainCell(at, next));
      at = next + 1;
    }
    return cells;
  }

  private quotedCell(open: number, close: number): Cell {
    const text = this.text
      .slice(open + 1, close)
      .replaceAll('""', '"')
      .trim();
    return { start: open + 1, end: close, outerEnd: close + 1, text, quoted: true, column: undefined };
  }

  private plainCell(start: number, limit: number): Cell {
    const raw = this.text.slice(start, limit).trimEnd();
    const end = start + raw.length;
    return { start, end, outerEnd: end, text: raw.trimStart(), quoted: false, column: undefined };
  }

  private endOfLine(from: number): number {
    return Math.min(this.lineFeeds.next(from), this.returns.next(from));
  }

  private isPadding(at: number): boolean {
    const code = this.text.charCodeAt(at);
    return code !== this.delimiterCode && (code === SPACE || code === TAB);
  }

  private opensCell(quote: number, recordStart: number): boolean {
    let before = quote - 1;
    while (before >= recordStart && this.isPadding(before)) before--;
    return before < recordStart || this.text.charCodeAt(before) === this.delimiterCode;
  }

  /** The quote that ends the cell, or 0 if the opening one is just text, as in `"big" bush`. */
  private closingQuote(open: number): number {
    const { text } = this;
    let limit = text.length;
    for (let at = this.quotes.next(open + 1); at < limit; at = this.quotes.next(at + 1)) {
      if (text.charCodeAt(at + 1) === QUOTE) {
        at++;
        continue;
      }
      let after = at + 1;
      while (this.isPadding(after)) after++;
      const code = text.charCodeAt(after);
      if (after >= text.length || code === this.delimiterCode || code === LF || code === CR) return at;
      // A stray quote, such as an inch mark. It is forgiven within its line, unless it begins another cell.
      if (this.opensCell(at, open) || this.endOfLine(open) < at) return 0;
      limit = this.endOfLine(at);
    }
    return 0;
  }
}
