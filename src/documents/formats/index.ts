import { readAligned } from './aligned';
import { readDelimited, readIfDelimited } from './delimited';
import { unescapedInPlace, escapedWordsIn } from './escapes';
import { readJson, readJsonLines } from './json';
import { breakInJson } from './json-syntax';
import { readMarkdown } from './markdown';
import { sourceOfNotebook } from './notebook';
import { readHtml, readToml, readYaml } from './on-demand';
import type { Break, Reader } from './shapes';
import { splitWordsIn, type SplitWord } from './split-words';
import { readStep } from './step';

/** A reader for each group of file extensions. Any other file is source code or prose, or a workbook. */
const READERS: [extensions: string[], reader: Reader][] = [
  [['csv', 'tsv', 'tab', 'psv'], readDelimited],
  [['txt', 'text', 'bom', 'dat', ''], readIfDelimited],
  [['rst', 'org'], readAligned],
  [['md', 'markdown', 'mdx'], readMarkdown],
  [['html', 'htm', 'xhtml'], readHtml],
  [['json', 'jsonc', 'json5'], readJson],
  [['jsonl', 'ndjson'], readJsonLines],
  [['yaml', 'yml'], readYaml],
  [['toml'], readToml],
  [['step', 'stp'], readStep],
];

export function extensionOf(name: string): string {
  return /\.([^./\\]+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
}

export function readerFor(name: string): Reader | undefined {
  const extension = extensionOf(name);
  return READERS.find(([extensions]) => extensions.includes(extension))?.[1];
}

export interface Format {
  reader?: Reader;
  /** For a format whose reader passes over most of a file, and so cannot tell that the file is broken. */
  breakIn?: (text: string) => Break | undefined;
  /** For a file that only wraps its text: that text, with every offset as in the file. */
  unwrap?: (text: string) => string;
  /** For a format with escapes: its text as it is searched, with every offset as in the file. */
  unescape?: (text: string) => string;
  /** For a format with markup or escapes. */
  splitWords?: (text: string) => SplitWord[];
  /** How its headings are written. A workbook's are the names of its sheets. */
  markup?: 'markdown' | 'html' | 'sheets';
}

export function formatOf(name: string): Format {
  if (extensionOf(name) === 'ipynb')
    return { reader: readMarkdown, breakIn: breakInJson, unwrap: sourceOfNotebook, markup: 'markdown' };
  const reader = readerFor(name);
  const escaped = { reader, unescape: unescapedInPlace, splitWords: escapedWordsIn };
  if (reader === readJson || reader === readJsonLines) return { ...escaped, breakIn: breakInJson };
  if (reader === readYaml || reader === readToml) return escaped;
  const markup = reader === readMarkdown ? 'markdown' : reader === readHtml ? 'html' : undefined;
  return markup ? { reader, markup, splitWords: splitWordsIn } : { reader };
}
