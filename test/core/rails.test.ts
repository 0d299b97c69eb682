import assert from 'node:assert/strict';
import { assess } from '../../src/core/assess';
import { scenarioOf } from '../../src/core/design/scenario';
import { withValues } from '../../src/core/design/schema';
import { adviceFor } from '../../src/core/selection/advice';
import { assessed, assessedDesign, catalog, codes, near, part } from '../support/core';
import { G } from '../support/machines';

const TRAVEL = { stroke: 300, cpm: 10, fw: 1.5 };
const FOUR = { bushSpacing: 200, shaftSpacing: 200 };

describe('blocks on rails', () => {
  /** The examples are for ratings that are not those of the bundled tables. */
  const rated = (dynamicLoadN, design) => assess({ ...part('HGH30CA'), dynamicLoadN }, scenarioOf(design));

  it('give Hiwin’s example of four upright blocks', () => {
    const forces = [
      { fx: -15000, z: 200 },
      { fx: 1000, z: 250 },
    ];
    const carriage = { mounting: 'vertical', bushSpacing: 600, shaftSpacing: 400, forces };
    const { bushes, life } = rated(38740, { duty: { stroke: 500, cpm: 5, fw: 2 }, carriage });
    // Hiwin prints 2.29 kN, and from that rounded load 30,258 km.
    near(bushes[0].meanLoadN, 2291.7, 0.1);
    near(life.km, 30193, 1);
  });

  it('give THK’s example of an accelerating table', () => {
    // THK takes g as 9.8, so its masses and accelerations are scaled to give the same forces over the same distances.
    const scale = G / 9.8;
    const carriage = {
      bushSpacing: 600,
      shaftSpacing: 400,
      acceleration: 10 * scale,
      deceleration: (10 / 3) * scale,
      topSpeed: 0.5 * Math.sqrt(scale),
      masses: [
        { mass: 800 / scale, x: 120, y: 50, z: 350 },
        { mass: 500 / scale, z: 200 },
      ],
    };
    const { bushes, life } = rated(50200, { duty: { stroke: 1450, fw: 1.5 }, carriage });
    // THK prints 4,492.2 N and 20,600 km.
    near(bushes[0].meanLoadN, 4492.2, 0.5);
    near(life.km, 20674, 10);
  });

  it('add their two forces by the maker’s rule', () => {
    const load = (partNumber) =>
      assessedDesign({ part: partNumber, duty: TRAVEL, carriage: { ...FOUR, forces: [{ fz: 400, fy: 200 }] } })
        .bushes[0].peakLoadN;
    near(load('HGH20CA'), 100 + 50);
    near(load('MGN15H'), 100 + 50 / 2);
  });

  it('carry all three moments on one block', () => {
    const carriage = { shafts: 1, bushesPerShaft: 1, forces: [{ fz: 10, roll: 1, pitch: -2, yaw: 3 }] };
    const found = assessedDesign({ part: 'MGN12H', duty: TRAVEL, carriage });
    near(found.bushes[0].peakLoadN, 10 + 5880 * (1 / 38.22 + 2 / 36.26 + 3 / 36.26));
    assert.equal(found.standing, 'pass');
  });

  it('share a roll about one rail, and take a pitch as a couple', () => {
    const carriage = { shafts: 1, bushSpacing: 100, forces: [{ fz: 100, x: 25, y: 30 }] };
    const { bushes } = assessedDesign({ part: 'MGN12H', duty: TRAVEL, carriage });
    [75, 25].forEach((forceN, index) => near(bushes[index].peakLoadN, forceN + (5880 * 1.5) / 38.22));
  });

  it('give by their stiffness at C0/100, or by their maker’s own', () => {
    const design = { duty: TRAVEL, carriage: { ...FOUR, forces: [{ fz: 4000 }], tool: {} } };
    const movement = (own) => assess({ ...part('HGH20CA'), ...own }, scenarioOf(design)).toolDeflectionMm;
    near(movement({}), 1000 / (366.8 / (0.02 * 0.01 ** (2 / 3))));
    near(movement({ stiffnessNPerUm: 250 }), 0.004);
  });

  it('have play only with Hiwin’s ZF', () => {
    const play = (partNumber) =>
      assessedDesign({ part: partNumber, duty: TRAVEL, carriage: { ...FOUR, tool: {} } }).toolPlayMm;
    near(play('MGN12HZF'), 0.005);
    assert.equal(play('MGN12H'), 0);
  });

  it('lose nothing by touching or by a shaft’s hardness, and are told nothing of shafts', () => {
    const design = (duty, bushSpacing) => ({
      part: 'MGN12H',
      duty: { ...TRAVEL, life: 1000, ...duty },
      carriage: {
        bushSpacing,
        shaftSpacing: 100,
        masses: [{ mass: 40 }],
        tool: { maxDeflection: 0.0005 },
        minFrequency: 5000,
      },
    });
    const plain = assessedDesign(design({}, 100));
    near(assessedDesign(design({ hardness: 40 }, 45.4)).life.km, plain.life.km);
    assert.deepEqual(codes(plain), ['shaft-bend', 'low-frequency']);
    const { findings, checks, unchecked, passed, assumptions, method, working } = plain;
    const words = [findings, checks, unchecked, passed, working]
      .flat()
      .flatMap(({ label, message, reason }) => [label, message, reason]);
    assert.doesNotMatch(
      [...words, ...assumptions, ...method].join('\n'),
      /shaft|(?<!SFERAX ball )bush|\bsag|hardness|\bfit/i,
    );
  });

  it('must find room for the stroke on a rail whose length is in the number', () =>
    assert.deepEqual(
      [354, 355].map((stroke) => codes(assessed('MGN12H-400mm', `stroke=${stroke} cpm=1`))),
      [[], ['layout']],
    ));
});

describe('a spline nut', () => {
  it('counts a torque by C/CT for the life, and by C0/C0T for the static check', () => {
    const { life, staticSafety } = assessed('SSP20A', 'load=500 torque=20 stroke=100 cpm=30 fw=1.5');
    const { staticLoadN, staticTorqueNm } = part('SSP20A');
    near(life.km, (8900 / 1.5 / (500 + (20 * 8900) / 105)) ** 3 * 50);
    near(staticSafety, 1 / (500 / staticLoadN + 20 / staticTorqueNm));
    assert.deepEqual(codes(assessed('SSP10', 'torque=10')), ['static-overload']);
  });

  it('leaves a torque unused on any other part', () =>
    assert.deepEqual(assessed('TK20', 'load=10 torque=5').unused, ['torque']));

  it('shares the roll of a carriage equally, and twists its shaft as far as the end that holds it', () => {
    const at = (y) =>
      assessedDesign({
        part: 'SSP20A',
        duty: { stroke: 0 },
        carriage: { mounting: 'vertical', shafts: 1, bushSpacing: 100, forces: [{ roll: 20 }], tool: { y } },
        span: { length: 400, ends: 'cantilever', start: 150 },
      });
    const { staticLoadN, staticTorqueNm, shaft } = part('SSP20A');
    for (const { meanLoadN } of at(100).bushes) near(meanLoadN, (10 * 8900) / 105);
    const stiffness = staticLoadN / 100 / (0.02 * 0.01 ** (2 / 3));
    const ofNuts = 10000 / (stiffness * ((1000 * staticTorqueNm) / staticLoadN) ** 2);
    near(at(100).toolDeflectionMm, 100 * (ofNuts + (20000 * 200) / (80000 * 2 * shaft.secondMomentMm4)));
  });

  it('bends over the length that its number names, where the design gives no span', () => {
    const bends = (partNumber, span) =>
      assessedDesign({
        part: partNumber,
        duty: TRAVEL,
        carriage: { shafts: 1, bushSpacing: 100, forces: [{ fz: 100 }] },
        span,
      }).deflectionMm;
    near(bends('SSP20A-2-900'), bends('SSP20A', { length: 900 }));
  });

  it('is not checked while it turns', () =>
    assert.equal(assessed('SSP20A', 'load=100 rpm=50').standing, 'not-checked'));
});

describe('the fixes for shafts', () => {
  const fixesOf = (design) => adviceFor(part(design.part), design, { catalog, rules: {}, defaultDuty: {} }).fixes;
  const isPassed = (design) => ['pass', 'caution'].includes(assessedDesign(design).standing);

  it('that sag include the smallest rail that passes, after those that keep the bushes and before the cuts', () => {
    const design = {
      part: 'TK16UU',
      duty: { stroke: 500, cpm: 10, life: 10000 },
      carriage: { ...FOUR, acceleration: 2, masses: [{ mass: 60, z: 50 }] },
      span: { length: 760, maxDeflection: 2.5 },
    };
    const fixes = fixesOf(design);
    const at = fixes.findIndex(({ text }) => text.startsWith('profile rails'));
    assert.match(
      fixes
        .slice(0, at)
        .map(({ text }) => text)
        .join(),
      /^shafts of .*shafts on rails/,
    );
    assert.match(fixes[at + 1].text, /^mass 1 of at most/);
    const rail = part(fixes[at].values.part);
    assert.ok(isPassed(withValues(design, fixes[at].values)));
    const smaller = catalog.parts.filter(({ form, boreMm }) => form === 'rail' && boreMm < rail.boreMm);
    assert.ok(smaller.length > 0 && !smaller.some(({ partNumber }) => isPassed({ ...design, part: partNumber })));
  });

  it('that cannot carry a roll include a spline, and no rail in place of a shaft that moves', () => {
    const texts = (moving) =>
      fixesOf({
        part: 'SM20GUU',
        duty: TRAVEL,
        carriage: { shafts: 1, bushSpacing: 150, moving, acceleration: 1, masses: [{ mass: 2, y: 100 }] },
      })
        .map(({ text }) => text)
        .join();
    assert.match(texts('carriage'), /a ball spline \(S\w+\),profile rails \(MG/);
    assert.match(texts('shafts'), /a ball spline/);
    assert.doesNotMatch(texts('shafts'), /rails/);
  });
});
