// The lesson's state in the address.

import { ANGLES } from "./variants.js";

/** @typedef {import("./stage.js").Choices & { step: string }} Place */

/**
 * A value that cannot be used gives way to the usual one, and its name is returned in `bad`.
 * @param {URLSearchParams} address
 * @param {{ steps: string[], angle: number, starts: string[] }} known
 */
export function readPlace(address, { steps, angle, starts }) {
  /** @type {string[]} */
  const bad = [];
  /**
   * @template Value
   * @param {string} name
   * @param {Value} usual
   * @param {(text: string) => Value | undefined} parse
   */
  function read(name, usual, parse) {
    const text = address.get(name)?.trim();
    const value = text ? parse(text) : usual;
    if (value === undefined) bad.push(name);
    return value ?? usual;
  }
  /** @param {string[]} options */
  const oneOf = (options) => (/** @type {string} */ text) =>
    options.find((option) => option.toLowerCase() === text.toLowerCase());
  /** @param {string} text */
  const degrees = (text) => (/^\+?\d+(\.0*)?$/.test(text) && +text < ANGLES ? +text : undefined);

  /** @type {Place} */
  const place = {
    step: read("step", steps[0], oneOf(steps)),
    angle: read("angle", angle, degrees),
    start: read("start", starts[0], oneOf(starts)),
  };
  return { place, bad };
}
