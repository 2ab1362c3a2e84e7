// The ways into a student's code: a call of the table's own function, of a search, or a whole run.
import { message } from '../../messages/message.js';
import { isTyped } from '../languages.js';
import { isOwnName, textOf } from '../outline/tokens.js';
import { Unchecked } from '../unchecked.js';
import { readsInput } from './accesses.js';
import { fillOf, handsOverUnchanged } from './own-caller.js';
import { callsOf, namedIn, reachedFrom } from './reach.js';
import { makerOf, outerSlots, outerVariable, parameterSlots } from './roles.js';
import { pads, startsOf } from './starts.js';
import { usageOf } from './usage.js';

/** @import { Outline, Routine } from '../outline/types.js' */
/** @import { Assignment } from './accesses.js' */
/** @import { Builder } from './builder.js' */
/** @import { Role, Slot } from './roles.js' */
/** @import { Start } from './starts.js' */

/** @typedef {{ routine: Routine, parameters: Slot[] }} Step */

/**
 * @typedef {object} CallParts
 * @property {Routine[]} reached all that it may run
 * @property {boolean} [isProgram] it gets its strings from its input
 * @property {Step} [maker] the constructor that is used
 * @property {boolean} [isCalledByMaker] so the driver only makes the object
 * @property {Step & { returnsTable: boolean }} [before] builds the table that the call is handed
 * @property {Slot[]} variables globals and fields to set first
 * @property {Slot} [holder] the parameter, global or field that holds its result afterwards
 * @property {Slot} [shared] the global or field through which `before` hands the table over
 * @property {'empty' | 'exact' | 'spare'} room how many cells a supplied table starts with
 * @property {number} fill what they hold, unless the file gives them values
 * @property {Start[]} starts each is tried
 */

/** @typedef {Step & CallParts} Call */

/** A function that needs more than this to be set is not one that we can call. */
const MOST_SLOTS = 20;
const TEXT_NAME = /te?xt|haystack|source|^(?:src|main|body|document)/i;
const PATTERN_NAME = /^p$|pat|needle|sub|word|key|query|^mode/i;

/** @param {Assignment} assignment */
const isPlaceholder = ({ value }) => /^(?:None|null|NULL|undefined|""|'')$/.test(textOf(value));

/** @type {(outline: Outline, routine: Routine) => Step} */
const stepOf = (outline, routine) => ({ routine, parameters: parameterSlots(outline, routine) });

/**
 * @param {Outline} outline
 * @param {Routine} routine
 * @returns {Call['room']}
 */
function roomOf(outline, routine) {
  const { tables, accessesOf, isMeasured } = usageOf(outline, routine);
  if (accessesOf(tables[0]).some(({ adds }) => adds)) return 'empty';
  return isMeasured(tables[0]) ? 'exact' : 'spare';
}

/**
 * A constructor that is given the pattern knows best what to put in the fields that it sets.
 * @param {Outline} outline
 * @param {Step | undefined} maker
 * @param {Slot} slot
 */
function isSetByMaker(outline, maker, { name, isField }) {
  const usage = isField && maker?.parameters.length ? usageOf(outline, maker.routine) : undefined;
  return (
    usage && usage.mentionsOf(name).length > usage.assignmentsOf(name).filter(isPlaceholder).length
  );
}

/**
 * Whether a variable that nothing declares was left out of the paste, and not forgotten. Without a
 * compiler to tell, that is believed only of a function that has no other way to take or give.
 * @param {Outline} outline
 * @param {Slot} slot
 * @param {Pick<Builder, 'routine' | 'result'>} [builder]
 */
function maySupply(outline, { name, type, role, isField }, builder) {
  const isMadeElsewhere = (/** @type {Routine} */ routine) => {
    const usage = usageOf(outline, routine);
    return (
      usage.isAssigned(name) && (!routine.name || !usage.isLocal(name) || builder?.routine.isNested)
    );
  };
  const isParameterOutside =
    builder?.routine.isNested &&
    outline.routines.some(({ parameters }) => parameters.some((one) => one.name === name));
  if (
    type ||
    isField ||
    isParameterOutside ||
    [outline.top, ...outline.routines].some(isMadeElsewhere)
  )
    return true;
  if (!builder?.routine.parameters.length) return true;
  return role === 'table'
    ? builder.result === 'variable'
    : isTyped(outline.language) && !callsOf(outline, builder.routine).length;
}

/**
 * The call of the table's own function, with the pattern and nothing else to go on.
 * @param {Outline} outline
 * @param {Pick<Builder, 'routine' | 'result' | 'table'>} builder
 * @returns {Call}
 */
export function directCall(outline, { routine, result, table }) {
  const { name } = routine;
  const step = stepOf(outline, routine);
  const making = makerOf(outline, routine, 1);
  const maker = making && stepOf(outline, making);
  const isCalledByMaker =
    routine.isConstructor ||
    (result === 'variable' &&
      Boolean(maker?.parameters.length) &&
      namedIn(outline, making?.tokens ?? []).includes(routine));
  const variables = outerSlots(outline, routine).filter(
    (slot) =>
      !(slot.isField && isCalledByMaker) &&
      !isSetByMaker(outline, maker, slot) &&
      maySupply(outline, slot, { routine, result }),
  );
  const slots = [...step.parameters, ...variables, ...(maker?.parameters ?? [])];
  const unknown = slots.find(({ role }) => role === 'from');
  if (unknown)
    throw new Unchecked(message('code.unknown-parameter', { name, parameter: unknown.name }));
  if (
    !slots.some(({ role }) => role === 'pattern') ||
    slots.length > MOST_SLOTS ||
    routine.tokens.some(readsInput)
  )
    throw new Unchecked(message('code.no-pattern', { name }));
  if (isCalledByMaker && result === 'return')
    throw new Unchecked(message('code.no-table', { name }));
  const isHeld = result === 'parameter' || result === 'variable';
  return {
    ...step,
    reached: reachedFrom(outline, [routine, making ?? routine]),
    maker,
    isCalledByMaker,
    variables,
    holder: isHeld
      ? (step.parameters.find(({ role }) => role === 'table') ?? { ...table, role: 'table' })
      : undefined,
    room: roomOf(outline, routine),
    fill: isHeld ? fillOf(outline, step, table.name).fill : 0,
    starts: startsOf(outline, routine).starts,
  };
}

/**
 * The whole program, or the function that reads the input if nothing calls that.
 * @param {Outline} outline
 * @returns {Call | undefined}
 */
export function programCall(outline) {
  const { main, top, routines } = outline;
  const roots = [
    ...(main ? [main] : []),
    ...routines.filter(
      ({ parameters, owner, isNested }) => !parameters.length && !owner && !isNested,
    ),
  ];
  const readsIn = (/** @type {Routine} */ { tokens }) => tokens.some(readsInput);
  const loopsIn = (/** @type {Routine} */ routine) =>
    usageOf(outline, routine).accesses.length > 0 && usageOf(outline, routine).strings.length > 0;
  for (const routine of outline.tokens.some(readsInput) ? roots : []) {
    const reached = reachedFrom(outline, [routine]);
    if ((reached.some(readsIn) || (routine === main && readsIn(top))) && reached.some(loopsIn))
      return {
        routine,
        parameters: [],
        reached,
        isProgram: true,
        variables: [],
        room: 'spare',
        fill: 0,
        starts: ['zero'],
      };
  }
  return undefined;
}

/**
 * The globals and fields that some other part of the file would have set.
 * @param {Outline} outline
 * @param {Routine[]} reached
 * @param {Step | undefined} maker
 * @param {string | undefined} table
 */
function variablesFor(outline, reached, maker, table) {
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
    .filter((slot) => !isSetInside(slot.name) && !isSetByMaker(outline, maker, slot))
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
 * A call of a function that leads to the table, or uses it. Every string is the pattern, so far.
 * @param {Outline} outline
 * @param {Routine} routine
 * @param {Builder | undefined} builder
 * @param {number} strings how many it should take
 * @returns {Call}
 */
export function outerCall(outline, routine, builder, strings) {
  const usage = usageOf(outline, routine);
  const making = makerOf(outline, routine, strings);
  const maker = making && stepOf(outline, making);
  const own = reachedFrom(outline, [routine, making ?? routine]);
  const isResults = (/** @type {Slot} */ { name }) =>
    usage.tables.includes(name) &&
    !usage.fallbacks.has(name) &&
    !(routine === builder?.routine && name === builder.table.name);
  /** @type {Slot[]} */
  const parameters = parameterSlots(outline, routine).map((slot) =>
    isResults(slot) ? { ...slot, role: 'scratch' } : slot,
  );
  const outerTables = [...usage.fallbacks].filter(
    (name) => !usage.isLocal(name) && !parameters.some((one) => one.name === name),
  );
  const isHanded =
    !(builder && own.includes(builder.routine)) &&
    (parameters.some(({ role }) => role === 'table') || outerTables.length > 0);
  const direct = builder?.direct;
  const sharesObject =
    direct &&
    (!direct.routine.owner || direct.routine.isStatic || direct.routine.owner === routine.owner);
  const canHand =
    sharesObject &&
    builder.result !== 'local' &&
    builder.result !== 'last' &&
    handsOverUnchanged(outline, { routine, parameters }, builder.routine);
  // A file that calls its search must also have built the table, in a place that both can see.
  const isForgotten =
    builder && callsOf(outline, routine).length > 0 && !callsOf(outline, builder.routine).length;
  const isUnknown = (/** @type {string} */ name) =>
    !maySupply(outline, { ...outerVariable(outline, routine, name), role: 'table' }, builder);
  if (isHanded && (!canHand || isForgotten || outerTables.some(isUnknown)))
    throw new Unchecked(message('code.no-handover', { name: routine.name }));

  const before = isHanded && direct ? { ...direct, returnsTable: !direct.holder } : undefined;
  const reached = [...new Set([...own, ...(before?.reached ?? [])])];
  const shared =
    before &&
    (outerTables.length
      ? outerVariable(outline, routine, outerTables[0])
      : builder?.result === 'variable'
        ? builder.table
        : undefined);
  const variables = variablesFor(outline, reached, maker, builder?.table.name).filter((slot) =>
    maySupply(outline, slot, builder ?? { routine, result: 'local' }),
  );
  const needsRoom = shared && builder?.result === 'parameter';
  const starts =
    builder && !reached.some((one) => pads(usageOf(outline, one))) ? builder.starts : [];
  return {
    routine,
    parameters,
    reached,
    maker,
    isCalledByMaker: routine.isConstructor,
    before: before && {
      routine: before.routine,
      parameters: before.parameters,
      returnsTable: before.returnsTable,
    },
    variables: needsRoom ? [...variables, { ...shared, role: 'table' }] : variables,
    holder: [...parameters, ...variables].find(isResults),
    shared: shared && { ...shared, role: 'table' },
    room: builder ? roomOf(outline, builder.routine) : 'spare',
    fill: direct?.fill === -1 ? -1 : 0,
    starts: [...new Set(/** @type {Start[]} */ ([...starts, 'zero']))],
  };
}

/**
 * The call with one string made the text, for each order of the strings and of their lengths that
 * the names leave open. The likeliest comes first.
 * @param {Outline} outline
 * @param {Call} call
 * @returns {Call[]}
 */
export function ordersOf(outline, call) {
  const { routine, maker, parameters, variables } = call;
  const slots = [
    ...(call.isCalledByMaker ? [] : (maker?.parameters ?? [])),
    ...parameters,
    ...variables,
  ];
  const namesOf = (/** @type {Role} */ role, from = slots) => [
    ...new Set(from.filter((slot) => slot.role === role).map(({ name }) => name)),
  ];
  const strings =
    namesOf('pattern', parameters).length === 2
      ? namesOf('pattern', parameters)
      : namesOf('pattern');
  const lengths = namesOf('length');
  if (strings.length !== 2 || lengths.length > 2)
    throw new Unchecked(message('code.no-strings', { name: routine.name }));

  const handedOn = usageOf(outline, routine)
    .invocations.filter(({ token }) => namedIn(outline, [token]).length)
    .flatMap(({ items }) => items.flat())
    .filter(isOwnName);
  const byName = (/** @type {string} */ name) =>
    Number(TEXT_NAME.test(name)) - Number(PATTERN_NAME.test(name));
  const byUse = (/** @type {string} */ name) =>
    -Number(
      handedOn.some(({ text }) => text === name) ||
        Boolean(maker?.parameters.some((one) => one.name === name)),
    );
  const texts = [...strings].sort((a, b) => byName(b) - byName(a) || byUse(b) - byUse(a));
  const isNamed = byName(texts[0]) > 0 && byName(texts[1]) < 0;
  return texts.slice(0, isNamed ? 1 : 2).flatMap((text) => {
    const inOrder = text === strings[0] ? lengths : [...lengths].reverse();
    const textLengths = lengths.length === 2 ? inOrder : ['', ...lengths];
    return textLengths.map((length) => {
      /** @type {(slot: Slot) => Slot} */
      const cast = (slot) => ({
        ...slot,
        role: slot.name === text ? 'text' : slot.name === length ? 'text-length' : slot.role,
      });
      const recast = maker && { ...maker, parameters: maker.parameters.map(cast) };
      return {
        ...call,
        maker: recast,
        parameters: parameters.map(cast),
        variables: variables.map(cast),
      };
    });
  });
}
