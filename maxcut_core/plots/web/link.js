// One selection of vertices, ringed in every view. A view's track keeps `figure.shown` up to date:
// the vertices that it draws, and their x, y and perhaps z.

controllers.link = (scene, { views, labels: ownLabels, count: vertexCount }) => {
  const labels = ownLabels ?? Array.from({ length: vertexCount }, (_, vertex) => String(vertex + 1));
  const typed = element("input", { type: "text", placeholder: "click, drag or type: 1, 5", ariaLabel: "Selected vertices" });
  const modes = ["selects", "zooms"].map((name) => element("option", { value: name }, `Drag ${name}`));
  const mode = element("select", { ariaLabel: "What dragging does" }, ...modes);
  const count = element("output", { className: "mx-count" });
  const byLabel = new Map(labels.map((label, vertex) => [label, vertex]));
  const figures = views.map(({ figure }) => scene.figures[figure]);
  const rings = views.map(({ figure, ring }) => [figure, scene.figures[figure].data.push(ring) - 1]);
  let selected = new Set();

  function ring(view) {
    const { vertices, ...coordinates } = figures[view].shown;
    const chosen = ([name, values]) => [name, values.filter((_, i) => selected.has(vertices[i]))];
    scene.update(rings[view], Object.fromEntries(Object.entries(coordinates).map(chosen)));
  }

  function select(vertices, wasTyped = false) {
    selected = new Set(vertices);
    figures.forEach((figure) => (figure.dirty = true));
    if (!wasTyped) typed.value = vertices.slice(0, 30).map((vertex) => labels[vertex]).join(", ");
    count.textContent = `${selected.size.toLocaleString("en")} selected`;
    scene.draw();
  }

  typed.oninput = () => {
    const names = byLabel.has(typed.value) ? [typed.value] : typed.value.split(",").map((name) => name.trim());
    select(names.filter((name) => byLabel.has(name)).map((name) => byLabel.get(name)), true);
  };

  function selectByClick({ plot }) {
    const clicked = ({ points: [{ customdata }] }) => Number.isInteger(customdata) && select([customdata]);
    // A 3D scene reports the click from inside its own drawing, which must finish first.
    scene.whenDrawn.push(() => plot.on("plotly_click", (event) => setTimeout(clicked, 0, event)));
  }

  function selectByDrag(figure) {
    const { plot, layout } = figure;
    layout.dragmode = false;
    layout.xaxis.fixedrange = layout.yaxis.fixedrange = false;
    const band = element("div", { className: "mx-band", hidden: true });
    scene.whenDrawn.push(() => plot.append(band));
    onDrag(scene, plot, {
      moved(from, to) {
        const [left, top] = [Math.min(from.left, to.left), Math.min(from.top, to.top)];
        const [width, height] = [Math.abs(from.left - to.left), Math.abs(from.top - to.top)];
        band.style.cssText = `left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
        band.hidden = mode.value !== "selects" || isClick(from, to);
      },
      ended(from, to) {
        band.hidden = true;
        if (mode.value !== "selects") return;
        const { vertices, x, y } = figure.shown;
        const between = (value, a, b) => (value - a) * (value - b) <= 0;
        const clicked = isClick(from, to) ? pointUnder(plot, to, x, y) : null;
        const boxed = (i) => between(x[i], from.x, to.x) && between(y[i], from.y, to.y);
        select(vertices.filter((_, i) => (clicked === null ? boxed(i) : i === clicked)));
      },
    });
  }

  const flat = figures.filter(({ layout }) => !layout.scene);
  figures.forEach((figure) => (flat.includes(figure) ? selectByDrag : selectByClick)(figure));
  mode.onchange = () => flat.forEach(({ plot }) => Plotly.relayout(plot, { dragmode: mode.value === "zooms" && "zoom" }));
  scene.beforeDraw.push(() => figures.forEach(({ dirty }, view) => dirty && ring(view)));
  scene.addFooter(element("label", { className: "mx-field" }, "Vertices", typed), count, mode);
  select([]);
};
