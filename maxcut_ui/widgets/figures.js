// Mounts a scene as a Streamlit component. The library's scene script comes before this one.

function loadPlotly(address) {
  window.maxcutPlotly ??= new Promise((onload, onerror) => {
    document.head.append(element("script", { src: address, onload, onerror }));
  }).catch((error) => {
    window.maxcutPlotly = null;
    throw error;
  });
  return window.maxcutPlotly;
}

function isDark(node) {
  const [red, green, blue] = getComputedStyle(node).color.match(/[\d.]+/g).map(Number);
  return red + green + blue > 384; // light text
}

export default function ({ data, parentElement, setTriggerValue }) {
  if (!data.scene) return void loadPlotly(data.plotly).catch(() => {}); // a scene will try again
  const root = parentElement.querySelector(".mx-root") ?? parentElement.appendChild(element("div", { className: "mx-root" }));
  const state = (root.maxcut ??= { memory: {} });
  const ticket = (state.ticket = {});
  loadPlotly(data.plotly).then(
    () => {
      const dark = isDark(root);
      if (ticket !== state.ticket || (state.scene === data.scene && state.dark === dark)) return;
      state.unmount?.();
      const onPick = data.pickable ? (value) => setTriggerValue("picked", value) : null;
      const unmount = mountScene(root, JSON.parse(data.scene), { dark, onPick, memory: state.memory });
      Object.assign(state, { scene: data.scene, dark, unmount });
    },
    () => (root.textContent = "The figure could not be loaded. Check the connection and reload."),
  );
  return () => {
    state.unmount?.();
    root.maxcut = state.ticket = null;
  };
}
