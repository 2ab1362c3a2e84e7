// The last step of reading a table: chooses among the candidates. Labels decide, and never whether
// a row is right. If they do not, the error lists the readings.
import { KmpError, refusal } from '../engine/errors.js';
import { isRowLike } from './guides.js';
import { claimsAnswer, isJustAName, namedFor, namesIndex, namesTable } from './labels.js';
import { waysToRead } from './readings.js';
import { distinct, miscount, question, restOf, sourceOf, termsOf } from './report.js';
import { isDigits } from './series.js';

/** @import { Reason } from '../engine/errors.js' */
/** @import { Found } from './candidates.js' */
/** @import { Way, Ways } from './readings.js' */
/** @import { Series } from './series.js' */
/** @import { Choice, Expected, Guess, Reading } from './types.js' */

/** @typedef {{ series: Series, label: string, ways?: Ways, error?: KmpError }} Row read, or not */

const MOST_ROWS = 200;

/**
 * @param {Series} series
 * @returns {Reason}
 */
const placeOf = ({ direction, label, number }) =>
  label
    ? [`in-${direction}`, { label }]
    : [direction === 'row' ? 'in-line' : 'in-column-number', { number }];

/**
 * Among other things, a row must be whole, and its error says which row it was.
 * @param {Series} series
 * @param {Expected} expected
 * @returns {Row}
 */
function rowFrom(series, expected) {
  const m = expected.characters.length;
  const { label } = series;
  try {
    const ways = waysToRead(series, { ...expected, runCounts: undefined, highest: undefined });
    const [{ values }] = ways.likely;
    const count = values.length;
    if (count === m || (count === m + 1 && expected.fitOf(values).wrongCells < Infinity))
      return { series, label, ways };
    throw refusal('wrong-count', ['row-count', { count, needed: m }]);
  } catch (error) {
    if (!(error instanceof KmpError)) throw error;
    return { series, label, error: refusal(error.code, placeOf(series), ...error.reasons) };
  }
}

/**
 * Every candidate that looks like a row of the table, read if it can be.
 * @param {Found} found
 * @param {Expected} expected
 */
function rowsAmong({ candidates, doubtfulIndex }, expected) {
  const { characters, convention, name, fitOf } = expected;
  const rowLike = candidates.filter((series) => isRowLike(series, characters.length));
  if (rowLike.length > MOST_ROWS)
    throw refusal('ambiguous-answer', ['too-many-rows', { limit: MOST_ROWS }]);
  const rows = rowLike.map((series) => rowFrom(series, expected));

  // The table of aaaa counts up like an index. Where it would be right, only a name rules it out.
  const mayCountUp = new Set(characters.slice(0, -1)).size === 1;
  if (!doubtfulIndex || !mayCountUp || namedFor(rows, convention, name).length) return rows;
  const counting = rowFrom(doubtfulIndex, expected);
  const isRival = counting.ways?.likely.some(({ values }) => !fitOf(values).wrongCells);
  return isRival && rows.some(({ ways }) => ways) ? [counting, ...rows] : rows;
}

/**
 * The rows that the labels leave. A bare name rules out every row that does not claim to be the
 * answer. A name among other words rules out only other tables' names.
 * @param {Row[]} rows
 * @param {Expected} expected
 * @param {boolean} hasIndex without one, a row that is headed like it may be one out of order
 */
function leftByLabels(rows, { convention, name }, hasIndex) {
  const named = namedFor(rows, convention, name);
  if (!named.length) return rows;
  const bare = named.filter(({ label }) => label === name || isJustAName(label));
  const mayBeAnswer = (/** @type {Row} */ { label }) =>
    !label ||
    claimsAnswer(label) ||
    (!hasIndex && namesIndex(label)) ||
    (!bare.length && !namesTable(label));
  const best = bare.length ? bare : named;
  // Nothing is marked in place of the row that has the table's name.
  if (!best.some(({ ways }) => ways)) return best;
  return rows.filter((row) => best.includes(row) || mayBeAnswer(row));
}

/**
 * A paste's only numbers may be any number of cells. The caller counts them.
 * @param {Series} series
 * @param {Found} found
 * @param {Expected} expected
 * @returns {Choice}
 */
function onlyRow(series, found, expected) {
  const { likely, unlikely, mayBeMiscount } = waysToRead(series, expected);
  const placed = (/** @type {Way} */ way) => ({
    ...way,
    source: null,
    terms: termsOf(series, way.guesses),
  });
  const passedOver = restOf(found, [series]);
  if (likely.length > 1) throw question(likely.map(placed), false, passedOver);
  if (mayBeMiscount) throw miscount(likely.map(placed), passedOver);
  return { ...placed(likely[0]), otherReadings: unlikely.map(placed), passedOver };
}

/**
 * Why no row can be read: the cause in the one that is most like the answer.
 * @param {Row[]} rows
 * @param {Series[]} candidates
 * @param {Expected} expected
 */
function failure(rows, candidates, expected) {
  const others = candidates.filter(
    ({ cells, label }) => cells.some(isDigits) || isJustAName(label),
  );
  const all = [...rows.map(({ series }) => series), ...others];
  const likeliest = all.find(({ label }) => isJustAName(label)) ?? all[0];
  return (
    (likeliest && rowFrom(likeliest, expected).error) ??
    refusal('unreadable-answer', ['no-values', {}])
  );
}

/**
 * @param {Found} found
 * @param {Expected} expected
 * @returns {Choice}
 */
export function choose(found, expected) {
  const { candidates, patterns, indices } = found;
  const numeric = candidates.filter(({ cells }) => cells.some(isDigits));
  if (numeric.length === 1 && !patterns.length && !indices.length)
    return onlyRow(numeric[0], found, expected);

  const rows = rowsAmong(found, expected);
  const left = leftByLabels(rows, expected, indices.length > 0);
  const whole = left.filter(({ ways }) => ways);
  const spoiltAnswer = left.find(
    ({ error, label }) =>
      error &&
      claimsAnswer(label) &&
      !whole.some((row) => row.label === label || namesTable(row.label)),
  );
  if (!whole.length || spoiltAnswer)
    throw spoiltAnswer?.error ?? failure(left, candidates, expected);

  /** @type {(some: Row[], which: 'likely' | 'unlikely') => Reading[]} */
  const readingsOf = (some, which) =>
    some.flatMap(({ series, ways }) =>
      (ways?.[which] ?? []).map((way) => ({
        ...way,
        source: sourceOf(series),
        terms: termsOf(series, way.guesses),
      })),
    );
  const readings = distinct(readingsOf(whole, 'likely'));
  const passedOver = restOf(
    found,
    whole.map(({ series }) => series),
  );
  if (readings.length > 1) throw question(readings, whole.length > 1, passedOver);
  if (whole.every(({ ways }) => ways?.mayBeMiscount)) throw miscount(readings, passedOver);

  const [chosen] = readings;
  const ruledOut = distinct(readingsOf(rows, 'likely'), readings);
  const isByDefault = whole.length < left.length && !whole.some(({ label }) => namesTable(label));
  /** @type {Guess[]} */
  const why = ruledOut.length ? ['label'] : isByDefault ? ['whole-row'] : [];
  return {
    ...chosen,
    guesses: [...why, ...chosen.guesses],
    otherReadings: distinct([...readingsOf(whole, 'unlikely'), ...ruledOut], readings),
    passedOver,
  };
}
