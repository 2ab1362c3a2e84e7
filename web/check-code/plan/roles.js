// What a driver should put in each parameter, global and field that a function uses.
import { message } from '../../messages/message.js';
import { isOwnName } from '../outline/tokens.js';
import { Unchecked } from '../unchecked.js';
import { usageOf } from './usage.js';

/** @import { Outline, Routine, Variable } from '../outline/types.js' */
/** @import { Usage } from './usage.js' */

/**
 * `from` is where a search starts. `scratch` is an array that is not the table.
 * @typedef {'pattern' | 'text' | 'length' | 'text-length' | 'from' | 'table' | 'scratch'} Role
 */

/** @typedef {Variable & { role: Role, isField?: boolean }} Slot */

export const TABLE_WORDS = /next|nxt|lps|prefix|fail|border|table|pmt|partial|prep|overlap|^z|pi$/i;
const LENGTH_NAME = /len|size|^(?:[nml]\d?|[lm][a-z]|[a-z]l|sz)$/i;
const START_NAME = /^(?:pos|position|start|from|begin|offset)(?:_?(?:index|pos))?$/i;
const NUMBER_TYPE =
  /^(?:std::)?(?:(?:un)?signed(?! char)|long|short|int|Integer|s?size_t|u?int(?:16|32|64)_t|ll)\b/i;

/** @param {Variable} variable */
export const isNumber = ({ type = '', depth }) => !depth && NUMBER_TYPE.test(type);

/**
 * @param {Variable} parameter
 * @param {Usage} usage
 * @returns {Role | undefined} none if it is not clear
 */
function parameterRole(
  parameter,
  { tables, fallbacks, strings, isBound, accessesOf, mentionsOf, isFollowedBy, isMeasured },
) {
  const { name, type, depth } = parameter;
  if (tables.includes(name)) return name === tables[0] ? 'table' : 'scratch';
  if (fallbacks.has(name)) return 'table';
  if (strings.includes(name)) return 'pattern';
  const isScalar = type
    ? isNumber(parameter)
    : !accessesOf(name).length && !isFollowedBy(name, '.') && !isMeasured(name);
  if (isScalar && START_NAME.test(name)) return 'from';
  if (isScalar && (LENGTH_NAME.test(name) || isBound(name))) return 'length';
  if (!type) {
    if (TABLE_WORDS.test(name) && !/^prefix$/.test(name)) return 'table';
    const isOther = isScalar
      ? /^[i-k]$/.test(name)
      : accessesOf(name).some(({ copiedTo }) => copiedTo);
    return isOther && strings.length ? undefined : 'pattern';
  }
  if (isScalar) return mentionsOf(name).length && strings.length ? undefined : 'length';
  if (/^bool/.test(type) || (type === 'char' && !depth)) return undefined;
  if (!NUMBER_TYPE.test(type.replace(/^.*<\s*/, ''))) return 'pattern';
  if (TABLE_WORDS.test(name) && !tables.length) return 'table';
  return depth && !accessesOf(name).length ? 'scratch' : undefined;
}

/**
 * Those at the end that have a default value are left out.
 * @param {Outline} outline
 * @param {Routine} routine
 */
function rolesOf(outline, routine) {
  const usage = usageOf(outline, routine);
  const isNeeded = (/** @type {Variable} */ one) =>
    one.value === undefined ||
    usage.strings.includes(one.name) ||
    (usage.isMeasured(one.name) && !usage.tables.includes(one.name));
  const slots = routine.parameters
    .slice(0, routine.parameters.findLastIndex(isNeeded) + 1)
    .map((parameter) => ({ ...parameter, role: parameterRole(parameter, usage) }));
  // A search that is still to be written does not yet use the table that follows its two strings.
  const [first, second, third] = slots;
  const isStub =
    slots.length === 3 &&
    !usage.mentionsOf(third.name).length &&
    !/length|from/.test(third.role ?? '');
  if (isStub && first.role === 'pattern' && second.role === 'pattern') third.role = 'table';
  return slots;
}

/**
 * @param {Outline} outline
 * @param {Routine} routine
 * @returns {Slot[]}
 */
export const parameterSlots = (outline, routine) =>
  rolesOf(outline, routine).map(({ role, ...parameter }) => {
    if (role) return { ...parameter, role };
    throw new Unchecked(
      message('code.unknown-parameter', { name: routine.name, parameter: parameter.name }),
    );
  });

/**
 * The constructor that takes least, of those that take a string if the method takes too few.
 * @param {Outline} outline
 * @param {Routine} routine
 * @param {number} wanted how many strings
 */
export function constructorOf(outline, routine, wanted) {
  if (routine.isStatic || !routine.owner) return undefined;
  if (routine.isConstructor) return routine;
  const strings = (/** @type {Routine} */ one) =>
    rolesOf(outline, one).filter(({ role }) => role === 'pattern').length;
  const lacks = (/** @type {Routine} */ construction) =>
    Number(strings(construction) + strings(routine) < wanted);
  return outline.routines
    .filter(({ owner, isConstructor }) => isConstructor && owner === routine.owner)
    .sort((a, b) => lacks(a) - lacks(b) || a.parameters.length - b.parameters.length)[0];
}

/**
 * How many strings a function and its constructor take.
 * @param {Outline} outline
 * @param {Routine} routine
 */
export function stringCount(outline, routine) {
  const slots = [routine, constructorOf(outline, routine, 2) ?? routine].flatMap((one) =>
    rolesOf(outline, one),
  );
  const count = new Set(slots.filter(({ role }) => role === 'pattern').map(({ name }) => name))
    .size;
  const own = rolesOf(outline, routine).filter(({ role }) => role === 'pattern').length;
  return own === 2 ? own : count;
}

/**
 * A global or a field, which need not have been declared.
 * @param {Outline} outline
 * @param {Routine} routine
 * @param {string} name
 * @returns {Variable & { isField: boolean }}
 */
export function outerVariable(outline, routine, name) {
  const { owner } = routine;
  const named = outline.variables.filter((one) => one.name === name);
  const declared = named.find((one) => one.owner === owner) ?? named.find((one) => !one.owner);
  const found = declared ?? (owner ? named[0] : undefined) ?? { name };
  return { ...found, isField: Boolean(found.owner) || usageOf(outline, routine).isField(name) };
}

/**
 * @param {Variable} variable
 * @param {Usage} usage
 * @returns {Role | undefined} none if it is best left as it is
 */
function outerRole(variable, usage) {
  const { name, type, value, isConstant } = variable;
  const isAssigned = usage.isAssigned(name);
  if (usage.tables.includes(name)) {
    if (isAssigned && type) return undefined;
    return name === usage.tables[0] ? 'table' : 'scratch';
  }
  if (
    isAssigned ||
    usage.isFollowedBy(name, /^(?:\(|\+\+|\+=)$/) ||
    usage.mentionsOf(name).some(({ previous }) => previous.text === '++')
  )
    return undefined;
  const isString = usage.strings.includes(name) || /^(?:std::)?(?:string|char)$/i.test(type ?? '');
  if (isString) return type === 'char' && !variable.depth ? undefined : 'pattern';
  if (!type) {
    if (/^(?:pat|pattern|needle)$/.test(name)) return 'pattern';
    return LENGTH_NAME.test(name) && !/max|_t(?:ype)?$/i.test(name) && usage.isBound(name)
      ? 'length'
      : undefined;
  }
  return isNumber(variable) && !isConstant && !/^[1-9-]/.test(value ?? '') ? 'length' : undefined;
}

/**
 * The globals and fields that must be set before the call.
 * @param {Outline} outline
 * @param {Routine} routine
 * @returns {Slot[]}
 */
export function outerSlots(outline, routine) {
  const usage = usageOf(outline, routine);
  const isParameter = (/** @type {string} */ name) =>
    routine.parameters.some((one) => one.name === name);
  return [...new Set(routine.tokens.filter(isOwnName).map(({ text }) => text))].flatMap((name) => {
    if (usage.isLocal(name) || isParameter(name) || /^(?:self|this)$/.test(name)) return [];
    const variable = outerVariable(outline, routine, name);
    const role = outerRole(variable, usage);
    return role ? { ...variable, role } : [];
  });
}
