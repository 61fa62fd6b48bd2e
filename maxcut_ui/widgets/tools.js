// The glossary and present mode. tools.py puts TERMS before this: [key, name, definition] each.

const LINK = "#glossary-";

function made(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function tool(label, icon, onclick) {
  const symbol = made("i", { ariaHidden: true }, icon);
  return made("button", { type: "button", onclick, ariaLabel: label, title: label }, symbol, made("span", {}, label));
}

function buildGlossary() {
  const entry = ([key, name, definition]) =>
    made("div", { id: `glossary-${key}`, tabIndex: -1 }, made("dt", {}, name), made("dd", {}, definition));
  const dialog = made("dialog", { className: "mx-glossary", ariaLabel: "Glossary" });
  const top = made("header", {}, made("strong", {}, "Glossary"), tool("Close", "close", () => dialog.close()));
  dialog.append(top, made("dl", { tabIndex: 0 }, ...TERMS.map(entry)));
  dialog.onclick = (event) => event.target === dialog && dialog.close(); // the backdrop
  return dialog;
}

function openGlossary(dialog, key) {
  dialog.showModal();
  const entries = [...dialog.querySelectorAll("dl > div")];
  const wanted = entries.find((entry) => entry.id === `glossary-${key}`);
  entries.forEach((entry) => (entry.ariaCurrent = entry === wanted));
  (wanted ?? entries[0]).scrollIntoView({ block: "center" });
  wanted?.focus({ preventScroll: true });
}

function togglePresenting() {
  document.querySelector(".st-key-present input").click();
}

// The lesson listens for a clicker's keys itself.
function onKeyWhilePresenting(event) {
  if (event.key === "Escape" && !document.querySelector("dialog[open], [role=listbox]")) togglePresenting();
}

export default function ({ data: { present }, parentElement }) {
  const remove = () => parentElement.querySelector(".mx-tools")?.listening.abort();
  if (parentElement.querySelector(".mx-tools")?.present === present) return remove;
  remove();
  const [dialog, listening] = [buildGlossary(), new AbortController()];
  const glossary = tool("Glossary", "dictionary", () => openGlossary(dialog));
  const mode = present ? tool("Stop presenting", "close", togglePresenting) : tool("Present", "present_to_all", togglePresenting);
  const tools = made("div", { className: "mx-tools", present, listening }, glossary, mode, dialog);
  parentElement.append(tools);
  listening.signal.onabort = () => tools.remove();
  document.documentElement.toggleAttribute("data-present", present);

  const listen = (type, act) => addEventListener(type, act, { capture: true, signal: listening.signal });
  listen("click", (event) => {
    const link = event.target.closest?.(`a[href^="${LINK}"]`);
    if (!link) return;
    event.preventDefault();
    event.stopPropagation();
    openGlossary(dialog, link.getAttribute("href").slice(LINK.length));
  });
  if (present) listen("keydown", onKeyWhilePresenting);
  return remove;
}
