// What the vectors' picture draws. A circle is a sphere seen squarely, with no depth.

import { along, clamp, distance } from "./geometry/plane.js";
import { direction, FRONT, halfCircle, inSpace, planeAxes } from "./geometry/space.js";
import { RIGHT, seen, times, turned, UP } from "./geometry/space.js";
import { labelOf } from "./graph-marks.js";
import { disc, group, mark, path, sideClass, sideShape, words } from "./marks.js";
import { vectorLabels } from "./vector-labels.js";

/** @import { Point } from "./geometry/plane.js" */
/** @import { Vector, View } from "./geometry/space.js" */
/** @import { VectorsState } from "./vectors.js" */
/** @typedef {ReturnType<typeof globeIn>} Globe */

/**
 * @param {import("./picture.js").Box} box
 * @param {{ vectors: Vector[], depth: number }} shown `depth` goes from 0, a circle, to 1, a sphere.
 * @param {View} turn
 * @param {number} margin In em.
 */
export function globeIn(box, { vectors, depth }, turn, margin) {
  const centre = [box.width / 2, box.height / 2];
  const radius = Math.max(box.em, Math.min(...centre) - margin * box.em);
  const view = { yaw: depth * turn.yaw, pitch: depth * turn.pitch };
  /** @param {Vector} asSeen */
  const pointOf = ([x, y]) => [centre[0] + radius * x, centre[1] - radius * y];
  /** @param {Vector} vector */
  const at = (vector) => pointOf(seen(inSpace(vector), view));
  const tips = vectors.map((vector) => seen(vector, view));
  const usual = box.em * clamp(1.7 / Math.sqrt(vectors.length), 0.27, 0.46);
  const size = clamp(usual, 0.027 * radius, 0.07 * radius);
  return {
    ...box,
    centre,
    radius,
    view,
    depth,
    pointOf,
    at,
    tips,
    size,
    points: tips.map(pointOf),
  };
}

/**
 * @param {VectorsState} state
 * @param {Globe} globe
 * @param {{ tips: string | null, turnable: boolean, grip: Vector | null }} handling
 *   The class of tips that answer, whether the hyperplane does, and where it is being held.
 */
export function vectorMarks(state, globe, handling) {
  const { centre, radius, depth, em, points } = globe;
  const given = state.normal && direction(inSpace(state.normal.slice(0, depth ? 3 : 2)));
  const normal = given && seen(given, globe.view);
  const chords = state.edges?.map(([u, v]) => {
    const missed = state.sides && state.sides[u] === state.sides[v] ? "mc-missed" : "";
    const near = u === state.hovered || v === state.hovered ? "mc-hovered" : "";
    return path([points[u], points[v]], { class: `mc-chord ${missed} ${near}` });
  });
  return [
    disc(centre, radius, { class: depth ? "mc-rim mc-ball" : "mc-rim" }),
    group(depth ? graticule(globe) : [], { opacity: depth }),
    group(normal ? halves(normal, globe) : []),
    group(state.under?.(globe)),
    group(chords, { opacity: clamp(4 / Math.sqrt(chords?.length || 1), 0.35, 1) }),
    group(points.map((_, vertex) => shaft(state, globe, vertex))),
    group(normal ? hyperplane(normal, globe, handling.turnable) : []),
    group(state.centroids?.map((vector, side) => centroid(vector, side, globe))),
    disc(centre, 0.16 * em, { class: "mc-origin" }),
    group(points.map((_, vertex) => tip(state, globe, vertex, handling.tips))),
    group(vectorLabels(state, globe), { class: "mc-tags" }),
    group(normal && handling.turnable ? knobs(normal, globe, handling.grip) : []),
    group(state.over?.(globe)),
    group(depth ? sphereNotes(globe) : [], { class: "mc-key", opacity: depth }),
  ];
}

/** In the lower corners, if the sphere leaves them free. @param {Globe} globe */
function sphereNotes({ width, height, centre, radius, em, legible, textWidth }) {
  const type = legible(0.75 * em);
  const notes = ["Drag to turn", "Hollow: behind"];
  const inner = [Math.max(...notes.map((note) => textWidth(note, type))), height - type];
  if (distance(inner, centre) < radius + em) return [];
  return notes.map((note, i) =>
    words([i * width, height - 0.6 * type], note, type, {
      class: "mc-muted",
      "text-anchor": i ? "end" : "start",
    }),
  );
}

/** Meridians and the equator, fainter at the back. @param {Globe} globe */
function graticule({ view, pointOf }) {
  const poles = [UP, ...[0, 1, 2].map((third) => turned(FRONT, UP, (third * Math.PI) / 3))];
  return poles.flatMap((pole) => {
    const { end, nearest } = planeAxes(seen(pole, view));
    return [1, -1].map((half) =>
      path(halfCircle(end, times(nearest, half)).map(pointOf), {
        class: half > 0 ? "mc-graticule" : "mc-graticule mc-behind",
      }),
    );
  });
}

/** The two sides, as far as they face the eye. @type {(normal: Vector, globe: Globe) => import("./marks.js").Mark[]} */
function halves(normal, { pointOf }) {
  const { end, nearest } = planeAxes(normal);
  const border = halfCircle(end, nearest).reverse();
  return [0, 1].map((side) => {
    const rim = halfCircle(end, turned(end, FRONT, (0.5 - side) * Math.PI));
    return path([...rim, ...border].map(pointOf), { class: `mc-half ${sideClass(side)}` });
  });
}

/**
 * @param {Vector} normal
 * @param {Globe} globe
 * @param {boolean} turnable
 */
function hyperplane(normal, { pointOf }, turnable) {
  const { end, nearest } = planeAxes(normal);
  const [front, back] = [1, -1].map((half) => halfCircle(end, times(nearest, half)).map(pointOf));
  return [
    path([...front, ...back.toReversed()], { class: "mc-plane-disc" }),
    path(back, { class: "mc-plane mc-behind" }),
    path(front, { class: "mc-plane" }),
    turnable && path(front, { class: "mc-plane-reach mc-handle", "data-plane": "" }),
  ];
}

/**
 * @param {Vector} normal
 * @param {Globe} globe
 * @param {Vector | null} grip
 */
function knobs(normal, { pointOf, depth, radius, em }, grip) {
  const size = clamp(0.1 * radius, 0.45 * em, 0.68 * em);
  const { end, nearest } = planeAxes(normal);
  const spots = depth ? [grip ?? nearest] : [times(end, 0.72), times(end, -0.72)];
  const degrees = Math.round((Math.atan2(end[1], end[0]) * 180) / Math.PI + 360) % 360;
  const slider = {
    role: "slider",
    tabindex: 0,
    "aria-label": "The hyperplane. Arrow keys turn it.",
    "aria-valuemax": 360,
    "aria-valuenow": degrees,
  };
  return spots.map((spot, i) => {
    const [x, y] = pointOf(spot);
    const chevrons = [1, -1].map((way) =>
      path(
        [-1, 0, 1].map((k) => [0.26 * k * size, way * (0.58 - 0.28 * Math.abs(k)) * size]),
        {},
      ),
    );
    const shapes = [disc([0, 0], 22, { class: "mc-reach" }), disc([0, 0], size, {})];
    return group([...shapes, ...chevrons], {
      class: "mc-knob mc-handle",
      transform: `translate(${x} ${y}) rotate(${-degrees})`,
      "data-plane": "",
      ...(i ? {} : slider),
    });
  });
}

/** From 0 at the very back to 1 at the very front. @type {(globe: Globe, vertex: number) => number} */
const nearness = ({ tips }, vertex) => (1 + tips[vertex][2]) / 2;

/** @type {(state: VectorsState, globe: Globe, vertex: number) => import("./marks.js").Mark} */
function shaft({ sides, hovered }, globe, vertex) {
  const near = nearness(globe, vertex);
  return path([globe.centre, globe.points[vertex]], {
    class: `mc-shaft ${sideClass(sides?.[vertex])}`,
    "stroke-width": globe.size * (0.16 + 0.3 * near) * (vertex === hovered ? 2 : 1),
    opacity: vertex === hovered ? 1 : Math.min(0.9, 0.25 + 1.1 * near),
  });
}

/** @type {(state: VectorsState, globe: Globe, vertex: number, role: string | null) => import("./marks.js").Mark} */
function tip(state, globe, vertex, role) {
  const [at, side] = [globe.points[vertex], state.sides?.[vertex]];
  const size = globe.size * (0.72 + 0.56 * nearness(globe, vertex));
  const looks = [
    sideClass(side),
    globe.tips[vertex][2] < -0.05 && "mc-behind",
    state.highlighted?.includes(vertex) && "mc-highlighted",
    state.hovered === vertex && "mc-hovered",
    role,
  ];
  return group(
    [
      mark("title", {}, `Vector ${labelOf(state, vertex)}`),
      disc(at, Math.max(1.6 * size, 16), { class: "mc-reach" }),
      sideShape(at, size + 0.25 * globe.em, side, { class: "mc-ring" }),
      sideShape(at, size, side),
    ],
    {
      class: `mc-vertex mc-tip ${looks.filter(Boolean).join(" ")}`,
      "data-vertex": vertex,
      role: role ? "button" : "img",
      tabindex: role && (vertex ? -1 : 0),
    },
  );
}

/** A star at the end of a broad stroke. @type {(vector: Vector, side: number, globe: Globe) => import("./marks.js").Mark} */
function centroid(vector, side, { at, centre, em }) {
  const end = at(vector);
  const star = Array.from({ length: 11 }, (_, k) => {
    const [x, y] = turned(RIGHT, FRONT, (k / 5 - 0.5) * Math.PI);
    const far = (k % 2 ? 0.36 : 0.8) * em;
    return [end[0] + far * x, end[1] + far * y];
  });
  const short = Math.max(0, 1 - (0.3 * em) / (distance(centre, end) || 1));
  return group(
    [
      mark("title", {}, `The centroid of side ${"AB"[side]}`),
      path([centre, along(centre, end, short)], { class: "mc-centroid-shaft" }),
      path(star, { class: "mc-centroid" }),
    ],
    { class: sideClass(side) },
  );
}
