import { escapeTerminal } from '../views/blocks';

export const EXIT = { clean: 0, warnings: 1, error: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export function print(text: string): void {
  process.stdout.write(text);
}

export function printJson(value: unknown): void {
  print(`${JSON.stringify(value, undefined, process.stdout.isTTY ? 2 : undefined)}\n`);
}

/** Reports a wrong call or an unreadable file. The work may go on, but the exit code is then 2. */
export function complain(message: string): void {
  process.stderr.write(`nb-bearings: ${escapeTerminal(message)}\n`);
  process.exitCode = EXIT.error;
}
