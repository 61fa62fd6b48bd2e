// A few named amounts as level bars, each under its name and value.

import { numberText, scale } from "./geometry/scales.js";
import { coloured, group, rectangle, words } from "./marks.js";
import { createPicture } from "./picture.js";

/** @typedef {{ name: string, value: number, text?: string, colour?: string, figure?: string }} Bar */
/** @typedef {{ limits?: number[], bars: Bar[] }} BarsState */

/** @param {{ label?: string }} [options] */
export function createBars({ label = "Bars" } = {}) {
  const picture = createPicture("mc-bars", label, draw);
  return {
    element: picture.element,
    /** @param {BarsState} state */
    update(state) {
      picture.element.style.setProperty("--rows", String(state.bars.length));
      picture.update(state);
    },
  };
}

/** @type {(state: BarsState, box: import("./picture.js").Box) => import("./marks.js").Mark[]} */
function draw({ bars, limits }, { width, height, em, legible, textWidth }) {
  const values = bars.map(({ value }) => value);
  const x = scale(limits ?? [Math.min(0, ...values), Math.max(0, ...values) || 1], 0, width);
  const pitch = Math.min(height / bars.length, 3.4 * em);
  return bars.map(({ name, value, text = numberText(value, 4), colour, figure }, row) => {
    const y = height / 2 + (row - bars.length / 2) * pitch;
    const type = legible(
      Math.min(0.92 * em, 0.45 * pitch, width / (textWidth(name + text, 1) + 1)),
    );
    /** @type {(from: number, to: number, look: string) => import("./marks.js").Mark} */
    const bar = (from, to, look) =>
      rectangle(
        {
          at: [(from + to) / 2, y + 0.68 * pitch],
          width: Math.abs(to - from),
          height: 0.28 * pitch,
        },
        { class: look, rx: 0.15 * em },
      );
    return group(
      [
        words([0, y + 0.28 * pitch], name, type, { "text-anchor": "start" }),
        words([width, y + 0.28 * pitch], text, type, {
          class: "mc-strong",
          "text-anchor": "end",
          "data-figure": figure,
        }),
        bar(0, width, "mc-track"),
        bar(x(0), x(value), "mc-fill"),
      ],
      { class: "mc-series", style: coloured(colour) },
    );
  });
}
