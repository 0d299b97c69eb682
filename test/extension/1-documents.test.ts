import { assert } from 'chai';
import * as vscode from 'vscode';
import {
  actionsAt,
  codes,
  diagnostics,
  eventually,
  hover,
  open,
  replace,
  run,
  set,
  untilAllAreRead,
  uriOf,
  write,
} from '../support/editor';
import { workbookAs } from '../support/workbooks';
import { OWN_SERIES, workbook } from '../support/samples';

describe('hover', () => {
  it('leads with NB’s two lives', async () => {
    const bom = await open('bom.csv');
    assert.match(await hover(bom, 'SRE20'), /^<table.*\s+<span[^>]*>\$\(pass\) \*\*Pass · life 56,958 h/);
    assert.include(await hover(bom, 'TK25'), 'life 10,785 h');
    assert.equal(await hover(bom, 'SR20W'), '');
  });

  it('is one line with no evidence, and says what is not bundled', async () => {
    const code = await open('hover.c', 'x = SR10;\n// NB SMA20GUU');
    assert.equal(await hover(code, 'SR10'), '**SR10** · NB · Stroke bush, 10 × 19 × 30 mm');
    assert.include(await hover(code, 'SMA20GUU'), 'no ratings are bundled');
  });

  it('says when it shows the worst of several load cases', async () => {
    const card = await hover(await open('cases.csv', 'Part,rpm\nSRE20,100\n,400'), 'SRE20');
    assert.include(card, '400 rpm is above');
    assert.include(card, 'The worst of 2 load cases');
  });

  it('has its assumptions behind a link, on a page that follows the file', async () => {
    const bom = await open('details.csv', 'Part,Load,Stroke,cpm,fw\nTK25,668,200,35,1');
    const [, query] = /\[Details\]\(command:nb.showDetails\?([^)]*)/.exec(await hover(bom, 'TK25'));
    await run('nb.showDetails', ...JSON.parse(decodeURIComponent(query)));
    const text = () => vscode.workspace.textDocuments.find(({ uri }) => uri.scheme === 'nb-details')?.getText() ?? '';
    await eventually(() => /life 10,785 h[^]*## Method[^]*fully hardened/.test(text()), true);
    await replace(bom, ',35,', ',70,');
    await eventually(() => text().includes('life 5,39'), true);
  });

  it('follows nb.units', async () => {
    await set('units', 'imperial');
    // 647 N / 4.448
    assert.include(await hover(await open('bom.csv'), 'SRE20'), 'C 145.5 lbf');
  });
});

describe('diagnostics', () => {
  it('stand on the cell at fault, and link to their rule', async () => {
    const bom = await open('bom.csv');
    await eventually(
      () => diagnostics(bom.uri).map(({ range }) => bom.getText(range)),
      ['SR21UU', '5000', '4000', 'SR 30 UU'],
    );
    assert.deepEqual(codes(bom.uri), ['unknown-size', 'over-dn', 'short-life', 'spelling']);
    assert.equal(diagnostics(bom.uri)[0].code.target.path, 'nb.explainRule');
    const page = await vscode.workspace.openTextDocument(vscode.Uri.parse('nb-page:/over-dn.md'));
    assert.include(page.getText(), 'DN = dm·n + 10·S·n1');
  });

  it('follow typing and settings', async () => {
    const code = await open('typing.py', 'SR60  # nb: rpm=5000');
    await eventually(() => diagnostics(code.uri)[0]?.message.slice(0, 10), 'DN 345,000');
    await set('rules', { 'over-dn': 'error' });
    await eventually(() => diagnostics(code.uri)[0]?.severity, vscode.DiagnosticSeverity.Error);
    await replace(code, '5000', '5000 lube=oil');
    await eventually(() => codes(code.uri), []);
    await set('defaultDuty', { temp: 150 });
    await eventually(() => codes(code.uri), ['temperature']);
    await set('exclude', ['*.py']);
    await eventually(() => codes(code.uri), []);
  });

  it('are not left behind by an edit and a close, a deletion or a renaming', async () => {
    const closed = await open('closed.py', '"SR21UU"');
    await eventually(() => codes(closed.uri), ['unknown-size']);
    await replace(closed, '21', '22');
    await run('workbench.action.revertAndCloseActiveEditor');

    const [deleted, renamed] = [await open('deleted.py', '"SR21UU"'), await open('renamed.py', '"SR21UU"')];
    await eventually(() => [codes(deleted.uri), codes(renamed.uri)], [['unknown-size'], ['unknown-size']]);
    await vscode.workspace.fs.delete(deleted.uri);
    const edit = new vscode.WorkspaceEdit();
    edit.renameFile(renamed.uri, uriOf('moved.py'));
    await vscode.workspace.applyEdit(edit);
    await untilAllAreRead();
    await eventually(
      () => [closed.uri, deleted.uri, renamed.uri, uriOf('moved.py')].map(codes),
      [[], [], [], ['unknown-size']],
    );
    await open('closed.py');
    await eventually(() => codes(closed.uri), ['unknown-size']);
  });

  it('say when they are cut', async () => {
    const many = await open('many.csv', `Part\n${'SR21UU\n'.repeat(600)}`);
    await eventually(() => diagnostics(many.uri).length, 500);
    assert.include(diagnostics(many.uri)[0].message, 'Only 499 of 600');
    await vscode.workspace.fs.delete(many.uri);
  });

  it('work in an untitled table and in a design file', async () => {
    await run('nb.openSample');
    await eventually(() => codes(vscode.window.activeTextEditor.document.uri).length, 4);
    const design = await vscode.workspace.openTextDocument(
      await write('short.nb.json', '{ "part": "SRE20", "duty": { "rpm": 400 } }'),
    );
    await eventually(() => codes(design.uri), ['over-rpm']);
  });
});

describe('quick fixes', () => {
  it('offer the nearest sizes, oil, a part that passes, and to ignore', async () => {
    const bom = await open('bom.csv');
    const titles = async (text) => (await actionsAt(bom, text)).map(({ title }) => title);
    assert.deepEqual(await titles('SR21UU'), [
      'Change to SR20UU',
      'Change to SR25UU',
      'Ignore unknown-size on this line',
    ]);
    // (3780 / 1.5 / 400)³ × 50 km at 1.44 km an hour
    assert.equal((await titles('TK20UU'))[0], 'Change to TK25UU: 8,682 h (shaft becomes 25 mm, housing becomes 40 mm)');
    await vscode.workspace.applyEdit(
      (await actionsAt(bom, '5000')).find(({ title }) => title === 'Lubricate with oil').edit,
    );
    await vscode.workspace.applyEdit((await actionsAt(bom, 'SR21UU')).at(-1).edit);
    await eventually(() => codes(bom.uri), ['short-life', 'spelling']);
  });

  it('fix every spelling at once, and nothing else', async () => {
    const bom = await open('spelling.csv', 'Part\nsre20\nSR21UU\nTK20OPUU');
    await vscode.workspace.applyEdit((await actionsAt(bom, 'Part', 'source.fixAll'))[0].edit);
    assert.equal(bom.getText(), 'Part\nSRE20\nSR21UU\nTK20UU-OP');
  });
});

describe('an unread column', () => {
  const columns = () =>
    JSON.parse(JSON.stringify(vscode.workspace.getConfiguration('nb').inspect('columns').workspaceValue));
  const choose = ({ command }) => run(command.command, ...command.arguments);

  it('is mapped by its quick fix, and the other entries stay', async () => {
    await set('columns', { Bin: 'notes' });
    const bom = await open('unread.csv', 'Part,Kennw. 3 (kgf)\nTK25,680');
    await eventually(() => diagnostics(bom.uri).map(({ range }) => bom.getText(range)), ['Kennw. 3 (kgf)']);
    assert.notInclude(await hover(bom, 'TK25'), '**Pass');
    const actions = await actionsAt(bom, 'Kennw');
    assert.deepEqual(
      actions.map(({ title }) => title),
      [
        'Read “Kennw. 3 (kgf)” as load (kgf)',
        'Read “Kennw. 3 (kgf)” as peak (kgf)',
        'Ignore the column “Kennw. 3 (kgf)”',
      ],
    );
    await choose(actions[0]);
    await eventually(() => codes(bom.uri), ['static-overload']);
    assert.deepEqual(columns(), { Bin: 'notes', 'Kennw. 3 (kgf)': 'load (kgf)' });
  });

  it('gets its unit from a quick fix, where the file names one', async () => {
    const bom = await open('in-kn.csv', 'NOTE 1: ALL LOADS IN KN\n\nPart,Load\nTK20UU,3');
    await eventually(() => codes(bom.uri), ['unread']);
    const fixes = await actionsAt(bom, 'Load');
    assert.deepEqual(
      fixes.map(({ title }) => title),
      ['Change to Load (kN)', 'Change to Load (N)'],
    );
    await vscode.workspace.applyEdit(fixes[0].edit);
    await eventually(() => codes(bom.uri), ['static-overload']);
  });

  it('can be ignored from the view of a workbook', async () => {
    await set('columns', {});
    const rows = [
      ['Part', 'Kennwert (kgf)'],
      ['TK25', 680],
    ];
    await run('nb.checkBomFile', await write('unread.ods', workbookAs('ods', rows)));
    const { document } = vscode.window.activeTextEditor;
    await eventually(() => codes(document.uri), ['unread']);
    await choose((await actionsAt(document, 'Kennwert')).at(-1));
    await eventually(() => codes(document.uri), []);
    assert.deepEqual(columns(), { 'Kennwert (kgf)': 'ignore' });
  });
});

describe('a reader that is loaded on demand', () => {
  it('works in this host', async () => {
    const texts = {
      'demand.toml': '[[part]]\npart = "SRE20"\nrpm = 400',
      'demand.html': '<table><tr><th>Part<th>rpm<tr><td>SRE20<td>400</table>',
      'demand.yaml': '- part: SRE20\n  duty: rpm=400',
    };
    for (const [name, text] of Object.entries(texts)) {
      const document = await open(name, text);
      await eventually(() => codes(document.uri), ['over-rpm']);
    }
    for (const type of ['xls', 'xlsb']) {
      await run(
        'nb.checkBomFile',
        await write(
          `demand.${type}`,
          workbookAs(type, [
            ['型番', 'rpm'],
            ['SRE20', 400],
          ]),
        ),
      );
      const { document } = vscode.window.activeTextEditor;
      assert.include(document.getText(), '型番');
      await eventually(() => codes(document.uri), ['over-rpm']);
    }
  });
});

describe('while typing', () => {
  async function suggestions(name, text) {
    const document = await open(name, text.replace('▮', ''));
    const { items } = await run(
      'vscode.executeCompletionItemProvider',
      document.uri,
      document.positionAt(text.indexOf('▮')),
      undefined,
      1,
    );
    return items.filter(
      ({ kind }) => kind !== vscode.CompletionItemKind.Text && kind !== vscode.CompletionItemKind.Snippet,
    );
  }
  const labels = async (name, text) => (await suggestions(name, text)).map(({ label }) => label.label ?? label);

  it('completes part numbers where one is expected, with the card', async () => {
    const items = await suggestions('complete.csv', 'Part,Qty\nSR▮,2');
    assert.includeMembers(
      items.map(({ label }) => label.label),
      ['SR20UU', 'SRE20', 'TK25'],
    );
    assert.include(items[0].documentation.value, '**Ratings**');
    assert.deepEqual(await labels('ordinary.py', 'name = "SR▮"'), []);
  });

  it('completes keys, values and units in an annotation', async () => {
    assert.includeMembers(await labels('keys.py', '# nb: load=5 ▮'), ['stroke', 'rpm']);
    assert.deepEqual(await labels('values.py', '# nb: lube=▮'), ['grease', 'oil']);
    assert.includeMembers(await labels('units.py', '# nb: load=5k▮'), ['5kN', '5kgf']);
    await set('completion', false);
    assert.deepEqual(await labels('off.py', '# nb: lube=▮'), []);
  });

  it('shows the life as an inlay hint, unless that is off', async () => {
    const bom = await open('bom.csv');
    const hints = async () =>
      (await run('vscode.executeInlayHintProvider', bom.uri, new vscode.Range(0, 0, 3, 0))).map(({ label }) => label);
    await eventually(hints, ['life 10,785 h', 'life 56,958 h']);
    await set('inlayHints', false);
    await eventually(hints, []);
  });
});

describe('a workbook', () => {
  it('opens as a text view with hover and warnings', async () => {
    await run(
      'nb.checkBomFile',
      await write(
        'bom.xlsx',
        await workbook({
          Axes: [
            ['Part', 'RPM'],
            ['SRE20', 400],
          ],
        }),
      ),
    );
    const { document } = vscode.window.activeTextEditor;
    assert.equal(document.uri.scheme, 'nb-workbook');
    await eventually(() => diagnostics(document.uri).map(({ message }) => message.slice(0, 16)), ['Axes!B2: 400 rpm']);
    assert.include(await hover(document, 'SRE20'), 'Slide rotary bush');
    await write(
      'bom.xlsx',
      await workbook({
        Axes: [
          ['Part', 'RPM'],
          ['SRE20', 40],
        ],
      }),
    );
    await eventually(() => codes(document.uri), []);
  });
});

describe('own catalogues', () => {
  it('give cards and checks, reload at once, and get findings when broken', async () => {
    const file = await write('own.json', JSON.stringify(OWN_SERIES));
    await set('catalogs', ['own.json']);
    await set('rules', { 'high-load': 'off' });
    const bom = await open('own.yaml', '- part: XB20\n  load: 901\n- part: SR21UU');
    await eventually(() => codes(bom.uri), ['static-overload', 'unknown-size']);
    assert.include(await hover(bom, 'XB20'), 'C0 900 N');
    await write('own.json', JSON.stringify(OWN_SERIES).replace('900', '9000'));
    await eventually(() => codes(bom.uri), ['unknown-size']);
    await write('own.json', JSON.stringify(OWN_SERIES).replace('900', '"x"'));
    await eventually(() => [codes(file), codes(bom.uri)], [['bad-value'], ['unknown-size']]);
    assert.equal(await hover(bom, 'XB20'), '');
  });
});
