import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { Catalog } from '../../src/core/catalog/catalog';
import { readDocument } from '../../src/documents/read';
import { readSettings } from '../../src/documents/settings';
import { bundleEntry, runEmbedded } from '../editor-suite';
import { canEmbed } from '../embedded/install';
import { writeFormatted } from '../format';
import { main as makePackage } from '../package';
import { bundledSeries } from '../series';
import { activationTimes } from './activation';
import { BOM_NAMES, bomOf, type BomName, type Mix } from './boms';
import type * as Designs from './designs';
import { dragging } from './dragging';
import { costsOn, processCosts } from './measure';
import { besidePeers } from './peers';
import { timeOf } from './time';

const PAGE = 'docs/performance.md';
const RESULTS = '## Results';

const ms = (value: number): string => `${Number(value.toPrecision(3))} ms`;
const ratio = (a: number, b: number): string => (a / b).toFixed(2);
const table = (...rows: string[][]): string =>
  rows
    .toSpliced(1, 0, rows[0]?.map(() => '---') ?? [])
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');

/** Prints the results, or those of the sections named. With `--write`, all of them replace those in the manual. */
export async function main(args: string[]): Promise<void> {
  await makePackage();
  const folder = mkdtempSync(path.join(os.tmpdir(), 'nb-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const fileOf: FileOf = (name, mix) => {
    const file = path.join(folder, `${mix.rows}-${name}`);
    writeFileSync(file, bomOf(name, mix));
    return file;
  };

  const all: Record<string, () => string | Promise<string>> = {
    small: () => besideEmptyNode(fileOf),
    csv: () => besidePapaParse(fileOf),
    formats: besidePeers,
    process: inProcess,
    growth: () => growth(fileOf),
    editor: () => inEditor(folder),
    designs: asBundled,
    dragging,
  };
  const names = args.length === 0 || args.includes('--write') ? Object.keys(all) : args;
  const sections = [
    `${RESULTS}\n\nNode ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}.`,
  ];
  for (const name of names) {
    const section = all[name];
    if (!section) throw new Error(`There is no section “${name}”. The sections are ${Object.keys(all).join(', ')}.`);
    sections.push(await section());
    console.log(`${sections.at(-1)}\n`);
  }
  if (args.includes('--write'))
    await writeFormatted(PAGE, readFileSync(PAGE, 'utf8').split(RESULTS)[0] + sections.join('\n\n'));
}

type FileOf = (name: BomName, mix: Mix) => string;
const check = (file: string): string[] => ['dist/cli.js', 'check', file];

function besideEmptyNode(fileOf: FileOf): string {
  const file = fileOf('bom.csv', { rows: 500, oneIn: 20 });
  const rows = [process.execPath, process.env.OTHER_NODE ?? []].flat().map((node) => {
    const [ours = { ms: 0, mb: 0 }, peer = ours] = costsOn(node, 21, [check(file), ['--eval', '0']]);
    const version = execFileSync(node, ['--version'], { encoding: 'utf8' }).trim();
    return [version, ms(ours.ms), ms(peer.ms), ratio(ours.ms, peer.ms)];
  });
  return `### A 500-row BOM\n\n${table(['Node', '`nb-bearings check`', 'Starting an empty Node', 'Time ratio'], ...rows)}`;
}

function besidePapaParse(fileOf: FileOf): string {
  const rows = [false, true].map((hard) => {
    const file = fileOf('bom.csv', { rows: 200_000, oneIn: 20, hard });
    const parse = ['--eval', "require('papaparse').parse(require('fs').readFileSync(process.argv[1], 'utf8'))", file];
    const [ours = { ms: 0, mb: 0 }, peer = ours] = processCosts(21, check(file), parse);
    const both = [ours, peer].map((cost) => `${ms(cost.ms)}, ${cost.mb.toFixed(0)} MB`);
    return [hard ? 'Hard' : 'Usual', ...both, ratio(ours.ms, peer.ms), ratio(ours.mb, peer.mb)];
  });
  return `### A 200,000-row BOM\n\n${table(['BOM', '`nb-bearings check`', 'Papa Parse', 'Time ratio', 'Memory ratio'], ...rows)}`;
}

function inProcess(): string {
  const environment = { catalog: new Catalog(bundledSeries()), ...readSettings(() => undefined).settings };
  const code = readFileSync('node_modules/typescript/lib/lib.dom.d.ts', 'utf8');
  const read = timeOf(() => readDocument('a.ts', code, environment));
  const pass = timeOf(() => code.match(/(?:S[REMHWGSPN]|T[KW]|[RA]K|KB|G[MW]|FL)[A-Z]{0,3}[ -]?\d/gi));
  return `### In one process\n\n${table(
    ['', 'Ours', 'Beside', 'Ratio'],
    ['A file with no part in it', ms(read), `${ms(pass)} for one regular expression`, ratio(read, pass)],
  )}`;
}

/** Run through tsx, the core takes nearly twice as long as in the bundle that users get. */
async function asBundled(): Promise<string> {
  const bundle = await bundleEntry("export * from './scripts/bench/designs';", 'out/bench-designs.cjs');
  const { designs } = createRequire(__filename)(bundle) as typeof Designs;
  return designs(bundledSeries());
}

function growth(fileOf: FileOf): string {
  const rows = BOM_NAMES.map((name) => [
    `\`${name}\``,
    ...[20, 1].flatMap((oneIn) => {
      const [small = { ms: 0, mb: 0 }, large = small] = processCosts(
        2,
        ...[10_000, 100_000].map((count) => check(fileOf(name, { rows: count, oneIn, hard: true }))),
      );
      return [`${ratio(large.ms, small.ms)} (${ms(large.ms)})`, ratio(large.mb, small.mb)];
    }),
  ]);
  return `### From 10,000 rows to 100,000\n\n${table(['File', 'Time, 1 in 20', 'Memory', 'Time, every row', 'Memory'], ...rows)}`;
}

async function inEditor(scratch: string): Promise<string> {
  if (!canEmbed) return '### In the editor\n\nNot measured: it needs the embedded VS Code.';
  let times: Record<string, number> = {};
  const entry = await bundleEntry("export { run } from './scripts/bench/in-editor';", 'out/bench.js');
  if (!(await runEmbedded(entry, { host: 'node' }, (line) => (times = JSON.parse(line) as typeof times))))
    throw new Error('The editor benchmark failed.');
  Object.assign(times, await activationTimes(scratch));
  const row = (title: string, ours: string, peer: string, beside: string): string[] => {
    const [a = 0, b = 0] = [times[ours], times[peer]];
    return [title, ms(a), `${ms(b)} ${beside}`, ratio(a, b)];
  };
  return `### In the editor\n\n${table(
    ['', 'Ours', 'Beside', 'Ratio'],
    row('Activation, own time', 'own', 'peerOwn', 'for VS Code’s Markdown extension'),
    row('Activation, as reported', 'reported', 'peerReported', 'for VS Code’s Markdown extension'),
    row('A hover in 100,000 rows', 'largeHover', 'smallHover', 'in 100 rows'),
    row('A keystroke in 100,000 rows', 'largeKey', 'smallKey', 'in 100 rows'),
  )}`;
}
