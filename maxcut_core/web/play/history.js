// Undo and redo.

const MOST_STEPS = 200;

/**
 * @template T
 * @typedef {{ past: T[], present: T, future: T[], open: boolean }} History
 *   While it is `open`, as in a drag, changes replace the present and add no step.
 */

/**
 * @template T
 * @param {T} present
 * @returns {History<T>}
 */
export function begun(present) {
  return { past: [], present, future: [], open: false };
}

/**
 * @template T
 * @param {History<T>} history
 * @param {T} present
 * @param {boolean} [open] Whether more of the same gesture is to come.
 * @returns {History<T>}
 */
export function changed(history, present, open = false) {
  if (present === history.present) return { ...history, open: open && history.open };
  const past = history.open ? history.past : [...history.past, history.present].slice(-MOST_STEPS);
  return { past, present, future: [], open };
}

/**
 * @template T
 * @param {History<T>} history
 * @returns {History<T>}
 */
export function undone(history) {
  const { past, present, future } = history;
  if (!past.length) return history;
  const last = past[past.length - 1];
  return { past: past.slice(0, -1), present: last, future: [present, ...future], open: false };
}

/**
 * @template T
 * @param {History<T>} history
 * @returns {History<T>}
 */
export function redone(history) {
  const { past, present, future } = history;
  if (!future.length) return history;
  return { past: [...past, present], present: future[0], future: future.slice(1), open: false };
}
