import assert from 'node:assert/strict';
import fc from 'fast-check';
import { DIRECTIONS } from '../../src/core/design/schema';
import { assessedDesign, codes, near } from '../support/core';
import { between, carriages, G, gravityOn, place, sum } from '../support/machines';

const unit = ([sign, axis]) => ['x', 'y', 'z'].map((each) => (each === axis ? Number(`${sign}1`) : 0));
const cross = (a, b) => [0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
const FOUR = { bushSpacing: 200, shaftSpacing: 200 };

describe('an axis that carries another', () => {
  it('has the same loads as with those masses and forces typed in, if the carried one stands still', () => {
    const direction = fc.constantFrom(...DIRECTIONS);
    const seats = fc
      .record({ along: direction, facing: direction, ...place })
      .filter(({ along, facing }) => along[1] !== facing[1]);
    const force = fc.record({
      fx: between(-90, 90),
      fy: between(-90, 90),
      fz: between(-90, 90),
      roll: between(-9, 9),
      pitch: between(-9, 9),
      yaw: between(-9, 9),
      ...place,
    });
    const masses = fc.array(fc.record({ mass: between(1, 30), ...place }), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(carriages, seats, masses, force, (given, seat, riding, push) => {
        const lower = { ...given, incline: 0 };
        const axes = [unit(seat.along), cross(unit(seat.facing), unit(seat.along)), unit(seat.facing)];
        const turned = (vector) => [0, 1, 2].map((i) => sum(vector, (value, axis) => value * axes[axis][i]));
        const placed = ({ x, y, z }) =>
          Object.fromEntries(turned([x, y, z]).map((mm, i) => ['xyz'[i], mm + seat['xyz'[i]]]));
        const isUnder = (mounting) =>
          turned(gravityOn({ mounting, incline: 0 })).every((g, i) => Math.abs(g - gravityOn(lower)[i]) < 1e-9);
        const mounting = ['horizontal', 'ceiling', 'wall', 'vertical', 'downward'].find(isUnder);
        fc.pre(mounting !== undefined);

        const [[fx, fy, up], [mx, pitch, yaw]] = [
          turned([push.fx, push.fy, -push.fz]),
          turned([-push.roll, push.pitch, push.yaw]),
        ];
        const design = (carriage) => ({
          part: 'TKA20WUU',
          duty: { stroke: 300, cpm: 10 },
          carriage,
          span: { length: 1000 },
        });
        const byHand = assessedDesign(
          design({
            ...lower,
            masses: [...lower.masses, ...riding.map((each) => ({ mass: each.mass, ...placed(each) }))],
            forces: [...lower.forces, { fx, fy, fz: -up, roll: -mx, pitch, yaw, ...placed(push) }],
          }),
        );
        const upper = { part: 'HGH30CA', carriage: { ...FOUR, mounting, masses: riding, forces: [push] } };
        const carried = assessedDesign(design({ ...lower, carries: { design: 'x.nb.json', ...seat } }), upper);
        byHand.bushes.forEach((bush, index) => {
          for (const key of ['meanLoadN', 'peakLoadN'])
            near(carried.bushes[index][key], bush[key], 1e-6 * (1 + bush[key]));
        });
      }),
      { numRuns: 40 },
    );
  });

  const upper = (carriage = {}, duty = { stroke: 200, cpm: 10 }) => ({
    part: 'MGN15H',
    duty,
    carriage: { ...FOUR, acceleration: 5, masses: [{ mass: 20, z: 50 }], ...carriage },
  });
  const lower = (carriage = {}, duty = { stroke: 0 }) => ({
    part: 'HGH20CA',
    duty,
    carriage: { ...FOUR, ...carriage, carries: { design: 'x.nb.json', z: 30, along: '+y', ...carriage.carries } },
  });

  it('takes it at the worse end of its stroke, with its inertia, all the time', () => {
    // 20 kg stand 100 mm off centre, and 100 N of inertia act 80 mm up. An HG block adds the side load of 25 N.
    const loadN = 5 * G + (20 * G * 100 + 100 * 80) / 400 + 25;
    for (const { meanLoadN, peakLoadN } of assessedDesign(lower(), upper()).bushes) {
      near(meanLoadN, loadN);
      near(peakLoadN, loadN);
    }
  });

  it('takes moving shafts from drawn in to full stroke, and a rare load for the peak alone', () => {
    const { bushes } = assessedDesign(
      lower(),
      upper({
        moving: 'shafts',
        acceleration: undefined,
        masses: [],
        forces: [{ fz: 400 }, { fz: 400, during: 'rarely' }],
      }),
    );
    // 400 N stand 200 mm toward +y at full stroke, where bushes 1 and 2 are.
    near(bushes[0].meanLoadN, 100 + 200, 20);
    near(bushes[0].peakLoadN - bushes[0].meanLoadN, 300);
  });

  it('adds the movement, the play and the frequency of every axis above, and gives each one’s share', () => {
    const top = { ...upper({ tool: { z: 100 } }), name: 'Z', part: 'SM20GUU' };
    const middle = { ...lower({ acceleration: 1 }, { stroke: 100, cpm: 5 }), name: 'X' };
    const found = assessedDesign(lower(), middle, top);
    const alone = assessedDesign(top);
    assert.deepEqual(
      found.axes.map(({ name }) => name),
      [undefined, 'X', 'Z'],
    );
    near(found.axes[2].toolDeflectionMm, alone.toolDeflectionMm);
    near(
      found.toolDeflectionMm,
      sum(found.axes, ({ toolDeflectionMm }) => toolDeflectionMm),
    );
    near(found.toolPlayMm, alone.toolPlayMm);
    near(
      found.naturalFrequencyHz ** -2,
      sum(found.axes, ({ naturalFrequencyHz }) => naturalFrequencyHz ** -2),
    );
  });

  it('fails where its own starts and stops overload the axis above', () => {
    // An LM8 has a C0 of 402 N. Each of four takes 49 N of weight, and 5 kg × a from the side.
    const head = { part: 'LM8UU', carriage: { bushSpacing: 60, shaftSpacing: 60, masses: [{ mass: 20 }] } };
    const at = (acceleration) => assessedDesign(lower({ acceleration }, { stroke: 300, cpm: 10 }), head);
    assert.deepEqual([codes(at(79)), codes(at(80))], [[], ['carried-load']]);
    assert.match(
      at(80).findings[0].message,
      /^Starting and stopping at 80 m\/s², this axis overloads the LM8UU that it carries\. A load of 403 N/,
    );
  });

  const refused = [
    ['by its path from this file', lower(), []],
    ['would not act as its own mounting says', lower(), [upper({ mounting: 'wall' })]],
    ['cannot face the way that it travels', lower({ carries: { facing: '-y' } }), [upper()]],
    ['mass: “mm” is not a unit', lower(), [upper({ masses: [{ mass: '5 mm' }] })]],
    ['has no carriage', lower(), [{ part: 'TK20', duty: { load: 10 } }]],
    ['turns cannot carry another', { ...lower({}, { rpm: 10 }), part: 'SRE20' }, [upper()]],
    [
      'cannot carry the rolling moment',
      lower(),
      [{ ...upper({ shafts: 1, masses: [{ mass: 1, y: 50 }] }), part: 'TK20' }],
    ],
  ];
  for (const [cause, design, carried] of refused)
    it(`is refused with: ${cause}`, () => {
      const { findings, life } = assessedDesign(design, ...carried);
      assert.deepEqual([findings[0].code, life], ['bad-value', undefined]);
      assert.ok(findings[0].message.includes(cause), findings[0].message);
    });

  it('is not checked while the carried design is in doubt, or has no tool point for its limit', () => {
    const doubtful = [
      [lower(), { ...upper(), placeholders: ['duty.stroke'] }],
      [lower(), upper({ payload: 5 })],
      [lower(), upper({ acceleration: undefined }, { stroke: 200 })],
      [lower({ tool: { maxDeflection: 1 } }), upper()],
    ];
    assert.deepEqual(new Set(doubtful.map((designs) => assessedDesign(...designs).standing)), new Set(['not-checked']));
  });

  it('may be six deep, and a stack with too many load cases is refused', () => {
    const level = lower({ acceleration: 1 }, { stroke: 50, cpm: 5 });
    const deep = (count) => assessedDesign(level, ...Array(count - 2).fill(level), upper());
    assert.equal(deep(6).axes.length, 6);
    assert.match(deep(12).findings[0].message, /over 20,000 load cases/);
  });
});
