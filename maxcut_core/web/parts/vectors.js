// The vectors, on a circle or on a sphere that can be turned, and the hyperplane that splits them.

import { set } from "./dom.js";
import { clamp, nearest } from "./geometry/plane.js";
import { carried, direction, FRONT, inSpace, onSphere, planeAxes } from "./geometry/space.js";
import { RIGHT, seen, turned, unseen, UP } from "./geometry/space.js";
import { ARROWS, consume, hoverReporter, onGestures } from "./gestures.js";
import { onVertexKeys, vertexOf } from "./gestures.js";
import { createGlide } from "./glide.js";
import { createPicture } from "./picture.js";
import { hasLabels } from "./vector-labels.js";
import { globeIn, vectorMarks } from "./vector-marks.js";

/** @import { Point } from "./geometry/plane.js" */
/** @import { Vector } from "./geometry/space.js" */
/** @import { Drag, Touch } from "./gestures.js" */
/** @import { Drawn } from "./marks.js" */
/** @import { Globe } from "./vector-marks.js" */
/**
 * @typedef {object} VectorsState
 * @property {Vector[]} vectors Of two numbers each for a circle, and of three for a sphere.
 * @property {string[] | null} [labels]
 * @property {ArrayLike<number> | null} [sides]
 * @property {Vector | null} [normal] The hyperplane's. It points to side 0.
 * @property {boolean} [fixed] The hyperplane cannot be moved just now.
 * @property {number[][] | null} [edges] Drawn as chords.
 * @property {Vector[] | null} [centroids] Of sides 0 and 1.
 * @property {number[]} [highlighted]
 * @property {number | null} [hovered]
 * @property {boolean} [glide] Go to these vectors smoothly.
 * @property {(globe: Globe) => Drawn[]} [under] An app's own marks.
 * @property {(globe: Globe) => Drawn[]} [over]
 */

const DEGREE = Math.PI / 180;

/**
 * @param {object} [options]
 * @param {string} [options.label]
 * @param {(vertex: number | null) => void} [options.onHover]
 * @param {(vertex: number) => void} [options.onVertex]
 * @param {(normal: Vector, done: boolean) => void} [options.onNormal] Gives the hyperplane handles.
 * @param {(vertex: number, unit: Vector) => void} [options.onPull] Lets the tips be dragged.
 * @param {(vertex: number) => void} [options.onRelease]
 * @returns {{ element: HTMLElement, update: (state: VectorsState) => void }}
 */
export function createVectors(options = {}) {
  const { label = "The vectors", onHover, onVertex, onNormal, onPull, onRelease } = options;
  /** @type {VectorsState} */
  let state;
  /** @type {Globe} */
  let globe;
  let turn = { yaw: -0.4, pitch: 0.35 };
  /** @type {Vector | null} Where the hyperplane is held, as seen. */
  let grip = null;
  /** @type {number | null} */
  let pulledByKeys = null;

  const picture = createPicture("mc-vectors", label, (/** @type {VectorsState} */ shown, box) => {
    globe = globeIn(box, glide.shown(), turn, hasLabels(shown) ? 1.9 : 0.6);
    const tips = onPull ? "mc-handle" : onVertex ? "mc-pressable" : null;
    return vectorMarks(shown, globe, { tips, turnable: Boolean(onNormal) && !shown.fixed, grip });
  });
  const { element, canvas, redraw } = picture;
  const glide = createGlide(redraw);

  const isFlat = () => !(state.vectors[0]?.length > 2);
  /** @param {Vector} given */
  const asSeen = (given) => seen(inSpace(given.slice(0, isFlat() ? 2 : 3)), globe.view);
  /** @param {Vector} vector */
  const asGiven = (vector) =>
    direction(unseen(vector, globe.view).slice(0, isFlat() ? 2 : 3)) ?? [1, 0];

  /** @type {(point: Point, half?: number) => Vector} */
  function vectorAt([x, y], half = 1) {
    const { centre, radius } = globe;
    return onSphere([(x - centre[0]) / radius, (centre[1] - y) / radius], isFlat() ? 0 : half);
  }

  /** The nearest tip, where several are in reach. @param {Touch} touch */
  function tipAt({ target, point }) {
    const top = vertexOf(target);
    if (top === null) return null;
    const shifted = nearest(globe.points, point) ?? top;
    return nearest([globe.points[top]], globe.points[shifted], 1) === null ? shifted : top;
  }

  /** @type {(from: Point) => Drag} */
  function dragPlane(from) {
    let normal = asSeen(state.normal ?? UP);
    // On a circle, the line goes through the pointer, wherever near it the drag began.
    let held = vectorAt(from);
    if (isFlat()) {
      const { end } = planeAxes(normal);
      held = end.map((part) => part * Math.sign(end[0] * held[0] + end[1] * held[1]));
    }
    return {
      move(point) {
        grip = vectorAt(point);
        [normal, held] = [carried(normal, held, grip), grip];
        onNormal?.(asGiven(normal), false);
      },
      end() {
        grip = null;
        onNormal?.(asGiven(normal), true);
        redraw();
      },
    };
  }

  /** @type {(vertex: number) => Drag} */
  function dragTip(vertex) {
    const half = globe.tips[vertex][2] < 0 ? -1 : 1;
    return {
      move: (point) => onPull?.(vertex, asGiven(vectorAt(point, half))),
      end: () => onRelease?.(vertex),
    };
  }

  /** @type {(from: Point) => Drag} */
  function dragSphere(from) {
    return {
      move(point) {
        turnSphere((point[0] - from[0]) / globe.radius, (point[1] - from[1]) / globe.radius);
        from = point;
      },
    };
  }

  /** @type {(right: number, down: number) => void} */
  function turnSphere(right, down) {
    const yaw = Math.atan2(Math.sin(turn.yaw + right), Math.cos(turn.yaw + right));
    turn = { yaw, pitch: clamp(turn.pitch + down, -Math.PI / 2, Math.PI / 2) };
    redraw();
  }

  /** @param {KeyboardEvent} event */
  function onArrow(event) {
    const [arrow, vertex] = [ARROWS[event.key], vertexOf(event.target)];
    if (!arrow || event.altKey || event.ctrlKey || event.metaKey) return;
    const [right, up] = arrow;
    if (vertex !== null && onPull) {
      const vector = asSeen(state.vectors[vertex]);
      const axis = isFlat() ? FRONT : right ? UP : RIGHT;
      pulledByKeys = vertex;
      onPull(vertex, asGiven(turned(vector, axis, 8 * DEGREE * (right - up))));
    } else if (event.target !== canvas && vertex === null) {
      const normal = asSeen(state.normal ?? UP);
      const axis = isFlat() || right ? FRONT : RIGHT;
      const angle = (event.shiftKey ? 15 : 3) * DEGREE * (isFlat() ? right + up : right - up);
      onNormal?.(asGiven(turned(normal, axis, angle)), true);
    } else if (!isFlat()) turnSphere(8 * DEGREE * right, -8 * DEGREE * up);
    else return;
    consume(event);
  }

  function letGo() {
    const vertex = pulledByKeys;
    pulledByKeys = null;
    if (vertex !== null) onRelease?.(vertex);
  }

  const report = hoverReporter(canvas, onHover);
  onGestures(canvas, {
    drag(touch) {
      const vertex = tipAt(touch);
      if (vertex !== null && onPull) return dragTip(vertex);
      if (touch.target.closest("[data-plane]")) return dragPlane(touch.point);
      return isFlat() ? null : dragSphere(touch.point);
    },
    tap(touch) {
      const vertex = tipAt(touch);
      if (vertex !== null) onVertex?.(vertex);
      if (touch.byTouch) report(vertex);
    },
    hover: (touch) => report(touch && tipAt(touch)),
  });
  onVertexKeys(canvas, onVertex);
  element.addEventListener("keydown", onArrow);
  element.addEventListener("keyup", ({ key }) => key === "Shift" && letGo());
  element.addEventListener("focusout", letGo);

  /** @param {VectorsState} next */
  function update(next) {
    state = next;
    glide.goTo(next.vectors, Boolean(next.glide));
    const keys = [
      !isFlat() && "Arrow keys turn the sphere.",
      onPull && "On a vector, Shift + arrows pull it.",
    ];
    set(canvas, { tabindex: !isFlat() && 0, "aria-description": keys.filter(Boolean).join(" ") });
    picture.update(next);
  }
  return { element, update };
}
