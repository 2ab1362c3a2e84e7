// Where a search's answer may be among all that it returns and prints. The engine judges each
// reading; this only picks out the numbers.

/** @import { Manner } from '../../engine/judge.js' */
/** @import { Cells, Outcome } from '../output.js' */
/** @import { SearchTraits } from './types.js' */

/**
 * @typedef {object} Reading
 * @property {'returned' | 'stored' | 'printed'} source
 * @property {Cells[]} numbers for each outcome
 * @property {readonly Manner['answer'][]} [answers] that numbers of this type can be
 * @property {number[][]} [rest] what was set aside, as it does not depend on the text
 * @property {string} [label] it is just the numbers that follow this word
 * @property {boolean} [isConstant] the code gives the same whatever the strings
 * @property {boolean} [isBare] no words stand among the numbers
 * @property {boolean} [isLossy] it may drop part of a right answer, so its failures show nothing
 * @property {boolean} [isScalar] it is one value, so there is no other way to read it
 */

const NUMBER = /(?<![\d.])-?\d+(?:\.\d+)?/g;
const WORD_OR_NUMBER = new RegExp(String.raw`\p{L}+|\n|${NUMBER.source}`, 'gu');
const DENIAL = /\b(?:no|not|none|false|never|fail\w*|unsuccessful|absent)\b|n['’]t\b|[没不未无失]/i;
const LISTS = /** @type {const} */ (['every', 'count-then-every', 'every-then-count']);
const SCALARS = /** @type {const} */ (['first', 'count', 'whether']);
const MOST_LABELS = 8;
/** A number after a word is no yes or no. */
const LABELLED = /** @type {const} */ (['first', 'every', 'count']);

/** @param {string} words */
export const numbersIn = (words) => (words.match(NUMBER) ?? []).map(Number);

/**
 * As in `match 1: 0` or `next[3] = 1`.
 * @param {string} words
 */
export const lastOfEachLine = (words) =>
  words.split('\n').flatMap((line) => numbersIn(line).slice(-1));

/** @param {unknown[]} values */
export const varies = (values) => values.some((value) => `${value}` !== `${values[0]}`);

/**
 * How many items all the lists start with.
 * @param {ArrayLike<unknown>[]} lists
 */
function sharedStart(lists) {
  let length = 0;
  while (length < lists[0]?.length && lists.every((list) => list[length] === lists[0][length]))
    length++;
  return length;
}

/**
 * Numbers that are the same for every text, such as a printed table, are not the answer. They count
 * as that only if every pattern has some.
 * @param {Outcome[]} outcomes
 * @param {number[][]} numbers
 * @returns {Pick<Reading, 'numbers' | 'rest'>[]}
 */
function withoutFixed(outcomes, numbers) {
  /** @type {Map<string, number[][]>} */
  const byPattern = new Map();
  // A search may give up on a short text before it prints anything.
  outcomes.forEach(({ pattern, text = '' }, n) => {
    if (text.length >= pattern.length)
      byPattern.get(pattern)?.push(numbers[n]) ?? byPattern.set(pattern, [numbers[n]]);
  });
  const reversed = (/** @type {number[]} */ list) => [...list].reverse();
  return [(/** @type {number[]} */ list) => list, reversed].flatMap((turned) => {
    const fixed = new Map(
      [...byPattern].map(([pattern, lists]) => [
        pattern,
        turned(lists[0]).slice(0, sharedStart(lists.map(turned))),
      ]),
    );
    // A pattern that matches in each of its few texts would lose its answer too.
    const [shortest] = [...fixed.keys()].sort((a, b) => a.length - b.length);
    const spare = (fixed.get(shortest)?.length ?? 0) - (shortest?.length ?? 0);
    const isTable = [...fixed].every(([pattern, list]) => list.length >= pattern.length + spare);
    const countFor = (/** @type {string} */ pattern) =>
      isTable
        ? pattern.length + spare
        : Math.min(...[...fixed.values()].map(({ length }) => length));
    if (![...fixed.keys()].some(countFor)) return [];
    const cuts = outcomes.map(({ pattern }, n) => {
      const start = fixed.get(pattern)?.slice(0, countFor(pattern)) ?? [];
      return sharedStart([start, turned(numbers[n])]) === start.length ? start.length : 0;
    });
    return {
      numbers: numbers.map((list, n) => turned(turned(list).slice(cuts[n]))),
      rest: numbers.map((list, n) => turned(turned(list).slice(0, cuts[n]))),
    };
  });
}

/**
 * The numbers in some words, by the word that they follow on their line.
 * @param {string} words
 */
function byLabel(words) {
  /** @type {Map<string, number[]>} */
  const found = new Map();
  let label = '';
  for (const [part] of words.matchAll(WORD_OR_NUMBER)) {
    if (/\d/.test(part)) found.get(label)?.push(Number(part)) ?? found.set(label, [Number(part)]);
    else label = part.trim();
  }
  return found;
}

/**
 * Whether each says that there is a match. Of two sayings that we do not know, the one that goes
 * with most matches means yes.
 * @param {Outcome[]} outcomes
 * @param {string[]} said
 * @returns {boolean[] | undefined}
 */
function yesOrNo(outcomes, said) {
  const denials = said.map((words) => DENIAL.test(words));
  if (denials.includes(true)) return denials.map((isDenial) => !isDenial);
  const sayings = said.map((words) => words.replace(/\d/g, '').trim());
  const [one, ...others] = new Set(sayings);
  if (others.length !== 1) return undefined;
  const agreeing = outcomes.filter(
    ({ text = '', pattern }, n) => text.includes(pattern) === (sayings[n] === one),
  );
  return sayings.map((saying) => (saying === one) === 2 * agreeing.length > outcomes.length);
}

/**
 * @param {Outcome[]} outcomes
 * @param {string[]} all what each printed or returned
 * @param {Reading['source']} source
 * @returns {Reading[]}
 */
function readingsOfWords(outcomes, all, source) {
  const unechoed = all.map((words) => words.replace(/\b[abc]+\b/g, ''));
  if (!varies(unechoed)) return [{ source, numbers: all.map(numbersIn), isConstant: true }];
  const prompts = unechoed[0].slice(0, sharedStart(unechoed)).replace(/[\p{L}\d-]*$/u, '').length;
  const said = unechoed.map((words) => words.slice(prompts));
  const numbers = said.map(numbersIn);
  const wholes = [{ numbers }, ...withoutFixed(outcomes, numbers)];
  if (wholes.some((reading) => reading.numbers.every(({ length }) => !length))) {
    const answers = yesOrNo(outcomes, said)?.map((isYes) => [Number(isYes)]);
    return [
      answers
        ? { source, numbers: answers, answers: ['whether'], rest: numbers, isScalar: true }
        : { source, numbers },
    ];
  }
  const isBare = said.every((words) => !/\p{L}/u.test(words));
  const labelled = said.map(byLabel);
  const labels = [...new Set(labelled.flatMap((found) => [...found.keys()]))];
  const lasts = said.map(lastOfEachLine);
  const hasLabelledLines = lasts.some(({ length }, n) => length !== numbers[n].length);
  return [
    ...wholes.map((reading) => ({ source, ...reading, isBare })),
    ...(labels.length > 1 ? labels.slice(0, MOST_LABELS) : []).map((label) => ({
      source,
      label,
      numbers: labelled.map((found) => found.get(label) ?? []),
      answers: LABELLED,
    })),
    ...(hasLabelledLines ? [{ source, numbers: lasts, answers: LISTS, isLossy: true }] : []),
  ];
}

/**
 * An array has no length in C, so a list may end at a mark, or at a count that comes with it.
 * @param {Reading['source']} source
 * @param {Cells[]} lists
 * @param {Outcome['returned'][]} [counts]
 * @returns {Reading[]}
 */
function readingsOfLists(source, lists, counts = []) {
  const isCounted = varies(counts);
  const counted = lists.map((cells, n) => {
    const count = counts[n];
    return isCounted && typeof count === 'number' && count >= 0 ? cells.slice(0, count) : cells;
  });
  const ends = lists.map((cells) => cells.indexOf(-1));
  const marked = lists.map((cells, n) => cells.slice(0, ends[n]));
  return [counted, ...(ends.includes(-1) ? [] : [marked])].map((numbers) => ({
    source,
    numbers,
    answers: LISTS,
  }));
}

/**
 * @param {Outcome[]} outcomes
 * @param {boolean} [mustReturn]
 * @returns {Reading[]}
 */
function returnedReadings(outcomes, mustReturn) {
  const source = 'returned';
  const values = outcomes.map(({ returned }) => returned);
  const types = new Set(values.map((value) => (value === null ? 'undefined' : typeof value)));
  if (values.every((value) => value === undefined)) return [];
  if (types.has('string') && !types.has('object') && !types.has('number'))
    return readingsOfWords(
      outcomes,
      values.map((value) => `${value ?? ''}`),
      source,
    );
  const isYesOrNo = types.has('boolean') && !types.has('number') && !types.has('object');
  const numbers = values.map((value) => {
    if (typeof value === 'boolean') return value || isYesOrNo ? [Number(value)] : [];
    if (typeof value === 'string') return numbersIn(value);
    if (value === undefined) return mustReturn && !types.has('object') ? [NaN] : [];
    return Array.isArray(value) ? value : [value];
  });
  /** @type {Reading[]} */
  const readings = types.has('object')
    ? readingsOfLists(
        source,
        numbers,
        outcomes.map(({ stored }) => stored?.[0]),
      )
    : [{ source, numbers, answers: isYesOrNo ? ['whether'] : SCALARS, isScalar: true }];
  return readings.map((reading) => ({ ...reading, isConstant: !varies(numbers) }));
}

/**
 * What is always the same is the answer only if nothing else is, as a search may print its matches
 * and return 0.
 * @param {Outcome[]} outcomes none of which hangs or crashes
 * @param {SearchTraits} [traits]
 * @returns {Reading[]}
 */
export function readingsOf(outcomes, { mustReturn, prints } = {}) {
  if (!outcomes.length) return [];
  const stored = outcomes.map((outcome) => outcome.stored ?? []);
  const counts = outcomes.map(({ returned }) => returned);
  const printed = outcomes.map((outcome) => outcome.printed ?? '');
  const all = [
    ...(stored.some(({ length }) => length) ? readingsOfLists('stored', stored, counts) : []),
    ...returnedReadings(outcomes, mustReturn),
    ...(outcomes.some(({ isCut }) => isCut) ? [] : readingsOfWords(outcomes, printed, 'printed')),
  ];
  const varying = all.filter(({ isConstant }) => !isConstant);
  return varying.length ? varying : all.slice(0, prints ? undefined : 1);
}
