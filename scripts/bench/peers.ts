import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { bomOf, type BomName } from './boms';
import { processCosts } from './measure';

const MIX = { rows: 100_000, oneIn: 20 };
const TEXT = "require('fs').readFileSync(process.argv[1], 'utf8')";

/** For each format: a parser that only parses, the code that calls it, and how many runs the best is taken from. */
const PEERS: [name: BomName, peer: string, code: string, runs: number][] = [
  ['bom.csv', 'Papa Parse', `require('papaparse').parse(${TEXT})`, 11],
  ['bom.json', '`JSON.parse`', `JSON.parse(${TEXT})`, 11],
  ['bom.yaml', 'js-yaml', `require('js-yaml').load(${TEXT})`, 5],
  ['bom.xlsx', 'SheetJS', "require('@e965/xlsx').readFile(process.argv[1], { dense: true })", 3],
];

/** A section of the manual: the whole check of each format, beside a process that only parses the same file. */
export function besidePeers(): string {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'nb-peers-'));
  try {
    const rows = PEERS.map(([name, peer, code, runs]) => {
      const file = path.join(folder, name);
      writeFileSync(file, bomOf(name, MIX));
      const [ours = { ms: 0, mb: 0 }, theirs = ours] = processCosts(
        runs,
        ['dist/cli.js', 'check', file],
        ['--eval', code, file],
      );
      const [own, other] = [ours, theirs].map(({ ms, mb }) => `${Number(ms.toPrecision(3))} ms, ${mb.toFixed(0)} MB`);
      return `| \`${name}\` | ${own} | ${peer} | ${other} | ${(ours.ms / theirs.ms).toFixed(2)} | ${(ours.mb / theirs.mb).toFixed(2)} |`;
    });
    return [
      '### 100,000 rows in each format\n',
      '| File | `nb-bearings check` | Parser | Only parsing | Time ratio | Memory ratio |',
      '| --- | --- | --- | --- | --- | --- |',
      ...rows,
    ].join('\n');
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
