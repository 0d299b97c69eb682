import { spawnSync } from 'node:child_process';
import { runEditorSuite } from './editor-suite';
import { canEmbed } from './embedded/install';
import { main as makePackage } from './package';

function mocha(...args: string[]): boolean {
  return spawnSync(process.execPath, ['node_modules/mocha/bin/mocha.js', ...args], { stdio: 'inherit' }).status === 0;
}

interface Stage {
  title: string;
  needsEmbedded?: boolean;
  onRequest?: boolean;
  run: () => boolean | Promise<boolean>;
}

const STAGES: Record<string, Stage> = {
  unit: {
    title: 'Unit, property and command-line tests',
    run: () => mocha('--ignore=test/{extension,screen}/**', 'test/**/*.test.ts'),
  },
  editor: { title: 'The suite in a real VS Code', run: () => runEditorSuite({ host: 'node' }) },
  web: {
    title: 'The same suite in the web worker host',
    needsEmbedded: true,
    run: () => runEditorSuite({ host: 'web' }),
  },
  oldest: {
    title: 'The same suite in the oldest VS Code that the extension runs on',
    onRequest: true,
    run: () => runEditorSuite({ host: 'node', release: 'oldest' }),
  },
  screen: {
    title: 'The installed VSIX, through the screen',
    needsEmbedded: true,
    run: () => mocha('--reporter=spec', '--timeout=180000', '--bail', 'test/screen/*.test.ts'),
  },
};

/** `npm test` runs every stage that is not on request; `npm test -- unit editor` only those. */
export async function main(wanted: string[]): Promise<void> {
  const unknown = wanted.find((name) => !(name in STAGES));
  if (unknown) throw new Error(`There is no stage “${unknown}”. The stages are ${Object.keys(STAGES).join(', ')}.`);
  await makePackage();
  const failed: string[] = [];
  for (const [name, { title, needsEmbedded, onRequest, run }] of Object.entries(STAGES)) {
    if (wanted.length > 0 ? !wanted.includes(name) : onRequest) continue;
    console.log(`\n${title}`);
    if (needsEmbedded && !canEmbed) console.log('Not run: it needs the embedded VS Code, which is for Linux x64.');
    else if (!(await run())) failed.push(name);
  }
  if (failed.length > 0) throw new Error(`Failed: ${failed.join(', ')}`);
}
