import { html } from "../parts/dom.js";

/** @type {import("../start.js").Mount} */
export function mount(root, data, host) {
  const onclick = () => {
    host.setAddress({ edges: "0-1,1-2:3" });
    host.send?.("go", 1);
  };
  root.append(html("button", { onclick, id: "b" }, data.text));
}
