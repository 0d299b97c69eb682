import { touchesAny, type Span } from '../span';
import type { ParsedBlock, Node, Source, Tree } from './shapes';

/** Why a stretch does not parse, and where the parser stopped. */
export interface Failure {
  cause: string;
  offset: number;
}

export interface Grammar {
  syntax: Tree['syntax'];
  parse: (span: Span) => Node[] | Failure;
  /** Cuts a broken text into the stretches that could each be parsed alone, such as the items of its list. */
  pieces: () => Span[];
  /** The text is too large to parse whole, so it is read as a broken one is. */
  inPieces?: boolean;
}

/** A parser may notice an open bracket or quote only some lines later. */
const MAX_LINES_BACK = 8;

/** For a parser that throws: of a broken file, reads each wanted piece as far as it parses. */
export function* readRecovering(source: Source, grammar: Grammar): Iterable<ParsedBlock, void> {
  const { text, wanted } = source;
  const trees = (roots: Node[]): Tree[] => roots.map((root) => ({ kind: 'tree', syntax: grammar.syntax, root }));
  const whole = grammar.inPieces ? undefined : grammar.parse({ start: 0, end: text.length });
  if (Array.isArray(whole)) return yield* trees(whole);

  const blocks: ParsedBlock[] = [];
  for (const piece of grammar.pieces()) {
    if (!touchesAny(wanted, { start: piece.start + 1, end: piece.end - 1 })) continue;
    const parsed = grammar.parse(piece);
    if (Array.isArray(parsed)) {
      blocks.push(...trees(parsed));
      continue;
    }
    // An alias fails in any piece apart from its anchor, and tabs in every piece, so these point at the first fault.
    const failure = /alias|tab /.test(parsed.cause) ? (whole ?? parsed) : parsed;
    const { roots, end } = longestStart(source, grammar, piece, parsed.offset);
    const lost = { start: end, end: piece.end };
    blocks.push({ kind: 'break', ...wordAt(text, failure.offset), cause: failure.cause, lost, record: piece });
    blocks.push(...trees(roots));
  }
  yield* blocks;
}

function longestStart(
  { lines }: Source,
  { parse }: Grammar,
  piece: Span,
  offset: number,
): { roots: Node[]; end: number } {
  const stopped = lines.indexAt(Math.min(offset, piece.end - 1));
  for (let line = stopped; line >= Math.max(0, stopped - MAX_LINES_BACK); line--) {
    const end = lines.span(line).start;
    if (end <= piece.start) break;
    const roots = parse({ start: piece.start, end });
    if (Array.isArray(roots)) return { roots, end };
  }
  return { roots: [], end: piece.start };
}

/** Something to underline at an offset, which may be the end of a line or of the file. */
function wordAt(text: string, offset: number): Span {
  const ahead = /^[ \t]*\S{1,40}/.exec(text.slice(offset, offset + 80))?.[0];
  if (ahead) return { start: offset, end: offset + ahead.length };
  const end = text.slice(0, offset).trimEnd().length;
  return { start: Math.max(0, end - 1), end };
}

/** The stretches between these offsets, which are in order. */
export function cutAt(offsets: readonly number[], length: number): Span[] {
  return [0, ...offsets].map((start, index) => ({ start, end: offsets[index] ?? length }));
}
