// Runs the file's own main. If it reads its strings, a few pairs in each usual shape of input show
// which shape it takes.
import { message } from '../../messages/message.js';
import { SHAPES, TRIAL_PAIRS } from '../cases.js';
import { readsNumbers } from '../plan/main.js';
import { isProbed } from '../plan/probe.js';
import { usageOf } from '../plan/usage.js';
import { isSearchTask } from '../task.js';
import { Unchecked, orRefusal } from '../unchecked.js';
import { varies } from '../verdict/answers.js';
import { INPUT_ERRORS } from '../verdict/outcomes.js';
import { notRun, runsOf } from './runs.js';
import { searchRuns, searchScore } from './search.js';
import { briefCases, probed, tableScore, traitsOf } from './table.js';

/** @import { Context, Entry } from '../jobs.js' */
/** @import { Call } from '../plan/calls.js' */
/** @import { Runs, SearchRuns, TableRuns } from '../verdict/types.js' */

/** @typedef {Awaited<ReturnType<typeof trialOf>>} Trial */

/** Enough to show which string the table's loop works on. */
const PROBED_PAIRS = TRIAL_PAIRS.slice(-3);

/**
 * @param {Context} context
 * @param {Entry} entry
 * @param {boolean} searches
 */
async function trialOf({ kmp, plan, run }, entry, searches) {
  const [outcomes, probes] = await Promise.all([
    run({ ...entry, mode: 'answer', cases: TRIAL_PAIRS, isTrial: true }),
    isProbed(plan.builder, entry.call)
      ? run({ ...entry, mode: 'probe', cases: PROBED_PAIRS, isTrial: true })
      : [],
  ]);
  return {
    entry,
    outcomes,
    search: searchScore(kmp, outcomes),
    table: tableScore(kmp, { ...traitsOf(plan, entry), searches }, outcomes),
    // A space after it shows that a whole line was taken for the pattern.
    getsPattern: probed(probes).some(({ seen, pattern }) => seen && !seen.includes(`${pattern} `)),
    skipsTable: probes.length > 0 && probes.every(({ stored }) => !stored),
    readsAll: outcomes.every(
      ({ hasUnread, detail = '' }) => !hasUnread && !INPUT_ERRORS.test(detail),
    ),
  };
}

/**
 * The shape that gives right answers, or else that is read to its end, or else that brings the
 * pattern to the table's loop, or else that comes nearest.
 * @param {Trial[]} trials
 * @param {'search' | 'table'} kind
 */
function bestOf(trials, kind) {
  const signsOf = (/** @type {Trial} */ trial) =>
    [trial[kind].isRight, trial.readsAll, trial.getsPattern, trial[kind].score].map(Number);
  /** @type {(a: Trial, b: Trial) => number} */
  const byFirstSign = (a, b) =>
    signsOf(b)
      .map((sign, n) => sign - signsOf(a)[n])
      .find(Boolean) ?? 0;
  return trials
    .filter(({ entry }) => kind === 'table' || entry.shape?.includes('T'))
    .sort(byFirstSign)[0];
}

/**
 * A main is judged as a search or by its table. One with strings of its own is a demo, and need only
 * not crash.
 * @param {Context} context
 * @param {Call} call
 * @returns {Promise<{ search?: SearchRuns, table?: TableRuns, demo?: Runs }>}
 */
export async function programRuns(context, call) {
  const { plan } = context;
  const { outline, task } = plan;
  /** @type {Entry} */
  const usual = { call, start: 'zero', shape: 'T|P|' };
  const searches = call.reached.some(
    (routine) =>
      usageOf(outline, routine).crossComparisons.length ||
      plan.searches.some((one) => one.routine === routine),
  );
  const hasOwnSearch = searches && !plan.searches.length && task.id !== 'table';
  const asDemo = async () => ({
    demo: await runsOf(context, { ...usual, mode: 'table', cases: TRIAL_PAIRS.slice(0, 1) }),
    search: hasOwnSearch
      ? notRun(call.routine, new Unchecked(message('code.no-input')))
      : undefined,
  });
  if (!call.readsStrings) return asDemo();

  const trials = await orRefusal(
    Promise.all(SHAPES.map((shape) => trialOf(context, { ...usual, shape }, searches))),
  );
  const fits = (/** @type {'search' | 'table'} */ kind) =>
    !(trials instanceof Unchecked) && trials.some((trial) => trial[kind].isRight);
  const kind = (task.id ? isSearchTask(task.id) : searches || (fits('search') && !fits('table')))
    ? 'search'
    : 'table';
  if (trials instanceof Unchecked)
    return { [kind]: { ...notRun(call.routine, trials), isProgram: true, searches } };

  const best = bestOf(trials, kind);
  const { entry, outcomes, readsAll, getsPattern, skipsTable } = best;
  const seenIn = (/** @type {Trial} */ trial) =>
    trial.outcomes.map(({ ending, printed = '' }) => ending ?? printed);
  const alwaysEnds = outcomes.every(({ ending }) => ending);
  // It may read only a key to close its window, or never use the reader that it opens.
  if (
    !varies(trials.flatMap(seenIn)) &&
    !alwaysEnds &&
    !trials.some((trial) => trial.getsPattern || trial.skipsTable)
  )
    return asDemo();

  // If it reads only words, then whatever it does with them, it has been given its strings.
  const quits = skipsTable && outcomes.every(({ hasExited }) => hasExited);
  const stopsEarly = !readsNumbers(outline, call) && (alwaysEnds || quits);
  const isShapeKnown = best[kind].isRight || (readsAll && (getsPattern || stopsEarly));
  const runs =
    kind === 'search'
      ? await searchRuns(context, entry)
      : {
          ...(await runsOf(context, { ...entry, mode: 'answer', cases: briefCases() }, 'table')),
          ...traitsOf(plan, entry),
          searches,
        };
  return {
    [kind]: { ...runs, doubt: runs.doubt ?? (isShapeKnown ? undefined : message('code.no-shape')) },
  };
}
