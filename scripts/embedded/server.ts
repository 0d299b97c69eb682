import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { installEmbedded, type Release } from './install';

/** No network, no tips, and nothing on the screen but the editor. */
const QUIET = {
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.enableExperiments': false,
  'workbench.tips.enabled': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'chat.disableAIFeatures': true,
  'telemetry.telemetryLevel': 'off',
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'git.enabled': false,
  'remote.autoForwardPorts': false,
};

export interface ServerOptions {
  release?: Release;
  /** Extensions to install first. */
  vsix?: string[];
  settings?: Record<string, unknown>;
  /** With none, anyone on this machine may connect, which only a short test can afford. */
  password?: string;
  flags?: string[];
  /** Runs before the server starts, with its user data folder. */
  prepare?: (data: string) => void;
}

export interface Server {
  /** `127.0.0.1:port` */
  host: string;
  /** A scratch folder, removed when the server stops. */
  scratch: string;
  stop: () => void;
}

/** Starts a real VS Code on loopback, with a profile of its own that is thrown away. */
export async function startServer({
  release,
  vsix = [],
  settings,
  password,
  flags = [],
  prepare,
}: ServerOptions): Promise<Server> {
  const { codeServer, node } = installEmbedded(release);
  const scratch = mkdtempSync(path.join(os.tmpdir(), 'nb-vscode-'));
  const [data, config] = [path.join(scratch, 'data'), path.join(scratch, 'config.yaml')];
  mkdirSync(path.join(data, 'User'), { recursive: true });
  writeFileSync(path.join(data, 'User', 'settings.json'), JSON.stringify({ ...QUIET, ...settings }));
  writeFileSync(
    config,
    `bind-addr: 127.0.0.1:0\n${password ? `auth: password\npassword: "${password}"` : 'auth: none'}\n`,
  );
  const env = { PATH: process.env.PATH, HOME: scratch, TMPDIR: scratch, EXTENSIONS_GALLERY: '{}' };
  const args = [
    codeServer,
    '--config',
    config,
    '--user-data-dir',
    data,
    '--disable-telemetry',
    '--disable-update-check',
  ];
  for (const file of vsix)
    execFileSync(node, [...args, '--install-extension', path.resolve(file)], { env, stdio: 'pipe' });
  prepare?.(data);

  const child = spawn(node, [...args, '--disable-proxy', ...flags], { env, detached: true });
  function stop(): void {
    process.off('exit', stop);
    // Its own process group holds its file watcher and extension hosts too.
    if (child.pid && child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
  process.on('exit', stop);

  const host = await new Promise<string>((resolve, reject) => {
    let log = '';
    const listen = (chunk: Buffer): void => {
      log = (log + chunk.toString()).slice(-10_000);
      const found = /listening on http:\/\/(127\.0\.0\.1:\d+)/.exec(log)?.[1];
      if (found) resolve(found);
    };
    child.stdout.on('data', listen);
    child.stderr.on('data', listen);
    child.on('error', reject).on('exit', () => reject(new Error(`The embedded VS Code stopped:\n${log}`)));
  });
  return { host, scratch, stop };
}
