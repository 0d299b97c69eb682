import assert from 'node:assert/strict';
import { assess } from '../../src/core/assess';
import { scenarioOf } from '../../src/core/design/scenario';
import { assessedDesign, codes, near, part, rigidReactions } from '../support/core';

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
    const bushes = rigidReactions(given);
    [1746.9, 343.4, 254.6, -1148.9].forEach((radial, index) => near(bushes[index].radialN, radial, 0.05));
    assert.deepEqual(
      bushes.map(({ lateralN }) => Math.round(lateralN)),
      [1600, -600, 1600, -600],
    );
    near(assessedDesign(given).bushes[0].rigidPeakLoadN, Math.hypot(1746.9, 1600), 0.05);
    assert.equal(assessedDesign(given).driveForceN, 1000);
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

describe('a carriage’s motion', () => {
  const moving = (carriage, duty) => assessedDesign(design({ masses: [{ mass: 40, z: 100 }], ...carriage }, duty));

  it('takes the least acceleration that it needs where that is over 10 m/s², and says so', () => {
    // 0.5 m in 0.4 s takes 12.5 m/s², so inertia adds 500 N × 100 mm / 200 mm.
    const { motion, bushes, assumptions } = moving({}, { stroke: 500, cpm: 75 });
    near(motion.accelerationMS2, 12.5);
    near(bushes[0].meanLoadN, Math.cbrt(((250 + 10 * G) ** 3 + (250 - 10 * G) ** 3) / 2), 1e-4);
    assert.match(assumptions.join(' '), /least that this motion needs: 12.5 m\/s²/);
  });

  it('is not checked while the inertia cannot be told', () => {
    assert.deepEqual(codes(moving({}, { speed: 30 })), ['not-checked']);
    const onRails = {
      ...design({ masses: [{ mass: 40, z: 100 }], drive: { z: 100 } }, { speed: 30 }),
      part: 'TK20-OP',
    };
    assert.deepEqual(codes(assessedDesign(onRails)), []);
  });

  const profiles = [
    ['S/v + v/a, with no dwell', { topSpeed: 1, acceleration: 5 }, {}, [1, 5, 1, 0, 30]],
    ['a dwell from the rate', { topSpeed: '60 m/min', acceleration: 5 }, { cpm: 10 }, [1, 5, 1, 2, 10]],
    ['2·√(S/a), short of the top speed', { topSpeed: 9, acceleration: 5 }, {}, [2, 5, 0.8, 0, 37.5]],
    ['the least that reaches the top speed', { topSpeed: 4 }, { cpm: 10 }, [4, 20, 0.4, 2.6, 10]],
    ['the least that keeps the time', { topSpeed: 2 }, { cpm: 60 }, [2, 20, 0.5, 0, 60]],
    ['a speed while moving', { acceleration: 5 }, { cpm: 10, speed: 48 }, [1, 5, 1, 2, 10]],
  ];
  for (const [title, carriage, duty, expected] of profiles) {
    it(`over 800 mm is ${title}`, () => {
      const { topSpeedMS, accelerationMS2, strokeTimeS, dwellS, cpm } = moving(carriage, {
        stroke: 800,
        ...duty,
      }).motion;
      [topSpeedMS, accelerationMS2, strokeTimeS, dwellS, cpm].forEach((value, index) => near(value, expected[index]));
    });
  }

  it('does not take a default rate beside its top speed', () => {
    const given = design({ topSpeed: 1, acceleration: 5, masses: [{ mass: 40 }] }, { stroke: 800 });
    near(assess(part('TK20'), scenarioOf(given, { cpm: 1 })).motion.cpm, 30);
  });

  it('cannot be quicker than its top speed allows', () => {
    for (const carriage of [{ topSpeed: 1, acceleration: 5 }, { topSpeed: 0.9 }])
      assert.deepEqual(codes(moving(carriage, { stroke: 800, cpm: 35 })), ['bad-value']);
  });

  it('carries a payload or a cut on one way only', () => {
    const { bushes } = assessedDesign(
      design({ forces: [{ fz: 400 }, { fz: 400, during: 'back' }] }, { stroke: 500, cpm: 10 }),
    );
    near(bushes[0].meanLoadN, Math.cbrt((100 ** 3 + 200 ** 3) / 2));
    near(bushes[0].peakLoadN, 200);
  });

  it('needs a thrust with friction and seal drag, which oppose the travel', () => {
    const cut = (during, fx) => ({
      ...design({ friction: 0.01, forces: [{ fz: 1000 }, { fx, during }] }, { stroke: 500, cpm: 10 }),
      part: 'TK20UU',
    });
    // 0.01 × 1,000 N, and 5 N for each of four sealed bushes.
    const { driveForceN, thrustN } = assessedDesign(cut('out', -200));
    assert.deepEqual([driveForceN, thrustN, assessedDesign(cut('out', 200)).thrustN].map(Math.round), [200, 230, 170]);
  });
});

describe('a layout', () => {
  const laidOut = (partNumber, carriage, rest = {}) =>
    assessedDesign({
      ...design({ forces: [{ fz: 400 }], ...carriage }, { stroke: 500, cpm: 10 }),
      part: partNumber,
      ...rest,
    });

  it('leaves room for the parts and their travel', () => {
    // A TKA20WUU is 104 mm long and 60 mm wide.
    const found = (bushSpacing, shaftSpacing, length) =>
      codes(laidOut('TKA20WUU', { bushSpacing, shaftSpacing }, { span: { length, maxDeflection: 2 } })).join();
    assert.deepEqual(
      [found(104, 60, 708), found(103, 60, 708), found(104, 59, 708), found(104, 60, 707)],
      ['', 'layout', 'layout', 'layout'],
    );
  });

  it('takes fC from bushes that touch', () => {
    const ratio = (partNumber, mm) =>
      laidOut(partNumber, { bushSpacing: mm }).life.hours / laidOut(partNumber, { bushSpacing: mm + 1 }).life.hours;
    near(ratio('TK20', 45), 0.81 ** 3);
    near(ratio('TKA20WUU', 104), (0.66 / 0.81) ** 3);
  });

  it('counts twice a load that pulls an open type toward its opening', () => {
    const { bushes, findings } = laidOut('TKE20UU', { forces: [{ fz: 400, y: 150 }] });
    assert.deepEqual(
      [bushes.map(({ peakLoadN }) => Math.round(peakLoadN)), findings[0].code],
      [[300, 300, 200, 200], 'open-load'],
    );
    assert.deepEqual(codes(laidOut('TKE20UU', {})), []);
  });

  it('adds K·M on a double unit or a rigid single bush, and refuses any other', () => {
    // 3,000 N·mm of pitch and 4,000 of yaw on each of two parts, beside 200 N.
    const alone = {
      bushesPerShaft: 1,
      forces: [
        { fz: 400, x: 15 },
        { fx: -100, y: 80 },
      ],
    };
    near(laidOut('TKA20WUU', alone).bushes[0].peakLoadN, 200 + 0.071 * 5000);
    near(laidOut('SMA40R', alone).bushes[0].peakLoadN, 200 + 0.117 * 5000);
    assert.deepEqual(codes(laidOut('TKA20WUU', alone)), ['moment']);
    near(laidOut('SR100', alone).bushes[0].peakLoadN, 200 + 0.185 * 5000);
    for (const partNumber of ['TKA20UU', 'RK30GUU']) assert.equal(codes(laidOut(partNumber, alone))[0], 'bad-value');
  });

  it('takes an own catalogue’s figures in place of the estimates', () => {
    const own = { ...part('TK20-OP'), momentFactorPerMm: 0.1, openLoadRatio: 0.8 };
    const { bushes, assumptions } = assess(
      own,
      scenarioOf(design({ bushesPerShaft: 1, forces: [{ fz: -400, x: 5 }] })),
    );
    near(bushes[0].peakLoadN, (200 + 0.1 * 1000) / 0.8);
    assert.match(assumptions.join(' '), /K = 0.1 per mm: NB’s figure[^]*80 % of its ratings: NB’s figure/);
  });

  it('marks only the bushes that fail', () => {
    // 300 N lasts (2090 / 1.5 / 300)³ × 50 km / 0.6 km/h = 8,349 h.
    const { bushes } = laidOut(
      'TK20-OP',
      { forces: [{ fz: 400, y: 150 }] },
      { duty: { stroke: 500, cpm: 10, life: 9000 } },
    );
    assert.deepEqual(
      bushes.map(({ passes }) => passes),
      [false, false, true, true],
    );
  });
});

describe('keys that a design does not know', () => {
  const unread = (given) => assessedDesign(given).findings.map(({ code, field }) => `${code} ${field}`);

  it('are unread in a carriage whatever they hold, and at the top where they belong further in', () => {
    const carriage = {
      weight: 500,
      payload: { mass: '20 kg' },
      masses: [{ mass: 5, height: '300mm', when: 'out', name: 'Head 2', id: 7 }],
    };
    assert.deepEqual(unread({ ...design(carriage), load: 500, revision: 3 }), [
      'unread load',
      'unread carriage.weight',
      'unread carriage.payload',
      'unread carriage.masses.0.height',
      'unread carriage.masses.0.when',
      'unread carriage.masses.0.id',
    ]);
  });

  it('leave the design not checked, whatever else passes', () => {
    const { standing, verdict, life } = assessedDesign(
      design({ masses: [{ mass: 5 }], payload: 500 }, { stroke: 500, cpm: 10 }),
    );
    assert.deepEqual([standing, verdict, life.hours > 0], ['not-checked', 'fail', true]);
  });

  it('leave a required life not checked when they held every load', () =>
    assert.deepEqual(unread(design({ weight: 500 }, { stroke: 500, cpm: 10, life: 100 })), [
      'not-checked life',
      'unread carriage.weight',
    ]));
});
