// Play: draw a graph, and watch its vectors answer.

import { button } from "../parts/controls.js";
import { html, set } from "../parts/dom.js";
import { drawingOf } from "./drawing.js";
import { createExits } from "./exits.js";
import { createFigures } from "./figures.js";
import { createPanels } from "./panels/panels.js";
import { createPictures } from "./pictures.js";
import { headline } from "./sentences.js";
import { shown } from "./state.js";
import { Store } from "./store.js";
import { createToolbar } from "./toolbar.js";

/** @typedef {{ id: string, title: string, drawing: import("./drawing.js").Sketch | null }} Example */
/**
 * @typedef {object} Data From teaching/play.py.
 * @property {Example[]} examples
 * @property {string} opening
 * @property {Example | null} offered The sidebar's graph.
 * @property {{ bound: string[], distortion: string, methods: Record<string, string> }} words
 * @property {{ id: string, task: string, hint: string }[]} challenges
 */
/** @typedef {ReturnType<typeof shown>} View */
/** @typedef {{ element: HTMLElement, update(state: import("./state.js").State, view: View): void }} Part */

/**
 * @param {HTMLElement} root
 * @param {Data} data
 * @param {import("../host.js").Host} host
 */
export function mount(root, data, host) {
  const asked = host.address().has("graph") && data.offered?.drawing ? data.offered : null;
  const example = asked ?? data.examples.find(({ id }) => id === data.opening);
  const drawing = drawingOf(example?.drawing ?? { n: 0, edges: [] });
  const store = new Store(host, drawing, draw);
  const parts = [
    createHeadline(),
    createToolbar(store, data, { id: example?.id ?? "", drawing }),
    createMessage(store),
    createPictures(store),
    createFigures(store),
    createPanels(store, data),
    createExits(store),
  ];
  const page = html("div", { class: "mc-play" }, ...parts.map(({ element }) => element));

  /** @param {import("./state.js").State} state */
  function draw(state) {
    const view = shown(state);
    set(page, { "data-panel": state.panel });
    for (const part of parts) part.update(state, view);
  }

  root.append(page);
  draw(store.state);
}

/** @returns {Part} */
function createHeadline() {
  const element = html("p", { class: "mc-play-headline", role: "status" });
  let last = "";
  return {
    element,
    update(state, view) {
      const pieces = headline(state, view);
      if (pieces.join("") === last) return; // or a screen reader would say it again
      last = pieces.join("");
      element.replaceChildren(...pieces.map((text, i) => (i % 2 ? html("b", {}, text) : text)));
    },
  };
}

/**
 * @param {Store} store
 * @returns {Part}
 */
function createMessage(store) {
  const text = html("span", { role: "alert" });
  const dismiss = button("Dismiss", () => store.set({ message: "" }), { quiet: true });
  const element = html("div", { class: "mc-play-message" }, text, dismiss);
  return {
    element,
    update({ message }) {
      element.hidden = !message;
      if (text.textContent !== message) text.textContent = message;
    },
  };
}
