import { assert } from 'chai';
import * as vscode from 'vscode';
import { actionsAt, codes, diagnostics, eventually, hover, open, replace, run, uriOf, write } from '../support/editor';
import { workbookAs } from '../support/workbooks';

// (3780 / 668)³ × 50 km at 0.84 km an hour is NB’s example, 10,785 h. TK25UU has the ratings of TK25.
const design = (bom, life = 10000) =>
  JSON.stringify({ version: 1, part: 'TK25UU', bom, duty: { load: 668, stroke: 200, cpm: 35, fw: 1, life } });
const workbookOf = (part) =>
  workbookAs('xlsx', [
    ['Part', 'Qty'],
    [part, 4],
  ]);
const textOf = async (uri) => new TextDecoder().decode(await vscode.workspace.fs.readFile(uri));
const firstLine = async (document, text) =>
  (await hover(document, text)).split('\n')[0].replace(/<[^>]*>|\(command:[^)]*\)/g, '');

describe('a BOM and its designs', () => {
  // On Linux, VS Code's watcher can miss a folder that is made together with its parent, so these tests share one.
  before(() => vscode.workspace.fs.createDirectory(uriOf('join')));
  afterEach(async () => {
    for (const [name] of await vscode.workspace.fs.readDirectory(uriOf('join')))
      await vscode.workspace.fs.delete(uriOf(`join/${name}`));
  });

  it('show a design’s verdict on the card and in the hint, and follow its edits and its deletion', async () => {
    const file = await write('join/x.nb.json', design('../join/bom.csv'));
    const bom = await open('join/bom.csv', 'Part,Qty\nTK25UU,4');
    await eventually(
      async () => /Pass · life 10,785 h.*\[join\/x.nb.json\]/.test(await firstLine(bom, 'TK25UU')),
      true,
    );
    const hints = await run('vscode.executeInlayHintProvider', bom.uri, new vscode.Range(0, 0, 2, 0));
    assert.equal(hints[0].label[0].value, 'Pass · life 10,785 h · join/x.nb.json');

    await write('join/x.nb.json', design('../join/bom.csv', 20000));
    await eventually(async () => (await firstLine(bom, 'TK25UU')).includes('Fail · life 10,785 h'), true);
    assert.deepEqual(codes(bom.uri), []);
    assert.deepEqual(await run('nb.review', bom.uri), { passed: 0, failed: 1, notChecked: 0, noDuty: 0 });

    await vscode.workspace.fs.delete(file);
    await eventually(async () => (await hover(bom, 'TK25UU')).includes('[Size this axis]'), true);
  });

  it('find the designs beside a BOM that is outside the workspace', async () => {
    await write('../outer/x.nb.json', design('bom.csv'));
    const bom = await open('../outer/bom.csv', 'Part,Qty\nTK25UU,4');
    await eventually(async () => /Pass · life 10,785 h.*\[x.nb.json\]/.test(await firstLine(bom, 'TK25UU')), true);
    await vscode.workspace.fs.delete(uriOf('../outer/x.nb.json'));
    await eventually(async () => (await hover(bom, 'TK25UU')).includes('[Size this axis]'), true);
  });

  it('flag a design as its BOM is edited, and take the BOM’s bush as a fix', async () => {
    const bom = await open('join/typed.csv', 'Part,Qty\nTK25UU,4');
    const axis = await vscode.workspace.openTextDocument(await write('join/y.nb.json', design('typed.csv')));
    await replace(bom, 'TK25UU', 'TK30UU');
    await eventually(
      () => diagnostics(axis.uri).map(({ message }) => message),
      ['typed.csv does not list TK25UU. It lists TK30UU.'],
    );
    const [fix] = await actionsAt(axis, 'TK25UU');
    assert.equal(fix.title, 'Change to TK30UU');
    await vscode.workspace.applyEdit(fix.edit);
    await eventually(() => codes(axis.uri), []);
    await eventually(async () => (await firstLine(bom, 'TK30UU')).includes('Pass'), true);
    await axis.save();
  });

  it('flag a design that is not open when its workbook is exported again, or is gone', async () => {
    const book = await write('join/bom.xlsx', workbookOf('TK25UU'));
    const file = await write('join/z.nb.json', design('bom.xlsx'));
    await run('nb.review', book);
    await write('join/bom.xlsx', workbookOf('TK20UU'));
    await eventually(() => codes(file), ['not-in-bom']);
    await write('join/bom.xlsx', workbookOf('TK25UU'));
    await eventually(() => codes(file), []);
    await vscode.workspace.fs.delete(book);
    await eventually(() => diagnostics(file)[0]?.message, 'The BOM bom.xlsx cannot be read. There is no such file.');
    await vscode.workspace.fs.delete(file);
    await eventually(() => codes(file), []);
  });

  it('save a starting point beside the BOM, linked to it, and over no other file', async () => {
    const bom = (await write('join/printer.xlsx', workbookOf('LM8LUU'))).toString();
    const saved = [];
    for (const start of ['printer', 'printer', 'one-bush'])
      saved.push(await run('nb.sizeAxis', { part: 'LM8LUU', bom, start }));
    assert.deepEqual(
      saved.map((uri) => vscode.workspace.asRelativePath(uri)),
      ['join/printer-axis.nb.json', 'join/printer-axis-2.nb.json', 'join/axis.nb.json'],
    );
    const printer = JSON.parse(await textOf(saved[0]));
    assert.deepEqual([printer.part, printer.bom, printer.carriage.bushes.length], ['LM8LUU', 'printer.xlsx', 3]);
    assert.deepEqual(JSON.parse(await textOf(saved[2])), { version: 1, part: 'LM8LUU', bom: 'printer.xlsx', duty: {} });
    await eventually(() => vscode.window.tabGroups.activeTabGroup.activeTab.input.viewType, 'nb.design');
  });
});
