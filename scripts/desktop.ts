// @vscode/test-electron only downloads VS Code here. Its version 2.5 cannot start it on macOS, or from a path with a
// space on Windows, and the version that can needs Node 22.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** A macOS app names its executable in `Info.plist`. VS Code's has not been `Electron` since 1.110. */
function executableOf(downloaded: string): string {
  const plist = path.join(downloaded, '..', '..', 'Info.plist');
  if (!existsSync(plist)) return downloaded;
  const name = /<key>CFBundleExecutable<\/key>\s*<string>(.+?)<\/string>/.exec(readFileSync(plist, 'utf8'))?.[1];
  return name ? path.join(downloaded, '..', name) : downloaded;
}

/** Runs a bundled suite on a copy of `examples`, with a profile that is thrown away. */
export function runOnDesktop(downloaded: string, suite: string, project = process.cwd()): boolean {
  // The profile holds a socket, whose path may have 103 characters on macOS. Its own temporary folder takes half of them.
  const scratch = realpathSync.native(
    mkdtempSync(path.join(process.platform === 'win32' ? os.tmpdir() : '/tmp', 'nb-')),
  );
  const workspace = path.join(scratch, 'examples');
  const args = [
    workspace,
    `--user-data-dir=${path.join(scratch, 'data')}`,
    `--extensions-dir=${path.join(scratch, 'extensions')}`,
    `--extensionDevelopmentPath=${project}`,
    `--extensionTestsPath=${suite}`,
    '--disable-workspace-trust',
    '--disable-updates',
    '--skip-welcome',
    '--skip-release-notes',
    '--no-sandbox',
    '--disable-gpu-sandbox',
  ];
  // A task of VS Code's own may have this set, which would start the download as plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  try {
    cpSync(path.join(project, 'examples'), workspace, { recursive: true });
    // With no shell, each argument arrives whole.
    const { status, error } = spawnSync(executableOf(downloaded), args, { env, stdio: 'inherit' });
    if (error) throw error;
    return status === 0;
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 10 });
  }
}
