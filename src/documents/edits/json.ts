import { readJsonFile } from '../json-file';
import type { List, Mapping, Node } from '../formats/shapes';
import { insertion, type Edit, type Span } from '../span';

type Json = Record<string, unknown>;

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const keysOf = (object: Json): string[] => Object.keys(object).filter((key) => object[key] !== undefined);

function isEqual(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => isEqual(item, b[index]));
  if (!isObject(a) || !isObject(b)) return a === b;
  return keysOf(a).length === keysOf(b).length && keysOf(a).every((key) => isEqual(a[key], b[key]));
}

/** JSON as people write it: on one line where that is short. */
export function formatJson(value: unknown, indent = '', eol = '\n'): string {
  if (!isObject(value) && !Array.isArray(value)) return JSON.stringify(value);
  const inner = `${indent}  `;
  const items = isObject(value)
    ? keysOf(value).map((key) => `${JSON.stringify(key)}: ${formatJson(value[key], inner, eol)}`)
    : value.map((item) => formatJson(item, inner, eol));
  const [open, close, pad] = isObject(value) ? ['{', '}', ' '] : ['[', ']', ''];
  if (items.length === 0) return open + close;
  const oneLine = `${open}${pad}${items.join(', ')}${pad}${close}`;
  if (indent && oneLine.length <= 90 && !oneLine.includes('\n')) return oneLine;
  return `${open}${eol}${items.map((item) => inner + item).join(`,${eol}`)}${eol}${indent}${close}`;
}

/**
 * The one edit that makes a JSON text hold `wanted`, leaving comments and layout as they are.
 * (jsonc-parser's `modify` drops the comments next to a key that it removes.)
 */
export function jsonEdit(original: string, wanted: unknown): Edit | undefined {
  let text = original;
  // One change at a time, read afresh each time, so that changes never overlap.
  for (let edits = nextEdits(text, wanted); edits.length > 0; edits = nextEdits(text, wanted)) {
    text = edits
      .sort((a, b) => b.start - a.start)
      .reduce((now, edit) => now.slice(0, edit.start) + edit.text + now.slice(edit.end), text);
  }
  if (text === original) return undefined;
  let [head, tail] = [0, 0];
  while (head < text.length && text[head] === original[head]) head++;
  while (tail < Math.min(text.length, original.length) - head && text.at(-1 - tail) === original.at(-1 - tail)) tail++;
  return { start: head, end: original.length - tail, text: text.slice(head, text.length - tail) };
}

function nextEdits(text: string, wanted: unknown): Edit[] {
  const { root, data, syntaxError } = readJsonFile(text);
  if (syntaxError) return [];
  return root
    ? differ(text, root, data, wanted)
    : [insertion(text.length, `${text ? eolOf(text) : ''}${formatJson(wanted)}\n`)];
}

function differ(text: string, node: Node, now: unknown, wanted: unknown): Edit[] {
  if (isEqual(now, wanted)) return [];
  if (node.kind === 'map' && isObject(now) && isObject(wanted)) {
    for (const [index, { key, value }] of node.pairs.entries()) {
      const name = JSON.parse(text.slice(key.start - 1, key.outerEnd)) as string;
      if (name === '__proto__' || !value) continue;
      const edits =
        wanted[name] === undefined ? remove(text, node, index) : differ(text, value, now[name], wanted[name]);
      if (edits.length > 0) return edits;
    }
    const added = keysOf(wanted).find((key) => !Object.hasOwn(now, key));
    return added === undefined ? [] : append(text, node, `${JSON.stringify(added)}: `, wanted[added]);
  }
  if (node.kind === 'list' && Array.isArray(now) && Array.isArray(wanted)) {
    const index = now.findIndex((item, at) => !isEqual(item, wanted[at]));
    const item = node.items[index];
    if (!item) return append(text, node, '', wanted[now.length]);
    return now.length > wanted.length ? remove(text, node, index) : differ(text, item, now[index], wanted[index]);
  }
  return [{ ...outer(node), text: formatJson(wanted, indentAt(text, node.start) || '  ', eolOf(text)) }];
}

function outer(node: Node): Span {
  return node.kind === 'scalar'
    ? { start: node.start - Number(node.quoted), end: node.outerEnd }
    : { start: node.start, end: node.end };
}

function membersOf(parent: Mapping | List): Span[] {
  return parent.kind === 'list'
    ? parent.items.map(outer)
    : parent.pairs.map(({ key, value }) => ({ start: outer(key).start, end: outer(value ?? key).end }));
}

/** The comma that follows a member, past any comments. */
function commaAfter(text: string, offset: number): number | undefined {
  const gap = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
  gap.lastIndex = offset;
  gap.test(text);
  return text[gap.lastIndex] === ',' ? gap.lastIndex : undefined;
}

function remove(text: string, parent: Mapping | List, index: number): Edit[] {
  const members = membersOf(parent);
  const { start, end } = members[index] ?? parent;
  const own = commaAfter(text, end);
  const comma = own ?? (index > 0 ? commaAfter(text, members[index - 1]?.end ?? 0) : undefined);
  // The space before it goes too, unless a comment would then run on into what follows.
  const lead = text.slice(0, start).trimEnd();
  const keepsBreak = /\/\/.*$/.test(lead.slice(lead.lastIndexOf('\n') + 1)) && !/^,?[ \t]*[\r\n]/.test(text.slice(end));
  const edits = [{ start: keepsBreak ? start : lead.length, end, text: '' }];
  return comma === undefined ? edits : [...edits, { start: comma, end: comma + 1, text: '' }];
}

function append(text: string, parent: Mapping | List, prefix: string, value: unknown): Edit[] {
  const last = membersOf(parent).at(-1);
  const eol = eolOf(text);
  const indent = indentAt(text, last?.start ?? parent.start);
  const member = prefix + formatJson(value, indent || '  ', eol);
  if (!last) return [insertion(parent.start + 1, parent.kind === 'map' ? ` ${member} ` : member)];
  const restOfLine = /,?[ \t]*(?:\/\/.*|\/\*.*?\*\/[ \t]*)?(?=[\r\n])/y;
  restOfLine.lastIndex = last.end;
  if (!restOfLine.test(text) || !/[\r\n]/.test(text.slice(parent.start, last.start)))
    return [insertion(last.end, `, ${member}`)];
  const rest = text.slice(last.end, restOfLine.lastIndex);
  const comma = commaAfter(text, last.end) === undefined ? ',' : '';
  if (!comma && !rest.startsWith(',')) return [insertion(last.end, `, ${member}`)];
  return [{ start: last.end, end: restOfLine.lastIndex, text: `${comma}${rest}${eol}${indent}${member}` }];
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1, offset))?.[0] ?? '';
}

export function eolOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}
