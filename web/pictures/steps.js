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
 * Whether "Ask me first" stops here.
 * @param {Step | undefined} step
 */
export const isPredictable = (step) => isComparison(step) || step?.kind === 'move';

/**
 * The tone of the pair that a step compares. While the student is asked, it gives nothing away.
 * @param {Step} step
 * @param {boolean} asking
 */
export function outcomeOf(step, asking) {
  if (!isComparison(step)) return undefined;
  return asking ? 'asked' : step.kind === 'match' ? 'good' : 'bad';
}
