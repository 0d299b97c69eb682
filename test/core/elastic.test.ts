import assert from 'node:assert/strict';
import fc from 'fast-check';
import { scenarioOf } from '../../src/core/design/scenario';
import { evaluate } from '../../src/core/rating/evaluate';
import { movesOf, solveMachine } from '../support/beam-elements';
import { assessedDesign, near, part } from '../support/core';
import { between, carriages, gravityOn, leastSquares, place, sum } from '../support/machines';

const ARCMIN = (180 * 60) / Math.PI;
/** A double unit, which can carry whatever moment a layout leaves to it. It is 104 mm long, and its K is 0.071. */
const PART = 'TKA20WUU';
const DUTY = { stroke: 300, cpm: 10 };
const range = (bushes) => [Math.min, Math.max].map((end) => end(...bushes.map(({ x }) => x)));
const solutionOf = (design) => evaluate(part(design.part), scenarioOf(design)).axis.solution;

/** What the user's masses and forces put on the carriage, each as [position, force, moment] in right-handed axes. */
function appliedTo(given, way, accelerationMS2) {
  const [gx, gy, gz] = gravityOn(given);
  return [
    ...given.masses.map(({ mass, x, y, z }) => [[x, y, z], [gx - accelerationMS2, gy, gz].map((a) => mass * a)]),
    ...given.forces
      .filter(({ during }) => during === 'both' || during === way)
      .map((f) => [
        [f.x, f.y, f.z],
        [f.fx, f.fy, -f.fz],
        [-1000 * f.roll, 1000 * f.pitch, 1000 * f.yaw],
      ]),
  ];
}

/** The work of such loads on each of the carriage's five unknowns. */
const workOf = (applied, drive) =>
  [0, 1, 2, 3, 4].map((unknown) =>
    sum(applied, ([[x, y, z], force, moment = [0, 0, 0]]) => {
      const ofForce = sum(movesOf({ x, y, z }, drive), (row, axis) => row[unknown] * force[axis]);
      return ofForce + (moment[unknown - 2] ?? 0);
    }),
  );

describe('a carriage on any layout', () => {
  it('is held in balance by its bushes and its drive, at every station and in every load case', () =>
    fc.assert(
      fc.property(carriages, fc.constantFrom('supported', 'fixed', 'cantilever'), (given, ends) => {
        const design = { part: PART, duty: DUTY, carriage: given, span: { length: 1000, ends } };
        const { cases, phases } = scenarioOf(design).cycle;
        for (const station of solutionOf(design).stations)
          cases.forEach(({ posture, accelerationMS2 }, index) => {
            const held = station.cases[index].reactions.map(({ radialN, lateralN, pitchNMm, yawNMm }, bush) => [
              Object.values(given.bushes[bush]),
              [0, -lateralN, radialN],
              [0, -pitchNMm, -yawNMm],
            ]);
            const all = [...appliedTo(given, posture.way, accelerationMS2), ...held];
            workOf(all, given.drive).forEach((rest, unknown) => near(rest, 0, unknown < 2 ? 1e-4 : 1e-2));
          });
        near(
          sum(phases, ({ share }) => share),
          1,
        );
      }),
      { numRuns: 30 },
    ));

  it('has the loads of the makers’ formula where the shafts are rigid', () =>
    fc.assert(
      fc.property(carriages, (given) => {
        const design = { part: 'TKE20WUU', duty: DUTY, carriage: given, span: { ends: 'rail' } };
        const { cases, carriage } = scenarioOf(design).cycle;
        fc.pre(carriage.layout.shape === 'spread');
        // f = B·(BᵀB)⁻¹·W: of all loads that balance, those with the least sum of squares.
        const rows = given.bushes.flatMap((bush) => movesOf(bush, given.drive).slice(1));
        const normal = rows[0].map((_, i) => rows[0].map((_, j) => sum(rows, (row) => row[i] * row[j])));
        cases.forEach(({ posture, accelerationMS2 }, index) => {
          const pose = leastSquares(normal, workOf(appliedTo(given, posture.way, accelerationMS2), given.drive));
          solutionOf(design).stations[0].cases[index].reactions.forEach(({ radialN, lateralN }, bush) => {
            const [y, z] = [0, 1].map((plane) => sum(rows[2 * bush + plane], (value, i) => value * pose[i]));
            near(Math.hypot(lateralN - y, radialN + z), 0, 1e-3);
          });
        });
        for (const { peakLoadN, rigidPeakLoadN } of assessedDesign(design).bushes)
          near(peakLoadN, rigidPeakLoadN, 1e-6);
      }),
      { numRuns: 30 },
    ));

  it('gives the same answer from any origin', () =>
    fc.assert(
      fc.property(carriages, fc.record(place), fc.boolean(), (given, by, shaftsMove) => {
        const from = ({ x, y, z }) => {
          const shifted = (at) => ({ ...at, x: at.x + x, y: at.y + y, z: at.z + z });
          const carriage = {
            ...given,
            ...Object.fromEntries(['bushes', 'masses', 'forces'].map((key) => [key, given[key].map(shifted)])),
            tool: shifted(given.tool),
            drive: { y: given.drive.y + y, z: given.drive.z + z },
            ...(shaftsMove && { moving: 'shafts', plate: 400 + x }),
          };
          const found = assessedDesign({ part: PART, duty: DUTY, carriage, span: shaftsMove ? {} : { length: 1000 } });
          const keys = ['thrustN', 'deflectionMm', 'toolDeflectionMm', 'toolPlayMm', 'naturalFrequencyHz'];
          const loads = found.bushes.flatMap(({ meanLoadN, peakLoadN }) => [meanLoadN, peakLoadN]);
          return [...loads, ...[...keys, 'misalignmentArcmin', 'bendingStressMPa'].map((key) => found[key])];
        };
        const here = from({ x: 0, y: 0, z: 0 });
        from(by).forEach((figure, index) => near(figure, here[index], 1e-5 * (1 + here[index])));
      }),
      { numRuns: 20 },
    ));

  it('is the same written as counts and spacings', () => {
    const rest = { acceleration: 3, masses: [{ mass: 30, x: 20, y: 40, z: 90 }] };
    const bushes = [75, -75].flatMap((y) => [60, -60].map((x) => ({ x, y })));
    const [listed, counted] = [{ bushes }, { bushSpacing: 120, shaftSpacing: 150 }].map((layout) =>
      assessedDesign({
        part: 'SM20G',
        duty: DUTY,
        carriage: { ...layout, ...rest },
        span: { length: 500, maxDeflection: 2 },
      }),
    );
    assert.deepEqual(listed, counted);
  });
});

/** The lowest frequency of point masses on a carriage that gives so, by the power method. */
function frequencyOf(compliance, { masses, drive }) {
  const rows = masses.flatMap((mass) =>
    movesOf(mass, drive).map((row) => row.map((value) => value * Math.sqrt(mass.mass))),
  );
  const dot = (a, b) => sum(a, (value, index) => value * b[index]);
  const matrix = rows.map((a) =>
    rows.map((b) =>
      dot(
        a,
        compliance.map((row) => dot(row, b)),
      ),
    ),
  );
  let [shape, softness] = [rows.map((_, index) => Math.sin(index + 1)), 0];
  for (let step = 0; step < 400; step++) {
    const next = matrix.map((row) => dot(row, shape));
    softness = Math.hypot(...next);
    shape = next.map((value) => value / softness);
  }
  return Math.sqrt(1000 / softness) / (2 * Math.PI);
}

/** Every figure of a machine from beam elements, over 20 steps of its stroke. */
function byElements(given, { length, ends, bore }, stiffness) {
  const [from, to] = range(given.bushes);
  const { stroke, cpm } = DUTY;
  // The top speed solves S = v·T − v²/a, and each ramp takes v²/2a.
  const [a, timeS] = [given.acceleration, 30 / cpm];
  const speed = (a * timeS - Math.sqrt((a * timeS) ** 2 - (4 * a * stroke) / 1000)) / 2;
  const ramp = (1000 * speed ** 2) / (2 * a) / stroke / 2;
  const phases = ['out', 'back'].flatMap((way) => [a, 0, -a].map((each) => [way, each, each ? ramp : 0.5 - 2 * ramp]));

  const stations = Array.from({ length: 21 }, (_, step) => {
    const travel = (stroke * step) / 20;
    const spare = length - stroke - (to - from);
    const fromMm =
      { plate: given.plate - length, cantilever: from - (spare - 52) - travel }[ends] ?? from - spare / 2 - travel;
    const bushes = given.bushes.map((bush) => ({ ...bush, x: ends === 'plate' ? bush.x - travel : bush.x }));
    // The elements have the weight of a moving shaft across it. Along it, its weight and its inertia act as one force.
    const shaftKg = ends === 'plate' ? (7850e-9 * Math.PI * (400 - bore ** 2) * length) / 4 : 0;
    const shafts = [...new Map(bushes.map(({ y, z }) => [`${y} ${z}`, [0, y, z]])).values()];
    const loads = phases.map(([way, acceleration]) => {
      const ofShafts = shafts.map((at) => [at, [shaftKg * (gravityOn(given)[0] - acceleration), 0, 0]]);
      return workOf([...appliedTo(given, way, acceleration), ...ofShafts], given.drive);
    });
    return solveMachine({
      carriage: given,
      bushes,
      fromMm,
      length,
      ends,
      diameter: 20,
      bore,
      stiffness,
      armMm: 26,
      loads,
    });
  });

  const all = stations.flatMap(({ results }) => results);
  const highest = (valueOf) => Math.max(...all.map(valueOf));
  const loadOn = (bush, { forces, moments }) => forces[bush] + 0.071 * moments[bush];
  const cubeOf = (bush, phase) =>
    sum(stations, ({ results }, step) => loadOn(bush, results[phase]) ** 3 * (step % 20 ? 1 : 0.5)) / 20;
  const { massPerMm, rigidity } = stations[0];
  const mode = { supported: Math.PI, fixed: 4.73 }[ends] ?? 1.875;
  const bareHz = (mode ** 2 / (2 * Math.PI * length ** 2)) * Math.sqrt((1000 * rigidity) / massPerMm);
  const massesHz = Math.min(...stations.map(({ compliance }) => frequencyOf(compliance, given)));
  return {
    bushes: given.bushes.map((_, bush) => ({
      meanLoadN: Math.cbrt(sum(phases, ([, , share], phase) => share * cubeOf(bush, phase))),
      peakLoadN: highest((each) => loadOn(bush, each)),
    })),
    deflectionMm: highest(({ deflection }) => deflection),
    slopeArcmin: ARCMIN * highest(({ slope }) => slope),
    misalignmentArcmin: ARCMIN * highest(({ misalignment }) => misalignment),
    bendingStressMPa: highest(({ stress }) => stress),
    toolDeflectionMm: highest(({ pose }) =>
      Math.hypot(...movesOf(given.tool, given.drive).map((row) => sum(row, (value, i) => value * pose[i]))),
    ),
    naturalFrequencyHz: 1 / Math.hypot(1 / massesHz, 1 / bareHz),
  };
}

describe('shafts and bushes, solved together', () => {
  for (const ends of ['supported', 'fixed', 'cantilever', 'plate'])
    it(`agree with beam elements, with ends “${ends}”`, () =>
      fc.assert(
        fc.property(carriages, between(110, 400), fc.constantFrom(0, 12), (carriage, spare, bore) => {
          const [from, to] = range(carriage.bushes);
          const shaftsMove = ends === 'plate';
          const given = shaftsMove ? { ...carriage, moving: 'shafts', plate: to + spare } : carriage;
          const length = DUTY.stroke + to - from + spare;
          const design = {
            part: PART,
            duty: DUTY,
            carriage: given,
            span: shaftsMove ? { bore } : { length, ends, bore },
          };
          const found = assessedDesign(design);
          const { bushes, ...figures } = byElements(given, { length, ends, bore }, solutionOf(design).stiffness.value);
          const agrees = (name, value, expected, share) =>
            assert.ok(Math.abs(value - expected) <= share * expected + 1e-5, `${name}: ${value}, not ${expected}`);
          bushes.forEach((bush, index) => {
            for (const [key, expected] of Object.entries(bush)) agrees(key, found.bushes[index][key], expected, 1e-4);
          });
          // The two look for the largest deflection and stress at different places along a shaft.
          for (const [key, expected] of Object.entries(figures)) agrees(key, found[key], expected, 0.01);
        }),
        { numRuns: 6, endOnFailure: true },
      ));

  it('take a stiffness of P/δ, at the largest load of the makers’ formula and at least C0/100', () => {
    // An SM20 has a C0 of 1,370 N.
    const stiffness = (fz) =>
      solutionOf({
        part: 'SM20',
        carriage: { bushSpacing: 100, shaftSpacing: 100, forces: [{ fz }, { fz: 900, during: 'rarely' }] },
      }).stiffness.value;
    near(stiffness(400), 100 / (0.02 * (100 / 1370) ** (2 / 3)));
    near(stiffness(4), 13.7 / (0.02 * 0.01 ** (2 / 3)));
  });

  it('pull the middle one of three bushes backwards, and say so with the makers’ figure', () => {
    const bushes = [100, -100].flatMap((y) => [-120, 0, 120].map((x) => ({ x, y })));
    const found = assessedDesign({
      part: 'SM20GUU',
      duty: { stroke: 300, cpm: 20, life: 20000 },
      carriage: { bushes, acceleration: 1, masses: [{ mass: 45 }] },
      span: { length: 600, maxDeflection: 0.7 },
    });
    // A separate solution of the same model gives 376.3 N. The makers' formula gives 45 kg / 6.
    near(found.bushes[1].peakLoadN, 376.3, 0.5);
    near(found.bushes[1].rigidPeakLoadN, 73.55, 0.01);
    assert.equal(found.standing, 'fail');
    assert.match(
      found.bendingNote,
      /bush 2 to 376 N from the 73\.5 N of the makers’ formula; two bushes on each shaft/,
    );
  });
});

describe('the tool point', () => {
  const FOUR = { bushSpacing: 25, shaftSpacing: 60, masses: [{ mass: 0.1 }] };
  const machine = (partNumber, tool, duty = {}, layout = FOUR) =>
    assessedDesign({ part: partNumber, duty: { stroke: 100, cpm: 1, ...duty }, carriage: { ...layout, tool } });

  it('has the play that the clearance allows, by the lever of the bushes', () => {
    // An SM8 has a bore of 0/−9 µm, and g6 goes down to −14 µm. The bushes tilt the carriage by 14 µm in 25 mm.
    near(machine('SM8GUU', { z: 160 }).toolPlayMm, (0.014 * 160) / 25);
    // On h6 the clearance is 9 µm, and at the centre the play is half of that.
    near(machine('SM8GUU', {}, { shaft: 'h6' }).toolPlayMm, 0.0045);
    assert.equal(machine('SM8GUU-AJ', { z: 160 }).toolPlayMm, 0);
  });

  it('counts a bush that carries a tilt by itself as two points, half its length apart', () =>
    // An SM20W is 80 mm long, and has 20 µm of clearance on g6.
    near(machine('SM20GWUU', { z: 200 }, {}, { bushesPerShaft: 1, shaftSpacing: 200 }).toolPlayMm, (0.02 * 200) / 40));

  it('is held to its limit with its play, and is not checked while the play is not known', () => {
    const standing = (maxDeflection, shaft) => machine('SM8GUU', { z: 160, maxDeflection }, { shaft }).standing;
    assert.deepEqual(
      [standing(0.089, 'g6'), standing(0.12, 'g6'), standing(0.12, 'f7')],
      ['fail', 'pass', 'not-checked'],
    );
  });

  it('moves on supported shafts too, by the give of the bushes', () => {
    const found = machine('SBR16UU', {}, {}, { bushSpacing: 100, shaftSpacing: 100, forces: [{ fz: 400 }] });
    near(found.toolDeflectionMm, 0.016 * (100 / part('SBR16UU').staticLoadN) ** (2 / 3));
  });
});

describe('the natural frequency', () => {
  // A mass at the middle of a shaft of 600 mm rings on 48·E·I/l³. The bush is some hundred times stiffer.
  const shaftHz = ((Math.PI / 2) * Math.sqrt(206e9 / 7850) * 0.003) / 0.36;
  const massHz = (kg) => Math.sqrt((48000 * 206000 * Math.PI * 12 ** 4) / 64 / 600 ** 3 / kg) / (2 * Math.PI);
  const together = (kg) => 1 / Math.hypot(1 / shaftHz, 1 / massHz(kg));

  it('gives the critical speed, with the load as a weight', () => {
    const found = assessedDesign({ part: 'SR12', duty: { load: '1 kgf', rpm: 1500 }, span: { length: 600 } });
    near(found.criticalRpm, 60 * together(1), 5);
    assert.equal(found.findings[0].code, 'critical-speed');
  });

  it('is held to the user’s limit, and is not checked with no mass', () => {
    const codes = (minFrequency, masses = [{ mass: 2 }]) =>
      assessedDesign({
        part: 'SR12',
        duty: { stroke: 0 },
        carriage: { bushesPerShaft: 1, shaftSpacing: 100, masses, forces: [{ fz: 1 }], minFrequency },
        span: { length: 600, maxDeflection: 1 },
      }).findings.map(({ code }) => code);
    assert.deepEqual(
      [codes(together(1) - 0.2), codes(`${together(1) + 0.2} Hz`), codes(10, [])],
      [[], ['low-frequency'], ['not-checked']],
    );
  });
});
