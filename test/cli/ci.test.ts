import assert from 'node:assert/strict';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import schema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import Ajv from 'ajv';
import { workbook } from '../support/samples';
import { folderWith, nb } from '../support/terminal';

const WRONG = 'Part\nSR21UU';

describe('paths for GitHub', () => {
  function pathsOf(operand, options) {
    const [{ locations }] = nb(['check', operand, '--format=sarif'], options).json.runs[0].results;
    const annotation = /file=([^,]*)/.exec(nb(['check', operand, '--format=github'], options).stdout)[1];
    return [annotation, locations[0].physicalLocation.artifactLocation.uri];
  }
  const root = folderWith({ '.git/HEAD': '', 'cad/x axis/a.csv': WRONG, 'frame/.git': '', 'frame/b.csv': WRONG });

  it('are from the repository’s root, wherever the check is run and however the file is named', () => {
    const file = path.join(root, 'cad', 'x axis', 'a.csv');
    for (const [operand, cwd] of [
      ['.', path.join(root, 'cad')],
      ['./cad/../cad/x axis/a.csv', root],
      [file, root],
      [file, folderWith()],
    ])
      assert.deepEqual(pathsOf(operand, { cwd }), ['cad/x axis/a.csv', 'cad/x%20axis/a.csv']);
  });

  it('keep a submodule’s folder', () => assert.equal(pathsOf('frame', { cwd: root })[0], 'frame/b.csv'));

  it('are from the runner’s workspace in a checkout with no .git', () => {
    const GITHUB_WORKSPACE = folderWith({ 'cad/a.csv': WRONG });
    assert.equal(pathsOf('.', { cwd: path.join(GITHUB_WORKSPACE, 'cad'), GITHUB_WORKSPACE })[0], 'cad/a.csv');
  });

  it('are whole for a file in no repository', () => {
    const file = path.join(folderWith({ 'a.csv': WRONG }), 'a.csv');
    assert.equal(pathsOf(file, { cwd: root })[1], pathToFileURL(file).href);
  });
});

describe('SARIF', () => {
  const formats = { uri: URL.canParse, 'uri-reference': /^[\w\-./~%!'()*:]+$/, 'date-time': true };
  // Only these two keys tie it to draft 4, which Ajv no longer reads.
  const validate = new Ajv({ strict: false, unicodeRegExp: false, formats }).compile({
    ...schema,
    $schema: undefined,
    id: undefined,
  });

  for (const LANG of ['C', 'ja_JP.UTF-8']) {
    it(`fits the schema, and has what GitHub requires, under LANG=${LANG}`, async () => {
      const cwd = folderWith({
        '部品 #1.csv': 'Part,RPM\nsre20,400',
        'a.xlsx': await workbook({ A: [['Part'], ['SR21UU']] }),
        'damaged.xlsx': 'PK\x03\x04',
      });
      const log = nb('check . --format sarif', { cwd, LANG }).json;
      assert.deepEqual([validate(log), validate.errors], [true, null]);
      const [{ tool, results, invocations }] = log.runs;
      for (const { id, shortDescription, fullDescription, help } of tool.driver.rules) {
        for (const { text } of [shortDescription, fullDescription]) assert.match(text, /^[^]{5,1024}$/, id);
        assert.ok(help.text.startsWith(fullDescription.text), id);
      }
      assert.deepEqual(
        results.map(({ ruleId, locations }) => [ruleId, Object.keys(locations[0].physicalLocation.region).join()]),
        ['unknown-size', 'spelling', 'over-rpm'].map((code) => [code, 'startLine,startColumn,endLine,endColumn']),
      );
      assert.match(results[0].message.text, /^A!A2: /);
      const [{ executionSuccessful, toolExecutionNotifications }] = invocations;
      assert.deepEqual([executionSuccessful, toolExecutionNotifications.map(({ level }) => level)], [true, ['error']]);
    });
  }

  const resultsOf = (text) =>
    nb('check a.csv --format sarif', { cwd: folderWith({ 'a.csv': text }) }).json.runs[0].results;

  it('gives each result a fingerprint of its own, which another row does not change', () => {
    const printsOf = (text) => resultsOf(text).map((each) => each.partialFingerprints.primaryLocationLineHash);
    const prints = printsOf('Part\nSR21UU\nSR21UU\nSR22UU');
    assert.equal(new Set(prints).size, 3);
    assert.deepEqual(printsOf('Part\nPlate\nSR23UU\nSR21UU\nSR21UU\nSR22UU').slice(1), prints);
  });

  it('keeps a cell’s braces and brackets as text', () =>
    assert.ok(resultsOf('Part,Load (N)\nSRE20,[{0}')[0].message.text.includes('“\\[{{0}}”')));
});

describe('a control character in a cell', () => {
  const cwd = folderWith({ 'a.csv': 'Part,Load (N)\nSRE20,1\x1b[2J\x07\x9b0' });
  for (const command of ['check a.csv --format github', 'check a.csv --format sarif', 'report a.csv --format markdown'])
    it(`is left out by ${command}`, () => {
      const { stdout } = nb(command, { cwd });
      assert.match(stdout, /2J/);
      assert.doesNotMatch(stdout, /(?!\n)\p{Cc}|\\u00/u);
    });
});
