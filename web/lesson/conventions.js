// One description of each convention. Every label, listing and sentence is derived from it.

import { STRONG_CONVENTIONS } from '../engine/names.js';

/** @import { ConventionId } from '../engine/names.js' */

/**
 * @typedef {object} Convention
 * @property {ConventionId} id
 * @property {string} name of the table
 * @property {string} title
 * @property {string} source where a student meets it
 * @property {string} meaning what a cell holds, to follow "Each cell holds"
 * @property {number} first the first index
 * @property {number} lead 1 if a fixed cell comes first, which moves every value one cell right
 * @property {number} start that cell's value
 * @property {number} add a cell holds a length plus this
 * @property {string} index the name of the loop variable
 * @property {string} pattern the name of the pattern
 * @property {ConventionId} strong the table of a strong search, in the same numbering. It is never
 *   sp′, which cannot say “move past this character”
 * @property {Convention} [plain] the table that is built first, if this is not itself plain
 */

const UP_TO = 'the longest border of the pattern up to and including that character';
const BEFORE = 'the longest border of the characters before it';
const DIFFERENT = 'that does not continue with the cell’s own character';

/** @type {Convention} */
const lps = {
  id: 'lps',
  name: 'lps',
  title: 'lps, from 0',
  source: 'cp-algorithms, GeeksforGeeks',
  meaning: `the length of ${UP_TO}`,
  first: 0,
  lead: 0,
  start: 0,
  add: 0,
  index: 'i',
  pattern: 'p',
  strong: 'strong',
};

/** @type {Convention} */
const pi = {
  ...lps,
  id: 'pi',
  name: 'π',
  title: 'π, from 1',
  source: 'CLRS, the Dragon Book',
  first: 1,
  index: 'q',
  pattern: 'P',
  strong: 'nextval',
};

/** @type {Convention} */
const shifted = {
  ...lps,
  id: 'shifted',
  name: 'mpNext',
  title: 'mpNext, -1 first',
  source: 'Morris-Pratt, OpenDSA',
  meaning: `the length of ${BEFORE}, except that the first is -1`,
  lead: 1,
  start: -1,
  index: 'j',
};

/** @type {Convention} */
const next = {
  ...shifted,
  id: 'next',
  name: 'next',
  title: 'next, from 1',
  source: 'Chinese postgraduate entrance exam',
  meaning: `1 more than the length of ${BEFORE}, except that the first is 0`,
  first: 1,
  start: 0,
  add: 1,
  strong: 'nextval',
};

/** @type {Record<ConventionId, Convention>} */
export const conventions = {
  pi,
  lps,
  shifted,
  'shifted-zero': {
    ...shifted,
    id: 'shifted-zero',
    name: 'border',
    title: 'border, 0 first',
    source: 'the “border table”',
    meaning: `the length of ${BEFORE}`,
    start: 0,
  },
  'last-index': {
    ...lps,
    id: 'last-index',
    name: 'f',
    title: 'f, last index',
    source: 'the “failure function” that starts at -1',
    meaning: `1 less than the length of ${UP_TO}`,
    add: -1,
    index: 'j',
  },
  next,
  strong: {
    ...shifted,
    id: 'strong',
    name: 'kmpNext',
    title: 'kmpNext, strong',
    source: 'Wikipedia’s T',
    meaning: `the length of ${BEFORE} ${DIFFERENT}, or -1 if even the empty one does`,
    plain: shifted,
  },
  nextval: {
    ...next,
    id: 'nextval',
    name: 'nextval',
    title: 'nextval, strong',
    meaning: `1 more than the length of ${BEFORE} ${DIFFERENT}, or 0 if even the empty one does`,
    plain: next,
  },
  'sp-prime': {
    ...pi,
    id: 'sp-prime',
    name: 'sp′',
    title: 'sp′, strong',
    source: 'Gusfield',
    meaning: `the length of ${UP_TO} that does not continue with the next character, or 0`,
    index: 'i',
    plain: { ...pi, name: 'sp', index: 'i' },
  },
  z: {
    ...lps,
    id: 'z',
    name: 'z',
    title: 'z, from 0',
    source: 'the Z algorithm',
    meaning:
      'how many characters, from there on, agree with the start of the pattern, except that the first is 0',
    plain: lps,
  },
};

/** @param {Convention} convention */
export const plainOf = (convention) => convention.plain ?? convention;

/** @param {Convention} convention */
export const isStrong = (convention) => STRONG_CONVENTIONS.includes(convention.id);

/**
 * Unless one is chosen, a search uses the student's own table.
 * @param {Convention} convention
 */
export const usualMethod = ({ strong, id }) => (strong === id ? 'strong' : 'kmp');

/**
 * The index of the cell that speaks of the first `length` characters.
 * @param {Convention} convention
 * @param {number} length
 */
export const cellIndex = ({ first, lead }, length) => length - 1 + first + lead;

/**
 * @param {Convention} convention
 * @param {number} length
 */
export const cellName = (convention, length) =>
  `${convention.name}[${cellIndex(convention, length)}]`;

/**
 * `π[3] = 1`: the first `length` characters have a border of length `border`.
 * @param {Convention} convention
 * @param {number} length
 * @param {number} border
 */
export const cellEquation = (convention, length, border) =>
  `${cellName(convention, length)} = ${border + convention.add}`;

/**
 * `k`, `k+1` or `k−1`.
 * @param {string} name
 * @param {number} offset
 */
export const plus = (name, offset) =>
  offset ? `${name}${offset < 0 ? '−' : '+'}${Math.abs(offset)}` : name;

/**
 * The cell that a listing's variable falls back through: `π[k]`, `lps[k−1]`.
 * @param {Convention} convention
 * @param {string} variable
 */
export const fallbackCell = (convention, variable, offset = 0) =>
  `${convention.name}[${plus(variable, cellIndex(convention, offset) - convention.add)}]`;
