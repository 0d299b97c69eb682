import { assert } from 'chai';
import * as vscode from 'vscode';
import { codes, eventually, hover, open, run, set, uriOf, write } from '../support/editor';
import { encoded } from '../support/encodings';
import { OWN_SERIES } from '../support/samples';

const { fs } = vscode.workspace;
const designOf = (part, bom) => JSON.stringify({ part, bom, duty: { load: 668, stroke: 200, cpm: 35, fw: 1 } });

/** As a program does that exports a whole folder: it is made elsewhere, and takes the old one's place. */
async function replaceFolder(name, files) {
  const fresh = `../fresh-${Date.now()}`;
  for (const [file, content] of Object.entries(files)) await write(`${fresh}/${file}`, content);
  await fs.rename(uriOf(fresh), uriOf(name), { overwrite: true });
}

describe('a folder that changes as a whole', () => {
  // On Linux, VS Code's watcher can miss a folder that is made together with its parent, so these tests share one.
  before(() => fs.createDirectory(uriOf('folders')));
  afterEach(async () => {
    for (const [name] of await fs.readDirectory(uriOf('folders')))
      await fs.delete(uriOf(`folders/${name}`), { recursive: true });
  });

  it('is noticed by the design whose BOM is in it', async () => {
    await replaceFolder('folders/export', { 'bom.csv': 'Part,Qty\nTK20UU,4' });
    const design = await write('folders/x.nb.json', designOf('TK25UU', 'export/bom.csv'));
    await eventually(() => codes(design), ['not-in-bom']);
    await replaceFolder('folders/export', { 'bom.csv': 'Part,Qty\nTK25UU,4' });
    await eventually(() => codes(design), []);
    await fs.rename(uriOf('folders/export'), uriOf(`../gone-${Date.now()}`));
    await eventually(() => codes(design), ['not-in-bom']);
  });

  it('has its findings and its designs replaced, and then dropped', async () => {
    const [old, fresh, design] = ['a.csv', 'b.csv', 'y.nb.json'].map((name) => uriOf(`folders/export/${name}`));
    await replaceFolder('folders/export', { 'a.csv': 'Part\nSR21UU' });
    await run('nb.checkWorkspace');
    const all = () => [old, fresh, design].map(codes);
    await eventually(all, [['unknown-size'], [], []]);
    await replaceFolder('folders/export', { 'b.csv': 'Part\nSR20BUU', 'y.nb.json': designOf('TK25UU', 'b.csv') });
    await eventually(all, [[], ['unknown-option'], ['not-in-bom']]);
    await fs.rename(uriOf('folders/export'), uriOf(`../gone-${Date.now()}`));
    await eventually(all, [[], [], []]);
  });

  it('has its catalogue read again', async () => {
    await replaceFolder('folders/lib', { 'xb.json': JSON.stringify(OWN_SERIES) });
    await set('catalogs', ['folders/lib/xb.json']);
    const bom = await open('folders/own.csv', 'Part,Peak load (N)\nXB20,901');
    await eventually(() => codes(bom.uri).includes('static-overload'), true);
    await replaceFolder('folders/lib', { 'xb.json': JSON.stringify(OWN_SERIES).replace('900', '9000') });
    await eventually(() => codes(bom.uri).includes('static-overload'), false);
  });

  it('loses a design when a .gitignore is made, and has it again when that is deleted', async () => {
    await write('folders/x.nb.json', designOf('TK25UU'));
    const bom = await open('folders/bom.csv', 'Part,Qty\nTK25UU,4');
    const isSized = async () => (await hover(bom, 'TK25UU')).includes('x.nb.json');
    await eventually(isSized, true);
    // VS Code tells nothing of a file that is deleted before it has told of its making.
    const watcher = vscode.workspace.createFileSystemWatcher('**/.gitignore');
    const told = new Promise((resolve) => watcher.onDidCreate(resolve));
    const ignore = await write('folders/.gitignore', '*.nb.json');
    await told.finally(() => watcher.dispose());
    await eventually(isSized, false);
    await fs.delete(ignore);
    await eventually(isSized, true);
  });

  it('has its unopened files read in files.encoding', async () => {
    const bom = await write('folders/jp.csv', encoded('品番,回転数,Load (N)\nSRE20,400,30', 'shift_jis'));
    await run('nb.checkWorkspace');
    await eventually(() => codes(bom), ['unread']);
    await set('files.encoding', 'shiftjis');
    await eventually(() => codes(bom), ['over-rpm']);
  });

  it('leaves the old side of a diff its verdict, and does not say that its BOM is missing', async () => {
    await write('folders/bom.csv', 'Part,Qty\nTK30UU,4');
    const content = new TextEncoder().encode(designOf('TK25UU', 'bom.csv'));
    // As Git's does, this provider knows a file only by its query.
    const withQuery = (answer) => (uri) => (uri.query ? answer : assert.fail('No revision'));
    const provider = vscode.workspace.registerFileSystemProvider(
      'revisions',
      {
        onDidChangeFile: new vscode.EventEmitter().event,
        watch: () => new vscode.Disposable(() => {}),
        stat: withQuery({ type: vscode.FileType.File, size: content.length, ctime: 0, mtime: 0 }),
        readFile: withQuery(content),
        ...Object.fromEntries(
          ['readDirectory', 'createDirectory', 'writeFile', 'delete', 'rename'].map((name) => [name, assert.fail]),
        ),
      },
      { isReadonly: true },
    );
    const old = vscode.Uri.from({ scheme: 'revisions', path: uriOf('folders/x.nb.json').path, query: 'HEAD' });
    const card = await hover(await vscode.workspace.openTextDocument(old), 'TK25UU');
    provider.dispose();
    assert.include(card, '10,785 h');
    assert.notInclude(card, 'bom.csv', card);
  });
});
