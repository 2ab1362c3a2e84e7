// Stretches of the user's strings, as sentences quote them.
import { glyph } from './glyphs.js';
import { range } from './numbers.js';

/** @import { Characters } from '../engine/characters.js' */
/** @import { Piece, Tone } from '../messages/message.js' */

const LONGEST_SHOWN = 16;
/** A question's pattern is at most this long when it is generated. */
const LONGEST_SHOWN_WHOLE = 24;
const KEPT_AT_EACH_END = 6;

/**
 * The characters from one position up to another. A long stretch loses its middle to an ellipsis.
 * @param {Characters} string
 * @param {number} from
 * @param {number} to
 * @param {Tone} [tone]
 * @returns {Piece}
 */
export function piece(string, from, to, tone = '', longest = LONGEST_SHOWN) {
  const glyphs = (/** @type {number} */ a, /** @type {number} */ b) =>
    range(a, b).map((i) => glyph(string.at(i)));
  return {
    tone,
    length: to - from,
    glyphs:
      to - from > longest
        ? [...glyphs(from, from + KEPT_AT_EACH_END), '…', ...glyphs(to - KEPT_AT_EACH_END, to)]
        : glyphs(from, to),
  };
}

/**
 * @param {Characters} string
 * @param {number} at
 */
export const letter = (string, at) => piece(string, at, at + 1);

/**
 * The first `length` characters, in the colour of a prefix.
 * @param {Characters} string
 * @param {number} length
 */
export const prefixOf = (string, length) => piece(string, 0, length, 'prefix');

/**
 * A string that a question is about, which loses its middle only if it is very long.
 * @param {Characters} string
 */
export const wholeString = (string, length = string.length) =>
  piece(string, 0, length, '', LONGEST_SHOWN_WHOLE);
