// The file's glossary, which opens over the page. On the dashboard, every page shares one.

import { html } from "../parts/dom.js";

const LINK = "#glossary-";

/**
 * @param {HTMLElement} root Whose links to terms open it.
 * @param {[key: string, name: string, definition: string][]} terms
 * @param {import("./variants.js").Say} say
 * @returns {(key?: string) => void} Opens it.
 */
export function addGlossary(root, terms, say) {
  const entries = terms.map(([key, name, definition]) =>
    html(
      "div",
      { id: `glossary-${key}`, tabindex: -1 },
      html("dt", {}, name),
      html("dd", {}, definition),
    ),
  );
  const close = html("button", { onclick: () => dialog.close() }, say("close"));
  const top = html("header", {}, html("strong", {}, say("glossary")), close);
  const look = { class: "mc-glossary", "aria-label": say("glossary") };
  const dialog = html("dialog", look, top, html("dl", { tabindex: 0 }, ...entries));
  root.append(dialog);

  /** @param {string} [key] */
  function open(key) {
    dialog.showModal();
    const wanted = entries.find((entry) => entry.id === `glossary-${key}`);
    for (const entry of entries) entry.ariaCurrent = String(entry === wanted);
    (wanted ?? entries[0]).scrollIntoView({ block: "center" });
    wanted?.focus({ preventScroll: true });
  }
  root.addEventListener("click", (event) => {
    if (event.target === dialog) return dialog.close(); // the backdrop
    const link = /** @type {Element} */ (event.target).closest(`a[href^="${LINK}"]`);
    if (!link) return;
    event.preventDefault();
    open(link.getAttribute("href")?.slice(LINK.length));
  });
  return open;
}
