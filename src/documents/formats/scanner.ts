import { MAX_VALUES, Refusal, tooMany } from '../limits';
import { grown } from '../span';
import { NUMBER_CELL, type Value } from './shapes';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const ZERO = 48;
const NINE = 57;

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
  private readonly numberCell: RegExp;

  constructor(
    private readonly text: string,
    readonly delimiter: string,
  ) {
    this.lineFeeds = new Seeker(text, '\n');
    this.returns = new Seeker(text, '\r');
    this.quotes = new Seeker(text, '"');
    this.delimiters = new Seeker(text, delimiter);
    this.delimiterCode = delimiter.charCodeAt(0);
    this.numberCell = new RegExp(
      `(?:[^\\r\\n]*?[${delimiter}])??[ "]{0,3}${NUMBER_CELL}[ "]{0,40}(?![^${delimiter}\\r\\n])`,
      'y',
    );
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

  /** Whether the line at `start` has a number for a cell, which a header has not. */
  hasNumber(start: number): boolean {
    let at = start;
    for (let code = this.text.charCodeAt(at); code >= ZERO && code <= NINE; code = this.text.charCodeAt(at)) at++;
    if (at > start && this.text.charCodeAt(at) === this.delimiterCode) return true;
    this.numberCell.lastIndex = start;
    return this.numberCell.test(this.text);
  }

  /** False if every quoted cell plainly closes on its own line, so that the records are the lines. */
  maySpanLines(): boolean {
    if (!this.text.includes('"')) return false;
    const edge = String.raw`[${this.delimiter}\r\n]`;
    return new RegExp(String.raw`"(?<=(?:^|${edge})[ \t]*")(?![^"\r\n]*"(?:${edge}|$))`).test(this.text);
  }

  /** Where each record begins. */
  recordStarts(first: number): Uint32Array {
    let starts = new Uint32Array(1024);
    let count = 0;
    for (let start = first; start <= this.text.length; start = this.after(this.endOfRecord(start))) {
      if (count === starts.length) starts = grown(starts);
      starts[count++] = start;
    }
    return starts.subarray(0, count);
  }

  /** Where the record before this one ends. */
  before(start: number): number {
    return start - (this.text.charCodeAt(start - 1) === LF && this.text.charCodeAt(start - 2) === CR ? 2 : 1);
  }

  /** Where the next record begins. */
  after(endOfRecord: number): number {
    const crlf = this.text.charCodeAt(endOfRecord) === CR && this.text.charCodeAt(endOfRecord + 1) === LF;
    return endOfRecord + (crlf ? 2 : 1);
  }

  cells(start: number, end: number, count = Infinity): Value[] {
    const { text } = this;
    const cells: Value[] = [];
    for (let at = start; at <= end && cells.length < count;) {
      while (at < end && this.isPadding(at)) at++;
      const close = text.charCodeAt(at) === QUOTE ? this.closingQuote(at) : 0;
      const next = Math.min(this.delimiters.next(close || at), end);
      const raw = close ? text.slice(at + 1, close).replaceAll('""', '"') : text.slice(at, next).trimEnd();
      const value = close
        ? { start: at + 1, end: close, outerEnd: close + 1, text: raw.trim(), quoted: true }
        : {
            start: at,
            end: at + raw.length,
            outerEnd: at + raw.length,
            text: raw.charCodeAt(0) > 127 ? raw.trimStart() : raw,
            quoted: false,
          };
      if (cells.push(value) > MAX_VALUES) throw new Refusal(tooMany());
      at = next + 1;
    }
    return cells;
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
