// How large the parts of a picture are, for a given width of column. All are in pixels.
import { clamp } from '../../pictures/numbers.js';

/** @import { Row } from '../../pictures/picture.js' */

/** The size of labels in a picture of ordinary size. */
export const LABEL_SIZE = 13;

/** @param {number} cell */
export function sizesFor(cell) {
  const label = clamp(Math.round(cell * 0.25), LABEL_SIZE, 30);
  return {
    cell,
    label,
    gap: Math.round(cell / 20),
    letter: Math.round(Math.max(cell * 0.3 + 7, cell * 0.42)),
    index: label + 11,
    signs: Math.round(cell * 0.4 + 6),
    brace: Math.max(label + 14, Math.round(cell * 0.55)),
    pointer: label + 6,
    links: Math.round(cell * 1.5),
    ghost: cell * 0.8,
  };
}

/**
 * The widest column at which these rows fit a height.
 * @param {Row[]} rows
 * @param {number} height
 */
export function widestFor(rows, height) {
  /** @param {Record<string, number>} sizes */
  const heightWith = (sizes) =>
    rows.reduce((sum, { type }) => sum + (sizes[type] ?? sizes.cell), 0);
  let cell = Math.floor(height / 3);
  while (cell > 0 && heightWith(sizesFor(cell)) > height) cell--;
  return cell;
}
