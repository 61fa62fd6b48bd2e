// Odd loops that share no edge lower the bound, one each.

import { html } from "../../parts/dom.js";
import { group, path, words } from "../../parts/marks.js";
import { action } from "../controls.js";
import { cutOf } from "../flat.js";
import { addGraph, addLadder } from "./improving.js";

/** @import { Point } from "../../parts/geometry/plane.js" */

/** @param {import("../stage.js").Stage} stage */
export function mount(stage) {
  const { data, drawing, say } = stage;
  /** @type {number[][]} */
  const faces = data.faces;
  const [edges, cut] = [drawing.edges.length, cutOf(drawing, data.sides)];
  /** @type {number[]} */
  let chosen = [];
  let displaced = false;
  const bound = () => edges - chosen.length;

  /** @param {number} face */
  function toggle(face) {
    const apart = chosen.filter((other) => !data.touching[face].includes(other));
    displaced = !chosen.includes(face) && apart.length < chosen.length;
    chosen = chosen.includes(face) ? apart : [...apart, face];
    stage.draw();
  }
  /** @param {number[]} wanted */
  const reset = (wanted) => () => ([chosen, displaced] = [wanted, false]);
  const reading = html("output");
  const buttons = [
    action(stage, say("show"), reset(data.enough)),
    action(stage, say("again"), reset([])),
  ];
  stage.bar(reading, html("div", { class: "mc-row" }, ...buttons));
  stage.onDraw(() => {
    reading.textContent = say("reading", { count: chosen.length, bound: bound() });
  });

  /** @param {import("../../parts/graph-marks.js").Scene} scene */
  const loops = ({ points, em }) =>
    faces.map((vertices, face) => {
      const corners = vertices.map((vertex) => points[vertex]);
      const picked = chosen.includes(face);
      const inner = inset(corners, 0.48 * em);
      const shapes = [
        path(corners, { class: "mc-reach" }),
        path([...inner, inner[0]], { class: "mc-tint" }),
        picked && words(middleOf(corners), "−1", em, { class: "mc-strong" }),
      ];
      return group(shapes, {
        class: "mc-loop mc-pressable",
        role: "button",
        tabindex: 0,
        "aria-label": say("loop", { vertices: vertices.map((vertex) => vertex + 1).join(", ") }),
        "aria-pressed": String(picked),
        onclick: () => toggle(face),
        onkeydown(/** @type {KeyboardEvent} */ event) {
          if (event.key !== "Enter" && event.key !== " ") return;
          event.preventDefault();
          toggle(face);
        },
      });
    });
  addGraph(stage, { tall: 24, grow: 1.7 }, () => ({ sides: data.sides, under: loops }));
  addLadder(stage, () => ({
    low: data.low,
    high: edges,
    rungs: [
      { name: say("cut"), value: cut, kind: "present", figure: "cut" },
      { name: say("bound"), value: bound(), kind: "bound", figure: "bound" },
    ],
  }));
  stage.ask(() => {
    if (bound() === cut) return [say("answer"), true];
    if (displaced) return [say("shared")];
    return chosen.length ? [say("more", { count: bound() - cut })] : [];
  });
}

/**
 * The polygon with each side moved inwards, so that neighbouring loops stay apart.
 * @param {Point[]} corners Anticlockwise on the screen.
 * @param {number} by
 */
function inset(corners, by) {
  const inwards = corners.map(([x, y], i) => {
    const [nextX, nextY] = corners[(i + 1) % corners.length];
    const length = Math.hypot(nextX - x, nextY - y);
    return [(nextY - y) / length, (x - nextX) / length];
  });
  return corners.map((corner, i) => {
    const [a, b] = [inwards[(i + corners.length - 1) % corners.length], inwards[i]];
    const reach = by / (1 + a[0] * b[0] + a[1] * b[1]);
    return corner.map((part, axis) => part + reach * (a[axis] + b[axis]));
  });
}

/**
 * The middle of the largest triangle at a corner, as the loop's own middle may lie outside it.
 * @param {Point[]} corners Anticlockwise on the screen.
 */
function middleOf(corners) {
  const triangles = corners.map((_, i) => [0, 1, 2].map((k) => corners[(i + k) % corners.length]));
  const areas = triangles.map(
    ([a, b, c]) => (b[1] - a[1]) * (c[0] - a[0]) - (b[0] - a[0]) * (c[1] - a[1]),
  );
  const [a, b, c] = triangles[areas.indexOf(Math.max(...areas))];
  return [0, 1].map((axis) => (a[axis] + b[axis] + c[axis]) / 3);
}
