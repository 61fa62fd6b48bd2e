// A chart's frame: titled axes whose limits the app fixes, and named lines across it.

import { createPlacer } from "./geometry/placing.js";
import { numberText, roundTicks, scale } from "./geometry/scales.js";
import { spread } from "./geometry/spread.js";
import { coloured, group, path, words } from "./marks.js";

/** @import { Point } from "./geometry/plane.js" */
/** @import { Mark } from "./marks.js" */
/** @typedef {{ title?: string, limits: number[], ticks?: number[], format?: (value: number) => string }} Axis */
/** @typedef {{ value: number, name?: string, colour?: string }} Rule */
/** @typedef {ReturnType<typeof frameOf>} Frame */

/** @type {(axis: Axis, value: number) => string} */
export const valueText = (axis, value) => axis.format?.(value) ?? numberText(value, 6);

/**
 * @param {Axis} x
 * @param {Axis} y
 * @param {import("./picture.js").Box} box
 * @param {Rule[]} [marks] Their names need a row above the plot.
 */
export function frameOf(x, y, box, marks = []) {
  const { width, height, em, textWidth } = box;
  const type = box.legible(0.8 * em);
  const top = ((y.title ? 1.9 : 0.7) + (marks.some(({ name }) => name) ? 1.3 : 0)) * em;
  const bottom = height - (x.title ? 2.6 : 1.4) * em;
  /** @type {(axis: Axis, ticks: number[]) => number} */
  const widest = (axis, ticks) =>
    Math.max(0, ...ticks.map((tick) => textWidth(valueText(axis, tick), type)));
  const ups = y.ticks ?? roundTicks(y.limits, (bottom - top) / (2.2 * em));
  const left = widest(y, ups) + 0.6 * em;
  const pitch = widest(x, x.ticks ?? roundTicks(x.limits, 6)) + 0.7 * em;
  const right = width - pitch / 2;
  const wanted = x.ticks ?? roundTicks(x.limits, (right - left) / Math.max(pitch, 3 * em));
  const every = Math.max(1, Math.ceil((pitch * (wanted.length - 1)) / Math.max(1, right - left)));
  const [across, up] = [scale(x.limits, left, right), scale(y.limits, bottom, top)];
  /** @type {(x: number, y: number) => Point} */
  const at = (a, b) => [across(a), up(b)];
  const muted = { class: "mc-muted" };
  /** @param {string} title */
  const fitting = (title) => box.legible(Math.min(0.85 * em, width / textWidth(title, 1)));
  /** @param {string} title */
  const middleFor = (title) =>
    Math.min((left + right) / 2, width - textWidth(title, fitting(title)) / 2);
  const axes = group([
    ...ups.flatMap((tick) => [
      path(
        [
          [left, up(tick)],
          [right, up(tick)],
        ],
        { class: "mc-grid" },
      ),
      words([left - 0.4 * em, up(tick)], valueText(y, tick), type, {
        ...muted,
        "text-anchor": "end",
      }),
    ]),
    path(
      [
        [left, bottom],
        [right, bottom],
      ],
      { class: "mc-axis" },
    ),
    ...wanted
      .filter((_, i) => i % every === 0)
      .flatMap((tick) => [
        path(
          [
            [across(tick), bottom],
            [across(tick), bottom + 0.25 * em],
          ],
          { class: "mc-axis" },
        ),
        words([across(tick), bottom + 0.85 * em], valueText(x, tick), type, muted),
      ]),
    x.title && words([middleFor(x.title), bottom + 2 * em], x.title, fitting(x.title), muted),
    y.title &&
      words([0, 0.6 * em], y.title, fitting(y.title), { ...muted, "text-anchor": "start" }),
  ]);
  return { ...box, at, across, up, left, right, top, bottom, axes };
}

/** @param {Rule} rule */
const look = ({ colour }) => ({ class: "mc-rule", style: coloured(colour) });

/** @type {(at: Point, rule: Rule, type: number) => Mark} */
const nameMark = (at, { name = "" }, type) => words(at, name, type, { class: "mc-name mc-strong" });

/** Upright lines, named in a row above the plot. @type {(marks: Rule[], frame: Frame) => Mark[]} */
export function uprightMarks(marks, { across, top, bottom, width, em, legible, textWidth }) {
  const needs = marks.map(({ name }) => (name ? textWidth(name, 1) + 0.7 : 0));
  const type = legible(Math.min(0.82 * em, width / needs.reduce((sum, need) => sum + need, 0)));
  const wanted = marks.map(({ value }) => across(value));
  const middles = spread(
    wanted,
    needs.map((need) => need * type),
    0,
    width,
  );
  return marks.map((rule, i) => {
    const [head, foot] = [top, bottom].map((y) => [wanted[i], y]);
    const leader = path([[middles[i], top - 0.5 * em], head], { class: "mc-leader" });
    const name = rule.name ? [leader, nameMark([middles[i], top - 1.05 * em], rule, type)] : [];
    return group([path([head, foot], { class: "mc-dashes" }), ...name], look(rule));
  });
}

/**
 * Level lines, whose names keep clear of each other and of `lines`.
 * @type {(levels: Rule[], frame: Frame, lines: Point[][]) => Mark[]}
 */
export function levelMarks(levels, frame, lines) {
  const { up, left, right, em, legible, textWidth } = frame;
  const type = legible(0.82 * em);
  const ends = levels.map(({ value }) => [left, right].map((x) => [x, up(value)]));
  const place = createPlacer(frame, [], [...ends, ...lines]);
  const names = levels.map((rule) => {
    const needs = { width: textWidth(rule.name ?? "", type), height: 1.15 * type };
    const aside = needs.width / 2 + 0.3 * em;
    const spots = [-0.7, 0.7].flatMap((by) =>
      [left + aside, right - aside, (left + right) / 2].map((x) => [x, up(rule.value) + by * type]),
    );
    const spot = rule.name && place(spots, needs);
    return group([spot && nameMark(spot.at, rule, type)], look(rule));
  });
  const drawn = levels.map((rule, i) => group([path(ends[i], { class: "mc-dashes" })], look(rule)));
  return [...drawn, ...names];
}
