import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';
import { noCycles } from './scripts/no-cycles.mjs';

const NODE = ['node:*'];
const DOM = ['document', 'window'];
const PROCESS = ['process', 'Buffer', '__dirname'];

const PAST_THE_DOOR = {
  regex: '^(\\.\\./)+documents/',
  message: 'Import it from documents, and export it in documents/index.ts.',
};

/** What each folder of `src` never knows: see docs/architecture.md. */
const LAYERS = {
  core: {
    imports: ['documents', 'views', 'review', 'extension', 'webview', 'cli'],
    modules: ['vscode', 'preact', ...NODE],
    globals: [...DOM, ...PROCESS],
  },
  documents: {
    imports: ['views', 'review', 'extension', 'webview', 'cli'],
    modules: ['vscode', 'preact', ...NODE],
    globals: [...DOM, ...PROCESS],
  },
  views: {
    imports: ['documents', 'review', 'extension', 'webview', 'cli'],
    modules: ['vscode', 'preact', ...NODE],
    globals: [...DOM, ...PROCESS],
  },
  review: {
    imports: ['extension', 'webview', 'cli'],
    modules: ['vscode', 'preact', ...NODE],
    globals: [...DOM, ...PROCESS],
  },
  webview: {
    imports: ['documents', 'review/(?!protocol)', 'extension', 'cli'],
    modules: ['vscode', ...NODE],
    globals: PROCESS,
  },
  extension: { imports: ['cli', 'webview/(?!protocol)'], modules: ['preact', ...NODE], globals: [...DOM, ...PROCESS] },
  cli: { imports: ['extension', 'webview'], modules: ['vscode', 'preact'], globals: DOM },
};

export default defineConfig(
  { ignores: ['dist', 'out', '.vscode-test', 'scripts/embedded/packages'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { process: 'readonly', console: 'readonly' } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_$' }] },
  },
  {
    files: ['src/**/*.{ts,tsx}', 'scripts/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_$' }],
    },
  },
  {
    files: ['src/documents/**/*.ts'],
    plugins: { project: { rules: { 'no-cycles': noCycles('src/documents') } } },
    rules: { 'project/no-cycles': 'error' },
  },
  Object.entries(LAYERS).map(([layer, { imports, modules, globals }]) => ({
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: `^(\\.\\./)+(${imports.join('|')})` }, { group: modules }, PAST_THE_DOOR] },
      ],
      'no-restricted-globals': ['error', 'fetch', 'eval', ...globals],
    },
  })),
  {
    files: ['src/core/mechanics/**'],
    // Numbers in, numbers out: of the rest of the core, it takes only the standard gravity.
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex: '^(?!\\./|\\.\\./duty/units$)' }] }] },
  },
  {
    // A reader knows no header, part or duty.
    files: ['src/documents/formats/**'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^\\.\\./(?!span$|limits$|\\.\\./core/(?:l10n|once|duty/numbers)$)' }] },
      ],
    },
  },
);
