// Random lines, the chance that one cuts an edge, and the guarantee that follows.

const asPercent = (share) => `${Math.round(100 * share)}\u00a0%`;
const drawButtons = (scene, draw) =>
  [1, 1000].map((count) => action(scene, `Draw ${count.toLocaleString("en")}`, () => range(count).forEach(draw)));

controllers.hyperplane = (scene, { graph, degrees, lowest, best, bestShare, expected }) => {
  const state = (scene.memory.hyperplane ??= { degrees, cuts: [] });
  const sides = () => sidesOf(graph.angles, radians(state.degrees));
  const keep = button("Keep this line", () => scene.onPick(String(state.degrees)), { title: "Carry it through the later steps" });
  scene.parts.push(() => (keep.disabled = state.degrees === degrees));
  const draw = () => {
    state.degrees = Math.floor(360 * Math.random());
    state.cuts.push(cutOf(graph, sides()));
  };
  scene.addBar(...drawButtons(scene, draw), ...(scene.onPick ? [keep] : []), sliderFor(scene, "Angle", state, "degrees", { min: 0, max: 359 }));
  addCutPanel(scene, graph, () => ({ sides: sides() }), { grow: 9, tall: 16 });
  const circle = addPanel(scene, { grow: 10, first: true }, (box) => [
    `The line at ${state.degrees}°`,
    splitPicture(box, graph.angles, radians(state.degrees), { handles: true }),
  ]);
  turnByDragging(scene, circle, state);
  addPanel(scene, { grow: 6, tall: 13 }, (box) => {
    const [cuts, drawn] = [range(best - lowest + 1).map((i) => lowest + i), state.cuts.length];
    const x = { limits: [lowest - 0.6, best + 0.6], ticks: cuts, title: "Cut" };
    const chart = chartFrame(box, x, { limits: [0, 1], ticks: [0, 0.5, 1], format: asPercent });
    const bar = (cut) => {
      const share = state.cuts.filter((other) => other === cut).length / drawn;
      return area([[-0.4, 0], [-0.4, share], [0.4, share], [0.4, 0]].map(([aside, up]) => chart.at(cut + aside, up)), paint.faint, 1);
    };
    if (!drawn) return ["Random lines", chart.markup + chart.note([mean(cuts), 0.75], 0, "None drawn", paint.muted)];
    const average = mean(state.cuts);
    const meanMark = path([chart.at(average, 0), chart.at(average, 0.8)], paint.accent, box.em / 7) + chart.note([average, 0.8], 0.8, `Mean ${average.toFixed(2)}`, paint.accent);
    return [`${drawn.toLocaleString("en")} drawn`, chart.markup + each(cuts, bar) + meanMark];
  });
  ask(scene, "Drag the line round: what is the most that a line cuts? Then draw 1,000 at random.", () => {
    const cut = cutOf(graph, sides());
    if (state.cuts.length >= 1000) return [`Random lines cut ${expected.toFixed(2)} in the long run. Only ${asPercent(bestShare)} of them reach ${best}.`, true];
    if (cut === best) return [`${best}: no line does better. But how often does a random line do as well?`, true];
    return state.degrees === degrees ? [] : [`This line cuts ${cut}. Some other line cuts more.`];
  });
};

controllers.chance = (scene, { degrees, target }) => {
  const state = { degrees, lines: [] };
  const MOST_SHOWN = 120;
  // The two vectors lie θ/2 either side of straight up.
  const ends = () => [-1, 1].map((sign) => radians(90 + (sign * state.degrees) / 2));
  const parts = (line) => isCut([0, 1], sidesOf(ends(), line));
  const hits = () => state.lines.filter(parts).length;
  scene.addBar(
    ...drawButtons(scene, () => state.lines.push(Math.PI * Math.random())),
    action(scene, "Clear", () => (state.lines = [])),
    sliderFor(scene, "Angle θ", state, "degrees", { min: 0, max: 180, step: 5 }),
  );
  addPanel(scene, { first: true }, (box) => {
    const [circle, [from, to], { em }] = [unitDisc(box, 1.7), ends(), box];
    const wedge = (turn) => area(circle.sector(from + turn, to + turn), paint.accent, 0.18);
    const shown = state.lines.slice(-MOST_SHOWN);
    const drawn = (line, i) => {
      const look = i + 1 === shown.length ? [em / 5] : [1, { opacity: shown.length > 20 ? 0.3 : 0.7 }];
      return path([circle.polar(line), circle.polar(line + Math.PI)], parts(line) ? paint.accent : paint.faint, ...look);
    };
    const arc = path(range(25).map((i) => circle.polar(between(from, to, i / 24), 0.22)), paint.ink, em / 9);
    const label = words(circle.polar(Math.PI / 2, 1 + (0.7 * em) / circle.radius), `θ = ${state.degrees}°`, paint.ink, "middle", BOLD);
    const vectors = each([from, to], (angle) => arrow(circle.centre, circle.polar(angle), paint.ink, em / 4.5));
    const picture = wedge(0) + wedge(Math.PI) + rim(circle) + each(shown, drawn) + arc + vectors + label;
    return ["The two vectors of one edge", picture + disc(circle.centre, em / 4, paint.ink)];
  });
  addPanel(scene, { tall: 14 }, (box) => {
    const chart = chartFrame(box, { ...DEGREES, title: "Angle θ" }, { limits: [0, 1], ticks: [0, 0.25, 0.5, 0.75, 1], format: asPercent });
    const law = path([chart.at(0, 0), chart.at(180, 1)], paint.faint, box.em / 6) + chart.note([150, 0.9], 0.3, "θ/180°", paint.muted, "end");
    const guide = chart.upright(state.degrees, paint.muted, 1, dashes(4));
    const count = state.lines.length;
    if (!count) return ["Lines that cut the edge", chart.markup + law + guide];
    const seen = disc(chart.at(state.degrees, hits() / count), 0.45 * box.em, paint.accent);
    return [`Cut by ${hits().toLocaleString("en")} of ${count.toLocaleString("en")} lines: ${asPercent(hits() / count)}`, chart.markup + law + guide + seen];
  });
  ask(scene, "Draw 1,000 lines. Then set θ so that two lines in three cut the edge.", () => {
    if (state.lines.length < 1000) return state.lines.length ? [`This line ${parts(state.lines.at(-1)) ? "runs through the shade and cuts" : "misses the shade and does not cut"} the edge.`] : [];
    if (state.degrees === target) return [`Yes: ${target}°/180° is two thirds. As θ changes, the dot follows the straight line θ/180°.`, true];
    return [`At ${state.degrees}° too ${state.degrees < target ? "few" : "many"} lines cut it.`];
  });
};

controllers.ratio = (scene, { degrees, edgeDegrees, least, worst }) => {
  const state = { degrees };
  const [chance, score] = [(theta) => theta / 180, (theta) => edgeScore(radians(theta))];
  const ratio = (theta) => chance(theta) / score(theta);
  const x = { ...DEGREES, title: "Angle θ" };
  const curve = (chart, height, from, ...look) => path(range(181 - from).map((i) => chart.at(from + i, height(from + i))), ...look);
  const probe = (chart, height, colour, em) => disc(chart.at(state.degrees, height(state.degrees)), 0.42 * em, colour);
  const guide = (chart) => chart.upright(state.degrees, paint.muted, 1, dashes(4));
  const reading = () => `At ${state.degrees}°: chance ${chance(state.degrees).toFixed(3)}, score ${score(state.degrees).toFixed(3)}`;
  scene.addBar(liveText(scene, reading), sliderFor(scene, "Angle θ", state, "degrees", { min: 45, max: 180 }));
  addPanel(scene, { tall: 14 }, (box) => {
    const [chart, { em }] = [chartFrame(box, x, { limits: [0, 1], ticks: [0, 0.25, 0.5, 0.75, 1] }), box];
    const curves = curve(chart, score, 0, paint.ink, em / 6, dashes(em / 4)) + curve(chart, chance, 0, paint.accent, em / 6);
    const names = chart.note([118, 0.84], 0, "Score", paint.ink, "end") + chart.note([126, 0.61], 0, "Chance", paint.accent, "start");
    return ["One edge", chart.markup + guide(chart) + curves + names + probe(chart, score, paint.ink, em) + probe(chart, chance, paint.accent, em)];
  });
  addPanel(scene, { tall: 14, first: true }, (box) => {
    const [chart, { em }] = [chartFrame(box, x, { limits: [0.7, 1.75], ticks: [0.75, 1, 1.25, 1.5, 1.75] }), box];
    const floor = chart.level(least, paint.alert, em / 9, dashes(em / 5)) + chart.note([3, least], -0.7, roundedDown(least, 3), paint.alert, "start");
    const edges = each(edgeDegrees.filter((theta) => theta >= 45), (theta) => ring(chart.at(theta, ratio(theta)), em / 4, paint.ink, em / 12));
    const key = ring(chart.at(176, 1.625), em / 4, paint.ink, em / 12) + chart.note([170, 1.625], 0, "This graph's edges", paint.muted, "end");
    const picture = chart.markup + guide(chart) + floor + curve(chart, ratio, 45, paint.accent, em / 6) + edges + key;
    return [`Chance / score = ${roundedDown(ratio(state.degrees) + 1e-12, 3)}`, picture + probe(chart, ratio, paint.accent, em)];
  });
  ask(scene, "Move θ. At which angle is the chance the smallest share of the score?", () => {
    if (roundedDown(ratio(state.degrees), 3) === roundedDown(least, 3)) {
      return [`Here. The lowest point is at ${worst.toFixed(1)}°, where the chance is ${roundedDown(least, 5)}… of the score. No edge can do worse.`, true];
    }
    return state.degrees === degrees ? [] : [`The ratio is lower at a ${state.degrees < worst ? "wider" : "narrower"} angle.`];
  });
};
