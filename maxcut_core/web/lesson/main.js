// The lesson: one step at a time, with its words beside its picture.

import { html } from "../parts/dom.js";
import { readPlace } from "./address.js";
import { createNavigation } from "./navigation.js";
import { PICTURES } from "./pictures.js";
import { createStage, markup } from "./stage.js";
import { speaker, variant } from "./variants.js";

/** @typedef {import("./navigation.js").Stop & { name: string, stored: import("./variants.js").Stored }} Step */
/** @typedef {import("./address.js").Place} Place */

/**
 * @typedef {object} Data What teaching/bundle.py gives.
 * @property {Step[]} steps
 * @property {import("./flat.js").Drawing} graph
 * @property {number} angle
 * @property {string[]} starts
 * @property {[key: string, name: string, definition: string][]} terms
 * @property {Record<string, string>} says
 */

/**
 * @param {HTMLElement} root
 * @param {Data} data
 * @param {import("../host.js").Host} host
 */
export function mount(root, data, host) {
  const say = speaker(data.says);
  const known = { ...data, steps: data.steps.map((step) => step.address) };
  const navigation = createNavigation(data.steps, say, (step) => go({ step }));
  const [chapter, title] = [html("p"), html("h2")];
  const tools = html("div", { class: "mc-lesson-tools" }, ...navigation.contents);
  const notice = html("p", { class: "mc-notice", role: "alert" });
  const body = html("div", { class: "mc-step" });
  const head = html("header", {}, html("hgroup", { "aria-live": "polite" }, chapter, title), tools);
  const lesson = html("div", { class: "mc-lesson" }, head, notice, body, navigation.foot);
  root.append(lesson);

  /** @type {Record<string, Record<string, any>>} */
  const memories = {};
  let leaving = new AbortController();

  /** @param {Partial<Place>} changes */
  function go(changes) {
    const texts = Object.entries(changes).map(([name, value]) => [name, String(value)]);
    host.setAddress(Object.fromEntries(texts), "step" in changes);
    show();
    if (changes.step) lesson.scrollIntoView();
  }

  function show() {
    const { place, bad } = readPlace(host.address(), known);
    notice.textContent = bad.map((name) => say(`bad ${name}`)).join(" ");
    if (bad.length) host.setAddress(Object.fromEntries(bad.map((name) => [name, null])));
    const number = known.steps.indexOf(place.step);
    const step = data.steps[number];
    chapter.textContent = say("place", { chapter: step.chapter, number: number + 1 });
    title.textContent = step.title;
    lesson.dataset.at = step.address;
    navigation.update(step.address);
    leaving.abort();
    leaving = new AbortController();
    showStep(step, place);
  }

  /**
   * @param {Step} step
   * @param {Place} place
   */
  function showStep({ name, stored }, { angle, start }) {
    const shown = variant(stored, angle, data.starts.indexOf(start));
    const stage = createStage(shown, {
      drawing: data.graph,
      choices: { angle, start },
      starts: data.starts,
      choose: go,
      memory: (memories[name] ??= {}),
      signal: AbortSignal.any([leaving.signal, host.signal]),
    });
    body.replaceChildren(markup("mc-words", shown.words), stage.element);
    PICTURES[name](stage);
    stage.draw();
  }

  show();
}
