import assert from 'node:assert/strict';
import { assess } from '../../src/core/assess';
import { scenarioOf } from '../../src/core/design/scenario';
import { oneNumberASize } from '../../src/core/selection/offer';
import { select } from '../../src/core/selection/select';
import { shortlistOf } from '../../src/core/selection/shortlist';
import { strokeCaveat } from '../../src/views/selection';
import { assessedDesign, catalog, codes, near, scenario } from '../support/core';

const EXAMPLE = 'load=167 stroke=900 speed=30 fw=1.5 life=15000';
const selected = (duty, filter?) => select(catalog, scenario(duty), filter);
const numbers = (duty, filter) => selected(duty, filter).candidates.map(({ part }) => part.partNumber);

describe('selection', () => {
  it('picks TK20 for NB’s example, and says why not TK16', () => {
    const [best] = selected(EXAMPLE, { series: ['TK'] }).candidates;
    assert.equal(best.part.partNumber, 'TK20');
    near(best.assessment.requiredDynamicLoadN, 2039.9, 0.05);
    assert.equal(best.smaller.partNumber, 'TK16');
    // (1250 / 1.5 / 167)³ × 50 km at 1.8 km an hour
    assert.match(best.smaller.reason, /3,451 h is below the required 15,000 h/);
  });

  it('offers exactly the parts that do not fail, closed before open, then by verdict, bore and mass', () => {
    const duty = 'load=100 stroke=70 cpm=20 life=5000';
    const { candidates } = selected(duty);
    const offered = oneNumberASize(
      catalog.parts.filter((part) => part.dynamicLoadN && part.maker === 'NB' && !part.inch && part.form !== 'spline'),
      {},
    );
    const passing = offered.filter((part) => ['pass', 'caution'].includes(assess(part, scenario(duty)).standing));
    assert.deepEqual(new Set(candidates.map(({ part }) => part)), new Set(passing));
    const ranks = candidates.map(
      ({ part, assessment }) =>
        (part.open ? 1e10 : 0) + (assessment.standing === 'pass' ? 0 : 1e9) + part.boreMm * 1e5 + part.massG,
    );
    assert.deepEqual(
      ranks,
      ranks.toSorted((a, b) => a - b),
    );
    assert.ok(ranks[0] < 1e9 && ranks.at(-1) > 1e9);
  });

  it('gives TK20 for NB’s example with no series named', () => {
    assert.deepEqual([numbers(EXAMPLE, {})[0], numbers(EXAMPLE, { boreMm: 20 })[0]], ['TK20', 'TK20']);
  });

  it('offers nothing that it could not check, even with not-checked turned off', () => {
    for (const duty of ['load=100 stroke=500 cpm=30 temp=150', 'load=20 stroke=2000 speed=30m/s', 'lube=oil'])
      for (const rules of [{}, { 'not-checked': 'off' }])
        assert.deepEqual(select(catalog, scenario(duty), {}, rules).candidates, [], duty);
  });

  it('says when a stroke bush is offered with its stroke unknown, and ranks it after those that are known to do', () => {
    const { candidates } = selected('load=50 speed=5', { boreMm: 20, form: 'bush' });
    const first = candidates.findIndex(({ part }) => part.maxStrokeMm);
    assert.ok(first > 0 && candidates.slice(first).every(({ part }) => part.maxStrokeMm));
    assert.equal(
      strokeCaveat(candidates.find(({ part }) => part.partNumber === 'SR20UU')),
      'stroke not checked: at most 36 mm',
    );
  });

  it('shortlists the best of each kind', () => {
    assert.deepEqual(
      shortlistOf(selected(EXAMPLE, { series: ['TK', 'TK-OP', 'TKA'] }).candidates).map(
        ({ candidate, why }) => `${candidate.part.partNumber} ${why}`,
      ),
      [
        'TK20 best fit',
        'TKA20UU needs no housing',
        'TK20UU with seals',
        'TK25 a size up',
        'TK20-OP open, for a supported shaft',
      ],
    );
  });

  it('shortlists a plain bush, a long one, a flanged one and a block from all of NB’s series', () => {
    const shortlist = shortlistOf(selected('load=60 stroke=300 cpm=20 life=5000', { boreMm: 16 }).candidates);
    const parts = shortlist.map(({ candidate }) => candidate.part);
    assert.ok(parts.length <= 5);
    for (const isKind of [
      ({ form, bushesPerUnit = 1 }) => form === 'bush' && bushesPerUnit === 1,
      ({ form, bushesPerUnit }) => form === 'bush' && bushesPerUnit === 2,
      ({ form }) => form === 'flange',
      ({ form }) => form === 'block',
    ])
      assert.ok(parts.some(isKind), String(isKind));
  });

  it('keeps to metric shafts, unless inch ones are asked for by the filter, the series or the bore', () => {
    const inches = (filter) => [...new Set(selected(EXAMPLE, filter).candidates.map(({ part }) => !!part.inch))];
    assert.deepEqual([{}, { inch: true }, { series: ['SW'] }, { boreMm: 25.4 }].map(inches), [
      [false],
      [true],
      [true],
      [true],
    ]);
  });

  it('takes the retainer that stands the temperature', () => {
    const at = (temp) => numbers(`load=50 stroke=200 cpm=10 temp=${temp}`, { series: ['SM'], boreMm: 20 });
    assert.deepEqual([80, 110, 140, 141].map(at), [['SM20GUU'], ['SM20UU'], ['SMS20'], []]);
  });

  it('takes in the bending of the shafts', () => {
    const design = {
      duty: { stroke: 1500, cpm: 4, life: 10000 },
      carriage: { bushSpacing: 160, shaftSpacing: 200, acceleration: 0.11, masses: [{ mass: 40, z: 50 }] },
      span: { length: 1800 },
    };
    assert.deepEqual(codes(assessedDesign({ ...design, part: 'TK12' })).slice(-1), ['shaft-bend']);
    assert.equal(Math.min(...select(catalog, scenarioOf(design)).candidates.map(({ part }) => part.boreMm)), 25);
  });

  it('filters by bore, seals, form and outer size', () => {
    assert.deepEqual(numbers(EXAMPLE, { boreMm: 20, form: 'bush', sealed: true }), ['TK20UU']);
    assert.deepEqual(numbers(EXAMPLE, { boreMm: 20, form: 'open', maxOuterMm: 59 }), ['TK20-OP', 'TK20UU-OP']);
    assert.deepEqual(numbers('rpm=450', { form: 'flange', maxOuterMm: 54 }), ['RK12GUU', 'RK12GUU-OH']);
  });

  it('leaves out a part whose life cannot be told', () =>
    assert.deepEqual(numbers('load=10 rpm=100 life=100', { series: ['RK'] }), []));

  it('asks for the motion rather than pass an unchecked life', () =>
    assert.match(selected('load=500 life=20000').advice.join(' '), /Give stroke and cpm/));

  it('names the limit in the way, and what would help', () => {
    const { candidates, advice } = selected('load=10 stroke=500 cpm=5 rpm=600');
    assert.deepEqual(candidates, []);
    assert.match(advice.join(' '), /closest is RK12GUU\. 600 rpm is above the limit of 500 rpm/);
    assert.match(
      selected(`${EXAMPLE} shaft=16`, { series: ['TK'] }).advice.join(' '),
      /With another shaft or housing, TK20 passes/,
    );
    assert.match(selected('rpm=600', { series: ['SRE'] }).advice.at(-1), /Without the filters, SR6 passes/);
  });
});
