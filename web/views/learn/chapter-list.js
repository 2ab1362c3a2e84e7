// <kmp-lab-chapter-list>: the nine chapters. Where there is little room, only their numbers show.
import { html, nothing } from 'lit';
import { defineElement, properties } from '../../components/light-element.js';
import { localized, t } from '../../components/text.js';
import { CHAPTER_IDS, chapterTitle } from '../../state/chapters.js';
import { ViewElement } from '../shared/view-element.js';

/** @import { ChapterId } from '../../state/chapters.js' */

class ChapterList extends ViewElement {
  static properties = properties('current', 'done');

  constructor() {
    super();
    /** @type {ChapterId} */
    this.current = 'waste';
    /** @type {ChapterId[]} */
    this.done = [];
  }

  /** @type {(id: ChapterId, n: number) => unknown} */
  #item = (id, n) => {
    const isDone = this.done.includes(id);
    return html`<button
      type="button"
      class=${isDone ? 'done' : ''}
      aria-current=${id === this.current ? 'step' : nothing}
      @click=${() => this.request('turnToChapter', id)}
    >
      <span class="number">${n + 1}</span>
      <span class="title">${localized(chapterTitle(id))}</span>
      ${isDone ? html`<span class="visually-hidden">${t('learn.ui.finished')}</span>` : nothing}
    </button>`;
  };

  render() {
    return html`<div class="chapters" role="group" aria-label=${t('learn.ui.chapters')}>
      ${CHAPTER_IDS.map(this.#item)}
    </div>`;
  }
}

defineElement('kmp-lab-chapter-list', ChapterList);
