// What an app may ask of its surroundings: a page of the dashboard, or a file on disk.
// An app is a module that exports `mount(root, data, host)`.

/**
 * @typedef {object} Host
 * @property {() => URLSearchParams} address The state in the address bar.
 * @property {(changes: Record<string, string | null>, remember?: boolean) => void} setAddress
 *   Null removes a parameter. With `remember`, the browser's Back returns to the last address.
 * @property {(listener: () => void) => void} onHistory For Back and Forward within the app.
 * @property {((name: string, value: unknown) => void) | null} send To Python. A file has none.
 * @property {AbortSignal} signal Aborts when the app is taken off the page.
 */

/**
 * @param {Host["send"]} send
 * @param {AbortSignal} signal
 * @returns {Host}
 */
export function createHost(send, signal) {
  const { pathname } = location;

  /** @type {Host["onHistory"]} */
  function onHistory(listener) {
    addEventListener("popstate", () => location.pathname === pathname && listener(), { signal });
  }
  return { address, setAddress, onHistory, send, signal };
}

export const isPresenting = () => document.documentElement.hasAttribute("data-present");

/** @type {string | undefined} The address, where a site's frame allows no change to the real one. */
let keptAside;

const address = () => new URLSearchParams(keptAside ?? location.search);

/** @type {Host["setAddress"]} */
function setAddress(changes, remember = false) {
  const query = address();
  for (const [name, value] of Object.entries(changes)) {
    if (value === null) query.delete(name);
    else query.set(name, value);
  }
  // Commas and colons need no escape, and a drawing's address is easier to read without.
  const search = query.toString().replaceAll("%2C", ",").replaceAll("%3A", ":");
  const url = new URL(location.href);
  url.search = search;
  try {
    history[remember ? "pushState" : "replaceState"](history.state, "", url);
    keptAside = undefined;
  } catch {
    keptAside = search;
  }
}
