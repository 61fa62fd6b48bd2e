// Keeps labels apart along a line or round a circle, moving them as little as possible.

const TURN = 2 * Math.PI;

/**
 * The middles of labels of these sizes, in the order given, between `low` and `high` if they fit.
 * @param {number[]} wanted
 * @param {number[]} sizes
 */
export function spread(wanted, sizes, low = -Infinity, high = Infinity) {
  /** @type {{ members: number[], size: number, sum: number }[]} `sum` is of the wanted starts. */
  const blocks = [];
  /** @param {(typeof blocks)[number]} block */
  const start = ({ members, size, sum }) =>
    Math.max(low, Math.min(sum / members.length, high - size));
  for (const i of ascending(wanted)) {
    let block = { members: [i], size: sizes[i], sum: wanted[i] - sizes[i] / 2 };
    for (let last; (last = blocks.at(-1)) && start(last) + last.size > start(block); blocks.pop()) {
      block = {
        members: [...last.members, ...block.members],
        size: last.size + block.size,
        sum: last.sum + block.sum - last.size * block.members.length,
      };
    }
    blocks.push(block);
  }
  const middles = [...wanted];
  for (const block of blocks) {
    let edge = start(block);
    for (const i of block.members) {
      middles[i] = edge + sizes[i] / 2;
      edge += sizes[i];
    }
  }
  return middles;
}

/**
 * Angles at least `gap` apart, if a turn holds that many.
 * @param {number[]} angles
 * @param {number} gap
 */
export function spreadRound(angles, gap) {
  const turned = angles.map((angle) => withinTurn(angle));
  const sorted = turned.toSorted((a, b) => a - b);
  const gaps = sorted.map((angle, i) => (sorted[i + 1] ?? sorted[0] + TURN) - angle);
  const widest = Math.max(...gaps);
  const seam = sorted[gaps.indexOf(widest)] + widest / 2;
  const unrolled = turned.map((angle) => withinTurn(angle - seam));
  const sizes = angles.map(() => gap);
  return spread(unrolled, sizes, 0, TURN).map((angle) => angle + seam);
}

/** @param {number} angle */
const withinTurn = (angle) => ((angle % TURN) + TURN) % TURN;

/** @param {number[]} values */
const ascending = (values) => [...values.keys()].sort((i, j) => values[i] - values[j]);
