// Runs the `main` of a TypeScript script, first installing the dependencies if a fresh clone or a new lock file needs them.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isSupported } from './node-version.mjs';

const { engines } = JSON.parse(readFileSync('package.json', 'utf8'));
if (!isSupported(process.versions.node, engines.node)) {
  console.error(`This project needs Node ${engines.node}, and this is ${process.versions.node}.`);
  process.exit(1);
}

const packagesIn = (lock) => (existsSync(lock) ? JSON.parse(readFileSync(lock, 'utf8')).packages : {});
const installed = packagesIn('node_modules/.package-lock.json');
const isMissing = ([folder, { version, optional }]) =>
  folder !== '' && !optional && installed[folder]?.version !== version;

if (Object.entries(packagesIn('package-lock.json')).some(isMissing)) {
  // The last flag undoes what an outer `npm pack --dry-run` passes down.
  const install = 'npm ci --include=dev --ignore-scripts --dry-run=false';
  const { status } = spawnSync(install, { stdio: ['ignore', process.stderr, process.stderr], shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

const require = createRequire(import.meta.url);
require('tsx/cjs');
const [script, ...args] = process.argv.slice(2);
try {
  await require(`../${script}`).main(args);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
