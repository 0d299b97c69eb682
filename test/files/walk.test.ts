import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { diskFiles } from '../../src/cli/disk';
import { anchoredMatcher, excludeMatcher } from '../../src/documents/files/globs';
import { Walker } from '../../src/documents/files/walk';
import { folderWith } from '../support/terminal';

async function walk(root, folder = '', excludes = []) {
  const found = [];
  for await (const file of new Walker(diskFiles(root), excludeMatcher(excludes)).walk(folder, assert.fail))
    found.push(file);
  return found.filter((file) => !file.endsWith('.gitignore'));
}

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));

describe('walking a folder', () => {
  const root = folderWith({
    '.gitignore': 'build/\r\n*.log\r\n',
    'cad/.gitignore': '!keep.log\n/e.csv',
    ...empty('a.csv', 'a.log', '~$a.xlsx', '._a.xlsx', '.~lock.a.csv#', 'build/b.csv', 'node_modules/c.csv'),
    ...empty('old/d.csv', 'cad/e.csv', 'cad/keep.log', 'cad/f.log', 'cad/x/e.csv', 'cad/g.bak'),
  });
  const from = (folder) => walk(root, folder, ['old/', '*.{bak,tmp}']);

  it('honours every .gitignore and the excludes, and passes over what programs leave behind', async () =>
    assert.deepEqual(await from(''), ['a.csv', 'cad/keep.log', 'cad/x/e.csv']));

  it('applies the rules above a subfolder', async () =>
    assert.deepEqual(await from('cad'), ['cad/keep.log', 'cad/x/e.csv']));

  it('walks an ignored folder that is asked for by name', async () => {
    const found = await Promise.all(['build', 'node_modules', 'old'].map(from));
    assert.deepEqual(found, [['build/b.csv'], ['node_modules/c.csv'], ['old/d.csv']]);
  });

  it('does not fold case, and lets a nested file bring a folder back', async () => {
    const files = { '.gitignore': 'parts/\ndata/', 'x/.gitignore': '!data/' };
    const found = await walk(folderWith({ ...files, ...empty('Parts/a', 'data/b', 'x/data/c') }));
    assert.deepEqual(found, ['Parts/a', 'x/data/c']);
  });

  it('keeps the outer rules out of a submodule', async () => {
    const files = { '.gitignore': '*.csv', 'frame/.git': 'gitdir: ../.git/modules/frame' };
    assert.deepEqual(await walk(folderWith({ ...files, ...empty('a.csv', 'frame/b.csv') })), ['frame/b.csv']);
  });

  it('finds the files that git does, under any .gitignore files', async () => {
    // No two differ in case alone, which some file systems could not hold.
    const FOLDERS = ['data', 'Parts', 'Old (1)', '[x]', '#n'];
    const FILES = ['a.csv', 'B.CSV', 'c d.txt', '!e'];
    const WILD = ['parts', 'b.csv', '*', '**', '*.csv', '?.*', '[a-c]*', '[!a]*', 'd*a', '\\[x]', '\\#n', '\\!e'];
    const some = (names, minLength, maxLength) => fc.array(fc.constantFrom(...names), { minLength, maxLength });
    const pattern = fc
      .tuple(
        fc.constantFrom('', '', '!', '!', '/', '!/'),
        some([...FOLDERS, ...FILES, ...WILD], 1, 2),
        fc.constantFrom('', '', '/', ' ', '\r', '/**', '/*'),
      )
      .map(([start, steps, end]) => start + steps.join('/') + end);
    const tree = fc.record({
      files: fc.array(fc.tuple(some(FOLDERS, 0, 3), fc.constantFrom(...FILES)), { minLength: 12, maxLength: 20 }),
      ignores: fc.array(fc.tuple(some(FOLDERS, 0, 1), fc.array(pattern, { maxLength: 5 })), { minLength: 3 }),
    });

    const repository = folderWith();
    const git = (...args) =>
      execFileSync('git', ['-c', 'core.ignoreCase=false', ...args], { cwd: repository, encoding: 'utf8' });
    const trees = fc.sample(tree, { seed: 12, numRuns: 150 });
    trees.forEach(({ files, ignores }, index) => {
      const write = (folders, name, text) => {
        mkdirSync(path.join(repository, `${index}`, ...folders), { recursive: true });
        writeFileSync(path.join(repository, `${index}`, ...folders, name), text);
      };
      for (const [folders, name] of files) write(folders, name, '');
      for (const [folders, patterns] of ignores) write(folders, '.gitignore', `${patterns.join('\n')}\n`);
    });
    git('init', '--quiet');
    const listed = git('ls-files', '-z', '--others', '--exclude-per-directory=.gitignore').split('\0');
    for (const [index, { ignores }] of trees.entries()) {
      const expected = listed.filter((file) => file.startsWith(`${index}/`) && !file.endsWith('.gitignore')).sort();
      // Each tree is walked as a root, and as a subfolder.
      const asRoot = (await walk(path.join(repository, `${index}`))).map((file) => `${index}/${file}`);
      for (const found of [asRoot, await walk(repository, `${index}`)])
        assert.deepEqual({ ignores, files: found.sort() }, { ignores, files: expected });
    }
  });
});

describe('globs', () => {
  const cases = [
    ['Old (2019)', ['Old (2019)/a.csv', 'x/Old (2019)/a.csv'], ['Old 2019/a.csv']],
    ['*(copy).csv', ['bom(copy).csv'], ['copy.csv']],
    ['Old \\(2019\\)', ['Old (2019)/a.csv'], []],
    ['C++ (old)/*.h', ['C++ (old)/a.h'], ['C old/a.h', 'CC (old)/a.h']],
    ['*.@(bak|tmp)', ['a.bak', 'x/a.tmp'], ['a.csv']],
    ['rev[!a].csv', ['revb.csv'], ['reva.csv']],
    ['/old', ['old/a.csv'], ['x/old/a.csv']],
    ['./old/', ['old/a.csv'], ['x/old/a.csv']],
    ['cad\\old\\*.py', ['cad/old/a.py'], ['x/cad/old/a.py']],
    ['Pièces', ['Pie\u0300ces/a.csv'], ['Pieces/a.csv']],
  ];
  for (const [glob, matched, others] of cases) {
    it(`reads ${glob} in nb.exclude`, () =>
      assert.deepEqual([...matched, ...others].filter(excludeMatcher([glob])), matched));
  }

  it('anchors files.exclude at the folder', () => {
    const paths = ['out/a.csv', 'cad/out/a.csv', 'a.bak', 'cad/a.bak', 'cad/a.tmp'];
    assert.deepEqual(paths.filter(anchoredMatcher(['out', '*.bak', '**/*.tmp'])), ['out/a.csv', 'a.bak', 'cad/a.tmp']);
  });
});
