// Works out how to call a student's function, and where to find its table afterwards.
import { message } from '../../messages/message.js';
import { candidatesIn } from './choose.js';
import { isTyped } from '../languages.js';
import { isNumber, outerSlots, outerVariable, parameterSlots } from './roles.js';
import { closing, mentions, nextOutside, without, word } from '../source.js';
import { startsOf } from './starts.js';
import { Unchecked } from '../unchecked.js';
import { usageOf } from './usage.js';

/** @import { Outline, Routine, Variable } from '../outline/types.js' */
/** @import { Slot } from './roles.js' */
/** @import { Start } from './starts.js' */
/** @import { Usage } from './usage.js' */

/**
 * @typedef {object} Plan
 * @property {Routine} routine
 * @property {Usage} usage
 * @property {Slot[]} parameters
 * @property {{ routine: Routine, parameters: Slot[] }} [maker] the constructor that is used
 * @property {boolean} isCalledByMaker so the driver only makes the object
 * @property {(Slot & { isField: boolean })[]} variables globals and fields to set first
 * @property {'return' | 'last' | 'parameter' | 'variable' | 'local'} result where the table is.
 *   `last` is a function that returns only the last value
 * @property {Variable & { isField: boolean }} table
 * @property {number} builtAt for a local table, the place where it is complete
 * @property {'empty' | 'exact' | 'spare'} room how many cells a supplied list starts with
 * @property {number} fill what a supplied array starts with, unless the file gives it values
 * @property {Start[]} starts each is tried
 * @property {boolean} padsItself
 * @property {boolean} writesFromOne
 * @property {string[]} others the other functions that look as if they build a table
 */

/**
 * The constructor that takes least.
 * @param {Outline} outline
 * @param {Routine} routine
 */
function makerOf(outline, routine) {
  if (routine.isStatic) return undefined;
  const [maker] = routine.isConstructor
    ? [routine]
    : outline.routines
        .filter(({ owner, isConstructor }) => isConstructor && owner === routine.owner)
        .sort((a, b) => a.parameters.length - b.parameters.length);
  return maker && { routine: maker, parameters: parameterSlots(maker, usageOf(outline, maker)) };
}

/**
 * Whether an expression gives an array itself, or a slice of it, and not one cell or a summary.
 * @param {string} expression
 * @param {string} name
 */
function givesWhole(expression, name) {
  const isBracketed = expression[0] === '(' && closing(expression, 0) === expression.length - 1;
  const bare = isBracketed ? expression.slice(1, -1) : expression;
  if (nextOutside(bare, ',') < bare.length || /\b(?:len|max|sum|join|toString)\(/.test(bare))
    return false;
  const part = String.raw`\s*(?:\[[^\]:]*\]|\.(?:back|size|length|get|at|pop)\b)`;
  return new RegExp(`${word(name)}(?!${part})`).test(bare);
}

/**
 * @param {Outline} outline
 * @param {Routine} routine
 * @param {Usage} usage
 * @returns {Plan['result']}
 */
function resultOf({ language }, { parameters, returns }, { tables, strings, returned, isLocal }) {
  const [table] = tables;
  const returnsNumber = returns && isNumber(returns);
  if (!table) return returnsNumber ? 'last' : 'return';
  const canBeTable = !returnsNumber && !/^(?:std::)?string$/i.test(returns?.type ?? '');
  const returnable = strings.length > 1 ? [table] : tables;
  if (canBeTable && returnable.some((name) => givesWhole(returned, name))) return 'return';
  if (parameters.some(({ name }) => name === table)) return 'parameter';
  if (!isLocal(table)) return 'variable';
  const givesCell = new RegExp(String.raw`^${word(table)}(?:\[[^\]:]*\]|\.back\(\))$`).test(
    returned,
  );
  const takesOneString = parameters.length === 1 && (returnsNumber || !isTyped(language));
  return givesCell && takesOneString ? 'last' : 'local';
}

/**
 * @param {Routine} routine
 * @param {Usage} usage
 */
function builtAt({ name, bodyStart, statementEnds }, { accesses, tables, locals, body }) {
  const last = accesses.findLast((access) => access.name === tables[0] && access.writes)?.at ?? 0;
  const before = body.slice(0, locals.find((local) => local.name === tables[0])?.at ?? 0);
  const isInInnerBlock = before.split('{').length - before.split('}').length > 1;
  const end = statementEnds.find((at) => at > bodyStart + last);
  if (end && !isInInnerBlock) return end;
  throw new Unchecked(message('code.no-table', { name }));
}

/**
 * @param {Usage} usage
 * @returns {Plan['room']}
 */
function roomOf({ tables: [table = ''], count, isFollowedBy, body }) {
  if (count(table, ({ adds }) => adds)) return 'empty';
  const asksSize =
    isFollowedBy(table, String.raw`\.\s*(?:size|length|resize)\b`) ||
    new RegExp(String.raw`\blen\(\s*${word(table)}`).test(body);
  return asksSize ? 'exact' : 'spare';
}

/**
 * A function that never sets its first cell may count on a caller that fills the array with -1. The
 * file's own caller shows that; without one, a test for -1 does.
 * @param {Outline} outline
 * @param {Routine} routine
 * @param {Usage} usage
 * @param {Plan['result']} result
 */
function fillOf({ code }, routine, { tables: [table], isFollowedBy, isAssigned, body }, result) {
  const isSupplied = (result === 'parameter' || result === 'variable') && !isAssigned(table);
  if (!isSupplied || isFollowedBy(table, String.raw`\[0\]\s*=(?!=)`)) return 0;
  const rest = without(code, [routine]);
  const hasCaller = result === 'variable' || mentions(rest, routine.name);
  const sign = hasCaller
    ? /(?:memset|fill|vector).*,\s*-1\b|fill\(-1|\[-1\]\s*\*|\[0\]\s*=\s*-1/
    : /[=!]=\s*-1/;
  return sign.test(hasCaller ? rest : body) ? -1 : 0;
}

/**
 * @param {Outline} outline
 * @param {Routine} routine
 * @returns {Omit<Plan, 'others'>}
 */
function planFor(outline, routine) {
  const usage = usageOf(outline, routine);
  const result = resultOf(outline, routine, usage);
  const parameters = parameterSlots(routine, usage);
  const maker = makerOf(outline, routine);
  // A constructor that is given the pattern knows best what to put in the fields that it sets.
  const making = maker?.parameters.length
    ? outline.code.slice(maker.routine.start, maker.routine.end)
    : '';
  const isCalledByMaker =
    Boolean(routine.isConstructor) || (result === 'variable' && mentions(making, routine.name));
  const variables = outerSlots(outline, routine, usage).filter(
    ({ name, isField }) => !(isField && (isCalledByMaker || mentions(making, name))),
  );
  const slots = [...parameters, ...variables, ...(maker?.parameters ?? [])];
  if (!slots.some(({ role }) => role === 'pattern'))
    throw new Unchecked(message('code.no-pattern', { name: routine.name }));

  const [name = ''] = usage.tables;
  const local = [...parameters, ...usage.locals].find((one) => one.name === name);
  if (isCalledByMaker && result === 'return')
    throw new Unchecked(message('code.no-table', { name: routine.name }));
  const isCopy =
    outline.language === 'cpp' &&
    /vector/.test(local?.type ?? '') &&
    !local?.isReference &&
    !local?.depth;
  if (result === 'parameter' && isCopy)
    throw new Unchecked(message('code.by-value', { name: routine.name, parameter: name }));
  return {
    routine,
    usage,
    parameters,
    maker,
    isCalledByMaker,
    variables,
    result,
    table: local ? { ...local, isField: false } : outerVariable(outline, routine, usage, name),
    builtAt: result === 'local' ? builtAt(routine, usage) : -1,
    room: roomOf(usage),
    fill: fillOf(outline, routine, usage, result),
    ...startsOf(usage, outline.text.slice(routine.bodyStart, routine.end)),
  };
}

/**
 * The plan for the likeliest function that can be called.
 * @param {Outline} outline
 * @param {string} [name] the function that the student chose
 * @returns {Plan}
 */
export function planOf(outline, name) {
  const candidates = candidatesIn(outline, name);
  let refusal;
  for (const routine of candidates) {
    try {
      const others = new Set(candidates.map((one) => one.name));
      others.delete(routine.name);
      return { ...planFor(outline, routine), others: [...others] };
    } catch (error) {
      if (!(error instanceof Unchecked)) throw error;
      refusal ??= error;
    }
  }
  throw refusal;
}
