// Plays, steps and scrubs through frames. The app keeps the index, and shows the frame.

import { button } from "./controls.js";
import { html, set, svg } from "./dom.js";

const ICONS = {
  play: "M4 2l10 6-10 6z",
  pause: "M3 2h4v12H3zM9 2h4v12H9z",
  back: "M3 3h2v10H3zM13 3v10L5.500 8z",
  on: "M11 3h2v10h-2zM3 3v10l7.500-5z",
};

/** @param {string} d */
const icon = (d) => svg("svg", { viewBox: "0 0 16 16", "aria-hidden": "true" }, svg("path", { d }));

/**
 * @param {object} options
 * @param {(index: number) => void} options.onSeek
 * @param {number} [options.stepMs]
 * @param {AbortSignal} [options.signal] Stops it. So does taking it off the page.
 * @param {string} [options.label]
 */
export function createPlayer({ onSeek, stepMs = 700, signal, label = "Play" }) {
  let [index, last, timer] = [0, 0, 0];
  const toggle = button("", () => (timer ? pause() : play()), { primary: true });
  const back = button("", () => seek(index - 1), { "aria-label": "Step back", title: "Step back" });
  const on = button("", () => seek(index + 1), { "aria-label": "Step on", title: "Step on" });
  const scrubber = html("input", { type: "range", min: 0, step: 1, "aria-label": "Step" });
  const caption = html("output", { class: "mc-player-caption" });
  const element = html("div", { class: "mc-player" }, toggle, back, on, scrubber, caption);
  back.append(icon(ICONS.back));
  on.append(icon(ICONS.on));
  scrubber.oninput = () => seek(scrubber.valueAsNumber);
  signal?.addEventListener("abort", pause);

  function showToggle() {
    toggle.replaceChildren(icon(timer ? ICONS.pause : ICONS.play), timer ? "Pause" : label);
    set(caption, { "aria-live": timer ? "off" : "polite" });
  }

  /** @param {number} wanted */
  function seek(wanted) {
    pause();
    if (wanted >= 0 && wanted <= last) onSeek(wanted);
  }

  function advance() {
    if (index < last && element.isConnected) onSeek(index + 1);
    else pause();
  }

  /** From the start, if it is at the end. */
  function play() {
    if (timer || !last) return;
    onSeek(index < last ? index + 1 : 0);
    if (index < last) timer = setInterval(advance, stepMs);
    showToggle();
  }

  function pause() {
    clearInterval(timer);
    timer = 0;
    showToggle();
  }

  /** @param {{ index: number, count: number, caption?: string }} state */
  function update(state) {
    [index, last] = [state.index, Math.max(0, state.count - 1)];
    if (timer && index >= last) pause();
    set(scrubber, { max: last, "aria-valuetext": `${index} of ${last}` });
    scrubber.value = String(index);
    toggle.disabled = scrubber.disabled = !last;
    // Not `disabled`, which would drop the keys' focus at either end.
    set(back, { "aria-disabled": index <= 0 && "true" });
    set(on, { "aria-disabled": index >= last && "true" });
    caption.textContent = state.caption ?? "";
  }

  showToggle();
  return { element, update, play, pause };
}
