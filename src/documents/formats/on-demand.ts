/* eslint-disable @typescript-eslint/no-require-imports -- Reading is synchronous, so `import()` will not do. */
import type * as Html from './html';
import type * as Jsonc from './jsonc';
import type { Reader } from './shapes';
import type * as Toml from './toml';
import type * as Yaml from './yaml';

/** Each of these readers is loaded, with its parser, by the first file that has a part in it. */

export const readYaml: Reader = (source) => (require('./yaml') as typeof Yaml).readYaml(source);

export const readToml: Reader = (source) => (require('./toml') as typeof Toml).readToml(source);

export const readHtml: Reader = (source) =>
  /<(?:table|dl)[\s>]/i.test(source.text) ? (require('./html') as typeof Html).readHtml(source) : [];

export const parseStrictly: typeof Jsonc.parse = (...args): unknown =>
  (require('./jsonc') as typeof Jsonc).parse(...args);

export const nameOfParseError: typeof Jsonc.printParseErrorCode = (code) =>
  (require('./jsonc') as typeof Jsonc).printParseErrorCode(code);
