import { assert } from 'chai';
import * as vscode from 'vscode';
import { actionsAt, eventually, hover, open, replace, run, uriOf, write } from '../support/editor';

const tabsInView = () => vscode.window.tabGroups.all.map(({ activeTab }) => activeTab?.label);

describe('NB: Review bearings', () => {
  it('reviews the file in front, and follows its edits', async () => {
    const bom = await open('review.csv', 'Part,RPM\nSRE20,400\nSRE8,100\nFLM20,');
    assert.deepEqual(await run('nb.review'), { passed: 1, failed: 1, notChecked: 0, noDuty: 1 });
    await eventually(tabsInView, ['review.csv', 'Review: review.csv']);
    await replace(bom, '400', '200');
    await eventually(() => run('nb.review', bom.uri), { passed: 2, failed: 0, notChecked: 0, noDuty: 1 });
  });

  it('reviews the sample, which has never been saved', async () => {
    await run('nb.openSample');
    assert.deepEqual(await run('nb.review'), { passed: 3, failed: 3, notChecked: 0, noDuty: 2 });
  });

  it('reviews a folder', async () => {
    await write('one-folder/deep/a.csv', 'Part,RPM\nSRE20,400');
    assert.deepEqual(await run('nb.review', uriOf('one-folder')), { passed: 0, failed: 1, notChecked: 0, noDuty: 0 });
  });
});

describe('hints', () => {
  const hintsOf = async (document) =>
    (await run('vscode.executeInlayHintProvider', document.uri, new vscode.Range(0, 0, 9, 0))).map(
      ({ position, label }) =>
        `${document.lineAt(position).text.slice(position.character - 4, position.character)} ${label}`,
    );

  it('stand at the end of a table’s row, and name the part where a row has several', async () => {
    const text = 'Part,Load,Stroke,cpm,fw,Notes\nTK25,668,200,35,1,last\nTK25 or TK25UU,668,200,35,1,both\n';
    const bom = await open('hints.csv', text);
    await eventually(
      () => hintsOf(bom),
      ['last life 10,785 h', 'both TK25: life 10,785 h', 'both TK25UU: life 10,785 h'],
    );
  });

  it('name the reason for a Fail', async () => {
    const bom = await open('hot.csv', 'Part,Load,Stroke,cpm,Temp\nTK25,100,200,35,120');
    await eventually(() => hintsOf(bom), [',120 Fail · temperature']);
  });

  it('stand after the string in code', async () => {
    const code = await open('hints.py', 'b = "TK25"  # nb: load=668 stroke=200 cpm=35 fw=1');
    await eventually(() => hintsOf(code), ['K25" life 10,785 h']);
  });
});

describe('an LM bush', () => {
  it('has THK’s card, and NB’s bushes under the light bulb', async () => {
    const bom = await open('lm.csv', 'Part,Maker,Qty\nLM12UU,THK,4\nLM317,,1');
    assert.match(await hover(bom, 'LM12UU'), /THK’s figures[^]*NB’s twin: SM12/);
    assert.equal(await hover(bom, 'LM317'), '');
    const [first] = await actionsAt(bom, 'LM12UU');
    assert.match(first.title, /^Change to NB’s SM12GUU: .*same housing/);
    await vscode.workspace.applyEdit(first.edit);
    assert.equal(bom.lineAt(1).text, 'SM12GUU,NB,4');
  });
});

describe('the chat tools', () => {
  const invoke = async (name, input) =>
    (await vscode.lm.invokeTool(name, { input, toolInvocationToken: undefined })).content[0].value;

  it('look up a part, and name the nearest to a wrong number', async () => {
    assert.match(await invoke('nb_lookUpPart', { part: 'sre 20' }), /C 647 N at 10⁶ revolutions[^]*chapter E/);
    const reason = await invoke('nb_lookUpPart', { part: 'SR21UU' }).catch(({ message }) => message);
    assert.include(reason, 'Nearest: SR20UU or SR25UU');
  });

  it('assess NB’s example, with the assumptions', async () => {
    const duty = { load: 30, stroke: '200 mm', cpm: 10, rpm: 15, fw: 1.5 };
    assert.match(
      await invoke('nb_assessDuty', { part: 'SRE20', duty }),
      /^SRE20: Pass · life 56,958 h[^]*Assumptions[^]*fully hardened/,
    );
  });

  it('say what is missing, and pass nothing that they cannot read', async () => {
    assert.match(
      await invoke('nb_assessDuty', { part: 'TK25', duty: { load: 668, life: 9000 } }),
      /^TK25: Not checked/,
    );
    assert.match(
      await invoke('nb_assessDuty', { part: 'TK25', duty: { lod: 668 } }),
      /^TK25: Fail[^]*Did you mean load/,
    );
  });

  it('select among inch parts when asked to', async () => {
    const duty = { load: '100 N', stroke: '200 mm', cpm: '30', life: '10000 h' };
    assert.match(await invoke('nb_selectPart', { duty, filter: { inch: true } }), /\bT?S?W\d/);
    assert.notMatch(await invoke('nb_selectPart', { duty }), /\b[ST]W\d/);
  });

  it('look up, assess and select rails and splines', async () => {
    assert.match(await invoke('nb_lookUpPart', { part: 'mgn12h' }), /C 3,720 N[^]*G99TE20-1808/);
    const duty = { load: '500', stroke: '100', cpm: '30', fw: '1.5' };
    // (8,900 / 1.5 / (500 + 20 × 8,900 / 105))³ × 50 km
    assert.match(await invoke('nb_assessDuty', { part: 'SSP20A', duty: { ...duty, torque: '20' } }), /987.2 km/);
    assert.match(await invoke('nb_selectPart', { duty, filter: { form: 'rail' } }), /\bMG[NW]\d/);
  });

  it('select NB’s example', async () => {
    const duty = { load: 167, stroke: 900, speed: 30, life: '15000 h', fw: 1.5 };
    assert.match(
      await invoke('nb_selectPart', { duty, filter: { series: ['TK'] } }),
      /C = 2,040 N at 50 km; TK20 has 2,090 N/,
    );
  });
});
