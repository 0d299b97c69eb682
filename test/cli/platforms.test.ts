import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { bundledSeries } from '../../scripts/series';
import { parseCall, several } from '../../src/cli/arguments';
import { diskFiles } from '../../src/cli/disk';
import { expand } from '../../src/cli/expand';
import { languageOf } from '../../src/cli/language';
import { pathFrom } from '../../src/cli/paths';
import { Progress } from '../../src/cli/progress';
import { encoded } from '../support/encodings';
import { OWN_SERIES } from '../support/samples';
import { folderWith, nb } from '../support/terminal';

const WRONG = 'Part\nSR21UU';
const checked = (command, cwd) => nb(command, { cwd }).json.files.map((file) => file.path);

describe('files from macOS and Windows', () => {
  const APPLE_DOUBLE = Buffer.from('\0\x05\x16\x07\0\x02\0\0Mac OS X        ');

  it('passes over what the Finder leaves in a folder', () => {
    const litter = ['._a.xlsx', '._a.csv', '.DS_Store', '__MACOSX/._b.nb.json'].map((name) => [name, APPLE_DOUBLE]);
    const { status, stderr } = nb('check .', { cwd: folderWith(Object.fromEntries(litter)) });
    assert.deepEqual([status, stderr], [0, '']);
  });

  it('builds the catalogue past it too', () => {
    const folder = folderWith({ 'xb.json': JSON.stringify(OWN_SERIES), '.DS_Store': APPLE_DOUBLE, '._xb.json': '' });
    assert.deepEqual(
      bundledSeries(folder).map(({ series }) => series),
      ['XB'],
    );
  });

  it('enters a cloud-synced folder, which Windows lists as a link, but no true link', async () => {
    const root = folderWith({ 'OneDrive/a.csv': '', 'b.csv': '' });
    fs.symlinkSync(root, path.join(root, 'loop'), 'junction');
    const asReparsePoint = ({ name }) => ({ name, isSymbolicLink: () => true });
    const windows = { ...fs, readdirSync: (...args) => fs.readdirSync(...args).map(asReparsePoint) };
    assert.deepEqual(
      (await diskFiles(root, windows).list('')).sort((a, b) => a.isFolder - b.isFolder),
      [
        { name: 'b.csv', isFolder: false },
        { name: 'OneDrive', isFolder: true },
      ],
    );
  });

  it('reads own headers in a Russian or Korean file', () => {
    const cwd = folderWith({
      '.vscode/settings.json':
        '{ "nb.columns": { "Деталь": "part", "Обороты": "rpm", "부품": "part", "회전": "rpm" } }',
      'ru.csv': encoded('Деталь;Обороты\r\nSRE20;400\r\n', 'windows-1251'),
      'ko.csv': encoded('부품,회전\r\nSRE20,400\r\n', 'euc-kr'),
    });
    assert.match(nb('check .', { cwd }).stdout, /ko\.csv:2:7.*over-rpm.*\nru\.csv:2:7.*over-rpm/);
  });

  it('finds a catalogue named with backslashes', () => {
    const cwd = folderWith({
      '.vscode/settings.json': JSON.stringify({ 'nb.catalogs': ['.\\lib\\xb.json'] }),
      'lib/xb.json': JSON.stringify(OWN_SERIES),
    });
    assert.equal(nb('show XB20 --json', { cwd }).json.partNumber, 'XB20');
  });
});

describe('settings.json', () => {
  const OFF = '"nb.rules": { "unknown-size": "off" }';
  const cases = [
    ['a repeated key of another’s', `{ "a": 1, "a": 2, "[c]": { "b": 1, "b": 2 }, ${OFF} }`, 0, /^$/],
    ['a byte-order mark and nested keys', '\ufeff{ "nb": { "rules": { "unknown-size": "off" } } }', 0, /^$/],
    ['a fault where none of ours is', `{ "a": 1 "b": 2\n // ${OFF}\n }`, 1, /^$/],
    ['a repeated key of ours', `{ "a": 1, "a": 2, ${OFF}, "nb.rules": {} }`, 2, /“nb\.rules” is given twice/],
    ['a repeated key inside ours', '{ "nb.rules": { "fit": "off", "fit": "error" } }', 2, /“fit” is given twice/],
    ['a key of ours in capitals', '{ "NB.rules": {} }', 2, /NB\.rules is not a setting/],
    ['a fault beside ours', `{ "a": 1 ${OFF} }`, 2, /not valid JSON/],
  ];
  for (const [title, settings, status, message] of cases) {
    it(`exits with ${status} for ${title}`, () => {
      const result = nb('check a.csv', { cwd: folderWith({ '.vscode/settings.json': settings, 'a.csv': WRONG }) });
      assert.equal(result.status, status);
      assert.match(result.stderr, message);
    });
  }
});

describe('globs that the shell left alone', () => {
  const names = ['a.csv', 'b.tsv', '~$a.csv', '[x].csv', 'Old (1)/c.csv', 'Old (1)/d/e.csv', 'node_modules/f.csv'];
  const cwd = folderWith(Object.fromEntries(names.map((name) => [name, WRONG])));

  it('are expanded', () => {
    assert.deepEqual(checked('check ?.{csv,tsv} --json', cwd), ['a.csv', 'b.tsv']);
    assert.deepEqual(checked('check **/*.csv --json', cwd), ['Old (1)/c.csv', 'Old (1)/d/e.csv', '[x].csv', 'a.csv']);
    assert.deepEqual(checked(['check', 'Old (1)/*', '--json'], cwd), ['Old (1)/c.csv', 'Old (1)/d/e.csv']);
    assert.deepEqual(checked('check */ --json', cwd), ['Old (1)/c.csv', 'Old (1)/d/e.csv']);
    assert.deepEqual(checked('check */c.csv --json', cwd), ['Old (1)/c.csv']);
  });

  it('yield to a file of that very name', () => assert.deepEqual(checked('check [x].csv --json', cwd), ['[x].csv']));

  it('are a wrong call when nothing matches', () => {
    const { status, stdout, stderr } = nb('check *.ods a.csv', { cwd });
    assert.deepEqual([status, stderr], [2, 'nb-bearings: *.ods: No file or folder matches.\n']);
    assert.match(stdout, /^a\.csv:2:1/);
  });

  it('take Windows’ separators, drives, shares and case', async () => {
    const folder = diskFiles(folderWith({ 'boms/A.CSV': '', 'boms/b.csv': '', 'boms/c.txt': '' }));
    for (const root of ['', '.\\', 'C:\\', 'C:', '\\\\nas\\cad\\', '\\\\?\\C:\\']) {
      const top = root.replaceAll('\\', '/');
      const within = (act) => (file) => (assert.ok(`${file}/`.startsWith(top), file), act(file.slice(top.length)));
      const files = { size: within(folder.size), list: within(folder.list) };
      assert.deepEqual(await expand(`${root}boms\\*.csv`, files, path.win32), [`${top}boms/A.CSV`, `${top}boms/b.csv`]);
    }
    assert.deepEqual(await expand('.\\My parts"', folder, path.win32), ['./My parts']);
  });
});

describe('--series', () => {
  const seriesIn = (...args) => several(parseCall(args).flags.series, ['TK', 'SRE', 'SR-UU', 'My bush']);

  it('is taken however a shell passes the list', () => {
    for (const list of [['TK,SR-UU'], ['tk sr-uu'], ['TK', 'SR-UU'], ['TK,', 'SR-UU'], ['TK', '--series=SR-UU']])
      assert.deepEqual(seriesIn('list', '--series', ...list), ['TK', 'SR-UU']);
    assert.deepEqual(seriesIn('list', '--series', 'My bush,TK'), ['My bush', 'TK']);
  });

  it('filters by each', () =>
    assert.deepEqual(
      [...new Set(nb(['list', '--series', 'rk sre', '--json']).json.map(({ series }) => series))].sort(),
      ['RK', 'SRE'],
    ));

  it('leaves the command, the pairs and the file', () => {
    assert.deepEqual(parseCall(['select', '--series', 'TK', 'SRE', 'a.nb.json', 'load=5', 'N']).operands, [
      'a.nb.json',
      'load=5',
      'N',
    ]);
    assert.equal(parseCall(['--series', 'TK', 'list']).command, 'list');
  });
});

describe('the language', () => {
  it('is the system’s where no variable names one', () => {
    const environments = [{}, { LANG: '' }, { LANG: 'C' }, { LANG: 'ja_JP.UTF-8', LC_ALL: 'de_DE' }];
    assert.deepEqual(
      environments.map((environment) => languageOf(environment, () => 'ja-JP')),
      ['ja', 'ja', 'c', 'de'],
    );
  });
});

describe('a printed path', () => {
  it('starts from the first folder that holds it, on any drive or share', () => {
    const from = (file) => pathFrom([undefined, 'C:\\repo', '\\\\nas\\cad'], file, path.win32);
    assert.deepEqual(
      ['c:\\Repo\\boms\\a.csv', 'C:\\repo\\..old\\a.csv', '\\\\nas\\cad\\a.csv', 'C:\\repo2\\a.csv', 'D:\\a.csv'].map(
        from,
      ),
      ['boms/a.csv', '..old/a.csv', 'a.csv', 'C:/repo2/a.csv', 'D:/a.csv'],
    );
  });
});

describe('progress', () => {
  it('waits until the check proves long or meets a large file, and leaves no trace', () => {
    const written = [];
    let nowMs = 0;
    const progress = new Progress({ isTTY: true, write: (text) => written.push(text) }, () => nowMs);
    for (const [atMs, file, bytes] of [
      [50, 'quick', 10],
      [60, 'large', 12e6],
      [900, 'later', 10],
      [910, 'too soon', 10],
    ]) {
      nowMs = atMs;
      progress.show(file, bytes);
    }
    progress.clear();
    progress.clear();
    assert.deepEqual(
      written.map((text) => /Checking [\w :]+/.exec(text)?.[0] ?? text),
      ['Checking file 2: large', 'Checking file 3: later', '\r\x1b[K'],
    );
  });
});
