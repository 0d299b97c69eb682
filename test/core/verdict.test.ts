import assert from 'node:assert/strict';
import fc from 'fast-check';
import { assess } from '../../src/core/assess';
import { DUTY_RULES } from '../../src/core/rating/rules';
import { evaluate } from '../../src/core/rating/evaluate';
import { scenarioOf } from '../../src/core/design/scenario';
import { assessmentJson } from '../../src/views/json';
import { headline, keysToGive, remarksOf } from '../../src/views/verdict';
import { assessed, assessedDesign, catalog, codes, near, part, scenario } from '../support/core';

describe('a verdict', () => {
  const cases = [
    // A required life that cannot be computed.
    ['TK20', 'load=800 life=20000h stroke=500', 'not-checked', 'not-checked'],
    ['TK20', 'life=20000h', 'not-checked', 'not-checked'],
    ['TK25', 'load=668 stroke=200 cpm=35 life=5y', 'not-checked', 'not-checked'],
    ['TK25', 'load=668 speed=14 life=1e6cycles', 'not-checked', 'not-checked'],
    ['FLM20', 'shaft=20 life=100', 'not-checked', 'not-checked'],
    ['RK20GUU', 'load=100 rpm=400 life=20000h', 'not-checked', 'not-checked'],
    // π × 12 × 300 mm/min around the shaft, against 100 along it.
    ['RK12GUU', 'load=100 stroke=100 cpm=0.5 rpm=300 life=20000h', 'not-checked', 'not-checked'],
    ['RK12GUU', 'load=200 stroke=100 cpm=30 rpm=300 life=20000h', 'fail', 'short-life'],
    // Where no maker's figure reaches.
    ['TK20', 'load=100 stroke=500 cpm=30 life=20000h hardness=20', 'not-checked', 'soft-shaft not-checked'],
    ['TK20', 'load=100 hardness=39', 'not-checked', 'soft-shaft not-checked'],
    ['TK20UU', 'load=100 stroke=500 cpm=30 temp=200', 'fail', 'temperature'],
    ['TK20UU', 'temp=-30..40', 'fail', 'temperature'],
    // Its maker gives no limit of temperature.
    ['SBR20UU', 'load=100 stroke=500 cpm=30 temp=200', 'not-checked', 'not-checked'],
    ['TK20UU', 'temp=-20..80', 'pass', ''],
    // THK gives the hot end only.
    ['LM8UU', 'temp=81', 'fail', 'temperature'],
    ['LM8UU', 'temp=-21', 'not-checked', 'not-checked'],
    ['SRE20', 'temp=-30..40', 'fail', 'temperature'],
    ['SM20GUU', 'load=20 stroke=2000 speed=30m/s', 'not-checked', 'not-checked'],
    ['SM20GUU', 'load=20 stroke=2000 speed=5m/s', 'pass', ''],
    ['TK20UU', 'load=20 stroke=2000 speed=3m/s', 'pass', ''],
    ['TK20UU', 'load=20 stroke=2000 speed=3.1m/s', 'fail', 'over-stroke-rate'],
    // 4 × 0.1 m / (0.06 s)² = 111 m/s²
    ['SRE20', 'stroke=100 cpm=500', 'not-checked', 'not-checked'],
    // A failure is a failure, whatever else is open.
    ['TK20', 'load=3000 life=20000h', 'fail', 'static-overload not-checked'],
    ['TK20', 'load=x stroke=500 cpm=30 life=20000h', 'fail', 'bad-value'],
    // C0 = 2,630 N; fH = 0.27 at 40 HRC leaves 710 N, and a softer shaft no more.
    ['TK20', 'peak=710 hardness=40', 'caution', 'static-margin soft-shaft'],
    ['TK20', 'peak=711 hardness=40', 'fail', 'static-overload soft-shaft'],
    ['TK20', 'peak=711 hardness=20', 'fail', 'static-overload soft-shaft'],
    ['TK20', 'peak=877 running=impact', 'fail', 'low-static-safety'],
    ['TK20', 'peak=876 running=impact', 'caution', 'static-margin'],
    ['TK20', 'peak=1316 running=smooth', 'fail', 'low-static-safety'],
    // C / fW = 78 / 1.5 = 52 N.
    ['SRE6', 'load=53 stroke=100 cpm=60', 'fail', 'over-rating'],
    ['SRE6', 'load=52 stroke=100 cpm=60', 'pass', ''],
    ['SRE6', 'load=53 stroke=100 cpm=60 life=1h', 'pass', ''],
    ['SRE6', 'load=53', 'pass', ''],
    // +3/−7 on +35/+22, and on +11/+2.
    ['SRE20', 'shaft=20p6', 'fail', 'interference fit'],
    ['SRE20', 'shaft=20.04', 'fail', 'interference'],
    ['SRE10', 'shaft=0.394in', 'pass', ''],
    ['TK20', 'shaft=20r6', 'fail', 'interference fit'],
    ['TKA20UU', 'shaft=20p6', 'not-checked', 'fit not-checked'],
    ['TKA20UU', 'shaft=20h6', 'pass', ''],
    ['SRE20', 'shaft=20k5', 'caution', 'fit'],
    ['TK20', 'load=100 speed=100 fw=1.9', 'caution', 'low-fw'],
    ['TK20', 'load=100 speed=100 fw=2', 'pass', ''],
    ['TK20', 'load=100 speed=1 fw=1.5 running=impact', 'caution', 'low-fw'],
    // Nothing that is given can be checked.
    ['TK20', '', 'no-duty', ''],
    ['TK20', 'fw=1.5 lube=oil', 'no-duty', ''],
    ['SHF20', 'shaft=20 load=5000', 'not-checked', 'not-checked'],
    ['SHF20', 'shaft=20', 'pass', ''],
  ];
  for (const [partNumber, duty, standing, found] of cases) {
    it(`${partNumber} at “${duty}” is ${standing}`, () => {
      const assessment = assessed(partNumber, duty);
      assert.deepEqual([assessment.standing, codes(assessment).join(' ')], [standing, found]);
      const isWarned = standing === 'fail' || found.includes('not-checked');
      assert.equal(assessment.verdict, isWarned ? 'fail' : standing === 'pass' ? 'pass' : 'caution');
    });
  }

  it('says what is missing, and lists every limit that was not judged', () => {
    const assessment = assessed('SR20', 'load=100 stroke=30 rpm=100 life=20000h');
    assert.equal(assessment.findings[0].message, 'Not checked: life. Give cpm (round trips a minute).');
    assert.deepEqual(keysToGive(assessment), ['cpm']);
    assert.deepEqual(
      assessment.unchecked.map(({ code }) => code),
      ['short-life', 'over-dn', 'over-stroke-rate', 'temperature', 'soft-shaft', 'wrong-shaft', 'interference'],
    );
  });

  it('raises nothing for a life that only the default duty requires', () => {
    const { findings, unchecked, standing } = assess(part('TK20'), scenarioOf({}, { life: '20000h' }));
    assert.deepEqual([findings, unchecked[0].code, standing], [[], 'short-life', 'no-duty']);
  });

  it('is no pass while a value is unread, even with bad-value turned off', () => {
    const standing = (duty) => assess(part('SRE20'), scenario(duty), { 'bad-value': 'off' }).standing;
    assert.deepEqual([standing('rpm=100 load=x'), standing('rpm=100 load=x life=5')], ['not-checked', 'not-checked']);
  });

  it('is silent, and no pass, with not-checked turned off', () => {
    const { findings, standing, verdict } = assessmentJson(
      assess(part('SBR20UU'), scenario('load=100 speed=10 temp=200'), {
        'not-checked': 'off',
      }),
    );
    assert.deepEqual([findings, standing, verdict], [[], 'not-checked', 'caution']);
  });

  it('goes by an own catalogue’s figures where it has them', () => {
    const own = { ...part('TK20'), limits: { speedMS: 3, temperatureC: [-40, 150] } };
    const found = (duty) => codes(assess(own, scenario(duty)));
    assert.deepEqual([found('speed=3m/s temp=150'), found('speed=3.1m/s')], [[], ['over-stroke-rate']]);
  });
});

describe('a headline', () => {
  const headlines = [
    ['SRE20', 'rpm=100', 'Rotation passes · life not worked out'],
    ['SRE20', 'rpm=100 temp=20', 'Rotation and temperature pass · life not worked out'],
    // (2090 / 1.5 / 209)³ × 50 km
    ['TK20', 'load=209', 'Static load passes · life 14,815 km'],
    ['TK20', 'load=209 speed=10', 'Pass · life 24,691 h'],
    ['TK20', 'load=209 speed=10 temp=200', 'Fail · life 8,469 h'],
    // (412 / 1.5 / 41.2)³ × 50 km, in a cold for which THK gives no limit.
    ['LM12UU', 'load=41.2 speed=10 temp=-30', 'Not checked · life 24,691 h'],
    ['TK20', 'load=0.209 speed=10', 'Pass · life over a million hours'],
  ];
  for (const [partNumber, duty, text] of headlines)
    it(`claims no more than was checked: ${text}`, () => assert.equal(headline(assessed(partNumber, duty)), text));

  it('points at the load past a million hours, and no figure anywhere runs to nine digits', () => {
    const duty = 'load=0.668 stroke=200 cpm=35 life=20000';
    const assessment = assessed('TK25', duty);
    assert.match(
      remarksOf(assessment, { ...scenario(duty), hasBareLoad: true })[0],
      /another unit\. Is 0\.668 N right/,
    );
    assert.doesNotMatch(
      JSON.stringify([assessment.checks, assessment.working, assessment.assumptions]),
      /\d{3},\d{3},\d{3}/,
    );
  });
});

describe('motion and life as a designer gives them', () => {
  it('goes by the speed while moving for fW and the limits, and by the round trips for the hours', () => {
    // fW = 3.5 at 75 m/min; 12 m a minute in all.
    near(assessed('TK20', 'load=196 stroke=1000 cpm=6 speed=75').life.hours, ((2090 / 3.5 / 196) ** 3 * 50) / 0.72);
    assert.deepEqual(codes(assessed('SR40', 'stroke=50 cpm=6 speed=61')), ['over-dn']);
  });

  it('counts a life in round trips or in years', () => {
    const { life } = assessed('TK25', 'load=668 stroke=200 cpm=35 fw=1 use=2000');
    near(life.cycles, ((3780 / 668) ** 3 * 50_000) / 0.4);
    near(life.years, 10785.4 / 2000, 0.001);
    const found = (required) =>
      codes(assessed('TK25', `load=668 stroke=200 cpm=35 fw=1 use=2000 life=${required}`)).join();
    assert.deepEqual(['22e6cycles', '23e6cycles', '5y', '5.5y'].map(found), ['', 'short-life', '', 'short-life']);
  });
});

describe('any part under any partial duty', () => {
  const VALUES = {
    load: [0.5, 5, 40, 150, 600, 2500, 9000],
    peak: [9000, 12000, 30000],
    stroke: [0, 5, 30, 200, 1500],
    cpm: [0, 0.5, 10, 60, 700],
    speed: [2, 30, 90, 400],
    rpm: [0, 15, 280, 4000],
    lube: ['grease', 'oil'],
    life: ['1h', '20000h', '50km', '90000km', '1e3cycles', '1e8cycles', '0.01y', '10y'],
    use: [100, 8000],
    temp: [-40, 20, 90, 150, 250],
    hardness: [20, 39, 40, 50, 58, 62],
    running: ['normal', 'smooth', 'impact'],
    contact: [1, 2, 5],
    reliability: [90, 99],
    fw: [1, 2, 3.5],
    fh: [0.2, 1],
    ft: [0.5, 1],
    fc: [0.6, 1],
    shaft: [6, 20, 'g6', 'p6', '20h6', 'f7'],
    housing: [12, 32, 'H7', 'J6', 'K9'],
  };
  const parts = fc.constantFrom(...catalog.parts);
  const duties = fc.record(
    Object.fromEntries(
      Object.entries(VALUES).map(([key, values]) => {
        const [present, absent] = ['load', 'stroke', 'cpm', 'life'].includes(key) ? [3, 1] : [1, 4];
        return [
          key,
          fc.oneof(
            { arbitrary: fc.constantFrom(...values), weight: present },
            { arbitrary: fc.constant(undefined), weight: absent },
          ),
        ];
      }),
    ),
  );
  const under = (each, duty) => assessedDesign({ part: each.partNumber, duty });
  const always = (check, numRuns = 3000) => fc.assert(fc.property(parts, duties, check), { numRuns });

  it('gets one of four answers from every rule', () =>
    always((each, duty) => {
      const evaluation = evaluate(each, scenarioOf({ duty }));
      for (const { check } of DUTY_RULES)
        assert.match(check(evaluation).kind, /^(?:pass|fail|not-applicable|cannot-tell)$/);
    }, 500));

  it('never passes with a required life and no figure for it', () =>
    always((each, duty) => {
      const { verdict, life, checks } = under(each, duty);
      if (!duty.life || verdict === 'fail') return;
      const [, required, symbol] = /^([\d.e]+)(\D+)$/.exec(duty.life);
      assert.ok(life[{ h: 'hours', y: 'years' }[symbol] ?? symbol] >= Number(required));
      assert.ok(checks.some(({ code, passes }) => code === 'short-life' && passes));
    }));

  it('uses every value that it is given, or names it as unused', () => {
    // A value is used if some other value in its place changes a figure, a finding, or what passes.
    const outcome = ({ life, checks, findings, passed, staticSafety }) =>
      JSON.stringify([life, checks, findings, passed, staticSafety]);
    always((each, duty) => {
      const assessment = under(each, duty);
      if (codes(assessment).includes('bad-value')) return;
      for (const key of Object.keys(duty).filter((name) => duty[name] !== undefined)) {
        if (assessment.unused.includes(key))
          assert.match(assessment.assumptions.join(' '), new RegExp(`Not used[^:]*:.*\\b${key} = `));
        // It only chooses a band, and two bands may give one answer.
        else if (key === 'running') assert.ok(assessment.staticSafety >= 1 || (assessment.life && !duty.fw));
        else {
          const others = [...VALUES[key], undefined].map((value) => outcome(under(each, { ...duty, [key]: value })));
          assert.ok(
            others.some((other) => other !== outcome(assessment)),
            `${key} changes nothing for ${each.partNumber} ${JSON.stringify(duty)}`,
          );
        }
      }
    }, 600);
  });

  const RANK = { pass: 0, caution: 1, fail: 2 };
  for (const [change, key, order] of [
    ['more load', 'load', VALUES.load],
    ['a softer shaft', 'hardness', VALUES.hardness.toReversed()],
  ]) {
    it(`never gets a better verdict from ${change}`, () =>
      always((each, duty) => {
        const ranks = order.map((value) => RANK[under(each, { ...duty, [key]: value }).verdict]);
        assert.deepEqual(ranks, ranks.toSorted());
      }, 800));
  }
});
