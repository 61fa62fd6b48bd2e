// Small charts. A panel's title names what is measured upwards.

// Each axis is {limits, ticks, format}, and x has a `title`. Returns `at(x, y)` and the markup.
function chartFrame({ width, height, em }, x, y, top = 0) {
  const tickText = (axis, tick) => String(axis.format?.(tick) ?? tick);
  const left = (0.6 + 0.5 * Math.max(0, ...y.ticks.map((tick) => tickText(y, tick).length))) * em;
  const [right, upper, lower] = [width - em, top + 0.7 * em, height - (x.title ? 2.7 : 0.7) * em];
  const scaled = (value, [low, high], from, to) => between(from, to, (value - low) / (high - low));
  const at = (across, up) => [scaled(across, x.limits, left, right), scaled(up, y.limits, lower, upper)];
  const level = (value, ...look) => path(x.limits.map((end) => at(end, value)), ...look);
  const upright = (value, ...look) => path(y.limits.map((end) => at(value, end)), ...look);
  const yTick = (tick) => level(tick, paint.grid, 1) + words([left - 0.35 * em, at(0, tick)[1]], tickText(y, tick), paint.muted, "end");
  const xTick = (tick) => words([at(tick, 0)[0], lower + 0.8 * em], tickText(x, tick), paint.muted);
  const foot = x.title ? each(x.ticks, xTick) + words([(left + right) / 2, lower + 2 * em], x.title, paint.muted) : "";
  const note = ([across, up], lines, text, colour, anchor) =>
    words([at(across, up)[0], at(across, up)[1] - lines * em], text, colour, anchor, halo(em, 600));
  return { at, level, upright, note, markup: each(y.ticks, yTick) + level(y.limits[0], paint.faint, 1) + foot };
}

const DEGREES = { limits: [0, 180], ticks: [0, 45, 90, 135, 180], format: (tick) => `${tick}°` };

// The cut that the lesson carries along, on a scale that ends at the bound.
// `rungs` returns [name, cut] for each stage so far, the present one last.
// `ladder` holds the scale, or is a function that returns it.
function addLadderPanel(scene, ladder, rungs, title = "So far") {
  addPanel(scene, { grow: 4.6, tall: 12, savable: false }, ({ width, height, em }) => {
    const { lowest, bound, boundText, top = bound } = ladder.call?.() ?? ladder;
    const stages = rungs().map(([name, cut], i, all) => [`${name} ${cut}`, cut, i + 1 === all.length ? paint.accent : paint.muted]);
    const marks = [[`Bound ${boundText}`, bound, paint.alert], ...stages.toReversed()];
    const up = (cut) => between(height - 1.6 * em, 1.2 * em, (Math.min(cut, top) - lowest) / (top - lowest));
    const [x, labels] = [Math.max(0.6 * em, width / 2 - 3 * em), spread(marks.map(([, cut]) => up(cut)), 1.2 * em)];
    const notch = (cut) => path([[x - em / 5, up(cut)], [x + em / 5, up(cut)]], paint.faint, em / 12);
    const rung = ([text, cut, colour], i) =>
      (i ? disc([x, up(cut)], (i === 1 ? 0.42 : 0.3) * em, colour) : path([[x - em / 2, up(cut)], [x + em / 2, up(cut)]], colour, em / 5)) +
      words([x + 0.9 * em, labels[i]], text, colour, "start", i === 1 ? BOLD : {});
    const scale = path([[x, up(lowest)], [x, up(top)]], paint.faint, em / 8) + each(range(Math.ceil(top - lowest)), (i) => notch(lowest + i));
    return [title, scale + marks.map(rung).reverse().join("")];
  });
}
