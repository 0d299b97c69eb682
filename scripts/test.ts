import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { runEditorSuite } from './editor-suite';
import { canEmbed } from './embedded/install';
import { main as makePackage } from './package';

function mocha(...args: string[]): boolean {
  return spawnSync(process.execPath, ['node_modules/mocha/bin/mocha.js', ...args], { stdio: 'inherit' }).status === 0;
}

/** The tests of one file are the steps of one story in one window, so it stops at the first that fails. */
function runScreenFile(file: string): boolean {
  return mocha('--reporter=spec', '--timeout=180000', '--bail', file);
}

interface Stage {
  title: string;
  needsEmbedded?: boolean;
  /** `npm test` runs the quick stages, and `npm test -- all` the slow ones too. Any other runs only by its name. */
  pace?: 'quick' | 'slow';
  run: () => boolean | Promise<boolean>;
}

const STAGES: Record<string, Stage> = {
  unit: {
    title: 'Unit, property and command-line tests',
    pace: 'quick',
    // By default mocha leaves one core idle, which on a small machine is half of them.
    run: () =>
      mocha(
        '--parallel',
        `--jobs=${Math.min(availableParallelism(), 8)}`,
        '--ignore=test/{extension,screen}/**',
        'test/**/*.test.ts',
      ),
  },
  editor: { title: 'The suite in a real VS Code', pace: 'quick', run: () => runEditorSuite({ host: 'node' }) },
  web: {
    title: 'The same suite in the web worker host',
    pace: 'slow',
    needsEmbedded: true,
    run: () => runEditorSuite({ host: 'web' }),
  },
  oldest: {
    title: 'The same suite in the oldest VS Code that the extension runs on',
    run: () => runEditorSuite({ host: 'node', release: 'oldest' }),
  },
  screen: {
    title: 'The installed VSIX, through the screen',
    pace: 'slow',
    needsEmbedded: true,
    run: () =>
      readdirSync('test/screen')
        .filter((name) => name.endsWith('.test.ts'))
        .every((name) => runScreenFile(`test/screen/${name}`)),
  },
};

function stagesFor(wanted: string[]): [string, Stage][] {
  const names = [...Object.keys(STAGES), 'all'];
  const unknown = wanted.find((name) => !names.includes(name));
  if (unknown) throw new Error(`There is no stage “${unknown}”. Choose from ${names.join(', ')}.`);
  return Object.entries(STAGES).filter(([name, { pace }]) =>
    wanted.length === 0 ? pace === 'quick' : wanted.includes(name) || (wanted.includes('all') && pace),
  );
}

/** `npm test` runs the quick stages; `npm test -- web screen` only those. */
export async function main(wanted: string[]): Promise<void> {
  const stages = stagesFor(wanted);
  await makePackage();
  const failed: string[] = [];
  for (const [name, { title, needsEmbedded, run }] of stages) {
    console.log(`\n${title}`);
    if (needsEmbedded && !canEmbed) console.log('Not run: it needs the embedded VS Code, which is for Linux x64.');
    else if (!(await run())) failed.push(name);
  }
  if (failed.length > 0) throw new Error(`Failed: ${failed.join(', ')}`);
}
