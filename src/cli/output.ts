import { escapeTerminal } from '../views/blocks';
import { Progress } from './progress';

export const EXIT = { clean: 0, warnings: 1, error: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export const progress = new Progress(process.stderr);

export function print(text: string): void {
  progress.clear();
  process.stdout.write(text);
}

export function printJson(value: unknown): void {
  print(`${JSON.stringify(value, undefined, process.stdout.isTTY ? 2 : undefined)}\n`);
}

/** Says something beside the output, which a program may be reading. */
export function remark(message: string): void {
  progress.clear();
  process.stderr.write(`nb-bearings: ${escapeTerminal(message)}\n`);
}

/** Reports a wrong call or an unreadable file. The work may go on, but the exit code is then 2. */
export function complain(message: string): void {
  remark(message);
  process.exitCode = EXIT.error;
}
