// Runs the `main` of a TypeScript script, first installing the dependencies if a fresh clone or a new lock file needs them.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';

const changed = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// npm writes its own record just before it updates the lock file, hence the few seconds' grace.
if (changed('node_modules/.package-lock.json') < changed('package-lock.json') - 5000) {
  // The flags undo what an outer `npm install --global` or `npm pack --dry-run` passes down.
  const install = 'npm ci --include=dev --ignore-scripts --global=false --dry-run=false';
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
