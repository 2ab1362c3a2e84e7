// The changes to a student's code that count its steps, stop a loop that never ends, and show its
// table. None adds a line, except Python's probe.
import { expressionFrom, within } from '../outline/tokens.js';
import { isLoopVariable, recursiveAmong, slicesIn } from '../plan/cost.js';
import { isProbed } from '../plan/probe.js';
import { insertion } from '../source.js';

/** @import { Outline, Routine } from '../outline/types.js' */
/** @import { Call } from '../plan/calls.js' */
/** @import { Plan } from '../plan/index.js' */
/** @import { Edit, Span } from '../source.js' */
/** @import { Options } from './index.js' */

/** @param {Options['calls']} calls */
export const wanted = (calls) => calls.flatMap((call) => call ?? []);

/** @param {Call[]} calls */
export const reachedBy = (calls) => [...new Set(calls.flatMap(({ reached }) => reached))];

/** @type {(span: Span, before: string, after: string) => Edit[]} */
const wrapped = ({ start, end }, before, after) => [
  insertion(start, before),
  insertion(end, after),
];

/**
 * @param {Outline} outline
 * @param {string} count a function that adds the length of a slice to the steps, and returns it
 */
export const sliceGuards = (outline, count) =>
  slicesIn(outline).flatMap((slice) => wrapped(slice, `${count}(`, ')'));

/**
 * The condition is left alone, since Java reasons about `while (true)`.
 * @param {Outline} outline
 * @param {string} tick a function that takes the line, and returns false
 */
export const loopGuards = ({ loops, tokens }, tick) =>
  loops.flatMap((loop) => {
    const [keyword] = within(tokens, loop);
    const head = keyword?.text === 'do' ? keyword : keyword?.next.partner;
    return head ? insertion(head.end, ` if (${tick}(${keyword.line})) {} else `) : [];
  });

/**
 * @param {Outline} outline
 * @param {Routine[]} reached
 * @param {string} tick
 */
export const recursionGuards = (outline, reached, tick) =>
  recursiveAmong(outline, reached).flatMap(({ tokens: [brace] }) =>
    brace?.text === '{' ? insertion(brace.end, ` ${tick}(0);`) : [],
  );

/**
 * A `for` always ends, so it only counts.
 * @param {Outline} outline
 * @param {Routine[]} reached
 */
export function pythonGuards(outline, reached) {
  const recursive = new Set(recursiveAmong(outline, reached).map(({ name }) => name));
  return outline.tokens.flatMap((token) => {
    const { text, previous, next, line } = token;
    /** @type {(stops: string[], before: string, after: string) => Edit[]} */
    const around = (stops, before, after) => {
      const last = expressionFrom(next, stops).at(-1);
      return last ? wrapped({ start: token.end, end: last.end }, before, after) : [];
    };
    if (text === 'while') return around([':'], ` kmp_lab_tick(${line}) and (`, ')');
    if (text === 'in' && isLoopVariable(previous))
      return around([':', 'if', 'for'], ' kmp_lab_each((', '))');
    const isRecursion =
      recursive.has(text) && next.text === '(' && previous.text !== 'def' && previous.text !== '.';
    return isRecursion ? wrapped(token, '(kmp_lab_tick(0) and ', ')') : [];
  });
}

/**
 * @param {Plan} plan
 * @param {Call[]} calls
 * @param {(table: string, string: string | undefined) => string} statement
 */
export function probeEdit({ builder }, calls, statement) {
  const probe = builder?.probe;
  return probe && calls.some((call) => isProbed(builder, call))
    ? [insertion(probe.statement.end, statement(probe.table, probe.string))]
    : [];
}
