// What a driver should put in each parameter, global and field that a function uses.
import { message } from '../../messages/message.js';
import { Unchecked } from '../unchecked.js';

/** @import { Outline, Routine, Variable } from '../outline/types.js' */
/** @import { Usage } from './usage.js' */

/**
 * `scratch` is an array that is not judged, and `zero` a counter that a fresh program starts at 0.
 * @typedef {'pattern' | 'length' | 'table' | 'scratch' | 'zero'} Role
 */

/** @typedef {Variable & { role: Role }} Slot */

const LENGTH_NAME = /len|size|^(?:[nml]\d?|[lm][a-z]|[a-z]l|sz)$/i;
const NUMBER_TYPE =
  /^(?:std::)?(?:(?:un)?signed(?! char)|long|short|int|Integer|s?size_t|u?int(?:16|32|64)_t|ll)\b/i;

/** @param {Variable} variable */
export const isNumber = ({ type = '', depth }) => !depth && NUMBER_TYPE.test(type);

/**
 * @param {Variable} parameter
 * @param {Usage} usage
 * @returns {Role | undefined} none if it is not clear
 */
function parameterRole(parameter, { tables, strings, isBound, count, isFollowedBy, uses }) {
  const { name, type, depth } = parameter;
  if (tables.includes(name)) return name === tables[0] ? 'table' : 'scratch';
  if (strings.includes(name)) return 'pattern';
  const isIndexed = count(name, () => true) > 0;
  const isScalar = type ? isNumber(parameter) : !isIndexed && !isFollowedBy(name, '\\.');
  if (isScalar && (LENGTH_NAME.test(name) || isBound(name))) return 'length';
  if (!type) {
    const isOther = isScalar
      ? name.length < 2 && /[i-k]/.test(name)
      : count(name, ({ isCopied }) => isCopied);
    return isOther && strings.length ? undefined : 'pattern';
  }
  if (isScalar) return uses(name) ? undefined : 'length';
  if (/^bool/.test(type)) return undefined;
  if (!NUMBER_TYPE.test(type.replace(/^.*<\s*/, ''))) return 'pattern';
  return depth && !isIndexed ? 'scratch' : undefined;
}

/**
 * Those at the end that have a default value are left out.
 * @param {Routine} routine
 * @param {Usage} usage
 * @returns {Slot[]}
 */
export function parameterSlots({ name, parameters }, usage) {
  const isNeeded = (/** @type {Variable} */ one) =>
    one.value === undefined || usage.strings.includes(one.name);
  return parameters.slice(0, parameters.findLastIndex(isNeeded) + 1).map((parameter) => {
    const role = parameterRole(parameter, usage);
    if (role) return { ...parameter, role };
    throw new Unchecked(message('code.unknown-parameter', { name, parameter: parameter.name }));
  });
}

/**
 * A global or a field, which need not have been declared.
 * @param {Outline} outline
 * @param {Routine} routine
 * @param {Usage} usage
 * @param {string} name
 * @returns {Variable & { isField: boolean }}
 */
export function outerVariable({ variables }, { owner }, usage, name) {
  const named = variables.filter((one) => one.name === name);
  const declared = named.find((one) => one.owner === owner) ?? named.find((one) => !one.owner);
  const found = declared ?? (owner ? named[0] : undefined) ?? { name };
  return { ...found, isField: Boolean(found.owner) || usage.isField(name) };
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
  if (usage.isFollowedBy(name, '\\(')) return undefined;
  const isString = usage.strings.includes(name) || /^(?:std::)?(?:string|char)$/i.test(type ?? '');
  if (isString) return isAssigned || (type === 'char' && !variable.depth) ? undefined : 'pattern';
  if (!type) {
    if (isAssigned) return undefined;
    if (/^(?:pat|pattern|needle)$/.test(name)) return 'pattern';
    return LENGTH_NAME.test(name) && !/max|_t(?:ype)?$/i.test(name) && usage.isBound(name)
      ? 'length'
      : undefined;
  }
  if (!isNumber(variable) || isConstant || /^[1-9-]/.test(value ?? '')) return undefined;
  return isAssigned || usage.isFollowedBy(name, '\\+\\+') ? 'zero' : 'length';
}

/**
 * The globals and fields that must be set before the call.
 * @param {Outline} outline
 * @param {Routine} routine
 * @param {Usage} usage
 */
export function outerSlots(outline, routine, usage) {
  const names = new Set(usage.body.match(/(?<![\w$.]|->)[A-Za-z_$][\w$]*/g));
  return [...names].flatMap((name) => {
    if (usage.isLocal(name) || routine.parameters.some((one) => one.name === name)) return [];
    const variable = outerVariable(outline, routine, usage, name);
    const role = outerRole(variable, usage);
    return role ? { ...variable, role } : [];
  });
}
