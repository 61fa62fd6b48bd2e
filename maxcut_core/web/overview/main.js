// Home's picture: the vertices become vectors, these spread, a line turns, and the sides go back.

import { normalAt, pictured, sidesOf, vectorAt } from "../lesson/flat.js";
import { html } from "../parts/dom.js";
import { createGraph } from "../parts/graph.js";
import { createPlayer } from "../parts/player.js";
import { createVectors } from "../parts/vectors.js";

const [SPREAD, TURN, RETURN] = [1, 2, 3]; // the frames at which each of these begins
const [STEP_MS, MOVE_MS] = [2000, 1700];
const TURNED_BY = 2.4;

/**
 * @typedef {object} Data What teaching/overview.py gives.
 * @property {import("../lesson/flat.js").Drawing} graph
 * @property {number[][]} moves
 * @property {number} line
 * @property {string[]} titles
 * @property {string[]} captions
 */

/**
 * @param {HTMLElement} root
 * @param {Data} data
 * @param {import("../host.js").Host} host
 */
export function mount(root, { graph, moves, line, titles, captions }, { signal }) {
  const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const [before, circle, after] = [createGraph({}), createVectors({}), createGraph({})];
  const figures = [before, circle, after].map(({ element }, i) =>
    html("figure", {}, element, html("figcaption", {}, titles[i])),
  );
  const player = createPlayer({ onSeek: seek, stepMs: STEP_MS, signal });
  root.append(html("div", { class: "mc-overview" }, ...figures, player.element));
  const plain = { ...pictured(graph), labels: graph.places.map(() => ""), key: false };
  before.update(plain);
  let request = 0;

  /** @param {number} time In frames. */
  function draw(time) {
    /** @param {number} frame */
    const progress = (frame) => eased(Math.min(Math.max(time - frame, 0), 1));
    const move = progress(SPREAD) ** 2 * (moves.length - 1);
    const angles = between(moves[Math.floor(move)], moves[Math.ceil(move)], move % 1);
    const turned = line - (1 - progress(TURN)) * TURNED_BY;
    const split = time > TURN ? { sides: sidesOf(angles, turned), normal: normalAt(turned) } : {};
    const vectors = angles.map(vectorAt);
    circle.update({ vectors, labels: plain.labels, ...split });
    const places = vectors.map((tip, i) => between(tip, graph.places[i], progress(RETURN)));
    after.update({ ...plain, places: places.map(([x, y]) => [x, y]), sides: split.sides });
    figures[2].classList.toggle("mc-waiting", time <= RETURN);
  }

  /** @param {number} index */
  function seek(index) {
    player.update({ index, count: captions.length, caption: captions[index] });
    cancelAnimationFrame(request);
    const started = performance.now();
    (function tick() {
      const share = still ? 1 : Math.min((performance.now() - started) / MOVE_MS, 1);
      draw(index + share);
      if (share < 1 && !signal.aborted) request = requestAnimationFrame(tick);
    })();
  }

  seek(still ? captions.length - 1 : 0);
  if (!still) player.play();
}

/** @param {number} share */
const eased = (share) => share * share * (3 - 2 * share);

/**
 * @param {number[]} from
 * @param {number[]} to
 * @param {number} share
 */
const between = (from, to, share) => from.map((value, i) => value + share * (to[i] - value));
