import assert from 'node:assert/strict';
import fc from 'fast-check';
import { bushPositions } from '../../src/core/axis/carriage';
import { MOUNTINGS } from '../../src/core/axis/design';
import { scenarioOf } from '../../src/core/scenario';
import { assessedDesign, codes, near } from '../support/core';

const G = 9.80665;
const FOUR = { bushSpacing: 100, shaftSpacing: 150 };
const design = (carriage, duty = {}) => ({ part: 'TK20', duty, carriage: { ...FOUR, ...carriage } });

describe('a carriage', () => {
  it('gives the loads of IKO’s four-unit example', () => {
    // The example takes g as 9.8.
    const mass = (10 * 9.8) / G;
    const given = design({
      drive: { y: 150, z: 10 },
      masses: [{ mass }, { mass, x: 75, y: 80 }],
      forces: [{ fx: 1000, fy: 2000, fz: 1000, x: 60, y: 50, z: 83 }],
    });
    const { bushes } = scenarioOf(given).cycle.phases[0];
    [1746.9, 343.4, 254.6, -1148.9].forEach((radial, index) => near(bushes[index].radialN, radial, 0.05));
    assert.deepEqual(
      bushes.map(({ lateralN }) => lateralN),
      [1600, -600, 1600, -600],
    );
    near(assessedDesign(given).bushes[0].peakLoadN, Math.hypot(1746.9, 1600), 0.05);
    assert.equal(assessedDesign(given).driveForceN, 1000);
  });

  it('is in equilibrium in every phase', () => {
    const mm = fc.integer({ min: -300, max: 300 });
    const at = { x: mm, y: mm, z: mm };
    const carriage = fc.record({
      mounting: fc.constantFrom(...MOUNTINGS),
      bushSpacing: fc.integer({ min: 10, max: 500 }),
      shaftSpacing: fc.integer({ min: 10, max: 500 }),
      acceleration: fc.integer({ min: 1, max: 20 }),
      drive: fc.record({ y: mm, z: mm }),
      masses: fc.array(fc.record({ mass: fc.integer({ min: 1, max: 100 }), ...at }), { maxLength: 3 }),
      forces: fc.array(fc.record({ fx: mm, fy: mm, fz: mm, ...at }), { maxLength: 3 }),
    });
    fc.assert(
      fc.property(carriage, (given) => {
        const { cycle } = scenarioOf(design(given, { stroke: 1000, speed: 12 }));
        const gravity = { horizontal: [0, 0, -G], ceiling: [0, 0, G], wall: [0, G, 0], vertical: [-G, 0, 0] }[
          given.mounting
        ];
        for (const { accelerationMS2, bushes } of cycle.phases) {
          // Every force on the carriage as [position, vector], right-handed with z up.
          const applied = [
            ...given.masses.map(({ mass, x, y, z }) => [
              [x, y, z],
              [mass * (gravity[0] - accelerationMS2), mass * gravity[1], mass * gravity[2]],
            ]),
            ...given.forces.map(({ fx, fy, fz, x, y, z }) => [
              [x, y, z],
              [fx, fy, -fz],
            ]),
          ];
          const all = [
            ...applied,
            [
              [0, given.drive.y, given.drive.z],
              [-applied.reduce((sum, [, force]) => sum + force[0], 0), 0, 0],
            ],
            ...bushPositions(cycle.carriage).map(({ x, y }, index) => [
              [x, y, 0],
              [0, -bushes[index].lateralN, bushes[index].radialN],
            ]),
          ];
          for (const [i, j, k] of [
            [0, 1, 2],
            [1, 2, 0],
            [2, 0, 1],
          ]) {
            near(
              all.reduce((sum, [, force]) => sum + force[i], 0),
              0,
              1e-6,
            );
            near(
              all.reduce((sum, [r, force]) => sum + r[j] * force[k] - r[k] * force[j], 0),
              0,
              1e-4,
            );
          }
        }
        near(
          cycle.phases.reduce((sum, { share }) => sum + share, 0),
          1,
        );
      }),
    );
  });

  it('takes the cubic mean by distance over both directions', () => {
    // 0.9 m in 1.8 s at 2 m/s² tops out at 0.6 m/s after 90 mm. Inertia adds 80 N × 100 mm / 200 mm = ±40 N.
    const { bushes, driveForceN } = assessedDesign(
      design({ acceleration: 2, masses: [{ mass: 40, z: 100 }] }, { stroke: 900, speed: 30 }),
    );
    const steady = 10 * G;
    near(bushes[0].meanLoadN, Math.cbrt(0.1 * (steady + 40) ** 3 + 0.8 * steady ** 3 + 0.1 * (steady - 40) ** 3));
    near(bushes[0].peakLoadN, steady + 40);
    near(driveForceN, 80);
  });

  it('shares a load between the two bushes of one shaft by the lever rule', () => {
    const { bushes } = assessedDesign(design({ shafts: 1, forces: [{ fz: 100, x: 25 }] }));
    assert.deepEqual(
      bushes.map(({ meanLoadN }) => Math.round(meanLoadN)),
      [75, 25],
    );
  });

  it('puts a vertical carriage’s weight on the drive', () => {
    const { driveForceN, life, assumptions } = assessedDesign(
      design({ mounting: 'vertical', masses: [{ mass: 10 }] }, { speed: 10 }),
    );
    near(driveForceN, 10 * G);
    assert.equal(life, undefined);
    assert.ok(assumptions.includes('The bushes carry no load, so there is no life figure.'));
  });

  const impossible = [
    [{ shafts: 1, forces: [{ fz: 100, y: 20 }] }, {}, 'cannot carry the rolling moment of 2 N·m'],
    [{ bushesPerShaft: 1, forces: [{ fz: 100, x: 30 }] }, {}, 'pitching moment of 3 N·m'],
    [
      { acceleration: 1, masses: [{ mass: 1 }] },
      { stroke: 100, speed: 30 },
      'It takes 10 m/s², or a speed of at most 9.486 m/min',
    ],
    [{ acceleration: 1, masses: [{ mass: 1 }] }, {}, 'needs a stroke'],
    [{ masses: [{ mass: '5mm' }] }, {}, 'mass: “mm” is not a unit'],
    [{ bushSpacing: undefined }, {}, 'bushSpacing: this value is required'],
    [{ aceleration: 5, masses: [{ mass: 1 }] }, {}, 'Did you mean acceleration?'],
    [{ forces: [{ Fz: 100 }] }, {}, 'Did you mean fz?'],
  ];
  for (const [carriage, duty, cause] of impossible) {
    it(`says plainly: ${cause}`, () => {
      const assessment = assessedDesign(design(carriage, { load: 10, ...duty }));
      assert.deepEqual([assessment.verdict, assessment.life, codes(assessment)], ['fail', undefined, ['bad-value']]);
      assert.ok(assessment.findings[0].message.includes(cause), assessment.findings[0].message);
    });
  }
});

describe('load steps', () => {
  it('give their cubic mean and their peak', () => {
    const { duty } = scenarioOf({
      steps: [
        { load: 100, distance: '0.3m' },
        { load: '0.2kN', distance: 100 },
      ],
    });
    near(duty.loadN, Math.cbrt((3 * 1e6 + 8e6) / 4));
    assert.equal(duty.peakN, 200);
  });
});

describe('shaft deflection', () => {
  const stiffness = (206000 * Math.PI * 20 ** 4) / 64;
  const weight = 7850e-9 * G * Math.PI * 100;
  const deflection = (rest, ends) =>
    assessedDesign({ part: 'TK20', ...rest, span: { length: 1000, ends } }).deflectionMm;

  it('matches the handbook for a central load', () => {
    near(deflection({ duty: { load: 200 } }, 'supported'), ((200 * 1e9) / 48 + (5 * weight * 1e12) / 384) / stiffness);
    near(deflection({ duty: { load: 200 } }, 'fixed'), ((200 * 1e9) / 192 + (weight * 1e12) / 384) / stiffness);
  });

  it('matches the handbook for two equal loads, 450 mm from the ends', () => {
    const carriage = { carriage: { ...FOUR, forces: [{ fz: 400 }] } };
    near(
      deflection(carriage, 'supported'),
      ((100 * 450 * (3e6 - 4 * 450 ** 2)) / 24 + (5 * weight * 1e12) / 384) / stiffness,
    );
    near(deflection(carriage, 'fixed'), ((100 * 450 ** 2 * (3000 - 4 * 450)) / 24 + (weight * 1e12) / 384) / stiffness);
  });
});
