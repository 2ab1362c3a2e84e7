// Why the table takes linear time: k over time, and the comparisons beside two yardsticks.
import { html } from 'lit';
import { barsView } from '../../components/bars.js';
import { localized, t } from '../../components/text.js';
import { costAt, kOverTime } from './model/cost.js';
import { zCost } from '../../pictures/table/z.js';

/**
 * @param {import('../../pictures/table/worked.js').WorkedTable} worked
 * @param {number} position
 */
export function costView(worked, position) {
  if (worked.isZ) {
    const { bars, most, sentence } = zCost(worked, position);
    return html`${barsView(bars, most)}
      <p class="note">${localized(sentence)}</p>`;
  }
  const { at, k, heading, bars, most, sentence } = costAt(worked, position);
  const { points, highest } = kOverTime(worked);
  const { valueOffset } = worked.plain;
  const place = (/** @type {number[]} */ [n, length]) => {
    const x = 1 + (98 * n) / (worked.firstPass - 1 || 1);
    const y = 28 - (26 * length) / Math.max(highest, k, 1);
    return `${x.toFixed(1)} ${y.toFixed(1)}`;
  };
  const here = place([at, k]);
  const path = [...points.filter(([n]) => n < at).map(place), here].join('L');
  return html`
    <div
      class="plot"
      role="img"
      aria-label=${t('ui.plot', { highest: highest + valueOffset, now: k + valueOffset })}
    >
      <span>k = ${highest + valueOffset}</span>
      <span>${valueOffset}</span>
      <svg viewBox="0 0 100 30" preserveAspectRatio="none">
        <path class="axis" d="M0 28H100" />
        <path d="M${path}" />
        <path class="now" d="M${here}h.01" />
      </svg>
    </div>
    <p class="note">${localized(heading)}</p>
    ${barsView(bars, most)}
    <p class="note">${localized(sentence)}</p>
  `;
}
