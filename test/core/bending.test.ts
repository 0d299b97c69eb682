import assert from 'node:assert/strict';
import { assessedDesign, codes, near, part } from '../support/core';

const G = 9.80665;
const FOUR = { bushSpacing: 100, shaftSpacing: 150 };
const stiffnessOf = (d) => (206000 * Math.PI * d ** 4) / 64;
const weightOf = (d) => (7850e-9 * G * Math.PI * d * d) / 4;

describe('shaft bending', () => {
  const [stiffness, weight] = [stiffnessOf(20), weightOf(20)];
  const bent = (rest, span = {}) => assessedDesign({ part: 'TK20', ...rest, span: { length: 1000, ...span } });

  it('matches the handbook for a central load', () => {
    const central = { duty: { load: 200 } };
    near(bent(central).deflectionMm, ((200 * 1e9) / 48 + (5 * weight * 1e12) / 384) / stiffness);
    near(bent(central, { ends: 'fixed' }).deflectionMm, ((200 * 1e9) / 192 + (weight * 1e12) / 384) / stiffness);
    near(bent(central).bendingStressMPa, ((200 * 1000) / 4 + (weight * 1e6) / 8) / ((Math.PI * 20 ** 3) / 32));
  });

  it('matches the handbook for two equal loads, 450 mm from the ends', () => {
    const carriage = { carriage: { ...FOUR, forces: [{ fz: 400 }] } };
    near(
      bent(carriage).deflectionMm,
      ((100 * 450 * (3e6 - 4 * 450 ** 2)) / 24 + (5 * weight * 1e12) / 384) / stiffness,
    );
    near(
      bent(carriage, { ends: 'fixed' }).deflectionMm,
      ((100 * 450 ** 2 * (3000 - 4 * 450)) / 24 + (weight * 1e12) / 384) / stiffness,
    );
  });

  it('is far worse near a support than at mid-span, under a moment', () => {
    const lift = (stroke) =>
      assessedDesign({
        part: 'TK16',
        duty: { stroke, cpm: 0.1 },
        carriage: {
          mounting: 'vertical',
          bushSpacing: 80,
          shaftSpacing: 150,
          acceleration: 0.001,
          masses: [{ mass: 15, z: 150 }],
        },
        span: { length: 750 },
      });
    near(lift(600).deflectionMm, 0.573, 0.006);
    near(lift(0.01).deflectionMm, 0.074, 0.001);
  });

  it('is judged by its slope, and by the user’s own limits', () => {
    // At mid-span: (200 × 10⁹ / 48 + 5 × 0.02418 × 10¹² / 384) / (206,000 × 7,854) = 2.77 mm, and 67.5 MPa.
    const found = (span, duty = {}) => codes(bent({ duty: { load: 200, stroke: 800, ...duty } }, span)).join();
    assert.deepEqual(
      [{}, { maxDeflection: 2.8 }, { maxDeflection: 2.7 }, { maxStress: 68 }, { maxStress: 67 }].map((span) =>
        found(span),
      ),
      ['sag', '', 'shaft-bend', 'sag', 'shaft-bend'],
    );
    // The slope under the load is P·a·b·(b − a) / (3·l·E·I): 13.6′ at a = 211 mm, and 1.6′ more from the shaft's weight.
    assert.deepEqual([found({}, { load: 410 }), found({}, { load: 425 })], ['sag', 'shaft-bend']);
  });

  it('is not checked for travel over an unknown stroke, nor against a limit while it may stand anywhere', () => {
    assert.deepEqual(codes(bent({ duty: { load: 20, speed: 10 } })), ['not-checked']);
    assert.deepEqual(codes(bent({ duty: { load: 200 } }, { length: undefined, maxDeflection: 1 })), ['not-checked']);
  });

  it('is not vouched for at mid-span alone', () => {
    const carriage = { carriage: { ...FOUR, forces: [{ fz: 400 }] } };
    assert.deepEqual(codes(bent(carriage, { maxDeflection: 5 })), ['not-checked']);
    assert.ok(bent(carriage).unchecked.some(({ code }) => code === 'shaft-bend'));
  });

  it('takes the duty’s own peak on every bush of a carriage', () => {
    const peak = bent({ duty: { peak: 1000 }, carriage: { ...FOUR, forces: [{ fz: 400 }] } });
    near(peak.deflectionMm, ((1000 * 450 * (3e6 - 4 * 450 ** 2)) / 24 + (5 * weight * 1e12) / 384) / stiffness);
  });

  it('is none on a rail, which only an open type can pass', () => {
    const onRail = (partNumber) =>
      bent({ part: part(partNumber).partNumber, duty: { load: 600, stroke: 900 } }, { ends: 'rail' });
    assert.deepEqual(
      [onRail('TK20-OP').deflectionMm, codes(onRail('TK20-OP')), codes(onRail('TK20'))],
      [0, [], ['layout']],
    );
  });
});
