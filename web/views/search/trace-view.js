// The whole trace of a search: on screen a page at a time, and all of it to take away.
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { blocksView } from '../../components/blocks.js';
import { t } from '../../components/text.js';
import { fitsInGrid, searchGrid } from '../../export/table-grids.js';
import { wholeString } from '../../pictures/pieces.js';
import {
  alignmentFrom,
  alignmentGrid,
  alignmentIndices,
} from '../../pictures/search/alignments.js';
import { message } from '../../messages/message.js';
import { printGrids } from '../../platform/print.js';
import { gridBox } from '../shared/grid-box.js';

/** @import { Step } from '../../engine/trace.js' */
/** @import { WorkedSearch } from '../../pictures/search/worked.js' */
/** @import { Translator } from '../../messages/translator.js' */

/** Alignments that are on screen at once, and the most that it makes sense to print. */
const PAGE = 20;
const MOST_PRINTED = 5000;

/**
 * @param {WorkedSearch} worked
 * @param {Translator} translator
 * @param {boolean} canPrint
 */
function takeaway(worked, translator, canPrint) {
  const grid = searchGrid(worked, translator);
  const title = translator.plain(message('trail.title', { whole: wholeString(worked.p) }));
  const print =
    canPrint && grid.length <= MOST_PRINTED ? () => printGrids(title, [grid]) : undefined;
  return gridBox({ label: message('ui.the-trace'), file: 'kmp-search', grid, print });
}

/**
 * @param {WorkedSearch} worked
 * @param {Step | undefined} step
 * @param {Translator} translator
 * @param {boolean} canPrint
 */
export function traceView(worked, step, translator, canPrint) {
  const count = worked.alignments().length;
  if (!count) return html`<p>${t('trail.none')}</p>`;
  const place = step ? Math.min(alignmentFrom(worked, step.i - step.k), count - 1) : 0;
  const from = place - (place % PAGE);
  return html`
    ${blocksView([alignmentGrid(worked, from, from + PAGE), alignmentIndices(worked, from, from + PAGE)])}
    ${count > PAGE ? html`<p class="note">${t('trail.some')}</p>` : nothing}
    ${guard([worked, translator], () => takeaway(worked, translator, canPrint))}
    <p class="note">${t(fitsInGrid(worked) ? 'trail.key' : 'trail.as-list')}</p>
  `;
}
