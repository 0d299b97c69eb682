import { isDutyKey, type DutyKey } from '../core/duty/keys';
import { extensionOf, formatOf } from './formats';
import { topicAround } from './recognition/words';
import type { Environment } from './settings';
import { Lines } from './span';
import { Tables } from './tables';
import type { Meaning } from './headers/meaning';
import { holdsPartNumbers } from './headers/vocabulary';

/** What may be typed at a place. `typed` is how much of it is there already. */
export type Expectation =
  { kind: 'key'; typed: string; used: string[] } | { kind: 'value'; typed: string; key: DutyKey };

/** In an annotation, a key or its value. It looks at one line only, as it runs on every keystroke. */
export function expectationInAnnotation(lineBefore: string): Expectation | undefined {
  const body = /(?:[#;%'*"]|,(?=nb)|\/\/|--)\s*nb:(\s.*|)$/.exec(lineBefore)?.[1];
  // Words with no sign are prose.
  if (body === undefined || /\*\/|-->/.test(body) || /^\s*\w+\s+[^\s=:]/.test(body)) return undefined;
  const [, key = '', typed = ''] = /(\w+)\s*[=:]\s*([^\s,=:]*)$/.exec(body) ?? [];
  if (key) return isDutyKey(key) ? { kind: 'value', typed, key } : undefined;
  const used = [...body.matchAll(/(\w+)\s*[=:]/g)].map(([, name = '']) => name);
  return { kind: 'key', typed: /\w*$/.exec(body)?.[0] ?? '', used };
}

/** The start of a part number that stands before the cursor, which may be nothing yet. */
export function typedPartNumber(lineBefore: string, { catalog }: Environment): string | undefined {
  const typed = /[\w-]*$/.exec(lineBefore)?.[0] ?? '';
  const isBegun = catalog.parts.some(({ partNumber }) => partNumber.startsWith(typed.toUpperCase()));
  return isBegun || catalog.find(typed) ? typed : undefined;
}

/** Whether a part number belongs here: under a part header or key, or in a string that is said to be a bearing. */
export function expectsPart(name: string, text: string, offset: number, { columns }: Environment): boolean {
  const lines = new Lines(text);
  const line = lines.spanAt(offset);
  const before = text.slice(Math.max(line.start, offset - 120), offset);
  const holdsParts = (column: Meaning | undefined): boolean => holdsPartNumbers(column?.role);
  // A record's key stands on the line, which spares parsing the file on a keystroke.
  if (/^(?:json|ndjson|ya?ml|toml)/.test(extensionOf(name))) {
    return holdsParts(columns.of(/([^\s"'{,:=-][^"'{,:=]*)["']?\s*[:=]\s*\[?["']?[\w-]*$/.exec(before)?.[1] ?? ''));
  }
  for (const { cells } of new Tables(formatOf(name), lines, [{ start: offset, end: offset }], columns).rows()) {
    if (holdsParts(cells.find(({ start, end }) => start <= offset && offset <= end)?.column)) return true;
  }
  const opensString = /[=:(,[]\s*["'][\w-]*$/.test(before);
  const isAnnotated = /\bnb:/.test(text.slice(offset, Math.min(line.end, offset + 200)));
  return opensString && (isAnnotated || topicAround(before.replace(/\(?\s*["'][\w-]*$/, ''), '') === 'bearing');
}
