// Puts an app on a page of the dashboard, or in a file of its own.

import { createHost } from "./host.js";

/** @typedef {(root: HTMLElement, data: any, host: import("./host.js").Host) => void} Mount */
/** @typedef {{ json: string, stop: AbortController }} Mounted */

const THEME_LOOKS_MS = 400; // Streamlit announces no change of theme

/** @type {WeakMap<Element, Mounted>} */
const mounted = new WeakMap();

/**
 * Streamlit calls this again at every run of the page. The app goes on unless its data changed.
 * @param {Mount} mount
 * @param {{ data: { json: string }, parentElement: HTMLElement, setTriggerValue: Function }} component
 */
export function startOnPage(mount, { data: { json }, parentElement, setTriggerValue }) {
  if (mounted.get(parentElement)?.json !== json) {
    mounted.get(parentElement)?.stop.abort();
    const stop = new AbortController();
    mounted.set(parentElement, { json, stop });
    /** @type {import("./host.js").Host["send"]} */
    const send = (name, value) => setTriggerValue("event", { name, value });
    start(mount, parentElement, JSON.parse(json), createHost(send, stop.signal));
  }
  return () => {
    mounted.get(parentElement)?.stop.abort();
    mounted.delete(parentElement);
  };
}

/**
 * @param {Mount} mount
 * @param {unknown} data
 */
export function startInFile(mount, data) {
  start(mount, document.body, data, createHost(null, new AbortController().signal));
}

/**
 * @param {Mount} mount
 * @param {HTMLElement} parent
 * @param {unknown} data
 * @param {import("./host.js").Host} host
 */
function start(mount, parent, data, host) {
  const root = parent.appendChild(document.createElement("div"));
  root.className = "mc-app";
  const followTheme = () => {
    const theme = hasLightText(parent) ? "dark" : "light";
    if (root.dataset.theme !== theme) root.dataset.theme = theme;
  };
  const timer = setInterval(followTheme, THEME_LOOKS_MS);
  host.signal.addEventListener("abort", () => {
    clearInterval(timer);
    root.remove();
  });
  followTheme();
  mount(root, data, host);
  root.dataset.drawn = "";
}

/** @param {Element} element */
function hasLightText(element) {
  const [red, green, blue] = (getComputedStyle(element).color.match(/[\d.]+/g) ?? []).map(Number);
  return red + green + blue > 384;
}
