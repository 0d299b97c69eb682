import { DUTY_KEYS, isDutyKey } from '../../core/duty/keys';
import { decimalMarkOf } from '../../core/duty/numbers';
import type { Entry } from '../../core/duty/read';
import { readValue } from '../../core/duty/value';
import { t } from '../../core/l10n';
import { nearMiss } from '../../core/similar';
import { OverLimit } from '../limits';
import type { Span } from '../span';
import { Columns } from '../headers/columns';
import { figuresIn } from '../headers/figures';
import { isUnit, keyOfAmount } from '../headers/units';

/** One value of a duty as it is written, and where it stands. */
export interface WrittenEntry extends Entry, Span {
  /** Where its key stands, if it is written beside the value. */
  keySpan?: Span;
}

export interface Annotation extends Span {
  entries: WrittenEntry[];
  /** What stands among and after its pairs. */
  remark: Span & { text: string };
}

const ANY_KEY = DUTY_KEYS.join('|');
/** Right before a duty's pair, the colon may have been forgotten. */
const NB = `nb(?: ?:|(?= (?:${ANY_KEY})=))`;
export const MARKER = new RegExp(String.raw`(?<![\w.-])${NB}[ \t]*`, 'gi');
const DIRECTIVE = new RegExp(String.raw`\b(?:${NB}|nb-ignore)`, 'i');
const MAX_LENGTH = 1000;
/** A later marker in one cell or line is not tried for its part, and is reported as a stray annotation. */
const MAX_MARKERS = 10;
/** The end of a comment or a string, or the start of a remark. An inch mark is followed by more pairs or by nothing. */
const TERMINATOR =
  /\*\/|-->|\*\)|"""|'''|[|`\r\n]|\s(?:#|\/\/|--|—|-\s)|nb-ignore|(?<!\d)["']|["'](?=[,;)\]}])(?![,;]\s*\w+\s*=)|$/;
const NAME = String.raw`[a-zà-ÿ_\u3040-\u9fff][\wà-ÿ\u3040-\u9fff-]*(?: ?[([][^()[\]=]{1,10}[)\]])?`;
const VALUE_START = String.raw`[-+.]?\d|(?:oil|grease|normal|smooth|impact|[a-z]\d)\b`;
/** A name and a sign, or a duty key and just a space. A bound is left to the value, as in `load>=500`. */
const KEY = new RegExp(
  String.raw`(?<=^|[\s,;、])(?:(${NAME})\s*(?:[=:]\s*|(?=[<>≤≥≦≧]))|(${ANY_KEY})\s+(?=${VALUE_START}))`,
  'gi',
);
/** Words after a value. They are dropped, unless they hold an amount of their own, as in "load=30 at 400 rpm". */
const REMARK = /\s(?:for|at|from|on|when|see|with|as|because)\s.*$/;
/** A key may be written as any header is: `荷重`, `load[kN]`, `temperature`. */
const HEADERS = new Columns();

export const hasMarker = (text: string): boolean =>
  (text.includes(':') || text.includes('=')) && text.search(MARKER) >= 0;

/** The `nb: key=value …` annotation that begins within a stretch of text, if there is one. */
export function annotationIn(text: string, { start, end }: Span): Annotation | undefined {
  let tries = 0;
  for (const marker of text.slice(start, end).matchAll(MARKER)) {
    if (tries++ === MAX_MARKERS) break;
    const from = start + marker.index + marker[0].length;
    const written = unwrapped(text, from, end);
    const rest = withoutDecoration(written);
    const body = rest.slice(0, rest.search(TERMINATOR));
    const entries = pairsIn(body, from);
    if (!isMeant(marker[0], body, entries)) continue;
    if (body.length >= MAX_LENGTH)
      throw new OverLimit(t('Not checked: it is over the limit of {0} characters in an annotation.', MAX_LENGTH));
    const remark = remarkIn(written, from, entries);
    return { start: start + marker.index, end: from + body.trimEnd().length, entries, remark };
  }
  return undefined;
}

function remarkIn(written: string, offset: number, entries: readonly WrittenEntry[]): Annotation['remark'] {
  let rest = written.split(/\*\/|-->|\|/, 1)[0] ?? '';
  for (const { keySpan, start, end } of entries) {
    const [from, to] = [(keySpan?.start ?? start) - offset, end - offset];
    rest = rest.slice(0, from) + blank(rest.slice(from, to)) + rest.slice(to);
  }
  const text = rest.replace(/^[\s,;]+/, '').trimEnd();
  const start = offset + rest.indexOf(text);
  return { start, end: start + text.length, text };
}

/** A duty that is written as text under a key or a header, with no marker. Prose gives nothing. */
export function dutyInText(text: string, { start, end }: Span): WrittenEntry[] {
  const written = text.slice(start, end);
  if (hasMarker(written)) return [];
  const body = withoutDecoration(written.replace(/[\r\n]/g, blank));
  const entries = pairsIn(body, start);
  return isMeant('nb:', body, entries) ? entries : [];
}

const blank = (text: string): string => ' '.repeat(text.length);

const NEXT_COMMENT = /(\r\n?|\n)([ \t]*(?:#+|\/\/+|--|[;%*!']+)?[ \t]*)([^\r\n]+)/y;
const PAIR = new RegExp(`^(?:${ANY_KEY})(?:[ \\t]*[=<>]|:[ \\t]*(?:${VALUE_START}))`, 'i');

/** A stretch with the comment lines that a formatter has wrapped it over. Their marks become spaces, so that every offset holds. */
function unwrapped(text: string, from: number, end: number): string {
  let joined = text.slice(from, Math.min(end, from + MAX_LENGTH));
  const isInBlock = /(?:\/\*+|<!--)\s*nb ?:\s*$/i.test(text.slice(Math.max(0, from - 16), from));
  while (joined.length < MAX_LENGTH) {
    NEXT_COMMENT.lastIndex = from + joined.length;
    const [, ending = '', marks = '', next] = NEXT_COMMENT.exec(text) ?? [];
    if (!next || !(isInBlock || marks.trim()) || !goesOn(joined, next)) break;
    joined += blank(ending + marks) + next;
  }
  return joined;
}

/** The next line begins with a pair, or with the value, unit or end of a remark that the last one lacks. */
function goesOn(before: string, next: string): boolean {
  const said = withoutDecoration(next);
  const [, word = '', rest = ''] =
    /^([^\s,;]*?)(?:[\s,;]+|\.?$)(.*)$/.exec(said.slice(0, said.search(TERMINATOR))) ?? [];
  // "in", "hours" and the like begin a sentence as often as they end a value.
  const mayBeWord = /^(?:.|in|hours?|cycles?|years?)$/i.test(word) && rest.trim() !== '' && !PAIR.test(rest.trim());
  const lacksUnit = /\d\s*$/.test(before) && isUnit(word) && !mayBeWord;
  return PAIR.test(next) || lacksUnit || /=\s*$/.test(before) || (/\([^)]*$/.test(before) && /^[^(]*\)/.test(next));
}

/** Blanks the quotes around a value, bars and dashes between pairs, and remarks in brackets, so that every offset holds. */
function withoutDecoration(text: string): string {
  return text
    .replace(/(?<=[=:]\s?)(["'])([^"']*)\1/g, ' $2 ')
    .replace(/(?<=\s)[|-](?=\s+[^\s=]+\s*=)/g, ' ')
    .replace(/\([^()]*\)(?!\s*=)/g, (bracket) =>
      // One short word may be a unit, which must not be lost: "6.68 (kN)".
      /^\([^\s\d]{1,5}\)$/.test(bracket) && !/^\((?:max|est|old|new|tbc|fe[am]|crash|peak|test|calc)/i.test(bracket)
        ? ` ${bracket.slice(1, -1)} `
        : blank(bracket),
    );
}

function pairsIn(body: string, offset: number): WrittenEntry[] {
  const keys = [...body.matchAll(KEY)];
  const valueIn = (from: number, to: number | undefined): Span & { text: string } => {
    const raw = body.slice(from, to);
    const text = raw
      .replace(REMARK, (remark) => (figuresIn(remark).length > 0 ? remark : ''))
      .replace(/[,;.、\s]{1,20}$/, '')
      .trim();
    const start = offset + from + (text ? raw.indexOf(text) : 0);
    return { text, start, end: start + text.length };
  };
  const entries = keys.map((match, index): WrittenEntry => {
    const name = match[1] ?? match[2] ?? '';
    const meaning = isDutyKey(name) ? undefined : HEADERS.of(name);
    const { text, start, end } = valueIn(match.index + match[0].length, keys[index + 1]?.index);
    const keySpan = { start: offset + match.index, end: offset + match.index + name.length };
    const key = meaning?.role && isDutyKey(meaning.role) ? meaning.role : name.toLowerCase();
    return { key, unit: meaning?.unit, text, start, end, keySpan };
  });
  // One decimal comma shows how the writer's other numbers are meant.
  if (body.includes(',') && entries.some(({ text }) => decimalMarkOf(/^[\d.,]*/.exec(text)?.[0] ?? '') === ',')) {
    for (const entry of entries) entry.decimalMark = () => ',';
  }
  const keyless = valueIn(0, keys[0]?.index);
  if (!keyless.text) return entries;
  if (entries.length > 0) return [{ key: '', ...keyless }, ...entries];
  return amountsIn(keyless);
}

/** With no pair at all, as in `400 rpm, 30 N, oil`, each unit or word names its key. */
function amountsIn({ text, start }: Span & { text: string }): WrittenEntry[] {
  const entries = [...text.matchAll(/[^\s,;].*?(?=[,;]\s|[\s,;]+\d(?<![\d.][\s,;]+\d)|$)/g)].map(
    ({ 0: amount, index }) => ({
      key: keyOfAmount(amount) ?? (/^(?:oil|grease|oiled|greased)$/i.test(amount) ? 'lube' : ''),
      text: amount,
      start: start + index,
      end: start + index + amount.length,
    }),
  );
  return entries[0]?.key ? entries : [];
}

export function isValid(entry: Entry): boolean {
  return isDutyKey(entry.key) && readValue(entry.key, entry.text, entry).error === undefined;
}

/** "NB:" is nota bene unless a valid duty follows; "nb:" needs only to look like one. */
function isMeant(marker: string, body: string, entries: WrittenEntry[]): boolean {
  const [first] = entries;
  if (!first) return false;
  if (!marker.startsWith('nb')) {
    const hasKey = first.keySpan !== undefined;
    return hasKey && isValid(first) && entries.filter(isValid).length >= Math.min(2, entries.length);
  }
  // In code, `nb: int = 4` declares a number.
  if (/^(?:int|float|str|bool|number)$/.test(first.key)) return false;
  if (first.key === '') return body.includes('=') && entries.some(isValid);
  const sign = /^[^=:<>≤≥≦≧\d]*([<>]?=|[:<>≤≥≦≧]?)/.exec(body)?.[1] ?? '';
  if (sign.endsWith('=')) return true;
  return sign ? isDutyKey(first.key) || nearMiss(first.key, DUTY_KEYS) !== undefined : isValid(first);
}

/** A cell that holds the next pair of an annotation in the cell before it. */
export const CONTINUES_ANNOTATION = /^[a-z]+\s*[<>]?=/i;

/** A cell's text up to any annotation or `nb-ignore` in it. */
export function withoutDirective(text: string): string {
  const at = text.length > 8 ? text.search(DIRECTIVE) : -1;
  if (at < 0) return text;
  const before = text.slice(0, at).trimEnd();
  return before.replace(/(?:#|\/\/)$/, '').trimEnd();
}
