// Time from an edit in Play to the checked bound and the picture: node benchmarks/play.js

import { project } from "../maxcut_core/web/maths/projection.js";
import { randomStream } from "../maxcut_core/web/maths/random.js";
import { relax } from "../maxcut_core/web/maths/relaxation.js";

// With --cpu it counts the process's own time, which other programs cannot add to.
const cpuMs = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
const now = process.argv.includes("--cpu") ? cpuMs : () => performance.now();

const TARGET_MS = { 30: 16, 60: 50 };
const [GRAPHS, EDITS] = [20, 10];
const FAMILIES = {
  sparse: { density: (n) => 3 / n, weight: () => 1 },
  signed: { density: (n) => 5 / n, weight: (random) => (random() < 0.5 ? -1 : 1) },
  decimal: { density: (n) => 5 / n, weight: (random) => Math.ceil(100 * random()) / 10 },
  dense: { density: () => 0.5, weight: () => 1 },
  "nearly complete": { density: () => 1, weight: () => 1 },
};

function randomGraph(n, { density, weight }, random) {
  const edges = [];
  for (let v = 0; v < n; v++) {
    for (let u = 0; u < v; u++) if (random() < density(n)) edges.push([u, v, weight(random)]);
  }
  return { n, edges };
}

/** With one pair's edge added, or removed if it is there. */
function edited({ n, edges }, { weight }, random) {
  const first = Math.floor(random() * n);
  const second = (first + 1 + Math.floor(random() * (n - 1))) % n;
  const [u, v] = [Math.min(first, second), Math.max(first, second)];
  const others = edges.filter(([a, b]) => a !== u || b !== v);
  return { n, edges: others.length < edges.length ? others : [...edges, [u, v, weight(random)]] };
}

function timeEdits(n, family) {
  const [random, times] = [randomStream(n), []];
  let loose = 0;
  for (let count = 0; count < GRAPHS; count++) {
    let graph = randomGraph(n, family, random);
    let relaxation = relax(graph);
    let picture = project(graph, relaxation.vectors);
    for (let edit = 0; edit < EDITS; edit++) {
      graph = edited(graph, family, random);
      const start = now();
      relaxation = relax(graph, relaxation.vectors);
      picture = project(graph, relaxation.vectors, picture.points);
      times.push(now() - start);
      loose += !relaxation.converged;
    }
  }
  times.sort((a, b) => a - b);
  const at = (share) => Number(times[Math.ceil(share * times.length) - 1].toFixed(1));
  return { "median ms": at(0.5), "95th percentile": at(0.95), slowest: at(1), loose };
}

const rows = Object.entries(TARGET_MS).flatMap(([n, target]) =>
  Object.entries(FAMILIES).map(([name, family]) => {
    return { graph: name, vertices: Number(n), ...timeEdits(Number(n), family), target };
  }),
);
console.table(rows);
process.exitCode = rows.every((row) => row["95th percentile"] < row.target && !row.loose) ? 0 : 1;
