// Buttons, segmented controls and sliders.

import { html, set } from "./dom.js";

/**
 * @param {string} text
 * @param {() => void} onclick
 * @param {{ primary?: boolean, quiet?: boolean } & import("./dom.js").Attributes} [options]
 */
export function button(text, onclick, { primary, quiet, ...attributes } = {}) {
  const made = html("button", { type: "button", onclick: () => onclick(), ...attributes }, text);
  if (primary || quiet) made.classList.add(primary ? "mc-primary" : "mc-quiet");
  return made;
}

/**
 * One choice among a few.
 * @template Value
 * @param {{ label: string, options: { value: Value, text: string }[], onChoose: (value: Value) => void }} options
 */
export function createSegmented({ label, options, onChoose }) {
  const buttons = options.map(({ value, text }) => button(text, () => onChoose(value)));
  const attributes = { class: "mc-segmented", role: "group", "aria-label": label };
  return {
    element: html("div", attributes, ...buttons),
    /** @param {{ value: Value | null }} state */
    update({ value }) {
      buttons.forEach((each, i) => set(each, { "aria-pressed": `${options[i].value === value}` }));
    },
  };
}

/** @param {{ label: string, min: number, max: number, step?: number, onInput: (value: number) => void }} options */
export function createSlider({ label, min, max, step = 1, onInput }) {
  const input = html("input", { type: "range", min, max, step, "aria-label": label });
  input.oninput = () => onInput(input.valueAsNumber);
  const reading = html("span", { class: "mc-slider-value" });
  return {
    element: html("label", { class: "mc-slider" }, html("span", {}, label), input, reading),
    /** @param {{ value: number, text?: string }} state */
    update({ value, text = String(value) }) {
      input.value = String(value);
      set(input, { "aria-valuetext": text });
      reading.textContent = text;
    },
  };
}
