// The lesson in a file of its own, with what the dashboard would supply: the glossary, present
// mode, and Play.

import { createHost, isPresenting } from "../host.js";
import { html } from "../parts/dom.js";
import { mount as mountPlay } from "../play/main.js";
import { addGlossary } from "./glossary.js";
import { mount as mountLesson } from "./main.js";
import { speaker } from "./variants.js";

/**
 * @param {HTMLElement} root
 * @param {{ lesson: import("./main.js").Data, play: any }} data
 * @param {import("../host.js").Host} host
 */
export function mount(root, data, host) {
  const say = speaker(data.lesson.says);
  const view = html("div");
  root.classList.add("mc-file");
  root.append(view);
  const openGlossary = addGlossary(root, data.lesson.terms, say);
  const presenter = html("button", {
    onclick: () => present(!isPresenting()),
  });
  const tools = [
    html("button", { onclick: () => openGlossary() }, say("glossary")),
    html("button", { onclick: () => go({ view: "play" }) }, say("play")),
    presenter,
  ];
  /** @type {{ playing: boolean, stop: AbortController } | undefined} */
  let shown;

  /** @param {Record<string, string | null>} changes */
  function go(changes) {
    host.setAddress(changes, true);
    follow();
  }

  /** @param {boolean} wanted */
  function present(wanted) {
    go({ present: wanted ? "true" : null });
  }

  function follow() {
    const presenting = /^(true|1)$/i.test(host.address().get("present")?.trim() ?? "");
    document.documentElement.toggleAttribute("data-present", presenting);
    presenter.ariaLabel = presenter.title = say(presenting ? "stop presenting" : "present");
    presenter.textContent = presenting ? "✕" : say("present");

    const playing = host.address().get("view") === "play";
    if (shown?.playing === playing) return;
    shown?.stop.abort();
    shown = { playing, stop: new AbortController() };
    const inner = createHost(null, shown.stop.signal);
    const place = html("div");
    view.className = playing ? "mc-playing" : "";
    view.replaceChildren(place);
    if (!playing) return mountLesson(place, data.lesson, inner, tools);
    view.prepend(
      html("button", { class: "mc-back", onclick: () => go({ view: null }) }, say("lesson")),
    );
    mountPlay(place, data.play, inner);
  }

  host.onHistory(follow);
  addEventListener("keydown", ({ key, defaultPrevented }) => {
    const taken = defaultPrevented || document.querySelector("dialog[open]");
    if (key === "Escape" && isPresenting() && !taken) present(false);
  });
  follow();
}
