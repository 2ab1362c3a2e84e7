// What a function does with its names: which it fills, which it compares, and where they live.
import { isTyped } from '../languages.js';
import { localsIn } from '../outline/declarations.js';
import { blanked, closing, mentions, without, word } from '../source.js';

/** @import { Outline, Routine } from '../outline/types.js' */

const SELF = /\b(?:self|this)\s*(?:\.|->)\s*/g;
const MEMBER = String.raw`\s*(?:\.|->)\s*`;
const NAME = String.raw`(?<![\w$.]|->)([A-Za-z_$][\w$]*)`;
const ADDS = 'push_back|emplace_back|append|push|add';
const READS = 'charAt|charCodeAt|codePointAt|at|get|substr|substring|slice';
const KEYWORDS = /^(?:return|in|int|char|and|or|if|else|delete|const|let|var|List|list)$/;

/** A name, perhaps a field of it, and the bracket of an index or of a method that stands for one. */
const ACCESS = new RegExp(
  String.raw`${NAME}(?:(?<=\(\*\w+)\))?(?:(?:${MEMBER}(\w+))?[ \t]*\[|${MEMBER}(${ADDS}|${READS}|set|put)\s*\()`,
  'g',
);

/**
 * @typedef {object} Access
 * @property {string} name
 * @property {string} [field]
 * @property {number} at
 * @property {boolean} writes
 * @property {boolean} adds
 * @property {boolean} isCompared for equality
 * @property {boolean} isCopied into a variable, as a fallback does
 */

/**
 * @param {string} body
 * @returns {Access[]}
 */
const accessesIn = (body) =>
  [...body.matchAll(ACCESS)].flatMap(({ 0: found, 1: name, 2: field, 3: method, index }) => {
    const before = body.slice(Math.max(0, index - 40), index);
    const close = closing(body, index + found.length - 1);
    const after = body.slice(close + 1, close + 40);
    const isDeclaration = /\b(?:int|char|long|short|size_t|new)\s+$/.test(before);
    if (isDeclaration || KEYWORDS.test(name)) return [];
    const adds = ADDS.split('|').includes(method);
    return {
      name,
      field,
      at: index,
      adds,
      writes: adds || /^(?:set|put)$/.test(method) || /^\s*(?:[+-]?=(?!=)|\+\+)/.test(after),
      isCompared: /[=!]=[\s(]*$/.test(before) || /^[\s)]*(?:[=!]=|\.equals|is\b)/.test(after),
      isCopied: /\w\s*=[\s(*]*$/.test(before),
    };
  });

/** @typedef {ReturnType<typeof usageOf>} Usage */

/**
 * @param {Outline} outline
 * @param {Routine} routine
 */
export function usageOf({ code, routines, language }, { bodyStart, end }) {
  const inner = routines.filter((one) => one.start > bodyStart && one.end <= end);
  const written = without(code, inner).slice(bodyStart, end);
  const body = written.replace(SELF, blanked);
  const accesses = accessesIn(body);
  const locals = isTyped(language) ? localsIn(written) : [];
  /** @type {(name: string, test: (access: Access) => unknown) => number} */
  const count = (name, test) => accesses.filter((one) => one.name === name && test(one)).length;
  /** @type {(name: string, following: string) => boolean} */
  const isFollowedBy = (name, following) =>
    new RegExp(`(?<!\\.|->)${word(name)}\\s*(?:${following})`).test(body);
  const isField = (/** @type {string} */ name) =>
    new RegExp(SELF.source + word(name)).test(written);
  const isUnpacked = (/** @type {string} */ name) =>
    new RegExp(
      String.raw`^\s*(?:\w+\s*,\s*)*${word(name)}\s*,[\w ,]*=(?!=)|\bfor [\w ,]*${word(name)}[\w ,]* in\b`,
      'm',
    ).test(body);
  const isAssigned = (/** @type {string} */ name) =>
    isFollowedBy(name, String.raw`(?::[\w[\] ]+)?=(?!=)`) ||
    (language === 'python' && isUnpacked(name));

  const names = [...new Set(accesses.map(({ name }) => name))];
  const weight = (/** @type {string} */ name) =>
    (count(name, ({ isCopied }) => isCopied) ? 4 : 0) +
    (count(name, ({ writes }) => !writes) ? 2 : 0) +
    (/val$/i.test(name) ? 5 : 0);
  const comparisons = (/** @type {string} */ name) => count(name, ({ isCompared }) => isCompared);
  const isCopiedFrom = (/** @type {string} */ name) => count(name, ({ isCopied }) => isCopied) > 0;
  // A string may be written to as well, to pad it or to end it.
  const tables = names
    .filter((name) => count(name, ({ writes, field }) => writes && !field))
    .filter((name) => comparisons(name) < 2 || isCopiedFrom(name))
    .sort((a, b) => weight(b) - weight(a));
  const strings = names.filter((name) => !tables.includes(name) && comparisons(name));

  return {
    body,
    accesses,
    locals,
    /** The arrays that it fills, the most like a prefix table first. */
    tables,
    /** What it compares characters of. */
    strings,
    comparesWithItself: strings.some((name) => comparisons(name) > 1),
    fallsBack: tables.some(isCopiedFrom),
    /** What its last return statement gives. */
    returned: [...body.matchAll(/\breturn\b([^;\n}]*)/g)].at(-1)?.[1].trim() ?? '',
    count,
    isFollowedBy,
    isField,
    isAssigned,
    /** @param {string} name */
    isLocal: (name) =>
      isTyped(language)
        ? locals.some((local) => local.name === name)
        : !isField(name) && isAssigned(name),
    /** @param {string} name */
    isBound: (name) =>
      new RegExp(
        String.raw`(?:<=?|!=)[\s(]*${word(name)}|${word(name)}(?:\s*-\s*1)?\s*>|range\([^)]*${word(name)}`,
      ).test(body),
    uses: (/** @type {string} */ name) => mentions(body, name),
  };
}
