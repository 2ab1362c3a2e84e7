// What all rows of a picture have in common. Whatever changes with a key or a step is set as a plain
// style, since a changed custom property makes the browser restyle every cell beneath it.
import { html, nothing } from 'lit';
import { isInTable } from '../../pictures/picture.js';
import { isCodePoint } from '../../messages/translator.js';
import { localized } from '../text.js';

/** @import { Cell, Picture, Row } from '../../pictures/picture.js' */
/** @import { MessageId } from '../../messages/message.js' */
/** @import { Translator } from '../../messages/translator.js' */

/** @typedef {{ drag: import('./drag.js').Drag, draggable: import('./drag.js').Draggable }} Grip */

/**
 * The columns of a picture that are drawn together, and how.
 * @typedef {object} Sheet
 * @property {number} from the first column drawn
 * @property {number} to
 * @property {number} origin the column at the left end of a row
 * @property {number} reach the length of a row, in columns
 * @property {[number, number]} view the edges of what is in view, in columns and their fractions
 * @property {number} size of a column, in pixels
 * @property {number} labelWidth in pixels
 * @property {boolean} isStacked the labels stand over their rows
 * @property {number | undefined} pinned a column out of view that is shown beside the labels
 * @property {number} arcHeight of an arrow, in pixels
 * @property {number} slideMs how long the copy takes to get where it is; 0 if it did not slide there
 * @property {Grip | undefined} grip lets the copy be dragged
 * @property {((blank: number, column: number) => unknown) | undefined} blankInput draws a question's blank
 * @property {MessageId | undefined} choosable what choosing a column does, if one can be chosen
 * @property {Picture['spoken']} spoken
 * @property {Translator} translator
 * @property {(text: string) => number} measure the width of a label or a note, in pixels
 */

/** @param {Cell} cell */
export function classesOf(cell) {
  const { text, tone, extra, found, startsMatch, endsMatch, starts, heat, barred, isLast } = cell;
  const fit = isCodePoint(text) ? 'code-point' : text.length > 2 && /\d$/.test(text) && 'long';
  return [
    'cell',
    tone,
    extra && 'extra',
    found && 'found',
    startsMatch && 'starts-match',
    endsMatch && 'ends-match',
    starts && 'starts',
    heat && 'heat',
    barred && 'barred',
    isLast && 'last',
    fit,
  ]
    .filter(Boolean)
    .join(' ');
}

/**
 * A code such as U+200B takes two lines, or it would be too small to read.
 * @param {Cell} cell
 */
export const textOf = ({ text }) => (isCodePoint(text) ? html`U+<br />${text.slice(2)}` : text);

/**
 * The content of a cell that can be chosen.
 * @type {(cell: Cell, name: import('../../messages/message.js').Text) => unknown}
 */
export const cellButton = (cell, name) =>
  html`<button type="button" aria-label=${localized(name)}>${textOf(cell)}</button>`;

/**
 * A row's share of the pinned column. It belongs in the label, which stays put as the row scrolls.
 * @param {Row} row
 * @param {Sheet} sheet
 */
export function pinnedCell(row, { pinned }) {
  // An arrow's words may reach this far back.
  if (pinned === undefined || row.type === 'arrow') return nothing;
  const cell = isInTable(row) && row.cell(pinned);
  const content = cell ? html`<i class=${classesOf(cell)}>${textOf(cell)}</i>` : nothing;
  return html`<span class="pinned" aria-hidden="true">${content}</span>`;
}
