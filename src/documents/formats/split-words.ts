import type { Span } from '../span';

/** A word with markup inside it, as Word and Excel write where the font changes: `SR20</span><span>UU`. */
export interface SplitWord extends Span {
  /** As it is shown. */
  text: string;
  markup: string;
}

const MARK = String.raw`<\/?(?:span|font|b|i|u|em|strong|a|mark|wbr)\b[^<>]{0,300}>|\*\*`;
const MARKS = new RegExp(MARK, 'gi');
const SPLIT_WORD = new RegExp(String.raw`(?<![\w-])[\w-]{1,20}(?:(?:${MARK}){1,8}[\w-]{1,20}){1,8}`, 'gi');

export function splitWordsIn(text: string): SplitWord[] {
  if (!/(?:>|\*\*)\w/.test(text)) return [];
  return Array.from(text.matchAll(SPLIT_WORD), ({ index, 0: word }) => ({
    start: index,
    end: index + word.length,
    text: word.replace(MARKS, ''),
    markup: word.match(MARKS)?.join('') ?? '',
  }));
}
