// Works out what in a student's file is to be judged, and the calls that may get at it.
import { Unchecked } from '../unchecked.js';
import { builderOf } from './builder.js';
import { programCall } from './calls.js';
import { buildersIn, chosenBy, noBuilder, searchesIn } from './choose.js';
import { ordersOf } from './orders.js';
import { outerCall } from './outer-call.js';
import { leadingTo, reachedFrom } from './reach.js';
import { stringCount } from './roles.js';
import { usageOf } from './usage.js';

/** @import { Outline, Routine } from '../outline/types.js' */
/** @import { Builder } from './builder.js' */
/** @import { Call } from './calls.js' */

/**
 * @typedef {object} Plan
 * @property {Outline} outline
 * @property {Builder} [builder]
 * @property {Call[]} tableCalls these lead to the builder's probe through the file's own code
 * @property {Call[]} searchCalls the likeliest first
 * @property {Routine} [search] the function that searches, if one seems to
 * @property {Unchecked} [searchRefusal] why it has no call
 * @property {Routine[]} others what else looks like KMP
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
 * The likeliest search that can be called.
 * @param {Outline} outline
 * @param {Routine[]} searches
 * @param {Builder | undefined} builder
 */
function searchAmong(outline, searches, builder) {
  const tried = searches.slice(0, MOST_TRIED).map((routine) => ({
    routine,
    ...attempt(() => ordersOf(outline, outerCall(outline, routine, builder, 2))),
  }));
  return tried.find(({ calls }) => calls.length) ?? tried.at(0);
}

/**
 * @param {Outline} outline
 * @param {string} [name] the function that the student chose, which builds the table or searches
 * @returns {Plan}
 */
export function planOf(outline, name) {
  const likely = buildersIn(outline);
  const chosen = name ? chosenBy(outline, name) : [];
  const isSearchChosen = chosen.some(
    (routine) => !likely.includes(routine) && searchesIn(outline, likely).includes(routine),
  );
  const builder = builderAmong(outline, chosen.length && !isSearchChosen ? chosen : likely, chosen);
  const program = programCall(outline);

  const searches = searchesIn(outline, [...(builder ? [builder.routine] : []), ...likely]);
  const search = searchAmong(outline, isSearchChosen ? chosen : searches, builder);
  const compares = (/** @type {Routine} */ routine) =>
    usageOf(outline, routine).crossComparisons.length > 0;
  const programs = program ? [program] : [];
  // A program shows what a function that is handed its table or its strings really gets.
  const standsAlone = search?.calls.every(
    ({ before, lacksSetUp, variables }) =>
      !before && !lacksSetUp && variables.every(({ role }) => role === 'table'),
  );
  const searchCalls =
    standsAlone || isSearchChosen
      ? [...(search?.calls ?? []), ...programs]
      : [...programs, ...(search?.calls ?? [])];
  if (!builder && !search && !program?.reached.some(compares)) throw noBuilder(outline);

  const wrappers = [...leadingTo(outline, (one) => one === builder?.routine)].filter(
    (routine) =>
      routine !== builder?.routine &&
      routine !== outline.main &&
      !routine.isConstructor &&
      stringCount(outline, routine) === 1,
  );
  const wrapped = wrappers
    .slice(0, 1)
    .flatMap((routine) => attempt(() => [outerCall(outline, routine, builder, 1)]).calls);
  const leadsToProbe = (/** @type {Call} */ { reached, before, lacksSetUp, parameters }) =>
    !(lacksSetUp && builder?.direct) &&
    builder?.probe &&
    reached.includes(builder.routine) &&
    !before &&
    !parameters.some(({ role }) => role === 'table');
  const inSearch = new Set(search?.calls[0]?.reached ?? []);
  return {
    outline,
    builder,
    tableCalls: [...searchCalls, ...wrapped].filter(leadsToProbe),
    searchCalls,
    search:
      search?.routine ??
      program?.reached.find(compares) ??
      [outline.main ?? outline.top].find(compares),
    searchRefusal: search?.refusal,
    others: [...new Set([...likely, ...searches, ...wrappers])].filter(
      (routine) =>
        routine !== builder?.routine &&
        routine !== search?.routine &&
        (!inSearch.has(routine) || likely.includes(routine)),
    ),
  };
}

/**
 * Every call that a driver must hold. A call's number is its place here.
 * @param {Plan} plan
 */
export const callsIn = ({ builder, tableCalls, searchCalls }) => [
  ...new Set([...(builder?.direct ? [builder.direct] : []), ...tableCalls, ...searchCalls]),
];
