// Judges a student's code by the tables, or the answers to searches, that it gave.
import { characters } from './characters.js';
import { BLANK, Call, plain } from './core.js';
import { CONVENTIONS, MISTAKES, codeOf, conventionCode, namesIn } from './names.js';

/** @import { ConventionId, Mistake } from './names.js' */

const ENDINGS = /** @type {const} */ (['returned', 'hung', 'crashed']);
const STARTS = /** @type {const} */ (['likely-at-zero', 'likely-at-one', 'only-at-one']);
const ANSWERS = /** @type {const} */ ([
  'first',
  'every',
  'count',
  'whether',
  'count-then-every',
  'every-then-count',
]);
const NONES = /** @type {const} */ (['minus-one', 'nothing', 'zero', 'length']);
const SEARCH_SLIPS = /** @type {const} */ ([
  'forgets-overlaps',
  'moves-on',
  'falls-back-once',
  'starts-over',
  'stops-short',
  'one-low',
  'one-high',
  'gives-end',
]);
const JUDGEMENT_WORDS = 9;
const SEARCH_JUDGEMENT_WORDS = 9;

/**
 * One call of the function. `cells` is its array from index 0, with null for what is no number.
 * @typedef {{ pattern: string, cells?: (number | null)[], ending?: typeof ENDINGS[number] }} Run
 */

/**
 * See kmp_judgement in kmp.h.
 * @typedef {object} Judgement
 * @property {ConventionId} convention
 * @property {boolean} isClear
 * @property {number} start
 * @property {boolean} extra
 * @property {number} failures
 * @property {number | null} first
 * @property {number | null} firstWrong
 * @property {Mistake[]} mistakes
 * @property {number} fit
 */

/**
 * One search. `answer` holds the numbers that it gave.
 * @typedef {Pick<Run, 'pattern' | 'ending'> & { text: string, answer?: (number | null)[] }} SearchRun
 */

/**
 * See kmp_manner in kmp.h.
 * @typedef {{ answer: typeof ANSWERS[number], none: typeof NONES[number], base: number, skipsOverlaps: boolean }} Manner
 */

/** @typedef {{ answers?: readonly Manner['answer'][], nones?: readonly Manner['none'][], bases?: number[], needsOverlaps?: boolean }} Manners */

/** @typedef {typeof SEARCH_SLIPS[number]} SearchSlip */

/**
 * See kmp_search_judgement in kmp.h.
 * @typedef {object} SearchJudgement
 * @property {Manner} manner
 * @property {number} failures
 * @property {number | null} first
 * @property {number[] | null} expected the right answer to that run
 * @property {number} matching
 * @property {number} rightMatching
 * @property {SearchSlip[]} slips
 */

/** @param {number[]} codes */
const bitsOf = (codes) => codes.reduce((bits, code) => bits | (1 << code), 0);

/** @param {number | null} cell */
const asCell = (cell) => (cell !== null && (cell | 0) === cell ? cell : BLANK);

/** @param {WebAssembly.Instance} instance */
export const judgeCalls = (instance) => ({
  /**
   * @param {Run[]} runs shortest pattern first
   * @param {{ convention?: ConventionId, start?: typeof STARTS[number] }} [options] without a
   *   convention, the one that fits best is chosen
   * @returns {Judgement}
   */
  judge(runs, { convention, start = 'likely-at-zero' } = {}) {
    const codes = [convention ? conventionCode(convention) : -1, codeOf(STARTS, start, 'start')];
    const call = new Call(instance);
    let longest = 0;
    const structs = runs.flatMap(({ pattern, cells = [], ending = 'returned' }) => {
      const p = characters(pattern);
      longest = Math.max(longest, p.length);
      const code = codeOf(ENDINGS, ending, 'ending');
      return [call.symbols(p), p.length, call.put(cells.map(asCell)), cells.length, code];
    });
    const found = call.reserve(JUDGEMENT_WORDS);
    call.run('judge', call.put(structs), runs.length, ...codes, found, call.work(longest));
    const [code, isClear, index, extra, failures, first, firstWrong, mistakes, fit] = call.words(
      found,
      JUDGEMENT_WORDS,
    );
    return {
      convention: CONVENTIONS[code],
      isClear: isClear === 1,
      start: index,
      extra: extra === 1,
      failures,
      first: first < 0 ? null : first,
      firstWrong: firstWrong < 0 ? null : firstWrong,
      mistakes: namesIn(MISTAKES, mistakes),
      fit,
    };
  },

  /**
   * @param {SearchRun[]} runs smallest first
   * @param {Manners} [allowed] of these, the manner that fits best is chosen
   * @returns {SearchJudgement}
   */
  judgeSearch(
    runs,
    { answers = ANSWERS, nones = NONES, bases = [0, 1], needsOverlaps = false } = {},
  ) {
    const call = new Call(instance);
    const allowed = call.put([
      bitsOf(answers.map((answer) => codeOf(ANSWERS, answer, 'answer'))),
      bitsOf(nones.map((none) => codeOf(NONES, none, 'none'))),
      bitsOf(bases),
      Number(needsOverlaps),
    ]);
    let largest = 0;
    const structs = runs.flatMap(({ text, pattern, answer = [], ending = 'returned' }) => {
      const [t, p] = [characters(text), characters(pattern)];
      largest = Math.max(largest, t.length + p.length);
      const strings = [call.symbols(t), t.length, call.symbols(p), p.length];
      return [
        ...strings,
        call.put(answer.map(asCell)),
        answer.length,
        codeOf(ENDINGS, ending, 'ending'),
      ];
    });
    const [found, expected] = [call.reserve(SEARCH_JUDGEMENT_WORDS), call.output(largest + 1)];
    call.run(
      'judge_search',
      call.put(structs),
      runs.length,
      allowed,
      found,
      expected,
      call.work(largest),
    );
    const [answer, none, base, skips, failures, first, matching, rightMatching, slips] = call.words(
      found,
      SEARCH_JUDGEMENT_WORDS,
    );
    return {
      manner: { answer: ANSWERS[answer], none: NONES[none], base, skipsOverlaps: skips === 1 },
      failures,
      first: first < 0 ? null : first,
      expected: first < 0 ? null : plain(call.read(expected)),
      matching,
      rightMatching,
      slips: namesIn(SEARCH_SLIPS, slips),
    };
  },
});
