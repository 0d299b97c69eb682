import { readAligned } from './aligned';
import { readDelimited, readIfDelimited } from './delimited';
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

export function readerFor(name: string): Reader | undefined {
  const extension = extensionOf(name);
  return READERS.find(([extensions]) => extensions.includes(extension))?.[1];
}

export interface Format {
  reader?: Reader;
  /** For a file that only wraps its text: that text, with every offset as in the file. */
  unwrap?: (text: string) => string;
  /** For a format with markup. */
  splitWords?: (text: string) => SplitWord[];
}

export function formatOf(name: string): Format {
  if (extensionOf(name) === 'ipynb') return { reader: readMarkdown, unwrap: sourceOfNotebook };
  const reader = readerFor(name);
  return reader === readMarkdown || reader === readHtml ? { reader, splitWords: splitWordsIn } : { reader };
}
