// What is drawn between the rows of a picture: bars under equal stretches, and the arrow of a move.
import { html, nothing } from 'lit';

/** @import { Row } from '../../pictures/picture.js' */
/** @import { Sheet } from './cells.js' */

/** In pixels: what a bar leaves free at each end, and an arrow's head. */
const INSET = 3;
const HEAD = 7;

/**
 * The part of a stretch that is drawn, in pixels from the row's left end.
 * @param {number} from
 * @param {number} to
 * @param {Sheet} sheet
 */
function clipped(from, to, sheet) {
  const [start, end] = [Math.max(from, sheet.from), Math.min(to, sheet.to)];
  return { left: (start - sheet.origin) * sheet.size, width: (end - start) * sheet.size };
}

/**
 * Bars under the two ends of a stretch. If they overlap, the second lies lower.
 * @param {NonNullable<Row['ends']>} ends
 * @param {Sheet} sheet
 */
export function endBars({ from, to, length, note }, sheet) {
  const bars = [from, to - length].map((start, n) => {
    const { left, width } = clipped(start, start + length, sheet);
    const isLower = n > 0 && 2 * length > to - from;
    return width > 0
      ? html`<b
          class="end-bar ${isLower ? 'lower' : ''}"
          .style=${`left:${left + INSET}px;width:${width - 2 * INSET}px`}
        ></b>`
      : nothing;
  });
  const words = note ? sheet.translator.plain(note) : '';
  const { left, width } = clipped(from, to, sheet);
  const caption = html`<span class="end-note" .style=${`left:${left}px;width:${width}px`}
    >${words}</span
  >`;
  return [bars, words && sheet.measure(words) <= width ? caption : nothing];
}

/**
 * @param {NonNullable<Row['move']>} move
 * @param {Sheet} sheet
 */
export function moveArrow({ from, to }, { origin, size, from: first, braceHeight: bottom }) {
  const [start, end] = [Math.max(from, first), to].map((column) => (column - origin) * size);
  const top = bottom * 0.28;
  const line = `M${start} ${top}C${start} ${bottom} ${end} ${top * 0.3} ${end} ${bottom - 1}`;
  const head = `M${end - HEAD * 0.7} ${bottom - HEAD}L${end} ${bottom}l${HEAD * 0.7} ${-HEAD}z`;
  return html`<svg class="move">
    <path d=${line} />
    <path class="head" d=${head} />
  </svg>`;
}
