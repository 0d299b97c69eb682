import { touchesAny, type Span } from '../span';
import { cutAt } from './recovery';

/** What indentation alone tells of YAML: where the items of its list of parts begin and end. */

/** A smaller file is parsed whole. */
const WORTH_PRUNING = 50_000;

/** The indentation of the outermost list around an offset. */
function listIndentAt(text: string, offset: number): string | undefined {
  let [found, least]: [string | undefined, number] = [undefined, Infinity];
  for (let end = offset; end > 0 && least > 0;) {
    const start = text.lastIndexOf('\n', end - 1) + 1;
    const [, indent = '', first] =
      /^([ \t]*)(-\s|[^\s#])?/.exec(text.slice(start, Math.min(end + 1, start + 200))) ?? [];
    if (first && indent.length < least) {
      least = indent.length;
      if (first.length > 1) found = indent;
    }
    end = start - 1;
  }
  return found;
}

/** Where each line begins that is indented no deeper than `indent`, and is no comment. */
function outerLines(text: string, indent: string): number[] {
  const starts: number[] = [];
  const pattern = new RegExp(String.raw`\n[ \t]{0,${indent.length}}[^\s#]`, 'g');
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) starts.push(match.index + 1);
  return starts;
}

/** Where each item begins, and where its list ends. A line at a depth that no outer key has is the item's, badly indented. */
function edgesOfItems(text: string, indent: string): number[] {
  const outerDepths = new Set(['', indentAt(text, 0)]);
  const edges: number[] = [];
  let isInList = text.startsWith(`${indent}-`);
  for (const start of outerLines(text, indent)) {
    const isItem = text.startsWith(`${indent}-`, start);
    if (!isItem && !isInList) outerDepths.add(indentAt(text, start));
    else if (isItem || outerDepths.has(indentAt(text, start))) {
      edges.push(start);
      isInList = isItem;
    }
  }
  return edges;
}

const indentAt = (text: string, start: number): string => /^[ \t]*/.exec(text.slice(start, start + 200))?.[0] ?? '';

/** The items of the list that holds the first wanted thing, and the stretches around them. With no such list, the documents. */
export function recordsOf(text: string, wanted: readonly Span[]): Span[] {
  const indent = listIndentAt(text, wanted[0]?.start ?? 0);
  const cuts =
    indent === undefined ? Array.from(text.matchAll(/^---/gm), ({ index }) => index) : edgesOfItems(text, indent);
  return cutAt(cuts, text.length);
}

/**
 * Turns each item that is not wanted, and has no anchor or alias, into a comment of the same length, if its list has one
 * that is wanted. Most of a BOM is then never parsed, and every offset holds.
 */
export function withoutUnwantedItems(text: string, wanted: readonly Span[]): string {
  const indent = text.length < WORTH_PRUNING ? undefined : listIndentAt(text, wanted[0]?.start ?? 0);
  if (indent === undefined) return text;
  const kept: string[] = [];
  let written = 0;
  /** Runs of unwanted items in the list that is being passed. */
  let runs: Span[] = [];
  let hasWanted = false;
  const endList = (): void => {
    for (const { start, end } of hasWanted ? runs : []) {
      kept.push(text.slice(written, start), '#'.repeat(end - start - 1));
      written = end - 1;
    }
    [runs, hasWanted] = [[], false];
  };
  const mayHaveAnchors = /\s&\S/.test(text);
  const marker = `${indent}- `;
  for (const piece of cutAt(outerLines(text, indent), text.length)) {
    const last = runs.at(-1);
    if (!text.startsWith(marker, piece.start)) endList();
    else if (touchesAny(wanted, piece)) hasWanted = true;
    // An item that is a list is a row of a table, which may be a header or a further load case.
    else if (/[-[]/.test(text.charAt(piece.start + marker.length))) continue;
    else if (mayHaveAnchors && /[\s[,][&*]\S/.test(text.slice(piece.start, piece.end))) continue;
    else if (last?.end === piece.start) last.end = piece.end;
    else if (text[piece.end - 1] === '\n') runs.push(piece);
  }
  endList();
  return kept.join('') + text.slice(written);
}
