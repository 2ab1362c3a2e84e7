// The chapters. Where there is little room, only their numbers show.
import { html, nothing } from 'lit';
import { localized, t } from '../../components/text.js';
import { CHAPTER_IDS, chapterTitle } from '../../state/chapters.js';

/** @import { ChapterId } from '../../state/chapters.js' */

/** @type {(host: import('../shared/view-element.js').Host, current: ChapterId, done: ChapterId[]) => unknown} */
export function chapterList(host, current, done) {
  const items = CHAPTER_IDS.map(
    (id, n) =>
      html`<button
        type="button"
        class=${done.includes(id) ? 'done' : ''}
        aria-current=${id === current ? 'step' : nothing}
        @click=${() => host.request('turnToChapter', id)}
      >
        <span class="number">${n + 1}</span>
        <span class="title">${localized(chapterTitle(id))}</span>
        ${done.includes(id) ? html`<span class="visually-hidden">${t('learn.ui.finished')}</span>` : nothing}
      </button>`,
  );
  return html`<div>
    <div class="quiet chapters" role="group" aria-label=${t('learn.ui.chapters')}>${items}</div>
  </div>`;
}
