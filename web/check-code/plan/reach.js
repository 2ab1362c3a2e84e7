// Which functions lead to which.
import { isTyped } from '../languages.js';
import { expressionFrom, within } from '../outline/tokens.js';
import { lookUp, usageOf } from './usage.js';

/** @import { Token } from '../outline/tokens.js' */
/** @import { Outline, Routine } from '../outline/types.js' */

/** @type {WeakMap<Outline, (name: string) => Routine[]>} */
const indexes = new WeakMap();

/**
 * The functions that some tokens name. A class's name stands for its constructors.
 * @param {Outline} outline
 * @param {Token[]} tokens
 */
export function namedIn(outline, tokens) {
  const named =
    indexes.get(outline) ??
    lookUp(outline.routines, ({ name, owner = name, isConstructor }) =>
      isConstructor ? owner : name,
    );
  indexes.set(outline, named);
  // A table often has the name of the function that builds it.
  const isUse = (/** @type {Token} */ { kind, previous, next }) =>
    kind === 'name' &&
    (/^[(<]$/.test(next.text) ||
      next.kind === 'name' ||
      (previous.text === '(' &&
        next.text === ')' &&
        !isTyped(outline.language) &&
        previous.previous.text !== 'len'));
  const names = new Set(tokens.filter(isUse).map(({ text }) => text));
  return [...names].flatMap(named).filter((routine) => routine !== outline.main);
}

/**
 * Some functions, and all that they may call.
 * @param {Outline} outline
 * @param {Routine[]} routines
 */
export function reachedFrom(outline, routines) {
  const reached = new Set(routines);
  for (const { tokens } of reached)
    for (const other of namedIn(outline, tokens)) reached.add(other);
  return [...reached];
}

/**
 * The functions that pass a test, and all that may call one.
 * @param {Outline} outline
 * @param {(routine: Routine) => unknown} test
 */
export function leadingTo(outline, test) {
  const links = outline.routines.flatMap((caller) =>
    namedIn(outline, caller.tokens).map((called) => ({ caller, called })),
  );
  const linksTo = lookUp(links, ({ called }) => `${called.start}`);
  const leading = new Set(outline.routines.filter(test));
  for (const { start } of leading)
    for (const { caller } of linksTo(`${start}`)) leading.add(caller);
  return leading;
}

/**
 * The functions that can be left out, so that one which needs something missing stops no check.
 * @param {Outline} outline
 * @param {Routine[]} called with none, nothing is left out
 * @returns {{ unreached: Routine[], kept: Token[] }} and the tokens that stay
 */
export function trimmedTo(outline, called) {
  const { routines, top } = outline;
  const initialisers = top.tokens
    .filter(({ text, next }) => text === '=' || (text === 'static' && next.text === '{'))
    .flatMap(({ next }) => expressionFrom(next));
  const kept = new Set([
    ...called,
    ...routines.filter(({ mustStay }) => mustStay),
    ...namedIn(outline, initialisers),
  ]);
  // Any mention will do here, since a function may be passed by its name.
  const named = lookUp(routines, ({ name }) => name);
  for (const { tokens } of kept) {
    for (const other of tokens.flatMap(({ text }) => named(text)))
      if (other !== outline.main) kept.add(other);
  }
  const unreached = called.length ? routines.filter((routine) => !kept.has(routine)) : [];
  const dropped = new Set(unreached.flatMap((routine) => within(outline.tokens, routine)));
  return { unreached, kept: outline.tokens.filter((token) => !dropped.has(token)) };
}

/**
 * Each place where the file's own code calls a function.
 * @param {Outline} outline
 * @param {Routine} called
 */
export const callsOf = (outline, called) =>
  [...outline.routines, ...(isTyped(outline.language) ? [] : [outline.top])]
    .filter((routine) => routine !== called)
    .flatMap((routine) => {
      const usage = usageOf(outline, routine);
      const name = called.isConstructor ? called.owner : called.name;
      return usage.invocations
        .filter((one) => one.name === name && one.items.length <= called.parameters.length)
        .map((invocation) => ({ ...invocation, routine, usage }));
    });
