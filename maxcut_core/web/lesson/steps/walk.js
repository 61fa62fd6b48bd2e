// The walk, flip by flip. At its end every vertex shows that its flip would add nothing.

import { number } from "../../maths/formatting.js";
import { createSegmented } from "../../parts/controls.js";
import { addPlayer } from "../controls.js";
import { cutOf, flipGains } from "../flat.js";
import { addCuts, addGraph, movedAt } from "./improving.js";

/** @param {import("../stage.js").Stage} stage */
export function mount(stage) {
  const { data, drawing, say } = stage;
  const frames = [...data.sides, data.sides.at(-1)];
  const player = addPlayer(stage, data.captions, frames.length > 5 ? 700 : 1200);
  const starts = createSegmented({
    label: say("start"),
    options: stage.starts.map((value) => ({ value, text: value })),
    onChoose: (start) => stage.choose({ start }),
  });
  starts.update({ value: stage.start });
  stage.bar(starts.element);

  /** @param {number} gain */
  const badge = (gain) => (gain > 0 ? `+${gain}` : player.done ? number(gain) : null);
  addGraph(stage, { tall: 20, grow: 1.5 }, () => ({
    sides: frames[player.index],
    highlighted: movedAt(frames, player.index),
    badges: flipGains(drawing, frames[player.index]).map(badge),
  }));
  addCuts(stage, () => {
    const walked = [say("method"), cutOf(drawing, frames[player.index])];
    return player.index ? [...data.earlier, walked] : data.earlier;
  });
  stage.ask(() => (player.done ? [say("answer"), true] : []));
}
