import { assert } from 'chai';
import * as vscode from 'vscode';
import { codes, eventually, open, positionOf, run, set, uriOf, write } from '../support/editor';

describe('commands called by a program', () => {
  it('return the assessment, however the arguments are written', async () => {
    const calls = [
      [{ part: 'SRE20', duty: { load: '30N', stroke: 200, cpm: 10, rpm: 15, fw: 1.5 } }],
      [{ part: 'sre 20', load: 30, stroke: 200, cpm: 10, rpm: 15, fw: 1.5 }],
      ['SRE20', 'load=30 stroke=200 cpm=10 rpm=15 fw=1.5'],
    ];
    for (const args of calls) assert.equal(Math.round((await run('nb.estimateLife', ...args)).life.hours), 56958);
    const { verdict, dn, checks } = await run('nb.checkPart', 'SR60', { rpm: 5000 });
    assert.deepEqual([verdict, dn, checks[0].usage], ['fail', 345000, 1.15]);
  });

  it('select parts', async () => {
    const { candidates } = await run('nb.selectPart', {
      duty: 'load=167 stroke=900 speed=30 fw=1.5 life=15000',
      filter: { series: ['TK'] },
    });
    assert.deepEqual([candidates[0].partNumber, Math.round(candidates[0].requiredDynamicLoadN)], ['TK20', 2040]);
  });

  it('name what is wrong with a call', async () => {
    assert.match(await run('nb.estimateLife', 'SR21UU', {}).then(undefined, String), /not in the catalogue/);
    assert.match(await run('nb.estimateLife', { part: 5 }).then(undefined, String), /part: expected/);
    assert.equal((await run('nb.estimateLife', 'SRE20', { load: 0 })).findings[0].code, 'bad-value');
  });
});

describe('Estimate life', () => {
  it('takes the part and duty at the cursor', async () => {
    const bom = await open('bom.csv');
    vscode.window.activeTextEditor.selection = new vscode.Selection(positionOf(bom, 'TK25'), positionOf(bom, 'TK25'));
    let assessment;
    run('nb.estimateLife').then((result) => (assessment = result));
    // Nothing tells a test when a list has opened, so whichever is open is accepted until the answer comes.
    await eventually(
      async () => Boolean(assessment ?? (await run('workbench.action.acceptSelectedQuickOpenItem'))),
      true,
      200,
    );
    await run('workbench.action.closeQuickOpen');
    assert.equal(Math.round(assessment.life.hours), 10785);
  });
});

// Last, as it goes on following the workspace.
describe('Check workspace', () => {
  it('fills Problems from unopened files, and follows them', async () => {
    await write('.gitignore', 'ignored/');
    const [ignored, excluded, plain] = await Promise.all(
      ['ignored/a.py', 'old/a.py', 'sub/a.py'].map((name) => write(name, '"SR21UU"')),
    );
    await set('exclude', ['old']);
    const { warnings, cancelled, tally } = await run('nb.checkWorkspace');
    assert.hasAllKeys(tally, ['passed', 'failed', 'notChecked', 'noDuty']);
    assert.isTrue(warnings >= 6 && !cancelled);
    assert.deepEqual([ignored, excluded, plain, uriOf('cad/winder.py')].map(codes), [
      [],
      [],
      ['unknown-size'],
      ['over-rpm', 'fit', 'unknown-option'],
    ]);

    await write('sub/a.py', '"SR20BUU"');
    await eventually(() => codes(plain), ['unknown-option']);
    await vscode.workspace.fs.rename(uriOf('sub'), uriOf('moved'));
    await eventually(() => [plain, uriOf('moved/a.py')].map(codes), [[], ['unknown-option']]);
    await set('exclude', ['moved']);
    await eventually(() => [excluded, uriOf('moved/a.py')].map(codes), [['unknown-size'], []]);
    await vscode.workspace.fs.delete(uriOf('old'), { recursive: true });
    await eventually(() => codes(excluded), []);
  });

  it('anchors files.exclude at the folder, and counts the parts of every file', async () => {
    await set('files.exclude', { 'Old (2019)': true, '*.bak.csv': true });
    const before = (await run('nb.checkWorkspace')).tally;
    const names = ['Old (2019)/a.csv', 'a.bak.csv', 'x/Old (2019)/a.csv', 'x/a.bak.csv'];
    const files = await Promise.all(names.map((name) => write(name, 'Part,RPM\nSRE20,400\nSRE20,100\nTK20,')));
    const { tally } = await run('nb.checkWorkspace');
    assert.deepEqual(files.map(codes), [[], [], ['over-rpm'], ['over-rpm']]);
    assert.deepEqual(
      Object.keys(tally).map((key) => tally[key] - before[key]),
      [2, 2, 0, 2],
    );
  });
});

describe('a notebook', () => {
  it('has its findings once: on its file, or while it is open on its cells', async () => {
    const cells = [{ cell_type: 'code', source: ['"SR21UU"'], metadata: {}, outputs: [], execution_count: null }];
    const file = await write('notes/b.ipynb', JSON.stringify({ cells, metadata: {}, nbformat: 4 }));
    await run('nb.checkWorkspace');
    assert.deepEqual(codes(file), ['unknown-size']);
    const { document } = (await vscode.workspace.openNotebookDocument(file)).cellAt(0);
    await eventually(() => codes(document.uri), ['unknown-size']);
    await run('nb.checkWorkspace');
    assert.deepEqual(codes(file), []);
    await vscode.workspace.fs.delete(uriOf('notes'), { recursive: true });
  });
});
