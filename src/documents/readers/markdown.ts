import { once } from '../once';
import { touching, type Span } from '../span';
import { decimalMarkIn } from './decimal-mark';
import { headerOf, type Header } from './header';
import type { Cell, Row, Source } from './row';

const RULE = /^[\s>]*\|?(?:\s*:?-+:?\s*\|)*\s*:?-+:?\s*\|?\s*$/;

/** Reads the tables. Lists and prose are read as plain lines. */
export function readMarkdown(source: Source): Iterable<Row> {
  function* everyCell(): Iterable<Cell> {
    for (const row of rows(source, () => true)) yield* row.cells;
  }
  const isWanted = ({ start, end }: Span): boolean => touching(source.wanted, start, end).length > 0;
  return rows(
    source,
    isWanted,
    once(() => decimalMarkIn(everyCell(), '.')),
  );
}

function* rows(
  { text, lines, columns }: Source,
  isWanted: (line: Span) => boolean,
  decimalMark?: Row['decimalMark'],
): Iterable<Row> {
  let header: Header | undefined;
  for (let index = 0; index < lines.count; index++) {
    const line = lines.span(index);
    const content = text.slice(line.start, line.end);
    if (!content.includes('|')) {
      header = undefined;
    } else if (index > 0 && content.length < 5000 && RULE.test(content) && !header) {
      header = headerOf(cellsOf(text, lines.span(index - 1)), columns);
    } else if (header && isWanted(line)) {
      const cells = cellsOf(text, line).map((cell, at) => ({ ...cell, column: header?.[at] }));
      yield { syntax: 'markdown', ...line, cells, header, decimalMark };
    }
  }
}

function cellsOf(text: string, line: Span): Cell[] {
  const content = text.slice(line.start, line.end).trimEnd();
  const indent = /^[\s>]*\|?/.exec(content)?.[0].length ?? 0;
  const pieces = content.slice(indent).split(/(?<!\\)\|/);
  if (pieces.length > 1 && pieces.at(-1) === '') pieces.pop();
  let at = line.start + indent;
  return pieces.map((raw) => {
    const value = raw.split('<!--', 1)[0] ?? '';
    const start = at + (value.trim() ? value.length - value.trimStart().length : Math.min(1, value.length));
    const end = start + value.trim().length;
    const cell = { start, end, outerEnd: Math.max(end, at + raw.trimEnd().length), text: withoutMarkup(value) };
    at += raw.length + 1;
    return cell;
  });
}

function withoutMarkup(text: string): string {
  return text
    .replace(/\[([^[\]]*)\](?:\([^()]*\)|\[[^[\]]*\])/g, '$1')
    .replace(/<br\s*\/?>|&nbsp;/gi, ' ')
    .replace(/<\/?(?:b|i|em|strong|code)>|`|\*\*|__|\\(?=\W)/g, '')
    .trim()
    .replace(/^([*_])(.*)\1$/, '$2');
}
