import { DUTY_KEYS, isDutyKey } from '../core/duty/keys';
import type { Entry } from '../core/duty/read';
import { readValue } from '../core/duty/value';
import { nearMiss } from '../core/similar';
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
const TERMINATOR = /\*\/|-->|\*\)|"""|'''|[|`\r\n(]|\s(?:#|\/\/|--|—|-\s)|nb-ignore|(?<!\d)["']|["'](?=[,;)\]}])|$/;
const KEY = new RegExp(
  `(?<=^|[\\s,;])(?:([a-z_][\\w-]*)\\s*[=:]\\s*|(${DUTY_KEYS.join('|')})\\s+(?=[-+.]?\\d|(?:oil|grease|normal|smooth|impact|[a-z]\\d)\\b))`,
  'gi',
);

/** The `nb: key=value …` annotation within a stretch of text, if there is one. */
export function annotationIn(text: string, { start, end }: Span): Annotation | undefined {
  const stretch = text.slice(start, end);
  let tries = 0;
  for (const marker of stretch.matchAll(MARKER)) {
    if (tries++ === MAX_MARKERS) break;
    const from = marker.index + marker[0].length;
    // Quotes around a value, and remarks in brackets, are blanked so that every offset holds.
    const rest = stretch
      .slice(from, from + MAX_LENGTH)
      .replace(/(?<=[=:]\s?)(["'])([^"']*)\1|\([^()]*\)/g, (all, _, inner?: string) =>
        inner === undefined ? ' '.repeat(all.length) : ` ${inner} `,
      );
    const body = rest.slice(0, rest.search(TERMINATOR));
    const entries = pairsIn(body, start + from);
    if (entries[0]?.keySpan?.start === start + from + body.search(/\S/) && isMeant(marker[0], body, entries)) {
      return { start: start + marker.index, end: start + from + body.trimEnd().length, entries };
    }
  }
  return undefined;
}

function pairsIn(body: string, offset: number): PlacedEntry[] {
  const keys = [...body.matchAll(KEY)];
  return keys.map((match, index) => {
    const key = match[1] ?? match[2] ?? '';
    const valueAt = match.index + match[0].length;
    const raw = body.slice(valueAt, keys[index + 1]?.index);
    const text = raw.replace(/[\s,;.]*$/, '').trim();
    const start = offset + valueAt + (text ? raw.indexOf(text) : 0);
    const keySpan = { start: offset + match.index, end: offset + match.index + key.length };
    return { key: key.toLowerCase(), text, start, end: start + text.length, keySpan };
  });
}

/** "NB:" is nota bene unless a whole, valid duty follows; "nb:" needs only to begin like one. */
function isMeant(marker: string, body: string, entries: PlacedEntry[]): boolean {
  const isValid = ({ key, text }: Entry): boolean => isDutyKey(key) && readValue(key, text).error === undefined;
  const [first] = entries;
  if (!first) return false;
  if (!marker.startsWith('nb')) return entries.every(isValid);
  const sign = /^\s*[\w-]+\s*([=:]?)/.exec(body)?.[1];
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
    else if (!/^\W*nb-ignore/.test(lines.text.slice(line.start, line.end))) break;
  }
  return found;
}
