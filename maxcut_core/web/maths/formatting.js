// Numbers as people read them, as in text/formatting.py. null reads "undefined".

/** @typedef {"ceil" | "floor" | "halfEven"} Direction */

const UNDEFINED = "undefined";

/** Whole numbers in full, others to about `digits` significant digits.
 * @param {number | null} value */
export function number(value, digits = 4) {
  return value === null ? UNDEFINED : significant(value, digits, "halfEven");
}

/** As `number`, for what comes from the vectors: their rounding noise around 0 reads 0.
 * @param {number} value */
export function computed(value, digits = 4) {
  return number(Math.round(value * 1e6) / 1e6, digits);
}

/** Rounded up, so that what is shown is still an upper bound, or down for a lower one.
 * @param {number | null} value */
export function bound(value, digits = 4, { lower = false } = {}) {
  return value === null ? UNDEFINED : significant(value, digits, lower ? "floor" : "ceil");
}

/** A cut or a weight with all of its decimals, so that two that differ never look alike.
 * @param {number} value */
export function exact(value) {
  return trimmed(fixed(value, 3));
}

/** Rounded down, so that it promises no more than was proved. @param {number | null} share */
export function provedShare(share, decimals = 3) {
  if (share === null) return UNDEFINED;
  return share <= 0 ? "nothing proved" : written(share, decimals, "floor").replaceAll(",", "");
}

/** @param {number | null} share */
export function percent(share, decimals = 2, signed = false) {
  if (share === null) return UNDEFINED;
  const text = fixed(100 * share, decimals).replaceAll(",", "");
  return `${signed && !text.startsWith("−") ? "+" : ""}${text}\u00a0%`;
}

/** @param {number | null} value */
export function fixed(value, decimals = 3) {
  return value === null ? UNDEFINED : written(value, decimals, "halfEven");
}

/** A count with its noun: "1 run", "50 runs". @param {number} count @param {string} singular */
export function counted(count, singular, plural = `${singular}s`) {
  return `${fixed(count, 0)} ${count === 1 ? singular : plural}`;
}

/** @param {number} value @param {number} digits @param {Direction} direction
 * @returns {string} */
function significant(value, digits, direction) {
  if (value === 0) return "0";
  if (!Number.isFinite(value)) return UNDEFINED;
  const size = Math.abs(value);
  const decimals = digits - 1 - Math.floor(Math.log10(size));
  if (size >= 1e-3 && size < 1e12) return trimmed(written(value, Math.max(1, decimals), direction));
  const rounded = Number(`${inPlaces(value, decimals, direction)}e${-decimals}`);
  if (direction !== "halfEven") return number(rounded, digits);
  const short = Math.abs(rounded) >= 1e-4 && size < 1;
  const text = short ? String(rounded) : rounded.toExponential().replace(/(?<=e.)(?=\d$)/, "0");
  return text.replace(/^-/, "−");
}

/** @param {number} value @param {number} decimals @param {Direction} direction */
function written(value, decimals, direction) {
  if (!Number.isFinite(value)) return UNDEFINED;
  const places = inPlaces(value, decimals, direction);
  const digits = String(places < 0n ? -places : places).padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  const whole = digits.slice(0, point).replace(/\B(?=(\d{3})+$)/g, ",");
  return `${places < 0n ? "−" : ""}${whole}${decimals ? "." : ""}${digits.slice(point)}`;
}

/** value × 10^decimals as a whole number. Up and down start from 0.1 as typed, not from the binary
 * fraction just above it.
 * @param {number} value @param {number} decimals @param {Direction} direction */
function inPlaces(value, decimals, direction) {
  const text = Math.abs(value).toExponential(direction === "halfEven" ? 100 : undefined);
  const [mantissa, exponent] = text.replace(".", "").split("e");
  const shift = Number(exponent) + decimals + 1 - mantissa.length;
  const scale = 10n ** BigInt(Math.max(-shift, 0));
  const all = BigInt(mantissa) * 10n ** BigInt(Math.max(shift, 0));
  const [kept, rest] = [all / scale, all % scale];
  const outwards =
    direction === "halfEven"
      ? 2n * rest + (kept % 2n) > scale
      : rest > 0n && direction === (value > 0 ? "ceil" : "floor");
  return (value < 0 ? -1n : 1n) * (outwards ? kept + 1n : kept);
}

/** @param {string} text */
function trimmed(text) {
  return text.replace(/\.?0+$/, "");
}
