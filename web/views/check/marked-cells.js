// The cells that were marked, as inputs in their picture.
import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { inputOf } from '../../components/controls.js';
import '../../components/picture/picture-view.js';
import { withCharacter } from '../../pictures/in-words.js';
import { remarksOn } from '../../pictures/picture.js';
import { list, message } from '../../messages/message.js';

/** @import { Marked } from './model/checked-paste.js' */
/** @import { Translator } from '../../messages/translator.js' */

/**
 * @param {Marked} marked
 * @param {string[] | undefined} typed what is in the inputs, once one has been changed
 * @param {(cells: string[]) => void} onEdit
 * @param {Translator} translator
 */
export function markedCells({ picture, values }, typed, onEdit, translator) {
  const cells = typed ?? values.map(String);
  const [index] = picture.rows;
  const row = picture.rows.find(({ cell }) => (cell(0) || {}).blank === 0) ?? index;

  /** @param {number} column */
  function input(column) {
    const cell = row.cell(column) || { text: '' };
    const name = message('ui.cell', {
      row: translator.plain(row.label ?? ''),
      index: (index.cell(column) || cell).text,
    });
    /** @param {Event} event */
    const handleInput = (event) =>
      onEdit(cells.map((text, n) => (n === column ? inputOf(event).value : text)));
    return html`<input
      type="text"
      class="${cell.tone ?? ''} ${cell.extra ? 'extra' : ''}"
      maxlength="9"
      autocomplete="off"
      aria-label=${translator.spoken(list([withCharacter(picture, column, name), ...remarksOn(cell, row, undefined)], 'list.comma'))}
      .value=${live(cells[column])}
      @focus=${(/** @type {Event} */ event) => inputOf(event).select()}
      @input=${handleInput}
    />`;
  }
  return html`<kmp-lab-picture
    class="marked-cells"
    .picture=${picture}
    .largest=${44}
    .wraps=${true}
    .blankInput=${input}
  ></kmp-lab-picture>`;
}
