// What a check found, with the ways on from it.
import { html, nothing } from 'lit';
import { MARKS } from '../check-code/report/index.js';
import { blocksView } from '../components/blocks.js';
import { ifBeside } from '../components/if-beside.js';
import { localized, t } from '../components/text.js';
import { writeFragment } from '../platform/fragment.js';

/** @import { reportOf } from '../check-code/report/index.js' */
/** @import { Settings } from '../state/settings.js' */

/** @typedef {ReturnType<typeof reportOf>} Report */

/**
 * The mark repeats what the first words say, so it is not spoken.
 * @param {Report['items'][number]} item
 * @param {Partial<Settings>} kept
 */
function itemView({ mark, lead, causeLines, blocks = [], links = [] }, kept) {
  const anchors = links.map(
    ({ label, settings }) =>
      html`<a href="index.html#${writeFragment({ ...settings, ...kept })}" target="_blank"
        >${localized(label)}</a
      >`,
  );
  return html`<li class="is-${mark}">
    <span class="mark" aria-hidden="true">${MARKS[mark]}</span>
    <div class="flow tight">
      <p class="lead">${localized(lead)}</p>
      ${causeLines.length ? html`<pre class="cause">${causeLines.join('\n')}</pre>` : nothing}
      ${blocksView(blocks)}
      ${anchors.length ? ifBeside('index.html', html`<div class="row onward">${anchors}</div>`) : nothing}
    </div>
  </li>`;
}

/**
 * @param {Report} report
 * @param {Partial<Settings>} kept the settings that every link carries
 */
export const reportView = ({ mark, title, items, how }, kept) => html`
  <h2 class="verdict is-${mark}">
    <span aria-hidden="true">${MARKS[mark]}</span> ${localized(title)}
  </h2>
  <ul class="verdicts">
    ${items.map((item) => itemView(item, kept))}
  </ul>
  ${
    how.length
      ? html`<details class="how">
          <summary>${t('code.ui.how')}</summary>
          ${blocksView(how)}
        </details>`
      : nothing
  }
`;

/**
 * The verdict and its first reason.
 * @param {Report} report
 */
export const spokenVerdict = ({ title, items: [{ lead, cause, causeLines }] }) =>
  html`${t('code.ui.spoken', { title })} ${localized(lead)}
  ${causeLines
    .slice(Number(Boolean(cause?.line)))
    .at(0)
    ?.replace(/^\d+: /, '')}`;
