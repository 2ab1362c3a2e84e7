/** @import { Step, Trace } from '../engine/trace.js' */

/**
 * A step that is known to exist.
 * @param {Trace} trace
 * @param {number} n
 */
export const stepAt = (trace, n) => /** @type {Step} */ (trace.at(n));

/** @param {Step | undefined} step */
export const isComparison = (step) => step?.kind === 'match' || step?.kind === 'mismatch';

/**
 * The tone of the pair that a step compares. While the student is asked, it gives nothing away.
 * @param {Step} step
 * @param {boolean} asking
 */
export function outcomeOf(step, asking) {
  if (!isComparison(step)) return undefined;
  return asking ? 'asked' : step.kind === 'match' ? 'good' : 'bad';
}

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
 * Works a value out when it is first wanted, and keeps it.
 * @template T
 * @param {() => T} make
 */
export function lazy(make) {
  /** @type {T | undefined} */
  let value;
  return () => (value ??= make());
}
