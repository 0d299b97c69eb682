import { decode as decodeAs, encodingExists } from 'iconv-lite';
import { chardet, detect } from 'jschardet';
import { t } from '../core/l10n';
import type { Decoded } from '../documents';

/** Those in which Windows saves text. A short file is guessed far better among these than among all. */
const ENCODINGS = [
  ...['utf-8', 'utf-16', 'utf-16le', 'utf-16be', 'cp932', 'cp949', 'gb18030', 'big5'],
  ...['windows-1250', 'windows-1251', 'windows-1252', 'windows-1253', 'windows-1254'],
];

/** The text of a file that is not in UTF-8. `setting` is `files.encoding`, which yields only to UTF-16, as in VS Code. */
export function decode(bytes: Uint8Array, setting?: string): Decoded | undefined {
  const { encoding: guess, confidence } = detect(bytes, { detectEncodings: ENCODINGS });
  if (!guess) return undefined;
  // jschardet does not give the byte order of UTF-16 that has a mark.
  if (/^utf-16/i.test(guess)) return { text: decodeAs(bytes, bytes[0] === 0xfe ? 'utf-16be' : guess) };
  const encoding = (setting ?? guess).replace(/bom$|-sig$/i, '');
  if (!encodingExists(encoding)) throw new Error(t('Not checked: “{0}” in files.encoding is no encoding.', encoding));
  const isSure = setting !== undefined || confidence >= chardet.MINIMUM_THRESHOLD;
  return { text: decodeAs(bytes, encoding), guessedEncoding: isSure ? undefined : guess };
}
