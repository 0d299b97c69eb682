import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { readLoaded } from '../../src/documents/read';
import { cardOf } from '../../src/review/card';
import { reviewReport } from '../../src/review/report';
import { Review } from '../../src/review/review';
import { meaningText, plainHeader } from '../../src/review/roles';
import { nameOf, rowOf } from '../../src/review/row';
import { Sheets } from '../../src/review/sheets';
import { ReviewedFile } from '../../src/review/reviewed-file';
import { loadText } from '../../src/documents/files/load';
import { environment, read } from '../support/documents';
import { machineWorkbook } from '../support/machine';
import { folderWith, nb } from '../support/terminal';

const sourceOf = (name, text, settings?) =>
  new ReviewedFile(name, name, read(name, text, settings), environment(settings));
const reviewOf = (text, settings?, name = 'bom.csv') => new Review([sourceOf(name, text, settings)], true);
const ALL = { sort: 'verdict', reversed: false, standings: [], text: '' };
const rowsOf = async (review, query = {}) => (await review.list({ ...ALL, ...query })).map((group) => rowOf(group));
const numbersOf = async (review, query?) => (await rowsOf(review, query)).map(({ partNumber }) => partNumber).join(' ');

// The lives are NB’s two examples: 10,785 h for TK25, and 56,958 h for SRE20.
const BOM = `Part,Description,Load (N),Stroke,cpm,rpm,fw,Life
FLM20,Felt seal,,,,,,
SRE20,Tool changer,30,200,10,15,1.5,40000
TK25,X axis,668,200,35,,1,10000
TK20,Y axis,400,600,,,,4000
SRE8,Spindle,,,,400,,
SR21UU,Ram,,,,,,
SR24,Schottky diode,,,,,,`;

describe('a review', () => {
  const review = reviewOf(BOM);

  it('has the worst first, and the tightest first of those that pass', async () =>
    assert.equal(await numbersOf(review), 'SRE8 SR21UU TK20 TK25 SRE20 FLM20'));

  it('shows the duty as it was read, the life, and the tightest limit', async () => {
    const [row] = await rowsOf(review, { text: 'tk25' });
    assert.deepEqual(
      [row.names[0], row.places.items[0].label, row.verdict, row.life, row.tightest.label, row.duty[0]],
      [
        'X axis',
        'bom.csv:4',
        'Pass',
        '10,785 h',
        'Life',
        { label: 'Load on one bush', value: '668 N', origin: undefined },
      ],
    );
    assert.equal(row.tightest.usage.toFixed(3), (10000 / 10785).toFixed(3));
    assert.deepEqual(row.notes, []);
  });

  it('names what was left unchecked only where the duty asked for it', async () => {
    const [row] = await rowsOf(reviewOf(BOM, { rules: { 'not-checked': 'off' } }), { text: 'TK20' });
    assert.deepEqual(
      row.notes.map(({ text }) => text),
      ['Left unchecked: life'],
    );
  });

  it('takes a click on a row from before an edit for the part that the row showed', async () => {
    const [{ id, partNumber }] = await rowsOf(review, { text: 'tk25' });
    const shorter = reviewOf(BOM.replace(/^FLM20.*\n/m, ''));
    assert.equal(nameOf(shorter.part(id, partNumber).mention), 'X axis');
    assert.equal(reviewOf(BOM.replace('TK25', 'TK30')).part(id, partNumber), undefined);
  });

  it('says why a part fails or is not checked', async () => {
    const [fast, wrong, open] = await rowsOf(review);
    assert.match(fast.notes[0].text, /400 rpm is above/);
    assert.match(wrong.notes[0].text, /SR21UU is not in the catalogue/);
    assert.deepEqual([open.verdict, open.notes[0].standing], ['Not checked', 'not-checked']);
  });

  it('sorts by each column, with what has no figure last either way', async () => {
    assert.equal(await numbersOf(review, { sort: 'part' }), 'FLM20 SR21UU SRE8 SRE20 TK20 TK25');
    assert.equal(await numbersOf(review, { sort: 'place', reversed: true }), 'SR21UU SRE8 TK20 TK25 SRE20 FLM20');
    assert.match(await numbersOf(review, { sort: 'life' }), /^TK25 SRE20 /);
    assert.match(await numbersOf(review, { sort: 'life', reversed: true }), /^SRE20 TK25 /);
    assert.match(await numbersOf(review, { sort: 'limit' }), /^SRE8 TK25 SRE20 /);
  });

  it('filters by standing, and by words of the number, name or rule', async () => {
    assert.equal(await numbersOf(review, { standings: ['fail', 'no-duty'] }), 'SRE8 SR21UU FLM20');
    assert.equal(await numbersOf(review, { text: 'axis ＴＫ２０' }), 'TK20');
    assert.equal(await numbersOf(review, { text: 'over-rpm' }), 'SRE8');
  });

  it('has a row for each part of the tally, and none for a repeat', async () => {
    const twice = reviewOf(`${BOM}\nTK30,TK30 bush,100,200,35,,,`);
    const standings = (await rowsOf(twice)).map(({ standing }) => standing);
    assert.deepEqual(twice.counts, { passed: 3, failed: 2, notChecked: 1, noDuty: 1 });
    assert.deepEqual(standings, ['fail', 'fail', 'not-checked', 'pass', 'pass', 'pass', 'no-duty']);
  });

  it('never shows a silenced failure as a pass', async () => {
    const [row] = await rowsOf(reviewOf('"SRE8"  # nb: rpm=400 nb-ignore over-rpm', {}, 'a.py'));
    assert.equal(row.verdict, 'Not checked');
    assert.match(row.notes.map(({ text }) => text).join(' '), /400 rpm is above.*failure is silenced/);
  });

  it('marks a default and a computed load as such', async () => {
    const design = '{ "part": "TK20", "duty": { "stroke": 200, "cpm": 10 }, "steps": [{ "load": 50, "distance": 1 }] }';
    const [{ duty }] = await rowsOf(reviewOf(design, { defaultDuty: { life: 9 } }, 'a.nb.json'));
    assert.deepEqual(
      duty.filter(({ origin }) => origin),
      [
        { label: 'Load on one bush', value: '50 N', origin: 'computed' },
        { label: 'Life required', value: '9 h', origin: 'default' },
      ],
    );
  });

  it('marks a value from a Conditions block, and folds away the lines that were not used', async () => {
    const text =
      '## Conditions\n\n- Life: 10000 h\n\n## Parts\n\n| Part | Load | Stroke | cpm |\n|-|-|-|-|\n| TK25 | 100 | 200 | 35 |\n\n## Notes\n\nThe oven runs at 150 °C.';
    const noted = reviewOf(text, {}, 'a.md');
    const [row] = await rowsOf(noted);
    assert.deepEqual([row.verdict, row.notes], ['Pass', []]);
    assert.deepEqual(row.duty.at(-1), { label: 'Life required', value: '10000 h', origin: 'from Conditions' });
    assert.match(cardOf(noted.files[0].parts[0]).html[0], /<summary>Lines not used: 1<.*\n.*Line 13: The oven/);
    assert.match(
      await reviewReport(noted, 'a.md', 'markdown'),
      /<summary>Lines not used<[^]*a.md:13: The oven runs at 150 °C/,
    );
  });

  it('lists what was passed over, with the reason', () => {
    const [{ text, place, reason }] = review.passedOver(10).items;
    assert.deepEqual([text, place.label, reason], ['SR24', 'bom.csv:8', 'It is described as an electronic part.']);
  });

  it('tells how each column was read, and puts one that was not beside the counts', () => {
    const unread = reviewOf('Part,Wurf,Stroke (in),Fq (kgf)\nTK25,red,8,20');
    assert.deepEqual(unread.tables(1).items[0].columns.map(meaningText), [
      'Part number',
      'Not used',
      'Stroke (in)',
      'Not read. It looks like: Load on one bush (kgf)',
    ]);
    assert.equal(unread.others(5).items[0].header, 'Fq (kgf)');
  });

  it('has a card with every limit and assumption', async () => {
    const [{ places }] = await review.list({ ...ALL, text: 'SRE20' });
    const { bars, html } = cardOf(places[0]);
    assert.ok(bars.some(({ figures }) => figures === '15 rpm / 250 rpm'));
    assert.match(html.join(), /Assumptions[^]*90 % of bearings[^]*<svg/);
  });
});

describe('the review of a BOM with no duty', () => {
  const review = reviewOf(
    'Part,Description,Qty\nLM8UU,X carriage,3\nLM10UU,Z axis,2 pcs\nLM8UU,Y bed,4\nMGN12,Rail,1\nLM8UU,Y bed,4',
  );

  it('has one row for each number, with its places and its quantities as written', async () => {
    const rows = await rowsOf(review);
    assert.deepEqual(
      rows.map(({ partNumber, quantities, names, places }) => [partNumber, quantities, names, places.total]),
      [
        ['LM8UU', '3, 4, 4', ['X carriage', 'Y bed'], 3],
        ['LM10UU', '2 pcs', ['Z axis'], 1],
        ['MGN12', '1', ['Rail'], 1],
      ],
    );
    assert.equal(review.counts.noDuty, 3);
    assert.equal(await numbersOf(review, { text: 'bed' }), 'LM8UU');
  });

  it('keeps different duties of one number apart', async () =>
    assert.deepEqual(
      (await rowsOf(reviewOf('Part,RPM\nSRE20,100\nSRE20,\nSRE20,100\nSRE20,101'))).map(({ places }) => places.total),
      [1, 2, 1],
    ));

  it('shows the size in a line, and leaves the ratings and NB’s twin to the card', async () => {
    const [lm8, , rail] = await rowsOf(review);
    assert.match(lm8.about, /^[^\n]*8 × 15 × 24 mm$/);
    // 265 N / 1.5 / ∛(1000 km / 50 km) = 65.1 N
    assert.match(cardOf(review.files[0].parts[0]).html[1], /Lasts 1,000 km under 65 N[^]*C 265 N at 50 km[^]*SM8GUU/);
    assert.deepEqual([lm8.canBeSized, rail.canBeSized], [true, false]);
    assert.match(rail.about, /block is not named/);
  });

  it('prints as not sized, and names each part that is not', async () => {
    const report = await reviewReport(review, 'printer', 'markdown');
    assert.match(report, /\*\*Not sized\*\*[^]*- LM8UU \(X carriage, Y bed\) in bom.csv\n/);
    assert.match(report, /\| Part \| Verdict \| Quantity \| Basis \|\n/);
    assert.match(report, /## Parts to order[^]*\| LM8UU \| 11 \|/);
  });

  it('shows a header without its markup', () =>
    assert.deepEqual(
      ['**Part**', '<div align="left">Qty</div>', '![Photo](a.png)', '_Load_ (N)', 'part_no_2', 'a*b*c', '<br>'].map(
        plainHeader,
      ),
      ['Part', 'Qty', 'Photo', 'Load (N)', 'part_no_2', 'a*b*c', '<br>'],
    ));
});

describe('a workbook’s sheets', () => {
  let sheets;
  before(async () => {
    const bytes = machineWorkbook();
    const loaded = await loadText('a.xlsx', { size: async () => bytes.length, read: async () => bytes });
    sheets = new Sheets(
      new ReviewedFile('a.xlsx', 'a.xlsx', readLoaded('a.xlsx', loaded, environment()), environment()),
    );
  });

  it('have each part and finding on its cell', () =>
    assert.deepEqual(
      sheets
        .cells(0, 0, 10)
        .marks.map(
          ({ row, column, standing, part }) => `${'ABCDEFGHI'[column]}${row + 1} ${standing}${part ? ' part' : ''}`,
        )
        .sort(),
      ['B3 pass part', 'B4 fail part', 'B5 not-checked part', 'G4 fail', 'H5 not-checked'],
    ));

  it('give a merged cell to every stretch that it reaches into', () => {
    assert.deepEqual(sheets.cells(0, 0, 1).merges, [
      { top: 0, left: 0, bottom: 0, right: 3, text: 'Winder W2: bearings' },
    ]);
    assert.deepEqual(sheets.cells(0, 2, 2).merges, []);
  });

  it('are marked by their worst', () =>
    assert.deepEqual(
      sheets.views().map(({ name, standing }) => [name, standing]),
      [
        ['Axes', 'fail'],
        ['Spares', 'no-duty'],
      ],
    ));
});

describe('the review as a report', () => {
  it('keeps users’ text as text', async () => {
    const review = reviewOf(
      'Part,Description,Load,<b>Fq</b> (N)\nTK25,<img src=x> [a](b) | $(bug) @me,5,6',
      {},
      '<i>.csv',
    );
    assert.doesNotMatch(await reviewReport(review, '<script>', 'html'), /<(?:img|script|b|i)\b/);
    assert.doesNotMatch(
      await reviewReport(review, '<script>', 'markdown'),
      /(?<!\\)(?:<(?:img|script|b|i)\b|\[a\]| \| \$)| @me/,
    );
  });

  it('keeps the worst within a CI summary, and says that there are more', async () => {
    const rows = Array.from({ length: 300 }, (_, row) => `SRE20,${100 + row / 10}\n`);
    const many = reviewOf(`Part,RPM\n${rows.join('')}SRE8,400`);
    const markdown = await reviewReport(many, 'bom.csv', 'markdown');
    assert.match(markdown, /Passed: 300. Failed: 1.[^]*?--- \|\n\| SRE8[^]*200 of 301 are shown/);
    assert.equal((await reviewReport(many, 'bom.csv', 'html')).match(/class="verdict"/g).length, 301);
  });
});

describe('nb-bearings report PATH…', () => {
  const files = {
    'bom.csv': BOM,
    'cad/ok.json': '[{ "part": "TK25", "load": 668, "stroke": 200, "cpm": 35, "fw": 1 }]',
    'axes.xlsx': machineWorkbook(),
    'design.json': '{ "part": "TK25", "duty": { "load": 668 } }',
    'SRE20/notes.txt': '',
  };
  const cwd = folderWith(files);

  it('reviews files, folders and globs, and fails as check does', () => {
    const { status, stdout } = nb('report bom.csv cad *.xlsx --format markdown', { cwd });
    assert.equal(status, 1);
    assert.match(stdout, /Passed: 4. Failed: 3. Not checked: 2. No duty: 2.[^]*### axes.xlsx[^]*Axes\\!B4/);
    assert.equal(nb('report cad/ok.json', { cwd }).status, 0);
    assert.match(
      nb('report cad/ok.json', { cwd }).stdout,
      /^<!doctype html>[^]*<h1>cad<\/h1>\n<p>Linear bearing calculation · ok.json/,
    );
  });

  it('still calculates for a part or a design', () => {
    for (const operands of ['SRE20', 'SRE 20 load=2.5', 'design.json', 'design.json cpm=5'])
      assert.match(nb(`report ${operands}`, { cwd }).stdout, /Bearing calculation/, operands);
  });

  it('names what is missing, and overwrites no BOM', () => {
    assert.match(nb('report gone.csv', { cwd }).stderr, /gone.csv: No such file/);
    assert.equal(nb('report . -o bom.csv', { cwd }).status, 2);
    assert.equal(readFileSync(path.join(cwd, 'bom.csv'), 'utf8'), BOM);
  });

  it('writes reports that a later check does not take for BOMs', () => {
    const folder = folderWith({ 'bom.csv': BOM });
    const summary = () => nb('check .', { cwd: folder }).stdout.replace(/Files: \d+/, '');
    const before = summary();
    for (const name of ['review.md', 'review.html']) nb(`report . -o ${name}`, { cwd: folder });
    assert.equal(summary(), before);
  });
});
