// What a function does with its names: which it fills, which it compares, and where they live.
import { isTyped } from '../languages.js';
import { expressionFrom, isOwnName, reads } from '../outline/tokens.js';
import { accessesIn, assignmentsIn, comparisonsIn, invocationsIn } from './accesses.js';

/** @import { Token } from '../outline/tokens.js' */
/** @import { Outline, Routine } from '../outline/types.js' */
/** @import { Access, Assignment } from './accesses.js' */

/** @typedef {ReturnType<typeof studied>} Usage */

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T) => string} keyOf
 * @returns {(key: string) => T[]}
 */
export function lookUp(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.get(keyOf(item))?.push(item) ?? groups.set(keyOf(item), [item]);
  return (key) => groups.get(key) ?? [];
}

/**
 * Which strings have their characters compared, seen through variables that hold one character.
 * @param {Token[]} tokens
 * @param {Access[]} accesses
 * @param {Assignment[]} assignments
 * @param {Set<string>} fallbacks
 */
function comparedIn(tokens, accesses, assignments, fallbacks) {
  const indexed = new Set(accesses.map(({ token }) => token));
  const isLoopVariable = (/** @type {Assignment} */ { value: [first] }) =>
    first && first.previous.text !== '=';
  const letters = new Map([
    ...assignments.filter(isLoopVariable).flatMap(({ name, value }) => {
      const string = value.find((token) => isOwnName(token) && token.next.text !== '(');
      return string && value[0].text !== 'range'
        ? [/** @type {const} */ ([name, string.text])]
        : [];
    }),
    ...accesses.flatMap(({ name, copiedTo }) =>
      copiedTo ? [/** @type {const} */ ([copiedTo, name])] : [],
    ),
  ]);
  return comparisonsIn(tokens).flatMap(({ token, sides, isCall }) => {
    const [left, right] = sides.map((side) => {
      const name =
        side.find((one) => indexed.has(one))?.text ??
        (side.length === 1 ? letters.get(side[0].text) : undefined) ??
        (isCall ? side.find(isOwnName)?.text : undefined);
      return name && !fallbacks.has(name) ? name : undefined;
    });
    const isAgainstName =
      sides.some((side) => side.length === 1 && isOwnName(side[0])) &&
      sides.some((side) => side.length > 1);
    return (left && right) || ((left || right) && isAgainstName) ? { token, left, right } : [];
  });
}

/**
 * @param {Outline} outline
 * @param {Routine} routine
 */
function studied({ language, variables }, routine) {
  const { tokens, locals = [] } = routine;
  const accesses = accessesIn(
    tokens,
    new Set([...locals, ...(routine.name ? [] : variables)].map(({ at }) => at)),
  );
  const assignments = assignmentsIn(tokens);
  const accessesOf = lookUp(accesses, ({ name }) => name);
  const assignmentsOf = lookUp(assignments, ({ name }) => name);
  const mentionsOf = lookUp(tokens.filter(isOwnName), ({ text }) => text);
  /** @type {(name: string, test: (access: Access) => unknown) => boolean} */
  const has = (name, test) => accessesOf(name).some(test);
  const names = [...new Set(accesses.map(({ name }) => name))];

  const fallbacks = new Set(
    names.filter((name) =>
      has(name, ({ index, copiedTo }) => index.some(({ text }) => text === copiedTo)),
    ),
  );
  const comparisons = comparedIn(tokens, accesses, assignments, fallbacks);
  const selfComparisons = comparisons.filter(({ left, right }) => left === right);
  const isSelfCompared = (/** @type {string} */ name) =>
    selfComparisons.some(({ left }) => left === name);
  const isCopied = (/** @type {string} */ name) => has(name, ({ copiedTo }) => copiedTo);
  const weight = (/** @type {string} */ name) =>
    (fallbacks.has(name) ? 6 : isCopied(name) ? 4 : 0) +
    (has(name, ({ writes }) => !writes) ? 2 : 0) +
    (/val$/i.test(name) ? 7 : 0);
  // A string may be written to as well, to pad it or to end it.
  const isPaired = (/** @type {string} */ name) =>
    comparisons.some(({ left, right }) => left && right && [left, right].includes(name));
  const written = names.filter(
    (name) => has(name, ({ writes, field }) => writes && !field) && !isPaired(name),
  );
  const tables = (written.length || !selfComparisons.length ? written : [...fallbacks]).sort(
    (a, b) => weight(b) - weight(a),
  );
  const compared = new Set(comparisons.flatMap(({ left = '', right = '' }) => [left, right]));

  const globals = tokens
    .filter(({ text }) => /^(?:global|nonlocal)$/.test(text))
    .flatMap(({ next }) => expressionFrom(next, []));
  const isField = (/** @type {string} */ name) => mentionsOf(name).some((token) => token.isField);
  const isAssigned = (/** @type {string} */ name) => assignmentsOf(name).length > 0;
  const isDeclared = (/** @type {string} */ name) =>
    mentionsOf(name).some(
      ({ previous }) =>
        /^(?:let|const|var|,)$/.test(previous.text) && (previous.text !== ',' || isAssigned(name)),
    );
  return {
    tokens,
    accesses,
    assignments,
    invocations: invocationsIn(tokens),
    /** The arrays that it fills, the most like a prefix table first. */
    tables,
    /** The arrays that it falls back through, as in `k = t[k - 1]`. */
    fallbacks,
    fallsBack: tables.some(isCopied),
    /** What it compares characters of, with one that is compared with itself first. */
    strings: [...new Set([...names, ...compared])]
      .filter((name) => name && compared.has(name) && !tables.includes(name))
      .sort((a, b) => Number(isSelfCompared(b)) - Number(isSelfCompared(a))),
    selfComparisons: selfComparisons.map(({ token }) => token),
    /** Where it compares two different strings, as a search does. */
    crossComparisons: comparisons
      .filter(({ left, right }) => left && right && left !== right)
      .map(({ token }) => token),
    /** What each of its return statements gives. */
    returned: tokens
      .filter(({ text }) => text === 'return')
      .map(({ next, endsStatement }) => (endsStatement ? [] : expressionFrom(next, []))),
    accessesOf,
    assignmentsOf,
    mentionsOf,
    isField,
    isAssigned,
    /** @type {(name: string, ...texts: (string | RegExp)[]) => boolean} */
    isFollowedBy: (name, ...texts) => mentionsOf(name).some(({ next }) => reads(next, ...texts)),
    /** @param {string} name */
    isLocal(name) {
      if (isTyped(language)) return locals.some((local) => local.name === name);
      if (isField(name) || globals.some(({ text }) => text === name)) return false;
      return language === 'python' ? isAssigned(name) : isDeclared(name);
    },
    /** @param {string} name whether its length is taken */
    isMeasured: (name) =>
      mentionsOf(name).some(
        ({ previous, next }) =>
          reads(previous.previous, /^(?:str)?len$/, '(') ||
          reads(next, '.', /^(?:length|size|resize)$/),
      ),
    /** @param {string} name whether a loop runs up to it */
    isBound: (name) =>
      mentionsOf(name).some(
        ({ previous, next }) =>
          /^(?:<=?|!=)$/.test(previous.text) || next.text === '>' || reads(next, '-', '1', '>'),
      ) ||
      tokens.some(
        (token) =>
          reads(token, 'range', '(') &&
          expressionFrom(token.next.next, []).some((one) => one.text === name),
      ),
  };
}

/** @type {WeakMap<Routine, Usage>} */
const known = new WeakMap();

/**
 * @param {Outline} outline
 * @param {Routine} routine
 */
export function usageOf(outline, routine) {
  const usage = known.get(routine) ?? studied(outline, routine);
  known.set(routine, usage);
  return usage;
}
