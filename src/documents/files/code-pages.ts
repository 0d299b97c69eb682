/** The encodings other than Unicode in which Windows saves text, by region. */
export type CodePage =
  | 'windows-1250'
  | 'windows-1251'
  | 'windows-1252'
  | 'windows-1253'
  | 'windows-1254'
  | 'shift_jis'
  | 'gb18030'
  | 'big5'
  | 'euc-kr';

interface Script {
  codePage: CodePage;
  /** Whether a word, given as its text in this code page and as its bytes, could be a real one. */
  spells: (word: string, bytes: Uint8Array) => boolean;
}

const SIGNS = '\u00a0°µØø×±²³½¼¾€£§©®™ºª–—‘’“”„«»…•·№';
const LATIN_WITH_SIGNS = new RegExp(`^[@-~${SIGNS}à-ü℃φΦμ㎜]+$`);
const MAX_WORDS = 1000;
const MAX_WORD_BYTES = 2000;
/** Not every word need be spelt: there are names, and rare characters. */
const SHARE = { enough: 0.5, all: 0.9 };

export function decodeAs(codePage: CodePage, bytes: Uint8Array): string {
  // Streaming avoids a shortcut in some versions of Node that takes Windows-1252 for Latin-1.
  const decoder = new TextDecoder(codePage);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Each word keeps to the letters of one language, though a file may mix them. */
function latin(codePage: CodePage, lettersByLanguage: Record<string, string>): Script {
  const words = Object.values(lettersByLanguage).map((letters) => `[@-~${letters}${letters.toUpperCase()}${SIGNS}]+`);
  const pattern = new RegExp(`^(?:${words.join('|')})$`);
  return { codePage, spells: (word) => pattern.test(word) && !/[^@-~]{4}/.test(word) };
}

/** An alphabet of its own: two letters or more, with no Latin one among them, and no capital after a small one. */
function alphabet(codePage: CodePage, pattern: string): Script {
  const whole = new RegExp(`^[|_${SIGNS}]*(?:(?=\\p{L}{2})(?:${pattern})(?:[|_${SIGNS}]+|$))+$`, 'u');
  return { codePage, spells: (word) => whole.test(word) };
}

/** Each of these standards keeps its signs and its everyday characters in a few ranges of two-byte codes. */
function ideographic(codePage: CodePage, ...ranges: [first: number, last: number][]): Script {
  const isEveryday = (code: number): boolean => ranges.some(([first, last]) => code >= first && code <= last);
  return {
    codePage,
    spells(word, bytes) {
      // Windows-1252's “°C” or “ée” reads as one character too, so a lone one must be a word by itself, or a usual sign.
      const isWord = /^\p{L}$/u.test(word) && (bytes[1] ?? 0) > 0x7f;
      if (word.includes('\ufffd') || !(isWord || /[^@-~]{2}/.test(word) || LATIN_WITH_SIGNS.test(word))) return false;
      for (let at = 0; at < bytes.length; at++) {
        const lead = bytes[at] ?? 0;
        const isHalfWidthKana = codePage === 'shift_jis' && lead >= 0xa1 && lead <= 0xdf;
        if (lead > 0x7f && !isHalfWidthKana && !isEveryday(lead * 256 + (bytes[++at] ?? 0))) return false;
      }
      return true;
    },
  };
}

/** Where several spell a text, the first wins, so each comes before those whose bytes include its own. */
const scripts = (): Script[] => [
  alphabet('windows-1253', '[Α-Ω]+|[Α-Ω]?[α-ρσ-ω]*[άέήίόύώΆ-Ώ][α-ρσ-ω]*ς?'),
  alphabet('windows-1251', '[А-ЯЁІЇЄ]+|[А-ЯЁІЇЄ]?[а-яёіїє]+|к[НГ]'),
  ideographic('euc-kr', [0xa1a1, 0xa3fe], [0xa5a1, 0xa7fe], [0xb0a1, 0xc8fe]),
  ideographic('gb18030', [0xa1a1, 0xa3fe], [0xa6a1, 0xa8fe], [0xb0a1, 0xd7fe]),
  ideographic('shift_jis', [0x8140, 0x9872]),
  ideographic('big5', [0xa140, 0xc67e]),
  latin('windows-1252', {
    french: 'àâçéèêëîïôùûüœ',
    germanAndNordic: 'äöüßåæøé',
    spanishAndPortuguese: 'áàâãçéêíñóôõúü¿¡',
    italian: 'àèéìòù',
  }),
  latin('windows-1250', { polish: 'ąćęłńóśźż', czechAndSlovak: 'áäčďéěíľňóôřšťúůýž', hungarian: 'áéíóöőúüű' }),
  latin('windows-1254', { turkish: 'çğıİöşü' }),
];

/** The first different words that are not plain ASCII. No byte below "@" is half of a two-byte character. */
function wordsOf(bytes: Uint8Array): Uint8Array[] {
  const words = new Map<string, Uint8Array>();
  let [start, isPlain] = [0, true];
  for (let at = 0; at <= bytes.length && words.size < MAX_WORDS; at++) {
    const byte = bytes[at] ?? 0;
    if (byte > 0x7f) isPlain = false;
    if (byte >= 0x40) continue;
    if (!isPlain && at - start < MAX_WORD_BYTES) words.set(bytes.subarray(start, at).join(), bytes.subarray(start, at));
    [start, isPlain] = [at + 1, true];
  }
  return [...words.values()];
}

/**
 * The code page in which the most of a text is real words, if there is one. `likely` wins a tie.
 * Detectors that count letter pairs need prose, and a BOM may have only its headers to go by.
 */
export function codePageOf(bytes: Uint8Array, likely?: string): CodePage | undefined {
  const words = wordsOf(bytes);
  const weightOf = (some: Uint8Array[]): number =>
    some.reduce((sum, word) => sum + word.filter((byte) => byte > 0x7f).length, 0);
  const total = weightOf(words);
  const [best] = scripts()
    .map(({ codePage, spells }) => {
      const spelt = words.filter((word) => spells(decodeAs(codePage, word), word));
      return { codePage, share: Math.min(weightOf(spelt) / total, SHARE.all) };
    })
    .filter(({ share }) => share >= SHARE.enough)
    .sort((a, b) => b.share - a.share || Number(b.codePage === likely) - Number(a.codePage === likely));
  return best?.codePage;
}
