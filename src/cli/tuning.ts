import { setFlagsFromString } from 'node:v8';

/** V8 complains of a flag that it no longer has, so a later one than has been tried is left as it is. */
const LAST_TRIED = 13;

/**
 * A check of text ends before V8's inlining of all but the smallest functions, and a larger young heap, pay for themselves.
 * Without them a large BOM takes about a fifth less time and memory. A workbook takes long enough to gain by both.
 */
export function tuneForText(): void {
  if (parseInt(process.versions.v8) > LAST_TRIED) return;
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=0');
  setFlagsFromString('--semi-space-growth-factor=1');
}
