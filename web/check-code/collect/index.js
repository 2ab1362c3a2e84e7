// Runs all that the task needs, and then whatever would settle a doubt that the first verdict leaves.
import { message } from '../../messages/message.js';
import { pairsAround } from '../cases.js';
import { isCalledOnce, unpaddedOn } from '../plan/own-calls.js';
import { givesTable, isProbed } from '../plan/probe.js';
import { programRuns } from './program.js';
import { runsOf } from './runs.js';
import { functionRuns } from './search.js';
import { insideRuns, tableRuns } from './table.js';

/** @import { Case } from '../cases.js' */
/** @import { Context, Entry } from '../jobs.js' */
/** @import { Outcome } from '../output.js' */
/** @import { Evidence, Runs, SearchPart, TablePart } from '../verdict/types.js' */

/** A longer pattern has too many near misses to try. */
const LONGEST_FOLLOWED_UP = 20;

/**
 * The first of some runs through which the table's loop can be watched.
 * @type {(context: Context, all: Runs[]) => Entry | undefined}
 */
const probedEntry = ({ plan }, all) =>
  all.find(
    ({ entry, refusal, doubt }) =>
      entry && !refusal && !doubt && isProbed(plan.builder, entry.call),
  )?.entry;

/**
 * @param {Context} context
 * @returns {Promise<Evidence>}
 */
export async function collect(context) {
  const { plan } = context;
  const { outline, task, builder, wrapper, main } = plan;
  const isTableTask = task.id === 'table';
  const mayShowTable = isTableTask || (!task.id && !plan.searches.length);
  const isGiven = givesTable(builder, builder?.direct);
  const tried = isTableTask ? [] : plan.searches;
  const [own, wrapped, functions, program] = await Promise.all([
    builder && (isGiven || mayShowTable) ? tableRuns(context, builder, builder.direct) : undefined,
    builder && wrapper && mayShowTable ? tableRuns(context, builder, wrapper) : undefined,
    Promise.all(tried.map((search) => functionRuns(context, search))),
    main && programRuns(context, main),
  ]);
  const table = isGiven ? own : undefined;
  const searches = [program?.search, ...functions].flatMap((runs) => runs ?? []);
  const shown = [program?.table, wrapped, !isGiven && own].flatMap((runs) => runs || []);
  const watched = isGiven ? undefined : probedEntry(context, [...searches, ...shown]);

  const unrun = [
    ...plan.others,
    ...(isTableTask ? plan.searches : []).map(({ routine }) => ({ routine, isTable: false })),
    ...(wrapper && !wrapped && !searches.some(({ uses }) => uses?.includes(wrapper.routine.name))
      ? [{ routine: wrapper.routine, isTable: true }]
      : []),
  ];
  const padded = [table, ...functions].flatMap((runs) =>
    runs?.entry && runs.entry.start !== 'zero' ? runs.entry.call : [],
  );
  return {
    table,
    shown,
    searches,
    inside: watched && (await insideRuns(context, watched)),
    main: program?.demo,
    unpaddedOn: padded.map((call) => unpaddedOn(outline, call)).find(Boolean),
    others: unrun.map(({ routine: { name, tokens }, isTable }) => ({
      name,
      isTable,
      line: tokens[0]?.line ?? 1,
    })),
  };
}

/** @param {Outcome} outcome */
const answerIn = ({ returned, stored, printed }) => JSON.stringify([returned ?? printed, stored]);

/**
 * A search that passed is tried where its table or its own function failed. One that failed is tried
 * on that pair alone, since it may only fail after earlier calls.
 * @param {Context} context
 * @param {SearchPart} part
 * @param {(SearchPart | TablePart)[]} judged
 */
async function searchRetried(context, { runs, verdict, outcome, isAgain }, judged) {
  const { entry } = runs;
  /** @type {(cases: Case[]) => Promise<Runs | undefined>} */
  const tryOn = async (cases) =>
    entry && cases.length
      ? runsOf(context, {
          ...entry,
          mode: 'answer',
          cases: cases.map(({ text, pattern }) => ({ text, pattern })),
        })
      : undefined;
  if (verdict === 'right') {
    const more = await tryOn(
      judged.flatMap(
        /** @returns {Case[]} */ ({ about, outcome: failed }) => {
          if (!failed || failed.pattern.length > LONGEST_FOLLOWED_UP) return [];
          return about === 'table' ? pairsAround(failed.pattern) : runs.isProgram ? [failed] : [];
        },
      ),
    );
    return more
      ? {
          ...runs,
          short: [...runs.short, ...more.short],
          cutShort: more.refusal?.sentences[0] ?? more.cutShort,
        }
      : runs;
  }
  // For pasted output, this would cost one more test program for every wrong search.
  if (verdict !== 'wrong' || !entry || !outcome || isAgain || runs.isProgram || context.isPasted)
    return runs;
  const [alone] = (await tryOn([outcome]))?.short ?? [];
  if (!alone || answerIn(alone) === answerIn(outcome)) return runs;
  // Only what came before the first failure is free of what the code has kept.
  const short = runs.short.slice(0, runs.short.indexOf(outcome));
  const isOnce = isCalledOnce(context.plan.outline, entry.call.routine);
  return {
    ...runs,
    short,
    long: [],
    again: [outcome],
    doubt: isOnce ? message('code.keeps-state') : runs.doubt,
  };
}

/**
 * @param {Context} context
 * @param {Evidence} evidence
 * @param {(SearchPart | TablePart)[]} judged
 * @returns {Promise<Evidence | undefined>} nothing if there is no more to learn
 */
export async function followUp(context, evidence, judged) {
  const searches = await Promise.all(
    judged.flatMap((part) => (part.about === 'search' ? searchRetried(context, part, judged) : [])),
  );
  return searches.every((runs, n) => runs === evidence.searches[n])
    ? undefined
    : { ...evidence, searches };
}
