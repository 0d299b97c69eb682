import assert from 'node:assert/strict';
import { folderWith, nb } from '../support/terminal';
import { workbookAs } from '../support/workbooks';

// NB’s example: TK25 lasts 10,785 h under this duty.
const design = (bom) =>
  JSON.stringify({ part: 'TK25', bom, duty: { load: 668, stroke: 200, cpm: 35, fw: 1, life: 10000 } });
const bomOf = (part) =>
  workbookAs('xlsx', [
    ['Part', 'Qty'],
    [part, 4],
  ]);

describe('a BOM and its designs, on the command line', () => {
  const cwd = folderWith({
    'agrees/bom.xlsx': bomOf('TK25'),
    'agrees/axes/x.nb.json': design('..\\bom.xlsx'),
    'drifted/bom.xlsx': bomOf('TK20'),
    'drifted/x.nb.json': design('bom.xlsx'),
    'lost.nb.json': design('agrees'),
  });

  it('gives a part with no duty the standing of each design, though that is read later', () => {
    const { status, json } = nb('check agrees --json', { cwd });
    assert.deepEqual(json.files[0].mentions[0].designs, [{ path: 'agrees/axes/x.nb.json', standing: 'pass' }]);
    assert.deepEqual([status, json.tally], [0, { passed: 1, failed: 0, notChecked: 0, noDuty: 1 }]);
    assert.ok(!('designs' in nb('check agrees/bom.xlsx --json', { cwd }).json.files[0].mentions[0]));
  });

  it('counts how many of a part are sized, and fails designs that together need more than the BOM lists', () => {
    const axis = (quantity) => JSON.stringify({ ...JSON.parse(design('bom.csv')), quantity });
    const check = (files) =>
      nb('check . --json', { cwd: folderWith({ 'bom.csv': 'Part,Qty\nTK25,4\nTK25,6', ...files }) });
    const some = check({ 'x.nb.json': axis(4) });
    assert.deepEqual([some.status, some.json.files[0].mentions[1].sized], [0, { parts: 4, of: 10 }]);
    const { status, json } = check({ 'x.nb.json': axis(4), 'y.nb.json': axis(8) });
    const [, x, y] = json.files.map(({ mentions }) => mentions[0].assessment);
    assert.deepEqual([status, x.standing, y.verdict, json.tally.passed], [1, 'fail', 'fail', 0]);
  });

  it('takes the designs beside a BOM into its report, and fails with them', () => {
    const { status, stdout } = nb('report drifted/bom.xlsx --format md', { cwd });
    assert.equal(status, 1);
    assert.match(stdout, /^# drifted\n[^]*❌ \*\*Fail\*\*[^]*Passed: 0. Failed: 1. Not checked: 0. No duty: 1./);
  });

  it('fails a design’s own report if its BOM requires a longer life, unless pairs change the design', () => {
    const cwd = folderWith({
      'bom.csv': 'Part,Qty\nTK25,4\n\nConditions\nLife,20000 h',
      'x.nb.json': design('bom.csv'),
    });
    const { status, stdout } = nb('report x.nb.json --format md', { cwd });
    assert.deepEqual([status, /\*\*Fail\*\*[^]*The BOM requires a life of 20,000 h/.test(stdout)], [1, true]);
    assert.doesNotMatch(stdout + nb('life x.nb.json', { cwd }).stdout, /could carry/);
    assert.equal(nb('life x.nb.json cpm=10', { cwd }).status, 0);
  });

  it('takes SCS8UU, as shops write it, for the design’s SC8UU', () => {
    const files = {
      'bom.csv': 'Part,Qty\nSCS8UU,4',
      'x.nb.json': '{ "part": "SC8UU", "bom": "bom.csv", "duty": { "load": 20 } }',
    };
    const { status, json } = nb('check . --json', { cwd: folderWith(files) });
    assert.deepEqual([status, json.files[0].mentions[0].designs], [0, [{ path: 'x.nb.json', standing: 'pass' }]]);
  });

  it('counts a design whose part has no ratings as not checked', () => {
    const { status, json } = nb('check . --json', {
      cwd: folderWith({ 'x.nb.json': '{ "part": "SEBS12B", "duty": { "load": 20 } }' }),
    });
    assert.deepEqual(
      [status, json.tally.notChecked, json.files[0].findings.map(({ code }) => code)],
      [1, 1, ['unrated']],
    );
  });

  it('shows the design’s verdict in a report, and with --verbose', () => {
    assert.match(
      nb('report agrees --format md', { cwd }).stdout,
      /\| axes\/x.nb.json \| ✅\sPass \| TK25 \|.*10,785 h[^]*### bom.xlsx[^]*\| ✅\sPass \| 4 \|/,
    );
    assert.match(
      nb('check agrees --verbose', { cwd }).stdout,
      /^agrees\/bom.xlsx:\w+!A2: TK25: Pass \(agrees\/axes\/x.nb.json: Pass · life 10,785 h\)$/m,
    );
  });

  it('fails a design that its BOM has left, even where only the design is checked', () => {
    const { status, json } = nb('check drifted/x.nb.json --json', { cwd });
    assert.deepEqual(
      [status, json.files[0].findings.map(({ code, fixes }) => [code, fixes])],
      [1, [['not-in-bom', ['TK20']]]],
    );
    assert.match(
      nb('check lost.nb.json', { cwd }).stdout,
      /The BOM agrees cannot be read. There is no such file. \[not-in-bom\]/,
    );
    assert.match(nb('life drifted/x.nb.json', { cwd }).stdout, /^TK25: Fail[^]*not-in-bom/);
    for (const operand of ['drifted', 'drifted/x.nb.json']) {
      const report = nb(`report ${operand} --format md`, { cwd });
      assert.deepEqual([report.status, /bom.xlsx does not list TK25/.test(report.stdout)], [1, true], operand);
    }
  });
});

describe('one axis on another, on the command line', () => {
  const axis = (massKg, carries?) =>
    JSON.stringify({
      part: 'TK25',
      duty: { stroke: 150, cpm: 10 },
      carriage: {
        bushSpacing: 200,
        shaftSpacing: 200,
        acceleration: 1,
        masses: [{ mass: massKg }],
        carries: carries && { design: carries },
      },
      span: { length: 530 },
    });
  const cwd = folderWith({
    'x.nb.json': axis(10, 'upper\\y.nb.json'),
    'upper/y.nb.json': axis(5, '../z.nb.json'),
    'z.nb.json': axis(2),
    'loop/a.nb.json': axis(1, 'b.nb.json'),
    'loop/b.nb.json': axis(1, 'a.nb.json'),
    'lost/a.nb.json': axis(1, 'gone.nb.json'),
  });

  it('follows the chain from file to file, for every command', () => {
    const { axes } = nb('life x.nb.json --json', { cwd }).json;
    assert.equal(axes.length, 3);
    assert.deepEqual(nb('check x.nb.json --json', { cwd }).json.files[0].mentions[0].assessment.axes, axes);
    assert.equal(nb('select x.nb.json --series TK', { cwd }).status, 0);
    assert.match(
      nb('report x.nb.json --format md', { cwd }).stdout,
      /What each axis adds[^]*rides along \+x, facing \+z/,
    );
  });

  it('puts the shares of the lowest axis alone on a machine’s first page', () =>
    assert.deepEqual(
      nb('report x.nb.json upper z.nb.json --format md', { cwd }).stdout.match(/^.*what each axis adds$/gm),
      ['### x.nb.json: what each axis adds'],
    ));

  it('names a loop and a missing file', () => {
    assert.match(nb('check loop/a.nb.json', { cwd }).stdout, /a.nb.json would carry itself. \[bad-value\]/);
    assert.match(nb('life lost/a.nb.json', { cwd }).stdout, /gone.nb.json: There is no such file. \[bad-value\]/);
  });
});

describe('what the command line must tell CI', () => {
  it('names a mistyped setting, and leaves other extensions’ alone', () => {
    const check = (name) =>
      nb('check a.csv', {
        cwd: folderWith({ 'a.csv': 'Part\nSRE20', '.vscode/settings.json': `{ "nb.${name}": { "rpm": 400 } }` }),
      });
    for (const [typed, meant] of [
      ['defaultduty', 'defaultDuty'],
      ['defaultDuty.rpm', 'defaultDuty'],
      ['catalogues', 'catalogs'],
    ]) {
      const { status, stderr } = check(typed);
      assert.deepEqual(
        [status, stderr.includes(`nb.${typed} is not a setting, and is not used. Did you mean nb.${meant}?`)],
        [2, true],
        stderr,
      );
    }
    assert.deepEqual([check('defaultDuty').status, check('notebookHome').status], [1, 0]);
  });

  it('lists no more SARIF results than GitHub takes, and drops notes before warnings', () => {
    const rows = (part) => `Part\n${`${part}\n`.repeat(9000)}`;
    const cwd = folderWith({ 'a.csv': rows('SR 20 UU'), 'b.csv': rows('SR21UU'), 'c.csv': rows('SR21UU') });
    const { json, stderr } = nb('check . --format sarif', { cwd });
    const [{ results }] = json.runs;
    assert.deepEqual([results.length, results.filter(({ level }) => level === 'warning').length], [25_000, 18_000]);
    assert.match(stderr, /Only 25000 of 27000 findings/);
  });
});
