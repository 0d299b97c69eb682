import { t } from '../../core/l10n';
import { MAX_CASES, MAX_NESTING, MAX_VALUES, Refusal, tooDeep, tooMany } from '../limits';
import { firstReaching, touchesAny, type Span } from '../span';
import {
  scalarOf,
  type ParsedBlock,
  type Break,
  type List,
  type Mapping,
  type Node,
  type Pair,
  type Scalar,
  type Source,
} from './shapes';

export function readJson({ text, wanted }: Source): ParsedBlock[] {
  return blocksIn(text, { start: 0, end: text.length }, wanted);
}

/** Each line stands alone, so that a half-typed one does not swallow the next. */
export function* readJsonLines(source: Source): Iterable<ParsedBlock, void> {
  const { text, lines, wanted } = source;
  // Some programs write ordinary, indented JSON under this name.
  if (/^\s*[[{]\s*[\r\n]/.test(text.slice(0, 100))) return yield* readJson(source);
  for (let index = 0; index < lines.count; index++) {
    const line = lines.span(index);
    if (touchesAny(wanted, line)) yield* blocksIn(text, line, wanted);
  }
}

/** Every top-level value of a stretch. */
export function parseJson(text: string, span: Span): Node[] {
  return new Parser(text, span, [span]).parse();
}

/** The first value of a stretch, whose large members are parsed only when they are looked into. */
export function parseLazily(text: string, { start, end }: Span): Node | undefined {
  const opening = start + Math.max(0, text.slice(start, start + 100).search(/[[{]/));
  return new Parser(text, { start, end }, [{ start: opening, end: opening }]).parse()[0];
}

function blocksIn(text: string, span: Span, wanted: readonly Span[]): ParsedBlock[] {
  const parser = new Parser(text, span, wanted, MAX_CASES + 1);
  const trees = parser.parse().map((root): ParsedBlock => ({ kind: 'tree', syntax: 'json', root }));
  return [...parser.breaks, ...trees];
}

const MAX_RECORD_KEYS = 100;
const MAX_DUTY_LENGTH = 10_000;

const STRING = String.raw`"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"`;
const COMMENT = String.raw`//.*|/\*[^]*?(?:\*/|$)`;
/** Space and comments, then a sign, a string that may lack its closing quote, or a bare word. */
const TOKEN = new RegExp(
  String.raw`\s*(?:(${COMMENT})|([{}[\]:,]|${STRING}?|'[^'\\\r\n]*(?:\\.[^'\\\r\n]*)*'|[^\s{}[\]:,"/]+|/))`,
  'y',
);
/** Up to the next bracket. The count is bounded, as each repeat takes room on the stack. */
const NO_BRACKET = new RegExp(String.raw`(?:[^"'/{}[\]]+|${STRING}|${COMMENT}){0,500}`, 'y');

const BETWEEN_STRINGS = String.raw`[^"'/{}[\]]*`;
/** Items of a list that are objects with nothing nested in them. */
const FLAT_OBJECTS = new RegExp(
  String.raw`^(?:\s*,\s*\{${BETWEEN_STRINGS}(?:${STRING}${BETWEEN_STRINGS}){0,200}\}){0,500}`,
);

/**
 * Reads JSON with comments, and JSON5. It closes whatever a half-typed file leaves open, notes where a value may be
 * lost, and passes over the objects that are not wanted until someone asks for them. No library does those three.
 */
class Parser {
  readonly breaks: Break[] = [];
  private readonly open: (Mapping | List)[] = [];
  private readonly top: Node[] = [];
  private afterColon = false;
  private readsAllUntil = 0;
  private values = 0;
  private lastRecord: number;

  /** Past `keptItems`, a list may lack the objects that are not wanted. */
  constructor(
    private readonly text: string,
    private readonly span: Span,
    private readonly wanted: readonly Span[],
    private readonly keptItems = Infinity,
  ) {
    this.lastRecord = span.start;
  }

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
    else if (token === ':') this.checkColon(parent, start);
    else if (token !== ',') this.add(scalar(token, start));
    else if (parent?.kind === 'list' && parent.items.length >= this.keptItems) next = this.pastUnwanted(start) ?? end;
    this.afterColon = token === ':';
    return next;
  }

  private openAt(start: number, kind: 'map' | 'list'): number {
    const end = start < this.readsAllUntil ? undefined : this.endOfUnwanted(start);
    const parent = this.open.at(-1);
    // What is small and stands in a wanted record may be its duty, so a fault in it must be seen.
    if (end && parent?.kind === 'map' && parent.pairs.length < MAX_RECORD_KEYS && end - start < MAX_DUTY_LENGTH) {
      this.readsAllUntil = end;
    } else if (end) {
      this.add(new Deferred(kind, start, end, this.text));
      return end;
    }
    if (this.open.length === MAX_NESTING) throw new Refusal(tooDeep());
    const span = { start, end: this.span.end };
    const node: Node = kind === 'map' ? { kind, ...span, pairs: [] } : { kind, ...span, items: [] };
    this.add(node);
    this.open.push(node);
    if (kind === 'map') this.lastRecord = start;
    return start + 1;
  }

  private close(end: number): void {
    const closed = this.open.pop();
    if (!closed) return;
    closed.end = end;
    if (closed.kind === 'map') this.checkHasValue(closed.pairs.at(-1));
  }

  private add(node: Node): void {
    const parent = this.open.at(-1);
    if ((parent?.kind !== 'map' || this.afterColon) && ++this.values > MAX_VALUES) throw new Refusal(tooMany());
    if (parent?.kind !== 'map') return void (parent?.items ?? this.top).push(node);
    const last = parent.pairs.at(-1);
    if (last && this.afterColon && !last.value) return void (last.value = node);
    this.checkHasValue(last);
    if (node.kind === 'scalar') parent.pairs.push({ key: node, value: undefined });
    else parent.pairs.push({ key: scalarOf(node.start, node.start, ''), value: node });
  }

  /** A key with no value is what a missing colon or quote leaves. */
  private checkHasValue(pair: Pair | undefined): void {
    if (pair && !pair.value) this.noteBreak(pair.key, t('a colon or a value is missing'));
  }

  /** A colon after anything but a key is what a missing brace or quote leaves. */
  private checkColon(parent: Mapping | List | undefined, start: number): void {
    const stray = parent?.kind === 'map' ? parent.pairs.at(-1)?.value : (parent?.items ?? this.top).at(-1);
    if (stray)
      this.noteBreak(stray.kind === 'scalar' ? stray : { start, end: start + 1 }, t('a brace or a quote is missing'));
  }

  private noteBreak({ start, end }: Span, cause: string): void {
    if (start < (this.breaks.at(-1)?.lost.end ?? 0)) return;
    const closing = this.text.indexOf('}', end);
    const lost = { start, end: closing < 0 ? this.span.end : Math.min(closing, this.span.end) };
    const holder = this.open.findLast(
      (node) => node.kind === 'map' && touchesAny(this.wanted, { start: node.start, end: lost.end }),
    );
    const isNear = holder && this.open.length - this.open.indexOf(holder) <= 2;
    const record = { start: Math.min(this.lastRecord, isNear ? holder.start : start), end: lost.end };
    this.breaks.push({ kind: 'break', start, end, cause, lost, record });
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
      // A stray quote is for the parser proper.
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
