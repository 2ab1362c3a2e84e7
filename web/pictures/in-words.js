// Pictures and explanations, for those who hear them.
import { list, message, paragraph } from '../messages/message.js';
import { range } from './numbers.js';

/** @import { Paragraph, Piece, Value } from '../messages/message.js' */
/** @import { Picture, Row } from './picture.js' */
/** @import { Block } from './types.js' */

/** No question has a longer row. */
const MOST_CELLS = 48;

/** @type {(glyphs: string[]) => Piece} */
const spelt = (glyphs) => ({ glyphs, length: glyphs.length, tone: '' });

/**
 * An explanation without its pictures, whose cells would run together.
 * @param {Block[]} blocks
 * @returns {Paragraph}
 */
export const sentencesIn = (blocks) => blocks.filter((block) => Array.isArray(block)).flat();

/**
 * @param {Row} row
 * @param {number} columns
 */
function rowInWords({ type, label, cell }, columns) {
  const cells = range(0, Math.min(columns, MOST_CELLS)).flatMap((column) => cell(column) || []);
  const isWithheld = cells.every(({ tone }) => tone === 'pending');
  if (isWithheld || !['letters', 'copy', 'values'].includes(type)) return undefined;
  const values = cells.map(({ text, tone }) =>
    tone === 'pending' && text === '?' ? message('spoken.blank') : text,
  );
  return message('spoken.row', {
    label: /** @type {Value} */ (label),
    cells:
      type === 'values'
        ? list(values, 'list.comma', MOST_CELLS)
        : spelt(cells.map(({ text }) => text)),
  });
}

/**
 * The characters and values that pictures show, row by row. No string is spelt twice.
 * @param {Picture[]} pictures
 * @param {Paragraph} said just before
 */
export function rowsInWords(pictures, said) {
  /** @param {Value} value */
  const stringIn = (value) => typeof value === 'object' && 'glyphs' in value && `${value.glyphs}`;
  const heard = new Set(said.flatMap(({ values }) => Object.values(values).map(stringIn)));
  const rows = pictures.flatMap(({ rows, columns }) => rows.map((row) => rowInWords(row, columns)));
  return paragraph(...rows).filter(({ values }) => {
    const string = stringIn(values.cells);
    return !string || (!heard.has(string) && heard.add(string));
  });
}

/**
 * A cell's name, with the character that stands in its column if there is one.
 * @param {Picture} picture
 * @param {number} column
 * @param {Value} cell
 */
export function withCharacter({ rows }, column, cell) {
  const letter = rows.find(({ type }) => type === 'letters')?.cell(column);
  return letter ? message('spoken.cell', { cell, character: spelt([letter.text]) }) : cell;
}
