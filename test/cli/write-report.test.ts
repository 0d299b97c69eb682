import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { folderWith, nb } from '../support/terminal';

const BOM = '| Part | Qty |\n| --- | --- |\n| TK20UU | 4 |\n';
const onUnix = process.platform === 'win32' ? it.skip : it;

describe('report --output', () => {
  const textOf = (cwd, name) => readFileSync(path.join(cwd, name), 'utf8');

  it('overwrites no file that is not one of our reports', () => {
    const files = { 'bom.csv': 'Part\nTK20UU', 'bom.md': BOM, 'index.html': '<p>Ours</p>', 'a.nb.json': '{}' };
    const cwd = folderWith(files);
    for (const [name, text] of Object.entries(files)) {
      const subject = name === 'bom.md' ? '.' : 'TK20UU load=10';
      const { status, stderr } = nb(`report ${subject} -o ${name}`, { cwd });
      assert.deepEqual([status, textOf(cwd, name)], [2, text]);
      assert.match(stderr, /is not one of our reports, so it is not overwritten/);
    }
  });

  it('replaces an earlier report of either format, or an empty file, and leaves nothing else', () => {
    const cwd = folderWith({ 'bom.md': BOM, 'a.md': '' });
    for (const name of ['a.md', 'a.html']) {
      for (const subject of ['.', 'SRE20 load=10']) assert.equal(nb(`report ${subject} -o ${name}`, { cwd }).status, 0);
      assert.match(textOf(cwd, name), /SRE20/);
    }
    assert.deepEqual(readdirSync(cwd), ['a.html', 'a.md', 'bom.md']);
  });

  onUnix('writes through a link, and keeps the link', () => {
    const cwd = folderWith({ 'a.md': '' });
    symlinkSync('a.md', path.join(cwd, 'latest.md'));
    nb('report SRE20 load=10 -o latest.md', { cwd });
    assert.ok(lstatSync(path.join(cwd, 'latest.md')).isSymbolicLink());
    assert.match(textOf(cwd, 'a.md'), /SRE20/);
  });

  onUnix('keeps the old report whole when the new one cannot be written', () => {
    const cwd = folderWith();
    nb('report SRE20 load=10 -o a.html', { cwd });
    const before = textOf(cwd, 'a.html');
    const call = [process.execPath, path.resolve('dist/cli.js'), 'report', 'TK25', 'load=10', '-o', 'a.html'];
    // No file may grow past one block.
    const { status } = spawnSync('sh', ['-c', 'ulimit -f 1; exec "$@"', 'sh', ...call], { cwd });
    assert.deepEqual([status, textOf(cwd, 'a.html'), readdirSync(cwd)], [2, before, ['a.html']]);
  });
});

describe('a design whose path has a sign or a space in it', () => {
  it('is a path, and the pairs after it are pairs', () => {
    const design = JSON.stringify({ part: 'TK25', duty: { load: 668, stroke: 200, cpm: 70, fw: 1 } });
    const cwd = folderWith({ 'L=520.nb.json': design, 'v1 2.nb.json': design });
    for (const name of ['L=520.nb.json', 'v1 2.nb.json']) {
      assert.equal(Math.round(nb(['life', name, 'cpm=35', '--json'], { cwd }).json.life.hours), 10_785);
      assert.match(nb(['report', name], { cwd }).stdout, /TK25/);
    }
  });
});
