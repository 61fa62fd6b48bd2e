// A picture as a file that needs no style sheet.

import { button } from "./controls.js";
import { html, set, svg } from "./dom.js";

const STYLES = `fill fill-opacity stroke stroke-width stroke-opacity stroke-dasharray stroke-linecap
  stroke-linejoin opacity paint-order font-family font-size font-style font-weight text-anchor
  dominant-baseline letter-spacing visibility display stop-color stop-opacity`.split(/\s+/);
const MARGIN = 12;
const PNG_SCALE = 3;

/** @type {(blob: Blob, fileName: string) => void} */
export function download(blob, fileName) {
  const href = URL.createObjectURL(blob);
  html("a", { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {Element} element A picture, or something that holds one.
 * @param {string} name The file's, without an ending.
 * @param {"svg" | "png"} format
 */
export async function savePicture(element, name, format) {
  const canvas = element.querySelector(".mc-picture > svg") ?? element.querySelector("svg");
  if (!(canvas instanceof SVGSVGElement)) throw new Error("There is no picture to save.");
  const text = new XMLSerializer().serializeToString(standingAlone(canvas));
  const drawing = new Blob([text], { type: "image/svg+xml" });
  download(format === "svg" ? drawing : await asPng(text), `${name}.${format}`);
}

/** @type {(element: Element, name: string) => HTMLElement} */
export function saveButtons(element, name) {
  const buttons = /** @type {const} */ (["svg", "png"]).map((format) => {
    const text = format.toUpperCase();
    const options = { quiet: true, title: `Save this picture as ${text}` };
    return button(text, () => savePicture(element, name, format), options);
  });
  return html("span", { class: "mc-save" }, ...buttons);
}

/** @param {SVGSVGElement} canvas */
function standingAlone(canvas) {
  const copy = /** @type {SVGSVGElement} */ (canvas.cloneNode(true));
  const copies = copy.querySelectorAll("*");
  canvas.querySelectorAll("*").forEach((original, i) => {
    const style = getComputedStyle(original);
    const looks = Object.fromEntries(
      STYLES.map((name) => [name, inRgb(style.getPropertyValue(name))]),
    );
    set(copies[i], { ...looks, class: null, style: null, tabindex: null });
  });
  const drawn = canvas.getBBox();
  const [x, y] = [drawn.x - MARGIN, drawn.y - MARGIN];
  const [width, height] = [drawn.width, drawn.height].map((size) => Math.ceil(size + 2 * MARGIN));
  const fill = getComputedStyle(canvas).getPropertyValue("--paper");
  const paper = svg("rect", { x, y, width, height, fill });
  const viewBox = [x, y, width, height].join(" ");
  return svg("svg", { viewBox, width, height }, paper, ...copy.childNodes);
}

/** A browser gives a mixed colour as `color(srgb …)`, which drawing programs may not read. @param {string} value */
function inRgb(value) {
  const shares = /^color\(srgb ([^/]+)\)$/.exec(value)?.[1].split(" ");
  return shares ? `rgb(${shares.map((share) => Math.round(255 * Number(share)))})` : value;
}

/** @type {(drawing: string) => Promise<Blob>} */
async function asPng(drawing) {
  const image = html("img", { src: `data:image/svg+xml,${encodeURIComponent(drawing)}` });
  await image.decode();
  const sheet = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  sheet.getContext("2d")?.drawImage(image, 0, 0, sheet.width, sheet.height);
  return sheet.convertToBlob();
}
