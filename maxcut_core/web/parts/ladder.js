// Named values on one scale. Their labels move aside for each other.

import { numberText, roundTicks, scale, wrapped } from "./geometry/scales.js";
import { spread } from "./geometry/spread.js";
import { coloured, disc, group, path, words } from "./marks.js";
import { createPicture } from "./picture.js";

/** @import { Point } from "./geometry/plane.js" */
/** @import { Mark } from "./marks.js" */
/** @import { Box } from "./picture.js" */
/**
 * @typedef {object} Rung
 * @property {string} name
 * @property {number} value
 * @property {string} [text] The value in words. A bound needs it, to be rounded to the safe side.
 * @property {string} [colour]
 * @property {"bound" | "present"} [kind] A bound is a wall, and the scale fills up to the present.
 * @property {string} [figure] The `data-figure` of the value's text.
 */
/** @typedef {{ low: number, high: number, rungs: Rung[] }} LadderState */

/**
 * @param {{ upright?: boolean, label?: string }} [options]
 * @returns {{ element: HTMLElement, update: (state: LadderState) => void }}
 */
export function createLadder({ upright = false, label = "The cut and its bound" } = {}) {
  const kind = upright ? "mc-ladder mc-upright" : "mc-ladder mc-level";
  const { element, update } = createPicture(kind, label, upright ? standing : lying);
  return { element, update };
}

/** @param {Rung} rung */
const textOf = ({ text, value }) => text ?? numberText(value, 5);

/** @type {(state: LadderState, box: Box) => Mark[]} */
function lying(state, { width, height, em, legible, textWidth }) {
  const { low, high, rungs } = state;
  const x = scale([low, high], 0.6 * em, width - 0.6 * em);
  const y = height / 2 + 1.15 * em;
  const [small, usual] = [legible(0.72 * em), legible(0.82 * em)];
  const needs = rungs.map(
    (rung) => Math.max(textWidth(rung.name, usual), textWidth(textOf(rung), 1.1 * em)) + 0.7 * em,
  );
  const shrink = Math.min(1, width / needs.reduce((sum, need) => sum + need, 0));
  const sizes = needs.map((need) => need * shrink);
  const middles = spread(
    rungs.map(({ value }) => x(value)),
    sizes,
    0,
    width,
  );
  const ticks = roundTicks([low, high], width / (5 * em)).map((tick) => {
    const half = textWidth(numberText(tick), small) / 2;
    const at = [Math.max(half, Math.min(width - half, x(tick))), y + 0.98 * em];
    return words(at, numberText(tick), small, { class: "mc-muted" });
  });
  const labels = rungs.map((rung, i) => [
    path(
      [
        [middles[i], y - 1.15 * em],
        [x(rung.value), y - 0.45 * em],
        [x(rung.value), y],
      ],
      { class: "mc-leader" },
    ),
    words([middles[i], y - 2.95 * em], rung.name, legible(usual * shrink)),
    valueMark([middles[i], y - 1.85 * em], rung, legible(1.1 * em * shrink), "middle"),
  ]);
  return [group(ticks), ...rail(state, (value, aside = 0) => [x(value), y + aside], labels, em)];
}

/** @type {(state: LadderState, box: Box) => Mark[]} */
function standing(state, { width, height, em, legible, textWidth }) {
  const { low, high, rungs } = state;
  const y = scale([low, high], height - em, em);
  const [values, names] = [rungs.map(textOf), rungs.map(({ name }) => name)].map((texts) =>
    Math.max(0, ...texts.map((text) => textWidth(text, 1))),
  );
  const columns = values + 0.4 + (legible(0.88 * em) / em) * names;
  const room = width - 2.2 * em;
  // In a narrow box the name goes under its value, on as many lines as it needs.
  const stacked = columns * legible(0.8 * em) > room;
  const type = legible(
    Math.min(em, stacked ? 0.9 * em : room / columns, height / (1.3 * rungs.length)),
  );
  const small = legible(0.88 * type);
  const lines = rungs.map(({ name }) =>
    stacked ? wrapped(name, (line) => textWidth(line, small) <= room) : [],
  );
  const x = 0.6 * em + (stacked ? 0 : Math.max(0, room - columns * type) / 2);
  const sizes = lines.map(({ length }) => 1.3 * type + 1.1 * small * length);
  // Of equal values the later is higher, as it would be had it gained.
  const wanted = rungs.map(({ value }, i) => y(value) - i * 1e-6);
  const middles = spread(wanted, sizes, 0, height).map(
    (middle, i) => middle - sizes[i] / 2 + 0.65 * type,
  );
  const start = { "text-anchor": "start" };
  const labels = rungs.map((rung, i) => [
    path(
      [
        [x, y(rung.value)],
        [x + 0.5 * em, y(rung.value)],
        [x + 1.25 * em, middles[i]],
      ],
      { class: "mc-leader" },
    ),
    ...(stacked
      ? lines[i].map((line, k) =>
          words([x + 1.5 * em, middles[i] + 1.1 * small * (k + 1)], line, small, start),
        )
      : [words([x + 1.5 * em + (values + 0.4) * type, middles[i]], rung.name, small, start)]),
    valueMark([x + 1.5 * em, middles[i]], rung, type, "start"),
  ]);
  return rail(state, (value, aside = 0) => [x + aside, y(value)], labels, em);
}

/** @type {(at: Point, rung: Rung, size: number, anchor: string) => Mark} */
const valueMark = (at, rung, size, anchor) =>
  words(at, textOf(rung), size, {
    class: "mc-strong",
    "text-anchor": anchor,
    "data-figure": rung.figure,
  });

/**
 * @param {LadderState} state
 * @param {(value: number, aside?: number) => Point} at
 * @param {Mark[][]} labels
 * @param {number} em
 */
function rail({ low, high, rungs }, at, labels, em) {
  /** @param {Rung} rung */
  const look = ({ kind, colour }) => ({
    class: `mc-rung mc-rung-${kind ?? "plain"}`,
    style: coloured(colour),
  });
  const present = rungs.filter(({ kind }) => kind === "present");
  const pin = (/** @type {Rung} */ { kind, value }) =>
    kind === "bound"
      ? path([at(value, -0.5 * em), at(value, 0.5 * em)], { class: "mc-wall" })
      : disc(at(value), (kind ? 0.44 : 0.28) * em, { class: "mc-dot" });
  const largestFirst = [...present, ...rungs.filter(({ kind }) => kind !== "present").reverse()];
  return [
    path([at(low), at(high)], { class: "mc-rail" }),
    group(
      present.map((rung) =>
        group([path([at(low), at(rung.value)], { class: "mc-rail" })], look(rung)),
      ),
    ),
    group(rungs.map((rung, i) => group(labels[i], look(rung)))),
    group(largestFirst.map((rung) => group([pin(rung)], look(rung)))),
  ];
}
