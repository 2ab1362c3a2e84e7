// An explanation: paragraphs, pictures and small tables.
import { html } from 'lit';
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
 * @returns {unknown}
 */
function blockView(block) {
  if (Array.isArray(block)) return html`<p>${localized(block)}</p>`;
  if ('nested' in block)
    return html`<div class="nested flow tight">${blocksView(block.nested)}</div>`;
  return 'columns' in block
    ? html`<kmp-lab-picture .picture=${block}></kmp-lab-picture>`
    : gridView(block);
}

/** @param {Block[]} blocks */
export const blocksView = (blocks) => blocks.map(blockView);
