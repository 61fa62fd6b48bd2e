// Mounts a scene as a Streamlit component. Its script and plotly.js come before this one.

// For a projector: all type takes the page's size, and marks and figures grow with it.
function enlarged(source) {
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const grown = (value, owner = "") => {
    if (value === null || typeof value !== "object") return value;
    if (Array.isArray(value)) return typeof value[0] === "object" ? value.map((item) => grown(item)) : value;
    const grow = (key, item) => {
      if (key === "size" && owner.endsWith("font")) return rem;
      const isMark = ["marker.size", "line.width"].includes(`${owner}.${key}`) && typeof item === "number";
      return isMark ? (item * rem) / 18 : grown(item, key);
    };
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, grow(key, item)]));
  };
  const columns = grown(source.columns);
  for (const { layout } of columns.flat()) layout.height *= rem / 20;
  return { ...source, columns };
}

function isDark(node) {
  const channels = getComputedStyle(node).color.match(/[\d.]+/g) ?? []; // none once off the page
  const [red, green, blue] = channels.map(Number);
  return red + green + blue > 384; // light text
}

export default function ({ data, parentElement, setTriggerValue }) {
  const root = parentElement.querySelector(".mx-root") ?? parentElement.appendChild(element("div", { className: "mx-root" }));
  const state = (root.maxcut ??= { memory: {} });
  const ticket = (state.ticket = {});
  loadPlotly(data.plotly).then(
    () => {
      const dark = isDark(root);
      const shown = `${dark} ${data.present} ${data.scene}`;
      if (ticket !== state.ticket || state.shown === shown) return;
      state.unmount?.();
      const onPick = data.pickable ? (value) => setTriggerValue("picked", value) : null;
      const source = data.present ? enlarged(JSON.parse(data.scene)) : JSON.parse(data.scene);
      Object.assign(state, { shown, unmount: mountScene(root, source, { dark, onPick, memory: state.memory }) });
    },
    () => (root.textContent = "The figure could not be loaded. Check the connection and reload."),
  );
  return () => {
    state.unmount?.();
    root.maxcut = state.ticket = null;
  };
}
