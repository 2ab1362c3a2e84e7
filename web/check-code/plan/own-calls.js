// What the file's own code hands to a function, as far as reading it shows.
import { isOwnName, operandEnd, reads, textOf, within } from '../outline/tokens.js';
import { holds } from '../source.js';
import { callsOf, namedIn } from './reach.js';
import { outerVariable } from './roles.js';
import { usageOf } from './usage.js';

/** @import { Token } from '../outline/tokens.js' */
/** @import { Outline, Routine } from '../outline/types.js' */
/** @import { Call, Step } from './calls.js' */
/** @import { Role } from './roles.js' */

/** What memory holds that the program has not set. No table has it. */
const POISON = -23131;
const CLEARS = /^(?:clear|assign|resize|fill|fill_n|memset|splice|setLength)$/;

/**
 * The argument in one role at each of the file's own calls, and the variable that it names.
 * @param {Outline} outline
 * @param {Step} step
 * @param {Role} role
 */
function argumentsFor(outline, { routine, parameters }, role) {
  const at = parameters.findIndex((slot) => slot.role === role);
  return callsOf(outline, routine).flatMap((call) => {
    const tokens = call.items[at];
    if (!tokens) return [];
    const name = tokens.length === 1 && isOwnName(tokens[0]) ? tokens[0].text : '';
    const local = call.routine.locals?.find((one) => one.name === name);
    const variable = local ?? outerVariable(outline, call.routine, name);
    const assigned = call.usage
      .assignmentsOf(name)
      .findLast(({ token }) => token.start < call.token.start);
    const isPlainDeclaration = (/** @type {Token} */ token) =>
      token.start === variable.at || token === assigned?.token || assigned?.value.includes(token);
    return {
      call,
      name,
      variable,
      isLocal: Boolean(local),
      value: name ? (assigned ? textOf(assigned.value) : variable.value) : textOf(tokens),
      /** Its mentions before the call, other than to make it. */
      earlier: call.usage
        .mentionsOf(name)
        .filter((token) => token.start < call.token.start && !isPlainDeclaration(token)),
    };
  });
}

/**
 * Whether a statement that mentions an array puts -1 in it.
 * @param {Outline} outline
 * @param {Token} mention
 */
function fillsWithMinusOne(outline, mention) {
  const statement = outline.blocks.flat().findLast((one) => holds(one, mention));
  const sameLine = outline.tokens.filter(({ line }) => line === mention.line);
  return (statement ? within(outline.tokens, statement) : sameLine).some(
    (token) => reads(token, /^[=,([{]$/, '-', '1') && token.line === mention.line,
  );
}

/**
 * What an array holds when the function gets it.
 * @param {Outline} outline
 * @param {Step} step
 * @param {string} table
 */
export function fillOf(outline, step, table) {
  const usage = usageOf(outline, step.routine);
  const setsFirstCell = usage
    .accessesOf(table)
    .some(({ index, writes }) => writes && textOf(index) === '0');
  if (!step.parameters.some(({ role }) => role === 'table')) {
    const users = [outline.top, ...callsOf(outline, step.routine).map(({ routine }) => routine)];
    const mentions = users.flatMap((user) => usageOf(outline, user).mentionsOf(table));
    const isFilled =
      !setsFirstCell &&
      !usage.isAssigned(table) &&
      mentions.some((one) => fillsWithMinusOne(outline, one));
    return isFilled ? -1 : 0;
  }
  const [given] = argumentsFor(outline, step, 'table');
  if (!given) {
    const testsForMinusOne = usage.tokens.some((token) => reads(token, /^[=!]==?$/, '-', '1'));
    return !setsFirstCell && testsForMinusOne ? -1 : 0;
  }
  const { call, name, variable, isLocal, value, earlier } = given;
  const mentions = [
    ...call.usage.mentionsOf(name),
    ...usageOf(outline, outline.top).mentionsOf(name),
  ];
  if (
    !setsFirstCell &&
    mentions.some((one) => one.start < call.token.start && fillsWithMinusOne(outline, one))
  )
    return -1;
  const isUnset = value
    ? /\bmalloc\b|^new\s*[\w ]+\[.*\]$/.test(value)
    : isLocal && variable.isArray;
  const isC = outline.language === 'c' || outline.language === 'cpp';
  const isStatic = call.usage.tokens.some(({ text }) => text === 'static');
  return isC && isUnset && !isStatic && !earlier.length ? POISON : 0;
}

/**
 * Whether the file's own main leads to a function just once.
 * @param {Outline} outline
 * @param {Routine} routine
 */
export function isCalledOnce(outline, routine) {
  const chain = new Set([routine]);
  for (const called of chain) {
    if (called === outline.main) return true;
    const [call, ...more] = callsOf(outline, called);
    if (!call || more.length || outline.loops.some((loop) => holds(loop, call.token))) break;
    chain.add(call.routine);
  }
  return false;
}

/**
 * Whether other code in the file puts back a global that a call uses, so that it need not itself.
 * @param {Outline} outline
 * @param {Call} call
 */
export function isResetByOthers(outline, { reached, variables }) {
  const given = variables.filter(({ role }) => role !== 'table' && role !== 'scratch');
  const globals = new Set(
    reached.flatMap((routine) =>
      routine.tokens
        .filter((token) => isOwnName(token) && !usageOf(outline, routine).isLocal(token.text))
        .map(({ text }) => text)
        .filter((name) => ![...given, ...routine.parameters].some((slot) => slot.name === name)),
    ),
  );
  const resets = (/** @type {Token} */ token) =>
    operandEnd(token).next.text === '=' ||
    reads(token.next, '.', CLEARS) ||
    reads(token.previous.previous, CLEARS, '(');
  return [outline.top, ...outline.routines]
    .filter((routine) => !reached.includes(routine))
    .some((routine) =>
      // At the top level, the first mention declares it.
      [...globals].some((name) =>
        usageOf(outline, routine)
          .mentionsOf(name)
          .slice(routine.name ? 0 : 1)
          .some(resets),
      ),
    );
}

/**
 * The line on which the file passes a written-out pattern with nothing before its first letter.
 * @param {Outline} outline
 * @param {Step} step
 */
export const unpaddedOn = (outline, step) =>
  argumentsFor(outline, step, 'pattern').find(
    ({ value = '', earlier }) =>
      /^["']\p{L}.*["']$/u.test(value) &&
      value.includes(value[1], 2) &&
      !earlier.some(({ next }) => next.text === '['),
  )?.call.token.line;

/**
 * Whether the file passes a search the table just as its builder left it.
 * @param {Outline} outline
 * @param {Step} search
 * @param {Routine} builder
 */
export const handsOverUnchanged = (outline, search, builder) =>
  argumentsFor(outline, search, 'table').every(({ call, name }) => {
    const sources = name
      ? call.usage.assignmentsOf(name).flatMap(({ value }) => value)
      : call.items.flat();
    const handlers = call.usage.invocations.filter(({ items }) =>
      items.some((item) => textOf(item) === name),
    );
    const others = namedIn(outline, [...sources, ...handlers.map(({ token }) => token)]);
    const isHarmless = (/** @type {Routine} */ other) => {
      const { tables, selfComparisons } = usageOf(outline, other);
      return (
        other === builder ||
        other === search.routine ||
        selfComparisons.length > 0 ||
        (!tables.length && !namedIn(outline, other.tokens).includes(builder))
      );
    };
    const built = handlers.find((one) => one.name === builder.name)?.token.start ?? -1;
    const isChanged = call.usage
      .accessesOf(name)
      .some(({ writes, token }) => writes && token.start > built);
    return others.every(isHarmless) && !isChanged;
  });
