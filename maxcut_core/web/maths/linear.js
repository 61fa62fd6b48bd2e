// The little linear algebra that a few dozen short vectors need.

/** @typedef {number[]} Vector */

/** @param {number} length @returns {Vector} */
export function zeros(length) {
  return new Array(length).fill(0);
}

/** @param {ArrayLike<number>} numbers */
export function sum(numbers) {
  let total = 0;
  for (let i = 0; i < numbers.length; i++) total += numbers[i];
  return total;
}

/** @param {ArrayLike<number>} a @param {ArrayLike<number>} b */
export function dot(a, b) {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** @param {Vector} vector */
export function norm(vector) {
  return Math.sqrt(dot(vector, vector));
}

/** @param {Vector} vector @param {number} factor */
export function scaled(vector, factor) {
  return vector.map((x) => x * factor);
}

/** a + factor · b. @param {Vector} a @param {Vector} b */
export function plus(a, b, factor = 1) {
  return a.map((x, i) => x + factor * b[i]);
}

/** Of length 1. A vector with no direction becomes the first axis. @param {Vector} vector */
export function unit(vector) {
  const length = norm(vector);
  return length > 1e-150 ? scaled(vector, 1 / length) : vector.map((_, i) => (i ? 0 : 1));
}

/** Σ factors[i] · vectors[i]. @param {Vector[]} vectors @param {ArrayLike<number>} factors */
export function combination(vectors, factors) {
  return vectors.reduce((total, each, i) => plus(total, each, factors[i]), scaled(vectors[0], 0));
}

/** The angle between unit vectors, accurate near 0 and π too.
 * @param {Vector} a @param {Vector} b */
export function angleBetween(a, b) {
  return 2 * Math.atan2(norm(plus(a, b, -1)), norm(plus(a, b)));
}

/** The axes through the origin, widest first, each with the sum of the rows' squares along it.
 * @param {Vector[]} rows @param {number} k Their length. */
export function principalAxes(rows, k) {
  const moments = zeros(k).map(() => zeros(k));
  for (const row of rows) {
    for (let i = 0; i < k; i++) for (let j = 0; j < k; j++) moments[i][j] += row[i] * row[j];
  }
  return diagonalise(moments)
    .map((axis, i) => ({ axis, spread: Math.max(moments[i][i], 0) }))
    .sort((a, b) => b.spread - a.spread);
}

/** Jacobi's rotations, in place. Returns the eigenvectors. @param {Vector[]} matrix Symmetric. */
function diagonalise(matrix) {
  const axes = matrix.map((row, i) => row.map((_, j) => Number(i === j)));
  const negligible = 1e-15 * sum(matrix.map((row, i) => Math.abs(row[i])));
  for (let turned = true; turned;) {
    turned = false;
    for (let p = 0; p < matrix.length; p++) {
      for (let q = 0; q < p; q++) {
        if (!(Math.abs(matrix[p][q]) > negligible)) continue;
        const angle = Math.atan((2 * matrix[p][q]) / (matrix[p][p] - matrix[q][q])) / 2;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        rotate(matrix[p], matrix[q], cos, sin);
        rotate(axes[p], axes[q], cos, sin);
        for (const row of matrix) {
          const x = row[p];
          row[p] = cos * x + sin * row[q];
          row[q] = cos * row[q] - sin * x;
        }
        matrix[p][q] = matrix[q][p] = 0;
        turned = true;
      }
    }
  }
  return axes;
}

/** @param {Vector} a @param {Vector} b @param {number} cos @param {number} sin */
function rotate(a, b, cos, sin) {
  for (let i = 0; i < a.length; i++) {
    const x = a[i];
    a[i] = cos * x + sin * b[i];
    b[i] = cos * b[i] - sin * x;
  }
}
