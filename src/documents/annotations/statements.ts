import type { Lines } from '../span';

/** What little is known of code, in any language: comments, and statements that brackets hold together. */

export const MAX_STATEMENT_LINES = 40;
const MAX_LINE_LENGTH = 1000;
const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\*.*?\*\/|(?:#|\/\/|\/\*|--\s).*/g;

export interface LineRange {
  first: number;
  last: number;
}

export function textOfLine(lines: Lines, index: number): string {
  const { start, end } = lines.span(index);
  return lines.text.slice(start, Math.min(end, start + MAX_LINE_LENGTH));
}

/** Whether only comment marks stand before `offset` on its line. */
export function standsAlone(lines: Lines, offset: number): boolean {
  const { start } = lines.spanAt(offset);
  return offset - start < 200 && /^[^\p{L}\d)\]}]*(?:rem\s+)?$/iu.test(lines.text.slice(start, offset));
}

export function isComment(line: string): boolean {
  return /^\s*(?:#|\/[/*]|\*|--|<!--|[;%!]|' |rem\s)/i.test(line);
}

/** Between backticks, as a manual quotes code. */
export function isInCodeSpan(lines: Lines, offset: number): boolean {
  const { start, end } = lines.spanAt(offset);
  const ticks = lines.text.slice(Math.max(start, offset - MAX_LINE_LENGTH), offset).match(/`+/g)?.length ?? 0;
  return ticks % 2 === 1 && lines.text.slice(offset, Math.min(end, offset + MAX_LINE_LENGTH)).includes('`');
}

/** How many more brackets a line opens than it closes. */
function opened(lines: Lines, index: number): number {
  const code = textOfLine(lines, index).replace(STRING_OR_COMMENT, '');
  return (code.match(/[([{]/g)?.length ?? 0) - (code.match(/[)\]}]/g)?.length ?? 0);
}

/** The lines of the statement whose brackets this line opens or closes; else just this line. */
export function statementAt(lines: Lines, index: number): LineRange {
  let depth = opened(lines, index);
  const step = Math.sign(depth);
  for (let at = index + step; step !== 0 && Math.abs(at - index) <= MAX_STATEMENT_LINES; at += step) {
    if (at < 0 || at >= lines.count) break;
    depth += opened(lines, at);
    if (depth * step <= 0) return { first: Math.min(at, index), last: Math.max(at, index) };
  }
  return { first: index, last: index };
}
