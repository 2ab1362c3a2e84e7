// A table whose cells the learner chooses by touching them.
import { message } from '../../../../messages/message.js';
import { cellName } from '../../../../pictures/conventions.js';
import { letter } from '../../../../pictures/pieces.js';

/** @import { Characters } from '../../../../engine/characters.js' */
/** @import { Convention } from '../../../../pictures/conventions.js' */
/** @import { Row } from '../../../../pictures/picture.js' */

/**
 * How many characters a column's cell speaks of.
 * @param {Convention} plain
 * @param {number} column
 */
export const lengthFor = (plain, column) => column + 1 - plain.cellOffset;

/**
 * @param {Convention} plain
 * @param {number} length
 */
export const columnFor = (plain, length) => length - 1 + plain.cellOffset;

/**
 * Makes buttons of some cells in a row of values.
 * @param {Row} row
 * @param {{ p: Characters, plain: Convention }} table `p` is the string that it is the table of
 * @param {number[]} columns
 * @param {number} [wrong] the column that was chosen in error
 * @returns {Row}
 */
export const choosable = (row, { p, plain }, columns, wrong) => ({
  ...row,
  cell(column) {
    const shown = row.cell(column);
    if (!shown || !columns.includes(column)) return shown;
    const cell = `${cellName(plain, lengthFor(plain, column))} = ${shown.text}`;
    const button =
      column < p.length ? message('spoken.cell', { cell, character: letter(p, column) }) : cell;
    return { ...shown, button, ...(column === wrong && { tone: 'bad' }) };
  },
});
