import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';
import * as z from 'zod/mini';
import { designSchema } from '../src/core/axis/design';
import { seriesSchema } from '../src/core/catalog/schema';
import { writeManual } from './manual';
import { bundledSeries } from './series';

/** Gives a module, which `code` writes, for each import that `filter` matches. */
function virtual(name: string, filter: RegExp, code: (imported: string) => string): esbuild.Plugin {
  return {
    name,
    setup(build) {
      // What such a module requires is a file in `dist/`.
      build.onResolve({ filter: /./, namespace: name }, ({ path: file }) => ({ path: file, external: true }));
      build.onResolve({ filter }, ({ path: imported }) => ({ path: path.basename(imported), namespace: name }));
      build.onLoad({ filter: /./, namespace: name }, ({ path: imported }) => ({ contents: code(imported) }));
    },
  };
}

/** Serves `bundled-series`, so that a new series is a new file in `catalog/` and no code. */
const series = (code: string): esbuild.Plugin => virtual('series', /^bundled-series$/, () => `export default ${code}`);

/** The modules that bring a large library with them. Under Node, each is loaded only when it is needed. */
const ON_DEMAND = {
  workbook: './src/documents/files/workbook/index.ts',
  walk: './src/documents/files/walk.ts',
  globs: './src/documents/files/globs.ts',
  yaml: './src/documents/formats/yaml.ts',
  toml: './src/documents/formats/toml.ts',
  html: './src/documents/formats/html.ts',
  jsonc: './src/documents/formats/jsonc.ts',
};
const IS_ON_DEMAND = /^\.\/(?:workbook|yaml|toml|html|jsonc|report)$|\/files\/(?:walk|globs)$/;

/** A web worker can load only one file, so that bundle has everything. It also serves the extension under Node, which keeps the VSIX small. */
const WEB_ENTRY = `export * from './src/extension/extension';
export const onDemand = { ${Object.entries({ ...ON_DEMAND, report: './src/extension/report.ts' })
  .map(([name, file]) => `${name}: () => require('${file}')`)
  .join(', ')} };`;

/** Under Node the translations and the catalogue are files of their own too. */
function nodePlugins(requireOnDemand: (name: string) => string): esbuild.Plugin[] {
  return [
    series("require('./series.json')"),
    virtual('l10n', /l10n\/bundle/, (file) => `module.exports = require('../l10n/${file}')`),
    virtual('on-demand', IS_ON_DEMAND, (name) => `module.exports = ${requireOnDemand(name)}`),
  ];
}

/** In the extension under Node, so are the lists of words. */
const wordLists: esbuild.Plugin = {
  name: 'word-lists',
  setup(build) {
    build.onResolve({ filter: /^\.\/[\w-]+\.json$/ }, ({ path: file, resolveDir, namespace }) => {
      if (namespace !== 'file') return undefined;
      mkdirSync('dist/words', { recursive: true });
      copyFileSync(path.join(resolveDir, file), path.join('dist/words', file));
      return { path: `./words/${path.basename(file)}`, external: true };
    });
  },
};

export async function main(args: string[] = []): Promise<void> {
  const debug = args.includes('--debug');
  const common: esbuild.BuildOptions = {
    bundle: true,
    format: 'cjs',
    target: 'es2023',
    minify: !debug,
    sourcemap: debug,
    loader: { '.csv': 'text' },
    external: ['vscode'],
    // jsonc-parser's UMD build cannot be bundled.
    mainFields: ['module', 'main'],
    platform: 'neutral',
    supported: { 'dynamic-import': false },
    logLevel: 'warning',
    metafile: true,
  };
  const node = { ...common, external: ['vscode', 'node:*'] };
  const seriesJson = JSON.stringify(bundledSeries());

  rmSync('dist', { recursive: true, force: true });
  const results = await Promise.all([
    esbuild.build({
      ...node,
      charset: 'utf8',
      entryPoints: ['src/extension/extension.ts'],
      outfile: 'dist/extension.js',
      plugins: [...nodePlugins((name) => `require('./extension.web.js').onDemand.${name}()`), wordLists],
    }),
    esbuild.build({
      ...node,
      entryPoints: ['src/cli/main.ts'],
      outfile: 'dist/cli.js',
      plugins: nodePlugins((name) => `require('./on-demand/${name}.js')`),
      banner: { js: '#!/usr/bin/env node' },
    }),
    esbuild.build({ ...common, entryPoints: ON_DEMAND, outdir: 'dist/on-demand' }),
    esbuild.build({
      ...common,
      charset: 'utf8',
      plugins: [series(`JSON.parse(${JSON.stringify(seriesJson)})`)],
      stdin: { contents: WEB_ENTRY, resolveDir: '.' },
      outfile: 'dist/extension.web.js',
    }),
    esbuild.build({
      ...common,
      format: 'iife',
      entryPoints: { webview: 'src/webview/main.tsx', 'webview-review': 'src/webview/review/main.tsx' },
      outdir: 'dist',
    }),
  ]);
  writeFileSync('dist/series.json', seriesJson);
  writeManual('dist/manual');
  chmodSync('dist/cli.js', 0o755);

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
