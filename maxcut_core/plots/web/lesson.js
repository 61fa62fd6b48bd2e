// The lesson's hands-on pictures. All of them run without the server.

function labelledSlider(label, properties) {
  const slider = element("input", { type: "range", ...properties });
  return [slider, element("label", { className: "mx-field" }, label, slider)];
}

controllers.flip = (scene, { drawing, optimum, bestSides }) => {
  const paint = cutPainter(scene, drawing);
  const { plot } = scene.figures[drawing.figure];
  const score = element("output", { className: "mx-score" });
  let sides = bestSides.map(() => 0);
  let ownBest = 0;
  let revealed = false;

  const flip = (vertex) => show(sides.map((side, i) => (i === vertex ? 1 - side : side)));
  const toggles = drawing.labels.map((label, vertex) =>
    button(label, () => flip(vertex), { className: "mx-toggle", ariaLabel: `Vertex ${label}` }),
  );

  function show(wanted, own = true) {
    sides = wanted;
    const cut = cutValue(drawing, sides);
    if (own && !revealed) ownBest = Math.max(ownBest, cut);
    const verdict = cut === optimum ? "That is the optimum." : `Your best: ${ownBest}.`;
    score.textContent = `Cut: ${cut} of ${drawing.u.length} edges. ${verdict}`;
    toggles.forEach((toggle, vertex) => (toggle.ariaPressed = Boolean(sides[vertex])));
    paint(sides);
    scene.draw();
  }

  onDrag(scene, plot, {
    ended(start, end) {
      const vertex = pointUnder(plot, end, drawing.x, drawing.y);
      if (vertex >= 0 && isClick(start, end)) flip(vertex);
    },
  });
  plot.classList.add("mx-clickable");
  const reveal = button("Reveal the optimum", () => ((revealed = true), show(bestSides)));
  scene.addBar(score, reveal, button("Start again", () => show(sides.map(() => 0))));
  scene.addFooter("Flip vertex", ...toggles);
  show(sides);
};

controllers.hyperplane = (scene, { drawing, circle, histogram, degrees, expected }) => {
  const paint = cutPainter(scene, drawing);
  const { figure, x, y, sideTraces, lineTrace } = circle;
  const [slider, field] = labelledSlider("Angle", { min: 0, max: 359, step: 1 });
  const score = element("output", { className: "mx-score mx-short" });
  const tally = element("output", { className: "mx-score" });
  const counts = histogram.cuts.map(() => 0);
  const sidesAt = (angle) => x.map((_, i) => Number(y[i] * Math.cos(angle) - x[i] * Math.sin(angle) < 0));

  function turn(to) {
    slider.value = Math.round(to + 360) % 360;
    const angle = (to * Math.PI) / 180;
    const sides = sidesAt(angle);
    const [across, up] = [1.18 * Math.cos(angle), 1.18 * Math.sin(angle)];
    paint(sides);
    deal(scene, sideTraces, { x, y, text: drawing.labels }, sides);
    scene.update(lineTrace, { x: [-across, across], y: [-up, up] });
    score.textContent = `${slider.value}°: cut ${cutValue(drawing, sides)}`;
    scene.draw();
  }

  function drawLines(count) {
    let angle = (slider.value * Math.PI) / 180;
    for (let i = 0; i < count; i++) {
      angle = 2 * Math.PI * Math.random();
      counts[histogram.cuts.indexOf(cutValue(drawing, sidesAt(angle)))] += 1;
    }
    const drawn = counts.reduce((sum, each) => sum + each);
    const mean = counts.reduce((sum, each, i) => sum + each * histogram.cuts[i], 0) / drawn;
    scene.update(histogram.bars, { y: counts.map((each) => (100 * each) / (drawn || 1)) });
    scene.update(histogram.mean, { x: drawn ? [mean, mean] : [null, null] });
    const sofar = drawn ? `Mean of ${drawn.toLocaleString("en")}: ${mean.toFixed(2)}` : "None drawn yet";
    tally.textContent = `${sofar}. Expected: ${expected.toFixed(2)}.`;
    turn((angle * 180) / Math.PI);
  }

  let grabbed = 0; // the end of the line that the pointer holds
  onDrag(scene, scene.figures[figure].plot, {
    moved(start, now) {
      const pointing = (Math.atan2(now.y, now.x) * 180) / Math.PI;
      if (start === now) grabbed = Math.cos(((pointing - slider.value) * Math.PI) / 180) < 0 ? 180 : 0;
      turn(Math.round(pointing + grabbed));
    },
  });
  scene.figures[figure].plot.classList.add("mx-draggable");
  slider.oninput = () => turn(Number(slider.value));
  const onwards = scene.onPick ? [button("Cluster from here", () => scene.onPick(slider.value))] : [];
  scene.addBar(field, score, ...onwards);
  const draws = [1, 20, 1000].map((count) => button(`Draw ${count.toLocaleString("en")}`, () => drawLines(count)));
  scene.addFooter(...draws, button("Clear", () => (counts.fill(0), drawLines(0))), tally);
  slider.value = degrees;
  drawLines(0);
};

controllers.probe = (scene, { curves, ratio, degrees }) => {
  const [slider, field] = labelledSlider("Angle θ", { min: 10, max: 180, step: 1, value: degrees });
  const reading = element("output", { className: "mx-score" });
  slider.value = degrees;
  slider.oninput = () => {
    const theta = Number(slider.value);
    const [chance, counted] = [theta / 180, (1 - Math.cos((theta * Math.PI) / 180)) / 2];
    scene.update(curves, { x: [theta, theta], y: [chance, counted] });
    scene.update(ratio, { x: [theta], y: [chance / counted] });
    reading.textContent = `At ${theta}°: ${chance.toFixed(3)} / ${counted.toFixed(3)} = ${(chance / counted).toFixed(4)}`;
    scene.draw();
  };
  scene.addBar(field, reading);
  slider.oninput();
};
