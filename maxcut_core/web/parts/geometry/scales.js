// Numbers on axes and labels.

/**
 * Round numbers within the limits: at most `most` + 1, unless that leaves fewer than two.
 * @param {number[]} limits
 * @param {number} most
 * @returns {number[]}
 */
export function roundTicks([low, high], most) {
  if (!(high > low)) return [low];
  const least = (high - low) / Math.max(2, most);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const [first, last] = [Math.ceil(low / step - 1e-9), Math.floor(high / step + 1e-9)];
  if (last <= first && most < 8) return roundTicks([low, high], Math.max(2, most) + 1);
  return Array.from({ length: last - first + 1 }, (_, i) => +((first + i) * step).toPrecision(14));
}

/**
 * Values beyond the limits stay at the ends. Equal limits put everything in the middle.
 * @type {(limits: number[], from: number, to: number) => (value: number) => number}
 */
export function scale([low, high], from, to) {
  return (value) => {
    const share = high === low ? 0.5 : (value - low) / (high - low);
    return from + (to - from) * Math.max(0, Math.min(1, share));
  };
}

/** With a true minus sign, and without the noise of floating point. @param {number} value */
export function numberText(value, digits = 10) {
  const rounded = Number.isInteger(value) ? value + 0 : +value.toPrecision(digits);
  return rounded.toLocaleString("en", { maximumSignificantDigits: 16 }).replace("-", "−");
}

/** @type {(text: string, most: number) => string} */
export function shortened(text, most) {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}

/** @type {(text: string, fits: (line: string) => boolean) => string[]} */
export function wrapped(text, fits) {
  /** @type {string[]} */
  const lines = [];
  for (const word of text.split(" ")) {
    const joins = lines.length > 0 && fits(`${lines.at(-1)} ${word}`);
    lines.push(joins ? `${lines.pop()} ${word}` : word);
  }
  return lines;
}
