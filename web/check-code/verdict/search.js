// Judges the search: a few pairs show how to call it, and then it gets them all.
import { message } from '../../messages/message.js';
import { PAIR_SIZES, SEARCH_SHAPES, TRIAL_PAIRS, pairsOf } from '../cases.js';
import { Unchecked, orRefusal } from '../unchecked.js';
import { entryGroups } from '../ways.js';
import { growthWay } from './growth.js';
import { probeTrial, probed } from './probing.js';
import { searchResultOf, trialMerit } from './search-result.js';

/** @import { Entry, Lab } from '../ways.js' */
/** @import { SearchResult } from './search-result.js' */

/** A shape in which the table's loop gets the pattern is likelier than any that answers well. */
const MERIT_OF_SEEN_PATTERN = 100;

/**
 * @param {Lab} lab
 * @param {Entry[]} entries the ways to call one function, or the shapes of a program's input
 * @returns {Promise<SearchResult>}
 */
async function judgeThrough(lab, entries) {
  const { plan, run, isBrief } = lab;
  const { isProgram } = entries[0].call;
  const cases = pairsOf(PAIR_SIZES[isBrief ? 'brief' : isProgram ? 'program' : 'full']);
  /** @param {Entry} entry */
  function runInFull(entry) {
    run(growthWay(lab, { ...entry, mode: 'answer' }, 'search'));
    return run({ ...entry, mode: 'answer', cases });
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
  if (isBrief && !isProgram) runInFull(entries[0]);
  const [{ entry, isSeen }] = (await Promise.all(entries.map(tried))).sort(
    (a, b) => b.merit - a.merit,
  );
  const outcomes = await runInFull(entry);
  const tooFew = new Unchecked(message(isBrief ? 'code.left-out' : 'code.search.too-slow'));
  if (!outcomes.length) throw tooFew;
  const result = searchResultOf(lab, entry, outcomes, isSeen);
  if (!result.failure && outcomes.length < cases.length) throw tooFew;
  return result;
}

/**
 * The first call that gives a verdict counts.
 * @param {Lab} lab
 * @returns {Promise<SearchResult | undefined>} nothing if the code does not seem to search
 */
export async function judgeSearch(lab) {
  const { searchCalls, search, searchRefusal } = lab.plan;
  let refusal;
  for (const entries of entryGroups(searchCalls, SEARCH_SHAPES)) {
    const result = await orRefusal(judgeThrough(lab, entries));
    if (!(result instanceof Unchecked)) return result;
    // What a function does says more than that no input suited the program.
    if (!refusal || !entries[0].call.isProgram) refusal = result;
  }
  if (search) throw refusal ?? searchRefusal ?? new Unchecked(message('code.no-input'));
  return undefined;
}
