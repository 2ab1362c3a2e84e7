// Judges the search: a few pairs show how to call it, and then it gets them all.
import { message } from '../../messages/message.js';
import { LONG_PAIRS, PAIR_SIZES, SEARCH_SHAPES, TRIAL_PAIRS, pairsOf } from '../cases.js';
import { Unchecked, orRefusal } from '../unchecked.js';
import { entryGroups } from '../jobs.js';
import { growthJob } from './growth.js';
import { probeTrial, probed } from './probing.js';
import { trialMerit } from './readings.js';
import { searchResultOf } from './search-result.js';

/** @import { Outcome } from '../output.js' */
/** @import { Entry, Context, Job } from '../jobs.js' */
/** @import { SearchFailure, SearchResult } from './search-result.js' */

/** A shape in which the table's loop gets the pattern is likelier than any that answers well. */
const MERIT_OF_SEEN_PATTERN = 100;

/** @type {(entry: Entry) => Job} */
const longJob = (entry) => ({ ...entry, mode: 'answer', cases: LONG_PAIRS, isTrial: true });

/**
 * Whether the failing pair goes otherwise as a run's only call, so that the student would not see
 * the fault by trying it.
 * @param {Context} lab
 * @param {Entry} entry
 * @param {SearchFailure} failure
 */
async function failsOnlyAfterOthers({ run }, entry, { text, pattern, outcome }) {
  if (outcome.ending) return false;
  const [alone] = await run({
    ...entry,
    mode: 'answer',
    cases: [{ text, pattern }],
    isTrial: true,
  });
  const answerIn = (/** @type {Outcome} */ { returned, held, printed }) =>
    JSON.stringify([returned, held, printed]);
  return Boolean(alone) && answerIn(alone) !== answerIn(outcome);
}

/**
 * @param {Context} lab
 * @param {Entry[]} entries the ways to call one function, or the shapes of a program's input
 * @param {boolean} [isGlue] the program's search function is known to be right
 * @returns {Promise<SearchResult>}
 */
async function judgeThrough(lab, entries, isGlue) {
  const { plan, run, isPasted } = lab;
  const { isProgram } = entries[0].call;
  const cases = pairsOf(PAIR_SIZES[isPasted ? 'brief' : isProgram ? 'program' : 'full']);
  const isThorough = (/** @type {Entry} */ { start }) =>
    !isPasted && !isProgram && (start === 'zero' || start === 'one');
  /** @param {Entry} entry */
  function runInFull(entry) {
    const outcomes = run({ ...entry, mode: 'answer', cases });
    if (isThorough(entry)) run(longJob(entry));
    run(growthJob(lab, { ...entry, mode: 'answer' }, 'search'));
    return outcomes;
  }
  /** @param {Entry} entry */
  async function tried(entry) {
    const isProbed =
      isProgram && plan.tableCalls.includes(entry.call) && plan.builder?.probe?.string;
    const [answers, tables] = await Promise.all([
      entries.length > 1
        ? run({ ...entry, mode: 'answer', cases: TRIAL_PAIRS, isTrial: true })
        : [],
      isProbed ? run(probeTrial(entry)) : [],
    ]);
    const isSeen = probed(tables).isTaken;
    return {
      entry,
      isSeen,
      merit: trialMerit(lab, entry, answers) + (isSeen ? MERIT_OF_SEEN_PATTERN : 0),
    };
  }
  if (isPasted && !isProgram) runInFull(entries[0]);
  const [{ entry, isSeen }] = (await Promise.all(entries.map(tried))).sort(
    (a, b) => b.merit - a.merit,
  );
  const outcomes = await runInFull(entry);
  const tooFew = new Unchecked(message(isPasted ? 'code.left-out' : 'code.search.too-slow'));
  if (!outcomes.length) throw tooFew;
  const known = { isCallSure: isSeen, isGlue };
  const result = searchResultOf(lab, entry, outcomes, known);
  if (!result.failure && outcomes.length < cases.length) throw tooFew;
  if (!isThorough(entry)) return result;
  if (result.failure)
    return { ...result, isAfterOthers: await failsOnlyAfterOthers(lab, entry, result.failure) };
  if (result.source === 'printed') return result;
  // A crash on long strings shows only that an array has a fixed size.
  const long = await run(longJob(entry));
  return searchResultOf(lab, entry, [...outcomes, ...long.filter(({ ending }) => !ending)], known);
}

/**
 * A right function can still be called wrongly, or its answer printed wrongly.
 * @param {Context} lab
 * @param {SearchResult} found
 * @param {Entry[]} shapes
 * @returns {Promise<SearchResult>}
 */
async function withProgram(lab, found, shapes) {
  if (lab.isPasted)
    return { ...found, programRefusal: new Unchecked(message('code.command-only')) };
  const whole = await orRefusal(judgeThrough(lab, shapes, true));
  if (whole instanceof Unchecked) return { ...found, programRefusal: whole };
  return whole.failure
    ? whole
    : {
        ...found,
        givesMore: found.givesMore || whole.givesMore,
        beside: whole.beside,
        program: whole.entry,
      };
}

/**
 * The first call that gives a verdict counts.
 * @param {Context} lab
 * @returns {Promise<SearchResult | undefined>} nothing if the code does not seem to search
 */
export async function judgeSearch(lab) {
  const { searchCalls, search, searchRefusal } = lab.plan;
  let refusal;
  const groups = entryGroups(searchCalls, SEARCH_SHAPES);
  const shapes = groups.find(([{ call }]) => call.isProgram);
  for (const entries of groups) {
    const result = await orRefusal(judgeThrough(lab, entries));
    if (!(result instanceof Unchecked)) {
      const isUsed =
        shapes !== entries && shapes?.[0].call.reached.includes(entries[0].call.routine);
      return shapes && isUsed && !result.failure ? withProgram(lab, result, shapes) : result;
    }
    // What a function does says more than that no input suited the program.
    if (!refusal || !entries[0].call.isProgram) refusal = result;
  }
  if (search) throw refusal ?? searchRefusal ?? new Unchecked(message('code.no-input'));
  return undefined;
}
