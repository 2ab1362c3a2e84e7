// The call of a search, or of another function that leads to the table.
import { message } from '../../messages/message.js';
import { textOf } from '../outline/tokens.js';
import { Unchecked } from '../unchecked.js';
import { isPlaceholder, isSetByConstructor, maySupply, tableSizeOf, stepOf } from './calls.js';
import { handsOverUnchanged } from './own-calls.js';
import { callsOf, reachedFrom } from './reach.js';
import { constructorOf, outerSlots, outerVariable, parameterSlots } from './roles.js';
import { pads } from './starts.js';
import { usageOf } from './usage.js';

/** @import { Outline, Routine } from '../outline/types.js' */
/** @import { Assignment } from './accesses.js' */
/** @import { Builder } from './builder.js' */
/** @import { Call, Step } from './calls.js' */
/** @import { Slot } from './roles.js' */
/** @import { Start } from './starts.js' */

/**
 * The globals and fields that some other part of the file would have set.
 * @param {Outline} outline
 * @param {Routine[]} reached
 * @param {Step | undefined} construction
 * @param {string | undefined} table
 */
function variablesFor(outline, reached, construction, table) {
  const usages = reached.map((routine) => usageOf(outline, routine));
  const isSetInside = (/** @type {string} */ name) =>
    usages.some(
      (usage) =>
        usage.assignmentsOf(name).some((one) => !isPlaceholder(one)) &&
        (!usage.isLocal(name) || usage.isField(name)),
    );
  const slots = reached.flatMap((routine) => outerSlots(outline, routine));
  return slots
    .filter((slot, n) => slots.findIndex(({ name }) => name === slot.name) === n)
    .filter((slot) => !isSetInside(slot.name) && !isSetByConstructor(outline, construction, slot))
    .map((slot) => withTableRole(slot, table));
}

/**
 * A function's likeliest array is the table only if it is the builder's, or is fallen back through.
 * @param {Slot} slot
 * @param {string | undefined} table
 * @returns {Slot}
 */
const withTableRole = (slot, table) =>
  slot.role === 'table' || slot.role === 'scratch'
    ? { ...slot, role: slot.name === table ? 'table' : 'scratch' }
    : slot;

/**
 * Whether the code uses a global, such as a writer, that only some other function sets up.
 * @param {Outline} outline
 * @param {Routine[]} reached
 * @param {Slot[]} supplied
 */
function lacksSetUp(outline, reached, supplied) {
  const inside = new Set(reached);
  const setElsewhere = new Set(
    outline.routines.flatMap((routine) => {
      const { assignments, isLocal } = usageOf(outline, routine);
      const isSetUp = (/** @type {Assignment} */ { name, value }) =>
        !isLocal(name) && textOf(value) !== '0';
      return inside.has(routine) ? [] : assignments.filter(isSetUp).map(({ name }) => name);
    }),
  );
  return reached.some((routine) => {
    const { isLocal, isAssigned } = usageOf(outline, routine);
    const isGiven = (/** @type {string} */ name) =>
      [...supplied, ...routine.parameters].some((slot) => slot.name === name);
    return routine.tokens.some(
      ({ text }) => setElsewhere.has(text) && !isLocal(text) && !isAssigned(text) && !isGiven(text),
    );
  });
}

/**
 * How a search that does not build its own table gets one.
 * @param {Outline} outline
 * @param {Step} search
 * @param {Builder | undefined} builder
 * @returns {Pick<Call, 'before' | 'shared'>} neither if it uses none
 */
function handoverTo(outline, search, builder) {
  const { routine, parameters } = search;
  const { accesses, fallbacks, tables, strings, isLocal } = usageOf(outline, routine);
  const isFilledElsewhere = (/** @type {string} */ array) =>
    !tables.includes(array) &&
    [outline.top, ...outline.routines].some((one) => usageOf(outline, one).tables[0] === array);
  const name = [...new Set(accesses.map((access) => access.name))].find(
    (one) =>
      !isLocal(one) &&
      !parameters.some((slot) => slot.name === one) &&
      !strings.includes(one) &&
      (fallbacks.has(one) || isFilledElsewhere(one)),
  );
  if (!name && !parameters.some(({ role }) => role === 'table')) return {};

  const refusal = new Unchecked(message('code.no-handover', { name: routine.name }));
  if (!builder?.direct || builder.result === 'local' || builder.result === 'last') throw refusal;
  const { direct, result, table } = builder;
  const { owner, isStatic } = direct.routine;
  const outer = name
    ? outerVariable(outline, routine, name)
    : result === 'variable'
      ? table
      : undefined;
  /** @type {Slot | undefined} */
  const shared = outer && { ...outer, role: 'table' };
  const needsOtherObject = owner && !isStatic && owner !== routine.owner;
  // A file that calls its search must also have built the table, in a place that both can see.
  const isForgotten =
    callsOf(outline, routine).length > 0 && !callsOf(outline, direct.routine).length;
  const isUnknown = shared && !maySupply(outline, shared, builder);
  if (
    needsOtherObject ||
    isForgotten ||
    isUnknown ||
    !handsOverUnchanged(outline, search, direct.routine)
  )
    throw refusal;
  return {
    before: {
      routine: direct.routine,
      parameters: direct.parameters,
      returnsTable: !direct.output,
    },
    shared,
  };
}

/**
 * A call of a function that leads to the table, or uses it. Every string is the pattern, so far.
 * @param {Outline} outline
 * @param {Routine} routine
 * @param {Builder | undefined} builder
 * @param {number} strings how many it should take
 * @returns {Call}
 */
export function outerCall(outline, routine, builder, strings) {
  const usage = usageOf(outline, routine);
  const making = constructorOf(outline, routine, strings);
  const construction = making && stepOf(outline, making);
  const own = reachedFrom(outline, [routine, making ?? routine]);
  const isResults = (/** @type {Slot} */ { name }) =>
    usage.tables.includes(name) &&
    !usage.fallbacks.has(name) &&
    !(routine === builder?.routine && name === builder.table.name);
  /** @type {Slot[]} */
  const parameters = parameterSlots(outline, routine).map((slot) =>
    isResults(slot) ? { ...slot, role: 'scratch' } : slot,
  );
  const isBuilding = builder && own.includes(builder.routine);
  const { before, shared } = isBuilding
    ? {}
    : handoverTo(outline, { routine, parameters }, builder);
  const reached = [...new Set([...own, ...((before && builder?.direct?.reached) ?? [])])];
  const variables = variablesFor(outline, reached, construction, builder?.table.name).filter(
    (slot) => maySupply(outline, slot, builder ?? { routine, result: 'local' }),
  );
  const needsRoom = shared && builder?.result === 'parameter';
  const starts =
    builder && !reached.some((one) => pads(usageOf(outline, one))) ? builder.starts : [];
  return {
    routine,
    parameters,
    reached,
    construction,
    isCalledByConstructor: routine.isConstructor,
    lacksSetUp: lacksSetUp(outline, reached, shared ? [...variables, shared] : variables),
    before,
    variables: needsRoom ? [...variables, shared] : variables,
    output: [...parameters, ...variables].find(isResults),
    shared,
    tableSize: builder ? tableSizeOf(outline, builder.routine) : 'spare',
    fill: builder?.direct?.fill === -1 ? -1 : 0,
    starts: [...new Set(/** @type {Start[]} */ ([...starts, 'zero']))],
  };
}
