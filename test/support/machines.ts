import fc from 'fast-check';
import { MOUNTINGS } from '../../src/core/design/schema';

export const G = 9.80665;
export const between = (min, max) => fc.integer({ min, max });
export const sum = (items, valueOf) => items.reduce((total, item, index) => total + valueOf(item, index), 0);
const mm = between(-150, 150);
export const place = { x: mm, y: mm, z: mm };

/** Two to four shafts at any height, each with one to three bushes. Some stand abreast, and some on a slant. */
const layouts = fc
  .uniqueArray(
    fc.record({
      y: between(-2, 2),
      z: between(-1, 1),
      xs: fc.oneof(fc.constant([0]), fc.uniqueArray(between(-1, 2), { minLength: 1, maxLength: 3 })),
    }),
    { minLength: 2, maxLength: 4, selector: ({ y, z }) => `${y} ${z}` },
  )
  .map((shafts) => shafts.flatMap(({ y, z, xs }) => xs.map((x) => ({ x: 160 * x, y: 110 * y, z: 120 * z }))));

export const carriages = fc
  .record({
    mounting: fc.constantFrom(...MOUNTINGS),
    incline: fc.oneof(fc.constant(0), between(-90, 90)),
    bushes: layouts,
    acceleration: between(1, 20),
    drive: fc.record({ y: mm, z: mm }),
    tool: fc.record(place),
    masses: fc.array(fc.record({ mass: between(1, 60), ...place }), { minLength: 1, maxLength: 3 }),
    forces: fc.array(
      fc.record({
        fx: mm,
        fy: mm,
        fz: mm,
        roll: between(-9, 9),
        pitch: between(-9, 9),
        yaw: between(-9, 9),
        ...place,
        during: fc.constantFrom('both', 'out'),
      }),
      { maxLength: 2 },
    ),
  })
  .map((carriage) => (['vertical', 'downward'].includes(carriage.mounting) ? { ...carriage, incline: 0 } : carriage));

/** The acceleration of gravity in right-handed axes, with z toward the table. */
export function gravityOn({ mounting, incline }) {
  const [sin, cos] = [Math.sin, Math.cos].map((ratio) => G * ratio((incline * Math.PI) / 180));
  return {
    horizontal: [-sin, 0, -cos],
    ceiling: [-sin, 0, cos],
    wall: [-sin, cos, 0],
    vertical: [-G, 0, 0],
    downward: [G, 0, 0],
  }[mounting];
}

/** The x that makes `rows`·x nearest to `values`, by Gauss–Jordan on the normal equations. */
export function leastSquares(rows, values) {
  const matrix = rows[0].map((_, i) => [
    ...rows[0].map((_, j) => sum(rows, (row) => row[i] * row[j])),
    sum(rows, (row, index) => row[i] * values[index]),
  ]);
  matrix.forEach((pivot, i) => {
    for (const row of matrix.filter((each) => each !== pivot)) {
      const factor = row[i] / pivot[i];
      pivot.forEach((value, j) => (row[j] -= factor * value));
    }
  });
  return matrix.map((row, i) => row.at(-1) / row[i]);
}
