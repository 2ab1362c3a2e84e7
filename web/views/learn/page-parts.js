// The parts of a chapter's page that are only read.
import { html, nothing } from 'lit';
import { barsView } from '../../components/bars.js';
import { listingView } from '../../components/listing.js';
import { localized, t } from '../../components/text.js';
import { paragraph } from '../../messages/message.js';
import { keysFor } from './model/speech.js';

/** @import { Page } from './model/chapters/types.js' */

/** @param {Page} page */
export function taskView(page) {
  if (!page.answer) return html`<p class="task">${t('learn.ui.chapter-done')}</p>`;
  const forTheEar = localized(paragraph(page.seen, keysFor(page)));
  return html`<p class="task" data-words=" ${forTheEar}">${localized(page.task)}</p>`;
}

/** @param {Page['listing']} listing */
export const linesView = (listing) =>
  listing ? listingView(listing.lines, ...listing.lit) : nothing;

/** @param {Page} page */
export function endingView({ summary, bars, code }) {
  if (!summary) return nothing;
  const chart = bars && barsView(bars, Math.max(...bars.map(({ value }) => value)));
  return html`<div class="row ending">
    <div class="hint">
      <p>${localized(summary)}</p>
      ${chart ?? nothing}
    </div>
    ${
      code
        ? html`<div>
            <p class="key">${localized(code.key)}</p>
            ${linesView(code)}
          </div>`
        : nothing
    }
  </div>`;
}
