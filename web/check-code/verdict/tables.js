// Where a table may be among all that some code returns, stores and prints.
import { lastOfEachLine, numbersIn, varies } from './answers.js';

/** @import { Cells, Outcome } from '../output.js' */
/** @import { TablePart, TableRuns } from './types.js' */

/**
 * `cellsOf` gives nothing for a case that cannot be read in this way. `isPlain` if there is no other
 * way to read it, so that a table which fails is wrong.
 * @typedef {object} TableReading
 * @property {NonNullable<TablePart['source']>} source
 * @property {(outcome: Outcome, right?: number[]) => Cells | undefined} cellsOf
 * @property {boolean} [isPlain]
 * @property {boolean} [isConstant]
 */

const MOST_DIGITS = 9;

/**
 * A table may be written with no gaps, as long as each cell is one digit.
 * @param {string} words
 * @param {string} pattern
 */
function cellsInWords(words, pattern) {
  if (!/^\d\d+$/.test(words.trim())) return numbersIn(words);
  return pattern.length > MOST_DIGITS ? undefined : [...words.trim()].map(Number);
}

/** @param {Outcome} outcome */
const lastValueOf = ({ returned }) =>
  typeof returned === 'string' ? returned.length : typeof returned === 'number' ? returned : null;

/**
 * One number, or the length of a string, for each prefix of the pattern. Not every prefix of a long
 * pattern is tried, so there only the last cell is its own.
 * @param {Outcome[]} finished
 * @returns {TableReading['cellsOf']}
 */
function fromLastValues(finished) {
  const lasts = new Map(finished.map((one) => [one.pattern, lastValueOf(one)]));
  return (outcome, right = []) => [
    ...[...outcome.pattern.slice(1)].map(
      (_, j) => right[j] ?? lasts.get(outcome.pattern.slice(0, j + 1)) ?? null,
    ),
    lastValueOf(outcome),
  ];
}

/**
 * @param {Outcome[]} finished
 * @param {TableReading['cellsOf']} cellsOf
 */
const hasOneNumberForEachLetter = (finished, cellsOf) =>
  finished.every((one) => Math.abs((cellsOf(one) ?? one.pattern).length - one.pattern.length) <= 1);

/**
 * @param {TableRuns} runs
 * @param {Outcome[]} finished
 * @returns {TableReading[]}
 */
function printedReadings({ searches }, finished) {
  /** @type {TableReading['cellsOf']} */
  const whole = ({ printed = '', pattern }) => cellsInWords(printed, pattern);
  /** @type {TableReading['cellsOf'][]} */
  const parts = [
    ({ printed = '', pattern }) => numbersIn(printed).slice(-pattern.length),
    ({ printed = '', pattern }) => numbersIn(printed).slice(-pattern.length - 1),
    ({ printed = '' }) => lastOfEachLine(printed),
    ({ printed = '' }) => numbersIn(printed).filter((_, n) => n % 2),
  ];
  const source = /** @type {const} */ ('printed');
  const isConstant = !varies(finished.map(({ printed = '' }) => printed));
  const isPlain = hasOneNumberForEachLetter(finished, whole);
  // The judge passes over numbers after the table, which only a search has reason to print.
  const mayComeFirst =
    searches ||
    isConstant ||
    finished.every((one) => (whole(one)?.length ?? 0) <= one.pattern.length + 2);
  return [
    ...(mayComeFirst ? [{ source, cellsOf: whole, isConstant, isPlain }] : []),
    ...parts.map((cellsOf) => ({ source, cellsOf })),
  ];
}

/**
 * @param {TableRuns} runs
 * @returns {TableReading[]} the plainest first
 */
export function tableReadings(runs) {
  const { gives, short } = runs;
  const finished = short.filter(({ ending }) => !ending);
  const has = (/** @type {(outcome: Outcome) => unknown} */ test) => finished.some(test);
  /** @type {TableReading['cellsOf']} */
  const given = ({ stored, returned, pattern }) =>
    stored ??
    (Array.isArray(returned)
      ? returned
      : cellsInWords(typeof returned === 'string' ? returned : '', pattern));
  const givesCells = has((one) => given(one)?.length);
  const givesValue = !givesCells && has(({ returned }) => /number|string/.test(typeof returned));
  /** @type {TableReading} */
  const direct =
    givesValue && gives !== 'table'
      ? { source: 'last', cellsOf: fromLastValues(finished), isPlain: gives === 'last' }
      : {
          source: has(({ stored }) => stored) ? 'stored' : 'returned',
          cellsOf: given,
          isPlain: Boolean(gives) || hasOneNumberForEachLetter(finished, given),
        };
  if (gives) return [direct];
  return [...(givesCells || givesValue ? [direct] : []), ...printedReadings(runs, finished)];
}
