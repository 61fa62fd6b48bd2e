// Paints a drawing from drawing.py for any sides: an array with 0 or 1 for each vertex.
// A `shading` colours the vertices by its `shades`, from 0 to 1, in place of their sides.

trackKinds.cut = (scene, { drawing, sides, shading }) => {
  const [paint, sidesAt] = [cutPainter(scene, drawing), unpackedBits(sides)];
  const shadesAt = shading && unpackedNumbers(shading.shades);
  return oncePerStep((step) => paint(sidesAt(step), shading && { ...shading, shades: shadesAt(step) }));
};

// Gives each item to its group's trace. An item that is a list is a line, and gets a gap after it.
function deal(scene, traces, columns, groups) {
  traces.forEach((trace, group) => {
    const members = ([name, items]) => [
      name,
      items.flatMap((item, i) => (groups[i] !== group ? [] : Array.isArray(item) ? [...item, null] : [item])),
    ];
    const values = Object.fromEntries(Object.entries(columns).map(members));
    // Plotly drops an empty trace from the legend, which would make the plot jump.
    if (!values.x.length) for (const name in values) values[name] = [null];
    scene.update(trace, values);
  });
}

function cutPainter(scene, drawing) {
  scene.figures[drawing.figure].shown = { vertices: [...drawing.x.keys()], x: drawing.x, y: drawing.y };
  if (drawing.grid) return gridPainter(scene, drawing);
  const { figure, x, y, u, v, negative, labels } = drawing;
  const traces = (...places) => places.map((trace) => [figure, trace]);
  const ends = (along) => u.map((from, e) => [along[from], along[v[e]]]);
  const edges = { x: ends(x), y: ends(y) };
  return (sides, shading) => {
    const kinds = u.map((from, e) => 2 * (sides[from] !== sides[v[e]]) + negative[e]);
    deal(scene, traces(0, 1, 2, 3), edges, kinds);
    deal(scene, traces(4, 5), { x, y, text: labels }, sides);
    if (!shading) return;
    traces(4, 5).forEach((trace, side) => {
      const color = [...shading.shades].filter((_, i) => sides[i] === side);
      const { textfont } = scene.figures[figure].data[trace[1]];
      scene.updateMarker(trace, { color, colorscale: shading.colorscale, cmin: 0, cmax: 1 });
      scene.update(trace, { textfont: { ...textfont, color: color.map((shade) => shading.labelColours[Math.round(shade)]) } });
    });
  };
}

function gridPainter(scene, { figure, x, y, u, v, negative, labels, grid: [columns, rows] }) {
  const onGrid = (values) => {
    const table = Array.from({ length: rows }, () => new Array(columns));
    values.forEach((value, i) => (table[y[i]][x[i]] = value));
    return table;
  };
  scene.update([figure, 0], { text: onGrid(labels) });
  return (sides, shading) => {
    const unsatisfied = { x: [], y: [] };
    u.forEach((from, e) => {
      const to = v[e];
      if ((sides[from] !== sides[to]) !== Boolean(negative[e])) return;
      const wraps = Math.abs(x[from] - x[to]) + Math.abs(y[from] - y[to]) > 1;
      for (const [name, along] of Object.entries({ x, y })) {
        const [a, b] = [along[from], along[to]];
        const outwards = Math.sign(a - b) / 2; // an edge round the back leaves by both borders
        unsatisfied[name].push(...(wraps ? [a, a + outwards, null, b, b - outwards] : [a, b]), null);
      }
    });
    scene.update([figure, 0], { z: onGrid(shading?.shades ?? sides) });
    if (shading) scene.update([figure, 0], { colorscale: shading.colorscale, opacity: 0.75 });
    scene.update([figure, 1], { ...unsatisfied, opacity: shading ? 0.35 : 1 });
  };
}
