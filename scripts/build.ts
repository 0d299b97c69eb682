import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';
import * as z from 'zod/mini';
import { designSchema } from '../src/core/axis/design';
import { seriesSchema } from '../src/core/catalog/schema';
import { bundledSeries } from './series';

/** Serves `bundled-series`, so that a new series is a new file in `catalog/` and no code. */
const catalog: esbuild.Plugin = {
  name: 'catalog',
  setup(build) {
    build.onResolve({ filter: /^bundled-series$/ }, ({ path }) => ({ path, namespace: 'catalog' }));
    build.onLoad({ filter: /./, namespace: 'catalog' }, () => ({
      contents: `export default JSON.parse(${JSON.stringify(JSON.stringify(bundledSeries()))})`,
    }));
  },
};

/** The readers that bring a large parser with them, by the name of their bundle. */
const ON_DEMAND = {
  workbook: 'src/documents/files/workbook/index.ts',
  yaml: 'src/documents/formats/yaml.ts',
  toml: 'src/documents/formats/toml.ts',
  html: 'src/documents/formats/html.ts',
};

/** Under Node, the translations and those readers are files of their own. A web worker can load only one file. */
const loadedOnDemand: esbuild.Plugin = {
  name: 'loaded-on-demand',
  setup(build) {
    build.onResolve({ filter: /l10n\/bundle/ }, ({ path: name }) => ({
      path: `../l10n/${path.basename(name)}`,
      external: true,
    }));
    build.onResolve(
      { filter: new RegExp(`^\\./(${Object.keys(ON_DEMAND).join('|')})$`) },
      ({ path: name, importer }) =>
        importer.includes(path.join('src', 'documents')) ? { path: `${name}.js`, external: true } : undefined,
    );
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
  const node = { ...common, external: ['vscode', 'node:*'], plugins: [catalog, loadedOnDemand] };

  rmSync('dist', { recursive: true, force: true });
  const results = await Promise.all([
    esbuild.build({
      ...node,
      charset: 'utf8',
      entryPoints: ['src/extension/extension.ts'],
      outfile: 'dist/extension.js',
    }),
    esbuild.build({
      ...node,
      entryPoints: ['src/cli/main.ts'],
      outfile: 'dist/cli.js',
      banner: { js: '#!/usr/bin/env node' },
    }),
    esbuild.build({ ...common, entryPoints: ON_DEMAND, outdir: 'dist' }),
    esbuild.build({
      ...common,
      charset: 'utf8',
      plugins: [catalog],
      entryPoints: ['src/extension/extension.ts'],
      outfile: 'dist/extension.web.js',
    }),
    esbuild.build({ ...common, format: 'iife', entryPoints: ['src/webview/main.tsx'], outfile: 'dist/webview.js' }),
  ]);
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
