import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { t } from '../core/l10n';
import { parseJson } from './formats/json';
import { childOf, type Node } from './formats/shapes';
import type { Span } from './span';

/** A whole file of JSON with comments, such as a design, a catalogue or the settings. */
export interface JsonFile {
  data: unknown;
  root: Node | undefined;
  syntaxError?: Span & { message: string };
}

export function readJsonFile(original: string): JsonFile {
  const text = original.replace(/^\ufeff/, ' ');
  // This comes first, as it refuses the nesting that would overflow the parser's stack.
  const [root] = parseJson(text, { start: 0, end: text.length });
  const errors: ParseError[] = [];
  const data: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (!error) return { data: data ?? {}, root, syntaxError: root && repeatedKey(root) };
  const message = t('This is not valid JSON ({0}).', printParseErrorCode(error.error));
  return { data, root, syntaxError: { message, start: error.offset, end: error.offset + error.length } };
}

/** The last of two equal keys would win unseen. */
function repeatedKey(node: Node): JsonFile['syntaxError'] {
  if (node.kind === 'scalar') return undefined;
  const seen = new Set<string>();
  const repeated =
    node.kind === 'map' ? node.pairs.find(({ key }) => seen.has(key.text) || !seen.add(key.text))?.key : undefined;
  if (repeated)
    return {
      start: repeated.start,
      end: repeated.end,
      message: t('The key “{0}” is given twice. Keep one.', repeated.text),
    };
  const children = node.kind === 'map' ? node.pairs.flatMap(({ value }) => value ?? []) : node.items;
  return children.map(repeatedKey).find(Boolean);
}

/** Where a dotted path leads: to its value, or else to the key of the nearest thing that holds it. */
export function spanOfField(root: Node | undefined, field: string): Span {
  let span: Span = { start: root?.start ?? 0, end: root ? root.start + 1 : 0 };
  let node = root;
  for (const step of field.split('.')) {
    const child = childOf(node, step);
    if (!child?.value) break;
    node = child.value;
    span = node.kind === 'scalar' ? node : (child.key ?? node);
  }
  return { start: span.start, end: span.end };
}
