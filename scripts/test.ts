import { spawnSync } from 'node:child_process';
import { runEditorSuite } from './editor-suite';
import { canEmbed } from './embedded/install';
import { main as makePackage } from './package';

function mocha(...args: string[]): boolean {
  return spawnSync(process.execPath, ['node_modules/mocha/bin/mocha.js', ...args], { stdio: 'inherit' }).status === 0;
}

const STAGES: Record<string, { title: string; needsEmbedded?: boolean; run: () => boolean | Promise<boolean> }> = {
  unit: {
    title: 'Unit, property and command-line tests',
    run: () => mocha('--ignore=test/{extension,screen}/**', 'test/**/*.test.ts'),
  },
  editor: { title: 'The suite in a real VS Code', run: () => runEditorSuite('node') },
  web: { title: 'The same suite in the web worker host', needsEmbedded: true, run: () => runEditorSuite('web') },
  screen: {
    title: 'The installed VSIX, through the screen',
    needsEmbedded: true,
    run: () => mocha('--reporter=spec', '--timeout=180000', '--bail', 'test/screen/*.test.ts'),
  },
};

/** A real window has races of its own on a busy machine. A true fault fails both times. */
async function withSecondTry(run: () => boolean | Promise<boolean>): Promise<boolean> {
  if (await run()) return true;
  console.log('\nThat failed. Trying once more in a fresh window.');
  return run();
}

/** `npm test` runs every stage; `npm test -- unit editor` only those. */
export async function main(wanted: string[]): Promise<void> {
  const unknown = wanted.find((name) => !(name in STAGES));
  if (unknown) throw new Error(`There is no stage “${unknown}”. The stages are ${Object.keys(STAGES).join(', ')}.`);
  await makePackage();
  const failed: string[] = [];
  for (const [name, { title, needsEmbedded, run }] of Object.entries(STAGES)) {
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    console.log(`\n${title}`);
    if (needsEmbedded && !canEmbed) console.log('Not run: it needs the embedded VS Code, which is for Linux x64.');
    else if (!(await (name === 'unit' ? run() : withSecondTry(run)))) failed.push(name);
  }
  if (failed.length > 0) throw new Error(`Failed: ${failed.join(', ')}`);
}
