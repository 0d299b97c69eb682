import { readdirSync } from 'node:fs';
import path from 'node:path';
import { downloadAndUnzipVSCode } from '@vscode/test-electron';
import * as esbuild from 'esbuild';
import { engines, name, publisher } from '../package.json';
import { runOnDesktop } from './desktop';
import { canEmbed, type Release } from './embedded/install';
import { Workbench } from './embedded/workbench';

type Host = 'node' | 'web';

interface Target {
  host: Host;
  release?: Release;
}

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
  { host, release }: Target,
  log: (line: string) => void = console.log,
): Promise<boolean> {
  const workbench = await Workbench.start({
    release,
    workspace: 'examples',
    settings: {
      'files.autoSave': 'off',
      ...(host === 'web' && { 'remote.extensionKind': { [`${publisher}.${name}`]: ['web'] } }),
    },
    // The oldest server cannot pass an option on, and its Node host reports without it.
    flags: release === 'oldest' ? [] : ['--vscode-option', 'enable-smoke-test-driver'],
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

/** The suite in `test/extension`: in desktop VS Code where there is a screen and it can be downloaded, else in the embedded one. */
export async function runEditorSuite({ host, release }: Target): Promise<boolean> {
  const suite = await bundleSuite(host);
  const hasDesktop = process.platform !== 'linux' || Boolean(process.env.DISPLAY ?? process.env.WAYLAND_DISPLAY);
  if (host === 'node' && (hasDesktop || !canEmbed)) {
    const version = release === 'oldest' ? engines.vscode.replace('^', '') : 'stable';
    const executable = await downloadAndUnzipVSCode(version).catch((error: unknown) => {
      if (!canEmbed) throw error;
    });
    if (executable) return runOnDesktop(executable, suite);
  }
  return runEmbedded(suite, { host, release });
}
