import { lastAtOrBefore, type Span } from '../span';

/** What indentation alone tells of YAML: where the items of its lists begin and end. */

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
  const pattern = new RegExp(String.raw`\n(?=[ \t]{0,${indent.length}}[^\s#])`, 'g');
  while (pattern.test(text)) starts.push(pattern.lastIndex);
  return starts;
}

/** A text that is parsed in place of a file's own. */
export interface Excerpt {
  text: string;
  /** The offset in the file for an offset in the excerpt. */
  inFile: (offset: number) => number;
}

/** The text with a comment for each run of items that are not wanted, so that most of a large BOM is never parsed. */
export function withoutUnwantedItems(text: string, wanted: readonly Span[]): Excerpt | undefined {
  const indent = text.length < WORTH_PRUNING ? undefined : listIndentAt(text, wanted[0]?.start ?? 0);
  const runs = indent === undefined ? [] : unwantedRuns(text, indent, wanted);
  if (runs.length === 0) return undefined;
  // Each kept stretch begins with the line feed that ended the run before it.
  const startsInFile = [0, ...runs.map(({ end }) => end - 1)];
  const kept = startsInFile.map((start, index) => text.slice(start, runs[index]?.start));
  const starts = [0];
  for (const { length } of kept.slice(0, -1)) starts.push((starts.at(-1) ?? 0) + length + 1);
  return {
    text: kept.join('#'),
    inFile(offset) {
      const index = lastAtOrBefore(starts, offset);
      return offset - (starts[index] ?? 0) + (startsInFile[index] ?? 0);
    },
  };
}

/** The runs of items that are not wanted and have no anchor or alias, in the lists that have an item that is wanted. */
function unwantedRuns(text: string, indent: string, wanted: readonly Span[]): Span[] {
  const runs: Span[] = [];
  const marker = `${indent}- `;
  const mayHaveAnchors = text.includes('&') && /\s&\S/.test(text);
  const ends = [...outerLines(text, indent), text.length];
  let [start, nextWanted, runsBeforeList, listHasWanted] = [0, 0, 0, false];
  for (const end of ends) {
    while ((wanted[nextWanted]?.end ?? Infinity) < start) nextWanted++;
    const first = text[start + marker.length];
    // An item that is a list is a row of a table, which may be its header.
    const isNeeded = first === '-' || first === '[' || (mayHaveAnchors && /[\s[,][&*]\S/.test(text.slice(start, end)));
    const last = runs.at(-1);
    if (!text.startsWith(marker, start)) {
      if (!listHasWanted) runs.length = runsBeforeList;
      [runsBeforeList, listHasWanted] = [runs.length, false];
    } else if ((wanted[nextWanted]?.start ?? Infinity) <= end) {
      listHasWanted = true;
    } else if (!isNeeded && text[end - 1] === '\n') {
      if (last?.end === start) last.end = end;
      else runs.push({ start, end });
    }
    start = end;
  }
  return listHasWanted ? runs : runs.slice(0, runsBeforeList);
}
