// The few operations that the solve needs, on plain arrays. A sweep makes thousands of matrices of 2 to 5 rows, and a
// general library spends most of its time checking and copying those: see docs/performance.md.

export type Vector = number[];
/** A list of rows. */
export type Matrix = Vector[];

export function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += (a[index] ?? 0) * (b[index] ?? 0);
  return sum;
}

export const times = (matrix: Matrix, vector: readonly number[]): Vector => matrix.map((row) => dot(row, vector));

/** Adds `factor` times `vector` to `sum`, in place. */
export function addTo(sum: Vector, factor: number, vector: readonly number[]): void {
  for (let index = 0; index < sum.length; index++) sum[index] = (sum[index] ?? 0) + factor * (vector[index] ?? 0);
}

/** The sum of some rows, each times its factor: `rows`ᵀ·`factors`. */
export function combined(rows: Matrix, factors: readonly number[]): Vector {
  const sum = (rows[0] ?? []).map(() => 0);
  rows.forEach((row, index) => addTo(sum, factors[index] ?? 0, row));
  return sum;
}

export const product = (a: Matrix, b: Matrix): Matrix => a.map((row) => combined(b, row));

/** Adds `factor`·`a`·`b`ᵀ to `sum`, in place. */
export function addOuter(sum: Matrix, factor: number, a: readonly number[], b: readonly number[]): void {
  sum.forEach((row, index) => addTo(row, factor * (a[index] ?? 0), b));
}

/** By Gauss–Jordan elimination. A stiffness or a flexibility is positive definite, so it needs no pivoting. */
export function inverse(matrix: Matrix): Matrix {
  const rows = matrix.map((row) => row.slice());
  rows.forEach((pivotRow, column) => {
    const pivot = pivotRow[column] ?? 1;
    pivotRow[column] = 1;
    for (let index = 0; index < pivotRow.length; index++) pivotRow[index] = (pivotRow[index] ?? 0) / pivot;
    for (const row of rows) {
      if (row === pivotRow) continue;
      const factor = row[column] ?? 0;
      row[column] = 0;
      addTo(row, -factor, pivotRow);
    }
  });
  return rows;
}

const trace = (matrix: Matrix): number => matrix.reduce((sum, row, index) => sum + (row[index] ?? 0), 0);

/**
 * For a matrix A whose eigenvalues are real and not negative. In a high power P of A only the largest is left, so it is
 * trace(P·A) / trace(P). Twelve squarings give it to a part in ten thousand, however close the next one lies.
 */
export function largestEigenvalue(matrix: Matrix): number {
  if (trace(matrix) <= 0) return 0;
  let power = matrix;
  for (let step = 0; step < 12; step++) {
    const scale = trace(power);
    const scaled = power.map((row) => row.map((value) => value / scale));
    power = product(scaled, scaled);
  }
  return trace(product(power, matrix)) / trace(power);
}
