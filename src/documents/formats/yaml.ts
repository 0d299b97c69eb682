import type * as Yaml from 'yaml';
import { MAX_NESTING, Refusal, tooDeep } from '../limits';
import { t } from '../../core/l10n';
import { once } from '../../core/once';
import type { Row, Source } from '../tables/row';
import { rowsOfTree, type Node, type Pair } from '../tables/tree';

// A quarter of our code, so it loads with the first YAML file that has a part in it. Reading is synchronous, hence `require`.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const yaml = once(() => require('yaml') as typeof Yaml);

export function* readYaml(source: Source): Iterable<Row> {
  // The failsafe schema keeps every scalar as written. The test for unique keys is quadratic.
  const composer = new (yaml().Composer)({ schema: 'failsafe', uniqueKeys: false, logLevel: 'silent' });
  for (const { contents, errors } of composer.compose(tokensOf(source.text.replace(/\r(?!\n)/g, '\n')))) {
    const root = convert(contents, new Map());
    const [start, end = 0] = errors.find(({ code }) => code === 'TAB_AS_INDENT')?.pos ?? [];
    const fault =
      start === undefined
        ? undefined
        : {
            field: 'row',
            start,
            end,
            message: t('YAML cannot be indented with tabs, so no duty is read from it. Use spaces.'),
          };
    for (const row of root ? rowsOfTree(root, 'yaml', source) : []) yield fault ? { ...row, fault } : row;
  }
}

/** Drives the parser by hand, to stop before deep nesting overflows the composer's stack. */
function* tokensOf(text: string): Iterable<Yaml.CST.Token> {
  const parser = new (yaml().Parser)();
  for (const lexeme of new (yaml().Lexer)().lex(text)) {
    yield* parser.next(lexeme);
    const { stack } = parser;
    if (stack.length > MAX_NESTING && stack.filter((token) => 'items' in token).length > MAX_NESTING)
      throw new Refusal(tooDeep());
  }
  yield* parser.end();
}

function convert(node: Yaml.ParsedNode | null, anchors: Map<string, Node>): Node | undefined {
  if (!node?.range) return undefined;
  const { isAlias, isMap, isScalar, isSeq } = yaml();
  const [start, end] = node.range;
  if (isAlias(node)) {
    // An alias is never expanded: it shares its anchor's node, which is visited only where it is written.
    const target = anchors.get(node.source);
    if (target?.kind === 'map') return { kind: 'map', start, end, pairs: borrowedPairs(target) };
    return target?.kind === 'scalar' ? { ...target, start, end, outerEnd: end, quoted: false } : undefined;
  }
  let converted: Node | undefined;
  if (isScalar(node)) {
    const quoted = node.type?.startsWith('QUOTE') === true && end - start > 1;
    const inset = Number(quoted);
    converted = {
      kind: 'scalar',
      start: start + inset,
      end: end - inset,
      outerEnd: end,
      text: node.source.trim(),
      quoted,
    };
  } else if (isSeq(node)) {
    converted = { kind: 'list', start, end, items: node.items.flatMap((item) => convert(item, anchors) ?? []) };
  } else if (isMap(node)) {
    const pairs = node.items.flatMap((item): Pair[] => {
      const key = convert(item.key, anchors);
      return key?.kind === 'scalar' ? [{ key, value: convert(item.value, anchors) }] : [];
    });
    converted = { kind: 'map', start, end, pairs: merged(pairs) };
  }
  if (converted && node.anchor) anchors.set(node.anchor, converted);
  return converted;
}

/** More keys than any duty has; the cap keeps a file full of aliases linear. */
const MAX_BORROWED = 100;

function borrowedPairs(node: Node | undefined): Pair[] {
  if (node?.kind === 'list') return node.items.flatMap(borrowedPairs);
  return node?.kind === 'map' ? node.pairs.slice(0, MAX_BORROWED).map((pair) => ({ ...pair, borrowed: true })) : [];
}

/** Applies `<<: *anchor`, under which the first of equal keys wins. */
function merged(pairs: Pair[]): Pair[] {
  const merge = pairs.find(({ key }) => key.text === '<<');
  if (!merge) return pairs;
  const own = pairs.filter((pair) => pair !== merge);
  const taken = new Set(own.map(({ key }) => key.text));
  return [...own, ...borrowedPairs(merge.value).filter(({ key }) => !taken.has(key.text) && taken.add(key.text))];
}
