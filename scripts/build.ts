import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';
import * as z from 'zod/mini';
import { designSchema } from '../src/core/design/schema';
import { seriesSchema } from '../src/core/catalog/schema';
import { writeManual } from './manual';
import { bundledSeries } from './series';

/** Node scans every line of a file that it loads, so the command line has each of these in a file of its own. */
const LARGE_MODULES = ['@e965/xlsx', 'htmlparser2', 'iconv-lite', 'js-yaml', 'jschardet', 'toml-eslint-parser'];
const JAPANESE = 'l10n/bundle.l10n.ja.json';

const fileOf = (name: string): string => path.basename(name) + (name.endsWith('.json') ? '' : '.js');

const largeModulesApart: esbuild.Plugin = {
  name: 'large-modules-apart',
  setup: (build) =>
    build.onResolve({ filter: new RegExp(`^(?:${LARGE_MODULES.join('|')})$|${JAPANESE}$`) }, ({ path: name }) => ({
      path: `./${fileOf(name)}`,
      external: true,
    })),
};

/** From version 22, Node can keep the compiled code of the files that it loads after this call. */
const LAUNCHER = `#!/usr/bin/env node
require('node:module').enableCompileCache?.();
require('./cli/main.js');
`;

/**
 * Writes `dist/`: one bundle each for the extension, the command line and the two pages. A module that is loaded by
 * `import()` or `require()` stays in its bundle, and esbuild runs it only when it is first asked for.
 */
export async function main(args: string[] = []): Promise<void> {
  const debug = args.includes('--debug');
  const common: esbuild.BuildOptions = {
    bundle: true,
    format: 'cjs',
    target: 'es2023',
    minify: !debug,
    sourcemap: debug,
    loader: { '.csv': 'text' },
    // A new series is then a new file in `catalog/`, and no code.
    define: { BUNDLED_SERIES_JSON: JSON.stringify(JSON.stringify(bundledSeries())) },
    // jsonc-parser's UMD build cannot be bundled.
    mainFields: ['module', 'main'],
    platform: 'neutral',
    supported: { 'dynamic-import': false },
    logLevel: 'warning',
    metafile: true,
  };
  rmSync('dist', { recursive: true, force: true });
  const results = await Promise.all([
    // It uses nothing of Node, so it serves the desktop's host and the web's alike.
    esbuild.build({
      ...common,
      entryPoints: ['src/extension/extension.ts'],
      outfile: 'dist/extension.js',
      external: ['vscode'],
    }),
    esbuild.build({
      ...common,
      entryPoints: ['src/cli/main.ts'],
      outfile: 'dist/cli/main.js',
      external: ['node:*'],
      plugins: [largeModulesApart],
    }),
    ...LARGE_MODULES.map((name) =>
      esbuild.build({ ...common, entryPoints: [name], outfile: `dist/cli/${fileOf(name)}`, external: ['node:*'] }),
    ),
    esbuild.build({
      ...common,
      format: 'iife',
      entryPoints: { webview: 'src/webview/main.tsx', 'webview-review': 'src/webview/review/main.tsx' },
      outdir: 'dist',
    }),
  ]);
  writeManual('dist/manual');
  copyFileSync(JAPANESE, `dist/cli/${fileOf(JAPANESE)}`);
  writeFileSync('dist/cli.js', LAUNCHER, { mode: 0o755 });

  for (const [name, schema] of Object.entries({ design: designSchema(), catalog: seriesSchema() })) {
    const json = {
      ...z.toJSONSchema(schema, { io: 'input', target: 'draft-7' }),
      allowComments: true,
      allowTrailingCommas: true,
    };
    writeFileSync(`dist/${name}.schema.json`, JSON.stringify(json, undefined, 2));
  }
  writeFileSync('dist/LICENSES.txt', licencesOf(results));
}

/** The licences of the libraries in the bundles, which must travel with them. */
function licencesOf(results: esbuild.BuildResult[]): string {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  return [...folders]
    .sort()
    .map((folder) => {
      const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
      return `=== ${path.basename(folder)} ===\n\n${file ? readFileSync(path.join(folder, file), 'utf8') : ''}`;
    })
    .join('\n');
}
