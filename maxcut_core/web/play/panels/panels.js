// Four ways to go deeper, of which one is open at a time.

import { button } from "../../parts/controls.js";
import { html, set } from "../../parts/dom.js";
import { withDraws } from "../state.js";
import { createBoundPanel } from "./bound.js";
import { createChallengesPanel } from "./challenges.js";
import { createHyperplanesPanel, MANY } from "./hyperplanes.js";
import { createImprovePanel } from "./improve.js";

/** @import { Panel } from "../state.js" */

/** @type {Record<Panel, string>} */
const TITLES = {
  hyperplanes: "Draw 1,000 hyperplanes",
  improve: "Improve this cut",
  bound: "Why is this a bound?",
  challenges: "Challenges",
};
const PANELS = /** @type {Panel[]} */ (Object.keys(TITLES));

/**
 * @param {import("../store.js").Store} store
 * @param {import("../main.js").Data} data
 * @returns {import("../main.js").Part}
 */
export function createPanels(store, data) {
  const panels = {
    hyperplanes: createHyperplanesPanel(store),
    improve: createImprovePanel(store, data),
    bound: createBoundPanel(data),
    challenges: createChallengesPanel(data),
  };

  /** @param {Panel} panel */
  function toggle(panel) {
    panels.improve.pause();
    store.apply((state) => {
      if (state.panel === panel) return { ...state, panel: null };
      const draws = panel === "hyperplanes" && !state.draws.length;
      return { ...(draws ? withDraws(state, MANY, Math.random) : state), panel };
    });
    // On a phone, the panel must share the screen with the pictures that it moves.
    element.scrollIntoView({ block: "nearest" });
  }

  const buttons = PANELS.map((panel) => button(TITLES[panel], () => toggle(panel)));
  const element = html(
    "div",
    { class: "mc-play-panels" },
    html("div", { class: "mc-play-tabs" }, ...buttons),
    ...PANELS.map((panel) => panels[panel].element),
  );
  return {
    element,
    update(state, view) {
      PANELS.forEach((panel, i) => {
        set(buttons[i], { "aria-expanded": String(panel === state.panel) });
        panels[panel].element.hidden = panel !== state.panel;
      });
      if (state.panel) panels[state.panel].update(state, view);
    },
  };
}
