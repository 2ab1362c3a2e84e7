// Finds a way through the file's own code to the place where its table is complete.
import { SHAPES, TRIAL_PATTERNS, inText, patternsUpTo } from '../cases.js';
import { entryGroups } from '../jobs.js';
import { judged } from './table-result.js';

/** @import { Outcome } from '../output.js' */
/** @import { Builder } from '../plan/builder.js' */
/** @import { Call } from '../plan/calls.js' */
/** @import { Start } from '../plan/starts.js' */
/** @import { Entry, Context, Job } from '../jobs.js' */

/** In thousandths of fit, for a start at 1 that the code itself suggests. */
const LEAD_OF_LIKELIER_START = 300;
const MERIT_OF_RIGHT = 2000;
/** The table of a longer string can hide a fault in the last cell, so the pattern alone counts most. */
const MERIT_OF_EXACT = 4000;
export const LONGEST_IN_TRIAL = 4;

/**
 * How well one way to pass the pattern suits a function.
 * @param {Builder} builder
 * @param {Start} start
 * @param {{ failures: number, fit: number }} judgement
 */
export const meritOf = ({ starts }, start, { failures, fit }) =>
  failures
    ? fit + (start === 'one' && starts[0] === 'one' ? LEAD_OF_LIKELIER_START : 0)
    : MERIT_OF_RIGHT;

/**
 * At which index the table's loop found the pattern, or -1 if it worked on something else.
 * @param {Outcome} outcome
 */
const offsetIn = ({ pattern, seen }) =>
  seen === undefined ? 0 : [0, 1].findIndex((at) => seen.startsWith(pattern, at));

/**
 * The tables that a probe took, and the hangs and crashes on the way there. A table of some other
 * string, such as the pattern reversed, shows nothing.
 * @param {Outcome[]} outcomes
 */
export function probed(outcomes) {
  const taken = outcomes.filter(({ held }) => held);
  const isOfPattern = taken.every((outcome) => offsetIn(outcome) >= 0);
  const last = taken.findLast(({ seen }) => seen);
  const offset = last ? offsetIn(last) : 0;
  return {
    attempts: isOfPattern
      ? outcomes
          .filter(({ held, ending }) => held ?? ending)
          .map((one) => ({ ...one, cells: one.held }))
      : [],
    isTaken: isOfPattern && taken.length > 0,
    start: /** @type {Start} */ (offset > 0 ? 'one' : 'zero'),
    /** Whether the string was the pattern alone, and not, say, the pattern and then the text. */
    isExact: !last?.seen?.charCodeAt(offset + last.pattern.length),
  };
}

/**
 * @param {Entry} entry
 * @returns {Job}
 */
export const probeTrial = (entry) => ({
  ...entry,
  mode: 'probe',
  isTrial: true,
  cases: (entry.call.isProgram ? TRIAL_PATTERNS : patternsUpTo(LONGEST_IN_TRIAL, true)).map(inText),
});

/**
 * The first of some calls that reaches the probe, made in the way that suits it best.
 * @param {Context} lab
 * @param {Builder} builder
 * @param {Call[]} calls
 * @param {(entry: Entry) => void} expect is told the likeliest, so that it can ask ahead
 * @returns {Promise<Entry | undefined>}
 */
export async function entryToProbe({ kmp, run, isPasted }, builder, calls, expect) {
  let failure;
  for (const entries of entryGroups(calls, SHAPES)) {
    if (!entries[0].call.isProgram && (isPasted || entries.length === 1)) expect(entries[0]);
    const trials = await Promise.all(entries.map((entry) => run(probeTrial(entry)))).catch(
      (error) => {
        failure ??= error;
        return [];
      },
    );
    const merits = trials.map((outcomes, n) => {
      const { attempts, isTaken, isExact, start } = probed(outcomes);
      // With the wrong shape of input, a program may fail through no fault of its own.
      if (!isTaken && (entries[n].call.isProgram || !attempts.length)) return -1;
      return (
        meritOf(builder, start, judged(kmp, attempts, builder, start)) +
        (isTaken ? 1 + Number(isExact) * MERIT_OF_EXACT : 0)
      );
    });
    const best = Math.max(-1, ...merits);
    if (best >= 0) return entries[merits.indexOf(best)];
  }
  if (failure) throw failure;
  return undefined;
}
