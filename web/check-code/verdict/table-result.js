// From the attempts to a verdict. The engine judges the tables; this decides whether to trust them.
import { conventionTitle } from '../../pictures/conventions.js';
import { list, message } from '../../messages/message.js';
import { LONGEST_NEEDED } from '../cases.js';
import { Unchecked } from '../unchecked.js';
import { requireOwnFault } from './blame.js';
import { isPlainCall, likelyNotations } from './likely-notation.js';

/** @import { Engine } from '../../engine/engine.js' */
/** @import { Judgement, Run } from '../../engine/judge.js' */
/** @import { ConventionId, Mistake } from '../../engine/names.js' */
/** @import { Builder } from '../plan/builder.js' */
/** @import { Start } from '../plan/starts.js' */

/**
 * `isEmpty` marks a call that gave no table, and `isLast` a table that was put together from the
 * last values of the pattern's prefixes.
 * @typedef {Run & { line?: number, detail?: string, seen?: string, isEmpty?: boolean, isLast?: boolean }} Attempt
 */

/**
 * @typedef {object} Failure
 * @property {string} pattern a shortest
 * @property {number[] | null} expected
 * @property {(number | null)[] | null} got
 * @property {number | null} firstWrong
 * @property {Mistake | null} mistake
 * @property {number | null} line
 * @property {string} detail the runtime's words
 * @property {boolean} [isEmpty] no table came out at all
 */

/**
 * @typedef {object} Result
 * @property {'right' | 'wrong' | 'crash' | 'timeout'} verdict
 * @property {ConventionId | null} convention
 * @property {boolean} isAsked that convention was named, and not worked out
 * @property {number} tested
 * @property {number} longest of the patterns tried
 * @property {number} failures
 * @property {Failure} [failure]
 * @property {ConventionId} [rightIn] another convention than the one asked for
 * @property {boolean} isLast only the last value was returned
 */

/**
 * @typedef {object} Context
 * @property {string} name of the function
 * @property {number} planned how many attempts
 * @property {ConventionId} [asked]
 * @property {boolean} [isMicroPython]
 * @property {boolean} [losesTable] it does fill a table, so giving none is a fault
 */

/** In thousandths. */
const GOOD_FIT = 100;
const TOO_FEW_TO_TELL = 20;
const SAMPLE = 'ababc';
const VERDICTS = /** @type {const} */ ({ returned: 'wrong', hung: 'timeout', crashed: 'crash' });

/**
 * @param {Engine} kmp
 * @param {Attempt[]} attempts
 * @param {Builder} builder
 * @param {Start} start
 * @param {ConventionId} [asked]
 * @returns {Judgement}
 */
export function judged(kmp, attempts, builder, start, asked) {
  /** @param {ConventionId} [convention] */
  function judgedIn(convention) {
    // Read from index 0, a table from 1 that stops one short would pass in another convention.
    if (start !== 'zero' || builder.padsItself) {
      const fromOne = kmp.judge(attempts, { convention, start: 'only-at-one' });
      if (fromOne.isClear) return fromOne;
    }
    return kmp.judge(attempts, {
      convention,
      start: builder.writesFromOne ? 'likely-at-one' : 'likely-at-zero',
    });
  }
  const best = judgedIn(asked);
  if (!best.failures || attempts.every(({ ending }) => ending)) return best;
  // The Z algorithm has no use for its first cell.
  const firstCellAside = attempts.map(({ cells, ...rest }) => ({
    ...rest,
    cells: cells && [0, ...cells.slice(1)],
  }));
  const z = (asked ?? 'z') === 'z' && kmp.judge(firstCellAside, { convention: 'z' });
  if (z && !z.failures && attempts.length > TOO_FEW_TO_TELL) return z;
  if (asked) return best;
  const likely = likelyNotations(builder, attempts, best).map((id) => judgedIn(id));
  const fitting = likely.filter(({ convention }) => start === 'zero' || convention !== 'strong');
  const chosen = fitting.sort((a, b) => b.fit - a.fit)[0] ?? best;
  // Code that hangs or crashes is wrong in any notation, so one that fits well will do. So is code
  // that is known to get the pattern, and pays no heed to its letters.
  const isKnownToGetIt = isPlainCall(builder) || attempts.some(({ seen }) => seen);
  const isWrongInAny =
    attempts.some(({ ending }) => ending) || (isKnownToGetIt && ignoresLetters(attempts));
  return { ...chosen, isClear: chosen.isClear || (chosen.fit > GOOD_FIT && isWrongInAny) };
}

/** @param {Attempt[]} attempts */
function ignoresLetters(attempts) {
  const tables = new Set(
    attempts.map(
      ({ pattern, cells = [] }) => `${cells.slice(0, pattern.length)} ${pattern.length}`,
    ),
  );
  return (
    attempts.length > TOO_FEW_TO_TELL &&
    tables.size === new Set(attempts.map(({ pattern }) => pattern.length)).size
  );
}

/**
 * @param {Engine} kmp
 * @param {Attempt} attempt
 * @param {Judgement} judgement
 * @param {boolean} triedAll
 * @returns {Failure}
 */
function failureOf(kmp, { pattern, cells, line, detail = '', isEmpty }, judgement, triedAll) {
  const { convention, isClear, start, extra, firstWrong, mistakes } = judgement;
  const expected = kmp.cells(pattern, { convention }).slice(0, pattern.length + Number(extra));
  return {
    pattern,
    expected: isClear ? expected : null,
    got: cells ? expected.map((_, j) => cells[j + start] ?? null) : null,
    firstWrong,
    mistake: isClear && triedAll && mistakes.length === 1 ? mistakes[0] : null,
    line: line ?? null,
    detail,
    isEmpty,
  };
}

/**
 * Throws unless the attempts show something about the function itself.
 * @param {Attempt[]} attempts
 * @param {Judgement} judgement
 * @param {Context} context
 */
function requireEvidence(
  attempts,
  { isClear, first, convention },
  { name, isMicroPython, losesTable },
) {
  const returned = attempts.filter(({ ending }) => !ending);
  requireOwnFault(attempts, name, isMicroPython);
  if (losesTable && returned.every(({ isEmpty }) => isEmpty)) return;
  const isBare = (/** @type {Attempt} */ { cells = [] }) => cells.every((cell) => cell === null);
  if (returned.length === attempts.length && returned.every(isBare))
    throw new Unchecked(message('code.no-table', { name }));
  if (isClear || first === null || returned.length < attempts.length) return;
  const { pattern, cells = [] } = returned.find((one) => one.pattern === SAMPLE) ?? returned[0];
  const values = list(
    (cells.length ? cells : [null]).slice(0, pattern.length + 1).map((cell) => cell ?? '?'),
    'list.comma',
  );
  throw new Unchecked(
    message('code.no-notation', { pattern, values, title: conventionTitle(convention) }),
  );
}

/**
 * @param {Engine} kmp
 * @param {Attempt[]} attempts
 * @param {Judgement} judgement
 * @param {Context} context
 * @returns {Result}
 */
export function resultOf(kmp, attempts, judgement, context) {
  requireEvidence(attempts, judgement, context);
  const { planned, asked } = context;
  const { failures, isClear, convention } = judgement;
  // Tables that fit no notation cannot be called wrong, but a hang or a crash can.
  const ended = attempts.findIndex(({ ending }) => ending);
  const first = isClear || ended < 0 ? judgement.first : ended;
  const { length } = attempts[attempts.length - 1].pattern;
  const triedAll = attempts.length >= planned;
  const common = {
    convention: isClear ? convention : null,
    isAsked: Boolean(asked),
    tested: attempts.length,
    longest: length,
    failures,
    isLast: attempts.some(({ isLast }) => isLast),
  };
  if (first !== null) {
    const verdict = VERDICTS[attempts[first].ending ?? 'returned'];
    // Unless a convention was asked for, the judgement is already in the one that fits best.
    const start = judgement.start ? 'only-at-one' : 'likely-at-zero';
    const freely = asked && triedAll && !common.isLast && kmp.judge(attempts, { start });
    const rightIn = freely && !freely.failures ? freely.convention : undefined;
    const failure = failureOf(kmp, attempts[first], judgement, triedAll);
    return { ...common, verdict, rightIn, failure };
  }
  if (triedAll || length > LONGEST_NEEDED) return { ...common, verdict: 'right' };
  throw new Unchecked(message('code.too-slow', { count: attempts.length }));
}
