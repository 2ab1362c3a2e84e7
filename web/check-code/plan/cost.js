// What a count of steps would miss. Passes of loops, recursive calls and slices are counted.
import { macrosOf } from '../outline/preprocessor.js';
import { itemsIn, operandStart, reads, stretch, within } from '../outline/tokens.js';
import { holds } from '../source.js';
import { invocationsIn, prints, readsInput } from './accesses.js';
import { namedIn, reachedFrom } from './reach.js';

/** @import { Token } from '../outline/tokens.js' */
/** @import { Outline, Routine } from '../outline/types.js' */
/** @import { Span } from '../source.js' */

const SLICES = /^(?:substr|substring|slice)$/;
const QUICK =
  /^(?:len|size|length|empty|isEmpty|charAt|charCodeAt|codePointAt|at|[gs]et|put|back|front|append|push|push_back|emplace_back|add|pop|pop_back|equals|min|max|abs|ord|chr|str|int|range|enumerate|zip|reversed|all|any|to_?(?:lower|upper)(?:case)?|lower|upper|to_?string|valueOf|format|assert|static_cast|free|realloc|exit|make_pair|flush)$/i;
const ITERATORS = /^(?:forEach|map|flatMap|filter|reduce|some|every|for_each)$/;
const LIBRARY_SEARCHES =
  /^(?:r?find(?:all|iter)?|index|(?:last)?[iI]ndexOf|strstr|memmem|count|includes|contains|search|match(?:All|er)?|(?:starts|ends)[wW]ith|strncmp|memcmp|regionMatches|compare|equal)$/;

/**
 * The tokens that do the work, without what is only printed.
 * @param {Token[]} tokens
 */
function unprinted(tokens) {
  let printedUpTo = -1;
  return tokens.filter((token) => {
    if (prints(token)) printedUpTo = Math.max(printedUpTo, token.next.partner?.end ?? token.end);
    return token.start >= printedUpTo;
  });
}

/**
 * The expressions that copy part of a string or an array.
 * @param {Outline} outline
 * @returns {Span[]}
 */
export const slicesIn = ({ tokens, language }) =>
  unprinted(tokens).flatMap((token) => {
    const isMethod = reads(token.previous.previous, '.', SLICES, '(');
    const isRange =
      language === 'python' &&
      token.text === '[' &&
      itemsIn(token)
        .flat()
        .some(({ text }) => text === ':');
    const last = token.partner;
    if (!last || !(isMethod || isRange) || last.next.text === '=') return [];
    const first = operandStart(last);
    return first === token || first.previous.text === 'del'
      ? []
      : { start: first.start, end: last.end };
  });

/**
 * The functions that may call themselves.
 * @param {Outline} outline
 * @param {Routine[]} routines
 */
export const recursiveAmong = (outline, routines) =>
  routines.filter(
    (routine) =>
      !routine.isConstructor &&
      reachedFrom(outline, namedIn(outline, routine.tokens)).includes(routine),
  );

/**
 * As in `t = t + [k]`, `t = [...t, k]`, or `s += c` on a string of Java's.
 * @param {Outline} outline
 * @param {Token} token
 */
function growsByCopy({ language, routines }, token) {
  const { text } = token;
  if (
    reads(token, text, '=', text, '+', '[') ||
    reads(token, text, '=', '[', '*', text) ||
    reads(token, text, '=', '[', '.', '.', '.', text)
  )
    return true;
  const isString = () =>
    routines.some(({ locals = [] }) =>
      locals.some(({ name, type }) => name === text && type === 'String'),
    );
  return (
    language === 'java' &&
    (reads(token, text, '+=') || reads(token, text, '=', text, '+')) &&
    isString()
  );
}

/** @type {(outline: Outline, routine: Routine) => boolean} */
const takesCopy = ({ language }, { parameters }) =>
  language === 'cpp' &&
  parameters.some(
    ({ type = '', depth, isReference }) => /string$|vector/.test(type) && !depth && !isReference,
  );

/**
 * The first thing whose own steps are hidden: a library's search, or a call in a loop that may take
 * more than one step.
 * @param {Outline} outline
 * @param {Routine[]} routines
 * @returns {{ name: string, line: number, isSearch: boolean } | undefined}
 */
export function uncountedIn(outline, routines) {
  const tokens = routines.flatMap((routine) => routine.tokens);
  const own = new Set(tokens);
  // A loop over test cases is no part of the work on one.
  const takesInput = (/** @type {Token[]} */ inside) =>
    [{ tokens: inside }, ...reachedFrom(outline, namedIn(outline, inside))].some((one) =>
      one.tokens.some(readsInput),
    );
  const looped = outline.loops
    .map((loop) => within(outline.tokens, loop))
    .filter((inside) => own.has(inside[0]) && !takesInput(inside))
    .flatMap(withoutStart);
  const callbacks = invocationsIn(tokens).flatMap(({ name, items }) =>
    ITERATORS.test(name) ? items.flat() : [],
  );
  const helpers = [
    ...reachedFrom(outline, namedIn(outline, [...looped, ...callbacks])),
    ...recursiveAmong(outline, routines),
  ];
  const repeated = new Set([
    ...looped,
    ...callbacks,
    ...helpers.flatMap((helper) => helper.tokens),
  ]);
  const macros = macrosOf(outline.directives);
  const isOwn = (/** @type {Token} */ token) =>
    namedIn(outline, [token]).length > 0 || macros.has(token.text);
  const all = [...new Set([...tokens, ...repeated])].sort((a, b) => a.start - b.start);
  const working = unprinted(all);
  const libraryCallsIn = (/** @type {Token[]} */ some) =>
    invocationsIn(some).flatMap(({ token }) => (isOwn(token) ? [] : token));
  const isMembership = (/** @type {Token} */ { text, previous }) =>
    text === 'in' && outline.language === 'python' && !isLoopVariable(previous);
  const copying = working.find(
    (token) =>
      repeated.has(token) &&
      (growsByCopy(outline, token) ||
        namedIn(outline, [token]).some((helper) => takesCopy(outline, helper))),
  );
  const search =
    libraryCallsIn(all).find(({ text }) => LIBRARY_SEARCHES.test(text)) ??
    working.find(isMembership);
  const slow = libraryCallsIn(working).find(
    (one) => repeated.has(one) && !QUICK.test(one.text) && !SLICES.test(one.text),
  );
  const token = search ?? slow ?? copying;
  return token && { name: token.text, line: token.line, isSearch: token === search };
}

/**
 * Whether a token ends the variables in the head of Python's `for`.
 * @param {Token} last
 */
export function isLoopVariable(last) {
  let token = operandStart(last);
  while (token.previous.text === ',') token = operandStart(token.previous.previous);
  return token.previous.text === 'for';
}

/**
 * A loop's tokens, without the part of a `for` that runs only once.
 * @param {Token[]} tokens
 */
function withoutStart(tokens) {
  if (tokens[0].text !== 'for') return tokens;
  const { partner } = tokens[0].next;
  const head = partner
    ? stretch(tokens[0], partner)
    : tokens.filter(({ line }) => line === tokens[0].line);
  const last = head.find(({ text }) => text === ';') ?? head[head.length - 1];
  return tokens.filter((token) => !holds({ start: tokens[0].start, end: last.end }, token));
}
