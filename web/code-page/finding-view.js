// What a check found, with the ways on from it.
import { html, nothing } from 'lit';
import { causeLines, leadOf } from '../check-code/finding.js';
import { findingBlocks, linksOf } from '../check-code/report/table.js';
import { blocksView } from '../components/blocks.js';
import { localized, t } from '../components/text.js';
import { chapterTitle } from '../lesson/chapters/names.js';
import { writeFragment } from '../platform/fragment.js';

/** @import { Finding } from '../check-code/finding.js' */
/** @import { Engine } from '../engine/engine.js' */
/** @import { Settings } from '../state/settings.js' */

/**
 * @param {Engine} kmp
 * @param {Finding} finding
 * @param {Partial<Settings>} kept the settings that every link carries
 */
export function findingView(kmp, finding, kept) {
  const { result, call } = finding;
  const cause = causeLines(finding);
  const { watch, learn } = result ? linksOf(kmp, result) : {};
  /** @type {(settings: Partial<Settings>, label: unknown) => unknown} */
  const link = (settings, label) =>
    html`<a href="index.html#${writeFragment({ ...settings, ...kept })}" target="_blank"
      >${label}</a
    >`;
  return html`
    <p class="lead">${localized(leadOf(kmp, finding))}</p>
    ${cause.length ? html`<pre class="cause">${cause.join('\n')}</pre>` : nothing}
    ${result ? blocksView(findingBlocks(kmp, result, kept.name)) : nothing}
    ${
      watch
        ? html`<div class="row onward">
            ${link(watch, t('code.ui.watch'))}
            ${learn?.chapter ? link(learn, t('learn.ui.cure', { title: chapterTitle(learn.chapter) })) : nothing}
          </div>`
        : nothing
    }
    ${call.length ? html`<p class="note">${localized(call)}</p>` : nothing}
  `;
}
