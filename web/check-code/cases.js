// The patterns that a function is tried on. Each driver counts through them in the same order.

export const LONGEST = 8;
/** Every fault that we know of shows on a pattern of this length or less. */
export const LONGEST_NEEDED = 7;
/** Up to this length, even a brief run takes every pattern. */
export const LONGEST_IN_FULL = 3;

/**
 * Whether no earlier pattern is the same but for the names of its letters.
 * @param {string} pattern
 */
const isFirstOfItsKind = (pattern) => /^a+(?:b|$)/.test(pattern);

/**
 * Every pattern over a, b and c, shortest first and then in alphabetical order.
 * @param {number} longest
 * @param {boolean} [isBrief] leaves out the longer ones that only rename letters
 */
export function patternsUpTo(longest, isBrief = false) {
  const all = [''];
  for (const pattern of all) {
    if (pattern.length < longest) all.push(`${pattern}a`, `${pattern}b`, `${pattern}c`);
  }
  return all
    .slice(1)
    .filter(
      (pattern) => !isBrief || pattern.length <= LONGEST_IN_FULL || isFirstOfItsKind(pattern),
    );
}
