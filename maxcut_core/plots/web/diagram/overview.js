// Home's picture: the vertices leave the graph to become vectors, and come back as a cut.
// In the timeline's steps: 0 to 1 they fly out, to 2 they spread, to 3 the line turns, to 4 they return.

controllers.overview = (scene, { graph, moves, line }) => {
  const stage = (number) => {
    const share = Math.min(Math.max(scene.t - number, 0), 1);
    return share * share * (3 - 2 * share);
  };
  const faded = (opacity, markup) => (opacity > 0 ? mark("g", { opacity }, markup) : "");
  const flown = (from, to, share) => from.map((place, i) => place.map((value, axis) => between(value, to[i][axis], share)));
  scene.container.classList.add("mx-overview");
  addPanel(scene, { tall: 10.5 }, ({ width, height, em }) => {
    const wide = width > 36 * em;
    const cell = { width: width / 3, height: height - (wide ? 2 : 3) * em, em };
    const [start, circle, end] = range(3).map((i) => unitDisc(cell, wide ? 0.9 : 0.5, [((i + 0.5) * width) / 3, cell.height / 2]));
    const [size, weight] = [circle.radius / 15, circle.radius / 7.5];
    const angles = rowAt(moves, stage(1) ** 2 * (moves.length - 1));
    const turned = line - (1 - stage(2)) * 2.4;
    const [tips, sides] = [angles.map((angle) => circle.polar(angle)), sidesOf(angles, turned)];
    const split = scene.t > 2;
    const colour = (i) => (split ? sideColour(sides[i]) : paint.accent);
    const vertices = (places, coloured) =>
      each(places, (place, i) => (coloured ? vertexMark(place, size, sides[i]) : vertexMark(place, size, 0, paint.accent)));
    const edges = (places, draw) => each(graph.edges, (pair) => draw(pair.map((vertex) => places[vertex]), pair));
    const plain = (ends) => path(ends, paint.faint, weight / 9);

    const [home, outbound] = [graph.places.map(start.at), flown(graph.places.map(start.at), tips, stage(0))];
    const inbound = flown(tips, graph.places.map(end.at), stage(3));
    const arrows = each(angles, (angle, i) => arrow(circle.centre, circle.polar(angle, 0.94), colour(i), weight / 12));
    const caption = (at, opacity, ...lines) =>
      faded(0.3 + 0.7 * opacity, each(wide ? [lines.join(" ")] : lines, (text, i) => words([at.centre[0], cell.height + (1 + 1.2 * i) * em], text, paint.ink, "middle", { "font-weight": 600, "font-size": wide ? "1.15em" : "1em" })));
    const onwards = (i) => arrow([(i * width) / 3 - 1.1 * em, cell.height / 2], [(i * width) / 3 + 1.1 * em, cell.height / 2], paint.faint, em / 6);
    const picture = [
      edges(home, plain) + vertices(home),
      rim(circle) + faded(1 - stage(3), rim(end)) + (cell.width > 2 * circle.radius + 4 * em ? onwards(1) + onwards(2) : ""),
      split ? faded(Math.min(6 * (scene.t - 2), 1), halves(circle, turned) + dividingLine(circle, turned)) : "",
      faded(0.6 * (1 - stage(1)), edges(outbound, plain)) + faded(stage(0) ** 6, arrows + disc(circle.centre, size / 2, paint.ink)),
      vertices(outbound, split),
      scene.t > 3 ? faded(stage(3), edges(inbound, (ends, pair) => edgeMark(ends, isCut(pair, sides), weight))) + vertices(inbound, true) : "",
      caption(start, 1, "A graph"),
      caption(circle, stage(0), "becomes", "vectors,"),
      caption(end, stage(3), "and a line", `cuts ${cutOf(graph, sidesOf(graph.angles, line))} edges.`),
    ];
    return ["A graph, its vectors and a cut", picture.join("")];
  });
};
