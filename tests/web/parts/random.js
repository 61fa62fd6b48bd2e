/** Seeded numbers from 0 to 1, and lists of them. */
export function seeded(seed) {
  const next = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const list = (length, low, high) => Array.from({ length }, () => low + (high - low) * next());
  return { next, list };
}
