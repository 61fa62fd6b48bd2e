// Two proofs that A + diag(λ) is positive semidefinite. Only the lower triangle is used.

import { dot, sum } from "./linear.js";

/** @import { Link } from "./graph.js" */

/** Whether Cholesky's factorisation succeeds with room to spare for its own rounding.
 *
 * That rounding moves no eigenvalue by more than about (n + 1) ε/2 times the trace: Rump,
 * "Verification of positive definiteness" (2006). The rest of the margin covers λ's last digits.
 * @param {Link[][]} links @param {number[]} diagonal */
export function passesCholesky(links, diagonal) {
  const margin = 8 * (links.length + 2) * Number.EPSILON * sum(diagonal.map(Math.abs));
  /** @type {Float64Array[]} */
  const rows = [];
  for (const [i, own] of links.entries()) {
    const row = new Float64Array(i + 1);
    rows.push(row);
    if (!own.length && diagonal[i] === 0) {
      row[i] = 1; // a row of zeros takes no part
      continue;
    }
    for (const { to, units } of own) if (to < i) row[to] = units;
    for (let j = 0; j < i; j++) {
      const above = rows[j];
      let entry = row[j];
      for (let column = 0; column < j; column++) entry -= row[column] * above[column];
      row[j] = entry / above[j];
    }
    const pivot = diagonal[i] - margin - dot(row, row);
    if (!(pivot > 0 && pivot < Infinity)) return false;
    row[i] = Math.sqrt(pivot);
  }
  return true;
}

/** Bareiss's elimination in whole numbers. It is slower, but also decides a singular matrix.
 * @param {Link[][]} links @param {number[]} diagonal Whole numbers.
 * @param {number} step Divides them and every weight. */
export function isExactlySemidefinite(links, diagonal, step) {
  const rows = links.map((own, i) => {
    const row = new Array(i + 1).fill(0n);
    for (const { to, units } of own) if (to < i) row[to] = BigInt(units / step);
    row[i] = BigInt(diagonal[i] / step);
    return /** @type {bigint[]} */ (row);
  });
  let divisor = 1n;
  for (let last = rows.length - 1; last >= 0; last--) {
    const row = rows[last];
    const pivot = row[last];
    if (pivot <= 0n) {
      if (row.some((entry) => entry !== 0n)) return false;
      continue;
    }
    for (let i = 0; i < last; i++) {
      for (let j = 0; j <= i; j++) rows[i][j] = (pivot * rows[i][j] - row[i] * row[j]) / divisor;
    }
    divisor = pivot;
  }
  return true;
}
