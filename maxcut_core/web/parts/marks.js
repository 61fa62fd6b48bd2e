// A picture is described as plain marks, and painted by changing only what differs. So its elements
// last from one update to the next, and keep their focus and the finger that holds them.

import { set, svg } from "./dom.js";

/** @import { Attributes } from "./dom.js" */
/** @import { Point, Rectangle } from "./geometry/plane.js" */
/** @typedef {{ tag: keyof SVGElementTagNameMap, attributes: Attributes, children: Drawn[] }} Mark */
/** @typedef {Mark | Node | string | null | false | undefined} Drawn */

/** @type {WeakMap<Node, Mark>} */
const painted = new WeakMap();

/** @type {(tag: Mark["tag"], attributes?: Attributes, ...children: Drawn[]) => Mark} */
export const mark = (tag, attributes = {}, ...children) => ({ tag, attributes, children });

/** @type {(children?: Drawn[], attributes?: Attributes) => Mark} */
export const group = (children = [], attributes = {}) => ({ tag: "g", attributes, children });

/** @param {number} value */
const rounded = (value) => Math.round(100 * value) / 100;

/** @type {(points: Point[], attributes: Attributes) => Mark} */
export function path(points, attributes) {
  const d = points.map(([x, y], i) => `${i ? "L" : "M"}${rounded(x)} ${rounded(y)}`).join("");
  return mark("path", { d, ...attributes });
}

/** @type {(at: Point, radius: number, attributes: Attributes) => Mark} */
export const disc = ([x, y], radius, attributes) =>
  mark("circle", { cx: rounded(x), cy: rounded(y), r: rounded(radius), ...attributes });

/** @type {(rectangle: Rectangle, attributes: Attributes) => Mark} */
export const rectangle = ({ at: [x, y], width, height }, attributes) =>
  mark("rect", { x: x - width / 2, y: y - height / 2, width, height, ...attributes });

/** Centred on the point, unless `text-anchor` says otherwise.
 * @type {(at: Point, text: string, size: number, attributes?: Attributes) => Mark} */
export function words([x, y], text, size, attributes = {}) {
  const place = { x: rounded(x), y: rounded(y + 0.35 * size), "font-size": rounded(size) };
  return mark("text", { ...place, "text-anchor": "middle", ...attributes }, text);
}

/** Side A is round and side B a diamond, so that colour is not the only cue.
 * @type {(at: Point, radius: number, side: number | undefined, attributes?: Attributes) => Mark} */
export function sideShape([x, y], radius, side, attributes = {}) {
  const half = side ? 0.94 * radius : radius;
  return rectangle(
    { at: [0, 0], width: 2 * half, height: 2 * half },
    {
      rx: side ? 0.22 * half : half,
      transform: `translate(${rounded(x)} ${rounded(y)}) rotate(45)`,
      class: "mc-shape",
      ...attributes,
    },
  );
}

/** @param {number | undefined} side */
export const sideClass = (side) => (side === undefined ? "mc-sideless" : `mc-side-${"ab"[+side]}`);

/** A style that sets `currentColor`. @param {string | undefined} colour */
export const coloured = (colour) => colour && `color:${colour}`;

/**
 * @param {Element} parent
 * @param {Drawn[]} marks
 */
export function paint(parent, marks) {
  let old = parent.firstChild;
  for (const each of marks) {
    if (!each) continue;
    const next = old?.nextSibling ?? null;
    const node = nodeFor(each, old);
    if (!old) parent.append(node);
    else if (node !== old) old.replaceWith(node);
    old = next;
  }
  while (old) {
    const next = old.nextSibling;
    old.remove();
    old = next;
  }
}

/**
 * @param {Mark | Node | string} drawn
 * @param {Node | null} old
 */
function nodeFor(drawn, old) {
  if (drawn instanceof Node) return drawn;
  if (typeof drawn === "string") return old?.nodeValue === drawn ? old : new Text(drawn);
  const last = old && painted.get(old);
  const reused = last?.tag === drawn.tag;
  const element = reused ? /** @type {Element} */ (old) : svg(drawn.tag);
  const [before, after] = [reused ? last.attributes : {}, drawn.attributes];
  for (const name in before) if (!(name in after)) element.removeAttribute(name);
  for (const name in after) if (after[name] !== before[name]) set(element, { [name]: after[name] });
  painted.set(element, drawn);
  paint(element, drawn.children);
  return element;
}
