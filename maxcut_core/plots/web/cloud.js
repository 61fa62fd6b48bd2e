// The vectors of cloud.py. They pass between the traces of their groups, and may move.

trackKinds.cloud = (scene, { figure, traces, names, places, groupBits, shading, trails, vertices, labels, degrees }) => {
  const [placesAt, bitsAt] = [unpackedNumbers(places), groupBits.map(unpackedBits)];
  const shadesAt = shading && unpackedNumbers(shading.shades);
  const text = vertices.map((vertex, i) => `Vertex ${labels?.[i] ?? vertex + 1}<br>Degree ${degrees[i]}`);
  const byName = (make) => Object.fromEntries([...names].map((name, axis) => [name, make(axis)]));
  const along = (row, items) => byName((axis) => items.map((i) => row[i * names.length + axis]));
  const everyItem = [...vertices.keys()];
  const [pastRows, lastMove] = [places.steps.map(placesAt), places.steps.at(-1)];
  scene.figures[figure].leading = lastMove > 0;

  function show(t) {
    const [row, bits] = [placesAt(t), bitsAt.map((at) => at(Math.floor(t)))];
    const groups = everyItem.map((i) => bits.reduce((group, bit, power) => group + (bit[i] << power), 0));
    const shades = shadesAt?.(t);
    traces.forEach((trace, group) => {
      const items = everyItem.filter((i) => groups[i] === group);
      const pick = (values) => items.map((i) => values[i]);
      // Plotly drops an empty trace from the legend, which would make the plot jump.
      const where = items.length ? along(row, items) : byName(() => [null]);
      scene.update([figure, trace], { ...where, text: pick(text), customdata: pick(vertices) });
      if (shades) scene.updateMarker([figure, trace], { color: pick(shades) });
    });
    const way = [...pastRows.filter((_, i) => places.steps[i] < t), row];
    const opacity = 0.16 + 0.34 * (t / lastMove) ** 6; // faint behind the points, until those are gone
    for (const { trace, items } of trails) {
      const paths = (axis) => items.flatMap((i) => [...way.map((past) => past[i * names.length + axis]), null]);
      scene.update([figure, trace], { ...byName(paths), opacity });
    }
    scene.figures[figure].shown = { vertices, ...along(row, everyItem) };
  }

  return lastMove ? onChange((t) => Math.min(t, lastMove), show) : oncePerStep(show);
};
