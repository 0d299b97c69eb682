import assert from 'node:assert/strict';
import { fixesFor } from '../../src/documents/edits/fixes';
import { DesignIndex } from '../../src/documents/join/designs';
import { listingOf, unreadBom, withBomChecked } from '../../src/documents/join/named-bom';
import { Review } from '../../src/review/review';
import { ReviewedFile } from '../../src/review/reviewed-file';
import { rowOf } from '../../src/review/row';
import { catalog } from '../support/core';
import { applied, environment, read } from '../support/documents';

// NB’s example: TK25 lasts 10,785 h under this duty.
const DUTY = { load: 668, stroke: 200, cpm: 35, fw: 1 };
const design = (life, more = {}) =>
  JSON.stringify({ version: 1, part: 'TK25', bom: 'bom.csv', duty: { ...DUTY, life }, ...more });

describe('a part with no duty', () => {
  async function rowsOf(bom, designs) {
    const index = new DesignIndex();
    for (const [name, text] of Object.entries(designs)) index.add(name, name, read(name, text), environment());
    const review = new Review(
      [new ReviewedFile('bom.csv', 'bom.csv', read('bom.csv', bom), environment())],
      true,
      index,
    );
    return { review, rows: (await review.list()).map((group) => rowOf(group, { isAlone: true })) };
  }

  it('shows the verdict of each design that uses it, the worst first, and is still counted as having no duty', async () => {
    const { review, rows } = await rowsOf('Part,Qty\nTK20,2\nTK25,4', {
      'x.nb.json': design(10000),
      'y.nb.json': design(20000),
    });
    assert.deepEqual(
      rows.map(({ partNumber, verdict, designs }) => [
        partNumber,
        verdict,
        designs.map(({ label, headline }) => `${label} ${headline}`),
      ]),
      [
        ['TK25', 'Fail', ['y.nb.json Fail · life 10,785 h', 'x.nb.json Pass · life 10,785 h']],
        ['TK20', 'No duty', []],
      ],
    );
    assert.deepEqual([rows[0].notes, review.designed, review.designedFailing], [[], 1, 1]);
    assert.deepEqual(review.totals.tally, { passed: 0, failed: 0, notChecked: 0, noDuty: 2 });
  });

  it('says when a design still has a starting point’s values', async () => {
    const { rows } = await rowsOf('Part\nTK25', { 'x.nb.json': design(10000, { placeholders: ['duty.stroke'] }) });
    assert.deepEqual([rows[0].designs[0].isExample, rows[0].designs[0].detail], [true, 'It still has example values.']);
  });

  it('is marked as an example in its row, as is that design in its own', async () => {
    const text = design(10000, { placeholders: ['duty.stroke'] });
    const own = new Review([new ReviewedFile('x.nb.json', 'x.nb.json', read('x.nb.json', text), environment())], true);
    const { rows } = await rowsOf('Part\nTK25', { 'x.nb.json': text });
    assert.deepEqual(
      [rows[0].verdict, rowOf((await own.list())[0], { isAlone: true }).verdict],
      ['Pass (example)', 'Pass (example)'],
    );
  });

  it('is joined though a Conditions block gives it a temperature, and shows the worse verdict', async () => {
    const verdictOf = async (tempC, life) =>
      (await rowsOf(`Conditions\nTemperature,${tempC} °C\n\nPart,Qty\nTK25,4`, { 'x.nb.json': design(life) })).rows.map(
        ({ verdict, designs }) => [verdict, designs[0].standing],
      );
    assert.deepEqual(await verdictOf(60, 20000), [['Fail', 'fail']]);
    assert.deepEqual(await verdictOf(60, 10000), [['Pass', 'pass']]);
    assert.deepEqual(await verdictOf(150, 10000), [['Fail', 'pass']]);
  });

  it('is not joined to another option of its size, nor is a part with a duty of its own', async () => {
    const { rows } = await rowsOf('Part,Load\nTK25UU,\nTK25,100', { 'x.nb.json': design(20000) });
    assert.deepEqual(
      rows.map(({ designs }) => designs),
      [[], []],
    );
  });
});

describe('a design that names its BOM', () => {
  const listing = (text, name = 'bom.csv') => listingOf(read(name, text), catalog);
  const checked = (bom, text = design(10000), settings?) =>
    withBomChecked(read('x.nb.json', text, settings), bom, environment(settings));
  const messages = (...args) => checked(...args).findings.map(({ message }) => message);

  it('is content while the BOM lists its part, however that is spelt', () => {
    assert.deepEqual(messages(listing('Part,Qty\nTK 25,4')), []);
    assert.deepEqual(messages(listing('bush = "TK25"  # NB', 'cad.py')), []);
    assert.deepEqual(messages(listing('Part,Qty\nSM12,4'), '{ "part": "SM12", "bom": "bom.csv" }'), []);
  });

  it('is told what the BOM lists instead, and can take a bush from it, the same bore first', () => {
    const reading = checked(listing('Part,Qty\nTK20,4\nFLM20,2\nMGN12H,1\nTK25UU,4'));
    const [finding] = reading.findings;
    assert.deepEqual([finding.code, finding.severity], ['not-in-bom', 'warning']);
    assert.equal(finding.message, 'bom.csv does not list TK25. It lists TK25UU, TK20 and MGN12H.');
    const fixes = fixesFor(finding, reading, environment());
    assert.deepEqual(
      fixes.map(({ title }) => title),
      ['Change to TK25UU', 'Change to TK20'],
    );
    assert.equal(JSON.parse(applied(design(10000), fixes[0].edits)).part, 'TK25UU');
  });

  it('does not take a struck-out number, a remark or a holder’s name for the part', () => {
    const bom =
      '| Part | Qty | Notes |\n|-|-|-|\n| ~~LM8UU~~ | 4 | |\n| LM10UU | 4 | was LM8UU |\n| lm8uu_holder | 4 | |';
    assert.deepEqual(messages(listing(bom, 'bom.md'), '{ "part": "LM8UU", "bom": "bom.md" }'), [
      'bom.md does not list LM8UU. It lists LM10UU.',
    ]);
  });

  it('says why the BOM cannot be read', () =>
    assert.deepEqual(messages(unreadBom('Permission denied.')), [
      'The BOM bom.csv cannot be read. Permission denied.',
    ]));

  it('follows nb.rules and nb-ignore', () => {
    const bom = listing('Part\nTK20');
    assert.deepEqual(messages(bom, design(10000), { rules: { 'not-in-bom': 'off' } }), []);
    assert.deepEqual(messages(bom, `${design(10000)} // nb-ignore not-in-bom`), []);
  });
});
