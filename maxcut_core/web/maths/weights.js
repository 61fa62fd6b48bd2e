// Weights are whole thousandths, so every cut is summed exactly, with the decimals as written.

export const UNITS_PER_WEIGHT = 1000;
export const LARGEST_WEIGHT = 1000;
export const WEIGHT_RULE = "A weight has at most 3 decimals and lies between −1,000 and 1,000.";

/** @param {number} weight */
export function isExactWeight(weight) {
  return Math.abs(weight) <= LARGEST_WEIGHT && fromUnits(nearestUnits(weight)) === weight;
}

/** Throws for a weight outside WEIGHT_RULE, as rounding it would answer for another graph.
 * @param {number} weight */
export function toUnits(weight) {
  if (!isExactWeight(weight)) throw new RangeError(`${WEIGHT_RULE} This one is ${weight}.`);
  return nearestUnits(weight);
}

/** For a sum of weights, such as a cut. @param {number} value */
export function nearestUnits(value) {
  return Math.round(value * UNITS_PER_WEIGHT);
}

/** @param {number} units */
export function fromUnits(units) {
  return units / UNITS_PER_WEIGHT;
}

/** The largest number of units that divides every weight, or 1 if there is none.
 * @param {[number, number, number][]} edges */
export function weightStep(edges) {
  let step = 0;
  for (const [, , weight] of edges) {
    let other = Math.abs(toUnits(weight));
    while (other) [step, other] = [other, step % other];
  }
  return step || 1;
}
