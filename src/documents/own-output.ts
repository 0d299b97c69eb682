import { t } from '../core/l10n';

// How our own output begins. Further down in a file, these marks mean nothing.

const REPORT = /^.*\r?\n<!-- A report by nb-bearings/;

const DATA = [
  // The JSON of `check`.
  /^\ufeff?\{\s*"files": ?\[\s*\{\s*"path": ?"[^\n]*?",\s*"(?:tally|error|mentions)":/,
  // The SARIF of `check`.
  /^\ufeff?\{\s*"\$schema": ?"[^"]*sarif[^]{0,200}"driver": ?\{\s*"name": ?"nb-bearings"/,
  // The JSON of `life` and of `select`.
  /^\ufeff?\{\s*(?:"candidates": ?\[\s*\{\s*)?"partNumber": ?"[^"]*",\s*"verdict": ?"\w+",\s*"standing":/,
  /^\ufeff?\{\s*"candidates": ?\[\],\s*"advice":/,
  // The JSON of `show` and of `list`.
  /^\ufeff?(?:\[\s*)?\{\s*"series": ?"[^"]*",\s*"maker": ?"[^"]*",\s*"title": ?"[^"]*",\s*"source":/,
];

const START_LENGTH = 2000;

/** Our own output is not checked, as its parts would be counted twice. */
export function isOwnOutput(text: string): boolean {
  const start = text.slice(0, START_LENGTH);
  return [REPORT, ...DATA].some((pattern) => pattern.test(start));
}

/** Why a report may not take the place of a file with these bytes. It may replace only an earlier report, or nothing. */
export function whyNotReplaced(name: string, bytes: Uint8Array): string | undefined {
  if (bytes.length === 0 || REPORT.test(new TextDecoder().decode(bytes.subarray(0, START_LENGTH)))) return undefined;
  return t('{0} is not one of our reports, so it is not overwritten. Choose another name.', name);
}
