// The rows of a picture that make up a table.
import { html, nothing } from 'lit';
import { range } from '../../pictures/numbers.js';
import { remarksOn } from '../../pictures/picture.js';
import { list } from '../../messages/message.js';
import { localized, t } from '../text.js';
import { cellButton, classesOf, pinnedCell, textOf } from './cells.js';

/** @import { Row } from '../../pictures/picture.js' */
/** @import { Sheet } from './cells.js' */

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
  const remarks = cell.text && !cell.button ? remarksOn(cell, row, spoken) : [];
  const shown = cell.tone === 'new' || cell.extra ? html`<span>${cell.text}</span>` : textOf(cell);
  // Firefox does not speak a cell's aria-label, so the remarks are part of its content.
  const said = remarks.length ? translator.plain(list(['', ...remarks], 'list.comma')) : nothing;
  const content = cell.button ? cellButton(cell, cell.button) : shown;
  // prettier-ignore
  return html`<td
    role="cell"
    aria-colindex=${place}
    class=${row.type === 'states' && column % 2 ? `edge ${cell.tone ?? ''}` : classesOf(cell)}
    part=${cell.part ?? nothing}
    data-column=${column}
    data-words=${said}
    .style=${cell.heat ? `--heat:${cell.heat}` : ''}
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
      ${localized(row.label ?? '')}${pinnedCell(row, sheet)}
    </th>
    ${range(from, to).map((column) => tableCell(row, column, sheet))}
  </tr>`;
}
