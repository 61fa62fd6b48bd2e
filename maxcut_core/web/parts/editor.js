// The graph's picture as something to draw on. It reports edits, and the app applies them.

import { html } from "./dom.js";
import { createEditorBar } from "./editor-bar.js";
import { distanceToSegment, emptiestPlace, nearest } from "./geometry/plane.js";
import { ARROWS, consume, focusVertex, hoverReporter } from "./gestures.js";
import { onGestures, onVertexKeys, vertexOf } from "./gestures.js";
import { graphMarks, labelOf, layOut } from "./graph-marks.js";
import { disc, group, path, words } from "./marks.js";
import { createPicture } from "./picture.js";

/** @import { Point } from "./geometry/plane.js" */
/** @import { Drag, Touch } from "./gestures.js" */
/** @import { GraphState, Layout } from "./graph-marks.js" */
/**
 * @typedef {{ type: "addVertex", place: Point, from?: number }
 *   | { type: "moveVertex", vertex: number, place: Point, done: boolean }
 *   | { type: "deleteVertex", vertex: number }
 *   | { type: "addEdge", u: number, v: number }
 *   | { type: "deleteEdge", edge: number }
 *   | { type: "setWeight", edge: number, weight: number }} Edit
 *   A new vertex is the last, and is joined to `from`.
 */
/** @typedef {{ vertex?: number, edge?: number }} Item Neither, for empty space. */

const KEY_STEP = 0.06;

/**
 * @param {object} options
 * @param {(edit: Edit) => void} options.onEdit
 * @param {(vertex: number) => void} [options.onVertex] Puts a vertex on the other side.
 * @param {(vertex: number | null) => void} [options.onHover]
 * @param {number} [options.maxVertices]
 * @returns {{ element: HTMLElement, update: (state: GraphState) => void }}
 */
export function createEditor({ onEdit, onVertex, onHover, maxVertices = 60 }) {
  /** @type {GraphState} */
  let state = { graph: { n: 0, edges: [] }, places: [] };
  /** @type {Layout} */
  let layout;
  /** @type {Item} */
  let selected = {};
  /** @type {(Item & { point: Point }) | null} What the mouse is over. */
  let pointed = null;
  /** @type {{ vertex: number, point: Point, onto?: number } | null} */
  let dragged = null;

  const picture = createPicture("mc-graph", "The graph, to draw on", draw);
  const { canvas } = picture;
  const bar = createEditorBar({
    add: () => addVertex(emptiestPlace(state.places)),
    remove: () => remove(selected),
    flip: onVertex && (() => selected.vertex !== undefined && onVertex(selected.vertex)),
    weigh: (weight) =>
      selected.edge !== undefined && onEdit({ type: "setWeight", edge: selected.edge, weight }),
  });
  const element = html("div", { class: "mc-editor" }, picture.element, bar.element);
  const isFull = () => state.graph.n >= maxVertices;

  /** @type {(shown: GraphState, box: import("./picture.js").Box) => import("./marks.js").Drawn[]} */
  function draw(shown, box) {
    layout = layOut(shown, box);
    const moving = dragged?.onto === undefined ? dragged : null;
    const points = moving ? layout.points.with(moving.vertex, moving.point) : layout.points;
    const highlighted = [...(shown.highlighted ?? []), selected.vertex ?? -1, dragged?.onto ?? -1];
    const edges = [...(shown.highlightedEdges ?? []), selected.edge ?? -1, pointed?.edge ?? -1];
    const marked = { ...shown, highlighted, highlightedEdges: edges };
    return [
      group(preview(), { class: "mc-ghost" }),
      ...graphMarks(marked, { ...layout, points }, "mc-handle"),
    ];
  }

  /** What a click, or letting go, would add. */
  function preview() {
    const { points, size, pointOf, placeOf } = layout;
    if (dragged) {
      const { vertex, onto } = dragged;
      return onto === undefined ? [] : [path([points[vertex], points[onto]], {})];
    }
    if (!pointed || pointed.edge !== undefined || selected.edge !== undefined) return [];
    const isNew = pointed.vertex === undefined;
    const end = points[pointed.vertex ?? -1] ?? pointOf(placeOf(pointed.point));
    if (isNew && isFull()) return [];
    return [
      selected.vertex !== undefined && path([points[selected.vertex], end], {}),
      isNew && disc(end, size, {}),
      isNew && words(end, "+", 1.3 * size),
    ];
  }

  function show() {
    const edge = state.graph.edges[selected.edge ?? -1];
    const ends = edge?.slice(0, 2) ?? (selected.vertex === undefined ? [] : [selected.vertex]);
    const names = ends.map((vertex) => labelOf(state, vertex));
    bar.update({ names, weight: edge?.[2], full: isFull() });
    picture.update(state);
  }

  /** @param {Item} item */
  function select(item) {
    selected = item;
    show();
  }

  /** A close hit on an edge beats a near miss of a vertex. @type {(touch: Touch) => Item} */
  function itemAt({ point, byTouch }) {
    const { points, size } = layout;
    const far = state.graph.edges.map(([u, v]) => distanceToSegment(point, [points[u], points[v]]));
    const least = Math.min(...far);
    const slack = byTouch ? 14 : 8;
    const vertex = nearest(points, point, size + (least < slack / 2 ? 3 : slack));
    if (vertex !== null) return { vertex };
    return least < slack ? { edge: far.indexOf(least) } : {};
  }

  /** @param {Point} place */
  function addVertex(place) {
    const from = selected.vertex;
    select({});
    if (!isFull()) onEdit({ type: "addVertex", place, from });
  }

  /** Two vertices that are joined already have their edge selected. @type {(u: number, v: number) => void} */
  function join(u, v) {
    const edge = state.graph.edges.findIndex(
      ([a, b]) => (a === u && b === v) || (a === v && b === u),
    );
    select(edge < 0 ? {} : { edge });
    if (edge < 0) onEdit({ type: "addEdge", u, v });
  }

  /** @param {number} vertex */
  function press(vertex) {
    if (selected.vertex === undefined) select({ vertex });
    else if (selected.vertex === vertex) select({});
    else join(selected.vertex, vertex);
  }

  /** @param {Item} item */
  function remove({ vertex, edge }) {
    const near = vertex ?? state.graph.edges[edge ?? -1]?.[0];
    select({});
    if (edge !== undefined) onEdit({ type: "deleteEdge", edge });
    else if (vertex !== undefined) onEdit({ type: "deleteVertex", vertex });
    focusVertex(canvas, Math.max(0, near - 1));
  }

  /** Dropped on another vertex, it goes back and is joined to that. @type {(touch: Touch) => Drag | null} */
  function drag(touch) {
    const vertex = itemAt(touch).vertex ?? vertexOf(touch.target);
    if (vertex === null || (touch.byTouch && vertexOf(touch.target) === null)) return null;
    return {
      move(point) {
        const onto = nearest(layout.points, point, layout.size + 3) ?? vertex;
        point = layout.pointOf(layout.placeOf(point));
        dragged = { vertex, point, onto: onto === vertex ? undefined : onto };
        picture.redraw();
      },
      end(cancelled) {
        const last = cancelled ? null : dragged;
        dragged = pointed = null;
        if (last?.onto !== undefined) join(vertex, last.onto);
        else if (last) move(vertex, layout.placeOf(last.point));
        picture.redraw();
      },
    };
  }

  /** @type {(vertex: number, place: Point) => void} */
  const move = (vertex, place) => onEdit({ type: "moveVertex", vertex, place, done: true });

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const { key, target } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (target instanceof HTMLInputElement && key !== "Escape") return;
    const [vertex, arrow] = [vertexOf(target) ?? undefined, ARROWS[key]];
    const hasSelection = (selected.vertex ?? selected.edge) !== undefined;
    if (key === "Escape" && hasSelection) select({});
    else if (key === "Delete" || key === "Backspace") remove(hasSelection ? selected : { vertex });
    else if (arrow && vertex !== undefined) {
      const wanted = state.places[vertex].map((part, k) => part + KEY_STEP * arrow[k]);
      move(vertex, layout.placeOf(layout.pointOf(wanted)));
    } else return;
    consume(event);
  }

  const report = hoverReporter(canvas, onHover);
  onGestures(canvas, {
    drag,
    tap(touch) {
      const { vertex, edge } = itemAt(touch);
      pointed = null;
      if (vertex !== undefined) press(vertex);
      else if (edge !== undefined) select(edge === selected.edge ? {} : { edge });
      else if (selected.edge !== undefined) select({});
      else addVertex(layout.placeOf(touch.point));
    },
    hover(touch) {
      pointed = touch && { ...itemAt(touch), point: touch.point };
      canvas.style.cursor = pointed?.edge === undefined ? "" : "pointer";
      picture.redraw();
      report(pointed?.vertex ?? null);
    },
  });
  onVertexKeys(canvas, press);
  canvas.setAttribute("tabindex", "-1"); // so that Delete works after a click on an edge
  element.addEventListener("keydown", onKey);

  /** @param {GraphState} next */
  function update(next) {
    // A selection is an index, which means something else in another graph.
    if (shapeOf(next.graph) !== shapeOf(state.graph))
      [selected, pointed, dragged] = [{}, null, null];
    state = next;
    show();
  }
  return { element, update };
}

/** @param {GraphState["graph"]} graph */
const shapeOf = ({ n, edges }) => `${n} ${edges.map(([u, v]) => `${u}-${v}`)}`;
