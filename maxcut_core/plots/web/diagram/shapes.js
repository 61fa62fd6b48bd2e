// The pictures that several diagrams share. `graph` is {places, edges, angles}; a side is 0 or 1.

const sideColour = (side) => (side ? paint.b : paint.a);
const isCut = ([u, v], sides) => sides[u] !== sides[v];
const cutOf = ({ edges }, sides) => edges.filter((edge) => isCut(edge, sides)).length;
const heightsOver = (angles, line) => angles.map((angle) => Math.sin(angle - line));
const sidesOf = (angles, line) => heightsOver(angles, line).map((height) => Number(height < 0));
const neighbours = ({ edges }, vertex) => edges.filter((edge) => edge.includes(vertex)).map(([u, v]) => u + v - vertex);
// What moving each vertex alone would add to the cut.
const flipGains = (graph, sides) =>
  sides.map((side, vertex) => neighbours(graph, vertex).reduce((sum, other) => sum + (sides[other] === side ? 1 : -1), 0));

// A unit disc in the middle of the box, `margin` em from its border.
function unitDisc({ width, height, em }, margin, centre = [width / 2, height / 2]) {
  const radius = Math.min(width, height) / 2 - margin * em;
  const at = ([x, y]) => [centre[0] + radius * x, centre[1] - radius * y];
  const polar = (angle, length = 1) => at([length * Math.cos(angle), length * Math.sin(angle)]);
  const sector = (from, to) => [centre, ...range(49).map((i) => polar(between(from, to, i / 48)))];
  return { centre, radius, em, at, polar, sector };
}

// Side A is round and side B a diamond, so that colour is not the only cue.
function vertexMark([x, y], size, side, colour = sideColour(side)) {
  const far = 1.24 * size;
  const rim = { stroke: paint.paper, "stroke-width": size / 8 };
  return side ? area([[x, y - far], [x + far, y], [x, y + far], [x - far, y]], colour, 1, rim) : disc([x, y], size, colour, rim);
}

function edgeMark(ends, cut, em) {
  return cut ? path(ends, paint.ink, em / 5.5) : path(ends, paint.faint, em / 10, dashes(em / 4.5));
}

function arrow(from, to, colour, width) {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const [along, across] = [dx, dy].map((part) => (part / Math.hypot(dx, dy)) * (width + 1.2));
  const back = (far, aside) => [to[0] - far * along - aside * across, to[1] - far * across + aside * along];
  return path([from, back(2, 0)], colour, width) + area([to, back(3.2, 1.25), back(3.2, -1.25)], colour, 1);
}

// `under` and `over` draw more, given the vertices' places and size. `edge` restyles the edges.
function graphPicture(box, graph, { sides, ringed = [], flippable, under, over, edge }) {
  const { at, em, radius } = unitDisc(box, box.margin ?? 1.35);
  const [places, size] = [graph.places.map(at), Math.max(0.76 * em, radius / 13)];
  const vertex = (place, i) => {
    const shape = vertexMark(place, size, sides?.[i], sides ? undefined : paint.accent);
    const numbered = shape + words(place, i + 1, sides?.[i] ? "#1c2230" : paint.paper, "middle", { "font-weight": 600 });
    return flippable ? pressable(i, `Vertex ${i + 1}`, Boolean(sides[i]), numbered) : numbered;
  };
  const drawEdge = edge ?? ((ends, pair) => edgeMark(ends, isCut(pair, sides), em));
  return (
    (under?.(places, size) ?? "") +
    each(graph.edges, (pair) => drawEdge(pair.map((end) => places[end]), pair)) +
    each(ringed, (i) => ring(places[i], 1.5 * size, paint.alert, em / 6)) +
    each(places, vertex) +
    (over?.(places, size) ?? "")
  );
}

// `options` returns those of graphPicture, at each redraw.
function addCutPanel(scene, graph, options, layout = {}) {
  addPanel(scene, { grow: 10, ...layout }, (box) => {
    const now = options(box);
    const key = (name, cut) => {
      const y = box.height - (cut ? 0.9 : 2) * box.em;
      const x = Math.max(2, (box.width - box.height) / 2 - 3 * box.em);
      return edgeMark([[x, y], [x + 1.1 * box.em, y]], cut, box.em) + words([x + 1.4 * box.em, y], name, paint.muted, "start");
    };
    const hasRoom = Math.abs(box.width - box.height) > 4 * box.em;
    const title = `The graph: cut ${cutOf(graph, now.sides)}`;
    return [title, graphPicture(box, graph, now) + (hasRoom ? key("missed", false) + key("cut", true) : "")];
  });
}

function rim(circle) {
  return ring(circle.centre, circle.radius, paint.faint, circle.em / 14);
}

// The line at this angle, and the two halves that it makes.
function halves(circle, line) {
  const half = (side) => area(circle.sector(line + side * Math.PI, line + (side + 1) * Math.PI), sideColour(side), 0.1);
  return half(0) + half(1);
}

function dividingLine(circle, line, handles = false) {
  const ends = [line, line + Math.PI].map((angle) => circle.polar(angle, 1.02));
  const handle = (end) => disc(end, 0.4 * circle.em, paint.paper, { stroke: paint.accent, "stroke-width": circle.em / 5 });
  return path(ends, paint.accent, circle.em / 4.5) + (handles ? each(ends, handle) : "");
}

// Arrows from the origin, with their vertices' numbers round the rim.
function vectorFan(circle, angles, colourOf, ringed = []) {
  const { centre, polar, radius, em } = circle;
  const reach = 1 + (1.05 * em) / radius;
  const numbers = spread(angles, (1.3 * em) / (reach * radius), 2 * Math.PI).map((angle) => polar(angle, reach));
  return (
    each(angles, (angle, i) => arrow(centre, polar(angle), colourOf(i), em / 9)) +
    each(numbers, (place, i) => words(place, i + 1, ringed.includes(i) ? paint.alert : paint.ink, "middle", ringed.includes(i) ? BOLD : {})) +
    each(ringed, (i) => ring(polar(angles[i], 0.97), 0.55 * em, paint.alert, em / 7)) +
    disc(centre, em / 4, paint.ink)
  );
}

// `more` draws over the vectors, given the circle.
function splitPicture(box, angles, line, { handles, ringed, more } = {}) {
  const [circle, sides] = [unitDisc(box, 1.75), sidesOf(angles, line)];
  const fan = vectorFan(circle, angles, (i) => sideColour(sides[i]), ringed);
  return halves(circle, line) + rim(circle) + fan + (more?.(circle) ?? "") + dividingLine(circle, line, handles);
}

// Dragging turns `state.degrees` by the nearer end of the line.
function turnByDragging(scene, svg, state) {
  const pointing = ({ clientX, clientY }) => {
    const { x, y, width, height } = svg.getBoundingClientRect();
    return (Math.atan2(y + height / 2 - clientY, clientX - x - width / 2) * 180) / Math.PI;
  };
  svg.classList.add("mx-turnable");
  svg.onpointerdown = (down) => {
    const grabbed = Math.cos(radians(pointing(down) - state.degrees)) < 0 ? 180 : 0;
    svg.setPointerCapture(down.pointerId);
    svg.onpointermove = (event) => ((state.degrees = Math.round(pointing(event) + grabbed + 360) % 360), scene.draw());
    svg.onpointermove(down);
  };
  svg.onlostpointercapture = () => (svg.onpointermove = null);
}
