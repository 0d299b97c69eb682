import type { SplitWord } from './split-words';

// Python and many other writers of JSON and YAML put each character beyond ASCII as `\uXXXX`.

const ESCAPES = /\\\\|(?:\\u[\da-f]{4})+/gi;
/** The escape of a letter, a digit or a hyphen, of half or full width. */
const OF_A_WORD = String.raw`\\u(?:00(?:2d|3\d|[46][1-9a-f]|[57][\da])|ff(?:0d|1\d|[24][1-9a-f]|[35][\da]))`;
const WORD = new RegExp(String.raw`(?:${OF_A_WORD}|[a-z\d-]){1,30}|\\u[\da-f]{4}|\\.`, 'gi');

const decoded = (text: string): string =>
  text.replace(/\\u([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(Math.max(32, parseInt(hex, 16))));

/** The text with each run of escapes as its characters, after enough spaces that every offset holds. */
export function unescapedInPlace(text: string): string {
  return text.includes('\\u') ? text.replace(ESCAPES, (run) => decoded(run).padStart(run.length)) : text;
}

/** The words in which a letter or a digit is escaped. */
export function escapedWordsIn(text: string): SplitWord[] {
  if (!new RegExp(OF_A_WORD, 'i').test(text)) return [];
  return Array.from(text.matchAll(WORD))
    .filter(([word]) => word.length > 6 && word.includes('\\u'))
    .map(({ index, 0: word }) => ({ start: index, end: index + word.length, text: decoded(word), markup: '' }));
}
