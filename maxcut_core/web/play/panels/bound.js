// Why the relaxation's number is a bound. The numbers themselves stand on the graph's vertices.

import * as format from "../../maths/formatting.js";
import { html } from "../../parts/dom.js";
import { dualText } from "../pictures.js";

const MOST_TERMS = 6;

/**
 * @param {import("../main.js").Data} data
 * @returns {import("../main.js").Part}
 */
export function createBoundPanel({ words }) {
  const [terms, total] = [html("span"), html("b")];
  const [claim, formula, conclusion] = words.bound;
  const note = "The numbers on the vertices are shown rounded; their sum is rounded up.";
  return {
    element: html(
      "section",
      {},
      html("p", { class: "mc-play-sum" }, terms, total),
      html("p", {}, claim, html("span", { class: "mc-play-formula" }, ` ${formula} `), conclusion),
      html("p", { class: "mc-note" }, note),
    ),
    update({ solution }) {
      const { duals, bound } = solution.relaxation;
      const texts = duals.map(dualText);
      const some = texts.length > MOST_TERMS ? texts.toSpliced(3, texts.length - 4, "…") : texts;
      terms.textContent = some.length ? `${some.join(" + ")} = ` : "";
      total.textContent = format.bound(bound);
    },
  };
}
