// An SVG that fills its element, and is drawn again when its state, its size or the type changes.

import { html, svg } from "./dom.js";
import { paint } from "./marks.js";

/**
 * @typedef {object} Box
 * @property {number} width
 * @property {number} height
 * @property {number} em The page's type size.
 * @property {(size: number) => number} legible A type size, raised to the page's `--least-type`.
 * @property {(text: string, size: number) => number} textWidth In bold, so never too little.
 */

const ruler = document.createElement("canvas").getContext("2d");

/**
 * @template State
 * @param {string} kind A class for the element.
 * @param {string} label What a screen reader calls it.
 * @param {(state: State, box: Box) => import("./marks.js").Drawn[]} draw
 */
export function createPicture(kind, label, draw) {
  const canvas = svg("svg", { role: "group", "aria-label": label });
  const oneEm = html("i");
  const element = html("div", { class: `mc-picture ${kind}` }, canvas, oneEm);
  /** @type {State | undefined} */
  let state;
  /** @type {Box | null} */
  let box = null;

  function redraw() {
    box ??= measure(element);
    if (box && state) paint(canvas, draw(state, box));
  }

  const observer = new ResizeObserver(() => {
    box = null;
    redraw();
  });
  observer.observe(element);
  observer.observe(oneEm);

  /** @param {State} next */
  function update(next) {
    state = next;
    redraw();
  }
  return { element, canvas, update, redraw };
}

/**
 * @param {HTMLElement} element
 * @returns {Box | null}
 */
function measure(element) {
  const { clientWidth: width, clientHeight: height } = element;
  if (!width || !height || !ruler) return null;
  const style = getComputedStyle(element);
  const least = parseFloat(style.getPropertyValue("--least-type")) || 0;
  /** @type {Box['legible']} */
  const legible = (size) => Math.max(least, size);
  ruler.font = `600 100px ${style.fontFamily}`;
  /** @type {Box["textWidth"]} */
  const textWidth = (text, size) => (ruler.measureText(text).width * size) / 100;
  return { width, height, em: parseFloat(style.fontSize), legible, textWidth };
}
