/** Offsets into a text, in UTF-16 units; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Edit extends Span {
  text: string;
}

export const inOrder = (a: Pick<Span, 'start'>, b: Pick<Span, 'start'>): number => a.start - b.start;

export function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/** Of spans in order that do not overlap, the index of the first that ends at or after `offset`. */
export function firstReaching(spans: readonly Span[], offset: number): number {
  let low = 0;
  for (let high = spans.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((spans[middle]?.end ?? 0) >= offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Those of the spans, which are in order, that touch a stretch. */
export function touching<Item extends Span>(spans: readonly Item[], { start, end }: Span): Item[] {
  const first = firstReaching(spans, start);
  let last = first;
  while ((spans[last]?.start ?? Infinity) <= end) last++;
  return spans.slice(first, last);
}

export function touchesAny(spans: readonly Span[], { start, end }: Span): boolean {
  return (spans[firstReaching(spans, start)]?.start ?? Infinity) <= end;
}

/** Of offsets in order, the index of the last that is at or before `offset`, or else 0. */
export function lastAtOrBefore(starts: ArrayLike<number>, offset: number): number {
  let low = 0;
  for (let high = starts.length - 1; low < high;) {
    const middle = (low + high + 1) >>> 1;
    if ((starts[middle] ?? 0) > offset) high = middle - 1;
    else low = middle;
  }
  return low;
}

/** A larger copy of a list of offsets that is full. */
export function grown(offsets: Uint32Array): Uint32Array<ArrayBuffer> {
  const larger = new Uint32Array(offsets.length * 4);
  larger.set(offsets);
  return larger;
}

function lineStarts(original: string): Uint32Array {
  const text = original.includes('\r') ? original.replace(/\r(?!\n)/g, '\n') : original;
  let starts = new Uint32Array(1024);
  let count = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
    if (count === starts.length) starts = grown(starts);
    starts[count++] = at + 1;
  }
  return starts.subarray(0, count);
}

/** The lines of a text, with any line ending. They are found when first asked for, and count from 0. */
export class Lines {
  private found?: Uint32Array;

  constructor(readonly text: string) {}

  get starts(): Uint32Array {
    return (this.found ??= lineStarts(this.text));
  }

  get count(): number {
    return this.starts.length;
  }

  indexAt(offset: number): number {
    return lastAtOrBefore(this.starts, offset);
  }

  /** A line without its ending. */
  span(index: number): Span {
    const start = this.starts[index] ?? this.text.length;
    const next = this.starts[index + 1];
    if (next === undefined) return { start, end: this.text.length };
    return { start, end: next - (next - start > 1 && this.text.startsWith('\r\n', next - 2) ? 2 : 1) };
  }

  spanAt(offset: number): Span {
    return this.span(this.indexAt(offset));
  }

  position(offset: number): { line: number; character: number } {
    const line = this.indexAt(offset);
    return { line, character: offset - (this.starts[line] ?? 0) };
  }
}

export const MAX_LINE_LENGTH = 1000;

/** The start of a line, which is all of any that people write. */
export function textOfLine(lines: Lines, index: number): string {
  const { start, end } = lines.span(index);
  return lines.text.slice(start, Math.min(end, start + MAX_LINE_LENGTH));
}
