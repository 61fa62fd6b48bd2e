// Lays out a scene's figures, themes them, and hands them to its controllers.

const controllers = {}; // name → (scene, settings) => void; the other files here add theirs
const trackKinds = {}; // name → (scene, track) => (t) => void, for the timeline
const NARROW = 520;
const REST = 5; // from one drawing of a figure to the next, in units of the time that it took

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function button(label, onclick, properties = {}) {
  return element("button", { type: "button", onclick, ...properties }, label);
}

// Only values under a colour's key are swapped, so a label that looks like a colour is safe.
function recoloured(value, colours, inColour = false) {
  if (typeof value === "string") return inColour ? (colours[value] ?? value) : value;
  if (value === null || typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map((item) => recoloured(item, colours, inColour));
  const swap = ([key, item]) => [key, recoloured(item, colours, /colou?r/i.test(key))];
  return Object.fromEntries(Object.entries(value).map(swap));
}

function fileName(text) {
  return text.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "").slice(0, 80) || "figure";
}

async function saveImage(figure, format, sceneName) {
  const { plot, title, layout } = figure;
  const titled = { ...plot.layout, title: layout.title, margin: layout.margin };
  const size = { width: Math.max(plot.clientWidth, 640), height: layout.height + 60 };
  const scale = format === "png" ? 2 : 1;
  const href = await Plotly.toImage({ data: plot.data, layout: titled }, { format, scale, ...size });
  element("a", { href, download: `${fileName(`${sceneName} ${title}`)}.${format}` }).click();
}

function buildFigure({ data, layout }, sceneName) {
  const title = layout.title.text.replace(/&lt;/g, "<").replace(/&gt;/g, ">").replace(/&amp;/g, "&");
  const plot = element("div", { role: "img", ariaLabel: title });
  plot.style.height = `${layout.height}px`;
  const figure = { data, layout, plot, title, dirty: false };
  const save = (format) =>
    button(format.toUpperCase(), () => saveImage(figure, format, sceneName), {
      className: "mx-save",
      ariaLabel: `Download ${title} as ${format.toUpperCase()}`,
    });
  const caption = element("figcaption", {}, element("span", {}, title), save("svg"), save("png"));
  figure.frame = element("figure", { className: "mx-figure" }, caption, plot);
  return figure;
}

function firstDraw(figure) {
  const { layout, plot } = figure;
  // The caption shows the title. `layout.meta.narrow` holds changes for a phone's width.
  const shown = { ...structuredClone(layout), title: undefined, uirevision: 1 };
  shown.margin.t = layout.meta?.top ?? 8;
  if (plot.closest(".mx-scene").clientWidth < NARROW) Object.assign(shown, structuredClone(layout.meta?.narrow));
  if (matchMedia("(pointer: coarse)").matches && !layout.scene) shown.dragmode = false;
  plot.style.height = `${shown.height}px`;
  const config = { displayModeBar: false, showTips: false, scrollZoom: false };
  return Plotly.newPlot(plot, figure.data, { ...shown, width: plot.clientWidth }, config);
}

// Returns a function that takes the scene down again. `memory` outlives it, for controllers.
function mountScene(root, source, { dark = false, onPick = null, memory = {} }) {
  const themed = dark ? recoloured(source, source.darkColours) : source;
  const columns = themed.columns.map((column) => column.map((f) => buildFigure(f, themed.name)));
  const figures = columns.flat();
  if (figures.length) figures[0].leading = true;
  const row = element("div", { className: "mx-columns" });
  columns.forEach((column, i) => {
    const box = element("div", { className: "mx-column" }, ...column.map((f) => f.frame));
    box.style.flexGrow = themed.widths[i] ?? 1;
    box.classList.toggle("mx-own-row", themed.widths[i] === 0);
    row.append(box);
  });
  const container = element("div", { className: "mx-scene" }, row);
  container.style.colorScheme = dark ? "dark" : "light";
  root.replaceChildren(container);

  const scene = {
    container,
    figures,
    memory,
    alive: true,
    dragging: false,
    addBar(...controls) {
      row.before(element("div", { className: "mx-bar" }, ...controls));
    },
    addFooter(...controls) {
      container.append(element("div", { className: "mx-bar" }, ...controls));
    },
    onPick,
    update([figure, trace], values) {
      figures[figure].data[trace] = { ...figures[figure].data[trace], ...values };
      figures[figure].dirty = true;
    },
    updateMarker([figure, trace], values) {
      scene.update([figure, trace], { marker: { ...figures[figure].data[trace].marker, ...values } });
    },
    beforeDraw: [],
    // In a `hurry`, only leading figures are sure to be drawn. The others rest in between, so that
    // a slow one cannot make everything stutter.
    draw(hurry = false) {
      scene.beforeDraw.forEach((prepare) => prepare());
      for (const figure of figures.filter((f) => f.dirty && f.plot.layout)) {
        const started = performance.now();
        if (hurry && !figure.leading && started < figure.restsUntil) continue;
        figure.dirty = false;
        // Keep what the legend has hidden, and the layout that holds the zoom and the camera.
        figure.data.forEach((trace, i) => (trace.visible = figure.plot.data[i].visible));
        Plotly.react(figure.plot, [...figure.data], figure.plot.layout);
        figure.restsUntil = started + REST * (performance.now() - started);
      }
    },
    whenDrawn: [],
  };
  for (const [name, settings] of Object.entries(themed.controllers)) controllers[name](scene, settings);

  const resizer = new ResizeObserver(() => {
    for (const { plot } of figures) {
      const width = plot.clientWidth;
      if (width && plot.layout && width !== plot.layout.width) Plotly.relayout(plot, { width });
    }
  });
  const release = () => (scene.dragging = false);
  Promise.all(figures.map(firstDraw)).then(() => {
    if (!scene.alive) return;
    for (const { plot, layout } of figures) {
      if (layout.scene) plot.addEventListener("pointerdown", () => (scene.dragging = true));
      if (onPick) plot.on("plotly_click", ({ points }) => points[0]?.customdata && onPick(points[0].customdata));
    }
    addEventListener("pointerup", release);
    resizer.observe(container);
    scene.whenDrawn.forEach((start) => start());
    container.dataset.drawn = themed.name;
  });

  return () => {
    scene.alive = false;
    delete container.dataset.drawn;
    resizer.disconnect();
    removeEventListener("pointerup", release);
    figures.forEach(({ plot }) => Plotly.purge(plot)); // frees WebGL contexts
  };
}
