// A picture's key, drawn inside it so that a saved picture has it too.

import { disc, group, path, sideClass, sideShape, words } from "./marks.js";

/** @import { Point } from "./geometry/plane.js" */
/** @typedef {{ name: string, sample: (at: Point, em: number) => import("./marks.js").Mark }} Entry */

/** @type {(side: number) => Entry} */
export const sideEntry = (side) => ({
  name: `side ${"AB"[side]}`,
  sample: ([x, y], em) =>
    group([sideShape([x + 0.2 * em, y], 0.4 * em, side)], { class: sideClass(side) }),
});

/** @type {(name: string, attributes: import("./dom.js").Attributes) => Entry} */
export const lineEntry = (name, attributes) => ({
  name,
  sample: ([x, y], em) =>
    path(
      [-0.5, 0.5].map((end) => [x + end * em, y]),
      { "stroke-width": 0.15 * em, ...attributes },
    ),
});

/** @type {(name: string, attributes: import("./dom.js").Attributes) => Entry} */
export const dotEntry = (name, attributes) => ({
  name,
  sample: ([x, y], em) => disc([x + 0.2 * em, y], 0.28 * em, attributes),
});

/**
 * Centred rows at the foot of the box.
 * @param {Entry[]} entries
 * @param {import("./picture.js").Box} box
 */
export function keyAtFoot(entries, { width, height, em, legible, textWidth }) {
  const [size, pitch] = [legible(0.8 * em), 1.25 * em];
  /** @param {Entry} entry */
  const widthOf = ({ name }) => 1.9 * em + textWidth(name, size);
  /** @param {Entry[]} row */
  const total = (row) => row.reduce((sum, entry) => sum + widthOf(entry), -0.6 * em);
  /** @param {number} length */
  const inRowsOf = (length) =>
    entries.flatMap((_, i) => (i % length ? [] : [entries.slice(i, i + length)]));
  const choices = entries.map((_, i) => inRowsOf(Math.ceil(entries.length / (i + 1))));
  const rows = choices.find((choice) => choice.every((row) => total(row) <= width)) ?? inRowsOf(1);
  const marks = rows.flatMap((row, r) => {
    const y = height - (rows.length - r - 0.5) * pitch;
    return row.flatMap(({ name, sample }, i) => {
      const x = (width - total(row)) / 2 + total(row.slice(0, i)) + 0.6 * em;
      const look = { class: "mc-muted", "text-anchor": "start" };
      return [sample([x + 0.55 * em, y], em), words([x + 1.35 * em, y], name, size, look)];
    });
  });
  return { height: rows.length * pitch, mark: group(marks, { class: "mc-key" }) };
}
