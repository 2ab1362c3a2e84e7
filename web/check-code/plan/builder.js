// The function that builds the table: where the table goes, and how to get at it.
import { message } from '../../messages/message.js';
import { isTyped } from '../languages.js';
import { isOwnName, itemsIn, operandEnd, reads, textOf } from '../outline/tokens.js';
import { Unchecked } from '../unchecked.js';
import { prints } from './accesses.js';
import { directCall } from './calls.js';
import { probeOf } from './probe.js';
import { isNumber, outerVariable, stringCount } from './roles.js';
import { startsOf } from './starts.js';
import { usageOf } from './usage.js';

/** @import { Token } from '../outline/tokens.js' */
/** @import { Outline, Routine, Variable } from '../outline/types.js' */
/** @import { Call } from './calls.js' */
/** @import { Probe } from './probe.js' */

/**
 * @typedef {object} BuilderParts
 * @property {Routine} routine
 * @property {'return' | 'last' | 'parameter' | 'variable' | 'local'} result where the table goes.
 *   `last` is a function that returns only the last value
 * @property {Variable & { isField: boolean }} table
 * @property {Probe} [probe]
 * @property {Call} [direct] none if it can only be reached through other code
 * @property {Unchecked} [refusal] why there is none
 */

/** @typedef {BuilderParts & ReturnType<typeof startsOf>} Builder */

/**
 * Whether an expression gives an array itself, or a slice of it, and not one cell or a summary.
 * @param {Token[]} expression
 * @param {string} name
 */
function givesWhole(expression, name) {
  const [first] = expression;
  const isBracketed = first?.text === '(' && first.partner === expression.at(-1);
  const isSeveral = first && itemsIn(isBracketed ? first : first.previous).length > 1;
  if (
    isSeveral ||
    expression.some((token) => reads(token, /^(?:len|max|min|sum|\w+_element)$/, '('))
  )
    return false;
  const isPart = (/** @type {Token} */ { next }) =>
    reads(next, '.', /^(?:back|size|length|get|at|pop)$/) ||
    (next.text === '[' &&
      !itemsIn(next)
        .flat()
        .some(({ text }) => text === ':'));
  return expression.some((token) => isOwnName(token) && token.text === name && !isPart(token));
}

/**
 * Whether anything comes of a local table: it, or what was worked out beside it, is used later.
 * @param {Outline} outline
 * @param {Routine} routine
 * @param {Probe} probe
 */
function isUsed(outline, routine, { statement }) {
  const { tokens, tables, assignments, returned, mentionsOf } = usageOf(outline, routine);
  const isLater = (/** @type {Token} */ { start }) => start >= statement.start;
  const changed = new Set([
    ...tables,
    ...assignments.filter(({ token }) => isLater(token)).map(({ name }) => name),
  ]);
  return (
    mentionsOf(tables[0]).some(({ start }) => start >= statement.end) ||
    tokens.some((token) => isLater(token) && prints(token)) ||
    returned.flat().some((token) => isLater(token) && changed.has(token.text))
  );
}

/**
 * The parameter, global or field in which a function leaves its table, or a copy of it.
 * @param {Outline} outline
 * @param {Routine} routine
 */
function outputOf(outline, routine) {
  const { tables, assignments, isLocal } = usageOf(outline, routine);
  const isOuter = (/** @type {string} */ name) =>
    !isLocal(name) || routine.parameters.some((one) => one.name === name);
  return (
    tables.find(isOuter) ??
    assignments.find(
      ({ name, token, value }) => (token.isField || !isLocal(name)) && givesWhole(value, tables[0]),
    )?.name
  );
}

/**
 * @param {Outline} outline
 * @param {Routine} routine
 * @param {Probe | undefined} probe
 * @param {boolean} isSearch
 * @returns {Builder['result']}
 */
function resultOf(outline, routine, probe, isSearch) {
  const { parameters, returns } = routine;
  const { tables, returned } = usageOf(outline, routine);
  const [table] = tables;
  const last = returned.at(-1) ?? [];
  const returnsNumber = returns && isNumber(returns);
  if (routine === outline.main || isSearch) return 'local';
  if (!table) return returnsNumber ? 'last' : 'return';
  if (!returnsNumber && tables.some((name) => givesWhole(last, name))) return 'return';
  const output = outputOf(outline, routine);
  if (output) return parameters.some(({ name }) => name === output) ? 'parameter' : 'variable';
  const givesLastCell =
    last[0]?.text === table &&
    operandEnd(last[0]) === last.at(-1) &&
    /^(?:\[.*\]|\.(?:back|pop)\(\)|\.at\(-1\))$/.test(textOf(last.slice(1)));
  if (givesLastCell && parameters.length === 1 && (returnsNumber || !isTyped(outline.language)))
    return 'last';
  // A table that nothing uses is judged by what the caller gets in its place.
  return probe && isUsed(outline, routine, probe) ? 'local' : 'return';
}

/**
 * @param {Outline} outline
 * @param {Routine} routine
 * @returns {Builder}
 */
export function builderOf(outline, routine) {
  const usage = usageOf(outline, routine);
  const probe = probeOf(outline, routine);
  const isSearch = usage.crossComparisons.length > 0 || stringCount(outline, routine) === 2;
  const result = resultOf(outline, routine, probe, isSearch && Boolean(probe));
  const isStored = result === 'parameter' || result === 'variable';
  const name = (isStored ? outputOf(outline, routine) : usage.tables[0]) ?? '';
  const own = result === 'variable' ? [] : [...routine.parameters, ...(routine.locals ?? [])];
  const local = own.find((one) => one.name === name);
  const table = local ? { ...local, isField: false } : outerVariable(outline, routine, name);
  const builder = { routine, result, table, probe, ...startsOf(outline, routine) };
  const isCopy =
    outline.language === 'cpp' &&
    /vector/.test(table.type ?? '') &&
    !table.isReference &&
    !table.depth;
  if (result === 'parameter' && isCopy)
    return {
      ...builder,
      probe: undefined,
      refusal: new Unchecked(message('code.by-value', { name: routine.name, parameter: name })),
    };
  if (routine === outline.main)
    return { ...builder, refusal: new Unchecked(message('code.no-input')) };
  if (isSearch && result === 'local')
    return { ...builder, refusal: new Unchecked(message('code.no-table', { name: routine.name })) };
  try {
    return { ...builder, direct: directCall(outline, builder) };
  } catch (refusal) {
    if (refusal instanceof Unchecked) return { ...builder, refusal };
    throw refusal;
  }
}
