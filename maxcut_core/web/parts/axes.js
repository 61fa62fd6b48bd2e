// A chart's frame: titled axes whose limits the app fixes, and named lines across it.

import { createPlacer } from "./geometry/placing.js";
import { numberText, roundTicks, scale } from "./geometry/scales.js";
import { coloured, group, path, words } from "./marks.js";

/** @import { Point } from "./geometry/plane.js" */
/** @typedef {{ title?: string, limits: number[], ticks?: number[], format?: (value: number) => string }} Axis */
/** @typedef {{ value: number, name?: string, colour?: string }} Rule */
/** @typedef {ReturnType<typeof frameOf>} Frame */

/** @type {(axis: Axis, value: number) => string} */
export const valueText = (axis, value) => axis.format?.(value) ?? numberText(value, 6);

/**
 * @param {Axis} x
 * @param {Axis} y
 * @param {import("./picture.js").Box} box
 */
export function frameOf(x, y, box) {
  const { width, height, em, textWidth } = box;
  const type = 0.8 * em;
  const [top, bottom] = [(y.title ? 1.9 : 0.7) * em, height - (x.title ? 2.6 : 1.4) * em];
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
  const fitting = (title) => Math.min(0.85 * em, width / textWidth(title, 1));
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
    x.title && words([width / 2, bottom + 2 * em], x.title, fitting(x.title), muted),
    y.title &&
      words([0, 0.6 * em], y.title, fitting(y.title), { ...muted, "text-anchor": "start" }),
  ]);
  return { ...box, at, across, up, left, right, top, bottom, axes };
}

/**
 * Level and upright lines, whose names keep clear of each other and of `lines`.
 * @param {{ levels?: Rule[], marks?: Rule[] }} rules
 * @param {Frame} frame
 * @param {Point[][]} [lines]
 */
export function ruleMarks({ levels = [], marks = [] }, frame, lines = []) {
  const { across, up, left, right, top, bottom, em, textWidth } = frame;
  const type = 0.82 * em;
  const rules = [
    ...levels.map((rule) => ({
      ...rule,
      level: true,
      ends: [left, right].map((x) => [x, up(rule.value)]),
    })),
    ...marks.map((rule) => ({
      ...rule,
      level: false,
      ends: [top, bottom].map((y) => [across(rule.value), y]),
    })),
  ];
  const margin = { at: [left / 2, frame.height / 2], width: left, height: frame.height };
  const place = createPlacer(frame, [margin], [...rules.map(({ ends }) => ends), ...lines]);
  const names = rules.map(({ name, colour, level, ends: [[x, y]] }) => {
    if (!name) return null;
    const needs = { width: textWidth(name, type), height: 1.15 * type };
    const aside = needs.width / 2 + 0.3 * em;
    const spots = level
      ? [-1, 1].flatMap((way) =>
          [left + aside, right - aside, (left + right) / 2].map((a) => [a, y + 0.7 * way * type]),
        )
      : [0, 1, 2, 3, 4].flatMap((row) =>
          [aside, -aside].map((by) => [x + by, y + (0.6 + 1.2 * row) * type]),
        );
    const spot = place(spots, needs);
    return (
      spot &&
      group([words(spot.at, name, type, { class: "mc-name mc-strong" })], {
        class: "mc-rule",
        style: coloured(colour),
      })
    );
  });
  const drawn = rules.map(({ ends, colour }) =>
    path(ends, { class: "mc-rule", style: coloured(colour) }),
  );
  return { lines: group(drawn), names: group(names) };
}
