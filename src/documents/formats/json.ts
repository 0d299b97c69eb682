import { MAX_CASES, MAX_NESTING, MAX_VALUES, Refusal, tooDeep, tooMany } from '../limits';
import { firstReaching, touchesAny, type Span } from '../span';
import { COMMENT, STRING, TOKEN } from './json-syntax';
import { type ParsedBlock, type List, type Mapping, type Node, type Pair, type Scalar, type Source } from './shapes';

export function readJson({ text, wanted }: Source): ParsedBlock[] {
  return blocksIn(text, { start: 0, end: text.length }, wanted);
}

/** Only the lines that are wanted are parsed. */
export function* readJsonLines(source: Source): Iterable<ParsedBlock, void> {
  const { text, lines, wanted } = source;
  // Some programs write ordinary, indented JSON under this name.
  if (/^\s*[[{]\s*[\r\n]/.test(text.slice(0, 100))) return yield* readJson(source);
  for (let index = 0; index < lines.count; index++) {
    const line = lines.span(index);
    if (touchesAny(wanted, line)) yield* blocksIn(text, line, wanted);
  }
}

/** The first value of a stretch, whose large members are parsed only when they are looked into. */
export function parseLazily(text: string, { start, end }: Span): Node | undefined {
  const opening = start + Math.max(0, text.slice(start, start + 100).search(/[[{]/));
  return new Parser(text, { start, end }, [{ start: opening, end: opening }]).parse()[0];
}

function blocksIn(text: string, span: Span, wanted: readonly Span[]): ParsedBlock[] {
  return new Parser(text, span, wanted, KEPT_ITEMS).parse().map((root) => ({ kind: 'tree', syntax: 'json', root }));
}

/** The first items of a list are kept though they are not wanted: one more than anything is read from. */
const KEPT_ITEMS = MAX_CASES + 1;

/** Up to the next bracket. The count is bounded, as each repeat takes room on the stack. */
const NO_BRACKET = new RegExp(String.raw`(?:[^"'/{}[\]]+|${STRING}|${COMMENT}){0,500}`, 'y');

const BETWEEN_STRINGS = String.raw`[^"'/{}[\]]*`;
/** Items of a list that are objects with nothing nested in them. */
const FLAT_OBJECTS = new RegExp(
  String.raw`^(?:\s*,\s*\{${BETWEEN_STRINGS}(?:${STRING}${BETWEEN_STRINGS}){0,200}\}){0,500}`,
);

/**
 * Builds the tree of a text that `breakInJson` has passed. An object or a list that is not wanted is parsed only when
 * someone looks into it, which no library does.
 */
class Parser {
  private readonly open: (Mapping | List)[] = [];
  private readonly top: Node[] = [];
  private afterColon = false;
  private values = 0;

  /** Past `keptItems`, a list may lack the objects that are not wanted. */
  constructor(
    private readonly text: string,
    private readonly span: Span,
    private readonly wanted: readonly Span[],
    private readonly keptItems = Infinity,
  ) {}

  parse(): Node[] {
    const { text, span } = this;
    for (let at = span.start; at < span.end;) {
      TOKEN.lastIndex = at;
      const match = TOKEN.exec(text);
      if (!match) break;
      at = TOKEN.lastIndex;
      const token = match[2];
      if (token !== undefined && at <= span.end) at = this.take(token, at - token.length, at);
    }
    return this.top;
  }

  /** Returns where to go on. */
  private take(token: string, start: number, end: number): number {
    const parent = this.open.at(-1);
    let next = end;
    if (token === '{' || token === '[') next = this.openAt(start, token === '{' ? 'map' : 'list');
    else if (token === '}' || token === ']') this.close(end);
    else if (token !== ',' && token !== ':') this.add(scalar(token, start));
    else if (parent?.kind === 'list' && parent.items.length >= this.keptItems) next = this.pastUnwanted(start) ?? end;
    this.afterColon = token === ':';
    return next;
  }

  private openAt(start: number, kind: 'map' | 'list'): number {
    const end = this.endOfUnwanted(start);
    if (end) {
      this.add(new Deferred(kind, start, end, this.text));
      return end;
    }
    if (this.open.length === MAX_NESTING) throw new Refusal(tooDeep());
    const span = { start, end: this.span.end };
    const node: Node = kind === 'map' ? { kind, ...span, pairs: [] } : { kind, ...span, items: [] };
    this.add(node);
    this.open.push(node);
    return start + 1;
  }

  private close(end: number): void {
    const closed = this.open.pop();
    if (closed) closed.end = end;
  }

  private add(node: Node): void {
    const parent = this.open.at(-1);
    if ((parent?.kind !== 'map' || this.afterColon) && ++this.values > MAX_VALUES) throw new Refusal(tooMany());
    if (parent?.kind !== 'map') return void (parent?.items ?? this.top).push(node);
    const last = parent.pairs.at(-1);
    if (last && this.afterColon && !last.value) return void (last.value = node);
    if (node.kind === 'scalar') parent.pairs.push({ key: node, value: undefined });
  }

  private nextWanted(from: number): number {
    return Math.min(this.wanted[firstReaching(this.wanted, from)]?.start ?? Infinity, this.span.end);
  }

  /** The end of the flat objects that follow the comma at `start`, before the next thing wanted. */
  private pastUnwanted(start: number): number | undefined {
    const length = FLAT_OBJECTS.exec(this.text.slice(start, this.nextWanted(start)))?.[0].length;
    return length ? start + length : undefined;
  }

  /** Where the brackets that open at `start` close, if that is before the next thing wanted. */
  private endOfUnwanted(start: number): number | undefined {
    const { text } = this;
    const limit = this.nextWanted(start);
    for (let at = start, depth = 0; at < limit;) {
      const char = text[at];
      const step = char === '{' || char === '[' ? 1 : char === '}' || char === ']' ? -1 : 0;
      depth += step;
      if (depth + this.open.length > MAX_NESTING) throw new Refusal(tooDeep());
      if (depth === 0) return at + 1;
      NO_BRACKET.lastIndex = step === 0 ? at : at + 1;
      NO_BRACKET.test(text);
      // A string in single quotes is left to the parser proper.
      if (NO_BRACKET.lastIndex === at) break;
      at = NO_BRACKET.lastIndex;
    }
    return undefined;
  }
}

/** An object or array that is parsed when it is first looked into. */
class Deferred {
  private parsed?: Node;

  constructor(
    readonly kind: 'map' | 'list',
    readonly start: number,
    readonly end: number,
    private readonly text: string,
  ) {}

  get pairs(): Pair[] {
    this.parsed ??= parseLazily(this.text, this);
    return this.parsed?.kind === 'map' ? this.parsed.pairs : [];
  }

  get items(): Node[] {
    this.parsed ??= parseLazily(this.text, this);
    return this.parsed?.kind === 'list' ? this.parsed.items : [];
  }
}

function scalar(token: string, start: number): Scalar {
  const outerEnd = start + token.length;
  const quoted = token[0] === '"' || token[0] === "'";
  const end = quoted && token.length > 1 && token.at(-1) === token[0] ? outerEnd - 1 : outerEnd;
  const raw = token.slice(Number(quoted), end - start);
  const text = (raw.includes('\\') ? unescaped(raw) : raw).trim();
  return { kind: 'scalar', start: start + Number(quoted), end, outerEnd, text, quoted, isNumber: !quoted };
}

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' };

export function unescaped(raw: string): string {
  return raw.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, code: string | undefined, char: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[char] ?? char),
  );
}
