// The search as one table, of pattern, separator and text.
import { message } from '../../messages/message.js';
import { cellEquation } from '../conventions.js';
import { glyph } from '../glyphs.js';
import { indexRow, valueLabel } from '../picture.js';

/** @import { Characters } from '../../engine/characters.js' */
/** @import { Convention } from '../conventions.js' */
/** @import { Cell, Picture } from '../picture.js' */
/** @import { Block } from '../types.js' */
/** @import { WorkedSearch } from './worked.js' */

/**
 * @param {Characters} p
 * @param {Characters} t
 * @param {Convention} plain
 * @param {(column: number) => Cell} value
 * @param {(at: number) => Partial<Cell>} [more] for the text's characters
 * @returns {Picture}
 */
export function joinedPicture(p, t, plain, value, more) {
  const m = p.length;
  /** @type {(at: number) => Cell | false} */
  const cell = (at) => {
    if (at === m) return { text: '$', tone: 'pending' };
    if (at < m) return { text: glyph(p.at(at)), tone: 'prefix' };
    return at <= m + t.length && { text: glyph(t.at(at - m - 1)), ...more?.(at - m - 1) };
  };
  return {
    caption: message('joined.caption'),
    spoken: { suffix: 'spoken.in-match', good: null, pending: 'spoken.separator' },
    columns: m + 1 + t.length + plain.cellOffset,
    rows: [
      indexRow(plain.indexName, plain.firstIndex),
      { type: 'values', label: valueLabel(plain), cell: value },
      { type: 'letters', label: message('row.joined'), cell },
    ],
  };
}

/**
 * @param {Convention} plain
 * @param {number} m
 * @param {number} shift of a match
 */
export function joinedSentence(plain, m, shift) {
  const end = 2 * m + 1 + shift;
  return [
    message('joined.match', { cell: cellEquation(plain, end, m), end, less: 2 * m + 1, shift }),
  ];
}

/**
 * @param {WorkedSearch} worked
 * @param {number} match which one is tied to its cell, from 1
 * @returns {Block[]}
 */
export function joinedBlocks(worked, match) {
  const { p, t, plain, matches } = worked;
  const { cellOffset, valueOffset, firstCellValue } = plain;
  const m = p.length;
  const table = worked.joined();
  const shift = matches[Math.min(match, matches.length) - 1];
  const picture = joinedPicture(
    p,
    t,
    plain,
    (column) => {
      const length = table[column - cellOffset];
      const isTied = column - cellOffset === 2 * m + shift;
      return {
        text: `${column < cellOffset ? firstCellValue : length + valueOffset}`,
        tone: isTied ? 'good' : '',
        found: length === m,
      };
    },
    (at) => ({ tone: at >= shift && at < shift + m ? 'suffix' : '' }),
  );
  const value = m + valueOffset;
  return [
    [message('joined.idea', { value })],
    { ...picture, focus: matches.length ? 2 * m + shift + cellOffset : 0 },
    matches.length ? joinedSentence(plain, m, shift) : [message('joined.none', { value })],
  ];
}
