import { once } from '../../core/once';
import { touchesAny, type Span } from '../span';
import { decimalMarkIn } from '../tables/decimal-mark';
import { headerOf, type Header } from '../tables/header';
import { cellOf, type Cell, type Row, type Source } from '../tables/row';

const RULE = /^(?=.*-)[\s>|:-]+$/;

/** Reads the tables. Lists and prose are read as plain lines. */
export function readMarkdown(source: Source): Iterable<Row> {
  function* everyCell(): Iterable<Cell> {
    for (const row of rows(source, () => true)) yield* row.cells;
  }
  const isWanted = (line: Span): boolean => touchesAny(source.wanted, line);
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
    } else if (index > 0 && !header && RULE.test(content)) {
      header = headerOf(cellsOf(text, lines.span(index - 1)), columns);
    } else if (header && isWanted(line)) {
      yield {
        syntax: 'markdown',
        start: line.start,
        end: line.end,
        cells: cellsOf(text, line, header),
        header,
        decimalMark,
      };
    }
  }
}

function cellsOf(text: string, line: Span, header?: Header): Cell[] {
  const content = text.slice(line.start, line.end).trimEnd();
  const indent = /^[\s>]*\|?/.exec(content)?.[0].length ?? 0;
  const pieces = content.slice(indent).split(/(?<!\\)\|/);
  if (pieces.length > 1 && pieces.at(-1) === '') pieces.pop();
  let at = line.start + indent;
  return pieces.map((raw, index) => {
    const value = raw.split('<!--', 1)[0] ?? '';
    const start = at + (value.trim() ? value.length - value.trimStart().length : Math.min(1, value.length));
    const end = start + value.trim().length;
    const outerEnd = Math.max(end, at + raw.trimEnd().length);
    at += raw.length + 1;
    return cellOf({ start, end, outerEnd, text: withoutMarkup(value), quoted: false }, header?.[index]);
  });
}

function withoutMarkup(text: string): string {
  if (!/[[<&`*_\\]/.test(text)) return text.trim();
  return text
    .replace(/\[([^[\]]*)\](?:\([^()]*\)|\[[^[\]]*\])/g, '$1')
    .replace(/<br\s*\/?>|&nbsp;/gi, ' ')
    .replace(/<\/?(?:b|i|em|strong|code)>|`|\*\*|__|\\(?=\W)/g, '')
    .trim()
    .replace(/^([*_])(.*)\1$/, '$2');
}
