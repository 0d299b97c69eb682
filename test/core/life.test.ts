import assert from 'node:assert/strict';
import fc from 'fast-check';
import { assess } from '../../src/core/assess';
import { DUTY_KEYS } from '../../src/core/duty/keys';
import { PRESETS } from '../../src/core/design/presets';
import { scenarioOf } from '../../src/core/design/scenario';
import { assessed, assessedDesign, catalog, codes, near, part, scenario } from '../support/core';

const TK25 = 'load=668 stroke=200 cpm=35 fw=1';
const hours = (partNumber, duty) => assessed(partNumber, duty).life.hours;
const says = ({ assumptions }, text) =>
  assert.ok(
    assumptions.some((each) => each.includes(text)),
    assumptions.join('\n'),
  );

describe('NB’s printed examples', () => {
  it('SRE20: 2,972·10⁶ revolutions and 56,958 h', () => {
    const { life } = assessedDesign(PRESETS[0].design);
    near(life.revolutions, 2972e6, 0.5e6);
    near(life.hours, 56958, 0.5);
  });

  it('TK25: 9,060 km and 10,785 h', () => {
    const { life } = assessedDesign(PRESETS[1].design);
    near(life.km, 9060, 0.5);
    near(life.hours, 10785, 0.5);
  });

  it('668 N on four bushes needs C = 2,039.9 N', () =>
    near(assessedDesign(PRESETS[2].design).requiredDynamicLoadN, 2039.9, 0.05));
});

describe('life', () => {
  it('uses the formula for stroke only when nothing rotates, and steps by π at the least rotation', () => {
    // (1260/126)³ × 10⁶ revolutions, at 600 × 25 × 40 / (23π) an hour.
    const duty = 'load=126 stroke=25 cpm=40 fw=1';
    near(hours('SR20', duty), 120427.72, 0.01);
    near(hours('SR20', `${duty} rpm=0.0001`), 120427.72 / Math.PI, 0.01);
    says(assessed('SR20', duty), 'stroke only');
  });

  it('is revolutions over rpm in pure rotation', () => near(hours('SR20', 'load=126 rpm=1000 fw=1'), 1e9 / 60000));

  it('counts only travel for RK', () => {
    // (882/88.2)³ × 50 km, at 2 × 0.5 m × 10 × 60 an hour.
    near(hours('RK20GUU', 'load=88.2 stroke=500 cpm=10 rpm=100 fw=1'), 50000 / 0.6);
    assert.equal(assessed('RK20GUU', 'load=88.2 rpm=100').life, undefined);
    says(assessed('RK20GUU', 'load=88.2 rpm=100'), 'no life figure');
  });

  it('is the same for a speed as for the rate that gives it', () =>
    near(hours('TK25', 'load=668 speed=14 fw=1'), hours('TK25', TK25)));

  it('gives no hours for half a motion, and names the other half', () => {
    const { life, missing } = assessed('SRE20', 'load=30 stroke=200 rpm=15');
    assert.deepEqual([life.hours, missing], [undefined, ['cpm']]);
  });

  it('says so when the life required cannot be compared', () => {
    const assessment = assessed('SRE20', 'load=300 rpm=100 life=1000km');
    assert.deepEqual(assessment.missing, ['stroke', 'cpm']);
    assert.deepEqual(codes(assessment), ['not-checked']);
  });

  it('is withheld while a value that bears on it is unread', () => {
    assert.equal(assessed('SRE20', 'load=30 stroke=200 cpm=10 rpm=fast').life, undefined);
  });

  const factors = [
    ['hardness=58', 1],
    ['hardness=55', 0.65 ** 3],
    ['hardness=45', 0.385 ** 3],
    ['hardness=30 fh=0.2', 0.2 ** 3],
    ['temp=100', 1],
    ['temp=137.5', 0.885 ** 3],
    ['contact=3', 0.72 ** 3],
    ['reliability=99', 0.21],
    ['reliability=92', 0.62],
  ];
  for (const [extra, factor] of factors) {
    it(`is scaled by ${extra}`, () => near(hours('TK25', `${TK25} ${extra}`) / hours('TK25', TK25), factor));
  }

  it('labels an estimate with its source, and asks where it has none', () => {
    says(assessed('TK25', `${TK25} temp=150`), 'Rexroth');
    says(assessed('TK25', `${TK25} contact=2`), 'PBC');
    assert.deepEqual(assessed('TK25', `${TK25} hardness=30 temp=250`).missing, ['fh', 'ft']);
  });

  it('does not apply fC twice inside a double unit', () => {
    near(hours('TKA25WUU', `${TK25} contact=2`), hours('TKA25WUU', TK25));
    near(hours('TKA25WUU', `${TK25} contact=4`) / hours('TKA25WUU', TK25), (0.66 / 0.81) ** 3);
  });

  it('takes the top of the fW band, and shows the other end', () => {
    for (const [motion, fw] of [
      ['speed=15', 1.5],
      ['speed=15.1', 2],
      ['speed=60', 2],
      ['speed=61', 3.5],
      ['speed=1 running=impact', 3.5],
    ]) {
      near(hours('TK25', `load=668 ${motion}`), hours('TK25', `load=668 ${motion} fw=${fw}`));
    }
    says(assessed('TK25', 'load=668 stroke=200 cpm=35'), 'At fW = 1 the life is 10,785 h');
  });

  it('converts a rating at 100 km', () => {
    const { life } = assess({ ...part('TK25'), ratingBasis: '100 km' }, scenario('load=378 fw=1'));
    near(life.km, 1000 * 100);
  });

  it('shows the values that went into each formula', () => {
    const rated = assessed('TK25', TK25).working.find(({ label }) => label === 'Rated life');
    assert.deepEqual([rated.values, rated.result], ['(1 × 1 × 1 / 1 × 3,780 / 668)³ × 50', '9,060 km']);
  });
});

describe('limits', () => {
  const cases = [
    ['SR60', 'rpm=5000', 'over-dn'],
    ['SR60', 'rpm=5000 lube=oil', ''],
    ['SR60', 'rpm=4347', ''],
    ['SR60', 'rpm=4348', 'over-dn'],
    ['SR40', 'stroke=50 cpm=600', ''],
    ['SR40', 'stroke=50 cpm=601', 'over-dn'],
    ['SR40', 'stroke=50 cpm=1000 lube=oil', ''],
    ['SR40', 'stroke=50 cpm=1001 lube=oil', 'over-stroke-rate'],
    ['SR6', 'rpm=5001', 'over-rpm'],
    ['SRE20', 'rpm=250', ''],
    ['SMA20RW', 'rpm=251', 'over-rpm'],
    ['TKA20UU', 'rpm=1', 'no-rotation'],
    ['TK20', 'rpm=0', ''],
    ['SR20', 'stroke=40', ''],
    ['SR20', 'stroke=50', 'stroke-margin'],
    ['SR20', 'stroke=5.01cm', 'over-stroke'],
    ['SR20UU', 'cpm=35 speed=3', 'over-stroke'],
    ['TK20', 'stroke=90', 'short-stroke'],
    ['TKA20WUU', 'stroke=91', ''],
    ['SRE20', 'temp=230°F', ''],
    ['SRE20', 'temp=-21', 'temperature'],
    ['RK20GUU', 'temp=81', 'temperature'],
    ['TK20', 'temp=150', 'temperature'],
    ['SRE20', 'load=590', ''],
    ['SRE20', 'load=1180', 'static-margin'],
    ['SRE20', 'load=10 peak=1181', 'static-overload'],
    ['SRE20', 'load=300 running=impact', 'static-margin'],
    ['TK25', `${TK25} life=10785`, ''],
    ['TK25', `${TK25} life=10786`, 'short-life'],
    ['TK25', `${TK25} life=9100km`, 'short-life'],
    ['TK25', 'hardness=59', 'soft-shaft'],
    ['SRE20', 'shaft=25', 'wrong-shaft'],
    ['SRE20', 'shaft=20g6 housing=32H7', ''],
    ['SRE20', 'housing=30', 'bad-value'],
    ['RK20GUU', 'housing=46H8', ''],
    ['SRE20', 'shaft=h6', 'fit'],
    ['SRE20', 'shaft=f7', 'fit'],
    ['SR20', 'shaft=n5 housing=J6', ''],
  ];
  for (const [partNumber, duty, expected] of cases) {
    it(`${partNumber} at ${duty}: ${expected || 'clean'}`, () =>
      assert.equal(codes(assessed(partNumber, duty)).join(' '), expected));
  }

  it('gives the value, the limit and a way out', () => {
    const { dn, verdict, findings } = assessed('SR60', 'rpm=5000');
    assert.deepEqual([dn, verdict], [345000, 'fail']);
    assert.equal(
      findings[0].message,
      'DN 345,000 is above the grease limit of 300,000. Use oil (600,000), or stay at or below 4,347 rpm.',
    );
  });

  it('never shows a value as equal to the limit that it passes', () => {
    assert.match(assessed('SRE20', 'rpm=250.01').findings[0].message, /^250\.01 rpm is above the limit of 250 rpm/);
  });

  it('SR20 on a p6 shaft has −15 to +11 µm, past its limit', () => {
    const assessment = assessed('SR20', 'shaft=p6');
    assert.deepEqual(
      [assessment.clearanceUm, assessment.verdict, codes(assessment)],
      [{ min: -15, max: 11 }, 'caution', ['fit']],
    );
  });

  it('puts a diameter at the top of its ISO step', () => {
    // +22/+13 less g6 at 6 to 10 mm, which is −5/−14.
    assert.deepEqual(assessed('SR10', 'shaft=g6').clearanceUm, { min: 18, max: 36 });
  });

  it('follows the rule settings', () => {
    const verdict = (setting) => assess(part('SR60'), scenario('rpm=5000'), { 'over-dn': setting }).standing;
    assert.deepEqual(['off', 'information', 'error'].map(verdict), ['pass', 'caution', 'fail']);
  });
});

describe('any duty', () => {
  it('gives finite numbers only', () => {
    const value = fc.oneof(
      fc.double().map(String),
      fc.constantFrom('0', '1', '5', '95', '0.001', '1e-6', '1e6', '1e7', 'oil', 'p6', '20H7'),
      fc.nat(300).map(String),
    );
    const duty = fc.dictionary(fc.constantFrom(...DUTY_KEYS), value, { maxKeys: 6 });
    fc.assert(
      fc.property(fc.constantFrom(...catalog.parts), duty, (each, written) => {
        const assessment = assess(
          each,
          scenarioOf({ duty: { load: 50, stroke: 20, cpm: 10, ...written }, span: { length: 500 } }),
        );
        const text = JSON.stringify(assessment, (_, field) =>
          typeof field === 'number' && !Number.isFinite(field) ? 'NaN' : field,
        );
        assert.doesNotMatch(text.replace(/“[^”]*”/g, ''), /NaN|Infinity|undefined/);
      }),
      { numRuns: 2000 },
    );
  });
});
