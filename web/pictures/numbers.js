/**
 * @param {number} from
 * @param {number} to not included
 */
export function range(from, to) {
  const numbers = [];
  while (from < to) numbers.push(from++);
  return numbers;
}

/** @type {(value: number, low: number, high: number) => number} */
export const clamp = (value, low, high) => Math.max(low, Math.min(value, high));

/**
 * The first number from `low` up to `high` that passes a test which, once passed, stays passed.
 * @param {number} low
 * @param {number} high returned if none passes
 * @param {(n: number) => boolean} passes
 */
export function firstWhere(low, high, passes) {
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * The different numbers within a range, ascending.
 * @param {number[]} numbers
 * @param {number} low
 * @param {number} high
 */
export const distinctBetween = (numbers, low, high) =>
  [...new Set(numbers)].filter((n) => n >= low && n <= high).sort((a, b) => a - b);
