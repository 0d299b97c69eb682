import assert from 'node:assert/strict';
import { readDuty, splitPairs } from '../../src/core/duty/read';
import { near } from '../support/core';

const read = (text, defaults?) => readDuty(splitPairs(text), defaults);

describe('reading a duty', () => {
  const values = [
    ['load=100lbf', 'loadN', 444.82216152605],
    ['load=20 kgf', 'loadN', 196.133],
    ['load=0,668kN', 'loadN', 668],
    ['load=1,200', 'loadN', 1200],
    ['load=1.200', 'loadN', 1.2],
    ['load=1.234,5', 'loadN', 1234.5],
    ['load=1 200 N', 'loadN', 1200],
    ["load=1'200.5", 'loadN', 1200.5],
    ['load=３０Ｎ', 'loadN', 30],
    ['load=1.5e2', 'loadN', 150],
    ['stroke=2"', 'strokeMm', 50.8],
    ['stroke=.2m', 'strokeMm', 200],
    ['cpm=2Hz', 'cpm', 120],
    ['speed=500mm/s', 'speedMPerMin', 30],
    ['speed=400 rpm', 'rpm', 400],
    ['rpm=15min⁻¹', 'rpm', 15],
    ['life=2000km', 'lifeKm', 2000],
    ['temp=212°F', 'tempC', 100],
    ['temp=−10℃', 'tempC', -10],
    ['hardness=HRC58', 'hardnessHrc', 58],
    ['hardness=58-62 HRC', 'hardnessHrc', 58],
    ['rpm=max. 400', 'rpm', 400],
    ['life>=20000h', 'lifeHours', 20000],
    ['stroke=1 1/2"', 'strokeMm', 38.1],
    ['load=0.5t', 'loadN', 4903.325],
    ['reliability=0.95', 'reliabilityPercent', 95],
    // A range is read at its worst end, in either order.
    ['load=20-30', 'loadN', 30],
    ['load=0.5 to 0.2 kN', 'loadN', 500],
    ['load=900 N – 1.2 kN', 'loadN', 1200],
    ['rpm=0–400 rpm', 'rpm', 400],
    ['rpm=０～４００', 'rpm', 400],
    ['speed=100..400 rpm', 'rpm', 400],
    ['hardness=62-45', 'hardnessHrc', 45],
    ['hardness=HRC58~HRC62', 'hardnessHrc', 58],
    ['fh=0.9-0.7', 'fh', 0.7],
    ['life=10000-20000h', 'lifeHours', 20000],
    ['temp=80 to -30', 'tempC', 80],
    ['temp=80 to -30', 'lowestTempC', -30],
    ['temp=-40--22°F', 'lowestTempC', -40],
    ['load=100±10%', 'loadN', 110],
    ['hardness=60 ± 2 HRC', 'hardnessHrc', 58],
    // A bound on the safe side.
    ['load<=500', 'loadN', 500],
    ['load<500', 'loadN', 500],
    ['rpm=≦200', 'rpm', 200],
    ['rpm=200 (max)', 'rpm', 200],
    ['hardness>=58', 'hardnessHrc', 58],
    ['hardness=HRC58以上', 'hardnessHrc', 58],
    ['reliability≥95', 'reliabilityPercent', 95],
    ['speed=max 30 m / min', 'speedMPerMin', 30],
    // Everyday entries.
    ['load=5 lbs.', 'loadN', 22.2411080763],
    ['load=3kgs', 'loadN', 29.41995],
    ['load=約30', 'loadN', 30],
    ['load=~30', 'loadN', 30],
    ['load=30 (est.)', 'loadN', 30],
    ['load=30 N (3 kgf)', 'loadN', 30],
    ['load=3 (kN)', 'loadN', 3000],
    ['load=668N load=150lbf', 'loadN', 668],
    ['stroke=7.9in stroke=200', 'strokeMm', 200],
    ['stroke=1-1/2"', 'strokeMm', 38.1],
    ['speed=45 ft/min', 'speedMPerMin', 13.716],
    ['speed=500 ipm', 'speedMPerMin', 12.7],
    ['rpm=3 rps', 'rpm', 180],
    ['rpm=15 min-1', 'rpm', 15],
    ['life=10⁵ h', 'lifeHours', 100000],
    ['life=2×10^4', 'lifeHours', 20000],
    ['life=20k', 'lifeHours', 20000],
    ['life=2万時間', 'lifeHours', 20000],
    ['life=25 million cycles', 'lifeCycles', 25e6],
    ['life=5 years', 'lifeYears', 5],
    ['use=2000', 'useHoursPerYear', 2000],
  ];
  for (const [text, field, value] of values) {
    it(`reads ${text}`, () => {
      assert.deepEqual(read(text).problems, []);
      near(read(text).duty[field], value);
    });
  }

  it('reads diameters, fits and words', () => {
    assert.deepEqual(read('shaft=ø20 g6 housing=H7 lube=グリース running=Impact').duty, {
      shaft: { diameterMm: 20, fit: 'g6' },
      housing: { fit: 'H7' },
      lube: 'grease',
      running: 'impact',
    });
    assert.deepEqual(read('shaft=20e8').duty.shaft, { diameterMm: 20, fit: 'e8' });
  });

  const faults = [
    ['load=0', 'above zero'],
    ['load=-5', 'above zero'],
    ['load=1e999', 'too large'],
    ['load=1e-300', 'outside the possible range'],
    ['load=5mm', '“mm” is not a unit that fits here. Use N, kN'],
    ['laod=5', 'Did you mean load?'],
    ['constructor=5', 'not a duty key'],
    ['load=heavy', 'not a number'],
    ['load=5³', 'not a number'],
    ['load=20/30', 'more than one value'],
    ['load=2024-01-05', 'more than one value'],
    ['load=30 N (peak 500 N)', 'more than one value'],
    ['load=30 N (50 kgf)', 'more than one value'],
    ['load=30 (total)', 'not a unit'],
    ['load=-300 to 200', 'above zero'],
    ['load=600N load=1kN', 'given twice'],
    ['life=5y life=5h', 'given twice'],
    ['load>=500', 'worst case open'],
    ['load=500+', 'worst case open'],
    ['rpm=400 min.', 'worst case open'],
    ['temp>60', 'worst case open'],
    ['hardness<=60', 'worst case open'],
    ['fw≥1.5', 'worst case open'],
    ['lube=oil-free', 'grease or oil'],
    ['lube=oil or grease', 'grease or oil'],
    ['load=>500', 'worst case open'],
    ['load=20 30', 'not a unit'],
    ['load=1,2,3', 'not a number'],
    ['rpm=-1', 'negative'],
    ['fw=0.5', '1 to 100'],
    ['contact=1.5', 'whole number'],
    ['reliability=99.9', '90 to 99'],
    ['lube=none', 'grease or oil'],
    ['shaft=20H7', 'Is it h7?'],
    ['load=5 load=6', 'given twice'],
    ['load=50 peak=40', 'below the load'],
    ['stroke=200 cpm=10 speed=3', 'which give 4 m/min'],
    ['stroke=0 speed=30', 'contradicts'],
  ];
  for (const [text, cause] of faults) {
    it(`names the fault in ${text}`, () => {
      const { problems } = read(text);
      assert.equal(problems.length, 1);
      assert.ok(problems[0].message.includes(cause), problems[0].message);
    });
  }

  it('says how it took a range or an unknown lubricant', () => {
    assert.deepEqual(read('rpm=0-400 lube=Alvania S2').remarks, [
      'rpm is read at the worst end of “0-400”: 400 rpm.',
      'The lubricant “Alvania S2” is taken as grease, which has the lower limit.',
    ]);
  });

  it('spells a range of temperature so that both ends read back', () =>
    assert.deepEqual(read(`temp=${read('temp=-10~60').text.temp}`).duty, { tempC: 60, lowestTempC: -10 }));

  it('puts no figure in the place of “ambient”', () =>
    assert.deepEqual([read('temp=ambient').duty, read('temp=常温').problems], [{}, []]));

  it('reads a shaft with its length', () =>
    assert.deepEqual(read('shaft=Ø25h6 x 500').duty.shaft, { diameterMm: 25, fit: 'h6' }));

  it('drops the one of two readings that is absurd, and never guesses between two that are not', () => {
    const doubtful = (key, text) => readDuty([{ key, text, decimalMark: () => undefined }]);
    near(doubtful('stroke', '7.874"').duty.strokeMm, 199.9996);
    assert.match(doubtful('stroke', '1.200').problems[0].message, /could be 1.2 or 1200/);
  });

  it('takes a placeholder as no value', () => {
    for (const blank of ['', 'n/a', '-', '—', 'TBD', '?'])
      assert.deepEqual([read(`load=${blank}`).duty, read(`load=${blank}`).problems], [{}, []]);
  });

  it('fills in defaults that do not contradict', () => {
    const { duty, defaulted, problems } = read('load=50 stroke=100 speed=30', {
      load: 5,
      peak: 10,
      cpm: 1,
      lube: 'oil',
    });
    assert.deepEqual(
      [duty, defaulted, problems],
      [{ loadN: 50, strokeMm: 100, speedMPerMin: 30, lube: 'oil' }, ['lube'], []],
    );
  });

  it('lets a default coefficient yield to the part’s own conditions', () => {
    assert.deepEqual(
      read('running=impact hardness=45 load=9 peak=5', { fw: 1.2, fh: 1, ft: 0.9, lube: 'oil' }).defaulted,
      ['ft', 'lube'],
    );
  });

  it('prefers the part’s own speed to a default rate that is close to it', () => {
    assert.equal(read('stroke=100 speed=10', { cpm: 51 }).duty.cpm, undefined);
  });
});
