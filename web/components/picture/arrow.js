// The arrow of a fallback: from the piece that starts the copy to its twin, with words beneath.
import { html, nothing, svg } from 'lit';
import { clamp } from '../../pictures/numbers.js';

/** @import { Row } from '../../pictures/picture.js' */
/** @import { Sheet } from './cells.js' */

/** In pixels. */
const HEAD = 8;
const BAR_INSET = 4;
const BAR_GAP = 5;

/**
 * @param {Row} row
 * @param {Sheet} sheet
 */
export function arrowView({ move, note = '' }, sheet) {
  if (!move) return nothing;
  const { origin, size, view, arcHeight, translator, measure } = sheet;
  const { from, to, length } = move;
  // A far end is drawn just out of view, so that the arrow keeps its shape.
  const xOf = (/** @type {number} */ column) => (Math.max(column, sheet.from - 1) - origin) * size;
  const [start, end] = [from, to].map((column) => xOf(column + Math.max(length, 1) / 2));

  // Bars show how long the twins are. Where they overlap, the second lies lower.
  const levels = length > 1 ? [1, to - from < length ? 1 + BAR_GAP : 1] : [];
  const bars = levels.map((y, n) => {
    const column = n ? to : from;
    return `M${xOf(column) + BAR_INSET} ${y}H${xOf(column + length) - BAR_INSET}`;
  });
  const [startY, endY] = [levels[0] ?? 2, (levels[1] ?? 0) + 2];
  const depth = arcHeight * 1.2;
  const line = `M${start} ${startY}C${start} ${depth} ${end} ${depth} ${end} ${endY + HEAD}`;
  const head = `M${end} ${endY}l${HEAD / 2} ${HEAD}h${-HEAD}z`;

  const words = translator.plain(note);
  const width = measure(words);
  const [least, most] = view.map((column) => (column - origin) * size);
  const left = clamp((start + end - width) / 2, least, most - width - 4);
  return html`<svg>${svg`<path d="${bars.join('')}${line}"/><path class="head" d=${head}/>`}</svg>
    <span .style=${`left:${left}px;top:${arcHeight + 3}px`}>${words}</span>`;
}
