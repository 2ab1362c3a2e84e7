// What a call of a student's function is made of, and the call of the table's own function.
import { message } from '../../messages/message.js';
import { isTyped } from '../languages.js';
import { textOf } from '../outline/tokens.js';
import { Unchecked } from '../unchecked.js';
import { readsInput } from './accesses.js';
import { fillOf } from './own-calls.js';
import { callsOf, namedIn, reachedFrom } from './reach.js';
import { constructorOf, outerSlots, parameterSlots } from './roles.js';
import { startsOf } from './starts.js';
import { usageOf } from './usage.js';

/** @import { Outline, Routine } from '../outline/types.js' */
/** @import { Assignment } from './accesses.js' */
/** @import { Builder } from './builder.js' */
/** @import { Slot } from './roles.js' */
/** @import { Start } from './starts.js' */

/** @typedef {{ routine: Routine, parameters: Slot[] }} Step */

/**
 * @typedef {object} CallParts
 * @property {Routine[]} reached all that it may run
 * @property {boolean} [isProgram] it is the file's own main
 * @property {boolean} [readsStrings] it is a main that runs KMP on what it reads
 * @property {Step} [construction] the constructor that is used
 * @property {boolean} [isCalledByConstructor] so the driver only makes the object
 * @property {Step & { returnsTable: boolean }} [before] builds the table that the call is handed
 * @property {boolean} [lacksSetUp] it may fail for want of what another function would have done
 * @property {Slot[]} variables globals and fields to set first
 * @property {Slot} [output] the parameter, global or field that holds its result afterwards
 * @property {Slot} [shared] the global or field through which `before` hands the table over
 * @property {'empty' | 'exact' | 'spare'} tableSize how many cells a supplied table starts with
 * @property {number} fill what they hold, unless the file gives them values
 * @property {Start[]} starts each is tried
 */

/** @typedef {Step & CallParts} Call */

/** A function that needs more than this to be set is not one that we can call. */
const MOST_SLOTS = 20;

/** @param {Assignment} assignment */
export const isPlaceholder = ({ value }) =>
  /^(?:None|null|NULL|undefined|""|'')$/.test(textOf(value));

/** @type {(outline: Outline, routine: Routine) => Step} */
export const stepOf = (outline, routine) => ({
  routine,
  parameters: parameterSlots(outline, routine),
});

/**
 * @param {Outline} outline
 * @param {Routine} routine
 * @returns {Call['tableSize']}
 */
export function tableSizeOf(outline, routine) {
  const { tables, accessesOf, isMeasured } = usageOf(outline, routine);
  if (accessesOf(tables[0]).some(({ adds }) => adds)) return 'empty';
  return isMeasured(tables[0]) ? 'exact' : 'spare';
}

/**
 * A constructor that is given the pattern knows best what to put in the fields that it sets.
 * @param {Outline} outline
 * @param {Step | undefined} construction
 * @param {Slot} slot
 */
export function isSetByConstructor(outline, construction, { name, isField }) {
  const usage =
    isField && construction?.parameters.length ? usageOf(outline, construction.routine) : undefined;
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
export function maySupply(outline, { name, type, role, isField }, builder) {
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
  const step = {
    routine,
    parameters: parameterSlots(outline, routine).map((slot) =>
      slot.name === table.name ? { ...slot, role: /** @type {const} */ ('table') } : slot,
    ),
  };
  const making = constructorOf(outline, routine, 1);
  const construction = making && stepOf(outline, making);
  const isCalledByConstructor =
    routine.isConstructor ||
    (result === 'variable' &&
      Boolean(construction?.parameters.length) &&
      namedIn(outline, making?.tokens ?? []).includes(routine));
  const variables = outerSlots(outline, routine).filter(
    (slot) =>
      !(slot.isField && isCalledByConstructor) &&
      !isSetByConstructor(outline, construction, slot) &&
      maySupply(outline, slot, { routine, result }),
  );
  const slots = [...step.parameters, ...variables, ...(construction?.parameters ?? [])];
  const unknown = slots.find(({ role }) => role === 'from');
  if (unknown)
    throw new Unchecked(message('code.unknown-parameter', { name, parameter: unknown.name }));
  if (
    !slots.some(({ role }) => role === 'pattern') ||
    slots.length > MOST_SLOTS ||
    routine.tokens.some(readsInput)
  )
    throw new Unchecked(message('code.no-pattern', { name }));
  if (isCalledByConstructor && result === 'return')
    throw new Unchecked(message('code.no-table', { name }));
  const isStored = result === 'parameter' || result === 'variable';
  return {
    ...step,
    reached: reachedFrom(outline, [routine, making ?? routine]),
    construction,
    isCalledByConstructor,
    variables,
    output: isStored
      ? (step.parameters.find(({ role }) => role === 'table') ?? { ...table, role: 'table' })
      : undefined,
    tableSize: tableSizeOf(outline, routine),
    fill: isStored ? fillOf(outline, step, table.name) : 0,
    starts: startsOf(outline, routine).starts,
  };
}
