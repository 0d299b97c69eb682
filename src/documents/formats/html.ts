import { Parser } from 'htmlparser2';
import { hasTooMany, Refusal, tooMany } from '../limits';
import { touchesAny } from '../span';
import { PageStyles, type Element } from './html-styles';
import { HtmlTable } from './html-table';
import { raised } from './raised';
import type { ParsedBlock, Grid, Source } from './shapes';
import { titled } from './titled';
import { HtmlTitles } from './html-titles';

const STRUCK = new Set(['s', 'del', 'strike', 'script', 'style']);
const SEPARATES = new Set(['br', 'p', 'div', 'li']);

const TABLES = new Set(['table', 'dl']);
const CELLS = new Set(['td', 'th', 'dt', 'dd']);

/** Reads every table, and a list of terms as one. One inside a cell of another is a table of its own, and no part of that cell. */
export function readHtml({ text, wanted }: Source): ParsedBlock[] {
  if (hasTooMany(text, /<(?:t[dhr]|d[td])/)) throw new Refusal(tooMany());
  const pageStyles = new PageStyles(text);
  const elements: Element[] = [];
  const all: HtmlTable[] = [];
  const open: HtmlTable[] = [];
  const titles = new HtmlTitles();
  /** For each open element: how its text is shown. */
  const styles: ('struck' | 'raised' | undefined)[] = [];

  const parser: Parser = new Parser({
    onopentag(name, { colspan, rowspan, style = '', class: classes = '', id = '', hidden, type = '', value }) {
      const table = open.at(-1);
      elements.push({ name, id, classes: classes.split(/\s+/) });
      const own = `${style};${pageStyles.of(elements)}`;
      const isUnseen = table?.isInCell && (hidden !== undefined || /display: ?none/.test(own));
      const isStruck = STRUCK.has(name) || own.includes('line-through') || isUnseen || styles.at(-1) === 'struck';
      const isRaised = name === 'sup' || /vertical-align: ?super/.test(own);
      styles.push(isStruck ? 'struck' : isRaised ? 'raised' : styles.at(-1));
      if (name === 'input' && value && !isStruck && !/^(?:hidden|checkbox|radio)$/.test(type)) {
        const at = parser.startIndex + Math.max(0, text.slice(parser.startIndex, parser.endIndex).lastIndexOf(value));
        table?.addText(value, at, at + value.length);
      }
      if (!table?.isInCell) titles.openTag(name, parser.endIndex);
      if (name === 'tr' || name === 'dt') table?.openRow(parser.startIndex);
      if (TABLES.has(name)) open.push((all[all.length] = new HtmlTable(text)));
      else if (CELLS.has(name)) table?.openCell(parser.endIndex + 1, Number(colspan) || 1, Number(rowspan) || 1);
      else if (SEPARATES.has(name)) table?.addSpace();
    },
    ontext(shown) {
      const style = styles.at(-1);
      const [start, end] = [parser.startIndex, parser.endIndex + 1];
      const raw = text.slice(start, end);
      const table = open.at(-1);
      const holder = table?.isInCell ? table : titles;
      if (raw.trim() === '') return holder.addSpace();
      const inset = { start: end - raw.trimStart().length, end: start + raw.trimEnd().length };
      holder.addText(style === 'struck' ? '' : style === 'raised' ? raised(shown) : shown, inset.start, inset.end);
    },
    oncomment: () => open.at(-1)?.addComment(parser.endIndex + 1),
    onclosetag(name) {
      styles.pop();
      elements.pop();
      titles.closeTag(name);
      if (TABLES.has(name)) open.pop();
      else if (CELLS.has(name)) open.at(-1)?.closeCell();
    },
  });
  parser.end(text);
  return all.flatMap((table, index): Grid[] => {
    const start = table.starts[0] ?? 0;
    if (touchesAny(wanted, { start, end: table.ends.at(-1) ?? -1 })) return [table];
    const title = titles.lastIn({ start: all[index - 1]?.ends.at(-1) ?? 0, end: start });
    return title && touchesAny(wanted, title) ? [titled(table, title)] : [];
  });
}
