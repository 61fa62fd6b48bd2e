// The challenges, each with how things stand, and a hint folded away.

import { html } from "../../parts/dom.js";
import { CHECKS } from "../challenges.js";

/**
 * @param {import("../main.js").Data} data
 * @returns {import("../main.js").Part}
 */
export function createChallengesPanel({ challenges }) {
  const rows = challenges.map(({ id, task, hint }) => {
    const reading = html("small");
    const summary = html("summary", {}, html("span", {}, task), reading);
    const about = { name: "mc-challenge", "data-challenge": id };
    return { id, reading, element: html("details", about, summary, html("p", {}, hint)) };
  });
  const tally = html("p", { class: "mc-note", role: "status" });
  return {
    element: html(
      "section",
      { class: "mc-play-challenges" },
      ...rows.map(({ element }) => element),
      tally,
    ),
    update(state) {
      for (const { id, reading, element } of rows) {
        const solved = state.solved.includes(id);
        element.toggleAttribute("data-solved", solved);

        reading.textContent = solved ? "solved" : CHECKS[id](state).reading;
      }
      const text = `${state.solved.length} of ${rows.length} solved. Open one for a hint.`;
      if (tally.textContent !== text) tally.textContent = text;
    },
  };
}
