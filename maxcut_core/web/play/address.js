// A drawing in the address: edges=0-1,1-2,2-0:-1.5 and, where they are needed,
// vertices=5 (some have no edge), places=x:y,x:y,… and labels=a,b,…

import {
  checkedWeight,
  drawingOf,
  LONGEST_LABEL,
  MOST_VERTICES,
  numbers,
  Refusal,
} from "./drawing.js";
import { fitted, rounded } from "./layout.js";

/** @typedef {import("./drawing.js").Drawing} Drawing */

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const EDGE = new RegExp(String.raw`^(\d+)-(\d+)(?::\s*(${NUMBER}))?$`, "i");
const PLACE = new RegExp(`^(${NUMBER}):(${NUMBER})$`, "i");
const FARTHEST = 4; // beyond it, places are on some other scale than the editor's

/**
 * @param {Drawing} drawing
 * @returns {Record<string, string | null>}
 */
export function addressOf({ edges, places, labels }) {
  const n = labels.length;
  return {
    edges: edges.map(([u, v, weight]) => `${u}-${v}${weight === 1 ? "" : `:${weight}`}`).join(),
    vertices: n === verticesOf(edges) ? null : String(n),
    places: n ? places.map((place) => place.join(":")).join() : null,
    labels: numbers(n).every((each, i) => each === labels[i]) ? null : labels.map(escaped).join(),
  };
}

/**
 * Edges that cannot be read give no drawing, since a part of them would be another graph. Bad
 * places or labels only cost themselves.
 * @param {URLSearchParams} address
 * @returns {{ drawing: Drawing | null, problems: string[] }}
 */
export function readAddress(address) {
  /** @type {string[]} */
  const problems = [];
  /**
   * @template T
   * @param {() => T} read
   * @param {string} outcome
   */
  const attempt = (read, outcome) => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems.push(`${outcome} ${error.message}`);
      return null;
    }
  };
  const isGiven = address.has("edges") || address.has("vertices");
  const graph =
    isGiven &&
    attempt(() => readGraph(address), "The link cannot be drawn, so this is an example.");
  if (!graph) return { drawing: null, problems };
  const { n, edges } = graph;
  const [placeText, labelText] = [address.get("places"), address.get("labels")];
  const places = placeText
    ? attempt(() => readPlaces(placeText, n), "The link's places are left out.")
    : null;
  const labels = labelText
    ? attempt(() => readLabels(labelText, n), "The link's labels are left out.")
    : null;
  const drawing = places
    ? { edges, places, labels: labels ?? numbers(n) }
    : drawingOf({ n, edges, labels });
  return { drawing, problems };
}

/** @param {URLSearchParams} address */
function readGraph(address) {
  if (address.getAll("edges").length > 1) throw new Refusal("It has “edges” more than once.");
  const entries = (address.get("edges") ?? "").split(",").map((entry) => entry.trim());
  const edges = entries.filter(Boolean).map(readEdge);
  const seen = new Set();
  for (const [u, v] of edges) {
    const pair = `${Math.min(u, v)}-${Math.max(u, v)}`;
    if (seen.has(pair)) throw new Refusal(`The edge ${pair} is listed twice.`);
    seen.add(pair);
  }
  const least = verticesOf(edges);
  const count = address.get("vertices") ?? String(least);
  if (!/^\d+$/.test(count) || Number(count) < least || Number(count) > MOST_VERTICES)
    throw new Refusal(
      `The number of vertices, ${quoted(count)}, must be from ${least} to ${MOST_VERTICES}.`,
    );
  return { n: Number(count), edges };
}

/**
 * @param {string} entry
 * @returns {import("./drawing.js").Edge}
 */
function readEdge(entry) {
  const parts = EDGE.exec(entry);
  if (!parts) throw new Refusal(`${quoted(entry)} is not an edge such as 0-1 or 0-1:2.5.`);
  const [u, v] = [Number(parts[1]), Number(parts[2])];
  if (Math.max(u, v) >= MOST_VERTICES)
    throw new Refusal(
      `A drawing has at most ${MOST_VERTICES} vertices, numbered from 0, so it cannot have the edge ${quoted(entry)}.`,
    );
  if (u === v) throw new Refusal(`The edge ${quoted(entry)} joins a vertex to itself.`);
  const weight = Number(parts[3] ?? 1);
  const vanished = weight === 0 && /^[^e]*[1-9]/i.test(parts[3]);
  return [u, v, checkedWeight(vanished ? Number.MIN_VALUE : weight)];
}

/**
 * @param {string} text
 * @param {number} n
 */
function readPlaces(text, n) {
  const places = oneEach(text, n).map((entry) => {
    const place = PLACE.exec(entry.trim())?.slice(1).map(Number);
    if (place?.every((each) => Math.abs(each) < 1e9)) return place;
    throw new Refusal(`${quoted(entry)} is not a place such as 0.5:-1.`);
  });
  const fit = places.flat().every((each) => Math.abs(each) <= FARTHEST);
  return fit ? places.map(rounded) : fitted(places);
}

/**
 * @param {string} text
 * @param {number} n
 */
function readLabels(text, n) {
  const labels = oneEach(text, n).map((entry) =>
    entry.replace(/%2[5C]/g, decodeURIComponent).trim(),
  );
  if (labels.some((label) => !label || [...label].length > LONGEST_LABEL))
    throw new Refusal(`Each must have from 1 to ${LONGEST_LABEL} characters.`);
  const repeat = labels.find((label, i) => labels.indexOf(label) < i);
  if (repeat) throw new Refusal(`${quoted(repeat)} names two vertices.`);
  return labels;
}

/**
 * @param {string} text
 * @param {number} n
 */
function oneEach(text, n) {
  const entries = text.split(",");
  if (entries.length === n) return entries;
  throw new Refusal(`It lists ${entries.length}, and needs one for each vertex: ${n}.`);
}

/** @param {number[][]} edges */
function verticesOf(edges) {
  return edges.reduce((n, [u, v]) => Math.max(n, u + 1, v + 1), 0);
}

/** @param {string} label */
function escaped(label) {
  return label.replace(/[%,]/g, encodeURIComponent);
}

/** @param {string} text */
function quoted(text) {
  return `“${text.length > 30 ? `${text.slice(0, 30)}…` : text}”`;
}
