// What a step's module gets. It adds its controls, figures and judge, which are then drawn
// together after every change. Whatever it says comes from Python, through `say`.

import { html } from "../parts/dom.js";
import { saveButtons } from "../parts/save.js";
import { pictured } from "./flat.js";
import { speaker } from "./variants.js";

/** @typedef {{ angle: number, start: string }} Choices The line in degrees, and the walk's start. */
/** @typedef {[feedback?: string, right?: boolean]} Verdict */

/**
 * @typedef {object} Layout
 * @property {number} [grow] Its share of the row, by default 1.
 * @property {number} [tall] Its height on a phone, in em.
 * @property {boolean} [half] On a phone, it shares a row with another half.
 * @property {boolean} [savable] As SVG or PNG, by default.
 */

/**
 * @typedef {object} Setting
 * @property {string} name For saved pictures.
 * @property {import("./flat.js").Drawing} drawing
 * @property {Choices} choices
 * @property {string[]} starts
 * @property {(changes: Partial<Choices>) => void} choose
 * @property {Record<string, any>} memory
 * @property {AbortSignal} signal
 */

/** @typedef {ReturnType<typeof createStage>} Stage */

/**
 * @param {import("./variants.js").Variant} variant
 * @param {Setting} setting
 */
export function createStage(variant, { name, drawing, choices, starts, choose, memory, signal }) {
  const bar = html("div", { class: "mc-row mc-bar" });
  const figures = html("div", { class: "mc-figures" });
  const feedback = html("output");
  const prompt = markup("mc-prompt", variant.question);
  const question = html("div", { class: "mc-question", hidden: !variant.question.length });
  question.append(prompt, feedback);

  /** @type {(() => void)[]} */
  const redraws = [];
  const draw = () => redraws.forEach((redraw) => redraw());

  return {
    element: html("div", { class: "mc-stage" }, question, bar, figures),
    data: variant.data,
    say: speaker(variant.says),
    drawing,
    /** The graph and its places, to spread into the state of a picture from parts/. */
    pictured: pictured(drawing),
    ...choices,
    starts,
    /** Carries another line or start through the lesson, and mounts this step afresh. */
    choose,
    /** This step's own, which outlasts `choose` and visits to other steps. */
    memory,
    /** Aborts when the step is left. */
    signal,
    draw,

    /** @param {() => void} redraw */
    onDraw: (redraw) => void redraws.push(redraw),

    /** @param {...Node} controls */
    bar: (...controls) => bar.append(...controls),

    /**
     * @param {{ element: HTMLElement }} picture
     * @param {Layout} layout
     * @param {() => string} update Updates the picture, and returns its title.
     */
    figure({ element }, { grow = 1, tall = 15, half = false, savable = true }, update) {
      const title = html("span");
      const look = { style: `--grow: ${grow}; --tall: ${tall}em`, "data-half": half };
      const saving = savable && html("span", { class: "mc-saving" }, saveButtons(element, name));
      figures.append(
        html("figure", look, html("figcaption", {}, title), html("div", {}, element), saving),
      );
      redraws.push(() => (title.textContent = update()));
    },

    /**
     * @param {() => Verdict} judge
     * @param {...Node} controls These follow the question.
     */
    ask(judge, ...controls) {
      prompt.lastElementChild?.append(...controls);
      redraws.push(() => {
        const [text = "", right = false] = judge();
        if (feedback.textContent !== text) feedback.textContent = text; // or it is read out again
        question.classList.toggle("mc-right", right);
      });
    },
  };
}

/**
 * @param {string} className
 * @param {string[]} paragraphs HTML from Python's own text, never a visitor's.
 */
export function markup(className, paragraphs) {
  return Object.assign(html("div", { class: className }), { innerHTML: paragraphs.join("") });
}
