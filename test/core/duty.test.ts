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
    ['load=10³', 'not a number'],
    ['load=20-30', 'is a range'],
    ['lube=oil-free', 'grease or oil'],
    ['lube=oil or grease', 'grease or oil'],
    ['load=>500', 'not a number'],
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
    ['stroke=200 cpm=10 speed=30', 'which give 4 m/min'],
    ['stroke=0 speed=30', 'contradicts'],
  ];
  for (const [text, cause] of faults) {
    it(`names the fault in ${text}`, () => {
      const { problems } = read(text);
      assert.equal(problems.length, 1);
      assert.ok(problems[0].message.includes(cause), problems[0].message);
    });
  }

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
