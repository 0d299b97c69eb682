import { codePageOf, decodeAs, type CodePage } from './code-pages';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | CodePage;

export interface Decoded {
  text: string;
  /** None if it could not be told. The text is then read as Windows-1252, which keeps its ASCII. */
  encoding?: Encoding;
}

const SAMPLE_BYTES = 4096;

/** Bytes to text, in whichever encoding a spreadsheet saved them. Nothing for a binary file. */
export function decode(bytes: Uint8Array, likely?: Encoding): Decoded | undefined {
  const wide = utf16Order(bytes);
  if (wide) {
    const text = new TextDecoder(wide).decode(bytes);
    return text.slice(0, SAMPLE_BYTES).includes('\0') ? undefined : { text, encoding: wide };
  }
  if (bytes.subarray(0, SAMPLE_BYTES).includes(0)) return undefined;
  const text = asUtf8(bytes);
  if (text !== undefined) return { text, encoding: 'utf-8' };
  const encoding = codePageOf(bytes, likely);
  return { text: decodeAs(encoding ?? 'windows-1252', bytes), encoding };
}

/** UTF-8 with a damaged byte is still UTF-8: other encodings hardly ever form its sequences. */
function asUtf8(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes);
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (hasMark || !text.includes('\ufffd')) return text;
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  if (count(/[^\0-\x7f\ufffd]+/g) > 2 * count(/\ufffd+/g)) return text;
  try {
    // The sign for a damaged character may itself have been saved.
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** By its mark, or else by the zero half of each ASCII character. */
function utf16Order(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return undefined;
  const zeros = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 8 || Math.min(even, odd) > Math.max(even, odd) / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
