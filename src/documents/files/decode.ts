import { headersIn } from '../readers/columns';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'shift_jis' | 'gb18030' | 'windows-1252';

export interface Decoded {
  text: string;
  encoding: Encoding;
}

const SAMPLE_BYTES = 4096;

/** Bytes to text, in whichever encoding a spreadsheet saved them. Nothing for a binary file. */
export function decode(bytes: Uint8Array): Decoded | undefined {
  const wide = utf16Order(bytes);
  if (wide) {
    const text = new TextDecoder(wide).decode(bytes);
    return text.slice(0, SAMPLE_BYTES).includes('\0') ? undefined : { text, encoding: wide };
  }
  if (bytes.subarray(0, SAMPLE_BYTES).includes(0)) return undefined;
  const text = strictly('utf-8', bytes);
  return text === undefined ? decodeLegacy(bytes) : { text, encoding: 'utf-8' };
}

function strictly(encoding: Encoding, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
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

/** Kana or full-width letters, or two kanji in a row. French accents, read as Shift-JIS, give only rare kanji. */
function looksJapanese(text: string, bytes: Uint8Array): boolean {
  if (/[ぁ-ヿ！-～]|[ｦ-ﾟ]{3}/.test(text)) return true;
  const isCommonKanji = (index: number): boolean => (bytes[index] ?? 0) >= 0x88 && (bytes[index] ?? 0) <= 0x98;
  return /[一-鿿]{2}/.test(text) && bytes.some((_, index) => isCommonKanji(index) && isCommonKanji(index + 2));
}

function decodeLegacy(bytes: Uint8Array): Decoded {
  // UTF-8 with a damaged byte is still UTF-8: other encodings hardly ever form its sequences.
  const lenient = new TextDecoder().decode(bytes);
  const damaged = lenient.match(/\ufffd/g)?.length ?? 0;
  if ((lenient.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0) > 2 * damaged || bytes[0] === 0xef)
    return { text: lenient, encoding: 'utf-8' };

  const chinese = strictly('gb18030', bytes);
  const top = chinese?.slice(0, SAMPLE_BYTES) ?? '';
  if (chinese && headersIn('zh').some((header) => header.length > 1 && top.includes(header)))
    return { text: chinese, encoding: 'gb18030' };
  const japanese = strictly('shift_jis', bytes);
  if (japanese && looksJapanese(japanese, bytes)) return { text: japanese, encoding: 'shift_jis' };
  // Streaming avoids a shortcut in some versions of Node that takes Windows-1252 for Latin-1.
  return { text: new TextDecoder('windows-1252').decode(bytes, { stream: true }), encoding: 'windows-1252' };
}
