import { readAligned } from './aligned';
import { readDelimited, readIfDelimited } from './delimited';
import { unescapedInPlace, escapedWordsIn } from './escapes';
import { readJson, readJsonLines } from './json';
import { readMarkdown } from './markdown';
import { sourceOfNotebook } from './notebook';
import { readHtml, readToml, readYaml } from './on-demand';
import type { Reader } from './shapes';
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

const BOM_NAME =
  /(?:(?:^|[^a-z])(?:boms?|parts?[ _-]?list|parts)(?![a-z])|bill[ _-]?of[ _-]?materials|st(?:ü|ue)ckliste|nomenclature|部品表|物料清单)[^/\\]*$/i;

/** The file's name says that it is a bill of materials. */
export const isNamedAsBom = (name: string): boolean => BOM_NAME.test(name);

export function readerFor(name: string): Reader | undefined {
  const extension = extensionOf(name);
  return READERS.find(([extensions]) => extensions.includes(extension))?.[1];
}

export interface Format {
  reader?: Reader;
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
  if (extensionOf(name) === 'ipynb') return { reader: readMarkdown, unwrap: sourceOfNotebook, markup: 'markdown' };
  const reader = readerFor(name);
  if (reader && [readJson, readJsonLines, readYaml, readToml].includes(reader))
    return { reader, unescape: unescapedInPlace, splitWords: escapedWordsIn };
  const markup = reader === readMarkdown ? 'markdown' : reader === readHtml ? 'html' : undefined;
  return markup ? { reader, markup, splitWords: splitWordsIn } : { reader };
}
