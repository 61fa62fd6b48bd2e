// What can be proved about a cut, and how the methods compare.

// Three scales for the same cut, one above the other.
controllers.alpha = (scene, { cut, bound, boundText, guarantee }) => {
  const state = { cut };
  const [lowest, promised] = [Math.floor(0.8 * bound), guarantee * bound];
  const isPromised = () => Math.abs(state.cut - promised) < 0.1; // the slider's steps would miss it
  const now = () => (isPromised() ? promised : state.cut);
  const cutText = () => String(Number(now().toFixed(2)));
  const hundredths = [0.8, 0.85, 0.9, 0.95];
  const scales = [
    { name: "Cut", ticks: range(Math.ceil(bound - lowest)).map((i) => lowest + i), cutAt: (tick) => tick, text: cutText },
    { name: "Cut / bound", ticks: hundredths, cutAt: (ratio) => ratio * bound, text: () => roundedDown(now() / bound, 4) },
    { name: "α", ticks: hundredths, cutAt: (alpha) => bound / (2 - alpha), text: () => roundedDown(2 - bound / now(), 4) },
  ];
  const slider = sliderFor(scene, "Suppose the cut were", state, "cut", { min: lowest, max: Math.floor(bound), step: 0.1 });
  scene.addBar(liveText(scene, () => `At most ${(Math.ceil(100 * (bound - now())) / 100).toFixed(2)} is missing`), slider);
  addPanel(scene, { tall: 20 }, ({ width, height, em }) => {
    const across = (value) => between(1.2 * em, width - 1.2 * em, (value - lowest) / (bound - lowest));
    const [top, bottom] = [1.6 * em, height - 1.7 * em];
    const upright = (value, ...look) => path([[across(value), top], [across(value), bottom]], ...look);
    const scale = ({ name, ticks, cutAt, text }, i) => {
      const y = between(top, bottom, 0.27 + 0.3 * i);
      const tick = (value) => {
        const x = across(cutAt(value));
        return path([[x, y], [x, y + em / 3]], paint.muted, 1) + words([x, y + 1.1 * em], value, paint.muted, "middle", halo(em, 400));
      };
      const x = across(now());
      const leftwards = x > width / 2;
      const reading = words([x + (leftwards ? -0.5 : 0.5) * em, y - 0.9 * em], `${name} = ${text()}`, paint.accent, leftwards ? "end" : "start", halo(em));
      return path([[across(lowest), y], [across(bound), y]], paint.muted, em / 10) + each(ticks, tick) + disc([x, y], 0.4 * em, paint.accent) + reading;
    };
    const unknown = area([[now(), top], [bound, top], [bound, bottom], [now(), bottom]].map(([value, y]) => [across(value), y]), paint.accent, 0.1);
    const limits =
      upright(promised, paint.muted, em / 10, dashes(em / 4)) +
      words([across(promised), height - 0.7 * em], "Step 4's guarantee", paint.muted) +
      upright(bound, paint.alert, em / 6) +
      words([width, 0.7 * em], `Bound ${boundText}`, paint.alert, "end", BOLD);
    return ["The optimum is somewhere in the shade", unknown + limits + upright(now(), paint.accent, em / 8) + each(scales, scale)];
  });
  ask(scene, `Lower the cut to ${roundedDown(guarantee, 3)} of the bound, the guarantee of step 4. What is α there?`, () => {
    if (isPromised()) return [`About ${(2 - 1 / guarantee).toFixed(3)}: the same guarantee on α's more cautious scale. That is the mark on the Compare page.`, true];
    return state.cut === cut ? [] : [`This cut is ${now() > promised ? "above" : "below"} the guarantee.`];
  });
};

// `faces` are the drawing's odd ones; `enough` are the numbers of some that prove the optimum.
controllers.proof = (scene, { graph, sides, faces, enough, ladder }) => {
  const edges = graph.edges.length;
  const borders = faces.map((face) => face.map((vertex, i) => [vertex, face.at(i - 1)].sort().join()));
  const touches = (a, b) => a !== b && borders[a].some((edge) => borders[b].includes(edge));
  let chosen = [];
  let displaced = false;
  function choose(face) {
    displaced = chosen.some((other) => touches(face, other));
    const others = chosen.filter((other) => other !== face && !touches(face, other));
    chosen = chosen.includes(face) ? others : [...others, face];
  }
  scene.addBar(
    liveText(scene, () => `No cut exceeds ${edges} − ${chosen.length} = ${edges - chosen.length}`),
    action(scene, "Show a proof", () => (chosen = enough)),
    action(scene, "Start again", () => ((chosen = []), (displaced = false))),
  );
  const under = (places) =>
    each(faces, (corners, i) => {
      const shape = area(corners.map((corner) => places[corner]), paint.alert, chosen.includes(i) ? 0.42 : 0.08);
      return pressable(i, `Loop ${corners.map((corner) => corner + 1).join(", ")}`, chosen.includes(i), shape);
    });
  addCutPanel(scene, graph, () => ({ sides, under }), { tall: 21, onPress: choose });
  const cut = cutOf(graph, sides);
  const limit = () => ({ ...ladder, top: edges, bound: edges - chosen.length, boundText: edges - chosen.length });
  addLadderPanel(scene, limit, () => [["Cut", cut]], "Cut and bound");
  ask(scene, `Click tinted loops that share no edge. Can you bring the bound down to ${cut}?`, () => {
    if (chosen.length === enough.length) return [`Proved. Every cut misses an edge in each of these ${chosen.length} odd loops, so ${cut} is the optimum.`, true];
    if (displaced) return ["Those two share an edge, and one missed edge would serve both. Only the new one counts."];
    return chosen.length ? [`${enough.length - chosen.length} more to go. Give each missed edge a loop of its own.`] : [];
  });
};

controllers.summary = (scene, { means, optimum, bound, boundText, guarantee }) => {
  addPanel(scene, { tall: 22 }, ({ width, height, em }) => {
    const promised = guarantee * bound;
    const lowest = Math.floor(Math.min(promised, ...means.map(([, cut]) => cut)) - 0.5);
    const across = (cut) => between(0.8 * em, width - em, (cut - lowest) / (bound - lowest));
    const [top, bottom] = [3 * em, height - 2.7 * em];
    const limit = (cut, name, colour, line, anchor, more) =>
      path([[across(cut), (line + 0.8) * em], [across(cut), bottom]], colour, em / 9, more) + words([across(cut), line * em], name, colour, anchor, { "font-weight": 600 });
    const bar = ([name, cut], i) => {
      const y = between(top, bottom, (i + 0.72) / means.length);
      const text = words([across(lowest), y - 1.05 * em], `${name} <tspan font-weight="700">${cut.toFixed(2)}</tspan>`, paint.ink, "start", halo(em, 400));
      return path([[across(lowest), y], [across(cut), y]], paint.grid, em / 3) + disc([across(cut), y], 0.45 * em, paint.accent) + text;
    };
    const ticks = each(range(Math.ceil(bound - lowest)), (i) => words([across(lowest + i), bottom + 0.8 * em], lowest + i, paint.muted));
    const axis = path([[across(lowest), bottom], [across(bound), bottom]], paint.faint, 1) + ticks + words([width / 2, bottom + 2 * em], "Cut", paint.muted);
    const limits =
      limit(promised, `${roundedDown(guarantee, 3)} × bound`, paint.muted, 1.1, "middle", dashes(em / 4)) +
      limit(optimum, `Optimum ${optimum}`, paint.ink, 2.3, "middle") +
      limit(bound, `Bound ${boundText}`, paint.alert, 1.1, "end");
    return ["Each method's mean cut, over all starting lines", axis + limits + each(means, bar)];
  });
};
