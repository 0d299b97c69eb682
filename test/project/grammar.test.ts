import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import { INITIAL, Registry } from 'vscode-textmate';
import { parsePartNumber } from '../../src/core/catalog/part-number';
import injection from '../../syntaxes/nb.injection.json';
import { catalog } from '../support/core';

const HOSTS = {
  'source.python': 'python',
  'source.js': 'javascript',
  'source.c': 'c',
  'source.yaml': 'yaml',
  'source.scad': 'openscad',
  'text.html.basic': 'html',
};

async function tokenise(scope, text, injected = true) {
  const registry = new Registry({
    onigLib: loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm'))).then(() => ({
      createOnigScanner,
      createOnigString,
    })),
    getInjections: () => (injected ? [injection.scopeName] : []),
    loadGrammar: async (name) =>
      name === injection.scopeName
        ? injection
        : HOSTS[name] && JSON.parse(readFileSync(`node_modules/tm-grammars/grammars/${HOSTS[name]}.json`, 'utf8')),
  });
  const grammar = await registry.loadGrammar(scope);
  let stack = INITIAL;
  return text.split('\n').map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => ({ text: line.slice(startIndex, endIndex), scopes }));
  });
}

const marked = async (scope, text) =>
  (await tokenise(scope, text))
    .flat()
    .filter(({ scopes }) => scopes.at(-1).endsWith('.nb'))
    .map((token) => token.text);

describe('the injection grammar', () => {
  const lines = {
    'source.python': 'b = "SR20UU"  # nb: load=150 N rpm=30',
    'source.js': 'b("SR20UU"); // nb: load=150 N rpm=30',
    'source.c': 'b("SR20UU"); /* nb: load=150 N rpm=30 */',
    'source.yaml': 'b: "SR20UU" # nb: load=150 N rpm=30',
    'source.scad': 'b = "SR20UU"; /* nb: load=150 N rpm=30*/',
    'text.html.basic': '<a title="SR20UU"><!-- nb: load=150 N rpm=30 -->',
  };
  for (const [scope, line] of Object.entries(lines)) {
    it(`marks a part and an annotation in ${scope}, and leaves the next line as it was`, async () => {
      assert.deepEqual(await marked(scope, line), ['SR20UU', 'nb:', 'load', '=', '150', 'N', 'rpm', '=', '30']);
      const text = `${line}\nx = 1`;
      assert.deepEqual((await tokenise(scope, text))[1], (await tokenise(scope, text, false))[1]);
    });
  }

  it('marks every distinctive number in the catalogue, a slide bush only with its seals, and no bare one', async () => {
    const numbers = catalog.parts.map(({ partNumber }) => partNumber);
    const distinctive = numbers.filter((each) => {
      const { shape, part } = parsePartNumber(each, catalog);
      return shape === 'distinctive' && (part.sealed || !part.pieces || ['rail', 'spline'].includes(part.form));
    });
    assert.deepEqual(await marked('source.python', `# ${numbers.join(' ')}`), distinctive);
  });

  it('leaves code, prose and hashes alone', async () => {
    assert.deepEqual(await marked('source.python', 'SR20UU = "a/TK21UU+b"  # NB: load=5, nb: this is slow'), []);
  });
});
