// The ways to read one row's cells as a table. They differ only in where the table starts.
import { refusal } from '../engine/errors.js';
import { namesTable } from './labels.js';
import { splitRun } from './runs.js';
import { isDash, isDigits, isPlaceholder, isUnset } from './series.js';
import { numbersOf, withDashesSettled } from './values.js';

/** @import { Series } from './series.js' */
/** @import { Expected, Guess } from './types.js' */

/** @typedef {{ values: number[], guesses: Guess[] }} Way */
/**
 * @typedef {object} Ways
 * @property {Way[]} likely several are a question for the user
 * @property {Way[]} unlikely
 * @property {boolean} [mayBeMiscount] so is one, if the row may simply have a value too many
 */

/** @type {(values: number[], ...guesses: Guess[]) => Way} */
const way = (values, ...guesses) => ({ values, guesses });

/** @type {(likely: Way, ...unlikely: Way[]) => Ways} */
const settled = (likely, ...unlikely) => ({ likely: [likely], unlikely });

/** @type {(...likely: Way[]) => Ways} */
const open = (...likely) => ({ likely, unlikely: [] });

/**
 * An empty cell is one that was left out, unless the row is whole without it.
 * @param {Series} series
 * @param {Expected} expected
 */
function withoutPadding({ cells, firstIndex }, { characters: { length: m }, layout }) {
  let end = cells.length;
  while (end > 0 && (cells[end - 1] === '' || (end > m && isDash(cells[end - 1])))) end--;
  if (cells[0] === '' && firstIndex !== undefined) return ['-', ...cells.slice(1, end)];
  const filled = cells.slice(0, end).filter(Boolean);
  const isWhole = filled.length >= m && (end > m + layout.cellOffset || !cells[0]);
  return isWhole || filled.length === 1 ? filled : cells.slice(0, end);
}

/**
 * A table that counts from 1 is printed with its unused slot 0, and is then as long as one with
 * the extra cell. The indices decide, or else the reading that fits.
 * @param {number[]} values
 * @param {number | undefined} firstIndex
 * @param {Expected} expected
 * @returns {Ways}
 */
function withSlotZero(values, firstIndex, { characters: { length: m }, layout, fitOf }) {
  const [first, ...rest] = values;
  const slot = way(rest, 'slot-zero');
  const mayBeSlot = firstIndex === undefined ? first === 0 || rest[0] === 0 : firstIndex === 0;
  if (values.length === m + 2 && layout.cellOffset && mayBeSlot) return settled(slot);
  if (values.length !== m + 1 || firstIndex === 1) return settled(way(values));

  const extra = way(values, 'extra-cell');
  const whole = fitOf(values);
  const { wrongCells } = fitOf(rest);
  // Several notations start with -1, and a table in one of those is told so.
  if (whole.isRightElsewhere && first === -1) return settled(extra, slot);
  if (firstIndex === 0) return settled(slot);
  if (whole.isRightElsewhere && wrongCells) return settled(extra, slot);
  if (!layout.cellOffset) {
    const fits = wrongCells <= fitOf(values.slice(0, m)).wrongCells;
    return mayBeSlot ? { ...settled(slot), mayBeMiscount: !fits } : settled(way(values));
  }
  if (rest[0] !== 0) return settled(extra, slot);
  if (!whole.wrongCells === !wrongCells) return open(slot, extra);
  return wrongCells ? settled(extra, slot) : settled(slot, extra);
}

/**
 * @param {number[]} values
 * @param {Series} series
 * @param {Expected} expected
 * @returns {Ways}
 */
function ofValues(values, { firstIndex, label, isRuled, isClosed }, expected) {
  const { characters, layout } = expected;
  if (layout.firstIndex === 1) return withSlotZero(values, firstIndex, expected);
  // "Test 1 -1 0 0 1" is as long as a table with the extra cell.
  const [first, ...rest] = values;
  const mayBeStray =
    layout.cellOffset &&
    !isRuled &&
    !isClosed &&
    (layout.firstCellValue < 0 || (label && !namesTable(label))) &&
    firstIndex === undefined &&
    rest.length === characters.length &&
    first > layout.firstCellValue &&
    rest[0] === layout.firstCellValue;
  return mayBeStray
    ? open(way(rest, 'stray-number'), way(values, 'extra-cell'))
    : settled(way(values));
}

/**
 * Books put a dash in a first cell that never varies, and in an unused slot 0. Outside a ruled
 * table it may also be a bullet, or end the label.
 * @param {number[]} rest the values after it
 * @param {boolean} mayBePunctuation
 * @param {Series} series
 * @param {Expected} expected
 * @returns {Ways | undefined}
 */
function afterDash(rest, mayBePunctuation, series, expected) {
  const { characters, convention, layout } = expected;
  const { firstIndex, cellOffset, firstCellValue, valueOffset, isStrong } = layout;
  const m = characters.length;
  const asCell = way([firstCellValue, ...rest], 'dash-cell');
  if (rest.length < m) return cellOffset || convention === 'z' ? settled(asCell) : undefined;
  if (rest.length > m && mayBePunctuation) return ofValues(rest, series, expected);

  const isSlot = firstIndex === 1 && series.firstIndex !== 1;
  const skipped = isSlot && !mayBePunctuation ? way(rest, 'slot-zero') : way(rest, 'dash-skipped');
  if (!isSlot && !mayBePunctuation) return cellOffset ? settled(asCell) : undefined;
  if (!cellOffset || series.firstIndex === 0 || rest.length > m) return settled(skipped);
  if (rest[0] !== firstCellValue) return settled(asCell, skipped);
  const mayRepeatFirst = !isSlot && (isStrong || firstCellValue === valueOffset);
  return mayRepeatFirst ? open(skipped, asCell) : settled(skipped, asCell);
}

/**
 * Throws if a cell cannot be read. The caller checks how many values there are.
 * @param {Series} series
 * @param {Expected} expected
 * @returns {Ways}
 */
export function waysToRead(series, expected) {
  if (series.fault) throw series.fault;
  const { characters, convention, layout } = expected;
  if (Number(series.firstIndex) > Math.max(layout.firstIndex, 1))
    throw refusal('unreadable-answer', ['cell-empty', { place: 1 }]);
  const m = characters.length;
  // One digit too many may be another book's extra cell, unless a value could have two digits.
  const { runCounts = layout.cellOffset || m < 10 ? [m, m + 1] : [m] } = expected;
  const { highest = (/** @type {number} */ cell) => (convention === 'z' ? m - cell : cell + 1) } =
    expected;
  const given = withoutPadding(series, expected);
  const cells = series.isRuled ? given : withDashesSettled(given, Math.min(...runCounts));
  const [first = '', ...rest] = cells;

  const isRun =
    !rest.length &&
    isDigits(first) &&
    !/^\d+\.\d+$/.test(first) &&
    runCounts[0] > 1 &&
    first.length >= Math.min(...runCounts, 3);
  if (isRun) return ofValues(splitRun(first, runCounts, highest), series, expected);

  const isUnused = first !== '?' && (isPlaceholder(first) || isUnset(first) || /^x$/i.test(first));
  if (isUnused && rest.length) {
    const mayBePunctuation = isDash(first) && !series.isRuled && !series.isClosed;
    const after = numbersOf(['0', ...rest]).slice(1);
    const ways = afterDash(
      after,
      mayBePunctuation && series.firstIndex === undefined,
      series,
      expected,
    );
    // A first cell that a program left unwritten is its mistake, and is not filled in.
    if (ways && !(isUnset(first) && ways.likely[0].guesses.includes('dash-cell'))) return ways;
  }
  const values = numbersOf(cells);
  if (first !== '-1' || !isDash(given[0])) return ofValues(values, series, expected);

  // "- 1 0 0" starts with a minus sign or with a bullet.
  const [signed, unsigned] = [way(values, 'minus'), way([1, ...values.slice(1)], 'dash-skipped')];
  if (series.isClosed) return settled(signed);
  const startsNegative = Math.min(layout.firstCellValue, layout.valueOffset) < 0;
  return startsNegative || expected.fitOf(values).isRightElsewhere
    ? settled(signed, unsigned)
    : open(signed, unsigned);
}
