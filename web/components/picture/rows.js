// Draws the rows of a picture. Whatever changes with a key or a step is set as a plain style, since
// a changed custom property makes the browser restyle every cell beneath it.
import { html, nothing, svg } from 'lit';
import { range } from '../../pictures/numbers.js';
import { remarksOn } from '../../pictures/picture.js';
import { list } from '../../messages/message.js';
import { isCodePoint } from '../../messages/translator.js';
import { localized, t } from '../text.js';
import { endBars, moveArrow } from './marks.js';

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
 * @property {number} edge the last column in view, which may be a fraction
 * @property {number} size of a column, in pixels
 * @property {number} labelWidth in pixels
 * @property {number} braceHeight in pixels
 * @property {Grip | undefined} grip lets the copy be dragged
 * @property {number} valueRows how many rows of values there are
 * @property {((blank: number, column: number) => unknown) | undefined} blankInput draws a question's blank
 * @property {MessageId | undefined} choosable what choosing a column does, if one can be chosen
 * @property {Picture['spoken']} spoken
 * @property {Translator} translator
 * @property {(text: string) => number} measure the width of a label or a note, in pixels
 */

/** A copy is drawn this many columns past the view, so that it slides in whole. */
const COPY_OVERHANG = 4;
/** In pixels, between a trail and its words. */
const NOTE_GAP = 10;

/** @param {Cell} cell */
function classesOf({ text, tone, extra, found, starts, heat, barred, isLast }) {
  const fit = isCodePoint(text) ? 'code-point' : text.length > 2 && /\d$/.test(text) && 'long';
  return [
    'cell',
    tone,
    extra && 'extra',
    found && 'found',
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
const textOf = ({ text }) => (isCodePoint(text) ? html`U+<br />${text.slice(2)}` : text);

/**
 * @param {Cell} cell
 * @param {number} column
 */
function styleOf({ heat, from }, column) {
  if (heat) return `--heat:${heat}`;
  return from === undefined ? '' : `--from:${from - column}`;
}

/**
 * No space stands around a cell's content, since each would be one more node to lay out.
 * @param {Row} row
 * @param {number} column
 * @param {Sheet} sheet
 */
function tableCell(row, column, { blankInput, choosable, spoken, translator }) {
  const cell = row.cell(column);
  const place = column + 2;
  if (!cell) return html`<td role="cell" aria-colindex=${place}></td>`;
  if (row.type === 'index') {
    const content = choosable
      ? html`<button type="button" tabindex="-1" title=${t(choosable)}>${cell.text}</button>`
      : cell.text;
    // prettier-ignore
    return html`<th role="columnheader" aria-colindex=${place} class=${classesOf(cell)}
      data-column=${column}>${content}</th>`;
  }
  if (blankInput && cell.blank !== undefined) {
    return html`<td role="cell" aria-colindex=${place} class="blank">
      ${blankInput(cell.blank, column)}
    </td>`;
  }
  const remarks = cell.text ? remarksOn(cell, row, spoken) : [];
  const content =
    cell.tone === 'new' || cell.extra ? html`<span>${cell.text}</span>` : textOf(cell);
  // prettier-ignore
  return html`<td
    role="cell"
    aria-colindex=${place}
    aria-label=${remarks.length ? translator.plain(list([cell.text, ...remarks], 'list.comma')) : nothing}
    class=${row.type === 'states' && column % 2 ? `edge ${cell.tone ?? ''}` : classesOf(cell)}
    part=${cell.part ?? nothing}
    data-column=${column}
    .style=${styleOf(cell, column)}
  >${content}</td>`;
}

/**
 * A row of the table. Roles are spelled out because Safari drops them from rows laid out by flex.
 * @param {Row} row
 * @param {Sheet} sheet
 */
export function tableRow(row, sheet) {
  const { from, to, origin, size, labelWidth } = sheet;
  return html`<tr role="row" class=${row.type}>
    <th
      role="rowheader"
      scope="row"
      aria-colindex="1"
      class="label"
      .style=${`width:${labelWidth}px;margin-right:${(from - origin) * size}px`}
    >
      ${localized(row.label ?? '')}
    </th>
    ${range(from, to).map((column) => tableCell(row, column, sheet))}
  </tr>`;
}

/**
 * An arrow under each state, back to the state that it falls to. A column is 10 units wide.
 * @param {Row} row
 * @param {Sheet} sheet
 */
function arrows(row, { from, to, size }) {
  const paths = range(from, to).map((column) => {
    const { from: target, tone } = row.cell(column) || {};
    if (target === undefined) return nothing;
    const start = (column - from) * 10 + 3.5;
    const end = (Math.max(target, from - 99) - from) * 10 + 6;
    const depth = Math.min(4 + 1.5 * (column - target), 18.5);
    return svg`<path class=${tone ?? ''} d="M${start} 0C${start} ${depth} ${end} ${depth} ${end} .5m-1 2l1-2 1.3 1.8"/>`;
  });
  return html`<svg viewBox="0 0 ${(to - from) * 10} 15" .style=${`width:${(to - from) * size}px`}>
    ${paths}
  </svg>`;
}

/**
 * The words end where the bracket does, unless that would push their start out of the row.
 * @param {Row} row
 * @param {Sheet} sheet
 */
function bracket({ shift = 0, length = 0, note = '' }, { size, translator, measure }) {
  const words = translator.plain(note);
  const overhang = Math.min(0, (shift + length) * size - measure(words) - 4);
  return html`<div class="bracket ${length ? '' : 'none'}" .style=${`width:${length * size}px`}>
    <span .style=${`right:${overhang}px`}>${words}</span>
  </div>`;
}

/**
 * The value consulted, on its way from its cell to the bracket. It lies outside the slider, whose
 * own move would carry its start away from that cell.
 * @param {Row} row
 * @param {Sheet} sheet
 */
function flyingValue({ cell, shift = 0, length = 0 }, { origin, size, valueRows }) {
  const value = cell(0);
  if (!value) return nothing;
  const middle = shift + length / 2;
  const style = `--from:${Number(value.from) - middle};--drop:${valueRows + 2};margin-left:${(middle - origin) * size}px`;
  return html`<i class="cell used chip" .style=${style}>${value.text}</i>`;
}

/**
 * What slides in a row, and how many columns into the slider it starts.
 * @param {Row} row
 * @param {Sheet} sheet
 */
function sliderContent(row, sheet) {
  const { type, shift = 0, note } = row;
  if (type === 'brace') return { content: row.move ? nothing : bracket(row, sheet), start: 0 };
  if (type === 'links') return { content: arrows(row, sheet), start: sheet.from };
  if (type === 'pointer')
    return {
      content: note ? html`<b class="point"><span>${localized(note)}</span></b>` : nothing,
      start: 0,
    };
  const end = sheet.to - shift + (type === 'copy' ? COPY_OVERHANG : 0);
  const columns = range(Math.max(0, sheet.from - shift), end).filter((at) => row.cell(at));
  const cells = columns
    .map((at) => /** @type {Cell} */ (row.cell(at)))
    .map((cell) => html`<i class=${classesOf(cell)}>${textOf(cell)}</i>`);
  const pointer =
    type === 'ghost' && note ? html`<span class="next">${localized(note)}</span>` : nothing;
  const remark =
    type === 'trail' ? trailNote(row, shift + (columns.at(-1) ?? 0) + 1, sheet) : nothing;
  return { content: html`${pointer}${cells}${remark}`, start: columns[0] ?? 0 };
}

/**
 * The words after a trail, if they are wholly in view.
 * @param {Row} row
 * @param {number} column where they start
 * @param {Sheet} sheet
 */
function trailNote({ note = '' }, column, { edge, size, translator, measure }) {
  const words = translator.plain(note);
  const fits = measure(words) + NOTE_GAP <= (edge - column) * size;
  return words && fits ? html`<span class="after">${words}</span>` : nothing;
}

/**
 * What the pointer and the keys take hold of. It lies over the copy's cells.
 * @param {Row} row
 * @param {Grip} grip
 */
const handle = ({ label = '', note = '' }, { drag, draggable }) =>
  html`<div
    class="handle"
    role="slider"
    tabindex="0"
    aria-label=${localized(label)}
    aria-valuemin=${draggable.least}
    aria-valuemax=${draggable.most}
    aria-valuenow=${draggable.shift}
    aria-valuetext=${localized(note)}
    @pointerdown=${drag.handleDown}
    @pointermove=${drag.handleMove}
    @pointerup=${drag.handleUp}
    @pointercancel=${drag.handleUp}
    @keydown=${drag.handleKeydown}
  ></div>`;

/**
 * A row under the table. It lies in one box, which slides when its shift changes.
 * @param {Row} row
 * @param {Sheet} sheet
 */
export function slidingRow(row, sheet) {
  const { type, label = '', note = '', shift = 0 } = row;
  const { origin, size, reach } = sheet;
  const { content, start } = sliderContent(row, sheet);
  const grip = type === 'copy' ? sheet.grip : undefined;
  const isSpoken = (type === 'copy' && !grip) || type === 'trail';
  const spoken =
    type === 'trail' && note ? list([label, note].flat(), 'list.comma') : note || label;
  return html`<div
    class=${type}
    role=${isSpoken ? 'img' : nothing}
    aria-label=${isSpoken ? localized(spoken) : nothing}
    aria-hidden=${isSpoken || grip ? nothing : 'true'}
  >
    <span class="label" .style=${`width:${sheet.labelWidth}px`}>${localized(label)}</span>
    <div class="track" .style=${`width:${reach * size}px`}>
      ${type === 'brace' ? flyingValue(row, sheet) : nothing}
      ${row.ends ? endBars(row.ends, sheet) : nothing}
      ${row.move ? moveArrow(row.move, sheet) : nothing}
      <div
        class=${grip ? 'slider gripped' : 'slider'}
        .style=${`transform:translateX(${(shift - origin) * size}px);padding-left:${start * size}px`}
      >
        ${content} ${grip ? handle(row, grip) : nothing}
      </div>
    </div>
  </div>`;
}
