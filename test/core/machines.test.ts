import assert from 'node:assert/strict';
import { lifeReport } from '../../src/cli/life';
import { explain } from '../../src/core/assess';
import { evaluate } from '../../src/core/rating/evaluate';
import { withLabels, withOwnValues } from '../../src/core/design/fields';
import { scenarioOf } from '../../src/core/design/scenario';
import { select } from '../../src/core/selection/select';
import { reportOf } from '../../src/views/report';
import { smallerText } from '../../src/views/selection';
import { remarksOf } from '../../src/views/verdict';
import { assessed, assessedDesign, catalog, codes, near, part, rigidReactions } from '../support/core';
import { G } from '../support/machines';

const TRAVEL = { stroke: 200, cpm: 10 };
const machine = (part, carriage, rest = {}) => assessedDesign({ part, duty: TRAVEL, carriage, ...rest });
const peaks = ({ bushes }) => bushes.map(({ peakLoadN }) => peakLoadN);
const rigidPeaks = ({ bushes }) => bushes.map(({ rigidPeakLoadN }) => rigidPeakLoadN);
const allNear = (found, expected, tolerance = 0.05) =>
  expected.forEach((value, index) => near(found[index], value, tolerance));
const stiffnessOf = (d) => (206000 * Math.PI * d ** 4) / 64;
/** THK's examples take g as 9.8. */
const asThk = (kg) => (kg * 9.8) / G;

describe('published examples', () => {
  it('THK’s table, steady and accelerating', () => {
    const design = (acceleration) => ({
      duty: { stroke: 1450, cpm: 5 },
      carriage: {
        bushSpacing: 600,
        shaftSpacing: 400,
        acceleration,
        masses: [
          { mass: asThk(800), x: 120, y: 50, z: 350 },
          { mass: asThk(500), z: 200 },
        ],
      },
    });
    // THK numbers its blocks around the table, from the −x end.
    const around = (bushes, key) => [1, 0, 2, 3].map((index) => bushes[index][key]);
    allNear(around(rigidReactions(design(1)), 'radialN'), [2891, 4459, 3479, 1911]);
    const braking = rigidReactions(design((10 * G) / 9.8), (-10 * G) / 9.8);
    allNear(around(braking, 'radialN'), [-275.6, 7625.6, 6645.6, -1255.6], 0.1);
    allNear(around(braking, 'lateralN').map(Math.abs), [333.3, 333.3, 333.3, 333.3]);
  });

  it('THK’s lift, which is loaded on the way up', () => {
    const masses = [
      { mass: asThk(200), y: 50, z: 150 },
      { mass: asThk(100), y: 50, z: 250 },
      { mass: asThk(100), y: 80, z: 280, during: 'out' },
    ];
    const design = { carriage: { mounting: 'vertical', bushSpacing: 300, shaftSpacing: 200, masses } };
    const sizes = ([{ radialN, lateralN }]) => [radialN, lateralN].map(Math.abs);
    allNear(
      [...sizes(rigidReactions(design)), ...sizes(rigidReactions(design, 0, 'back'))],
      [1355.6, 375.7, 898.3, 245],
      0.1,
    );
  });

  it('THK’s overhung shaft, which moves', () => {
    const carriage = { shafts: 1, bushSpacing: 150, moving: 'shafts', masses: [{ mass: asThk(50), x: 200 }] };
    // THK leaves out the shaft's own weight. A tube with next to no wall has none.
    const found = machine('TK40', carriage, { span: { bore: 39.9999 } });
    allNear(peaks(found), [1551.7, 1061.7]);
    near(found.bushes[0].meanLoadN, 1253.4, 0.2);
  });

  it('FLI’s solid shaft and its tube', () => {
    const bent = (part, load, span) =>
      ['supported', 'fixed'].map(
        (ends) => assessedDesign({ part, duty: { load }, span: { ...span, ends } }).deflectionMm,
      );
    // The first example leaves out the shaft's own weight, which the second has alone.
    const own = bent('TK30', 0.001, { length: 500 });
    allNear(
      bent('TK30', '100 kgf', { length: 500 }).map((mm, index) => mm - own[index]),
      [0.3119, 0.078],
      0.0003,
    );
    allNear(bent('SR60', 0.001, { length: 2000, bore: 32 }), [0.2698, 0.054], 0.0005);
  });
});

describe('the loads of a machine', () => {
  const FOUR = { bushSpacing: 100, shaftSpacing: 100 };

  it('put half on the lone bush of three', () => {
    const bushes = [{ x: 35, y: 85 }, { x: -35, y: 85 }, { y: -85 }];
    allNear(peaks(machine('LM8UU', { bushes, forces: [{ fz: 40 }] })), [10, 10, 20]);
  });

  it('lean with an incline', () => {
    // 100 N at 30°: 86.6 N onto four bushes, and 50 N down the slope, 100 mm above the drive.
    const found = machine('TK20', { ...FOUR, incline: '30°', masses: [{ mass: 100 / G, z: 100 }] }, { duty: {} });
    allNear([...peaks(found), found.driveForceN], [25 - 21.65, 25 + 21.65, 25 - 21.65, 25 + 21.65, 50]);
  });

  it('take a moment in any of its units', () => {
    for (const roll of [20, '20 N·m', '20Nm', '20000 N mm', `${2000 / G} kgf·cm`, '177.01 lbf-in'])
      allNear(rigidPeaks(machine('TK20', { ...FOUR, forces: [{ fz: 100, roll }] })), [125, 125, 75, 75]);
  });

  it('count a rare load for C0 and the stress, and not for the life or the deflection', () => {
    const [usual, jammed] = [[], [{ fz: 1200, during: 'rarely' }]].map((rare) =>
      machine('TK20', { ...FOUR, forces: [{ fz: 400 }, ...rare] }, { span: { length: 400 } }),
    );
    assert.deepEqual([jammed.life, jammed.deflectionMm], [usual.life, usual.deflectionMm]);
    near(jammed.staticSafety, 2630 / 400);
    assert.ok(jammed.bendingStressMPa > 3.8 * usual.bendingStressMPa);
  });

  it('never let one rare load relieve another, nor drop one that is alone', () => {
    const forces = [800, -800].map((fz) => ({ fz, during: 'rarely' }));
    near(machine('TK20', { ...FOUR, forces }).staticSafety, 2630 / 200);
  });

  it('leave the roll about one shaft to what holds the torque', () => {
    const arm = { shafts: 1, bushSpacing: 50, forces: [{ fy: 6, z: 30 }] };
    allNear(peaks(machine('SRE8', { ...arm, torqueHeld: true })), [3, 3]);
    assert.deepEqual(codes(machine('SRE8', arm)), ['bad-value']);
    assert.deepEqual(codes(machine('SRE8', arm, { duty: { ...TRAVEL, rpm: 10 } })), []);
  });

  describe('with a mass that spins', () => {
    const pullN = 1.5 * (4 * Math.PI) ** 2 * 0.15;
    const spun = (mounting, mass) =>
      machine(
        'SRE20',
        { mounting, shafts: 1, bushSpacing: 120, masses: [{ mass: 1.5, ...mass }] },
        { duty: { rpm: 120 } },
      );

    it('add its centrifugal force', () => {
      const found = spun('vertical', { x: 250, z: 150 });
      const loadN = (gain) => (gain * pullN) / 2 + (gain * pullN * 250 + 1.5 * G * 150) / 120;
      near(rigidPeaks(found)[0], loadN(1));
      near(peaks(found)[0], loadN(1 / (1 - (120 / found.criticalRpm) ** 2)));
      near(peaks(spun('vertical', { x: 250, z: 150, spins: false }))[0], (1.5 * G * 150) / 120);
    });

    it('take the worst angle of the turn, wherever it is drawn', () => {
      for (const at of [{ z: 150 }, { y: 150 }, { y: 90, z: -120 }])
        near(rigidPeaks(spun('horizontal', at))[0], (pullN + 1.5 * G) / 2, 0.03);
    });
  });

  it('take in the weight of shafts that move', () => {
    // Each shaft is 60 + 100 + 30 mm long, and at full stroke its middle is 65 mm past the centre of the bushes.
    const weightN = 190 * 7850e-9 * Math.PI * 64 * G;
    const found = machine(
      'TK16',
      { bushSpacing: 60, shaftSpacing: 80, moving: 'shafts', plate: 60 },
      { duty: { stroke: 100, cpm: 1 } },
    );
    near(peaks(found)[0], weightN * (0.5 + 65 / 60));
  });

  it('derate only the pull on an open type, so that a side load has no step', () => {
    allNear(peaks(machine('TKE20UU', { ...FOUR, forces: [{ fy: 1200, fz: -800 }] })), [Math.hypot(300, 200 / 0.5)]);
    allNear(peaks(machine('TKE20UU', { ...FOUR, forces: [{ fy: 1200, fz: -0.1 }] })), [300]);
  });

  it('give a close pair a shorter arm, which grows to the spacing at two lengths', () => {
    // An SRE20 is 42 mm long, and the K of its double is 0.1022. Each shaft takes 1,000 N·mm.
    const pair = (bushSpacing) => machine('SRE20', { bushSpacing, shaftSpacing: 200, forces: [{ fz: 100, x: 20 }] });
    const touchingMm = 2 / 0.1022;
    allNear(
      [42, 63, 84].map((mm) => peaks(pair(mm))[0]),
      [touchingMm, (touchingMm + 84) / 2, 84].map((armMm) => 25 + 1000 / armMm),
    );
    assert.deepEqual(
      [63, 84].map((mm) => codes(pair(mm))),
      [['moment'], []],
    );
  });

  it('take fC only for the bushes that touch', () => {
    // The lone bush carries 200 N, which is more than the 100 N / 0.81 of the others.
    const bushes = [{ x: 22.5, y: 85 }, { x: -22.5, y: 85 }, { y: -85 }];
    near(machine('TK20', { bushes, forces: [{ fz: 400 }] }).life.km, (2090 / 1.5 / 200) ** 3 * 50);
  });

  it('count two sets of seals in a double block, and one in a long bush', () => {
    const dragOf = (part) =>
      machine(part, { bushSpacing: 200, shaftSpacing: 200, friction: 0, forces: [{ fz: 1 }] }).thrustN;
    assert.deepEqual(['TKA20WUU', 'LM20LUU'].map(dragOf), [40, 20]);
  });

  const impossible = [
    [{ bushes: [{}], bushSpacing: 100 }, 'Keep one of the two'],
    [
      {
        bushes: [
          { x: 50, y: 50 },
          { x: -50, y: -50 },
        ],
        forces: [{ fz: 100, y: 20 }],
      },
      'no rating for the pitching moment of 2 N·m',
    ],
    [{ ...FOUR, mounting: 'vertical', incline: 10 }, 'a vertical axis has no incline'],
    [{ ...FOUR, incline: 120 }, 'outside the possible range'],
    [{ ...FOUR, moving: 'shafts', plate: -80 }, 'must be beyond the last bush'],
    [{ ...FOUR, masses: [{ mass: 1, spins: true }] }, 'only with a single shaft'],
  ];
  for (const [carriage, cause] of impossible)
    it(`are refused with: ${cause}`, () => {
      const found = machine('TK20', carriage);
      assert.deepEqual([found.life, codes(found)], [undefined, ['bad-value']]);
      assert.ok(found.findings[0].message.includes(cause), found.findings[0].message);
    });
});

describe('what a designer cares about', () => {
  it('is the tool point of a guided cylinder, at full stroke', () => {
    // P·a²·(a + l) / 3EI on each shaft. A side force leaves the shafts' weight at right angles to it.
    const carriage = { bushSpacing: 60, shaftSpacing: 80, moving: 'shafts', plate: 60, forces: [{ fy: 400, x: 60 }] };
    const at = (maxDeflection) =>
      machine('TK16', { ...carriage, tool: { x: 60, maxDeflection } }, { duty: { stroke: 100, cpm: 10 } });
    const ofShafts = (200 * 130 ** 2 * 190) / 3 / stiffnessOf(16);
    // The bushes carry 200 N × 190/60 and × 130/60, and each gives by its load over k. That reaches the plate by the same levers.
    const [nearN, farN] = [190, 130].map((mm) => (200 * mm) / 60);
    const stiffness = nearN / (0.016 * (nearN / part('TK16').staticLoadN) ** (2 / 3));
    const { toolDeflectionMm, toolPlayMm } = at(1);
    near(toolDeflectionMm, ofShafts + (nearN * 190 + farN * 130) / 60 / stiffness, 2e-4);
    const both = toolDeflectionMm + toolPlayMm;
    assert.deepEqual(
      [codes(at(both + 0.001)), at(both - 0.001).findings[0].field],
      [[], 'carriage.tool.maxDeflection'],
    );
  });

  describe('is the misalignment of a rigid bush', () => {
    // Two loads P stand 400 mm from the ends of 1,000 mm, and slope the shaft by P·400·200 / 2EI. The shafts are upright and weigh nothing on them.
    const bent = (part, arcmin) => {
      const loadN = (((arcmin * Math.PI) / 10800) * 2 * stiffnessOf(20)) / (400 * 200);
      const carriage = { mounting: 'vertical', bushSpacing: 200, shaftSpacing: 200, forces: [{ fz: 4 * loadN }] };
      const rest = (span) => ({ duty: { stroke: 0.001, cpm: 1 }, span });
      const found = machine(part, carriage, rest({ length: 1000, maxDeflection: 50 }));
      near(found.misalignmentArcmin, arcmin, 0.001);
      return [
        found.life.km / assessed(part, `load=${loadN}`).life.km,
        codes(found).filter((code) => /bend|misal/.test(code)),
      ];
    };

    it('which costs nothing up to 5′, then life, and fails past 15′', () => {
      const found = [4.9, 10, 15.1].map((arcmin) => bent('SM20G', arcmin));
      allNear(
        found.map(([share]) => share),
        [1, 0.82 ** 3, 0.5 ** 3],
        0.001,
      );
      assert.deepEqual(
        found.map(([, notes]) => notes),
        [[], ['misaligned'], ['shaft-bend']],
      );
    });

    it('which a self-aligning one does not mind', () => {
      const [share, notes] = bent('TK20', 15.1);
      near(share, 1);
      assert.deepEqual(notes, []);
    });
  });

  it('is the critical speed of a bare shaft, by how the shaft is held', () => {
    const at = (rpm, ends) =>
      assessedDesign({ part: 'SR12', duty: { load: 0.001, rpm }, span: { length: 600, ends, maxDeflection: 9 } });
    // (π/2) · √(E/ρ) · d/4 / l², in revolutions a second.
    const supported = (30 * Math.PI * Math.sqrt(206e9 / 7850) * 0.003) / 0.36;
    allNear(
      ['supported', 'fixed', 'cantilever'].map((ends) => at(100, ends).criticalRpm / supported),
      [1, 2.267, 0.356],
      0.001,
    );
    assert.deepEqual(
      [3200, 3230].map((rpm) => codes(at(rpm)).includes('critical-speed')),
      [false, true],
    );
  });

  it('is the bending under each of the bushes that touch, where there is no carriage', () => {
    // Two loads of 40 N stand 132 mm from the ends.
    const { deflectionMm } = assessedDesign({ part: 'TK16UU', duty: { load: 40, contact: 2 }, span: { length: 300 } });
    const weight = 7850e-9 * Math.PI * 64 * G;
    near(
      deflectionMm,
      ((40 * 132 * (3 * 300 ** 2 - 4 * 132 ** 2)) / 24 + (5 * weight * 300 ** 4) / 384) / stiffnessOf(16),
    );
  });

  it('is a sag that has no limit, even with no span, and selection ranks it last', () => {
    const design = {
      duty: { stroke: 900, speed: 30, life: 15000, fw: 1.5 },
      carriage: { bushSpacing: 160, shaftSpacing: 200, acceleration: 1.2, masses: [{ mass: 50, z: 80 }] },
    };
    const notes = (rest) => codes(assessedDesign({ part: 'TK20', ...design, ...rest }));
    assert.deepEqual(
      [{}, { span: { length: 1105 } }, { span: { length: 1105, maxDeflection: 6 } }, { part: 'TK20-OP' }].map(notes),
      [['sag'], ['sag'], [], []],
    );
    const { candidates } = select(catalog, scenarioOf(design), { series: ['TK'], sealed: false });
    assert.deepEqual(
      candidates.map(({ part }) => part.size),
      [30, 40, 20, 25],
    );
    assert.match(smallerText(candidates[0]), /^TK20 would carry the load, but its shafts sag/);
  });

  it('is a life that is worked out at over half of C at 100 km', () => {
    // 2,090 N / ∛2 / 2
    const at = (load) => codes(assessed('TK20', `load=${load} stroke=200 cpm=1 life=1000h`));
    assert.deepEqual([829, 830].map(at), [[], ['high-load']]);
  });
});

describe('what is said of a machine', () => {
  const light = (mass) => ({
    part: 'TK20',
    duty: TRAVEL,
    carriage: { bushSpacing: 100, shaftSpacing: 100, masses: [{ mass, z: 20 }] },
  });

  it('doubts a unit only where the load is a bare number in a table', () => {
    const remarks = (more) => remarksOf(assessedDesign(light(0.5)), { ...scenarioOf(light(0.5)), ...more });
    assert.deepEqual([remarks({}).length, remarks({ hasBareLoad: true }).length], [0, 1]);
  });

  it('leads with the few assumptions that move the result', () =>
    assert.deepEqual(
      assessedDesign(light(50)).mainAssumptions.map(({ field }) => field),
      ['span.length', 'carriage.acceleration', 'span.maxDeflection', 'fw'],
    ));

  it('leads with neither fW nor the lubricant where no other would show a change', () => {
    // An SR60 has dm = 69 mm, so its DN passes the grease limit of 300,000 at 4,348 rpm.
    const assessments = [
      { load: 1, rpm: 4300 },
      { load: 900, rpm: 4400 },
    ].map((duty) => assessedDesign({ part: 'SR60', duty }));
    assert.deepEqual(
      assessments.map(({ mainAssumptions }) => mainAssumptions.map(({ field }) => field)),
      [[], ['fw', 'lube']],
    );
    assert.match(assessments[0].assumptions.join('\n'), /^fW = 1\.5[^]*^Grease is assumed/m);
  });

  it('is brief on a terminal, where an assumption ends on its key', () => {
    const evaluation = evaluate(part('TK20'), scenarioOf(light(50)));
    const [brief, whole] = [true, false].map((isBrief) => lifeReport(evaluation, explain(evaluation, {}), {}, isBrief));
    assert.match(brief, /^TK20: Pass[^]*\nChecks\n[^]*\[carriage\.acceleration\]\n[^]*\[fw\]\n\nAdd --verbose/);
    assert.deepEqual(
      [brief, whole].map((text) => /Working|Method|Thrust/.test(text)),
      [false, true],
    );
  });

  it('is in the report: the tool point, the misalignment and the critical speed, by their labels', () => {
    const carriage = { shafts: 1, bushSpacing: 100, tool: { z: 80 }, masses: [{ mass: 2, z: 40 }] };
    const design = { part: 'SRE20', duty: { ...TRAVEL, rpm: 60 }, carriage, span: { length: 400 } };
    const report = reportOf(
      { part: part('SRE20'), design, context: { catalog, rules: {}, defaultDuty: {} } },
      'markdown',
    );
    // Once among the checks or the results, and once in the working.
    for (const label of ['Tool point movement', 'Misalignment of a bush', 'Critical speed'])
      assert.match(report, new RegExp(`${label}\\W+\\d[^]*## Working[^]*\\| ${label} \\|`));
    assert.match(report, /half of its largest clearance[^]*Shaft bearing/);
    assert.doesNotMatch(report, /span\.\w|carriage\.\w|SHF/);
  });

  it('names a field by its label on a page', () => {
    const design = { ...light(5), placeholders: ['carriage.bushSpacing'] };
    assert.match(assessedDesign(design).findings[0].message, /carriage\.bushSpacing/);
    assert.match(withLabels(() => assessedDesign(design)).findings[0].message, /“Bush spacing”/);
  });

  it('calls a value an example until the user sets it', () => {
    const design = { ...light(5), placeholders: ['duty.stroke', 'carriage.masses.0.mass'] };
    const own = withOwnValues(design, { 'duty.stroke': 200 });
    assert.deepEqual(own.placeholders, ['carriage.masses.0.mass']);
    assert.equal('placeholders' in withOwnValues(own, { 'carriage.masses.0': undefined }), false);
  });
});

describe('a machine whose shafts have no length', () => {
  it('ranks last the moving shafts that droop', () => {
    const carriage = { moving: 'shafts', bushSpacing: 150, shaftSpacing: 80, masses: [{ mass: 8, x: 150 }] };
    // As a plain cantilever of 500 mm, a 20 mm shaft bends by 39 N × 500³ / (3 × 206,000 × 7,854) = 1.0 mm, where 0.67 mm is noted.
    const [best] = select(catalog, scenarioOf({ duty: { stroke: 500, cpm: 2, life: 1000 }, carriage })).candidates;
    assert.ok(best.part.boreMm > 20);
  });

  it('fails if even the shortest shaft would whirl', () => {
    // Bare, it whirls at 30π / 0.94² × 0.01 / 4 × √(206e9 / 7850) = 1,366 rpm, and 80 % of that is 1,093 rpm.
    const at = (rpm) =>
      assessedDesign({
        part: 'SR10',
        duty: { stroke: 10, cpm: 30, rpm },
        carriage: { shafts: 1, bushSpacing: 900, masses: [{ mass: 0.2 }] },
      });
    assert.deepEqual(
      [1080, 1100].map((rpm) => codes(at(rpm)).includes('critical-speed')),
      [false, true],
    );
    assert.match(
      at(1100).findings.at(-1).message,
      /^The shafts are taken as the shortest that fit, 940 mm\. At 1,100 rpm/,
    );
  });
});

describe('the values of a design', () => {
  it('may be a deflection in micrometres, or a moment in inch-pounds', () => {
    const carriage = { bushSpacing: 100, shaftSpacing: 150, forces: [{ roll: '20 in-lb', pitch: '2 ft·lbs' }] };
    const { span, cycle, problems } = scenarioOf({ carriage, span: { length: 500, maxDeflection: '50 µm' } });
    assert.deepEqual(problems, []);
    near(span.maxDeflectionMm, 0.05);
    near(cycle.carriage.forces[0].roll, 20 * 4.44822 * 25.4, 0.01);
    near(cycle.carriage.forces[0].pitch, 2 * 4.44822 * 304.8, 0.01);
  });

  it('do not count as unused a hardness that stops the life', () =>
    assert.ok(
      !assessedDesign({ part: 'LM8UU', duty: { load: 20, stroke: 200, cpm: 20, hardness: 20 } }).unused.includes(
        'hardness',
      ),
    ));
});
