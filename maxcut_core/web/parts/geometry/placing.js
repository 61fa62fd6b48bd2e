// Finds room for labels among points, lines and each other.

import { clamp, crosses, overlap } from "./plane.js";

/** @import { Point, Rectangle } from "./plane.js" */
/** @typedef {{ width: number, height: number }} Size */

const SIXTEENTHS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6, 7, -7, 8];

/**
 * @param {Size} bounds
 * @param {Rectangle[]} obstacles
 * @param {Point[][]} [lines]
 */
export function createPlacer(bounds, obstacles, lines = []) {
  const taken = [...obstacles];

  /**
   * Takes the first of the least crowded spots. An optional label that would cover something
   * takes none.
   * @param {Point[]} spots
   * @param {Size} size
   * @returns {Rectangle | null}
   */
  return function place(spots, { width, height }, optional = false) {
    let [best, lowest] = [/** @type {Rectangle | null} */ (null), Infinity];
    for (const [x, y] of spots) {
      const at = [
        clamp(x, width / 2, bounds.width - width / 2),
        clamp(y, height / 2, bounds.height - height / 2),
      ];
      const spot = { at, width, height };
      let covered = 0;
      for (const other of taken) covered += overlap(spot, other) / (width * height);
      if (optional && covered > 0.02) continue;
      let cost = 40 * covered;
      for (const line of lines) if (cost < lowest && crosses(line, spot)) cost += 1;
      if (cost < lowest) [best, lowest] = [spot, cost];
      if (lowest === 0) break;
    }
    if (best) taken.push(best);
    return best;
  };
}

/**
 * Spots for a label `gap` away from a point, beginning on the side away from `centre`.
 * @param {Point} point
 * @param {Point} centre
 * @param {number} gap
 * @param {Size} size
 */
export function spotsRound([x, y], centre, gap, { width, height }) {
  const outward = Math.atan2(y - centre[1] - 1e-3, x - centre[0]);
  return SIXTEENTHS.map((step) => {
    const angle = outward + (step * Math.PI) / 8;
    const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
    const far = Math.min((gap + width / 2) / Math.abs(dx), (gap + height / 2) / Math.abs(dy));
    return [x + far * dx, y + far * dy];
  });
}

/**
 * The indices of points that lie within `reach` of the first of their group.
 * @param {Point[]} points
 * @param {number} reach
 */
export function huddles(points, reach) {
  /** @type {number[][]} */
  const groups = [];
  for (const [i, [x, y]] of points.entries()) {
    const near = groups.find(([j]) => Math.hypot(points[j][0] - x, points[j][1] - y) <= reach);
    if (near) near.push(i);
    else groups.push([i]);
  }
  return groups;
}
