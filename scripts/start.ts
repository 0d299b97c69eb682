import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { main as build } from './build';
import { startServer } from './embedded/server';
import { main as makePackage, VSIX } from './package';

const EXAMPLES = path.resolve('examples');

/** Builds, prints the findings for the examples, and opens them with the extension loaded. */
export async function main(args: string[]): Promise<void> {
  await build();
  console.log('$ nb-bearings check examples');
  spawnSync(process.execPath, ['dist/cli.js', 'check', 'examples'], { stdio: 'inherit' });
  console.log('The examples hold these mistakes on purpose.\n');

  if (args.includes('--serve')) return serve();
  if (!process.stdout.isTTY)
    return console.log('No terminal is attached, so no editor is opened. To serve one anyway: npm start -- --serve');
  if (!openOnDesktop()) await serve();
}

function openOnDesktop(): boolean {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) return false;
  const args = [
    '--new-window',
    `--extensionDevelopmentPath=${process.cwd()}`,
    EXAMPLES,
    path.join(EXAMPLES, 'bom.csv'),
  ];
  // On Windows `code` is a batch file, which only a shell runs.
  if (process.platform === 'win32')
    return spawnSync(`code ${args.map((arg) => `"${arg}"`).join(' ')}`, { shell: true }).status === 0;
  return ['code', '/Applications/Visual Studio Code.app/Contents/Resources/app/bin/code'].some(
    (code) => spawnSync(code, args).status === 0,
  );
}

async function serve(): Promise<void> {
  await makePackage();
  const password = randomBytes(12).toString('base64url');
  const { host } = await startServer({ vsix: [VSIX], password, flags: ['--disable-workspace-trust', EXAMPLES] });
  // Exiting is what stops the server.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(0));
  console.log(
    `\nVS Code is at http://${host}/\nPassword: ${password}\nOpen bom.csv there, and hover a part number. Ctrl+C stops it.`,
  );
}
