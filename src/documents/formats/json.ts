import { createScanner } from 'jsonc-parser';
import { MAX_NESTING, Refusal, tooDeep } from '../limits';
import { touchesAny, type Span } from '../span';
import type { Row, Source } from '../tables/row';
import { rowsOfTree, type List, type Mapping, type Node, type Scalar } from '../tables/tree';

export function* readJson(source: Source): Iterable<Row, void> {
  for (const root of parseJson(source.text, { start: 0, end: source.text.length }))
    yield* rowsOfTree(root, 'json', source);
}

/** Each line stands alone, so that a half-typed one does not swallow the next. */
export function* readJsonLines(source: Source): Iterable<Row, void> {
  const { text, lines, wanted } = source;
  // Some programs write ordinary, indented JSON under this name.
  if (/^\s*[[{]\s*[\r\n]/.test(text.slice(0, 100))) return yield* readJson(source);
  for (let index = 0; index < lines.count; index++) {
    const line = lines.span(index);
    if (!touchesAny(wanted, line)) continue;
    for (const root of parseJson(text, line)) yield* rowsOfTree(root, 'json', source);
  }
}

/** Builds the top-level values from the tokens, closing whatever a half-typed file leaves open. */
export function parseJson(text: string, span: Span): Node[] {
  const scanner = createScanner(text.slice(span.start, span.end), true);
  const top: List = { kind: 'list', start: span.start, end: span.end, items: [] };
  const open: (Mapping | List)[] = [];
  let afterColon = false;

  const add = (node: Node): void => {
    const parent = open.at(-1) ?? top;
    if (parent.kind === 'list') return void parent.items.push(node);
    const last = parent.pairs.at(-1);
    if (last && afterColon) last.value = node;
    else if (node.kind === 'scalar') parent.pairs.push({ key: node, value: undefined });
    else
      parent.pairs.push({
        key: scalar('', node.start, node.start, ''),
        value: node,
      });
  };

  for (
    scanner.scan();
    scanner.getTokenLength() > 0 && scanner.getTokenOffset() < span.end - span.start;
    scanner.scan()
  ) {
    const start = span.start + scanner.getTokenOffset();
    const end = start + scanner.getTokenLength();
    const char = text[start];
    if (char === '{' || char === '[') {
      if (open.length === MAX_NESTING) throw new Refusal(tooDeep());
      const node: Node =
        char === '{'
          ? { kind: 'map', start, end: span.end, pairs: [] }
          : { kind: 'list', start, end: span.end, items: [] };
      add(node);
      open.push(node);
    } else if (char === '}' || char === ']') {
      const closed = open.pop();
      if (closed) closed.end = end;
    } else if (char !== ':' && char !== ',') {
      add(scalar(text, start, end, scanner.getTokenValue()));
    }
    afterColon = char === ':';
  }
  return top.items;
}

function scalar(text: string, start: number, outerEnd: number, value: string): Scalar {
  if (text[start] !== '"')
    return { kind: 'scalar', start, end: outerEnd, outerEnd, text: text.slice(start, outerEnd), quoted: false };
  const end = outerEnd - start > 1 && text[outerEnd - 1] === '"' ? outerEnd - 1 : outerEnd;
  return { kind: 'scalar', start: start + 1, end, outerEnd, text: value.trim(), quoted: true };
}
