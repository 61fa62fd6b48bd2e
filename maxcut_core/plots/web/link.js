// One selection of vertices, ringed in every view. A view is {ring: trace, x, y, z?} by vertex.

controllers.link = (scene, { views, labels }) => {
  const typed = element("input", { type: "text", placeholder: "click, drag or type: 1, 5", ariaLabel: "Selected vertices" });
  const modes = ["selects", "zooms"].map((name) => element("option", { value: name }, `Drag ${name}`));
  const mode = element("select", { ariaLabel: "What dragging does" }, ...modes);
  const count = element("output", { className: "mx-count" });
  const byLabel = new Map(labels.map((label, vertex) => [label, vertex]));

  function select(vertices, wasTyped = false) {
    for (const { ring, ...coordinates } of views) {
      const chosen = ([name, values]) => [name, vertices.map((vertex) => values[vertex])];
      scene.update(ring, Object.fromEntries(Object.entries(coordinates).map(chosen)));
    }
    if (!wasTyped) typed.value = vertices.slice(0, 30).map((vertex) => labels[vertex]).join(", ");
    count.textContent = `${vertices.length.toLocaleString("en")} selected`;
    scene.draw();
  }

  typed.oninput = () => {
    const names = byLabel.has(typed.value) ? [typed.value] : typed.value.split(",").map((name) => name.trim());
    select([...new Set(names)].filter((name) => byLabel.has(name)).map((name) => byLabel.get(name)), true);
  };

  const flatPlots = [];
  for (const { ring, x, y, z } of views) {
    const { plot, layout } = scene.figures[ring[0]];
    if (z) {
      const clicked = ({ points: [{ data, pointNumber }] }) => data.ids && select([Number(data.ids[pointNumber])]);
      // A 3D scene reports the click from inside its own drawing, which must finish first.
      scene.whenDrawn.push(() => plot.on("plotly_click", (event) => setTimeout(clicked, 0, event)));
      continue;
    }
    flatPlots.push(plot);
    layout.dragmode = false;
    layout.xaxis.fixedrange = layout.yaxis.fixedrange = false;
    const band = element("div", { className: "mx-band", hidden: true });
    scene.whenDrawn.push(() => plot.append(band));
    onDrag(scene, plot, {
      moved(from, to) {
        const { xaxis, yaxis } = plot._fullLayout;
        const [left, top] = [Math.min(from.left, to.left) + xaxis._offset, Math.min(from.top, to.top) + yaxis._offset];
        const [width, height] = [Math.abs(from.left - to.left), Math.abs(from.top - to.top)];
        band.style.cssText = `left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
        band.hidden = mode.value !== "selects" || isClick(from, to);
      },
      ended(from, to) {
        band.hidden = true;
        if (mode.value !== "selects") return;
        const between = (value, a, b) => value !== null && (value - a) * (value - b) <= 0;
        const boxed = (i) => between(x[i], from.x, to.x) && between(y[i], from.y, to.y);
        select(isClick(from, to) ? [pointUnder(plot, to, x, y)].filter((i) => i >= 0) : [...x.keys()].filter(boxed));
      },
    });
  }
  mode.onchange = () => flatPlots.forEach((plot) => Plotly.relayout(plot, { dragmode: mode.value === "zooms" && "zoom" }));
  scene.addFooter(element("label", { className: "mx-field" }, "Vertices", typed), count, mode);
  select([]);
};
