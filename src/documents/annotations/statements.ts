import { MAX_LINE_LENGTH, textOfLine, type Lines } from '../span';

/** What little is known of code, in any language: comments, and statements that go on over several lines. */

export const MAX_STATEMENT_LINES = 40;
const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\*.*?\*\/|(?:#|\/\/|\/\*|--\s).*/g;

export interface LineRange {
  first: number;
  last: number;
}

/** Whether only a comment or its marks stand before `offset` on its line. */
export function standsAlone(lines: Lines, offset: number): boolean {
  const { start } = lines.spanAt(offset);
  return offset - start < 200 && /^[^\p{L}\d)\]}]*(?:rem\s+)?$|^\s*(?:# |\/\/)/iu.test(lines.text.slice(start, offset));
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

const codeOf = (lines: Lines, index: number): string =>
  textOfLine(lines, index)
    .replace(STRING_OR_COMMENT, (found) => (/^["']/.test(found) ? '""' : ''))
    .trimEnd();

/** How many more brackets a line opens than it closes. */
function opened(lines: Lines, index: number): number {
  const code = codeOf(lines, index);
  return (code.match(/[([{]/g)?.length ?? 0) - (code.match(/[)\]}]/g)?.length ?? 0);
}

/** The line that has the other end of this one's brackets in that direction; else this line. */
function pastBrackets(lines: Lines, index: number, step: 1 | -1): number {
  let depth = opened(lines, index);
  for (let at = index + step; depth * step > 0 && Math.abs(at - index) <= MAX_STATEMENT_LINES; at += step) {
    if (at < 0 || at >= lines.count) break;
    depth += opened(lines, at);
    if (depth * step <= 0) return at;
  }
  return index;
}

/** With no bracket open: a chain of calls, a broken expression, a brace of its own, XML's attributes, or the child of an OpenSCAD transform. */
function goesOnAt(lines: Lines, index: number): boolean {
  if (index <= 0 || index >= lines.count) return false;
  const [before, line] = [codeOf(lines, index - 1), codeOf(lines, index)];
  if (/(?:=>?|\\|&&|\|\|| _)$/.test(before) || /^\s*\{$|^\s+(?:\??\.[a-z_]|[?:] |&&|\|\|)/i.test(line)) return true;
  if (/^\s*[\w:-]+=""/.test(line) && /^\s*(?:<[\w:-]+|[\w:-]+="")[^>]*$/.test(before)) return true;
  return /^\s*\w+\(.*\)$/.test(before) && line.search(/\S/) > before.search(/\S/);
}

/** The lines whose brackets this one opens or closes; else just this line. */
export function bracketsAt(lines: Lines, index: number): LineRange {
  return { first: pastBrackets(lines, index, -1), last: pastBrackets(lines, index, 1) };
}

/** The lines of the statement that this line begins, ends or goes on with; else just this line. */
export function statementAt(lines: Lines, index: number): LineRange {
  let { first, last } = bracketsAt(lines, index);
  while (index - first < MAX_STATEMENT_LINES && goesOnAt(lines, first)) first = pastBrackets(lines, first - 1, -1);
  while (last - index < MAX_STATEMENT_LINES && goesOnAt(lines, last + 1)) last = pastBrackets(lines, last + 1, 1);
  return { first, last };
}
