// Places for a drawing that has none: stress majorisation (Gansner, Koren and North, 2004), which
// makes distances on the page follow distances along the edges.

/** @typedef {[number, number]} Place */

const ROUNDS = 120;
const STARTS = 6;
const REACH = 0.95;

/**
 * @param {number} n
 * @param {number[][]} edges
 * @returns {Place[]}
 */
export function layOut(n, edges) {
  const hops = distances(n, edges);
  const tries = Array.from({ length: STARTS }, (_, start) => settled(onCircle(n, start), hops));
  const stresses = tries.map((places) => stress(places, hops));
  // The first start keeps the vertices in order, so another must be clearly better.
  const least = Math.min(...stresses);
  const best = tries[stresses.findIndex((each) => each <= least * 1.02 + 1e-9)];
  return fitted(easedApart(fitted(best)));
}

/**
 * A few outlying vertices would squeeze the rest together, so each gets room within the box.
 * @param {number[][]} places
 */
function easedApart(places) {
  const room = 1.6 / Math.sqrt(places.length);
  const inside = (/** @type {number} */ x) => Math.max(-REACH, Math.min(REACH, x));
  for (let round = 0; round < ROUNDS; round++) {
    places.forEach((place, i) => {
      places.forEach((other, j) => {
        const [dx, dy] = [place[0] - other[0] || (i - j) * 1e-4, place[1] - other[1]];
        const distance = Math.sqrt(dx * dx + dy * dy);
        if (i === j || distance >= room) return;
        const push = (0.3 * (room - distance)) / distance;
        [place[0], place[1]] = [inside(place[0] + push * dx), inside(place[1] + push * dy)];
      });
    });
  }
  return places;
}

/**
 * Centred, and as large as fits within ±1.
 * @param {number[][]} places
 * @returns {Place[]}
 */
export function fitted(places) {
  const [xs, ys] = [0, 1].map((axis) => places.map((place) => place[axis]));
  const [x0, y0] = [xs, ys].map((all) => (Math.min(...all) + Math.max(...all)) / 2);
  const half = Math.max(Math.max(...xs) - x0, Math.max(...ys) - y0) || 1;
  return places.map(([x, y]) => rounded([((x - x0) / half) * REACH, ((y - y0) / half) * REACH]));
}

/**
 * To the digits that the address keeps.
 * @param {number[]} place
 * @returns {Place}
 */
export function rounded([x, y]) {
  return [Math.round(x * 100) / 100 + 0, Math.round(y * 100) / 100 + 0];
}

/**
 * By Floyd and Warshall. Separate parts count as a little farther than anything else.
 * @param {number} n
 * @param {number[][]} edges
 */
function distances(n, edges) {
  const hops = Array.from({ length: n }, () => Array(n).fill(Infinity));
  for (const [u, v] of edges) hops[u][v] = hops[v][u] = 1;
  for (let k = 0; k < n; k++) {
    hops[k][k] = 0;
    for (const row of hops)
      for (let j = 0; j < n; j++) row[j] = Math.min(row[j], row[k] + hops[k][j]);
  }
  const apart = Math.max(1, ...hops.flat().filter(Number.isFinite)) + 0.5;
  return hops.map((row) => row.map((each) => Math.min(each, apart)));
}

/**
 * @param {number} n
 * @param {number} start 0 goes round in order, and each other one scatters in its own way.
 */
function onCircle(n, start) {
  return Array.from({ length: n }, (_, i) => {
    const angle = start ? start * (i + 1) ** 2 : (2 * Math.PI * i) / n;
    return [Math.sin(angle), Math.cos(angle)];
  });
}

/**
 * @param {number[][]} places
 * @param {number[][]} hops
 */
function settled(places, hops) {
  for (let round = 0; round < ROUNDS && places.length > 1; round++) {
    places.forEach((place, i) => {
      let [x, y, total] = [0, 0, 0];
      places.forEach((other, j) => {
        if (i === j) return;
        const [dx, dy] = [place[0] - other[0], place[1] - other[1]];
        const stretch = hops[i][j] / (Math.sqrt(dx * dx + dy * dy) || 1);
        const weight = 1 / (hops[i][j] * hops[i][j]);
        x += weight * (other[0] + stretch * dx);
        y += weight * (other[1] + stretch * dy);
        total += weight;
      });
      places[i] = [x / total, y / total];
    });
  }
  return places;
}

/**
 * @param {number[][]} places
 * @param {number[][]} hops
 */
function stress(places, hops) {
  let sum = 0;
  places.forEach(([x, y], i) => {
    for (let j = 0; j < i; j++)
      sum += (Math.hypot(x - places[j][0], y - places[j][1]) / hops[i][j] - 1) ** 2;
  });
  return sum;
}
