import fs from 'node:fs';
import { whyNotReplaced } from '../documents';
import { fileError } from './disk';

/** Writes a report whole or not at all, and over nothing but an earlier report. */
export function writeReport(file: string, text: string): void {
  try {
    const old = fs.statSync(file, { throwIfNoEntry: false });
    if (!old) return replace(file, text);
    // A device such as /dev/stdout has nothing to lose, and a folder refuses by itself.
    if (!old.isFile()) return fs.writeFileSync(file, text);
    const refusal = whyNotReplaced(file, fs.readFileSync(file));
    if (refusal) throw new Error(refusal);
    fs.accessSync(file, fs.constants.W_OK);
    replace(fs.realpathSync(file), text, old.mode);
  } catch (error) {
    throw error instanceof Error && 'code' in error
      ? new Error(`${file}: ${fileError(error)}`, { cause: error })
      : error;
  }
}

/** The text goes to a draft beside the file, which takes the file's name only once it is complete. */
function replace(file: string, text: string, mode?: number): void {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    fs.writeFileSync(draft, text, { mode, flush: true });
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
