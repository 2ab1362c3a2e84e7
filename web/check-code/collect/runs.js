// Runs one call on all its cases, and notes what reading the code shows about them.
import { message } from '../../messages/message.js';
import { LONG_CASES, TRIAL_PAIRS, sizeOf } from '../cases.js';
import { macrosOf } from '../outline/preprocessor.js';
import { uncountedIn } from '../plan/cost.js';
import { needsMoreThanInput } from '../plan/main.js';
import { isCalledOnce, isResetByOthers } from '../plan/own-calls.js';
import { Unchecked, orRefusal } from '../unchecked.js';

/** @import { Case } from '../cases.js' */
/** @import { Context, Entry, Job } from '../jobs.js' */
/** @import { Outline, Routine } from '../outline/types.js' */
/** @import { Call } from '../plan/calls.js' */
/** @import { Runs } from '../verdict/types.js' */

/** The longest string whose length fits in its first character. */
const MOST_LETTERS = { zero: Infinity, one: Infinity, counted: 127, digit: 79 };
/** A smaller number is taken to be something other than the size of a string or a table. */
const LEAST_SIZE = 9;

/**
 * @param {Outline} outline
 * @param {Call} call
 */
function fixedSizeIn({ top, directives }, { reached }) {
  const words = [
    ...[top, ...reached].flatMap(({ tokens }) => tokens.map(({ text }) => text)),
    ...macrosOf(directives).values(),
  ];
  return Math.min(...words.map(parseFloat).filter((number) => number >= LEAST_SIZE));
}

/**
 * The sizes of the arrays of char that a call uses, smallest first.
 * @param {Outline} outline
 * @param {Call} call
 */
function stringSizes({ variables, aliases, directives }, { reached }) {
  const macros = macrosOf(directives);
  const valueOf = (/** @type {string} */ size) =>
    macros.get(size) ?? variables.find(({ name }) => name === size)?.value ?? size;
  return [...variables, ...aliases, ...reached.flatMap(({ locals = [] }) => locals)]
    .flatMap((one) =>
      one.size && one.type?.includes('char') ? parseFloat(valueOf(one.size.split(/\W/)[0])) : [],
    )
    .filter((size) => size >= LEAST_SIZE)
    .sort((a, b) => a - b);
}

/**
 * A string that is too long for its array usually crashes, and is excused. But a program may read
 * just a part of it, so there it is not tried.
 * @param {Context} context
 * @param {Entry} entry
 * @param {Case[]} cases
 */
function fitting({ plan }, { call, start }, cases) {
  const [forPattern = Infinity, forText = forPattern] = call.isProgram
    ? stringSizes(plan.outline, call)
    : [];
  return cases.filter(
    (one) =>
      one.pattern.length + 2 <= forPattern &&
      sizeOf(one) <= Math.min(MOST_LETTERS[start], forText - 2),
  );
}

/** @type {(routine: Routine, refusal: Unchecked | undefined) => Runs} */
export const notRun = ({ name }, refusal) => ({ name, short: [], long: [], again: [], refusal });

/**
 * @param {Context} context
 * @param {Entry & Pick<Job, 'mode' | 'cases'>} job
 * @param {keyof typeof LONG_CASES} [kind] of long cases. Without it, only the job itself is run
 * @returns {Promise<Runs>}
 */
export async function runsOf(context, { mode, cases, ...entry }, kind) {
  const { plan, run } = context;
  const { outline } = plan;
  const { call } = entry;
  const { routine, isProgram } = call;
  const planned = fitting(context, entry, cases);
  const mustRepeat =
    !isProgram && !isCalledOnce(outline, routine) && !isResetByOthers(outline, call);
  const more = { ...entry, mode, isTrial: true };
  const results = await orRefusal(
    Promise.all([
      run({ ...entry, mode, cases: planned }),
      kind && mustRepeat ? run({ ...more, cases: TRIAL_PAIRS, keeps: true }) : [],
      kind ? run({ ...more, cases: fitting(context, entry, LONG_CASES[kind]), counts: true }) : [],
    ]),
  );
  if (results instanceof Unchecked) return { ...notRun(routine, results), entry, isProgram };
  const [short, again, long] = results;
  const needsMore = isProgram && needsMoreThanInput(outline, call);
  return {
    name: routine.name,
    entry,
    short,
    long,
    again,
    isProgram,
    fixedSize: fixedSizeIn(outline, call),
    uncounted: uncountedIn(outline, call.reached),
    cutShort:
      short.length < planned.length ? message('code.too-slow', { count: short.length }) : undefined,
    doubt: needsMore
      ? message('code.needs-files')
      : call.lacksSetUp
        ? message('code.cannot-run', { name: routine.name })
        : undefined,
  };
}

/**
 * Of some ways to call one function, the one that does best on a few cases. The first wins a tie.
 * @template {Runs} R
 * @param {Context} context
 * @param {Call[]} calls
 * @param {(entry: Entry) => Promise<number>} scoreOf
 * @param {(entry: Entry) => Promise<R>} runInFull
 */
export async function runBest(context, calls, scoreOf, runInFull) {
  const entries = calls.flatMap((call) => call.starts.map((start) => ({ call, start })));
  if (entries.length === 1) return runInFull(entries[0]);
  // This saves the student a second test program, if the likeliest turns out to be right.
  if (context.isPasted) runInFull(entries[0]);
  const scores = await Promise.all(entries.map((entry) => orRefusal(scoreOf(entry))));
  const numbers = scores.map((score) => (score instanceof Unchecked ? -1 : score));
  return runInFull(entries[numbers.indexOf(Math.max(...numbers))]);
}
