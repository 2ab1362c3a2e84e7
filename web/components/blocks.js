// An explanation: paragraphs, pictures and small tables.
import { html } from 'lit';
import { SMALL } from './picture/fitting.js';
import './picture/picture-view.js';
import { localized } from './text.js';

/** @import { Block, Grid } from '../pictures/types.js' */

/** @param {Grid['rows'][number]} row */
const gridRow = ({ cells, marked }) =>
  html`<tr class=${marked ? 'lit' : ''}>
    ${cells.map((cell) => html`<td>${localized(cell)}</td>`)}
  </tr>`;

/** @param {Grid} grid */
const gridView = ({ headings, rows }) =>
  html`<table class="grid">
    <tr>
      ${headings.map((heading) => html`<th scope="col">${localized(heading)}</th>`)}
    </tr>
    ${rows.map(gridRow)}
  </table>`;

/**
 * @param {Block} block
 * @param {number} largest
 * @returns {unknown}
 */
function blockView(block, largest) {
  if (Array.isArray(block)) return html`<p>${localized(block)}</p>`;
  if ('nested' in block)
    return html`<div class="nested flow tight">${blocksView(block.nested)}</div>`;
  return 'columns' in block
    ? html`<kmp-lab-picture .picture=${block} .largest=${largest}></kmp-lab-picture>`
    : gridView(block);
}

/**
 * @param {Block[]} blocks
 * @param {number} [largest] the widest that a picture's column may be
 */
export const blocksView = (blocks, largest = SMALL) =>
  blocks.map((block) => blockView(block, largest));
