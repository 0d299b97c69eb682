import { closeSync, openSync, read, statSync } from 'node:fs';
import path from 'node:path';

/** A smaller file is read at once in no time, and a larger one may be refused unread. */
const [MIN_BYTES, MAX_BYTES] = [1_000_000, 50_000_000];

const begun = new Map<string, Promise<Uint8Array | undefined>>();

/** Reads a large file on another thread, while the rules load. `readFile` would wait for this thread between its pieces. */
export function readAhead(file: string): void {
  try {
    const { size } = statSync(file);
    if (size < MIN_BYTES || size > MAX_BYTES) return;
    const [handle, bytes] = [openSync(file, 'r'), Buffer.allocUnsafe(size)];
    const reading = new Promise<Uint8Array | undefined>((resolve) =>
      read(handle, bytes, 0, size, 0, (error, count) => resolve(!error && count === size ? bytes : undefined)),
    );
    begun.set(
      path.resolve(file),
      reading.finally(() => closeSync(handle)),
    );
  } catch {
    // The file's proper reading tells of it.
  }
}

/** The bytes of a file, by its whole path, if they were read ahead. They are given once. */
export function takeReadAhead(file: string): Promise<Uint8Array | undefined> | undefined {
  const reading = begun.get(file);
  begun.delete(file);
  return reading;
}
