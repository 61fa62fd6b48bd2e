// The examples, undo and redo.

import { button } from "../parts/controls.js";
import { html } from "../parts/dom.js";
import { drawingOf, randomDrawing } from "./drawing.js";
import { afterRedo, afterUndo, withDrawing } from "./state.js";

/** @import { Drawing } from "./drawing.js" */

const RANDOM = { id: "random", title: "A random graph" };
const EMPTY = { id: "empty", title: "An empty page", drawing: { n: 0, edges: [] } };
const OWN = "own";
const TYPED = "textarea, input:not([type=range])"; // these have an undo of their own

/**
 * @param {import("./store.js").Store} store
 * @param {import("./main.js").Data} data
 * @param {{ id: string, drawing: Drawing }} opening
 * @returns {import("./main.js").Part}
 */
export function createToolbar(store, data, opening) {
  /** @type {{ id: string, title: string, drawing?: import("./drawing.js").Sketch | null }[]} */
  const examples = [...data.examples, RANDOM, ...(data.offered ? [data.offered] : []), EMPTY];
  /** @type {WeakMap<Drawing["edges"], string>} The example that a drawing still is. */
  const origins = new WeakMap([[opening.drawing.edges, opening.id]]);

  /** @param {string} id */
  function load(id) {
    const sketch = examples.find((example) => example.id === id)?.drawing;
    const drawing = sketch ? drawingOf(sketch) : randomDrawing(Math.random);
    origins.set(drawing.edges, id);
    store.apply((state) => withDrawing(state, drawing));
  }

  const list = html(
    "select",
    { "aria-label": "Example", onchange: () => load(list.value) },
    html("option", { value: OWN, disabled: true, hidden: true }, "Your drawing"),
    ...examples.map(({ id, title, drawing }) =>
      html("option", { value: id, disabled: drawing === null }, title),
    ),
  );
  const another = button("Another", () => load(RANDOM.id));
  const undo = button("Undo", () => store.apply(afterUndo), { title: "Ctrl+Z" });
  const redo = button("Redo", () => store.apply(afterRedo), { title: "Ctrl+Shift+Z" });
  const element = html("div", { class: "mc-row mc-play-toolbar" }, list, another, undo, redo);

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const key = event.key?.toLowerCase();
    const isTyping = event.target instanceof Element && event.target.matches(TYPED);
    if (!(event.ctrlKey || event.metaKey) || isTyping || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    store.apply(key === "y" || event.shiftKey ? afterRedo : afterUndo);
  }
  addEventListener("keydown", onKey, { signal: store.host.signal });

  return {
    element,
    update({ history }) {
      const origin = origins.get(history.present.edges) ?? OWN;
      if (list.value !== origin) list.value = origin;
      another.hidden = origin !== RANDOM.id;
      undo.disabled = !history.past.length;
      redo.disabled = !history.future.length;
      redo.hidden = undo.disabled && redo.disabled;
    },
  };
}
