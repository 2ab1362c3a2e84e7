// From the attempts to a verdict. The engine judges the tables; this decides whether to trust them.
import { conventionTitle } from '../../lesson/conventions.js';
import { list, message } from '../../messages/message.js';
import { likelyNotations } from './likely-notation.js';
import { LONGEST_NEEDED } from '../cases.js';
import { Unchecked } from '../unchecked.js';

/** @import { Engine } from '../../engine/engine.js' */
/** @import { Judgement } from '../../engine/judge.js' */
/** @import { ConventionId, Mistake } from '../../engine/names.js' */
/** @import { Program } from '../drivers/index.js' */
/** @import { Attempt, Output } from '../output.js' */
/** @import { Plan } from '../plan/index.js' */
/** @import { Start } from '../plan/starts.js' */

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
 * @property {Start} [start]
 * @property {boolean} [needsZeros] it is right only if its array starts as zeros
 * @property {number} [cellsPast] how many cells beyond m it writes in an array that it is given
 */

/** A crash on every pattern may come from a wrong call or a missing piece, unless it is one of these. */
const FAULTS_OF_A_LOOP = /Index|Range|Recursion|flow|bounds|Assertion|memory|buffer/i;
/** In thousandths of fit, for a start at 1 that the code itself suggests. */
const LEAD_OF_LIKELIER_START = 300;
const SAMPLE = 'ababc';
const VERDICTS = /** @type {const} */ ({ returned: 'wrong', hung: 'timeout', crashed: 'crash' });

/**
 * @param {Engine} kmp
 * @param {Attempt[]} attempts
 * @param {Plan} plan
 * @param {Start} start
 * @param {ConventionId} [asked]
 */
function judged(kmp, attempts, plan, start, asked) {
  /** @param {ConventionId} [convention] */
  function judgedIn(convention) {
    // Read from index 0, a table from 1 that stops one short would pass in another convention.
    if (start !== 'zero' || plan.padsItself) {
      const fromOne = kmp.judge(attempts, { convention, start: 'only-at-one' });
      if (fromOne.isClear) return fromOne;
    }
    return kmp.judge(attempts, {
      convention,
      start: plan.writesFromOne ? 'likely-at-one' : 'likely-at-zero',
    });
  }
  const best = judgedIn(asked);
  const isSettled =
    asked || !best.failures || best.mistakes.length || attempts.every(({ ending }) => ending);
  if (isSettled) return best;
  const likely = likelyNotations(plan, attempts, best.isClear).map((id) => judgedIn(id));
  const fitting = likely.filter(({ convention }) => start === 'zero' || convention !== 'strong');
  return fitting.sort((a, b) => b.fit - a.fit)[0] ?? best;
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
 * @param {string} name of the function
 */
function requireEvidence(attempts, { isClear, first, convention }, name) {
  const returned = attempts.filter(({ ending }) => !ending);
  const crash = attempts.find(({ ending }) => ending === 'crashed');
  const words = crash?.detail ?? '';
  const mayBeTheCall = !returned.length && !FAULTS_OF_A_LOOP.test(words);
  // MicroPython lacks some of Python.
  if (crash && (mayBeTheCall || /^(?:NotImplemented|Import|Module)/.test(words)))
    throw new Unchecked(message('code.cannot-run', { name })).because(crash);
  const isBare = (/** @type {Attempt} */ { cells = [] }) => cells.every((cell) => cell === null);
  if (returned.length === attempts.length && returned.every(isBare))
    throw new Unchecked(message('code.no-table', { name }));
  if (isClear || first === null || attempts[first].ending) return;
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
 * @param {{ name: string, planned: number, asked?: ConventionId }} context
 * @returns {Result}
 */
export function resultOf(kmp, attempts, judgement, { name, planned, asked }) {
  requireEvidence(attempts, judgement, name);
  const { first, failures, isClear, convention } = judgement;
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

/**
 * What a second go shows, with ones in the array that the function is given.
 * @param {Attempt[]} first
 * @param {Attempt[]} again
 * @param {Judgement} judgement of the first go
 */
function arrayNotes(first, again, { convention, start, extra, failures }) {
  if (failures || !again.length) return {};
  // The Z algorithm may leave its first cell alone.
  const from = start + Number(convention === 'z');
  const tableIn = (/** @type {Attempt} */ { pattern, cells = [] }) =>
    `${cells.slice(from, start + pattern.length + Number(extra))}`;
  const past = again.map(
    ({ pattern, cells = [] }) => cells.findLastIndex((cell) => cell !== 1) + 1 - pattern.length,
  );
  return {
    needsZeros: again.some((attempt, n) => tableIn(attempt) !== tableIn(first[n])),
    cellsPast: Math.max(0, ...past),
  };
}

/**
 * @param {Engine} kmp
 * @param {Program} program
 * @param {Output} output
 * @param {ConventionId} [convention]
 * @returns {Result}
 */
export function verdictOf(kmp, { plan, ways }, output, convention) {
  const { name } = plan.routine;
  const tries = plan.starts.flatMap((start, n) => {
    // A search may return before it builds its local table, as for a pattern of one character.
    const all = output.ways[n];
    const attempts = plan.result === 'local' ? all.filter(({ isEmpty }) => !isEmpty) : all;
    if (attempts.length < all.length / 2) throw new Unchecked(message('code.no-table', { name }));
    if (!attempts.length) return [];
    const planned = ways[n].patterns.length - (all.length - attempts.length);
    const judgement = judged(kmp, attempts, plan, start, convention);
    return {
      start,
      attempts,
      planned,
      judgement,
      again: output.ways[n + plan.starts.length] ?? [],
    };
  });
  /** @param {typeof tries[number]} one */
  const merit = ({ start, judgement: { failures, fit } }) =>
    failures
      ? fit + (start === 'one' && plan.starts[0] === 'one' ? LEAD_OF_LIKELIER_START : 0)
      : Infinity;
  const [best] = tries.sort((a, b) => merit(b) - merit(a) || 0);
  if (!best || (best.judgement.failures && tries.length < plan.starts.length))
    throw new Unchecked(message('code.cannot-run', { name }));
  const { start, attempts, planned, judgement, again } = best;
  return {
    ...resultOf(kmp, attempts, judgement, { name, planned, asked: convention }),
    ...arrayNotes(attempts, again, judgement),
    start,
  };
}
