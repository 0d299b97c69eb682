import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import * as esbuild from 'esbuild';
import { name, publisher } from '../package.json';
import { canEmbed } from './embedded/install';
import { Workbench } from './embedded/workbench';

export type Host = 'node' | 'web';

/** Bundles a test entry into the extension's folder, from where both hosts can load it. */
export async function bundleEntry(contents: string, outfile: string): Promise<string> {
  await esbuild.build({
    stdin: { contents, resolveDir: '.' },
    outfile,
    bundle: true,
    format: 'cjs',
    platform: 'browser',
    external: ['vscode'],
    logLevel: 'error',
  });
  return path.resolve(outfile);
}

function bundleSuite(host: Host): Promise<string> {
  const files = readdirSync('test/extension').filter((file) => file.endsWith('.test.ts'));
  const load = files.map((file) => `require('./test/extension/${file}');`).join('');
  const entry = `const { runSuite } = require('./test/support/suite.ts'); module.exports = { run: () => runSuite('${host}', () => { ${load} }) };`;
  return bundleEntry(entry, `out/suite.${host}.js`);
}

/** Runs an entry's `run()` in the embedded VS Code, passing on what it logs behind the prefix "suite:". */
export async function runEmbedded(
  entry: string,
  host: Host,
  log: (line: string) => void = console.log,
): Promise<boolean> {
  const workbench = await Workbench.start({
    workspace: 'examples',
    settings: {
      'files.autoSave': 'off',
      ...(host === 'web' && { 'remote.extensionKind': { [`${publisher}.${name}`]: ['web'] } }),
    },
    flags: ['--vscode-option', 'enable-smoke-test-driver'],
  });
  try {
    const { page } = workbench;
    // These two functions are how VS Code's own browser tests report.
    await page.exposeFunction('codeAutomationLog', (_: string, [line]: unknown[]) => {
      if (typeof line === 'string' && line.startsWith('suite:')) log(line.slice('suite:'.length));
    });
    return await new Promise<boolean>((resolve, reject) => {
      setTimeout(() => reject(new Error('The suite did not finish in ten minutes.')), 600_000).unref();
      page
        .exposeFunction('codeAutomationExit', (code: number) => resolve(code === 0))
        .then(() =>
          workbench.load([
            ['extensionDevelopmentPath', workbench.remote(process.cwd())],
            ['extensionTestsPath', workbench.remote(entry)],
          ]),
        )
        .catch(reject);
    });
  } finally {
    await workbench.stop();
  }
}

async function runOnDesktop(vscodeExecutablePath: string): Promise<boolean> {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'nb-'));
  cpSync('examples', folder, { recursive: true });
  const options = {
    vscodeExecutablePath,
    extensionDevelopmentPath: process.cwd(),
    extensionTestsPath: await bundleSuite('node'),
  };
  return runTests({ ...options, launchArgs: [folder, '--disable-extensions'] })
    .then(
      (code) => code === 0,
      () => false,
    )
    .finally(() => rmSync(folder, { recursive: true, force: true }));
}

/** The suite in `test/extension`: in desktop VS Code where there is a screen and it can be downloaded, else in the embedded one. */
export async function runEditorSuite(host: Host): Promise<boolean> {
  const hasDesktop = process.platform !== 'linux' || Boolean(process.env.DISPLAY ?? process.env.WAYLAND_DISPLAY);
  if (host === 'node' && (hasDesktop || !canEmbed)) {
    const executable = await downloadAndUnzipVSCode().catch((error: unknown) => {
      if (!canEmbed) throw error;
    });
    if (executable) return runOnDesktop(executable);
  }
  return runEmbedded(await bundleSuite(host), host);
}
