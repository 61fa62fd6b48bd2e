// Attributes of one trace that glide from each step's values to the next step's.

// `trail` gets the way that each point has come.
trackKinds.glide = (scene, { trace, values, trail }) => {
  const columns = Object.entries(values);
  const last = columns[0][1].length - 1;
  const clamped = (t) => Math.min(t, last);
  return onChange(clamped, (t) => {
    const [from, to] = [Math.floor(t), Math.ceil(t)];
    const now = (byStep) => byStep[from].map((value, i) => value + (t - from) * (byStep[to][i] - value));
    const behind = (byStep) => now(byStep).flatMap((head, i) => [...byStep.slice(0, from + 1).map((row) => row[i]), head, null]);
    const each = (make) => Object.fromEntries(columns.map(([name, byStep]) => [name, make(byStep)]));
    scene.update(trace, each(now));
    if (trail) scene.update(trail, each(behind));
  });
};
