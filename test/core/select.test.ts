import assert from 'node:assert/strict';
import { assess } from '../../src/core/assess';
import { select } from '../../src/core/selection/select';
import { catalog, near, scenario } from '../support/core';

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

  it('offers exactly the parts that do not fail, by verdict, bore and mass', () => {
    const duty = 'load=100 stroke=70 cpm=20 life=5000';
    const { candidates } = selected(duty);
    const passing = catalog.parts.filter(
      (part) => part.dynamicLoadN && assess(part, scenario(duty)).verdict !== 'fail',
    );
    assert.deepEqual(new Set(candidates.map(({ part }) => part)), new Set(passing));
    const ranks = candidates.map(
      ({ part, assessment }) => (assessment.verdict === 'pass' ? 0 : 1e9) + part.boreMm * 1e5 + part.massG,
    );
    assert.deepEqual(
      ranks,
      ranks.toSorted((a, b) => a - b),
    );
    assert.ok(ranks[0] < 1e9 && ranks.at(-1) > 1e9);
  });

  it('filters by bore, seals, form and outer size', () => {
    assert.deepEqual(numbers(EXAMPLE, { boreMm: 20, form: 'bush', sealed: true }), ['TK20UU']);
    assert.deepEqual(numbers(EXAMPLE, { boreMm: 20, form: 'open', maxOuterMm: 59 }), ['TK20-OP', 'TK20UU-OP']);
    assert.deepEqual(numbers('rpm=450', { form: 'flange', maxOuterMm: 54 }), ['RK12GUU', 'RK12GUU-OH']);
  });

  it('leaves out a part whose life cannot be told', () =>
    assert.deepEqual(numbers('load=10 rpm=100 life=100', { series: ['RK'] }), []));

  it('asks for the motion rather than pass an unchecked life', () =>
    assert.match(selected('load=500 life=20000').advice.join(' '), /give: stroke, cpm/));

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
