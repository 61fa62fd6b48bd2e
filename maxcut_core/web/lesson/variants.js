// A step as teaching/storing.py stores it: each distinct value once, for all lines and starts.

/** @typedef {Record<string, { values: any[], picks?: number[] }>} Columns */
/** @typedef {Record<"words" | "question" | "says" | "data" | "links", Columns>} Stored */

/**
 * @typedef {object} Variant
 * @property {string[]} words HTML, which Python made of its own text.
 * @property {string[]} question HTML too.
 * @property {Record<string, string>} says
 * @property {any} data
 * @property {[label: string, address: string][]} links
 */

export const ANGLES = 360;

/**
 * @param {Stored} stored
 * @param {number} angle
 * @param {number} start Its place among the starts.
 * @returns {Variant}
 */
export function variant(stored, angle, start) {
  /** @param {Columns[string]} column */
  function pick({ values, picks }) {
    if (!picks) return values[0];
    const starts = picks.length / ANGLES;
    return values[picks[angle * starts + (start % starts)]];
  }
  /** @param {Columns} columns */
  const picked = (columns) =>
    Object.fromEntries(
      Object.entries(columns)
        .map(([key, column]) => [key, pick(column)])
        .filter(([, value]) => value !== null),
    );
  return {
    words: Object.values(picked(stored.words)),
    question: Object.values(picked(stored.question)),
    says: picked(stored.says),
    data: picked(stored.data),
    links: Object.values(picked(stored.links)),
  };
}

/** @typedef {(key: string, values?: Record<string, string | number>) => string} Say */

/**
 * @param {Record<string, string>} says
 * @returns {Say} The text under a key, with each {name} filled in.
 */
export function speaker(says) {
  return (key, values = {}) => {
    if (!(key in says)) throw new Error(`The lesson has no text for "${key}".`);
    return says[key].replace(/\{(\w+)\}/g, (_, name) => {
      if (!(name in values)) throw new Error(`The text for "${key}" needs "${name}".`);
      return String(values[name]);
    });
  };
}
