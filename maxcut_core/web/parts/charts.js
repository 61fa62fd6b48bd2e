// A histogram, a line chart, and the trails of distortion against cut.

import { frameOf, levelMarks, uprightMarks, valueText } from "./axes.js";
import { clamp, nearest } from "./geometry/plane.js";
import { numberText, roundTicks } from "./geometry/scales.js";
import { onGestures } from "./gestures.js";
import { dotEntry, keyAtFoot, lineEntry } from "./key.js";
import { coloured, disc, group, path, rectangle, words } from "./marks.js";
import { createPicture } from "./picture.js";

/** @import { Axis, Frame, Rule } from "./axes.js" */
/** @import { Point } from "./geometry/plane.js" */
/** @import { Drawn } from "./marks.js" */
/** @import { Box } from "./picture.js" */
/**
 * @typedef {object} Series
 * @property {number[][]} points
 * @property {string} [name] In the key, and on hovering.
 * @property {string[]} [names] Of the points, on hovering.
 * @property {string} [colour]
 * @property {boolean} [dots]
 * @property {boolean} [line] False leaves the dots alone.
 * @property {boolean} [dashed]
 * @property {boolean} [faint]
 */
/**
 * @typedef {object} Chart
 * @property {Axis} x
 * @property {Axis} y
 * @property {Rule[]} [levels] Level lines.
 * @property {Rule[]} [marks] Upright lines.
 * @property {number[] | null} [cursor] The present point.
 * @property {(frame: Frame) => Drawn[]} [under] An app's own marks.
 * @property {(frame: Frame) => Drawn[]} [over]
 */
/** @typedef {{ value: number, count: number, colour?: string }} Bin */
/** @typedef {Omit<Chart, "y"> & { y?: Axis, bins: Bin[], width?: number }} HistogramState */
/** @typedef {{ at: Point, lines: () => string[] }} Target Something that hovering names. */
/** @typedef {{ marks: Drawn[], targets: Target[] }} Plot */

const MOST_IN_KEY = 6;
const MOST_WITH_DOTS = 5; // trails
const TRAIL_KEY = [dotEntry("start", { class: "mc-start" }), dotEntry("end", { class: "mc-dot" })];

/** @param {{ label?: string }} [options] */
export function createHistogram({ label = "Histogram" } = {}) {
  return createChart(label, plotBins);
}

/** @param {{ label?: string }} [options] */
export function createLineChart({ label = "Chart" } = {}) {
  return createChart(label, (/** @type {Chart & { series: Series[] }} */ state, box) =>
    plotSeries(state, state.series, box),
  );
}

/** Each trail begins at a ring and ends at a dot. @param {{ label?: string }} [options] */
export function createTrail({ label = "Distortion against cut" } = {}) {
  return createChart(label, (/** @type {Chart & { trails: Series[] }} */ state, box) => {
    const many = state.trails.length > MOST_WITH_DOTS;
    const series = state.trails.map((trail) => ({
      dots: !many && trail.points.length < 40,
      faint: many,
      ...trail,
    }));
    const size = (many ? 0.2 : 0.32) * box.em;
    return plotSeries(state, series, box, (points) => [
      disc(points[0], size, { class: "mc-start" }),
      points.length > 1 && disc(points[points.length - 1], size, { class: "mc-dot" }),
    ]);
  });
}

/**
 * @template State
 * @param {string} label
 * @param {(state: State, box: Box) => Plot} plot
 * @returns {{ element: HTMLElement, update: (state: State) => void }}
 */
function createChart(label, plot) {
  /** @type {Point | null} */
  let pointer = null;
  const { element, canvas, update, redraw } = createPicture(
    "mc-chart",
    label,
    (/** @type {State} */ state, box) => {
      const { marks, targets } = plot(state, box);
      const found =
        pointer &&
        nearest(
          targets.map(({ at }) => at),
          pointer,
          3 * box.em,
        );
      return [...marks, found !== null && tooltip(targets[found], box)];
    },
  );
  /** @param {import("./gestures.js").Touch | null} touch */
  function point(touch) {
    pointer = touch?.point ?? null;
    redraw();
  }
  onGestures(canvas, { hover: point, tap: point });
  return { element, update };
}

/** @type {(target: Target, box: Box) => Drawn} */
function tooltip({ at, lines }, box) {
  const [texts, { em }] = [lines(), box];
  const widest = Math.max(...texts.map((text) => box.textWidth(text, 1))) + 1.2;
  const type = box.legible(Math.min(0.8 * em, box.width / widest));
  const [width, height] = [widest * type, (1.25 * texts.length + 0.6) * type];
  const x = clamp(at[0], width / 2, box.width - width / 2);
  const y = at[1] + (at[1] > height + 0.6 * em ? -1 : 1) * (height / 2 + 0.6 * em);
  const rows = texts.map((text, i) =>
    words([x, y + 1.25 * type * (i - (texts.length - 1) / 2)], text, type),
  );
  const backing = rectangle({ at: [x, y], width, height }, { rx: 0.4 * type });
  return group([disc(at, 0.3 * em, {}), backing, ...rows], { class: "mc-tooltip" });
}

/** @type {(axis: Axis, text: string) => string} */
const titled = ({ title }, text) => (title ? `${title}: ${text}` : text);

/** @type {(state: HistogramState, box: Box) => Plot} */
function plotBins(state, box) {
  const { x, bins, width = 1 } = state;
  const limits = [0, 1.25 * Math.max(4, ...bins.map(({ count }) => count))];
  const y = state.y ?? { title: "How many", limits, ticks: roundTicks(limits, 4) };
  const frame = frameOf(x, y, box, state.marks);
  const bars = bins.map(({ value, count, colour }) => {
    const [from, to] = [-0.5, 0.5].map((half) => frame.across(value + half * width));
    const height = count && Math.max(1.5, frame.bottom - frame.up(count));
    const size = { width: Math.max(1, 0.88 * (to - from)), height };
    const at = [(from + to) / 2, frame.bottom - height / 2];
    return rectangle({ at, ...size }, { class: "mc-bin", style: coloured(colour) });
  });
  const targets = bins.map(({ value, count }) => ({
    at: frame.at(value, count),
    lines: () => [
      titled(x, valueText(x, value)),
      titled(y, y.format?.(count) ?? numberText(count, 4)),
    ],
  }));
  const stems = targets.map(({ at }) => [at, [at[0], frame.bottom]]);
  return { marks: layered(state, frame, bars, stems), targets };
}

/** @type {(state: Omit<Chart, "y">, frame: Frame, data: Drawn[], lines: Point[][]) => Drawn[]} */
function layered({ under, over, levels = [], marks = [], cursor }, frame, data, lines) {
  const present = cursor && frame.at(cursor[0], cursor[1]);
  return [
    frame.axes,
    group(under?.(frame)),
    group(data),
    group([...uprightMarks(marks, frame), ...levelMarks(levels, frame, lines)]),
    group([present && disc(present, 0.42 * frame.em, { class: "mc-cursor" })]),
    group(over?.(frame)),
  ];
}

/** @type {(state: Chart, series: Series[], box: Box, ends?: (points: Point[]) => Drawn[]) => Plot} */
function plotSeries(state, series, box, ends) {
  const { x, y } = state;
  const key = keyAtFoot(
    [...keyEntries(series), ...(ends && box.height > 14 * box.em ? TRAIL_KEY : [])],
    box,
  );
  const frame = frameOf(x, y, { ...box, height: box.height - key.height }, state.marks);
  const placed = series.map(({ points }) => points.map(([a, b]) => frame.at(a, b)));
  const curves = series.map((each, s) => {
    const dots = each.dots
      ? placed[s].map((at) => disc(at, 0.2 * box.em, { class: "mc-dot" }))
      : [];
    const marks = [each.line !== false && path(placed[s], { class: lineClass(each) }), ...dots];
    return (
      placed[s].length > 0 &&
      group([...marks, ...(ends?.(placed[s]) ?? [])], {
        class: "mc-series",
        style: coloured(each.colour),
      })
    );
  });
  const targets = series.flatMap(({ points, name, names }, s) =>
    points.map(([a, b], i) => ({
      at: placed[s][i],
      lines: () =>
        [
          [name, names?.[i]].filter(Boolean).join(", "),
          titled(x, valueText(x, a)),
          titled(y, valueText(y, b)),
        ].filter(Boolean),
    })),
  );
  const segments = placed.flatMap((points) =>
    points.slice(1).map((point, i) => [points[i], point]),
  );
  return { marks: [...layered(state, frame, curves, segments), key.mark], targets };
}

/** @param {Series} series */
const lineClass = ({ dashed, faint }) =>
  `mc-line ${dashed ? "mc-dashed" : ""} ${faint ? "mc-faint" : ""}`;

/** None for a single name, or for a crowd. @param {Series[]} series */
function keyEntries(series) {
  const named = new Map(series.map((each) => [each.name ?? "", each]));
  named.delete("");
  if (named.size < 2 || named.size > MOST_IN_KEY) return [];
  return [...named].map(([name, { colour, dashed }]) =>
    lineEntry(name, {
      class: `mc-series ${lineClass({ points: [], dashed })}`,
      style: coloured(colour),
    }),
  );
}
