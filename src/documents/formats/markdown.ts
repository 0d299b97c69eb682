import { MAX_VALUES, Refusal, tooMany } from '../limits';
import { touchesAny, type Lines, type Span } from '../span';
import { readHtml } from './on-demand';
import { raised } from './raised';
import { captionsAround, NUMBER_CELL, type Block, type Grid, type Source, type Value } from './shapes';

const RULE = /^(?=.*-)[\s>|:-]+$/;
const HAS_NUMBER = new RegExp(String.raw`(?:[^\r\n]*?\|)??[ \t]*${NUMBER_CELL}[ \t]*(?![^|\r\n])`, 'y');

/** Reads the tables, of bars or of HTML. Lists and prose are plain lines. */
export function* readMarkdown(source: Source): Iterable<Block> {
  const { text, lines, wanted } = source;
  const contentOf = (index: number): string => {
    const { start, end } = lines.span(index);
    return text.slice(start, end);
  };
  for (let rule = 1; rule < lines.count; rule++) {
    if (!contentOf(rule).includes('|') || !RULE.test(contentOf(rule))) continue;
    const heading = [rule - 2, rule - 3].find((index) => index >= 0 && contentOf(index).trim() !== '');
    const title = heading !== undefined && contentOf(heading).startsWith('#') ? lines.span(heading) : undefined;
    const starts = [lines.span(rule - 1).start];
    while (rule + 1 < lines.count && contentOf(rule + 1).includes('|')) starts.push(lines.span(++rule).start);
    const span = { start: starts[0] ?? 0, end: lines.span(rule).end };
    if (touchesAny(wanted, span)) yield gridOf(lines, starts);
    // A heading that names a part is the title of the table under it.
    else if (title && touchesAny(wanted, title)) yield gridOf(lines, [title.start, ...starts]);
  }
  yield* readHtml(source);
}

function gridOf(lines: Lines, starts: number[]): Grid {
  const lineOf = (row: number): Span => lines.spanAt(starts[row] ?? 0);
  return {
    kind: 'grid',
    syntax: 'markdown',
    usualMark: '.',
    starts,
    captions: () => captionsAround(lines.text, { start: starts[0] ?? 0, end: lineOf(starts.length - 1).end }),
    endOf: (row) => lineOf(row).end,
    cells: (row, count) => cellsOf(lines.text, lineOf(row), count),
    hasNumber(row) {
      HAS_NUMBER.lastIndex = starts[row] ?? 0;
      return HAS_NUMBER.test(lines.text);
    },
  };
}

function cellsOf(text: string, line: Span, count?: number): Value[] {
  const content = text.slice(line.start, line.end).trimEnd();
  const indent = /^[\s>]*\|?/.exec(content)?.[0].length ?? 0;
  const pieces = content.slice(indent).split(/(?<!\\)\|/, MAX_VALUES + 1);
  if (pieces.length > MAX_VALUES) throw new Refusal(tooMany());
  if (pieces.length > 1 && pieces.at(-1) === '') pieces.pop();
  let at = line.start + indent;
  return pieces.slice(0, count).map((raw) => {
    const value = raw.split('<!--', 1)[0] ?? '';
    const start = at + (value.trim() ? value.length - value.trimStart().length : Math.min(1, value.length));
    const end = start + value.trim().length;
    const outerEnd = Math.max(end, at + raw.trimEnd().length);
    at += raw.length + 1;
    return { start, end, outerEnd, text: withoutMarkup(value), quoted: false };
  });
}

function withoutMarkup(text: string): string {
  if (!/[[<&`*_\\~]/.test(text)) return text.trim();
  return text
    .replace(/~~[^~]*~~|<(s|del|strike)>[^<]*<\/\1>|\[\^\w+\]/gi, '')
    .replace(/<sup>([^<]*)<\/sup>/gi, (_, inner: string) => raised(inner))
    .replace(/\[([^[\]]*)\](?:\([^()]*\)|\[[^[\]]*\])/g, '$1')
    .replace(/<br\s*\/?>|&nbsp;/gi, ' ')
    .replace(/<\/?(?:b|i|em|strong|code|sub)>|`|\*\*|__|\\(?=\W)/g, '')
    .replace(/&(?:lt|gt|le|ge|deg|amp);/g, (entity) => ENTITIES[entity] ?? entity)
    .trim()
    .replace(/^([*_])(.*)\1$/, '$2');
}

const ENTITIES: Record<string, string> = {
  '&lt;': '<',
  '&gt;': '>',
  '&le;': '≤',
  '&ge;': '≥',
  '&deg;': '°',
  '&amp;': '&',
};
