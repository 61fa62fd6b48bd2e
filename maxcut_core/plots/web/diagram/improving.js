// One cut, improved by clustering, by the walk and by Squeeze.

const changed = (before, after) => range(after.length).filter((i) => before[i] !== after[i]);

// The feedback of a question that playing to the end answers.
const atTheEnd = (scene, steps, outcome) => () => (scene.t >= steps - 1 ? [outcome, true] : []);

// `frames` has, for each step, the angles of the line and of the two centroids.
controllers.clustering = (scene, { graph, frames, ladder, earlier, outcome, examples }) => {
  const sidesAt = (t) => sidesOf(graph.angles, rowAt(frames, t)[0]);
  const ringed = () => changed(sidesAt(Math.max(Math.ceil(scene.t) - 1, 0)), sidesAt(scene.t));
  addCutPanel(scene, graph, () => ({ sides: sidesAt(scene.t), ringed: ringed() }), { grow: 9, tall: 16 });
  addPanel(scene, { grow: 10, first: true }, (box) => {
    const [line, ...centroids] = rowAt(frames, scene.t);
    const centroid = (circle, side) => arrow(circle.centre, circle.polar(centroids[side], 0.7), paint.ink, box.em / 4);
    const more = (circle) => centroid(circle, 0) + centroid(circle, 1);
    return ["Bold arrows: the centroids", splitPicture(box, graph.angles, line, { ringed: ringed(), more })];
  });
  const bestSoFar = () => Math.max(...range(Math.floor(scene.t) + 1).map((step) => cutOf(graph, sidesAt(step))));
  addLadderPanel(scene, ladder, () => (scene.t >= 1 || frames.length === 1 ? [...earlier, ["2-means", bestSoFar()]] : earlier));
  const starts = scene.onPick ? examples.map(([name, degrees]) => button(name, () => scene.onPick(String(degrees)))) : [];
  const prompt = `${frames.length > 1 ? "Press Play. " : ""}Does 2-means always gain?${starts.length ? " Start from" : ""}`;
  ask(scene, prompt, atTheEnd(scene, frames.length, outcome), ...starts);
};

controllers.crowd = (scene, { graph, degrees, lowest, best }) => {
  const state = { degrees };
  const meanHeight = (angle) => mean(heightsOver(graph.angles, radians(angle)).map(Math.abs));
  const cutAt = (angle) => cutOf(graph, sidesOf(graph.angles, radians(angle)));
  const [heights, cuts] = [range(181).map(meanHeight), range(181).map(cutAt)];
  const [least, most] = [Math.min(...heights), Math.max(...heights)];
  scene.addBar(
    liveText(scene, () => `Mean height ${meanHeight(state.degrees).toFixed(2)}, cut ${cutAt(state.degrees)}`),
    sliderFor(scene, "Angle", state, "degrees", { min: 0, max: 359 }),
  );
  const circle = addPanel(scene, { first: true }, (box) => {
    const [line, circle, { em }] = [radians(state.degrees), unitDisc(box, 0.7), box];
    const [sides, tips] = [sidesOf(graph.angles, line), graph.angles.map((angle) => circle.polar(angle))];
    const drop = (angle, i) => path([tips[i], circle.polar(line, Math.cos(angle - line))], sideColour(sides[i]), em / 9);
    const missed = each(graph.edges.filter((edge) => !isCut(edge, sides)), (edge) => path(edge.map((end) => tips[end]), paint.alert, em / 9, dashes(em / 5)));
    const picture = halves(circle, line) + rim(circle) + each(graph.angles, drop) + missed + dividingLine(circle, line, true);
    return ["Heights, and missed edges (dashed)", picture + each(tips, (tip, i) => vertexMark(tip, 0.38 * em, sides[i]))];
  });
  turnByDragging(scene, circle, state);
  addPanel(scene, { tall: 17 }, (box) => {
    const [{ em }, now, split] = [box, state.degrees % 180, (box.height - 2 * box.em) / 2];
    const tenths = [Math.floor(10 * least) / 10, Math.ceil(10 * most) / 10];
    const pad = (tick) => String(tick).padStart(3, "\u2007");
    const series = (chart, values, name, colour) =>
      chart.markup +
      chart.upright(now, paint.muted, 1, dashes(4)) +
      path(values.map((value, angle) => chart.at(angle, value)), colour, em / 6, { "stroke-linejoin": "round" }) +
      disc(chart.at(now, values[now]), 0.42 * em, colour) +
      chart.note([180, Math.max(...values)], 0.7, name, colour, "end");
    const upper = chartFrame({ ...box, height: split }, DEGREES, { limits: tenths, ticks: tenths });
    const y = { limits: [lowest - 0.5, best + 0.8], ticks: [lowest, best], format: pad };
    const lower = chartFrame(box, { ...DEGREES, title: "Angle of the line" }, y, split);
    return ["Every line", series(upper, heights, "Mean height", paint.accent) + series(lower, cuts, "Cut", paint.ink)];
  });
  ask(scene, "Turn the line until the vectors stand as far from it as they can. What happens to the cut?", () => {
    const [height, cut] = [meanHeight(state.degrees), cutAt(state.degrees)];
    const crowded = cuts[heights.indexOf(least)];
    if (height > between(least, most, 0.95)) return [`The line has left the crowd, and cuts ${cut}. In the thick of the crowd it cuts ${crowded}.`, true];
    return state.degrees === degrees ? [] : ["The mean height can still grow: look for the gaps between the vectors."];
  });
};

controllers.walk = (scene, { graph, sides, ladder, earlier, prompt, outcome }) => {
  const step = () => Math.floor(scene.t);
  addCutPanel(scene, graph, ({ em }) => {
    const gains = flipGains(graph, sides[step()]);
    const badge = ([x, y], size, gain) => (gain > 0 ? words([x + 1.5 * size, y - 0.9 * size], `+${gain}`, paint.accent, "middle", halo(em)) : "");
    const over = (places, size) => each(places, (place, i) => badge(place, size, gains[i]));
    return { sides: sides[step()], ringed: changed(sides[Math.max(step() - 1, 0)], sides[step()]), over };
  });
  addLadderPanel(scene, ladder, () => (step() || sides.length === 1 ? [...earlier, ["Walk", cutOf(graph, sides[step()])]] : earlier));
  ask(scene, prompt, atTheEnd(scene, sides.length, outcome));
};

// `frames` has, for each step, the angle of the line and then those of the vectors.
controllers.squeeze = (scene, { graph, frames, ladder, earlier, outcome }) => {
  const sidesAt = (t) => sidesOf(rowAt(frames, t).slice(1), rowAt(frames, t)[0]);
  addCutPanel(scene, graph, () => ({ sides: sidesAt(scene.t) }), { grow: 9, tall: 16 });
  addPanel(scene, { grow: 10, first: true }, (box) => {
    const [line, ...angles] = rowAt(frames, scene.t);
    return ["The vectors move too", splitPicture(box, angles, line)];
  });
  addLadderPanel(scene, ladder, () => (scene.t >= 1 ? [...earlier, ["Squeeze", cutOf(graph, sidesAt(Math.floor(scene.t)))]] : earlier));
  ask(scene, "Press Play. Where do the undecided vectors end?", atTheEnd(scene, frames.length, outcome));
};
