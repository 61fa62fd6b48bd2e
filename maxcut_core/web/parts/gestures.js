// Taps, drags and hovering, the same for a mouse and a finger. Only a `.mc-handle` keeps a finger
// from scrolling the page.

import { distance } from "./geometry/plane.js";

/** @import { Point } from "./geometry/plane.js" */
/** @typedef {{ move: (point: Point) => void, end?: (cancelled: boolean) => void }} Drag */
/** @typedef {{ point: Point, target: Element, byTouch: boolean }} Touch */

const SLIP = 4; // pixels that a tap may move

/** @type {Record<string, Point | undefined>} With y up. */
export const ARROWS = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/**
 * @param {SVGSVGElement} canvas
 * @param {object} handlers
 * @param {(touch: Touch) => void} [handlers.tap]
 * @param {(touch: Touch) => Drag | null} [handlers.drag] Called once the pointer has moved.
 * @param {(touch: Touch | null) => void} [handlers.hover]
 */
export function onGestures(canvas, { tap, drag, hover }) {
  /** @type {(Touch & { id: number }) | null} */
  let press = null;
  /** @type {Drag | null | undefined} */
  let held = null;
  let [moved, byTouch] = [false, false];
  /** @type {Touch | null} Where a finger came down. Its click is moved to the nearest button. */
  let landing = null;

  /** @type {(event: MouseEvent) => Touch} */
  const touchOf = ({ clientX, clientY, target }) => {
    const { x, y } = canvas.getBoundingClientRect();
    return { point: [clientX - x, clientY - y], target: /** @type {Element} */ (target), byTouch };
  };

  /** @param {PointerEvent} event */
  function release(event) {
    if (event.pointerId !== press?.id) return;
    const ended = held;
    press = held = null;
    canvas.classList.remove("mc-dragging");
    ended?.end?.(event.type === "pointercancel");
  }

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button || held) return;
    [moved, byTouch] = [false, event.pointerType === "touch"];
    landing = touchOf(event);
    press = { ...landing, id: event.pointerId };
  });
  canvas.addEventListener("pointermove", (event) => {
    const touch = touchOf(event);
    if (!event.buttons) release(event); // let go outside, before it became a drag
    if (!press) return event.pointerType === "touch" || hover?.(touch);
    if (event.pointerId !== press.id) return;
    if (!moved && distance(touch.point, press.point) > (byTouch ? 2 : 1) * SLIP) {
      moved = true;
      held = drag?.(press);
      if (held) canvas.setPointerCapture(press.id);
      canvas.classList.toggle("mc-dragging", Boolean(held));
    }
    held?.move(touch.point);
  });
  canvas.addEventListener("pointerup", release);
  canvas.addEventListener("pointercancel", release);
  canvas.addEventListener("pointerleave", () => hover?.(null));
  canvas.addEventListener("click", (event) => {
    if (!moved) tap?.(landing ?? touchOf(event));
    [moved, landing] = [false, null];
  });
  // Not every browser heeds `touch-action` inside an SVG.
  canvas.addEventListener(
    "touchmove",
    (event) => press?.target.closest(".mc-handle") && event.cancelable && event.preventDefault(),
    { passive: false },
  );
}

/** The vertex that an element stands for. @param {EventTarget | null} target */
export function vertexOf(target) {
  const found = target instanceof Element && target.closest("[data-vertex]");
  return found ? Number(found.getAttribute("data-vertex")) : null;
}

/**
 * Tells of the vertex under the pointer or the keys' focus, when that changes.
 * @param {SVGSVGElement} canvas
 * @param {(vertex: number | null) => void} [onHover]
 */
export function hoverReporter(canvas, onHover) {
  /** @type {number | null} */
  let last = null;
  /** @param {number | null} vertex */
  const report = (vertex) => {
    if (vertex !== last) onHover?.((last = vertex));
  };
  // On the parent, since a listener for focus would make the SVG itself a stop of the Tab key.
  canvas.parentElement?.addEventListener("keyup", ({ target }) => report(vertexOf(target)));
  canvas.parentElement?.addEventListener("focusout", () => queueMicrotask(() => report(null)));
  return report;
}

/**
 * The vertices are one stop of the Tab key. Arrows go from one to the next, and Enter presses.
 * @param {SVGSVGElement} canvas
 * @param {(vertex: number) => void} [press]
 */
export function onVertexKeys(canvas, press) {
  canvas.addEventListener("keydown", (event) => {
    const [vertex, arrow] = [vertexOf(event.target), ARROWS[event.key]];
    if (vertex === null || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return;
    const count = canvas.querySelectorAll("[data-vertex]").length;
    if (arrow) focusVertex(canvas, (vertex + arrow[0] - arrow[1] + count) % count);
    else if (event.key === "Enter" || event.key === " ") press?.(vertex);
    else return;
    consume(event);
  });
}

/** @type {(canvas: SVGSVGElement, vertex: number) => void} */
export function focusVertex(canvas, vertex) {
  const found = canvas.querySelector(`[data-vertex="${vertex}"]`);
  if (found instanceof SVGElement) found.focus({ preventScroll: true });
}

/** Keeps a key from the page, where it might scroll or turn a slide. @param {Event} event */
export function consume(event) {
  event.preventDefault();
  event.stopPropagation();
}
