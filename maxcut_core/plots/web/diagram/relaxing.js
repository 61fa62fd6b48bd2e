// From the problem to the vectors.

const edgeScore = (theta) => (1 - Math.cos(theta)) / 2;

controllers.problem = (scene, { graph, optimum, bestSides }) => {
  let sides = bestSides.map(() => 0);
  let revealed = false;
  const flip = (vertex) => ((sides = sides.with(vertex, 1 - sides[vertex])), (revealed = false));
  scene.addBar(
    liveText(scene, () => `Cut: ${cutOf(graph, sides)} of ${graph.edges.length} edges`),
    action(scene, "Reveal the optimum", () => ((sides = bestSides), (revealed = true))),
    action(scene, "Start again", () => (sides = sides.map(() => 0))),
  );
  addCutPanel(scene, graph, () => ({ sides, flippable: true }), { tall: 21, onPress: flip });
  ask(scene, "Click vertices to move them to the other side. How many edges can you cut?", () => {
    const [cut, gains] = [cutOf(graph, sides), flipGains(graph, sides)];
    const most = Math.max(...gains);
    if (cut === optimum) return [`${revealed ? "This" : "You found it: that"} is the optimum, ${cut}. But how could anyone be sure, without trying every split?`, true];
    if (most <= 0) return [`No single move improves on ${cut}, and yet a larger cut exists. That is what makes the problem hard.`];
    return cut ? [`You can do better: moving vertex ${gains.indexOf(most) + 1} would add ${most}.`] : [];
  });
};

controllers.relaxation = (scene, { graph, moves, values, ladder }) => {
  const last = values.length - 1;
  addPanel(scene, { grow: 10 }, (box) => {
    const angles = rowAt(moves, scene.t);
    const edge = (ends, [u, v]) => path(ends, paint.faint, box.em * (0.04 + 0.26 * edgeScore(angles[u] - angles[v]) ** 2));
    const needle = ([x, y], size, angle) =>
      arrow([x, y], [x + 2.2 * size * Math.cos(angle), y - 2.2 * size * Math.sin(angle)], paint.accent, box.em / 6);
    const under = (places, size) => each(places, (place, i) => needle(place, size, angles[i]));
    return ["Thicker edges score more", graphPicture({ ...box, margin: 1.6 }, graph, { edge, under })];
  });
  addPanel(scene, { grow: 10, first: true }, (box) => {
    const circle = unitDisc(box, 1.75);
    return ["The vectors, from one origin", rim(circle) + vectorFan(circle, rowAt(moves, scene.t), () => paint.accent)];
  });
  const valueNow = () => values[Math.floor(scene.t)].toFixed(2);
  addLadderPanel(scene, { ...ladder, lowest: 0 }, () => [["S =", valueNow()]], "The score");
  ask(scene, "Press Play. Can the vectors score more than any cut?", () => {
    if (scene.t < last) return [];
    return ["Yes. Sides can cut only 2 edges of a triangle, but three vectors 120° apart score 3 × 0.75 = 2.25. Vectors can compromise.", true];
  });
};
