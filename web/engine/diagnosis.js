// Marks a whole table, for any pattern.
import { NO_TERMS } from '../answers/report.js';
import { readTable } from '../answers/table.js';
import { characters } from './characters.js';
import { Call } from './core.js';
import { KmpError, refusal } from './errors.js';
import { layoutOf } from './layouts.js';
import { CONVENTIONS, MISTAKES, SLIDE_LISTINGS, conventionCode, namesIn } from './names.js';

/** @import { Fit, Guess, PassedOver, Reading, Source, Terms } from '../answers/types.js' */
/** @import { Reason } from './errors.js' */
/** @import { Characters } from './characters.js' */
/** @import { ConventionId, Mistake, Slip } from './names.js' */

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
/** The size of a kmp_mark, and of a kmp_nearest. Each is two numbers and a kmp_diagnosis. */
export const MARK_WORDS = 13;
const SLIDES_WORDS = 5;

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
 * How a wrong table looks in another convention, to which it is clearly closer.
 * @typedef {object} Nearest
 * @property {ConventionId} convention
 * @property {number} firstWrong
 * @property {number} wrongCells
 * @property {Mistake[]} mistakes
 */

/**
 * How the values look as slides, in the way of listing those that they are closest to.
 * @typedef {object} WrongSlides
 * @property {typeof SLIDE_LISTINGS[number]} listing
 * @property {number} firstWrong
 * @property {number} wrongCells
 * @property {number} right the slide at `firstWrong`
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
 * @property {Nearest | null} nearest
 * @property {ConventionId[]} equallyNear the other conventions that are just as close as `nearest`
 * @property {typeof SLIDE_LISTINGS[number][]} slides every way of listing the slides that gives it
 * @property {WrongSlides | null} wrongSlides if there is no such way
 * @property {number[]} values the answer as it was read
 * @property {Source | null} source the row or column of a pasted table that held them
 * @property {Terms} terms what the paste calls them
 * @property {Guess[]} guesses what was assumed in reading them
 * @property {Reading[]} otherReadings what those guesses ruled out
 * @property {PassedOver[]} passedOver the rest of the paste
 */

/** @typedef {Diagnosis & { correct: boolean, score: number, slips: Slip[] }} Mark */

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
    nearest: null,
    equallyNear: [],
    slides: [],
    wrongSlides: null,
    slips: [],
    values,
    source: null,
    terms: NO_TERMS,
    guesses: [],
    otherReadings: [],
    passedOver: [],
  };
}

/**
 * @param {Int32Array} words a kmp_nearest
 * @returns {Pick<Diagnosis, 'nearest' | 'equallyNear'>}
 */
function readNearest(words) {
  const [code, equallyNear, , , mistakes, firstWrong, wrongCells] = words;
  const convention = CONVENTIONS[code];
  return {
    nearest: convention
      ? { convention, firstWrong, wrongCells, mistakes: namesIn(MISTAKES, mistakes) }
      : null,
    equallyNear: namesIn(CONVENTIONS, equallyNear),
  };
}

/**
 * @param {Int32Array} words a kmp_slides_diagnosis
 * @returns {Pick<Diagnosis, 'slides' | 'wrongSlides'>}
 */
function readSlides(words) {
  const [fitting, nearest, firstWrong, wrongCells, right] = words;
  const listing = SLIDE_LISTINGS[nearest];
  return {
    slides: namesIn(SLIDE_LISTINGS, fitting),
    wrongSlides: wrongCells ? { listing, firstWrong, wrongCells, right } : null,
  };
}

/**
 * Numbers from a program or a student, checked so that C receives exactly what was meant.
 * @param {unknown} answer
 */
export function checkedNumbers(answer) {
  const values = /** @type {ArrayLike<number>} */ (typeof answer === 'number' ? [answer] : answer);
  if (!Array.isArray(values) && !ArrayBuffer.isView(values)) {
    throw new KmpError('bad-argument', 'The answer must be numbers or text.');
  }
  return Array.from(values, (value) => {
    if (Number.isInteger(value) && Math.abs(value) < 1e9) return value;
    throw refusal('unreadable-answer', [
      Number.isInteger(value) ? 'too-large' : 'not-whole',
      { value: String(value) },
    ]);
  });
}

/**
 * Runs a marking call. If C refuses the number of values, the error says what was needed.
 * @param {() => void} run
 * @param {Reason} reason
 */
export function withCountReason(run, reason) {
  try {
    run();
  } catch (error) {
    const isCount = error instanceof KmpError && error.code === 'wrong-count';
    throw isCount ? refusal('wrong-count', reason) : error;
  }
}

/**
 * @param {WebAssembly.Instance} instance
 * @param {Characters} p
 * @param {number[]} values
 * @param {ConventionId} convention
 * @param {import('./layouts.js').Layout} layout of that convention
 * @returns {Mark}
 */
function markValues(instance, p, values, convention, { cellOffset, isStrong }) {
  const [m, count] = [p.length, values.length];
  const call = new Call(instance);
  const [mark, nearest] = [call.reserve(MARK_WORDS), call.reserve(MARK_WORDS)];
  const given = [call.string(p), conventionCode(convention), call.put(values), count];
  const work = call.work(m);
  withCountReason(
    () => call.run('grade_table', ...given, mark, work),
    cellOffset
      ? ['table-count-extra', { m, extended: m + 1, count }]
      : ['table-count', { m, count }],
  );
  call.run('nearest_convention', ...given, nearest, work);
  const slides = call.reserve(SLIDES_WORDS);
  const usual = SLIDE_LISTINGS.indexOf(isStrong ? 'strong' : 'plain');
  call.run('diagnose_slides', given[0], usual, ...given.slice(2), slides, work);
  return {
    ...readMark(call.words(mark, MARK_WORDS), values),
    ...readNearest(call.words(nearest, MARK_WORDS)),
    ...readSlides(call.words(slides, SLIDES_WORDS)),
  };
}

/**
 * @param {WebAssembly.Instance} instance
 * @param {string | Characters} pattern
 * @param {unknown} answer
 * @param {{ convention?: ConventionId, name?: string }} options `name` is what the student calls the table
 * @returns {Mark}
 */
export function markTable(instance, pattern, answer, { convention = 'pi', name }) {
  const layout = layoutOf(instance, convention);
  const p = characters(pattern);
  if (!p.length) throw refusal('empty-pattern', ['empty-pattern', {}]);
  const markOf = (/** @type {unknown} */ values) =>
    markValues(instance, p, checkedNumbers(values), convention, layout);
  if (typeof answer !== 'string') return markOf(answer);

  /** @type {(values: number[]) => Fit} */
  function fitOf(values) {
    try {
      const { verdict, wrongCells } = markOf(values);
      return { wrongCells, isRightElsewhere: verdict === 'other-convention' };
    } catch (error) {
      if (error instanceof KmpError) return { wrongCells: Infinity };
      throw error;
    }
  }
  const reading = readTable(answer, { characters: [...p], convention, layout, name, fitOf });
  return { ...markOf(reading.values), ...reading };
}
