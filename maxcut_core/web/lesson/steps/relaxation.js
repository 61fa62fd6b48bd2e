import { fixed } from "../../maths/formatting.js";
import { createSegmented } from "../../parts/controls.js";
import { html, svg } from "../../parts/dom.js";
import { createGraph } from "../../parts/graph.js";
import { createLadder } from "../../parts/ladder.js";
import { createVectors } from "../../parts/vectors.js";
import { addPlayer } from "../controls.js";
import { edgeScore, pictured, shortWay, vectorAt } from "../flat.js";
import { arc, needle } from "../marks.js";

/** @param {import("../stage.js").Stage} stage */
export function mount(stage) {
  const { data, say } = stage;
  let [example, followed] = [data.examples[0], 0];
  const drawing = () => /** @type {typeof stage.drawing} */ (example.drawing ?? stage.drawing);
  const angles = () => /** @type {number[]} */ (example.moves[player.index]);
  /** @param {number[]} edge From its first vector to its second, the short way round. */
  const turn = ([u, v]) => shortWay(angles()[v] - angles()[u]);

  /** @param {string} name */
  function onChoose(name) {
    player.pause();
    example = data.examples.find((/** @type {any} */ each) => each.name === name);
    followed = 0;
    Object.assign(player, { captions: example.captions, index: 0 });
    stage.draw();
  }
  /** @param {number} vertex The next of its edges is followed. */
  function onVertex(vertex) {
    const own = drawing().edges.flatMap((edge, index) => (edge.includes(vertex) ? [index] : []));
    followed = own.find((index) => index > followed) ?? own[0];
    stage.draw();
  }

  const options = data.examples.map((/** @type {any} */ { name }) => ({ value: name, text: name }));
  const chooser = createSegmented({ label: say("example"), options, onChoose });
  stage.bar(chooser.element);
  const player = addPlayer(stage, example.captions, 350);
  const reading = html("p", { class: "mc-reading" });
  const hint = html("span", { class: "mc-note" }, say("hint"));
  stage.bar(reading);
  stage.onDraw(() => {
    chooser.update({ value: example.name });
    const [u, v] = drawing().edges[followed];
    const theta = Math.abs(turn([u, v]));
    const [dot, score] = [Math.cos(theta), edgeScore(theta)].map((value) => fixed(value, 2));
    const degrees = Math.round((theta * 180) / Math.PI);
    reading.replaceChildren(say("edge", { u: u + 1, v: v + 1, degrees, dot, score }), " ", hint);
  });

  const graph = createGraph({ onVertex });
  stage.figure(graph, { grow: 10, half: true, tall: 14 }, () => {
    graph.update({
      ...pictured(drawing()),
      key: false,
      edgeLook: ([u, v], index) => ({
        colour: index === followed ? "var(--alert)" : "var(--faint)",
        width: 0.06 + 0.24 * edgeScore(turn([u, v])) ** 2,
      }),
      under: ({ points, size }) => points.map((at, i) => needle(at, angles()[i], 2.2 * size)),
    });
    return say("graph");
  });

  const vectors = createVectors({});
  stage.figure(vectors, { grow: 10, half: true, tall: 14 }, () => {
    const edge = drawing().edges[followed];
    const from = angles()[edge[0]];
    vectors.update({
      vectors: angles().map(vectorAt),
      highlighted: edge,
      glide: true,
      under: ({ at }) => [
        svg("polygon", {
          points: [at([0, 0]), ...arc(at, from, from + turn(edge), 0.4)].join(" "),
          fill: "var(--alert)",
          "fill-opacity": 0.25,
        }),
      ],
    });
    return say("vectors");
  });

  const ladder = createLadder({ upright: !matchMedia("(max-width: 860px)").matches });
  stage.figure(ladder, { grow: 5, tall: 6.5, savable: false }, () => {
    const score = drawing().edges.reduce((sum, edge) => sum + edgeScore(turn(edge)), 0);
    ladder.update({
      low: 0,
      high: example.bound,
      rungs: [
        { name: say("score"), value: score, text: fixed(score, 2), kind: "present" },
        { name: say("optimum"), value: example.optimum, text: String(example.optimum) },
        { name: say("bound"), value: example.bound, text: example.boundText, kind: "bound" },
      ],
    });
    return say("ladder");
  });
  stage.ask(() => (player.done ? [example.answer, true] : []));
}
