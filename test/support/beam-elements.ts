import { gravityOn, sum } from './machines';

// A whole machine by the stiffness method, with cubic beam elements: a solution that shares nothing with the product's
// formulas. It works in right-handed axes. The carriage's unknowns are its shifts along y and z, and its turns about x, y and z.

const [E, DENSITY] = [206000, 7850e-9];
const ELEMENTS = 8;

/** How the carriage's unknowns move a point along x, y and z. The drive holds the point at its own y and z along x. */
export const movesOf = ({ x, y, z }, drive) => [
  [0, 0, 0, z - drive.z, -(y - drive.y)],
  [1, 0, -z, 0, x],
  [0, 1, y, -x, 0],
];
/** How they tilt the carriage along x: dy/dx, and dz/dx. */
const TILTS = [
  [0, 0, 0, 0, 1],
  [0, 0, 0, -1, 0],
];

/** A movement is a list of [unknown, factor]. */
const ofCarriage = (row) => row.map((factor, unknown) => [unknown, factor]);
const scaled = (terms, by) => terms.map(([unknown, factor]) => [unknown, factor * by]);
const valueOf = (terms, solved) => sum(terms, ([unknown, factor]) => factor * solved[unknown]);

/** Solves `matrix`·x = each of `loads`, by Gaussian elimination from the last unknown, which keeps the bands empty. */
function solveAll(matrix, loads) {
  const rows = matrix.map((row, i) => Float64Array.from([...row, ...loads.map((load) => load[i])]));
  for (let pivot = rows.length - 1; pivot >= 0; pivot--)
    for (let i = 0; i < pivot; i++) {
      const factor = rows[i][pivot] / rows[pivot][pivot];
      if (factor) for (let j = 0; j < rows[i].length; j++) rows[i][j] -= factor * rows[pivot][j];
    }
  return loads.map((_, each) => {
    const solved = [];
    rows.forEach((row, i) =>
      solved.push((row[rows.length + each] - sum(solved, (value, j) => value * row[j])) / row[i]),
    );
    return solved;
  });
}

/** The directions across the shafts, as [y, z], in which bushes at these places leave the carriage free to tilt. */
function freeTilts([first, ...others]) {
  const steps = others.map(({ x, y, z }) => [x - first.x, y - first.y, z - first.z]);
  if (steps.every(([x]) => x === 0))
    return [
      [1, 0],
      [0, 1],
    ];
  const [a, b, c] = steps[0];
  const areInLine = steps.every(([x, y, z]) => x * b === y * a && x * c === z * a && y * c === z * b);
  return areInLine ? [[b / Math.hypot(b, c), c / Math.hypot(b, c)]] : [];
}

/**
 * `bushes` and `loads` are in the carriage's axes, and a shaft runs from x = `fromMm` over `length`. Each of `loads` is the
 * work that it does on the carriage's unknowns. Returns the results under each, and how the carriage gives under unit loads.
 */
export function solveMachine({ carriage, bushes, fromMm, length, ends, diameter, bore, stiffness, armMm, loads }) {
  const secondMoment = (Math.PI * (diameter ** 4 - bore ** 4)) / 64;
  const massPerMm = (DENSITY * Math.PI * (diameter ** 2 - bore ** 2)) / 4;
  const weights = gravityOn(carriage).slice(1);
  let count = 5;
  const [stiffs, ownWeight] = [[], []];

  const shafts = [...new Map(bushes.map(({ y, z }) => [`${y} ${z}`, { y, z }])).values()].map(({ y, z }) => {
    const xs = bushes.filter((bush) => bush.y === y && bush.z === z).map(({ x }) => x);
    const grid = Array.from({ length: ELEMENTS + 1 }, (_, index) => fromMm + (length * index) / ELEMENTS);
    const isClear = (at, index) => xs.every((x) => Math.abs(x - at) > (index % ELEMENTS ? length / 100 : 1e-6));
    const places = [...grid.filter(isClear), ...xs].sort((a, b) => a - b);
    const nodes = places.map((x, index) => {
      const [isFirst, isLast] = [index === 0, index === places.length - 1];
      const isHeld = ends === 'cantilever' ? isFirst : ends !== 'plate' && (isFirst || isLast);
      const planes = [0, 1].map((plane) => {
        if (ends === 'plate' && isLast)
          return [movesOf({ x, y, z }, carriage.drive)[plane + 1], TILTS[plane]].map(ofCarriage);
        return [isHeld ? [] : [[count++, 1]], isHeld && ends !== 'supported' ? [] : [[count++, 1]]];
      });
      return { x, planes };
    });
    const elements = nodes.slice(1).map((end, index) => {
      const h = end.x - nodes[index].x;
      const local = [
        [12, 6 * h, -12, 6 * h],
        [6 * h, 4 * h * h, -6 * h, 2 * h * h],
        [-12, -6 * h, 12, -6 * h],
        [6 * h, 2 * h * h, -6 * h, 4 * h * h],
      ].map((row) => row.map((value) => (value * E * secondMoment) / h ** 3));
      const planes = [0, 1].map((plane) => {
        const moves = [...nodes[index].planes[plane], ...end.planes[plane]];
        const spread = [h / 2, (h * h) / 12, h / 2, (-h * h) / 12].map((value) => value * massPerMm * weights[plane]);
        moves.forEach((a, i) => {
          moves.forEach((b, j) => stiffs.push([a, b, local[i][j]]));
          ownWeight.push(...scaled(a, spread[i]));
        });
        return { moves, spread };
      });
      return { h, local, planes };
    });
    return { y, z, nodes, elements };
  });

  // A spring joins a shaft to the carriage, or a moving shaft to the ground.
  const seats = bushes.map((bush) => {
    const { planes } = shafts.find(({ y, z }) => y === bush.y && z === bush.z).nodes.find(({ x }) => x === bush.x);
    const across = (ofShaft, row) => (ends === 'plate' ? ofShaft : [...ofCarriage(row), ...scaled(ofShaft, -1)]);
    const shifts = planes.map(([shift], plane) => across(shift, movesOf(bush, carriage.drive)[plane + 1]));
    const turns = planes.map(([, slope], plane) => across(slope, TILTS[plane]));
    const tilts = freeTilts(bushes).map((way) => turns.flatMap((terms, plane) => scaled(terms, way[plane])));
    for (const terms of shifts) stiffs.push([terms, terms, stiffness]);
    for (const terms of tilts) stiffs.push([terms, terms, stiffness * armMm ** 2]);
    return { planes, shifts, turns, tilts };
  });

  const matrix = Array.from({ length: count }, () => Array(count).fill(0));
  for (const [a, b, value] of stiffs) for (const [i, p] of a) for (const [j, q] of b) matrix[i][j] += p * q * value;
  const vectorOf = (terms) => terms.reduce((all, [i, value]) => ((all[i] += value), all), Array(count).fill(0));
  const units = [0, 1, 2, 3, 4].map((unknown) => vectorOf([[unknown, 1]]));
  const solutions = solveAll(matrix, [...units, ...loads.map((load) => vectorOf([...ofCarriage(load), ...ownWeight]))]);

  const results = solutions.slice(5).map((solved) => {
    const size = (pair) => Math.hypot(...pair.map((terms) => valueOf(terms, solved)));
    const along = shafts.flatMap(({ elements }) =>
      elements.map(({ h, local, planes }) => {
        const ends = planes.map(({ moves }) => moves.map((terms) => valueOf(terms, solved)));
        const shapeAt = (s) => [
          1 - 3 * s * s + 2 * s ** 3,
          h * s * (1 - s) ** 2,
          s * s * (3 - 2 * s),
          h * s * s * (s - 1),
        ];
        const deflections = [0, 0.25, 0.5, 0.75, 1].map((s) =>
          Math.hypot(...ends.map((values) => sum(shapeAt(s), (shape, i) => shape * values[i]))),
        );
        const moments = [1, 3].map((i) =>
          Math.hypot(...ends.map((values, plane) => sum(local[i], (k, j) => k * values[j]) - planes[plane].spread[i])),
        );
        return { deflection: Math.max(...deflections), moment: Math.max(...moments) };
      }),
    );
    return {
      pose: solved.slice(0, 5),
      forces: seats.map(({ shifts }) => stiffness * size(shifts)),
      moments: seats.map(({ tilts }) => stiffness * armMm ** 2 * size(tilts)),
      slope: Math.max(...seats.map(({ planes }) => size(planes.map(([, slope]) => slope)))),
      misalignment: Math.max(...seats.map(({ turns }) => size(turns))),
      deflection: Math.max(...along.map(({ deflection }) => deflection)),
      stress: (Math.max(...along.map(({ moment }) => moment)) * diameter) / 2 / secondMoment,
    };
  });
  const compliance = solutions.slice(0, 5).map((solved) => solved.slice(0, 5));
  return { results, compliance, massPerMm, rigidity: E * secondMoment };
}
