import assert from 'node:assert/strict';
import fc from 'fast-check';
import { evaluate } from '../../src/core/rating/evaluate';
import { scenarioOf } from '../../src/core/design/scenario';
import { solveBeam } from '../support/beam-elements';
import { assessedDesign, near, part } from '../support/core';
import { between, carriages, gravityOn, leastSquares, place, sum } from '../support/machines';

const ARCMIN = (180 * 60) / Math.PI;
/** A double unit, which can carry whatever moment a layout leaves to it. */
const PART = 'TKA20WUU';
const DUTY = { stroke: 300, cpm: 10 };
const range = (bushes) => [Math.min, Math.max].map((end) => end(...bushes.map(({ x }) => x)));

describe('a carriage on any layout', () => {
  it('is held in balance by its bushes and its drive, at every instant', () => {
    fc.assert(
      fc.property(carriages, fc.constantFrom('carriage', 'shafts'), (given, moving) => {
        const { usual, phases } = scenarioOf({ duty: DUTY, carriage: { ...given, moving } }).cycle;
        const [gx, gy, gz] = gravityOn(given);
        for (const { instant, bushes } of usual) {
          const { accelerationMS2, extensionMm, way } = instant;
          const forces = given.forces.filter(({ during }) => during === 'both' || during === way);
          // Everything that acts on the carriage, as [position, force, moment] in right-handed axes.
          const applied = [
            ...given.masses.map(({ mass, x, y, z }) => [
              [x + extensionMm, y, z],
              [gx - accelerationMS2, gy, gz].map((a) => mass * a),
            ]),
            ...forces.map((f) => [
              [f.x + extensionMm, f.y, f.z],
              [f.fx, f.fy, -f.fz],
              [-1000 * f.roll, 1000 * f.pitch, 1000 * f.yaw],
            ]),
          ];
          const all = [
            ...applied,
            [
              [0, given.drive.y, given.drive.z],
              [-sum(applied, ([, force]) => force[0]), 0, 0],
            ],
            ...bushes.map(({ radialN, lateralN, pitchNMm, yawNMm }, index) => [
              Object.values(given.bushes[index]),
              [0, -lateralN, radialN],
              [0, -pitchNMm, -yawNMm],
            ]),
          ];
          for (const [i, j, k] of [
            [0, 1, 2],
            [1, 2, 0],
            [2, 0, 1],
          ]) {
            near(
              sum(all, ([, force]) => force[i]),
              0,
              1e-5,
            );
            near(
              sum(all, ([r, force, moment = [0, 0, 0]]) => r[j] * force[k] - r[k] * force[j] + moment[i]),
              0,
              1e-3,
            );
          }
        }
        near(
          sum(phases, ({ share }) => share),
          1,
        );
      }),
      { numRuns: 60 },
    );
  });

  it('gives the same answer from any origin', () => {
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
          const { bushes, thrustN, deflectionMm, toolDeflectionMm, misalignmentArcmin, bendingStressMPa } = found;
          const loads = bushes.flatMap(({ meanLoadN, peakLoadN }) => [meanLoadN, peakLoadN]);
          return [...loads, thrustN, deflectionMm, toolDeflectionMm, misalignmentArcmin, bendingStressMPa];
        };
        const here = from({ x: 0, y: 0, z: 0 });
        from(by).forEach((figure, index) => near(figure, here[index], 1e-6 * (1 + here[index])));
      }),
      { numRuns: 40 },
    );
  });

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

  /** The shafts by beam elements, and the carriage's pose by least squares, at one place and under one set of loads. */
  function bentBy(given, loads, { length, ends, bore, originMm }) {
    const sign = ends === 'plate' ? -1 : 1;
    const [, gy, gz] = gravityOn(given);
    const massPerMm = (7850e-9 * Math.PI * (20 ** 2 - bore ** 2)) / 4;
    const secondMoment = (Math.PI * (20 ** 4 - bore ** 4)) / 64;
    const solved = given.bushes.map(({ x, y, z }) => {
      const planes = [
        ['radialN', 'pitchNMm', -gz],
        ['lateralN', 'yawNMm', gy],
      ].map(([force, moment, g]) =>
        solveBeam({
          length,
          ends,
          stiffness: 206000 * secondMoment,
          perMm: massPerMm * g,
          loads: given.bushes.flatMap((other, index) =>
            other.y === y && other.z === z
              ? { at: originMm + other.x, force: sign * loads[index][force], moment: sign * loads[index][moment] }
              : [],
          ),
        }),
      );
      return { x, y, z, planes, own: planes.map((nodes) => nodes.find(({ at }) => at === originMm + x)) };
    });
    // The unknowns are w, v, θr, θp and θy. The slopes weigh next to nothing: they only settle what the deflections leave open.
    const radialRow = ({ x, y }) => [1, 0, y, x, 0];
    const lateralRow = ({ x, z }) => [0, 1, z, 0, x];
    const pose = leastSquares(
      solved.flatMap((bush) => [radialRow(bush), lateralRow(bush), [0, 0, 0, 0.05, 0], [0, 0, 0, 0, 0.05]]),
      solved.flatMap(({ own }) => [
        ...own.map(({ deflection }) => deflection),
        ...own.map(({ slope }) => 0.05 * slope),
      ]),
    );
    const moves = (at) => [radialRow, lateralRow].map((row) => sum(row(at), (value, index) => value * pose[index]));
    const tilt = pose.slice(3);
    const highest = (valuesOf) => Math.max(...solved.flatMap(valuesOf));
    const misalignment = highest(({ own }) => Math.hypot(...own.map(({ slope }, plane) => slope - tilt[plane])));
    const tool = { ...given.tool, x: given.tool.x + (ends === 'plate' ? length - originMm - given.plate : 0) };
    const along = tilt[0] * (tool.z - given.drive.z) - tilt[1] * (tool.y - given.drive.y);
    const moment = highest(({ planes: [radial, lateral] }) =>
      radial.flatMap(({ moments }, node) => moments.map((each, side) => Math.hypot(each, lateral[node].moments[side]))),
    );
    return {
      deflectionMm: highest(({ y, z, planes: [radial, lateral] }) =>
        radial.map(({ at, deflection }, node) => {
          const [r, l] = ends === 'plate' ? moves({ x: at - originMm, y, z }) : [0, 0];
          return Math.hypot(deflection - r, lateral[node].deflection - l);
        }),
      ),
      slopeArcmin:
        ARCMIN * (ends === 'plate' ? misalignment : highest(({ own }) => Math.hypot(...own.map(({ slope }) => slope)))),
      misalignmentArcmin: ARCMIN * misalignment,
      toolDeflectionMm: Math.hypot(along, ...moves(tool)),
      bendingStressMPa: (10 * moment) / secondMoment,
    };
  }

  for (const ends of ['supported', 'fixed', 'cantilever', 'plate'])
    it(`bends and tilts as beam elements say, with ends “${ends}”`, () => {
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
          // The loads are linear in the extension, and each phase ends on its cases at both ends of the stroke.
          const { phases } = evaluate(part(PART), scenarioOf(design)).axis.cycle;
          const results = phases.flatMap(({ samples }) =>
            Array.from({ length: 11 }, (_, step) => {
              const [near, far] = [samples.at(-2) ?? samples[0], samples.at(-1)].map(({ cases }) => cases[0].bushes);
              const loads = near.map((load, bush) =>
                Object.fromEntries(
                  Object.entries(load).map(([key, value]) => [key, value + ((far[bush][key] - value) * step) / 10]),
                ),
              );
              const originMm = shaftsMove
                ? DUTY.stroke * (1 - step / 10) - from
                : spare / 2 + (DUTY.stroke * step) / 10 - from;
              return bentBy(given, loads, { length, ends, bore, originMm });
            }),
          );
          // The two solutions sample different places, which is all that the tolerance is for.
          const found = assessedDesign(design);
          for (const key of Object.keys(results[0])) {
            const expected = Math.max(...results.map((each) => each[key]));
            assert.ok(
              Math.abs(found[key] - expected) <= 0.02 * expected + 1e-4,
              `${key}: ${found[key]}, not ${expected}`,
            );
          }
        }),
        { numRuns: 8, endOnFailure: true },
      );
    });
});
