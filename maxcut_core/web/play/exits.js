// Ways to take the drawing along: to another page, as a link, or as a file.

import { button } from "../parts/controls.js";
import { html } from "../parts/dom.js";
import { download } from "../parts/save.js";
import { addressOf } from "./address.js";
import { nodesAndLinks } from "./drawing.js";

const PAGES = ["Solve", "Trajectory", "Compare", "Vectors"];
const ONWARD = ".st-key-unseen_onward a"; // views/play.py answers a drawing with this link
const COPIED_MS = 1500;

/**
 * @param {import("./store.js").Store} store
 * @returns {import("./main.js").Part}
 */
export function createExits(store) {
  const { send } = store.host;
  const graph = () => nodesAndLinks(store.state.history.present);

  const onward = new MutationObserver(() => {
    const link = document.querySelector(ONWARD);
    if (!(link instanceof HTMLAnchorElement)) return;
    onward.disconnect();
    follow(new URL(link.href), Object.keys(addressOf(store.state.history.present)));
  });
  store.host.signal.addEventListener("abort", () => onward.disconnect());

  /** @param {string} page */
  function open(page) {
    store.writeAddress(); // for Back
    send?.(page.toLowerCase(), graph());
    onward.observe(document.body, { childList: true, subtree: true });
  }

  async function copyLink() {
    store.writeAddress();
    const link = new URL(location.href);
    link.searchParams.delete("graph"); // it may be private, and the drawing does not need it
    try {
      await navigator.clipboard.writeText(link.href.replace(/%2C|%3A/g, decodeURIComponent));
      copy.textContent = "Copied";
      setTimeout(() => (copy.textContent = "Copy link"), COPIED_MS);
    } catch {
      store.set({
        message: "This browser does not let the page copy. The address bar has the link.",
      });
    }
  }

  function saveFile() {
    const text = `${JSON.stringify(graph(), null, 1)}\n`;
    download(new Blob([text], { type: "application/json" }), "drawing.json");
  }

  const pages = send ? PAGES.map((page) => button(page, () => open(page), { quiet: true })) : [];
  const copy = button("Copy link", copyLink);
  const save = button("Save", saveFile, { title: "As a JSON file, which Graphs and maxcut read" });
  const openIn = html("span", { class: "mc-note" }, "Open in");
  const element = html(
    "div",
    { class: "mc-row mc-play-exits" },
    send && html("span", { class: "mc-play-pages" }, openIn, ...pages),
    send && copy, // a file's address is of no use to others
    save,
  );
  return {
    element,
    update({ solution }) {
      for (const each of [...pages, save]) each.disabled = !solution.graph.n;
    },
  };
}

/**
 * As the Forward button would. Streamlit's own ways to change the page first add an address without
 * the drawing to the history, and Back would end there.
 * @param {URL} url
 * @param {string[]} dropped The other parameters go along.
 */
function follow(url, dropped) {
  for (const [name, value] of new URLSearchParams(location.search))
    if (!dropped.includes(name) && !url.searchParams.has(name)) url.searchParams.set(name, value);
  history.pushState({}, "", url);
  dispatchEvent(new PopStateEvent("popstate"));
}
