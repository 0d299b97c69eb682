import { lastAtOrBefore, textOfLine, type Lines, type Span } from '../span';
import { fieldAt } from './fields';
import { plainValue, type Heading, type Outline, type Value } from './shapes';

/** Of rows that begin at these offsets, those that begin in a stretch. */
export function* rowsIn(
  starts: ArrayLike<number>,
  { start, end }: Span,
  cellsOf: (row: number) => Value[],
): Iterable<Value[]> {
  for (let row = lastAtOrBefore(starts, start); (starts[row] ?? end) < end; row++)
    if ((starts[row] ?? 0) >= start) yield cellsOf(row);
}

const PIECE = 100;

/** Only the name that a line opens with is its title: an `if` or a list of arguments is none. */
function headingAt(lines: Lines, index: number, depth: number): Heading {
  const [, title = ''] =
    /^\s*(?:(?:const|let|var|class|def|function|module) )?\W?([\p{L}\d_ ]*)/u.exec(textOfLine(lines, index)) ?? [];
  return { start: lines.span(index).start, depth, titles: [title] };
}

/** For source code and plain text, in which a line heads those that are indented under it. */
export function outlineOfLines(lines: Lines): Outline {
  const headings = (): Heading[] => {
    const all: Heading[] = [];
    let previous = { index: 0, depth: -1 };
    for (let index = 0; index < lines.count; index++) {
      const depth = textOfLine(lines, index).search(/\S/);
      if (depth < 0) continue;
      if (depth > previous.depth && all.length > 0) all.push(headingAt(lines, previous.index, previous.depth));
      // A long run of lines comes in pieces, as only the top of each is looked at.
      if (depth !== previous.depth || index % PIECE === 0)
        all.push({ start: lines.span(index).start, depth, titles: [] });
      previous = { index, depth };
    }
    return all;
  };
  return { kind: 'outline', headings, rowsIn: (span) => rowsIn(lines.starts, span, (row) => cellsOfCode(lines, row)) };
}

/** A name and its number, or else the whole line. The unit may be in a comment, so the pair comes again with that in its name. */
export function cellsOfCode(lines: Lines, index: number): Value[] {
  const [line, field] = [textOfLine(lines, index).trimEnd(), fieldAt(lines, index)];
  if (!field || !/^-?\d/.test(field.value.text)) {
    const { start } = lines.span(index);
    return line === '' ? [] : [plainValue(start + line.search(/\S/), start + line.length, line.trimStart())];
  }
  const { name, value, lead } = field;
  const above = index > 0 ? /^\s*(?:#|\/[/*]) *([^*]+)/.exec(textOfLine(lines, index - 1)) : undefined;
  const beside = /(?:#|\/[/*]) *([^*]+)/.exec(line.slice(lead.length));
  const comments = [beside?.[1], above?.[1]].flatMap((comment) => comment?.trim().replace(/^[^\s([]+$/, '($&)') ?? []);
  return [name, value, ...comments.flatMap((comment) => [{ ...name, text: `${name.text} ${comment}` }, { ...value }])];
}
