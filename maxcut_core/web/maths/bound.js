// The bound, as a number y_i on each vertex. With d_i the weighted degree: if A + diag(4y − d) is
// positive semidefinite, no cut exceeds Σ y_i. Nothing leaves this module unchecked.

import { linksOf } from "./graph.js";
import { sum } from "./linear.js";
import { isExactlySemidefinite, passesCholesky } from "./semidefinite.js";
import { fromUnits, weightStep } from "./weights.js";

/** @import { Graph, Side } from "./graph.js" */
/** @typedef {{ bound: number, duals: number[] }} Certificate The duals add up to the bound. */

// Duals lie on this grid of units, where their sums and the matrix's diagonal are exact.
const GRID = 2 ** -18;
const NEARLY_ROUND = 0.01; // of a quarter of the weights' step

export class Certifier {
  /** @param {Graph} graph */
  constructor(graph) {
    this.links = linksOf(graph);
    this.step = weightStep(graph.edges);
    this.degrees = this.links.map((own) => sum(own.map(({ units }) => units)));
    this.strengths = this.links.map((own) => sum(own.map(({ units }) => Math.abs(units))));
  }

  /** The sum of the positive weights, half of each at either end. Its matrix is diagonally
   * dominant, so it always holds. */
  plain() {
    return certificate(this.degrees.map((degree, i) => (degree + this.strengths[i]) / 4));
  }

  /** The shares with some slack spread over them, if that proves a bound.
   * @param {number[]} shares Each vertex's part of the score, in units. @param {number} slack */
  within(shares, slack) {
    const [total, active] = [sum(this.strengths), this.strengths.filter(Boolean).length];
    const duals = this.strengths.map((strength, i) => {
      const portion = strength && (strength / total + 1 / active) / 2;
      return Math.ceil((shares[i] + portion * slack) / GRID) * GRID;
    });
    return passesCholesky(this.links, this.#diagonal(duals)) ? certificate(duals) : null;
  }

  /** The round numbers beside the shares, if they prove a bound with no slack at all. So the
   * Petersen graph gets 12.5, where the least slack would show as 12.51.
   * @param {number[]} shares */
  round(shares) {
    const quarter = this.step / 4;
    const duals = shares.map((share) => Math.round(share / quarter) * quarter + 0);
    if (duals.some((y, i) => Math.abs(y - shares[i]) > NEARLY_ROUND * quarter)) return null;
    const holds = isExactlySemidefinite(this.links, this.#diagonal(duals), this.step);
    return holds ? certificate(duals) : null;
  }

  /** @param {number[]} duals */
  #diagonal(duals) {
    return duals.map((y, i) => 4 * y - this.degrees[i]);
  }
}

/** Whether the relaxation's optimum is exactly this cut's value. For an optimal cut, false proves
 * that the relaxation is not exact. @param {Graph} graph @param {Side} side */
export function meetsRelaxation(graph, side) {
  return cutCertificate(graph, side) !== null;
}

/** Half of each cut edge at either end, if that proves a bound.
 * @param {Graph} graph @param {Side} side */
export function cutCertificate(graph, side) {
  const certifier = new Certifier(graph);
  const shares = certifier.links.map((own, i) =>
    sum(own.map(({ to, units }) => (side[to] === side[i] ? 0 : units / 2))),
  );
  return certifier.round(shares);
}

/** Rounding to the nearest keeps order, so the bound stays at or above every cut's value.
 * @param {number[]} duals In units. @returns {Certificate} */
function certificate(duals) {
  return { bound: fromUnits(sum(duals)), duals: duals.map(fromUnits) };
}
