import { readJsonFile } from '../json-file';
import { childOf, type List, type Mapping, type Node } from '../formats/shapes';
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
 * `removed` is the dotted path of an item that has left a list. Of two equal items, only it tells whose comments go.
 */
export function jsonEdit(original: string, wanted: unknown, removed?: string): Edit | undefined {
  let text = removed ? applied(original, removeAt(original, removed)) : original;
  // One change at a time, read afresh each time, so that changes never overlap.
  for (let edits = nextEdits(text, wanted); edits.length > 0; edits = nextEdits(text, wanted))
    text = applied(text, edits);
  if (text === original) return undefined;
  let [head, tail] = [0, 0];
  while (head < text.length && text[head] === original[head]) head++;
  while (tail < Math.min(text.length, original.length) - head && text.at(-1 - tail) === original.at(-1 - tail)) tail++;
  return { start: head, end: original.length - tail, text: text.slice(head, text.length - tail) };
}

function applied(text: string, edits: Edit[]): string {
  return edits
    .toSorted((a, b) => a.start - b.start)
    .reduceRight((now, edit) => now.slice(0, edit.start) + edit.text + now.slice(edit.end), text);
}

function removeAt(text: string, path: string): Edit[] {
  const steps = path.split('.');
  const index = Number(steps.pop());
  const list = steps.reduce((node, step) => childOf(node, step)?.value, readJsonFile(text).root);
  return list?.kind === 'list' && list.items[index] ? remove(text, list, index) : [];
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
    const added = keysOf(wanted).filter((key) => !Object.hasOwn(now, key));
    for (const [index, { key, value }] of node.pairs.entries()) {
      const name = JSON.parse(text.slice(key.start - 1, key.outerEnd)) as string;
      if (name === '__proto__' || !value) continue;
      // An object or a list that moves to another key is renamed where it stands, with the comments inside it.
      const isGone = wanted[name] === undefined && value.kind !== 'scalar';
      const newName = isGone ? added.find((each) => isEqual(now[name], wanted[each])) : undefined;
      if (newName) return [{ ...outer(key), text: JSON.stringify(newName) }];
      const edits =
        wanted[name] === undefined ? remove(text, node, index) : differ(text, value, now[name], wanted[name]);
      if (edits.length > 0) return edits;
    }
    return added[0] === undefined ? [] : append(text, node, `${JSON.stringify(added[0])}: `, wanted[added[0]]);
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

const BLOCK_COMMENTS = String.raw`(?:[ \t]*/\*(?:(?!\*/)[^])*\*/)*`;
const TO_LINE_END = String.raw`(?:${BLOCK_COMMENTS}[ \t]*(?://.*)?(?=[\r\n]))?`;

/** What trails a member and belongs to it: the comments before its comma, the comma, and the comments that end its line. */
const TRAIL = new RegExp(String.raw`${BLOCK_COMMENTS}(?:[ \t]*,)?${TO_LINE_END}`, 'y');
/** The comments that end the line of an opening bracket belong to the whole list. */
const HEADING = new RegExp(TO_LINE_END, 'y');

function past(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  pattern.test(text);
  return pattern.lastIndex;
}

/** An item of a list goes with its comments. Those of a key stay, as its value is often only being retyped. */
function remove(text: string, parent: Mapping | List, index: number): Edit[] {
  const members = membersOf(parent);
  const [member = parent, previous] = [members[index], members[index - 1]];
  const comma = commaAfter(text, member.end) ?? (previous && commaAfter(text, previous.end));
  const trailEnd = past(TRAIL, text, member.end);
  const leadStart = previous ? past(TRAIL, text, previous.end) : past(HEADING, text, parent.start + 1);
  const leavesComment = text.slice(member.end, trailEnd).includes('/');
  const { start, end } =
    parent.kind === 'list'
      ? { start: leadStart, end: trailEnd }
      : { start: leavesComment ? member.start : text.slice(0, member.start).trimEnd().length, end: member.end };
  // A line comment before the gap must not run on into what follows it.
  const followsComment = /\/\/.*$/.test(text.slice(text.lastIndexOf('\n', start - 1) + 1, start));
  const keepsBreak = followsComment && !/^,?[ \t]*[\r\n]/.test(text.slice(end));
  const gap = { start, end, text: keepsBreak ? eolOf(text) + indentAt(text, member.start) : '' };
  const isInGap = comma === undefined || (comma >= start && comma < end);
  return isInGap ? [gap] : [gap, { start: comma, end: comma + 1, text: '' }];
}

function append(text: string, parent: Mapping | List, prefix: string, value: unknown): Edit[] {
  const last = membersOf(parent).at(-1);
  const eol = eolOf(text);
  const indent = indentAt(text, last?.start ?? parent.start);
  const member = prefix + formatJson(value, indent || '  ', eol);
  if (!last) return [insertion(parent.start + 1, parent.kind === 'map' ? ` ${member} ` : member)];
  const end = past(TRAIL, text, last.end);
  const comma = commaAfter(text, last.end);
  if (comma !== undefined && comma >= end) return [insertion(comma + 1, ` ${member}`)];
  const mark = comma === undefined ? ',' : '';
  const hasOwnLine = /[\r\n]/.test(text.charAt(end)) && /[\r\n]|\/[/*]/.test(text.slice(parent.start, end));
  return hasOwnLine
    ? [insertion(last.end, mark), insertion(end, eol + indent + member)]
    : [insertion(end, `${mark} ${member}`)];
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1, offset))?.[0] ?? '';
}

export function eolOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}
