// Each method's mean cut, between the guarantee and the bound.

import { scale } from "../../parts/geometry/scales.js";
import { coloured, disc, group, path, rectangle, words } from "../../parts/marks.js";
import { createPicture } from "../../parts/picture.js";
import { range } from "../flat.js";

/** @import { Stage } from "../stage.js" */

/** @param {Stage} stage */
export function mount(stage) {
  const picture = createPicture("mc-means", stage.say("title"), (_, box) => meanMarks(stage, box));
  stage.figure(picture, { tall: 26 }, () => {
    picture.update({});
    return stage.say("title");
  });
}

/**
 * @param {Stage} stage
 * @param {import("../../parts/picture.js").Box} box
 */
function meanMarks({ data, say }, { width, height, em, legible, textWidth }) {
  /** @type {[name: string, cut: number, colour: string][]} */
  const means = data.means;
  const [lowest, highest] = [
    Math.floor(Math.min(...means.map(([, cut]) => cut)) - 0.5),
    data.bound[1],
  ];
  const across = scale([lowest, highest], 0.8 * em, width - em);
  const [top, bottom] = [3 * em, height - 2.7 * em];
  /** @type {(cut: number, y: number, look: string) => import("../../parts/marks.js").Mark} */
  const level = (cut, y, look) =>
    path(
      [lowest, cut].map((end) => [across(end), y]),
      { class: look },
    );

  /** @type {(limit: [string, number], row: number, colour: string, look: string) => import("../../parts/marks.js").Mark} */
  function limit([name, cut], row, colour, look) {
    const line = [(row + 0.8) * em, bottom].map((y) => [across(cut), y]);
    const anchor = cut === highest ? "end" : "middle";
    const label = words([across(cut), row * em], name, em, { "text-anchor": anchor });
    return group([path(line, { class: look }), label], {
      class: "mc-fill mc-strong",
      style: coloured(`var(--${colour})`),
    });
  }
  const rows = means.map(([name, cut, colour], i) => {
    const y = top + ((i + 0.72) / means.length) * (bottom - top);
    const [text, at] = [`${name}: ${cut.toFixed(2)}`, [across(lowest), y - 1.1 * em]];
    const backing = { width: 0.9 * textWidth(text, em), height: 1.3 * em };
    return group(
      [
        level(cut, y, "mc-rail"),
        disc([across(cut), y], 0.48 * em, { class: "mc-dot" }),
        rectangle({ at: [at[0] + backing.width / 2, at[1]], ...backing }, { fill: "var(--paper)" }),
        words(at, text, em, { "text-anchor": "start" }),
      ],
      { style: coloured(`var(--${colour})`) },
    );
  });
  const ticks = range(Math.ceil(highest - lowest)).map((i) =>
    words([across(lowest + i), bottom + 0.8 * em], String(lowest + i), legible(0.85 * em)),
  );
  return [
    level(highest, bottom, "mc-axis"),
    group([...ticks, words([width / 2, bottom + 2 * em], say("cut"), legible(0.85 * em))], {
      class: "mc-muted",
    }),
    limit(data.guarantee, 1.1, "muted", "mc-line mc-dashed"),
    limit(data.optimum, 2.3, "ink", "mc-line"),
    limit(data.bound, 1.1, "alert", "mc-wall"),
    ...rows,
  ];
}
