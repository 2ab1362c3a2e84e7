// The rows of a picture that lie over or under its table, and slide.
import { html, nothing, svg } from 'lit';
import { range } from '../../pictures/numbers.js';
import { list } from '../../messages/message.js';
import { localized } from '../text.js';
import { arrowView } from './arrow.js';
import { cellButton, classesOf, pinnedCell, textOf } from './cells.js';

/** @import { Cell, Row } from '../../pictures/picture.js' */
/** @import { Grip, Sheet } from './cells.js' */

/** A copy is drawn this many columns past the view, so that it slides in whole. */
const COPY_OVERHANG = 4;
const MOVE_WITH_COPY = ['copy', 'hanging', 'numbers'];
/** In pixels, between a trail and its words. */
const NOTE_GAP = 10;

/**
 * An arrow under each state, back to the state that it falls to. A column is 10 units wide.
 * @param {Row} row
 * @param {Sheet} sheet
 */
function arrows(row, { from, to, size }) {
  const paths = range(from, to).map((column) => {
    const { leadsTo: target, tone } = row.cell(column) || {};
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
 * The outlines of the cells that a copy has left behind. Their letters come once it has gone.
 * @param {Row} row
 * @param {Sheet} sheet
 */
function leftBehind({ before, shift = 0 }, { from, origin, size, slideMs }) {
  if (!before) return nothing;
  const start = Math.max(before.shift ?? 0, from);
  const cells = range(start, shift).map((column) => {
    const cell = before.cell(column - (before.shift ?? 0));
    return cell ? slidingCell(cell, column) : nothing;
  });
  const style = `left:${(start - origin) * size}px;animation-duration:${slideMs}ms`;
  return html`<div class="left-behind" .style=${style}>${cells}</div>`;
}

/**
 * A screen reader hears the row's note in place of its cells, unless they can be chosen.
 * @param {Cell} cell
 * @param {number} at
 */
const slidingCell = (cell, at) =>
  cell.button
    ? html`<i class=${classesOf(cell)} data-column=${at}>${cellButton(cell, cell.button)}</i>`
    : html`<i class=${classesOf(cell)} part=${cell.part ?? nothing} aria-hidden="true"
        >${textOf(cell)}</i
      >`;

/**
 * What slides in a row, and how many columns into the slider it starts.
 * @param {Row} row
 * @param {Sheet} sheet
 */
function sliderContent(row, sheet) {
  const { type, shift = 0, note } = row;
  if (type === 'brace') return { content: bracket(row, sheet), start: 0 };
  if (type === 'links') return { content: arrows(row, sheet), start: sheet.from };
  if (type === 'pointer')
    return {
      content: note ? html`<b class="point"><span>${localized(note)}</span></b>` : nothing,
      start: 0,
    };
  const end = sheet.to - shift + (MOVE_WITH_COPY.includes(type) ? COPY_OVERHANG : 0);
  const columns = range(Math.max(0, sheet.from - shift), end).filter((at) => row.cell(at));
  const cells = columns.map((at) => slidingCell(/** @type {Cell} */ (row.cell(at)), at));
  const remark =
    type === 'trail' ? trailNote(row, shift + (columns.at(-1) ?? 0) + 1, sheet) : nothing;
  return { content: html`${cells}${remark}`, start: columns[0] ?? 0 };
}

/**
 * The words after a trail, if they are wholly in view.
 * @param {Row} row
 * @param {number} column where they start
 * @param {Sheet} sheet
 */
function trailNote({ note = '' }, column, { view, size, translator, measure }) {
  const words = translator.plain(note);
  const fits = measure(words) + NOTE_GAP <= (view[1] - column) * size;
  return words && fits ? html`<span class="after">${words}</span>` : nothing;
}

/**
 * A stacked label starts where its row or the view does, unless that would push its end out of the picture.
 * @param {Row} row
 * @param {Sheet} sheet
 */
function caption({ caption: own, label = '', shift = 0 }, sheet) {
  const { origin, reach, size, view, translator, measure } = sheet;
  const words = translator.plain(own ?? label);
  const left = Math.min(
    2 + Math.max(view[0] - shift, 0) * size,
    (origin + reach - shift) * size - measure(words) - 4,
  );
  return html`<span class="caption" aria-hidden="true" .style=${`left:${left}px`}>${words}</span>`;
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
  const { origin, size, reach, isStacked, slideMs } = sheet;
  const { content, start } = sliderContent(row, sheet);
  const grip = type === 'copy' ? sheet.grip : undefined;
  const isSpoken = (type === 'copy' && !grip) || type === 'trail' || (type === 'hanging' && note);
  const spoken =
    type === 'trail' && note ? list([label, note].flat(), 'list.comma') : note || label;
  // A copy that has slid out of the picture needs no label.
  const showsLabel = !isStacked && shift < origin + reach;
  const slide = `transform:translateX(${(shift - origin) * size}px);transition-duration:${slideMs}ms`;
  return html`<div
    class=${type}
    .style=${type === 'signs' ? `animation-duration:${slideMs}ms` : ''}
    data-words=${isSpoken ? localized(spoken) : nothing}
    aria-hidden=${isSpoken || grip || type === 'hanging' ? nothing : 'true'}
  >
    <span class="label" aria-hidden="true" .style=${`width:${sheet.labelWidth}px`}
      >${showsLabel ? localized(label) : nothing}${pinnedCell(row, sheet)}</span
    >
    <div class="track" .style=${`width:${reach * size}px`}>
      ${leftBehind(row, sheet)} ${arrowView(row, sheet)}
      <div
        class=${grip ? 'slider gripped' : 'slider'}
        .style=${`${slide};padding-left:${start * size}px`}
      >
        ${content} ${grip ? handle(row, grip) : nothing}
        ${isStacked && (row.caption ?? label) ? caption(row, sheet) : nothing}
      </div>
    </div>
  </div>`;
}
