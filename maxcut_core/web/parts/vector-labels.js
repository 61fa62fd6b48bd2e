// The vectors' labels: round the rim of a circle where they fit, and otherwise beside the tips.

import { createPlacer, huddles, spotsRound } from "./geometry/placing.js";
import { distance, squareRound } from "./geometry/plane.js";
import { shortened } from "./geometry/scales.js";
import { spreadRound } from "./geometry/spread.js";
import { labelOf } from "./graph-marks.js";
import { path, sideClass, words } from "./marks.js";

/** @import { Drawn } from "./marks.js" */
/** @import { Globe } from "./vector-marks.js" */
/** @import { VectorsState } from "./vectors.js" */

/** @param {VectorsState} state */
export const hasLabels = ({ labels }) => labels?.some(Boolean) ?? true;

/** @type {(state: VectorsState, globe: Globe) => Drawn[]} */
export function vectorLabels(state, globe) {
  const { points, em, depth, textWidth, radius, centre } = globe;
  if (!hasLabels(state)) return [];
  const type = globe.legible((points.length > 24 ? 0.72 : 0.88) * em);
  const widest = Math.max(type, ...points.map((_, i) => textWidth(labelOf(state, i), type)));
  const gap = (widest + 0.1 * type) / (radius + 1.25 * em);
  const onRim = !depth && points.every((point) => distance(point, centre) > 0.85 * radius);
  const fits = widest < 1.5 * em && gap * points.length < (points.length > 24 ? 1.3 : 2) * Math.PI;
  return onRim && fits ? roundRim(state, globe, type, gap) : besideTips(state, globe, type);
}

/** @type {(state: VectorsState, vertex: number) => boolean} */
const isSingled = ({ hovered, highlighted }, vertex) =>
  vertex === hovered || Boolean(highlighted?.includes(vertex));

/** @type {(state: VectorsState, globe: Globe, type: number, gap: number) => Drawn[]} */
function roundRim(state, { tips, pointOf, radius, em }, type, gap) {
  /** @type {(angle: number, out: number) => number[]} `out` is in em from the rim. */
  const at = (angle, out) =>
    pointOf([Math.cos(angle), Math.sin(angle)].map((part) => part * (1 + (out * em) / radius)));
  // Rounded, so that vectors which coincide keep their order.
  const angles = tips.map(([x, y]) => Math.round(200 * Math.atan2(y, x)) / 200);
  return spreadRound(angles, gap).flatMap((angle, vertex) => {
    // A label that had to move far is tied to its tip along the rim.
    const aside = Math.atan2(Math.sin(angle - angles[vertex]), Math.cos(angle - angles[vertex]));
    const arc = Array.from({ length: 13 }, (_, k) => at(angles[vertex] + (aside * k) / 12, 0.35));
    const bracket = { class: `mc-bracket ${sideClass(state.sides?.[vertex])}` };
    const look = isSingled(state, vertex) ? "mc-name mc-singled" : "mc-name";
    return [
      Math.abs(aside) > 0.9 * gap && path([...arc, at(angle, 0.62)], bracket),
      words(at(angle, 1.25), labelOf(state, vertex), type, { class: look }),
    ];
  });
}

/**
 * Tips that coincide share a label. One that finds no room is left out until it is hovered.
 * @type {(state: VectorsState, globe: Globe, type: number) => Drawn[]}
 */
function besideTips(state, globe, type) {
  const { points, tips, size, centre, textWidth } = globe;
  const obstacles = points.map((point) => squareRound(point, 0.9 * size));
  const place = createPlacer(
    globe,
    obstacles,
    points.map((point) => [centre, point]),
  );
  /** @param {number} vertex */
  const rank = (vertex) => (isSingled(state, vertex) ? 2 : tips[vertex][2]);
  /** @type {(a: number, b: number) => number} */
  const singledFirst = (a, b) => +isSingled(state, b) - +isSingled(state, a);
  const groups = huddles(points, size).map((members) => members.sort(singledFirst));
  return groups
    .sort(([a], [b]) => rank(b) - rank(a))
    .map((members) => {
      const [first] = members;
      const named = members.length > 3 ? members.slice(0, 2) : members;
      const more = members.length - named.length;
      const names = named.map((vertex) => shortened(labelOf(state, vertex), 12)).join(", ");
      const text = more ? `${names} and ${more} more` : names;
      const needs = { width: textWidth(text, type) + 2, height: type };
      const spots = [1.25, 2.4].flatMap((far) =>
        spotsRound(points[first], centre, far * size, needs),
      );
      const spot = place(spots, needs, !isSingled(state, first));
      const look = isSingled(state, first) ? "mc-singled" : rank(first) < -0.05 ? "mc-muted" : "";
      return spot && words(spot.at, text, type, { class: `mc-name ${look}` });
    });
}
