// Marks a whole table, for any pattern.
import { numbersFrom, readRow } from './answers.js';
import { characters } from './characters.js';
import { Call } from './core.js';
import { KmpError, counted } from './errors.js';
import { CONVENTIONS, MISTAKES, WITH_EXTRA_CELL, conventionCode, namesIn } from './names.js';

/** @import { Characters } from './characters.js' */
/** @import { ConventionId, Mistake } from './names.js' */

const VERDICTS = /** @type {const} */ (['correct', 'other-convention', 'mistake', 'wrong']);
const PROOFS = /** @type {const} */ ([
  'fixed',
  'too-low',
  'not-proper',
  'not-a-border',
  'missed',
  'same-next',
  'run',
]);
export const MARK_WORDS = 13;

/**
 * Why the first wrong cell is wrong. See kmp_proof in kmp.h.
 * @typedef {object} Proof
 * @property {typeof PROOFS[number]} kind
 * @property {number} prefix the cell speaks of this many characters
 * @property {number} claimed the answer's value, as a length
 * @property {number} actual the right value, as a length
 * @property {number} offset where the claimed prefix and suffix first differ
 */

/**
 * @typedef {object} Diagnosis
 * @property {typeof VERDICTS[number]} verdict
 * @property {ConventionId[]} conventions every one in which the answer is the right table
 * @property {Mistake[]} mistakes every wrong rule that gives this wrong answer
 * @property {number | null} firstWrong the 0-based place of the first cell that differs
 * @property {number} wrongCells
 * @property {boolean} carried several cells are wrong, and all follow rightly from the first
 * @property {Proof | null} proof
 * @property {number[]} values the answer as it was read
 */

/** @typedef {Diagnosis & { correct: boolean, score: number }} Mark */

/**
 * @param {Int32Array} words a kmp_mark
 * @param {number[]} values
 * @returns {Mark}
 */
export function readMark(words, values) {
  const [points, outOf, verdict, conventions, mistakes, firstWrong, wrongCells, carried] = words;
  const [proof, prefix, claimed, actual, offset] = words.subarray(8);
  return {
    correct: points === outOf,
    score: points / outOf,
    verdict: VERDICTS[verdict],
    conventions: namesIn(CONVENTIONS, conventions),
    mistakes: namesIn(MISTAKES, mistakes),
    firstWrong: firstWrong < 0 ? null : firstWrong,
    wrongCells,
    carried: carried === 1,
    proof: proof ? { kind: PROOFS[proof - 1], prefix, claimed, actual, offset } : null,
    values,
  };
}

/**
 * Runs a marking call. If C refuses the number of values, the error says what was needed.
 * @param {() => void} run
 * @param {string} message
 */
export function withCountMessage(run, message) {
  try {
    run();
  } catch (error) {
    const isCount = error instanceof KmpError && error.code === 'wrong-count';
    throw isCount ? new KmpError('wrong-count', message) : error;
  }
}

/**
 * @param {WebAssembly.Instance} instance
 * @param {string | Characters} pattern
 * @param {unknown} answer
 * @param {ConventionId} [convention]
 */
export function markTable(instance, pattern, answer, convention = 'pi') {
  const code = conventionCode(convention);
  const p = characters(pattern);
  const m = p.length;
  const hasExtra = WITH_EXTRA_CELL.includes(convention);
  const values = numbersFrom(answer, (typed) => {
    const highest = convention === 'z' ? (/** @type {number} */ cell) => m - cell : undefined;
    // One digit too many may be another book's extra cell, unless a value could have two digits.
    return readRow(typed, hasExtra || m < 10 ? [m, m + 1] : [m], highest);
  });
  const call = new Call(instance);
  const mark = call.reserve(MARK_WORDS);
  const given = [call.put(values), values.length];
  const needed = counted(m, 'value') + (hasExtra ? ` (or ${m + 1}, with the extra cell)` : '');
  withCountMessage(
    () => call.run('grade_table', call.string(p), code, ...given, mark, call.work(m)),
    `The pattern has ${counted(m, 'character')}, so its table has ${needed}. This answer has ${values.length}.`,
  );
  return readMark(call.words(mark, MARK_WORDS), values);
}
