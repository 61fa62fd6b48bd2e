// The lesson: one step at a time, with its words beside its picture.

import { html, set } from "../parts/dom.js";
import { readPlace } from "./address.js";
import { listenForClicker } from "./clicker.js";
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

/** @type {Record<string, string | null>} So that a look at another page does not lose the place. */
let lastVisit = {};

/**
 * @param {HTMLElement} root
 * @param {Data} data
 * @param {import("../host.js").Host} host
 * @param {Node[]} [moreTools] What a file has in place of the dashboard's.
 */
export function mount(root, data, host, moreTools = [downloadButton(data.says)]) {
  const say = speaker(data.says);
  const known = { ...data, steps: data.steps.map((step) => step.address) };
  const navigation = createNavigation(data.steps, say, (step) => go({ step }));
  const [chapter, title] = [html("p"), html("h2")];
  const tools = html("div", { class: "mc-lesson-tools" }, ...navigation.contents, ...moreTools);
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
    lastVisit = Object.fromEntries(Object.keys(place).map((key) => [key, host.address().get(key)]));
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
      name: title.textContent ?? name,
      drawing: data.graph,
      choices: { angle, start },
      starts: data.starts,
      choose: go,
      memory: (memories[name] ??= {}),
      signal: AbortSignal.any([leaving.signal, host.signal]),
    });
    const words = markup("mc-words", shown.words);
    if (host.send) words.append(...shown.links.map((link) => pageLink(link, host)));
    const refocus = focusKeeper(body);
    body.replaceChildren(words, stage.element);
    for (const [key, , definition] of data.terms) {
      for (const term of body.querySelectorAll(`[href="#glossary-${key}"]`))
        set(term, { title: definition });
    }
    PICTURES[name](stage);
    stage.draw();
    refocus();
  }

  host.onHistory(show);
  listenForClicker(navigation.move, host.signal);
  if (!["step", "angle", "start"].some((key) => host.address().has(key)))
    host.setAddress(lastVisit);
  show();
}

/**
 * Opened through the server, so that the visitor keeps their session.
 * @param {[label: string, address: string]} link
 * @param {import("../host.js").Host} host
 */
function pageLink([label, address], host) {
  /** @param {MouseEvent} event */
  function onclick(event) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    host.send?.("open", address);
  }
  return html("a", { class: "mc-link", href: address, onclick }, label);
}

/** @param {Record<string, string>} says The file comes from the page's own, hidden button. */
function downloadButton(says) {
  const onclick = () =>
    /** @type {HTMLElement} */ (document.querySelector(".st-key-lesson_file button")).click();
  return html(
    "button",
    { class: "mc-download", title: says["download hint"], onclick },
    says.download,
  );
}

/**
 * Returns what gives the focus to the control that has taken the focused one's place.
 * @param {HTMLElement} part
 */
function focusKeeper(part) {
  const name = part.contains(document.activeElement) && document.activeElement?.textContent;
  return () =>
    [...part.querySelectorAll("button")]
      .find((button) => button.textContent === name)
      ?.focus({ preventScroll: true });
}
