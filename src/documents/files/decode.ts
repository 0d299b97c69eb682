export interface Decoded {
  text: string;
  /** Some bytes mean nothing in the encoding that was used, so it is the wrong one. */
  isGarbled?: boolean;
  /** The encoding that was used, if it is only a weak guess. */
  guessedEncoding?: string;
}

/** The text of a file in UTF-8. Nothing for a file in another encoding, or for a binary one. */
export function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return bytes.subarray(0, 4096).includes(0) ? undefined : new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** What a decoder puts in the place of bytes that it cannot read. */
export const UNREADABLE = '\ufffd';
