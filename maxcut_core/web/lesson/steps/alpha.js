// One cut on three scales: as it is, as a share of the bound, and as α.

import { bound as roundedUp, number, provedShare } from "../../maths/formatting.js";
import { createSlider } from "../../parts/controls.js";
import { html } from "../../parts/dom.js";
import { scale } from "../../parts/geometry/scales.js";
import { disc, group, path, rectangle, words } from "../../parts/marks.js";
import { createPicture } from "../../parts/picture.js";
import { range } from "../flat.js";

/** @import { Stage } from "../stage.js" */

const SHARES = [0.8, 0.85, 0.9, 0.95];
const SNAP = 0.1; // the slider's steps would miss the guarantee

/** @param {Stage} stage */
export function mount(stage) {
  const { data, say } = stage;
  const promised = data.guarantee * data.bound;
  const lowest = Math.floor(SHARES[0] * data.bound);
  let value = data.cut;
  const cut = () => (Math.abs(value - promised) < SNAP ? promised : value);

  const slider = createSlider({
    label: say("suppose"),
    min: lowest,
    max: Math.floor(data.bound),
    step: SNAP,
    onInput(wanted) {
      value = wanted;
      stage.draw();
    },
  });
  const missing = html("output");
  stage.bar(slider.element, missing);
  const scales = createPicture("mc-scales", say("title"), (_, box) =>
    scaleMarks(stage, { cut: cut(), lowest, promised }, box),
  );
  stage.figure(scales, { tall: 21 }, () => {
    slider.update({ value, text: number(cut()) });
    missing.textContent = say("missing", { missing: roundedUp(data.bound - cut(), 3) });
    scales.update({});
    return say("title");
  });
  stage.ask(() => {
    if (cut() === promised) return [say("answer"), true];
    return value === data.cut ? [] : [say(value > promised ? "above" : "below")];
  });
}

/**
 * @param {Stage} stage
 * @param {{ cut: number, lowest: number, promised: number }} cuts
 * @param {import("../../parts/picture.js").Box} box
 */
function scaleMarks({ data: { bound }, say }, { cut, lowest, promised }, box) {
  const { width, height, em } = box;
  const small = box.legible(0.85 * em);
  const across = scale([lowest, bound], 1.2 * em, width - 1.2 * em);
  const [top, bottom] = [1.7 * em, height - 1.7 * em];
  const x = across(cut);
  const rows = [
    {
      name: `${say("cut")} = ${number(cut)}`,
      ticks: range(Math.ceil(bound - lowest)).map((i) => [lowest + i, lowest + i]),
    },
    {
      name: `${say("ratio")} = ${provedShare(cut / bound)}`,
      ticks: SHARES.map((share) => [share, share * bound]),
    },
    {
      name: `${say("alpha")} = ${provedShare(2 - bound / cut)}`,
      ticks: SHARES.map((alpha) => [alpha, bound / (2 - alpha)]),
    },
  ];
  /** @type {(value: number, from: number, to: number, look: string) => import("../../parts/marks.js").Mark} */
  const upright = (value, from, to, look) =>
    path(
      [from, to].map((y) => [across(value), y]),
      { class: look },
    );
  const rowMarks = rows.flatMap(({ name, ticks }, i) => {
    const y = top + (0.25 + 0.3 * i) * (bottom - top);
    const leftwards = x > width / 2;
    return [
      path(
        [lowest, bound].map((end) => [across(end), y]),
        { class: "mc-axis" },
      ),
      ...ticks.flatMap(([tick, at]) => [
        upright(at, y, y + em / 3, "mc-axis"),
        words([across(at), y + em], String(tick), small, { class: "mc-muted mc-name" }),
      ]),
      disc([x, y], 0.42 * em, { class: "mc-dot" }),
      words([x + (leftwards ? -0.6 : 0.6) * em, y - em], name, 1.1 * em, {
        class: "mc-name mc-strong mc-fill",
        "text-anchor": leftwards ? "end" : "start",
      }),
    ];
  });
  const shade = { width: across(bound) - x, height: bottom - top };
  return [
    rectangle({ at: [x + shade.width / 2, (top + bottom) / 2], ...shade }, { class: "mc-shade" }),
    upright(promised, top, bottom, "mc-promised"),
    words([across(promised), height - 0.8 * em], say("mark"), small),
    group(
      [
        upright(bound, top, bottom, "mc-wall"),
        words([width, 0.8 * em], say("bound"), em, { class: "mc-strong", "text-anchor": "end" }),
      ],
      { class: "mc-rung mc-rung-bound" },
    ),
    upright(cut, top, bottom, "mc-line"),
    group(rowMarks),
  ];
}
