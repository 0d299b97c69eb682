import assert from 'node:assert/strict';
import path from 'node:path';
import { locate } from '../../src/documents/files/locate';

describe('a path in the settings', () => {
  const NAMES = ['a.json', '.\\lib\\a.json', '../../../../a.json', '/lib/a.json', 'D:\\lib\\a.json', 'd:/x/../a.json'];
  const SHARED = ['\\\\nas\\cad\\a.json', '//nas/cad/a.json'];
  const onWindows = ({ authority, path }) =>
    (authority ? `//${authority}${path}` : path.slice(1)).replaceAll('/', '\\');

  for (const folder of [
    { scheme: 'file', authority: '', path: '/c:/work/x axis' },
    { scheme: 'file', authority: 'server', path: '/share/work' },
  ]) {
    it(`leads where Windows would take it from ${onWindows(folder)}`, () => {
      for (const name of [...NAMES, ...SHARED])
        assert.equal(onWindows(locate(name, folder)), path.win32.resolve(onWindows(folder), name));
    });
  }

  it('may be in Windows’ long form', () => {
    const found = ['\\\\?\\D:\\a.json', '\\\\?\\UNC\\nas\\cad\\a.json'].map((name) => onWindows(locate(name)));
    assert.deepEqual(found, ['D:\\a.json', '\\\\nas\\cad\\a.json']);
  });

  it('stays on the machine of a remote folder', () => {
    const folder = { scheme: 'vscode-remote', authority: 'wsl+debian', path: '/home/work' };
    assert.deepEqual(locate('/lib/a.json', folder), { ...folder, path: '/lib/a.json' });
    assert.deepEqual(locate('../a.json', folder), { ...folder, path: '/home/a.json' });
  });

  it('needs a folder only if it is relative', () =>
    assert.deepEqual([locate('a.json'), locate('/a.json').path], [undefined, '/a.json']));
});
