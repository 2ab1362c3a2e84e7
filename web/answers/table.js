// Reads a table as people type and paste it: undo the markup, find the candidates, choose.
import { KmpError, refusal } from '../engine/errors.js';
import { findCandidates } from './candidates.js';
import { choose } from './choose.js';
import { plainLines } from './markup.js';
import { otherPatternIn } from './named-pattern.js';
import { NO_TERMS } from './report.js';

/** @import { Line } from './markup.js' */
/** @import { Choice, Expected, Reading } from './types.js' */

/** @type {(lines: Line[], expected: Expected) => Choice} */
function readLines(lines, expected) {
  const found = findCandidates(lines, expected.characters);
  const pattern = otherPatternIn(lines, found, expected.characters);
  if (!pattern) return choose(found, expected);
  const error = refusal('unreadable-answer', ['other-pattern', { text: pattern }]);
  throw Object.assign(error, { pattern });
}

/**
 * A dry run starts with the loop, at the second cell. So it reads as the cells of the pattern
 * without its first character, and its indices must say that they start there.
 * @param {Line[]} lines
 * @param {Expected} expected
 * @returns {Choice | undefined}
 */
function fromSecondCell(lines, expected) {
  const { layout, fitOf } = expected;
  const characters = expected.characters.slice(1);
  if (characters.length < 2) return undefined;
  const fixed = layout.cellOffset ? layout.firstCellValue : layout.valueOffset;
  const tail = {
    ...expected,
    characters,
    layout: { ...layout, firstIndex: 2 },
    fitOf: (/** @type {number[]} */ values) => fitOf([fixed, ...values]),
  };
  /** @type {(reading: Reading) => Reading} */
  const completed = ({ values, guesses, source, terms }) => ({
    values: [fixed, ...values],
    guesses: [...guesses, 'dash-cell'],
    source,
    terms: { ...terms, firstIndex: Number(terms.firstIndex) - 1 },
  });
  try {
    const found = findCandidates(lines, characters);
    if (otherPatternIn(lines, found, expected.characters)) return undefined;
    const choice = choose(found, tail);
    if (!isWhole(choice, tail) || Number(choice.terms.firstIndex) <= layout.firstIndex)
      return undefined;
    return { ...choice, ...completed(choice), otherReadings: choice.otherReadings.map(completed) };
  } catch (error) {
    if (error instanceof KmpError) return undefined;
    throw error;
  }
}

/** @type {(reading: Reading, expected: Expected) => boolean} */
const isWhole = ({ values: { length } }, { characters, layout }) =>
  length >= characters.length && length <= characters.length + layout.cellOffset;

/**
 * The caller checks how many values came out of a bare row.
 * @param {string} typed
 * @param {Expected} expected
 * @returns {Choice}
 */
export function readTable(typed, expected) {
  const lines = plainLines(typed);
  if (!typed.trim())
    return {
      values: [],
      source: null,
      terms: NO_TERMS,
      guesses: [],
      otherReadings: [],
      passedOver: [],
    };
  if (!lines.some(({ text }) => /\d/.test(text)))
    throw refusal('unreadable-answer', ['no-numbers', { typed: typed.trim() }]);

  try {
    const choice = readLines(lines, expected);
    return isWhole(choice, expected) ? choice : (fromSecondCell(lines, expected) ?? choice);
  } catch (error) {
    const dryRun = error instanceof KmpError && fromSecondCell(lines, expected);
    if (!dryRun) throw error;
    return dryRun;
  }
}
