import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import path from 'node:path';
import { name } from '../package.json';
import { main as build } from './build';

/** npm runs this before it packs the project, or installs it from a git URL. */
export async function main(): Promise<void> {
  await build();
  undoLinkToTemporaryClone();
}

/**
 * `npm install --global GIT_URL` passes `--global` on to the install inside its temporary clone. That links the
 * package's folder to the clone, which npm then unpacks into and deletes. A plain folder in its place is all it takes.
 */
function undoLinkToTemporaryClone(): void {
  const prefix = process.env.npm_config_global_prefix;
  if (!prefix || !path.basename(process.cwd()).startsWith('git-clone')) return;
  const folder = path.join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink() || realpathSync(folder) !== realpathSync('.'))
    return;
  unlinkSync(folder);
  mkdirSync(folder);
}
