import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const CLI = path.resolve('dist/cli.js');
const folders = [];
/** Mocha runs this after the tests. In a parallel run it ends its workers with no `exit` event. */
export const mochaHooks = {
  afterAll: () => folders.splice(0).forEach((folder) => rmSync(folder, { recursive: true, force: true })),
};

/** A new folder with these files in it. */
export function folderWith(files = {}) {
  // On macOS the temporary folder is behind a link, which a process’s working folder is not.
  const folder = realpathSync(mkdtempSync(path.join(os.tmpdir(), 'nb-test-')));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** Runs the command line. A command that is a text is split at its spaces. */
export function nb(command, { cwd = os.tmpdir(), ...variables } = {}) {
  const env = { ...process.env, LANG: 'C', LC_ALL: '', LC_MESSAGES: '', GITHUB_WORKSPACE: '', ...variables };
  const args = Array.isArray(command) ? command : command.split(' ').filter(Boolean);
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return {
    status,
    stdout,
    stderr,
    get json() {
      return JSON.parse(stdout);
    },
  };
}
