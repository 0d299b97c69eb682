/**
 * A beam by the stiffness method, with cubic elements: a solution that shares nothing with the product's formulas.
 * `loads` are `{ at, force, moment }` on nodes, and `perMm` acts all along. Returns the nodes with their results.
 */
export function solveBeam({ length, stiffness, ends, perMm, loads, elements = 24 }) {
  const grid = Array.from({ length: elements + 1 }, (_, index) => (length * index) / elements);
  const isClear = (x, index) =>
    index === 0 || index === elements || loads.every(({ at }) => Math.abs(at - x) > length / 200);
  const nodes = [...new Set([...grid.filter(isClear), ...loads.map(({ at }) => at)])].sort((a, b) => a - b);
  const size = 2 * nodes.length;
  const matrix = Array.from({ length: size }, () => new Float64Array(size + 1));

  const parts = nodes.slice(1).map((end, index) => {
    const h = end - nodes[index];
    const local = [
      [12, 6 * h, -12, 6 * h],
      [6 * h, 4 * h * h, -6 * h, 2 * h * h],
      [-12, -6 * h, 12, -6 * h],
      [6 * h, 2 * h * h, -6 * h, 4 * h * h],
    ].map((row) => row.map((value) => (value * stiffness) / h ** 3));
    const spread = [h / 2, (h * h) / 12, h / 2, (-h * h) / 12].map((value) => value * perMm);
    local.forEach((row, i) => {
      row.forEach((value, j) => (matrix[2 * index + i][2 * index + j] += value));
      matrix[2 * index + i][size] += spread[i];
    });
    return { local, spread };
  });
  for (const { at, force, moment } of loads) {
    matrix[2 * nodes.indexOf(at)][size] += force;
    matrix[2 * nodes.indexOf(at) + 1][size] += moment;
  }
  const [first, last] = [
    [0, 1],
    [size - 2, size - 1],
  ];
  for (const held of { supported: [0, size - 2], fixed: [...first, ...last], cantilever: first, plate: last }[ends]) {
    matrix.forEach((row) => (row[held] = 0));
    matrix[held].fill(0)[held] = 1;
  }

  // The matrix is banded, so the elimination looks three rows ahead.
  for (let pivot = 0; pivot < size; pivot++) {
    for (let row = pivot + 1; row < Math.min(size, pivot + 4); row++) {
      const factor = matrix[row][pivot] / matrix[pivot][pivot];
      for (let column = pivot; column <= size; column++) matrix[row][column] -= factor * matrix[pivot][column];
    }
  }
  const u = new Float64Array(size);
  for (let row = size - 1; row >= 0; row--)
    u[row] =
      (matrix[row][size] - u.reduce((sum, value, column) => sum + value * matrix[row][column], 0)) / matrix[row][row];

  const endMoment = (index, row) =>
    parts[index]
      ? parts[index].local[row].reduce((sum, value, j) => sum + value * u[2 * index + j], -parts[index].spread[row])
      : 0;
  return nodes.map((at, index) => ({
    at,
    deflection: u[2 * index],
    slope: u[2 * index + 1],
    // On either side of the node.
    moments: [endMoment(index - 1, 3), endMoment(index, 1)],
  }));
}
