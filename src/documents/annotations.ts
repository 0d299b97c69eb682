import { DUTY_KEYS, isDutyKey } from '../core/duty/keys';
import { decimalMarkOf } from '../core/duty/numbers';
import type { Entry } from '../core/duty/read';
import { readValue } from '../core/duty/value';
import { nearMiss } from '../core/similar';
import { Columns } from './readers/columns';
import type { Cell } from './readers/row';
import { touchesAny, type Lines, type Span } from './span';

/** A duty entry and where its value stands. */
export interface PlacedEntry extends Entry, Span {
  /** Where its key stands, if it is written beside the value. */
  keySpan?: Span;
  /** The cell that it fills, unless it is from an annotation. */
  cell?: Cell;
}

export interface Annotation extends Span {
  entries: PlacedEntry[];
}

const MARKER = /(?<![\w.-])nb ?:[ \t]*/gi;
const MAX_LENGTH = 1000;
const MAX_MARKERS = 10;
/** The end of a comment or a string, or the start of a remark. An inch mark is followed by more pairs or by nothing. */
const TERMINATOR =
  /\*\/|-->|\*\)|"""|'''|[|`\r\n]|\s(?:#|\/\/|--|—|-\s)|nb-ignore|(?<!\d)["']|["'](?=[,;)\]}])(?![,;]\s*\w+\s*=)|$/;
const NAME = String.raw`[a-zà-ÿ_\u3040-\u9fff][\wà-ÿ\u3040-\u9fff-]*(?: ?[([][^()[\]=]{1,10}[)\]])?`;
const VALUE_START = String.raw`[-+.]?\d|(?:oil|grease|normal|smooth|impact|[a-z]\d)\b`;
/** A name and a sign, or a duty key and just a space. */
const KEY = new RegExp(
  String.raw`(?<=^|[\s,;、])(?:(${NAME})\s*(?:[<>]?=|:)\s*|(${DUTY_KEYS.join('|')})\s+(?=${VALUE_START}))`,
  'gi',
);
const REMARK = /\s(?:for|at|from|on|when|see|with|as|because)\s.*$/;
/** A key may be written as any header is: `荷重`, `load[kN]`, `temperature`. */
const HEADERS = new Columns();

/** The `nb: key=value …` annotation within a stretch of text, if there is one. */
export function annotationIn(text: string, { start, end }: Span): Annotation | undefined {
  const stretch = text.slice(start, end);
  let tries = 0;
  for (const marker of stretch.matchAll(MARKER)) {
    if (tries++ === MAX_MARKERS) break;
    const from = marker.index + marker[0].length;
    const rest = withoutDecoration(stretch.slice(from, from + MAX_LENGTH));
    const body = rest.slice(0, rest.search(TERMINATOR));
    const entries = pairsIn(body, start + from);
    if (isMeant(marker[0], body, entries))
      return { start: start + marker.index, end: start + from + body.trimEnd().length, entries };
  }
  return undefined;
}

/** Blanks the quotes around a value, bars and dashes between pairs, and remarks in brackets, so that every offset holds. */
function withoutDecoration(text: string): string {
  return text
    .replace(/(?<=[=:]\s?)(["'])([^"']*)\1/g, ' $2 ')
    .replace(/(?<=\s)[|-](?=\s+[^\s=]+\s*=)/g, ' ')
    .replace(/\([^()]*\)(?!\s*=)/g, (bracket) =>
      // One short word may be a unit, which must not be lost: "6.68 (kN)".
      /^\([^\s\d]{1,5}\)$/.test(bracket) && !/^\((?:max|est|old|new|tbc)/i.test(bracket)
        ? ` ${bracket.slice(1, -1)} `
        : ' '.repeat(bracket.length),
    );
}

function pairsIn(body: string, offset: number): PlacedEntry[] {
  const keys = [...body.matchAll(KEY)];
  const valueIn = (from: number, to: number | undefined): Span & { text: string } => {
    const raw = body.slice(from, to);
    const text = raw
      .replace(REMARK, '')
      .replace(/[,;.、\s]{1,20}$/, '')
      .trim();
    const start = offset + from + (text ? raw.indexOf(text) : 0);
    return { text, start, end: start + text.length };
  };
  const entries = keys.map((match, index): PlacedEntry => {
    const name = match[1] ?? match[2] ?? '';
    const column = isDutyKey(name) ? undefined : HEADERS.of(name);
    const { text, start, end } = valueIn(match.index + match[0].length, keys[index + 1]?.index);
    const keySpan = { start: offset + match.index, end: offset + match.index + name.length };
    return {
      key: column && isDutyKey(column.role) ? column.role : name.toLowerCase(),
      unit: column?.unit,
      text,
      start,
      end,
      keySpan,
    };
  });
  // One decimal comma shows how the writer's other numbers are meant.
  if (body.includes(',') && entries.some(({ text }) => decimalMarkOf(/^[\d.,]*/.exec(text)?.[0] ?? '') === ',')) {
    for (const entry of entries) entry.decimalMark = () => ',';
  }
  const stray = valueIn(0, keys[0]?.index);
  return stray.text && entries.length > 0 ? [{ key: '', ...stray }, ...entries] : entries;
}

/** "NB:" is nota bene unless a valid duty follows; "nb:" needs only to look like one. */
function isMeant(marker: string, body: string, entries: PlacedEntry[]): boolean {
  const isValid = (entry: Entry): boolean =>
    isDutyKey(entry.key) && readValue(entry.key, entry.text, entry).error === undefined;
  const [first] = entries;
  if (!first) return false;
  if (!marker.startsWith('nb')) return isValid(first) && entries.filter(isValid).length >= Math.min(2, entries.length);
  if (first.key === '') return body.includes('=') && entries.some(isValid);
  const sign = /^[^=:\d]*([=:]?)/.exec(body)?.[1];
  if (sign === ':') return isDutyKey(first.key) || nearMiss(first.key, DUTY_KEYS) !== undefined;
  return sign === '=' || isValid(first);
}

/** Whether only comment marks stand before `offset` on its line. */
export function standsAlone(lines: Lines, offset: number): boolean {
  const { start } = lines.spanAt(offset);
  return offset - start < 200 && /^[^\p{L}\d]*(?:rem\s+)?$/iu.test(lines.text.slice(start, offset));
}

/** The annotations that stand alone on the lines right above a line. */
export function annotationsAbove(lines: Lines, index: number, parts: readonly Span[]): Annotation[] {
  const found: Annotation[] = [];
  for (let above = index - 1; above >= 0; above--) {
    const line = lines.span(above);
    if (line.end - line.start > MAX_LENGTH || touchesAny(parts, line)) break;
    const annotation = annotationIn(lines.text, line);
    if (annotation && standsAlone(lines, annotation.start)) found.unshift(annotation);
    else if (!/^\W*nb-ignore|^\s*(?:\*\/|-->)\s*$/.test(lines.text.slice(line.start, line.end))) break;
  }
  return found;
}

/** A cell that holds the next pair of an annotation in the cell before it. */
export const CONTINUES_ANNOTATION = /^[a-z]+\s*=/i;

/** A cell's text up to any annotation or `nb-ignore` in it. */
export function withoutDirective(text: string): string {
  const at = text.length > 8 ? text.search(/\bnb(?: ?:|-ignore)/i) : -1;
  if (at < 0) return text;
  const before = text.slice(0, at).trimEnd();
  return before.replace(/(?:#|\/\/)$/, '').trimEnd();
}
