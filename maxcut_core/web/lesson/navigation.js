// The ways between steps: the contents, and the foot with Back, the chapters and Next.

import { html } from "../parts/dom.js";

/** @typedef {{ address: string, chapter: string, title: string }} Stop */

/**
 * @param {Stop[]} stops
 * @param {import("./variants.js").Say} say
 * @param {(address: string) => void} go
 */
export function createNavigation(stops, say, go) {
  let now = 0;
  /** @param {number} by */
  const move = (by) => stops[now + by] && go(stops[now + by].address);

  /** @param {(stop: Stop) => import("../parts/dom.js").Attributes} look */
  const chapters = (look, titled = false) =>
    [...new Set(stops.map((stop) => stop.chapter))].map((chapter) => {
      const own = stops.filter((stop) => stop.chapter === chapter);
      const buttons = own.map((stop) => {
        const acts = { "data-step": stop.address, onclick: () => go(stop.address) };
        return html("button", { ...acts, ...look(stop) }, titled && stop.title);
      });
      const row = html("div", {}, ...buttons);
      return html("div", { style: `flex-grow: ${own.length}` }, html("b", {}, chapter), row);
    });

  const list = html("nav", { class: "mc-contents", popover: "auto", id: "mc-contents" });
  list.append(...chapters(() => ({}), true));
  const opener = html("button", { popovertarget: list.id }, say("contents"));

  // The contents serve the keyboard, so these marks stay out of its way.
  const marks = chapters(({ title }) => ({ title, "aria-label": title, tabindex: -1 }));
  const progress = html("div", { class: "mc-progress" }, ...marks);
  const back = html("button", { class: "mc-back", onclick: () => move(-1) }, say("back"));
  const coming = html("span");
  const next = html("button", { class: "mc-next", onclick: () => move(1) }, say("next"), coming);
  const foot = html("nav", { class: "mc-foot" }, back, progress, next);

  /** @param {string} address */
  function update(address) {
    now = stops.findIndex((stop) => stop.address === address);
    back.disabled = now === 0;
    next.disabled = now === stops.length - 1;
    coming.textContent = next.disabled ? "" : `: ${stops[now + 1].title}`;
    for (const group of [list, progress]) {
      group.querySelectorAll("button").forEach((button, place) => {
        button.ariaCurrent = place === now ? "step" : null;
        button.classList.toggle("mc-passed", place < now);
      });
    }
    list.hidePopover();
  }
  return { contents: [opener, list], foot, move, update };
}
