// Runs the code that searches.
import { PAIR_SIZES, TRIAL_PAIRS, pairsOf } from '../cases.js';
import { prints } from '../plan/accesses.js';
import { callsOf, reachedFrom } from '../plan/reach.js';
import { readingsOf } from '../verdict/answers.js';
import { judgeReadings } from '../verdict/search.js';
import { notRun, runBest, runsOf } from './runs.js';

/** @import { Engine } from '../../engine/engine.js' */
/** @import { Context, Entry } from '../jobs.js' */
/** @import { Outcome } from '../output.js' */
/** @import { Search } from '../plan/index.js' */
/** @import { SearchRuns } from '../verdict/types.js' */

const THROWS = /^(?:raise|throw|assert)$/;

/**
 * How many of a trial's answers are right in some task. A match counts twice, since a wrong call
 * finds nothing, and a case that merely finishes breaks a tie.
 * @param {Engine} kmp
 * @param {Outcome[]} outcomes
 */
export function searchScore(kmp, outcomes) {
  const finished = outcomes.filter(({ ending }) => !ending);
  const judged = judgeReadings(kmp, finished, readingsOf(finished), {});
  const scores = judged.map(({ rightMatching, rightMisses }) => 2 * rightMatching + rightMisses);
  return {
    score: Math.max(0, ...scores) + finished.length / (TRIAL_PAIRS.length + 1),
    isRight: finished.length === TRIAL_PAIRS.length && judged[0]?.failures === 0,
  };
}

/**
 * @param {Context} context
 * @param {Entry} entry
 * @returns {Promise<SearchRuns>}
 */
export async function searchRuns(context, entry) {
  const { outline, searches } = context.plan;
  const { routine, reached, isProgram } = entry.call;
  const { full, program, brief, briefProgram } = PAIR_SIZES;
  const [ofFunction, ofProgram] = context.isPasted ? [brief, briefProgram] : [full, program];
  const cases = pairsOf(isProgram ? ofProgram : ofFunction);
  const callers = isProgram ? [] : callsOf(outline, routine).map((call) => call.routine);
  return {
    ...(await runsOf(context, { ...entry, mode: 'answer', cases }, 'search')),
    uses: reached.filter((one) => one !== routine).map(({ name }) => name),
    isHelper: callers.some(
      (caller) =>
        caller.parameters.length &&
        caller !== outline.main &&
        !searches.some((one) => one.routine === caller),
    ),
    prints: reached.some(({ tokens }) => tokens.some(prints)),
    throwsOn: reached.flatMap(({ tokens }) =>
      tokens.flatMap(({ text, line }) => (THROWS.test(text) ? line : [])),
    ),
    mustReturn: outline.language === 'c' || outline.language === 'cpp',
  };
}

/**
 * A few pairs show how to call a function, and then it gets them all.
 * @param {Context} context
 * @param {Search} search
 * @returns {Promise<SearchRuns>}
 */
export async function functionRuns(context, { routine, calls, refusal }) {
  const { kmp, run, plan } = context;
  if (!calls.length) {
    const uses = reachedFrom(plan.outline, [routine]).map(({ name }) => name);
    return { ...notRun(routine, refusal), uses };
  }
  return runBest(
    context,
    calls,
    async (entry) =>
      searchScore(kmp, await run({ ...entry, mode: 'answer', cases: TRIAL_PAIRS, isTrial: true }))
        .score,
    (entry) => searchRuns(context, entry),
  );
}
