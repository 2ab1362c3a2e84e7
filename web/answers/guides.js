// Tells the guides of a pasted table, its index and its pattern, from its values.
import { claimsAnswer, namesIndex, namesTable } from './labels.js';
import { normalized } from './markup.js';
import { isDigits, isNumber, isPlaceholder } from './series.js';

/** @import { Series } from './series.js' */

/**
 * @typedef {object} Guides
 * @property {Series[]} patterns those that spell the pattern or its prefixes
 * @property {Series[]} indices
 * @property {Series} [doubtfulIndex] one that is taken for the index only because it counts up
 * @property {Series} [otherPattern] a series of characters that are not the pattern's
 */

/** What stands for the empty string in a column of borders. */
const EMPTY_STRING = /^(?:ε|λ|none|null|empty|空|空集|无)$/i;

/**
 * The letters, digits and emoji of a text. Other signs may have been read as separators or markup.
 * @param {string} text
 */
const skeletonOf = (text) =>
  text
    .replace(/U\+[\dA-F]{4,6}/g, '')
    .replace(/[^\p{L}\p{N}\p{Extended_Pictographic}]|[\p{DI}↩]/gu, '');

/** @param {string[]} characters of the pattern */
export function patternMatcher(characters) {
  const exact = characters.map((character) => skeletonOf(normalized(character)));
  const lowered = exact.map((character) => character.toLowerCase());
  // ABAB has the same table as abab, but aAaA has not that of aaaa.
  const ignoresCase = new Set(exact).size === new Set(lowered).size;
  const fold = (/** @type {string} */ word) =>
    ignoresCase ? skeletonOf(word).toLowerCase() : skeletonOf(word);
  const letters = ignoresCase ? lowered : exact;
  const whole = letters.join('');

  /**
   * Whether the words are a label, if any, and then the pattern.
   * @param {string[]} words
   */
  function endsWithPattern(words) {
    if (!whole) return false;
    let at = words.length;
    for (let end = whole.length; end > 0;) {
      const word = fold(words[--at] ?? '');
      if (at < 0 || !whole.endsWith(word, end)) return false;
      end -= word.length;
    }
    return !words.slice(0, at).some(isDigits);
  }

  /**
   * Each prefix, from the empty one or the first character, or for z each suffix.
   * @param {string[]} words
   */
  function listsPieces(words) {
    const m = letters.length;
    const pieces = words
      .filter((word) => !isPlaceholder(word) && !EMPTY_STRING.test(word))
      .map(fold);
    /** @type {(count: number, piece: (n: number) => string[]) => boolean} */
    const endsWith = (count, piece) =>
      count > 1 &&
      pieces.length >= count &&
      pieces.slice(-count).every((word, n) => word === piece(n).join(''));
    const prefix = (/** @type {number} */ n) => letters.slice(0, n + 1);
    return endsWith(m, prefix) || endsWith(m - 1, prefix) || endsWith(m, (n) => letters.slice(n));
  }

  return {
    length: characters.length,
    isAllSigns: !whole,
    hasLetters: /\D/.test(whole),
    endsWithPattern,
    listsPieces,
  };
}

/**
 * 0 1 2 … or 1 2 3 …, with or without spaces. A dry run may start at 2.
 * @param {Series} series
 * @param {number} m
 */
function countsUp({ cells }, m) {
  const filled = cells.filter((cell) => !isPlaceholder(cell));
  /** @type {(from: number, length: number) => string} */
  const run = (from, length) => Array.from({ length }, (_, n) => from + n).join('');
  return [0, 1, 2].some((from) =>
    filled.length === 1
      ? filled[0].length >= m && [m, m + 1].some((length) => filled[0] === run(from, length))
      : filled.length >= m && filled.every((cell, n) => isNumber(cell) && +cell === from + n),
  );
}

/**
 * Whether it has enough cells to be meant as a row of the table, and not as a remark.
 * @param {Series} series
 * @param {number} m
 */
export function isRowLike({ cells, label }, m) {
  const isRun = cells.length === 1 && isDigits(cells[0]) && cells[0].length >= m;
  if (isRun) return m === 1 || /^(?:0|-1)/.test(cells[0]) || namesTable(label) || !label;
  const count = cells.filter((cell) => isDigits(cell) || cell === '?' || cell === '_').length;
  const words = cells.filter((cell) => /\p{L}{2}/u.test(cell)).length;
  return count >= Math.max(m / 2, Math.min(m, 2), words + 1);
}

/** @param {Series} series */
const hasDigits = ({ cells }) => cells.some(isDigits);

/**
 * A row of borders is not, since its first cell is empty.
 * @param {Series} series
 * @param {number} m
 */
function isRowOfCharacters({ words }, m) {
  const isEmpty = (/** @type {string} */ word) => isPlaceholder(word) || EMPTY_STRING.test(word);
  const single = words.filter(
    (word) => [...word].length === 1 && skeletonOf(word) && !isEmpty(word),
  );
  return (
    single.length >= Math.max(2, m) &&
    single.length >= words.length - 2 &&
    !words.some(isDigits) &&
    !words.slice(-m).some(isEmpty)
  );
}

/**
 * The series that are the index. Values can count up too, as those of aaaa do, so a label decides
 * if it can. Otherwise the first that counts is the index, unless it is all that follows the pattern.
 * @param {Series[]} rest every series but the pattern
 * @param {Series | undefined} pattern
 * @param {Series[]} all
 * @param {number} m
 * @returns {Pick<Guides, 'indices' | 'doubtfulIndex'>}
 */
function indexAmong(rest, pattern, all, m) {
  const labelled = rest.filter(
    (series) =>
      namesIndex(series.label) && countsUp(series, Math.min(m, Math.max(series.cells.length, 2))),
  );
  const counting = rest.filter((series) => countsUp(series, m));
  const named = counting.filter(({ label }) => namesIndex(label));
  if (labelled.length || named.length) return { indices: [...new Set([...labelled, ...named])] };
  const first = counting.find(({ label }) => !namesTable(label) && !claimsAnswer(label));
  if (!first) return { indices: [] };
  const at = rest.indexOf(first);
  const hasRival = rest.some(
    (series, n) =>
      n !== at &&
      (isRowLike(series, m) || (n > at && namesTable(series.label) && series.words.length < 3)),
  );
  const isAbovePattern =
    pattern && all.indexOf(first) < all.indexOf(pattern) && pattern.words.length >= m;
  if (!hasRival && !isAbovePattern) return { indices: [] };
  return { indices: [first], doubtfulIndex: isAbovePattern ? undefined : first };
}

/**
 * @param {Series[]} all
 * @param {ReturnType<typeof patternMatcher>} matcher
 * @returns {Guides}
 */
export function guidesAmong(all, matcher) {
  const m = matcher.length;
  const spelling = all.filter(
    ({ words }) => matcher.endsWithPattern(words) || matcher.listsPieces(words),
  );
  // A pattern of digits looks like a row of values, so only one such row is taken for it.
  const isNumeric = (/** @type {Series} */ series) => hasDigits(series) && !matcher.hasLetters;
  const isAlone = all.filter(hasDigits).length < 2;
  const inDigits = spelling
    .filter(isNumeric)
    .filter(({ label }) => !isAlone && !namesTable(label) && !namesIndex(label));
  const patterns = [...spelling.filter((series) => !isNumeric(series)), ...inDigits.slice(0, 1)];
  const taken = new Set(patterns);
  const rest = all.filter((series) => !taken.has(series));
  return {
    patterns,
    ...indexAmong(rest, patterns.at(-1), all, m),
    otherPattern:
      patterns.length || matcher.isAllSigns
        ? undefined
        : rest.find((series) => isRowOfCharacters(series, m)),
  };
}
