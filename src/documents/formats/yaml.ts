import {
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  YAMLException,
  type Event,
  type ScalarEvent,
} from 'js-yaml';
import { t } from '../../core/l10n';
import { once } from '../../core/once';
import { hasTooMany, MAX_NESTING, MAX_VALUES, Refusal, tooDeep, tooMany } from '../limits';
import { touchesAny, type Span } from '../span';
import {
  breakAt,
  scalarOf,
  type Break,
  type ParsedBlock,
  type List,
  type Node,
  type Pair,
  type Scalar,
  type Source,
} from './shapes';
import { withoutUnwantedItems, type Excerpt } from './yaml-items';

export function readYaml(source: Source): ParsedBlock[] {
  // A file that was copied from a page may still have its fence of Markdown, which becomes a comment here.
  const text = source.text.includes('```') ? source.text.replace(/^```/gm, '###') : source.text;
  const pruned = withoutUnwantedItems(text, source.wanted);
  const first = pruned && parse(pruned, source);
  const parsed = first && 'roots' in first ? first : parse({ text, inFile: (offset) => offset }, source);
  if (!('roots' in parsed)) return [parsed];
  return parsed.roots.map((root) => ({ kind: 'tree', syntax: 'yaml', root, aliases: parsed.aliases }));
}

interface Parsed {
  roots: Node[];
  aliases: Span[];
}

function parse({ text, inFile }: Excerpt, { text: whole, wanted }: Source): Parsed | Break {
  const piece = text.replace(/^\ufeff/, '\n');
  if (hasTooMany(piece, /[\n,](?!#)|[-:]\s/)) throw new Refusal(tooMany());
  try {
    // The parser counts a value as a level too, and looks ahead by one.
    return new Builder(piece, inFile, wanted).build(parseEvents(piece, { maxDepth: MAX_NESTING + 3 }));
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    if (error.reason.includes('maxDepth')) throw new Refusal(tooDeep());
    // A tab shows as any of several errors.
    const cause = /^ *\t/m.test(piece) ? t('YAML cannot be indented with tabs') : error.reason;
    return breakAt(whole, inFile(error.mark?.position ?? 0), cause);
  }
}

/** A mapping or list that is being read. A mapping's keys and values take turns in `children`. */
interface Open extends Span {
  kind: 'map' | 'list' | 'document';
  children: (Node | undefined)[];
  anchor: string;
}

class Builder {
  private readonly anchors = new Map<string, Node>();
  private readonly open: Open[] = [];
  private readonly aliases: Span[] = [];
  /** The end of what was last read, within the piece. */
  private at = 0;
  /** How many pairs the aliases have copied. */
  private borrowed = 0;

  constructor(
    private readonly text: string,
    private readonly inFile: Excerpt['inFile'],
    private readonly wanted: readonly Span[],
  ) {}

  build(events: Event[]): Parsed {
    const roots: Node[] = [];
    for (const event of events) {
      if (event.type === EVENT_ID.SCALAR) this.add(this.scalar(event), this.anchorOf(event));
      else if (event.type === EVENT_ID.ALIAS) this.add(this.alias(event.anchorStart, event.anchorEnd));
      else if (event.type === EVENT_ID.DOCUMENT) this.begin('document', this.at, '');
      else if (event.type === EVENT_ID.POP) roots.push(...this.finish());
      else this.begin(event.type === EVENT_ID.MAPPING ? 'map' : 'list', event.start, this.anchorOf(event));
    }
    return { roots, aliases: this.aliases };
  }

  private anchorOf({ anchorStart, anchorEnd }: { anchorStart: number; anchorEnd: number }): string {
    return anchorStart < 0 ? '' : this.text.slice(anchorStart, anchorEnd);
  }

  private begin(kind: Open['kind'], start: number, anchor: string): void {
    if (this.open.length > MAX_NESTING) throw new YAMLException('maxDepth');
    this.open.push({ kind, start, end: start, children: [], anchor });
    this.at = Math.max(this.at, start);
  }

  /** Returns the root, when a document ends. */
  private finish(): Node[] {
    const open = this.open.pop();
    if (!open) return [];
    if (open.kind === 'document') return open.children.filter((root) => root !== undefined);
    const isFlow = this.text[open.start] === (open.kind === 'map' ? '{' : '[');
    CLOSING.lastIndex = this.at;
    if (isFlow && CLOSING.test(this.text)) this.at = CLOSING.lastIndex;
    const [start, end] = [this.inFile(open.start), this.inFile(this.at)];
    this.add(
      open.kind === 'map'
        ? { kind: 'map', start, end, pairs: merged(pairsOf(open.children)) }
        : { kind: 'list', start, end, items: open.children.filter((item) => item !== undefined) },
      open.anchor,
    );
    return [];
  }

  private add(node: Node | undefined, anchor = ''): void {
    if (node && anchor) this.anchors.set(anchor, node);
    this.open.at(-1)?.children.push(node);
  }

  private scalar(event: ScalarEvent): Scalar {
    const { valueStart, valueEnd, style } = event;
    if (valueStart < 0) {
      // An empty value has no place of its own, so it is put after its colon.
      const at = this.inFile(this.at) + (/^ *:/.exec(this.text.slice(this.at, this.at + 20))?.[0].length ?? 0);
      return scalarOf(at, at, '');
    }
    const quotes = Number(style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED);
    this.at = valueEnd + quotes;
    return scalarOf(this.inFile(valueStart), this.inFile(valueEnd), getScalarValue(this.text, event).trim(), quotes);
  }

  /** An alias shares its anchor's node. Only that node's own values are visited again, so aliases of aliases never multiply. */
  private alias(nameStart: number, nameEnd: number): Node | undefined {
    const target = this.anchors.get(this.text.slice(nameStart, nameEnd));
    const [start, end] = [this.inFile(nameStart - 1), this.inFile(nameEnd)];
    this.at = nameEnd;
    if (!target) throw new YAMLException('unidentified alias', { position: nameStart - 1 } as YAMLException['mark']);
    const isWanted = touchesAny(this.wanted, target) || touchesAny(this.aliases, target);
    if (isWanted) this.aliases.push({ start, end });
    const shared = (node: Node): Node =>
      node.kind === 'scalar' && touchesAny(this.wanted, node) ? { ...node, isShared: true } : node;
    if (target.kind === 'scalar') return isWanted ? shared(target) : scalarOf(start, end, target.text);
    if (target.kind === 'map') {
      if ((this.borrowed += target.pairs.length) > MAX_VALUES) throw new Refusal(tooMany());
      const pairs = borrowedPairs(target).map((pair) => ({ ...pair, value: pair.value && shared(pair.value) }));
      return { kind: 'map', start, end, pairs };
    }
    const items = once(() => borrowedItems(target, { start, end }).map(shared));
    return {
      kind: 'list',
      start,
      end,
      get items() {
        return items();
      },
    };
  }
}

const CLOSING = /(?:[\s,:]|#.*){0,500}[\]}]/y;

function pairsOf(children: (Node | undefined)[]): Pair[] {
  const pairs: Pair[] = [];
  for (let index = 0; index < children.length; index += 2) {
    const key = children[index];
    if (key?.kind === 'scalar') pairs.push({ key, value: children[index + 1] });
  }
  return pairs;
}

function borrowedPairs(node: Node | undefined): Pair[] {
  if (node?.kind === 'list') return node.items.flatMap((item) => (item.kind === 'map' ? borrowedPairs(item) : []));
  return node?.kind === 'map' ? node.pairs.map((pair) => ({ ...pair, borrowed: true })) : [];
}

function borrowedItems({ items }: List, span: Span): Node[] {
  return items.map((item) => (item.kind === 'map' ? { kind: 'map', ...span, pairs: item.pairs } : item));
}

/** Applies `<<: *anchor`, under which the first of equal keys wins. */
function merged(pairs: Pair[]): Pair[] {
  const merge = pairs.find(({ key }) => key.text === '<<');
  if (!merge) return pairs;
  const own = pairs.filter((pair) => pair !== merge);
  const taken = new Set(own.map(({ key }) => key.text));
  return [...own, ...borrowedPairs(merge.value).filter(({ key }) => !taken.has(key.text) && taken.add(key.text))];
}
