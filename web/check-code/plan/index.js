// Works out what in a student's file is to be judged, and the calls that may get at it.
import { Unchecked } from '../unchecked.js';
import { builderOf } from './builder.js';
import { buildersIn, chosenBy, noBuilder, searchesIn } from './choose.js';
import { mainCall } from './main.js';
import { ordersOf } from './orders.js';
import { outerCall } from './outer-call.js';
import { leadingTo, reachedFrom } from './reach.js';
import { stringCount } from './roles.js';
import { usageOf } from './usage.js';

/** @import { Outline, Routine } from '../outline/types.js' */
/** @import { Task } from '../task.js' */
/** @import { Builder } from './builder.js' */
/** @import { Call } from './calls.js' */

/**
 * A function that looks like a search. `calls` has one for each order of its strings.
 * @typedef {{ routine: Routine, calls: Call[], refusal?: Unchecked }} Search
 */

/**
 * @typedef {object} Plan
 * @property {Outline} outline
 * @property {Builder} [builder]
 * @property {Call} [wrapper] of a function that takes one string, and leads to the builder
 * @property {Search[]} searches the likeliest first
 * @property {Call} [main]
 * @property {{ routine: Routine, isTable: boolean }[]} others what else looks like KMP
 * @property {Task} task as stated, or the table if the user has named a function that is no search
 */

/** No more functions than this are tried for the table, or for the search. */
const MOST_TRIED = 3;

/**
 * @param {() => Call[]} make
 * @returns {{ calls: Call[], refusal?: Unchecked }}
 */
function attempt(make) {
  try {
    return { calls: make() };
  } catch (refusal) {
    if (refusal instanceof Unchecked) return { calls: [], refusal };
    throw refusal;
  }
}

/**
 * The likeliest builder that can be reached, with those that a chosen function uses first.
 * @param {Outline} outline
 * @param {Routine[]} candidates
 * @param {Routine[]} chosen
 */
function builderAmong(outline, candidates, chosen) {
  const used = new Set(reachedFrom(outline, chosen));
  const builders = [...candidates]
    .sort((a, b) => Number(used.has(b)) - Number(used.has(a)))
    .slice(0, MOST_TRIED)
    .map((routine) => builderOf(outline, routine));
  return builders.find(({ direct, probe }) => direct ?? probe) ?? builders.at(0);
}

/**
 * @param {Outline} outline
 * @param {Task} stated
 * @param {string} [name] the function that the user chose, which builds the table or searches
 * @returns {Plan}
 */
export function planOf(outline, stated, name) {
  const builders = buildersIn(outline);
  const chosen = name ? chosenBy(outline, name) : [];
  const chosenSearches = searchesIn(outline, builders).filter((one) => chosen.includes(one));
  const chosenBuilders = chosen.filter(
    (one) => builders.includes(one) || !chosenSearches.includes(one),
  );
  const builder = builderAmong(outline, chosenBuilders.length ? chosenBuilders : builders, chosen);
  const isTableNamed = chosen.length > 0 && !chosenSearches.length;
  /** @type {Task} */
  const task = isTableNamed ? { ...stated, id: stated.id ?? 'table' } : stated;
  const isTableTask = task.id === 'table';
  // A function that is named for the task is judged alone.
  const isAlone = chosen.length > 0 && isTableNamed === isTableTask;
  const main = isAlone ? undefined : mainCall(outline);

  const likely = chosenSearches.length
    ? chosenSearches
    : searchesIn(outline, [...(builder ? [builder.routine] : []), ...builders]);
  /** @type {Search[]} */
  const searches = likely.slice(0, MOST_TRIED).map((routine) => ({
    routine,
    ...attempt(() =>
      isTableTask ? [] : ordersOf(outline, outerCall(outline, routine, builder, 2)),
    ),
  }));
  const mainSearches = main?.reached.some((one) => usageOf(outline, one).crossComparisons.length);
  if (!builder && !searches.length && !mainSearches) throw noBuilder(outline);

  const wrappers = [...leadingTo(outline, (one) => one === builder?.routine)].filter(
    (routine) =>
      routine !== builder?.routine &&
      routine !== outline.main &&
      !routine.isConstructor &&
      stringCount(outline, routine) === 1,
  );
  const [wrapper] = wrappers
    .slice(0, isAlone && builder?.direct ? 0 : 1)
    .flatMap((routine) => attempt(() => [outerCall(outline, routine, builder, 1)]).calls);
  const covered = new Set([
    builder?.routine,
    ...(wrapper?.reached ?? []),
    ...searches.flatMap(
      ({ routine, calls }) => calls[0]?.reached ?? reachedFrom(outline, [routine]),
    ),
  ]);
  const others = [...new Set([...builders, ...likely, ...wrappers])]
    .filter((routine) => !isAlone && routine !== outline.main && !covered.has(routine))
    .map((routine) => ({ routine, isTable: !likely.includes(routine) }));
  return { outline, builder, wrapper, searches, main, others, task };
}

/**
 * Every call that a driver must hold. A call's number is its place here.
 * @param {Plan} plan
 */
export const callsIn = ({ builder, wrapper, searches, main }) =>
  [builder?.direct, ...searches.flatMap(({ calls }) => calls), wrapper, main].flatMap(
    (call) => call ?? [],
  );
