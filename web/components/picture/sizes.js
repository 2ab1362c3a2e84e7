// How large the parts of a picture are, for a given width of column. All are in pixels.
import { clamp, firstWhere } from '../../pictures/numbers.js';

/** @import { Row } from '../../pictures/picture.js' */

/** The size of labels in a picture of ordinary size. */
export const LABEL_SIZE = 13;

/** @param {number} cell */
export function sizesFor(cell) {
  const label = clamp(Math.round(cell * 0.24), LABEL_SIZE, 30);
  const arc = Math.max(20, Math.round(cell * 0.32));
  return {
    cell,
    label,
    gap: Math.round(cell / 20),
    letter: Math.round(Math.max(cell * 0.3 + 7, cell * 0.42)),
    index: label + 11,
    signs: Math.round(cell * 0.4 + 6),
    arc,
    brace: arc + label + 5,
    pointer: label + 6,
    links: Math.round(cell * 1.5),
  };
}

/**
 * A brace, an arrow and a pointer beneath take each other's place, so they have one height.
 * @type {(row: Row, place: number) => string}
 */
const sizeName = ({ type }, place) =>
  type === 'arrow' || (type === 'pointer' && place > 0) ? 'brace' : type;

/**
 * The widest column at which these rows fit a height.
 * @param {Row[]} rows
 * @param {number} height
 */
export function widestFor(rows, height) {
  /** @param {Record<string, number>} sizes */
  const heightWith = (sizes) =>
    rows.reduce((sum, row, n) => sum + (sizes[sizeName(row, n)] ?? sizes.cell), 0);
  return firstWhere(1, Math.ceil(height / 3), (cell) => heightWith(sizesFor(cell)) > height) - 1;
}
