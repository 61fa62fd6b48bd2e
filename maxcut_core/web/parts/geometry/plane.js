// Points and boxes in a picture, in pixels with y down.

/** @typedef {number[]} Point */
/** @typedef {{ at: Point, width: number, height: number }} Rectangle `at` is its middle. */

/** @type {(value: number, low: number, high: number) => number} */
export const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

/** @type {(from: number, to: number, share: number) => number} */
export const between = (from, to, share) => from + (to - from) * share;

/** @type {(a: Point, b: Point) => number} */
export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** @type {(from: Point, to: Point, share: number) => Point} */
export const along = (from, to, share) => from.map((part, k) => between(part, to[k], share));

/** @type {(at: Point, radius: number) => Rectangle} */
export const squareRound = (at, radius) => ({ at, width: 2 * radius, height: 2 * radius });

/**
 * The index of the nearest point within `reach`, or null.
 * @param {Point[]} points
 * @param {Point} point
 */
export function nearest(points, point, reach = Infinity) {
  let found = null;
  for (const [i, other] of points.entries()) {
    const far = distance(other, point);
    if (far < reach) [found, reach] = [i, far];
  }
  return found;
}

/** @type {(point: Point, ends: Point[]) => number} */
export function distanceToSegment(point, [from, to]) {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const share = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy || 1);
  return distance(point, along(from, to, clamp(share, 0, 1)));
}

/** The area that two rectangles share. @type {(a: Rectangle, b: Rectangle) => number} */
export function overlap(a, b) {
  const across = shared(a.at[0], a.width, b.at[0], b.width);
  return across && across * shared(a.at[1], a.height, b.at[1], b.height);
}

/** @type {(a: number, sizeA: number, b: number, sizeB: number) => number} */
const shared = (a, sizeA, b, sizeB) =>
  Math.max(0, Math.min(sizeA, sizeB, (sizeA + sizeB) / 2 - Math.abs(a - b)));

/** @type {(ends: Point[], rectangle: Rectangle) => boolean} */
export function crosses(ends, { at, width, height }) {
  const halfX = (ends[1][0] - ends[0][0]) / 2;
  const halfY = (ends[1][1] - ends[0][1]) / 2;
  const x = ends[0][0] + halfX - at[0];
  const y = ends[0][1] + halfY - at[1];
  return (
    Math.abs(x) <= width / 2 + Math.abs(halfX) &&
    Math.abs(y) <= height / 2 + Math.abs(halfY) &&
    Math.abs(x * halfY - y * halfX) <= (width * Math.abs(halfY) + height * Math.abs(halfX)) / 2
  );
}

/**
 * Maps places (y up) into an area. The square within ±1 always fits, and so do the places.
 * @param {Point[]} places
 * @param {Rectangle} area
 */
export function fit(places, { at, width, height }) {
  /** @param {number} k */
  const extent = (k) => 2 * Math.max(1, ...places.map((place) => Math.abs(place[k])));
  const scale = Math.max(1, Math.min(width / extent(0), height / extent(1)));
  return {
    /** @param {Point} place */
    pointOf: ([x, y]) => [at[0] + scale * x, at[1] - scale * y],
    /** The nearest place inside the area. @param {Point} point */
    placeOf: ([x, y]) => [
      clamp(x - at[0], -width / 2, width / 2) / scale,
      clamp(at[1] - y, -height / 2, height / 2) / scale,
    ],
  };
}

/** The place of a coarse grid that is farthest from all these. @param {Point[]} places */
export function emptiestPlace(places) {
  const steps = [0, -0.25, 0.25, -0.5, 0.5, -0.75, 0.75, -1, 1];
  const grid = steps.flatMap((x) => steps.map((y) => [x, y]));
  const room = grid.map((spot) => Math.min(...places.map((place) => distance(place, spot))));
  return grid[room.indexOf(Math.max(...room))];
}

/** The median distance from a point to its nearest neighbour. @param {Point[]} points */
export function spacing(points) {
  const gaps = points.map((point, i) =>
    Math.min(...points.toSpliced(i, 1).map((other) => distance(point, other))),
  );
  return gaps.sort((a, b) => a - b)[points.length >> 1] ?? Infinity;
}
