import { readDelimited, readIfDelimited } from './delimited';
import { readJson, readJsonLines } from './json';
import { readMarkdown } from './markdown';
import type { Reader } from '../tables/row';
import { readSheets } from './sheets';
import { readYaml } from './yaml';

/** A reader for each group of file extensions. Any other file is source code or prose. */
const READERS: [extensions: string[], reader: Reader][] = [
  [['csv', 'tsv', 'tab', 'psv'], readDelimited],
  [['txt', 'text', 'bom', 'dat', ''], readIfDelimited],
  [['md', 'markdown', 'mdx'], readMarkdown],
  [['json', 'jsonc', 'json5'], readJson],
  [['jsonl', 'ndjson'], readJsonLines],
  [['yaml', 'yml'], readYaml],
  [['xlsx', 'xlsm'], readSheets],
];

export function extensionOf(name: string): string {
  return /\.([^./\\]+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
}

export function readerFor(name: string): Reader | undefined {
  return READERS.find(([extensions]) => extensions.includes(extensionOf(name)))?.[1];
}
