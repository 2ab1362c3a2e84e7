import { workedTable } from '../../../../pictures/table/worked.js';

/** @import { Engine } from '../../../../engine/engine.js' */
/** @import { Convention } from '../../../../pictures/conventions.js' */
/** @import { Subject } from './types.js' */

/**
 * @param {Engine} kmp
 * @param {string} pattern not empty
 * @param {Convention} plain with the name that the learner's book gives it
 * @returns {Subject}
 */
export const subjectOf = (kmp, pattern, plain) => ({
  ...workedTable(kmp, pattern, plain.id),
  plain,
  convention: plain,
  kmp,
  z: kmp.table(pattern, { convention: 'z' }),
});

/**
 * A letter that a pattern does not have. It has at most 12 characters, so there is one.
 * @param {Subject['p']} p
 */
export function strangerTo(p) {
  const own = new Set(p);
  return [...'abcdefghijklm'].filter((letter) => !own.has(letter))[0];
}
