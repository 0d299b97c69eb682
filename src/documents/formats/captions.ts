import type { Span } from '../span';
import { plainValue, type Value } from './shapes';

const REACH = 400;
const BREAK = String.raw`<\/?(?:p|div|h\d|caption|br|li)\b[^>]*>`;
const LINE = new RegExp(String.raw`${BREAK}|((?:(?!${BREAK})[^\r\n])+)`, 'gi');

/** The last line of text before a table in a document, and the first after it, without their tags. */
export function captionsAround(text: string, { start, end }: Span): Value[] {
  const from = Math.max(0, start - REACH);
  const ofEarlierTable = /^[^]*<\/table>/i.exec(text.slice(from, start))?.[0].length ?? 0;
  const toLaterTable = text.slice(end, end + REACH).search(/<table[\s>]|$/i);
  const [before, after] = [linesIn(text, from + ofEarlierTable, start), linesIn(text, end, end + toLaterTable)];
  return [...before.slice(-1), ...after.slice(0, 1)].filter((line) => !line.text.includes('|'));
}

function linesIn(text: string, start: number, end: number): Value[] {
  return [...text.slice(start, end).matchAll(LINE)].flatMap(({ index, 1: line = '' }) => {
    const shown = line.replace(/<[^>]*>/g, '').trim();
    return /[\p{L}|]/u.test(shown) ? plainValue(start + index, start + index + line.length, shown) : [];
  });
}
