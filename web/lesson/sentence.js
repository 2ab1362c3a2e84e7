// A sentence is a list of parts, so that a view can colour it and a student's text stays text.
import { glyph, isCode } from './glyphs.js';

/** @import { Characters } from '../engine/characters.js' */

/**
 * One colour for each idea, in pictures and sentences alike. `used` is the cell consulted.
 * @typedef {'' | 'prefix' | 'suffix' | 'good' | 'bad' | 'used'} Tone
 */
/** @typedef {string | { tone: Tone, words: string } | { tone: Tone, glyphs: string[] }} Part */
/** @typedef {Part[]} Sentence */

const LONGEST_SHOWN = 16;
const KEPT_AT_EACH_END = 6;

/**
 * @param {TemplateStringsArray} words
 * @param {(Part | Sentence | number)[]} values
 * @returns {Sentence}
 */
export function say(words, ...values) {
  /** @type {Sentence} */
  const parts = [];
  for (const part of words.flatMap((text, n) => [text, values[n] ?? '']).flat()) {
    // Words that follow words join them: each part is a node to lay out.
    if (typeof part === 'object') parts.push(part);
    else if (typeof parts.at(-1) === 'string') parts[parts.length - 1] += `${part}`;
    else if (part !== '') parts.push(`${part}`);
  }
  return parts;
}

/**
 * @param {string} words
 * @param {Tone} [tone]
 * @returns {Part}
 */
export const bold = (words, tone = '') => ({ tone, words });

/**
 * @param {number} from
 * @param {number} to not included
 */
export function range(from, to) {
  const numbers = [];
  while (from < to) numbers.push(from++);
  return numbers;
}

/**
 * The characters from one position up to another. A long stretch loses its middle to an ellipsis.
 * @param {Characters} string
 * @param {number} from
 * @param {number} to
 * @param {Tone} [tone]
 * @returns {Part}
 */
export function piece(string, from, to, tone = '', longest = LONGEST_SHOWN) {
  const glyphs = (/** @type {number} */ a, /** @type {number} */ b) =>
    range(a, b).map((i) => glyph(string.at(i)));
  return {
    tone,
    glyphs:
      to - from > longest
        ? [...glyphs(from, from + KEPT_AT_EACH_END), '…', ...glyphs(to - KEPT_AT_EACH_END, to)]
        : glyphs(from, to),
  };
}

/**
 * @param {Characters} string
 * @param {number} at
 * @param {Tone} [tone]
 */
export const letter = (string, at, tone) => piece(string, at, at + 1, tone);

/**
 * "1, 2 and 3". A long list is cut, and says by how many.
 * @param {(Part | number)[]} items
 * @returns {Sentence}
 */
export function listed(items, joiner = 'and', most = 12) {
  const shown =
    items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.flatMap(
    (item, n) => say`${n === 0 ? '' : n < shown.length - 1 ? ', ' : ` ${joiner} `}${item}`,
  );
}

/** @param {Sentence} sentence */
export const plainText = (sentence) =>
  sentence
    .map((part) => {
      if (typeof part === 'string') return part;
      if ('words' in part) return part.words;
      return part.glyphs.map((shown) => (isCode(shown) ? `‹${shown}›` : shown)).join('');
    })
    .join('');
