// What the graph's picture and the editor draw.

import { createPlacer, spotsRound } from "./geometry/placing.js";
import { along, clamp, distance, fit, spacing, squareRound } from "./geometry/plane.js";
import { numberText, shortened } from "./geometry/scales.js";
import { keyAtFoot, lineEntry, sideEntry } from "./key.js";
import { coloured, disc, group, mark, path, rectangle } from "./marks.js";
import { sideClass, sideShape, words } from "./marks.js";

/** @import { Point, Rectangle } from "./geometry/plane.js" */
/** @import { Drawn } from "./marks.js" */
/** @import { Box } from "./picture.js" */
/** @typedef {{ n: number, edges: number[][] }} Graph An edge is [u, v, weight]. */
/** @typedef {{ points: Point[], size: number, em: number, width: number, height: number }} Scene */
/**
 * @typedef {object} GraphState
 * @property {Graph} graph
 * @property {Point[]} places With y up, and best within ±1.
 * @property {string[] | null} [labels] 1 to n unless given.
 * @property {ArrayLike<number> | null} [sides] 0 or 1 for each vertex.
 * @property {(string | null)[] | null} [badges] A short text beside each vertex.
 * @property {number[]} [highlighted] Vertices.
 * @property {number[]} [highlightedEdges] Indices into the edges.
 * @property {number | null} [hovered]
 * @property {boolean} [key]
 * @property {(edge: number[], index: number) => { colour?: string, width?: number, text?: string }} [edgeLook]
 *   In place of cut and missed. The width is in em.
 * @property {(scene: Scene) => Drawn[]} [under] An app's own marks.
 * @property {(scene: Scene) => Drawn[]} [over]
 */

const SPOTS_ON_EDGE = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74];
const MOST_WEIGHTS = 120; // beyond this many edges, their widths alone show the weights

/** @type {(state: { labels?: string[] | null }, vertex: number) => string} */
export const labelOf = ({ labels }, vertex) => String(labels?.[vertex] ?? vertex + 1);

/**
 * Where the vertices go, and how large they are.
 * @param {GraphState} state
 * @param {Box} box
 */
export function layOut(state, box) {
  const { width, em } = box;
  const key = keyAtFoot(keyEntries(state), box);
  const height = box.height - key.height;
  const room = Math.min(width, height);
  const widest = Math.max(0, ...state.places.map((_, i) => box.textWidth(labelOf(state, i), 1)));
  const inside = widest <= 1.6;
  const usual = clamp((0.17 * room) / Math.sqrt(state.graph.n || 1), 0.55 * em, 0.95 * em);
  const least = Math.max(0.55 * em, (box.legible(0) * widest * +inside) / 1.8);
  const roomy = Math.max(usual, least);
  const spacious = state.badges || !inside || (widest > 0 && room > 16 * em);
  const margin = Math.min(roomy + (spacious ? 1.15 : 0.4) * em, room / 5);
  const area = { at: [width / 2, height / 2], width: width - 2 * margin };
  const { pointOf, placeOf } = fit(state.places, { ...area, height: height - 2 * margin });
  const points = state.places.map(pointOf);
  const size = clamp(0.36 * spacing(points), least, roomy) * (inside ? 1 : 0.65);
  return { ...box, height, points, size, inside, key: key.mark, pointOf, placeOf };
}
/** @typedef {ReturnType<typeof layOut>} Layout */

/**
 * @param {GraphState} state
 * @param {Layout} layout
 * @param {string | null} role The class of vertices that can be pressed.
 */
export function graphMarks(state, layout, role) {
  return [
    group(state.under?.(layout)),
    ...edgeMarks(state, layout),
    group(layout.points.map((_, vertex) => vertexMark(state, layout, vertex, role))),
    group(tagMarks(state, layout), { class: "mc-tags" }),
    group(state.over?.(layout)),
    layout.key,
  ];
}

/** @param {GraphState} state */
function keyEntries({ graph, sides, key = true, edgeLook }) {
  if (!key) return [];
  const signed = graph.edges.some(([, , weight]) => weight < 0);
  const entries = sides ? [sideEntry(0), sideEntry(1)] : [];
  if (edgeLook) return entries;
  if (sides) {
    entries.push(lineEntry("cut", { class: "mc-edge mc-cut" }));
    entries.push(lineEntry(signed ? "not cut" : "missed", { class: "mc-edge mc-missed" }));
  }
  if (signed) entries.push(lineEntry("negative", { class: "mc-edge mc-negative" }));
  return entries;
}

/**
 * @param {GraphState} state
 * @param {Layout} layout
 */
function edgeMarks({ graph, sides, hovered, highlightedEdges = [], edgeLook }, { points, em }) {
  const { edges } = graph;
  const heaviest = Math.max(0, ...edges.map(([, , weight = 1]) => Math.abs(weight))) || 1;
  const lightest = Math.min(...edges.map(([, , weight = 1]) => Math.abs(weight)));
  const usual = em * clamp(0.75 / Math.sqrt(edges.length), 0.035, 0.15);
  const lines = edges.map((edge, index) => {
    const [u, v, weight = 1] = edge;
    const look = edgeLook?.(edge, index);
    const kind = !sides || look ? "" : sides[u] === sides[v] ? "mc-missed" : "mc-cut";
    const heft = lightest === heaviest ? 1 : 0.55 + (1.15 * Math.abs(weight)) / heaviest;
    return path([points[u], points[v]], {
      class: `mc-edge ${kind} ${weight < 0 ? "mc-negative" : ""}`,
      "data-edge": index,
      "stroke-width": look?.width ? look.width * em : usual * heft,
      style: coloured(look?.colour),
    });
  });
  const glows = edges.map(([u, v], index) => {
    const kind = highlightedEdges.includes(index) ? "mc-glow" : "mc-glow mc-slight";
    const glowing = highlightedEdges.includes(index) || u === hovered || v === hovered;
    return glowing && path([points[u], points[v]], { class: kind, "stroke-width": 4.5 * usual });
  });
  return [group(glows), group(lines)];
}

/**
 * @param {GraphState} state
 * @param {Layout} layout
 * @param {number} vertex
 * @param {string | null} role
 */
function vertexMark(state, { points, size, inside, legible, textWidth }, vertex, role) {
  const [at, side, label] = [points[vertex], state.sides?.[vertex], labelOf(state, vertex)];
  const name = [
    `Vertex ${label}`,
    side !== undefined && `side ${"AB"[+side]}`,
    state.badges?.[vertex],
  ].filter(Boolean);
  const ringed = state.highlighted?.includes(vertex) ? "mc-highlighted" : "";
  const hovered = state.hovered === vertex ? "mc-hovered" : "";
  const type = legible(size * Math.min(1.1, 1.45 / textWidth(label, 1)));
  return group(
    [
      mark("title", {}, name.join(", ")),
      disc(at, Math.max(1.4 * size, 17), { class: "mc-reach" }),
      sideShape(at, 1.3 * size + 1, side, { class: "mc-ring" }),
      sideShape(at, size, side),
      inside && words(at, label, type),
    ],
    {
      class: `mc-vertex ${sideClass(side)} ${ringed} ${hovered} ${role ?? ""}`,
      "data-vertex": vertex,
      role: role ? "button" : "img",
      tabindex: role && (vertex ? -1 : 0),
    },
  );
}

/**
 * Badges, long labels and weights. Each has a backing, and goes where it covers least.
 * @param {GraphState} state
 * @param {Layout} layout
 */
function tagMarks(state, layout) {
  const { points, size, em, width, height, textWidth } = layout;
  const { edges } = state.graph;
  const lines = edges.map(([u, v]) => [points[u], points[v]]);
  const vertices = points.map((point) => squareRound(point, size));
  const place = createPlacer(layout, vertices, lines);
  const type = layout.legible(clamp(0.92 * size, 0.66 * em, 0.85 * em));

  /** @param {string} text */
  const sizeOf = (text) => ({ width: textWidth(text, type) + 0.6 * type, height: 1.3 * type });

  /** @type {(text: string, kind: string, spot: Rectangle, stem?: Drawn) => Drawn} */
  const tag = (text, kind, spot, stem) =>
    group([stem, rectangle(spot, { rx: 0.45 * type }), words(spot.at, text, type)], {
      class: `mc-tag ${kind}`,
    });

  /** @type {(text: string | null | undefined, kind: string, vertex: number) => Drawn} */
  function beside(text, kind, vertex) {
    if (!text) return null;
    const at = points[vertex];
    const spots = spotsRound(at, [width / 2, height / 2], size + 1, sizeOf(text));
    const spot = place(spots, sizeOf(text), points.length > 24 && vertex !== state.hovered);
    if (!spot) return null;
    const rim = along(at, spot.at, size / (distance(at, spot.at) || 1));
    return tag(text, kind, spot, path([rim, spot.at], {}));
  }

  // Where most edges weigh 1, only the others say so.
  const mostlyOnes =
    2 * edges.filter(([, , weight = 1]) => Math.abs(weight) === 1).length > edges.length;
  const weights = () =>
    edges.map((edge, index) => {
      const [weight = 1, [from, to]] = [edge[2], lines[index]];
      const singled = state.highlightedEdges?.includes(index);
      const shown = (weight !== 1 || !mostlyOnes) && (singled || edges.length <= MOST_WEIGHTS);
      const text = state.edgeLook?.(edge, index).text ?? (shown && numberText(weight, 3));
      if (!text || distance(from, to) < 2 * size) return null;
      const spots = SPOTS_ON_EDGE.map((share) => along(from, to, share));
      const spot = place(spots, sizeOf(text), !singled);
      return spot && tag(text, weight < 0 ? "mc-negative" : "", spot);
    });

  return [
    ...points.map((_, i) => beside(state.badges?.[i], "mc-badge", i)),
    ...points.map((_, i) => !layout.inside && beside(shortened(labelOf(state, i), 14), "", i)),
    ...weights(),
  ];
}
