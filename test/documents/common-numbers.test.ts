import assert from 'node:assert/strict';
import { alternativesTo } from '../../src/core/selection/alternatives';
import { select } from '../../src/core/selection/select';
import { withOwnCatalogs } from '../../src/documents/catalog-file';
import { alternativeEdits } from '../../src/documents/edits/alternative';
import { alternativeText } from '../../src/views/alternatives';
import { toPlainText } from '../../src/views/blocks';
import { partPage } from '../../src/views/part';
import { assessed, catalog, codes, near, part, scenario, series } from '../support/core';
import { applied, check, read } from '../support/documents';
import { folderWith, nb } from '../support/terminal';

describe('THK’s LM bushes', () => {
  it('have a life from THK’s rating at 50 km', () =>
    // (265 / 50)³ × 50 km, at 2 × 0.2 m × 30 × 60 = 0.72 km an hour.
    near(assessed('LM8UU', 'load=50 stroke=200 cpm=30 fw=1').life.hours, 7443.85 / 0.72, 0.01));

  it('must not rotate', () => assert.deepEqual(codes(assessed('LM8UU', 'rpm=10')), ['no-rotation']));

  it('fail above THK’s 80 °C, and are not checked in a cold for which it gives no figure', () => {
    const standings = ['80', '81', '-20', '-21', '-30..90'].map((temp) => assessed('LM8UU', `temp=${temp}`).standing);
    assert.deepEqual(standings, ['pass', 'fail', 'pass', 'not-checked', 'fail']);
    assert.match(assessed('LM8UU', 'temp=-21').findings[0].message, /THK gives no such limit for LM8UU/);
  });

  it('are never wrong or misspelt, and sensors and regulators are nothing', () => {
    const text = 'Part,Qty\nLM8UU,4\nlm 8 uu,2\nLM7UU,1\nLM8LUU,1\nLME8UU,1\nLM35,1\nLM317,1';
    assert.deepEqual(
      check('bom.csv', text).mentions.map(({ number }) => number.partNumber),
      ['LM8UU', 'LM8UU', 'LM7UU', 'LM8LUU', 'LME8UU'],
    );
  });

  it('say whose figures they are, and invent no lowest temperature', () => {
    const page = toPlainText(partPage(part('LM8UU'), catalog));
    assert.match(page, /These are THK’s figures. Other makers sell LM8UU too, and theirs differ/);
    assert.match(page, /no rotation; up to 80 °C;/);
  });

  it('are listed and selected only when asked for', () => {
    const makers = (command) => [...new Set(nb(command).json.map(({ maker }) => maker))];
    assert.deepEqual([makers('list --json'), makers('list --series LM --json')], [['NB'], ['THK']]);
    const chosen = (filter) => select(catalog, scenario('load=20 stroke=200 cpm=30'), filter).candidates;
    assert.ok(chosen({}).every((candidate) => candidate.part.maker === 'NB'));
    assert.equal(chosen({ series: ['LM'], boreMm: 8 }).length, 2);
  });
});

describe('NB’s bushes for an LM’s shaft', () => {
  const texts = (partNumber, duty?) =>
    alternativesTo(part(partNumber), catalog, duty && scenario(duty)).map(
      (each) => `${each.part.partNumber}: ${alternativeText(part(partNumber), each)}`,
    );

  it('lead with the twin, and say what changes in the housing', () =>
    // (510 / 412)³ = 1.90, and the double bush has (813 / 412)³ = 7.68.
    assert.deepEqual(texts('LM12UU').slice(0, 2), [
      'SM12GUU: 1.9 times the life; same housing',
      'SM12GWUU: 7.7 times the life; length 30 mm → 57 mm',
    ]));

  const numbers = (partNumber) => texts(partNumber).map((text) => text.split(':')[0]);

  it('leave out a bush with a limited stroke or a much shorter life', () =>
    assert.deepEqual(numbers('LM8UU'), ['SM8GUU', 'SM8GWUU', 'KB8GWUU']));

  it('have the twin of a long, a European and a flanged bush', () =>
    assert.deepEqual(
      ['LM10UU', 'LM8LUU', 'LME16UU', 'LMK12UU', 'LMF12LUU', 'LMH12UU'].map((each) => numbers(each)[0]),
      ['SM10GUU', 'SM8GWUU', 'KB16GUU', 'SMK12GUU', 'SMF12GWUU', 'SMT12GUU'],
    ));

  it('do not hide a twin’s shorter life', () =>
    // (775 / 578)³ = 2.41
    assert.equal(texts('LME16UU')[0], 'KB16GUU: 1/2.4 of the life; same housing'));

  it('are tried under the duty, but not against the old housing', () => {
    const trials = alternativesTo(part('LM12UU'), catalog, scenario('load=100 stroke=200 cpm=30 life=2000 housing=21'));
    assert.deepEqual(
      trials.map(({ part: { partNumber }, trial }) => `${partNumber} ${trial.standing}`),
      ['SM12GUU pass', 'SM12GWUU pass', 'TK12UU pass'],
    );
  });

  it('are none for an NB part', () => assert.deepEqual(texts('TK12'), []));

  const changed = {
    'Part,Maker,Load\nLM12UU,THK,50': 'Part,Maker,Load\nTK12UU,NB,50',
    'Part,Maker,Load\nTHK LM12UU,,50': 'Part,Maker,Load\nNB TK12UU,,50',
    'Part,Maker,Load\nLM12UU (THK),MISUMI,50': 'Part,Maker,Load\nTK12UU (NB),MISUMI,50',
  };
  for (const [before, after] of Object.entries(changed)) {
    it(`take the maker’s name with them in ${before.split('\n')[1]}, and so stay checked`, () => {
      const reading = read('bom.csv', before);
      assert.equal(applied(before, alternativeEdits(reading, reading.mentions[0], part('TK12UU'))), after);
      assert.equal(read('bom.csv', after).tally.passed, 1);
    });
  }
});

describe('a user’s own LM catalogue', () => {
  const text = JSON.stringify({
    version: 1,
    series: 'LM',
    maker: 'Generic',
    title: 'Ball bush',
    source: 'The seller’s listing',
    form: 'bush',
    prefix: 'LM',
    variants: [{ suffix: 'UU', sealed: true }],
    ratingBasis: '50 km',
    sizes: [{ size: 12, dynamicLoadN: 510, staticLoadN: 784 }],
  });

  it('takes the place of THK’s, with no finding', () => {
    const { catalog: own, readings } = withOwnCatalogs(series, [{ name: 'lm.json', text }]);
    assert.deepEqual([readings[0].findings, own.find('LM12UU').dynamicLoadN, own.find('LM8UU')], [[], 510, undefined]);
  });

  it('still clashes with another of the user’s', () => {
    const { readings } = withOwnCatalogs(series, [
      { name: 'a.json', text },
      { name: 'b.json', text },
    ]);
    assert.match(readings[1].findings[0].message, /LM12UU is already in a catalogue/);
  });

  it('is listed and selected unasked', () => {
    const cwd = folderWith({ 'lm.json': text, '.vscode/settings.json': '{ "nb.catalogs": ["lm.json"] }' });
    assert.equal(nb('list --json', { cwd }).json.length, nb('list --json').json.length + 1);
    assert.match(nb('select load=20 stroke=200 cpm=30 --bore 12 --all', { cwd }).stdout, /LM12UU/);
  });
});
