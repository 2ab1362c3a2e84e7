// Where to watch an answer being worked out.

/** @import { Mark } from '../../engine/diagnosis.js' */
/** @import { Engine } from '../../engine/engine.js' */
/** @import { ConventionId, Method, Stop } from '../../engine/names.js' */

/**
 * An animation that shows the answer being worked out.
 * @typedef {object} Replay
 * @property {string} pattern
 * @property {number} [length] in the table, the value for this many characters; in a search, the
 *   text position to start at
 * @property {string} [text] makes it a search
 * @property {Stop} [stop]
 * @property {Method} [method]
 * @property {ConventionId} [convention] if not the question's
 */

/**
 * The replay of a table's first wrong column, in the convention that the table is nearest to.
 * @param {Engine} kmp
 * @param {string} pattern
 * @param {Pick<Mark, 'nearest' | 'proof'>} diagnosis
 * @returns {Replay | undefined}
 */
export function wrongColumnReplay(kmp, pattern, { nearest, proof }) {
  if (!nearest) return proof ? { pattern, length: proof.prefix } : undefined;
  const { convention, firstWrong } = nearest;
  return { pattern, convention, length: firstWrong + 1 - kmp.layout(convention).cellOffset };
}
