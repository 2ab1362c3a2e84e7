// Where a search's answer may be among all that it returns and prints. The engine judges each
// reading; this only picks out the numbers.
import { MOST_PRINTED } from '../output.js';

/** @import { Manner } from '../../engine/judge.js' */
/** @import { Cells, Outcome } from '../output.js' */

/**
 * `numbers` has an entry for each outcome. `rest` is what was set aside as not the answer.
 * @typedef {object} Reading
 * @property {'returned' | 'held' | 'printed'} source
 * @property {Cells[]} numbers
 * @property {readonly Manner['answer'][]} [answers] that it can be
 * @property {number[][]} [rest]
 * @property {boolean} [isPart] it is just the numbers that follow one word
 */

const NUMBER = /(?<![\d.])-?\d+(?:\.\d+)?/g;
const WORD_OR_NUMBER = new RegExp(String.raw`\p{L}+|\n|${NUMBER.source}`, 'gu');
const DENIAL = /\b(?:no|not|none|false|never|fail\w*|unsuccessful|absent)\b|n['’]t\b|[没不未无失]/i;
const LISTS = /** @type {const} */ (['every', 'count-then-every', 'every-then-count']);
/** A number after a word is no yes or no. */
const LABELLED = /** @type {const} */ (['first', 'every', 'count']);

/** @param {string} words */
export const numbersIn = (words) => (words.match(NUMBER) ?? []).map(Number);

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
    else if (!/^[abc]+$/.test(part)) label = part.trim();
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
  if (varies(denials) || !varies(said)) return denials.map((isDenial) => !isDenial);
  const sayings = said.map((words) => words.replace(/\b[abc]+\b|\d/g, '').trim());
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
  // A search that always says the same has answered only if that holds a number or a denial.
  const isSame = !varies(all);
  if (
    (isSame && !/\d/.test(all[0]) && !DENIAL.test(all[0])) ||
    all.some(({ length }) => length >= MOST_PRINTED / 1.5)
  )
    return [];
  // Numbers that run together, as in 013, cannot be told apart.
  if (all.some((words) => /(?<![\d.])0\d/.test(words))) return [];
  const prompts = all[0].slice(0, sharedStart(all)).replace(/[\p{L}\d-]*$/u, '').length;
  const said = all.map((words) => words.slice(isSame ? 0 : prompts));
  const numbers = said.map(numbersIn);
  const labelled = said.map(byLabel);
  const labels = [...new Set(labelled.flatMap((found) => [...found.keys()]))];
  const parts =
    labels.length > 1 ? labels.map((label) => labelled.map((found) => found.get(label) ?? [])) : [];
  const trimmed = isSame ? [] : withoutFixed(outcomes, numbers);
  const hasOnlyWords = [{ numbers }, ...trimmed].some((reading) =>
    reading.numbers.every(({ length }) => !length),
  );
  if (hasOnlyWords) {
    const answers = yesOrNo(outcomes, said);
    return answers
      ? [
          {
            source,
            numbers: answers.map((isYes) => [Number(isYes)]),
            answers: ['whether'],
            rest: numbers,
          },
        ]
      : [];
  }
  return [
    ...[{ numbers }, ...trimmed].map((reading) => ({ source, ...reading })),
    ...parts.map((part) => ({ source, numbers: part, isPart: true, answers: LABELLED })),
  ];
}

/**
 * What a search leaves in a list that it is given.
 * @param {Outcome[]} outcomes
 * @returns {Reading[]}
 */
function heldReadings(outcomes) {
  if (!outcomes.some(({ held }) => held?.length)) return [];
  // An array has no length, so the search returns how much of it is filled.
  const isCounted = varies(outcomes.map(({ returned }) => returned));
  const numbers = outcomes.map(({ held = [], returned }) =>
    isCounted && typeof returned === 'number' && returned >= 0 ? held.slice(0, returned) : held,
  );
  return [{ source: 'held', numbers, answers: LISTS }];
}

/**
 * @param {Outcome[]} outcomes
 * @returns {Reading[]}
 */
function returnedReadings(outcomes) {
  const values = outcomes.map(({ returned }) => returned);
  const has = (/** @type {string} */ type) =>
    values.some((value) => typeof value === type && value !== null);
  if (has('string') && !has('object') && !has('number'))
    return readingsOfWords(
      outcomes,
      values.map((value) => `${value ?? ''}`),
      'returned',
    );
  if (values.every((value) => value === undefined)) return [];
  const isYesOrNo = has('boolean') && !has('number') && !has('object');
  const numbers = values.map((value) => {
    if (typeof value === 'boolean') return value || isYesOrNo ? [Number(value)] : [];
    if (typeof value === 'string') return numbersIn(value);
    return value === undefined ? [] : Array.isArray(value) ? value : [value];
  });
  return [
    {
      source: 'returned',
      numbers,
      answers: isYesOrNo ? ['whether'] : has('object') ? LISTS : ['first', 'count', 'whether'],
    },
  ];
}

/** @param {Outcome[]} outcomes none of which hangs or crashes */
export const givenReadings = (outcomes) => [
  ...heldReadings(outcomes),
  ...returnedReadings(outcomes),
];

/** @param {Outcome[]} outcomes none of which hangs or crashes */
export const printedReadings = (outcomes) =>
  readingsOfWords(
    outcomes,
    outcomes.map(({ printed = '' }) => printed),
    'printed',
  );
