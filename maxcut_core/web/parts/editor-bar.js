// Under the editor: what can be done next, and the controls of what is selected.

import { isExactWeight, WEIGHT_RULE } from "../maths/weights.js";
import { button } from "./controls.js";
import { html } from "./dom.js";
import { shortened } from "./geometry/scales.js";

const KEYS =
  "Arrows choose a vertex, and Shift + arrows move it. Enter on two joins them, or selects their edge.";

/**
 * @param {object} actions
 * @param {() => void} actions.add
 * @param {() => void} actions.remove
 * @param {() => void} [actions.flip]
 * @param {(weight: number) => void} actions.weigh
 */
export function createEditorBar({ add, remove, flip, weigh }) {
  let weight = 1;
  const hint = html("span", { class: "mc-hint", "aria-live": "polite" });
  const field = html("input", { type: "number", step: "any", "aria-label": "Weight", onchange });
  /** A weight of 0 is no edge, so a step passes over it. @param {number} by */
  const step = (by) => offer(+(weight + by).toPrecision(12) || by);
  const adding = button("Add vertex", add);
  const flipping = flip ? [button("Switch side", flip)] : [];
  const weighing = [
    html(
      "span",
      { class: "mc-stepper" },
      button("−", () => step(-1), { "aria-label": "Lower the weight" }),
      field,
      button("+", () => step(1), { "aria-label": "Raise the weight" }),
    ),
    button("Flip sign", () => weigh(-weight)),
  ];
  const deleting = button("Delete", remove);
  const controls = [adding, ...flipping, ...weighing, deleting];
  const keys = html("span", { class: "mc-hint mc-for-keys" }, KEYS);
  const refusal = html("span", { class: "mc-refusal", role: "alert", hidden: true });
  const element = html("div", { class: "mc-editor-bar" }, hint, keys, refusal, ...controls);

  function onchange() {
    offer(field.valueAsNumber);
  }

  /** @param {number} wanted */
  function offer(wanted) {
    refusal.hidden = wanted !== 0 && isExactWeight(wanted);
    if (refusal.hidden) return weigh(wanted);
    field.value = String(weight);
    refusal.textContent = wanted === 0 ? "A weight of 0 is no edge: delete it." : WEIGHT_RULE;
  }

  /** @param {{ names: string[], weight?: number, full: boolean }} state `names` are of the selected vertex, or the selected edge's ends. */
  function update({ names, weight: given = 1, full }) {
    const shown = [[adding], [...flipping, deleting], [...weighing, deleting]][names.length];
    for (const control of controls) control.hidden = !shown.includes(control);
    adding.disabled = full;
    if (given !== weight || names.length < 2) refusal.hidden = true;
    if (given !== weight || document.activeElement !== field) field.value = String(given);
    weight = given;
    const text = hintFor(
      names.map((name) => shortened(name, 12)),
      full,
    );
    if (hint.textContent !== text) hint.textContent = text;
  }
  return { element, update };
}

/** @type {(names: string[], full: boolean) => string} */
function hintFor([first, second], full) {
  const click = matchMedia("(pointer: coarse)").matches ? "Tap" : "Click";
  if (second !== undefined) return `Weight of ${first}–${second}`;
  if (first !== undefined)
    return `${click} a vertex${full ? "" : " or a space"} to join ${first} to it.`;
  const adding = full
    ? "There is no room for more vertices. " + click
    : `${click} a space to add a vertex,`;
  return `${adding} two vertices to join them, an edge to change it.`;
}
