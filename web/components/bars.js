import { html } from 'lit';
import { localized, t } from './text.js';

/** @import { Bar } from '../pictures/types.js' */

/**
 * @param {Bar[]} bars
 * @param {number} most the value of a full bar
 */
export function barsView(bars, most) {
  const barView = (/** @type {Bar} */ { label, value }) => html`
    <dt>${localized(label)}</dt>
    <dd .style=${`--share:${value / (most || 1)}`}>${t('ui.number', { value })}</dd>
  `;
  return html`<dl class="bars">${bars.map(barView)}</dl>`;
}
