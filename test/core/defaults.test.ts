import assert from 'node:assert/strict';
import { assess } from '../../src/core/assess';
import { scenarioOf } from '../../src/core/design/scenario';
import { assessed, assessedDesign, codes, near, part } from '../support/core';
import { G } from '../support/machines';

describe('what a design leaves out is not taken in its favour', () => {
  const table = (carriage, rest = {}) => ({
    part: 'TK20',
    duty: { stroke: 200, cpm: 10 },
    carriage: { bushSpacing: 100, shaftSpacing: 150, masses: [{ mass: 20, z: 100 }], ...carriage },
    ...rest,
  });

  it('the acceleration is 10 m/s², or more if the motion needs it', () => {
    // Inertia adds 200 N × 100 mm / 200 mm to each bush's 5 kg.
    near(assessedDesign(table()).bushes[0].peakLoadN, 5 * G + 100);
    // 0.2 m in 0.2 s takes 4 × 0.2 / 0.2².
    near(assessedDesign(table({}, { duty: { stroke: 200, cpm: 150 } })).motion.accelerationMS2, 20);
  });

  it('a design that fails only at that acceleration is asked for its own', () => {
    // C0 is 2,630 N, and with impact a third of it is allowed: 877 N. At 10 m/s², 150 kg put 368 + 750 N on a bush.
    const found = (mass, acceleration) =>
      assessedDesign({
        part: 'TK20-OP',
        duty: { stroke: 200, cpm: 10, running: 'impact', life: 1 },
        carriage: { bushSpacing: 100, shaftSpacing: 150, acceleration, masses: [{ mass, z: 100 }] },
      });
    const asked = found(150);
    assert.deepEqual([asked.standing, asked.findings.at(-1).field], ['not-checked', 'carriage.acceleration']);
    assert.match(asked.findings.at(-1).message, /fails at the 10 m\/s² that is assumed.*Give carriage\.acceleration\./);
    assert.deepEqual(
      [found(150, 10).standing, found(150, 0.1).standing, found(400).standing],
      ['fail', 'pass', 'fail'],
    );
  });

  it('the shafts are the shortest that fit, and the answer names that length', () => {
    // 200 mm of stroke, 100 mm between the bushes, and the 45 mm of a TK20.
    const [assumed, given] = [{}, { span: { length: 345 } }].map((rest) => assessedDesign(table({}, rest)));
    assert.deepEqual([assumed.bushes, assumed.deflectionMm], [given.bushes, given.deflectionMm]);
    assert.match(assumed.mainAssumptions.find(({ field }) => field === 'span.length').text, /345 mm/);
    const failing = assessedDesign(table({ acceleration: 1 }, { span: { maxDeflection: 0.01 } }));
    assert.match(
      failing.findings[0].message,
      /^The shafts are taken as the shortest that fit, 345 mm\. Shaft deflection/,
    );
  });

  it('the plate of moving shafts is half a bush past the last one', () => {
    const [assumed, given] = [undefined, 72.5].map((plate) => assessedDesign(table({ moving: 'shafts', plate })));
    assert.deepEqual([assumed.bushes, assumed.deflectionMm], [given.bushes, given.deflectionMm]);
  });

  it('open bushes are on rails, unless they are given a span', () => {
    const bends = (span) => assessedDesign(table({}, { part: 'TK20-OP', span })).deflectionMm > 0;
    assert.deepEqual([undefined, { length: 400 }].map(bends), [false, true]);
  });

  it('the stress is held to 325 MPa, under rare loads too', () => {
    // Two loads P stand 250 mm from the ends of each 12 mm shaft, whose Z is 169.6 mm³. 325 MPa is a P of 220.5 N.
    const found = (loadN) =>
      codes(
        assessedDesign({
          part: 'TK12',
          duty: { stroke: 0 },
          carriage: {
            mounting: 'vertical',
            bushSpacing: 100,
            shaftSpacing: 100,
            forces: [{ fz: 4 * loadN, during: 'rarely' }],
          },
          span: { length: 600 },
        }),
      );
    assert.deepEqual([found(220), found(221)], [[], ['shaft-bend']]);
  });

  it('the values of a starting point are named, and no Pass', () => {
    const design = table({}, { placeholders: ['duty.stroke', 'carriage.masses.0.mass'] });
    const { standing, findings, life } = assessedDesign(design);
    assert.deepEqual([standing, findings[0].severity, life.hours > 0], ['not-checked', 'warning', true]);
    assert.match(findings[0].message, /starting point: duty\.stroke and carriage\.masses\.0\.mass\./);
    assert.equal(assess(part('TK20'), scenarioOf(design), { 'not-checked': 'off' }).standing, 'not-checked');
  });

  it('a key at the top that belongs further in is unread, and so is “units”', () => {
    for (const stray of [{ forces: [{ fz: 2000 }] }, { running: 'impact' }, { ends: 'cantilever' }, { units: 'inch' }])
      assert.deepEqual(codes(assessedDesign(table({}, stray))), ['unread'], JSON.stringify(stray));
  });
});

describe('a stroke', () => {
  const machine = (carriage, span) =>
    assessedDesign({
      part: 'TK20',
      duty: { stroke: 300, cpm: 20 },
      carriage: { bushSpacing: 120, shaftSpacing: 150, acceleration: 2, masses: [{ mass: 10, z: 100 }], ...carriage },
      span,
    });

  it('may brake harder than it accelerates', () => {
    const { motion, bushes } = machine({ deceleration: 20, topSpeed: 0.5 });
    // S/v + v/2a + v/2b. Braking puts 200 N × 100 mm / 240 mm on a bush.
    near(motion.strokeTimeS, 0.6 + 0.125 + 0.0125);
    near(bushes[0].peakLoadN, 2.5 * G + 200 / 2.4);
  });

  it('takes fW by a top speed that is given', () => {
    // Its mean of 12 m/min has an fW of 1.5, and 66 m/min one of 3.5.
    const hours = (topSpeed) => machine({ masses: [{ mass: 40 }], acceleration: 10, topSpeed }).life.hours;
    near(hours(undefined) / hours(1.1), (3.5 / 1.5) ** 3, 1e-6);
  });

  it('is centred between two supports, runs out on a cantilever, or starts where it is told to', () => {
    const deflection = (span) => machine({}, { length: 900, ...span }).deflectionMm;
    near(deflection({}), deflection({ start: 240 }));
    near(deflection({ ends: 'cantilever' }), deflection({ ends: 'cantilever', start: 900 - 22.5 - 420 }));
    assert.ok(deflection({ ends: 'cantilever', start: 30 }) < deflection({ ends: 'cantilever' }) / 2);
  });

  it('must not run past an end', () =>
    assert.deepEqual(
      [22, 22.5, 57.5, 58].map((start) => machine({}, { length: 500, start }).findings[0]?.field),
      ['span.start', undefined, undefined, 'span.start'],
    ));
});

describe('a duty', () => {
  it('lowers C0 by fC too', () => {
    // An LM20 has a C0 of 1,370 N, and 0.81 of that is 1,109.7 N.
    const found = (peak) => assessed('LM20UU', `peak=${peak} contact=2`).standing;
    assert.deepEqual([found(1109), found(1110)], ['caution', 'fail']);
  });

  it('has a tight class judged by its letter, at any grade', () =>
    assert.deepEqual(
      ['u8', 'p9', 'k8'].map((fit) => assessed('SRE20', `shaft=20${fit}`).standing),
      ['fail', 'fail', 'not-checked'],
    ));

  it('is not checked in a housing that squeezes the bush', () =>
    assert.deepEqual(
      ['H7', 'M7', 'N7', 'P7'].map((fit) => assessed('SM20GUU', `load=100 housing=32${fit}`).standing),
      ['pass', 'pass', 'not-checked', 'not-checked'],
    ));

  it('stays a Pass with a note that its figures allow for', () => {
    const found = assessedDesign({
      part: 'TKE20UU',
      duty: { stroke: 200, cpm: 10 },
      carriage: { mounting: 'ceiling', bushSpacing: 160, shaftSpacing: 200, masses: [{ mass: 20 }] },
    });
    assert.deepEqual([found.standing, codes(found)], ['pass', ['open-load']]);
  });
});
