// Runs the code that builds, returns or prints the table.
import { LONGEST, LONGEST_NEEDED, inText, patternsUpTo } from '../cases.js';
import { givesTable } from '../plan/probe.js';
import { usageOf } from '../plan/usage.js';
import { judgeInNotation } from '../verdict/notation.js';
import { tablesIn } from '../verdict/table.js';
import { tableReadings } from '../verdict/tables.js';
import { notRun, runBest, runsOf } from './runs.js';

/** @import { Engine } from '../../engine/engine.js' */
/** @import { Context, Entry } from '../jobs.js' */
/** @import { Outcome } from '../output.js' */
/** @import { Builder } from '../plan/builder.js' */
/** @import { Call } from '../plan/calls.js' */
/** @import { Plan } from '../plan/index.js' */
/** @import { TableRuns, TableTraits } from '../verdict/types.js' */

const LONGEST_IN_TRIAL = 5;
/** In thousandths of fit, for a start at 1 that the code itself suggests. */
const LEAD_OF_LIKELIER_START = 300;
const RIGHT_SCORE = 2000;

/**
 * @param {Plan} plan
 * @param {Entry} entry
 * @returns {TableTraits}
 */
export function traitsOf({ outline, builder }, { call, start }) {
  const shared = {
    variable: builder?.table.name,
    isPadded: start !== 'zero' || builder?.padsItself,
    writesFromOne: builder?.writesFromOne,
  };
  if (!builder || !givesTable(builder, call)) return shared;
  const { result, routine, probe } = builder;
  const isReturned = result === 'return';
  return {
    ...shared,
    gives: result === 'last' || !usageOf(outline, routine).tables.length ? 'last' : 'table',
    fillsTable: isReturned && Boolean(probe),
    isPlainCall:
      isReturned &&
      call.parameters.length === 1 &&
      !call.variables.length &&
      !call.construction &&
      start === 'zero',
  };
}

/**
 * How like right tables some outcomes are: RIGHT_SCORE if they are, and otherwise their best fit.
 * @param {Engine} kmp
 * @param {TableTraits} traits
 * @param {Outcome[]} short
 */
export function tableScore(kmp, traits, short) {
  const runs = { ...traits, name: '', short, long: [], again: [] };
  const scores = tableReadings(runs).map((reading) => {
    const tables = tablesIn(runs, short, reading);
    const { failures = 1, fit = 0 } = tables.length ? judgeInNotation(kmp, runs, tables) : {};
    return failures ? fit : RIGHT_SCORE;
  });
  return { score: Math.max(...scores), isRight: scores.includes(RIGHT_SCORE) };
}

/**
 * The cases of code that is slow to run, or whose output must be pasted.
 * @param {number} [longest]
 */
export const briefCases = (longest = LONGEST_NEEDED) => patternsUpTo(longest, true).map(inText);

/**
 * The tables of a function that takes one string.
 * @param {Context} context
 * @param {Builder} builder
 * @param {Call | undefined} call
 * @returns {Promise<TableRuns>}
 */
export async function tableRuns(context, builder, call) {
  if (!call) return notRun(builder.routine, builder.refusal);
  const { kmp, plan, run, isPasted } = context;
  const isOwn = givesTable(builder, call);
  const mode = isOwn ? 'table' : 'answer';
  const cases =
    isOwn && !isPasted ? patternsUpTo(LONGEST).map((pattern) => ({ pattern })) : briefCases();
  return runBest(
    context,
    [call],
    async (entry) => {
      const trial = await run({
        ...entry,
        mode,
        cases: briefCases(LONGEST_IN_TRIAL),
        isTrial: true,
      });
      const isLikelier = entry.start === 'one' && builder.starts[0] === 'one';
      const { score, isRight } = tableScore(kmp, traitsOf(plan, entry), trial);
      return score + (isLikelier && !isRight ? LEAD_OF_LIKELIER_START : 0);
    },
    async (entry) => ({
      ...(await runsOf(context, { ...entry, mode, cases }, 'table')),
      ...traitsOf(plan, entry),
    }),
  );
}

/**
 * At which index the table's loop found the pattern, or -1 if it worked on something else.
 * @param {Outcome} outcome
 */
const offsetIn = ({ pattern, seen }) =>
  seen === undefined ? 0 : [0, 1].findIndex((at) => seen.startsWith(pattern, at));

/**
 * The outcomes in which a probe took a table. One of some other string, such as the pattern
 * reversed, shows nothing.
 * @param {Outcome[]} outcomes
 */
export function probed(outcomes) {
  const taken = outcomes.filter(({ stored }) => stored);
  return taken.every((outcome) => offsetIn(outcome) >= 0) ? taken : [];
}

/**
 * The table where it is complete, on the way through a search or a program.
 * @param {Context} context
 * @param {Entry} entry
 * @returns {Promise<TableRuns>}
 */
export async function insideRuns(context, entry) {
  const runs = await runsOf(context, { ...entry, mode: 'probe', cases: briefCases() });
  const short = probed(runs.short);
  const last = short.findLast(({ seen }) => seen);
  return {
    ...runs,
    ...traitsOf(context.plan, entry),
    short,
    gives: 'table',
    isPadded: last && offsetIn(last) > 0,
    isPlainCall: Boolean(last),
  };
}
