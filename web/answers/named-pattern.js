// Finds the pattern that a paste says it is about, if that is not the one in hand.
import { patternMatcher } from './guides.js';
import { claimsAnswer, namesIndex, namesTable } from './labels.js';
import { isDigits } from './series.js';

/** @import { Found } from './candidates.js' */
/** @import { Line } from './markup.js' */

/** `P = aabaaab`, `pattern: "ab ab"` or `模式串:0101`. A table may be called p too. */
const STATEMENT =
  /(?:^|\P{L})(p|pat|pattern|needle|模式串?) ?[:=] ?(?:["'“‘]([^"'”’]{2,200})["'”’]|([^\s,;[\](){}]{2,200}) ?(?:[,;]|$))/iu;

/** What else people write above a row, beside the labels that labels.js knows. */
const HEADING = /^(?:array|border|length|pattern|solution|table|value)s?$/i;

/** @param {Line[]} lines */
function statedIn(lines) {
  const hasOtherNumbers = lines.filter(({ text }) => /\d/.test(text)).length > 1;
  for (const { text } of lines) {
    const [, label, quoted, bare] = STATEMENT.exec(text) ?? [];
    const isTable = bare && isDigits(bare) && (label.length === 1 || !hasOtherNumbers);
    if (label && !isTable) return quoted ?? bare.replace(/[.。]$/, '');
  }
}

/**
 * An exercise's pattern has few different letters, or the first few of a stretch of the alphabet.
 * @param {string} word
 */
function looksMadeUp(word) {
  const codes = [...new Set(word)].map((letter) => letter.codePointAt(0) ?? 0);
  const span = Math.max(...codes) - Math.min(...codes) + 1;
  return 2 * codes.length <= [...word].length || span === codes.length;
}

/**
 * `a a b a`, without a label such as the T of `T a a b a`.
 * @param {string[]} words
 */
function closedUp(words) {
  const start = words.findLastIndex((word) => [...word].length !== 1) + 1;
  const [first = '', ...rest] = words.slice(start);
  const isLabel = /^[ptsw]$/i.test(first) && !rest.includes(first);
  return (isLabel ? rest : [first, ...rest]).join('');
}

/**
 * A word that is not called the pattern must have a character for each value of some row. It must
 * also look made up, unless it stands alone above the only row.
 * @param {Line[]} lines
 * @param {Found} found
 * @param {string[]} characters of the pattern in hand
 * @returns {string | undefined}
 */
export function otherPatternIn(lines, { patterns, candidates, otherPattern }, characters) {
  const matcher = patternMatcher(characters);
  if (patterns.length || matcher.isAllSigns) return undefined;
  const isOwn = (/** @type {string} */ word) => matcher.endsWithPattern([word]);
  const stated = statedIn(lines);
  if (stated) return isOwn(stated) ? undefined : stated;
  if (otherPattern) return closedUp(otherPattern.words) || otherPattern.words.join('');

  const counts = new Set(
    candidates
      .filter(({ cells }) => cells.some(isDigits))
      .map(({ cells }) => (cells.length === 1 ? cells[0].length : cells.length)),
  );
  const fits = (/** @type {string} */ word) => {
    const { length } = [...word];
    const isLabel =
      /^\p{Lu}\p{Ll}+$/u.test(word) || namesTable(word) || namesIndex(word) || claimsAnswer(word);
    return length > 2 && (counts.has(length) || counts.has(length + 1)) && !isLabel;
  };
  const words = lines.flatMap(({ text }) => text.match(/\p{L}+/gu) ?? []);
  if (words.some(isOwn)) return undefined;
  const above = lines.length === 2 ? lines[0].text.trim() : '';
  const isAlone = /^(?:\p{Ll}+|\p{Lu}+)$/u.test(above) && !HEADING.test(above);
  const spaced = candidates
    .filter((series) => !series.words.some(isDigits))
    .map((series) => closedUp(series.words))
    .filter((word) => /^\p{L}+$/u.test(word));
  return (
    [...words, ...spaced].find((word) => fits(word) && looksMadeUp(word)) ??
    (isAlone && fits(above) && counts.has([...above].length) ? above : undefined)
  );
}
