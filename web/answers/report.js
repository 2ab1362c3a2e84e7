// What the reader of tables reports beside the values: the rest of the paste, and open questions.
import { refusal } from '../engine/errors.js';

/** @import { Found } from './candidates.js' */
/** @import { Series } from './series.js' */
/** @import { Guess, PassedOver, Reading, Terms } from './types.js' */

/** @param {Series} series */
export const sourceOf = ({ direction, number, label }) => ({ direction, number, label });

/** @type {Terms} */
export const NO_TERMS = { label: '', firstIndex: null };

/** @type {(series: Series, guesses: Guess[]) => Terms} */
export const termsOf = ({ label, firstIndex }, guesses) => ({
  label,
  firstIndex: firstIndex === undefined ? null : firstIndex + Number(guesses.includes('slot-zero')),
});

/**
 * @param {Found} found
 * @param {Series[]} used
 * @returns {PassedOver[]}
 */
export function restOf({ indices, patterns, candidates }, used) {
  const labels = new Set(used.map(({ label }) => label));
  // A label alone on its line is part of the row that it labels.
  const isPart = (/** @type {Series} */ series) =>
    used.includes(series) || (!series.cells.length && labels.has(series.label));
  /** @type {(all: Series[], role: PassedOver['role']) => PassedOver[]} */
  const inRole = (all, role) =>
    all.filter((series) => !isPart(series)).map((series) => ({ ...sourceOf(series), role }));
  return [
    ...inRole(indices, 'index'),
    ...inRole(patterns, 'pattern'),
    ...inRole(candidates, 'other'),
  ];
}

/**
 * Rows with the same values are one reading.
 * @param {Reading[]} readings
 * @param {Reading[]} [known]
 */
export function distinct(readings, known = []) {
  const seen = new Set(known.map(({ values }) => `${values}`));
  return readings.filter(({ values }) => seen.size < seen.add(`${values}`).size);
}

/**
 * @param {Reading[]} readings
 * @param {boolean} areRows and not ways to read one row
 * @param {PassedOver[]} passedOver
 */
export function question(readings, areRows, passedOver) {
  const [first, second] = readings.map(({ source, values }, n) => {
    const isTelling = source?.label && source.label !== readings[n ? 0 : 1].source?.label;
    return isTelling ? source.label : values.slice(0, 30).join(' ');
  });
  const error = refusal('ambiguous-answer', [
    areRows ? 'several-rows' : 'several-readings',
    { first, second },
  ]);
  return Object.assign(error, { readings, passedOver });
}

/**
 * @param {Reading[]} readings without the first value
 * @param {PassedOver[]} passedOver
 */
export function miscount(readings, passedOver) {
  const m = readings[0].values.length;
  const error = refusal('wrong-count', ['table-count', { m, count: m + 1 }]);
  return Object.assign(error, { readings, passedOver });
}
