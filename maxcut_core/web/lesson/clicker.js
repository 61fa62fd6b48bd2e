// In present mode a clicker turns the steps. It sends the page keys, or on some models the arrows.

import { isPresenting } from "../host.js";

const USES_ARROWS = "input, select, [role=slider], [role=radio]";

/**
 * @param {(by: number) => void} move
 * @param {AbortSignal} signal
 */
export function listenForClicker(move, signal) {
  /** @param {Record<string, number>} moves */
  const turning = (moves) => (/** @type {KeyboardEvent} */ event) => {
    const modified = event.altKey || event.ctrlKey || event.metaKey;
    if (!moves[event.key] || modified || event.defaultPrevented || !isPresenting()) return;
    if (document.querySelector("dialog[open]")) return;
    if (event.key.startsWith("Arrow") && document.activeElement?.closest(USES_ARROWS)) return;
    event.preventDefault();
    event.stopPropagation();
    move(moves[event.key]);
  };
  // The page keys act before a focused control can, and the arrows only if it passes them by.
  addEventListener("keydown", turning({ PageDown: 1, PageUp: -1 }), { capture: true, signal });
  addEventListener("keydown", turning({ ArrowRight: 1, ArrowLeft: -1 }), { signal });
}
