// The Learn view: the list of chapters, and the one in hand.
import { html, nothing } from 'lit';
import { alertView } from '../../components/alert.js';
import { message, paragraph } from '../../messages/message.js';
import { codePageFor } from '../shared/code-page.js';
import { savingNote } from '../shared/saving-note.js';
import './chapter-card.js';
import { chapterList } from './chapter-list.js';
import styles from './learn.css';
import { activityOf } from './model/course-link.js';
import { model } from './model/index.js';
import { chaptersOf } from './model/selectors.js';
import { openStorage } from './storage.js';

/** @import { View } from '../index.js' */

/** @type {View} */
export const view = {
  ...model,
  openStorage,
  activityOf,
  styles: [styles],
  wayBack: 'ui.back-to-lesson',

  body(state, host) {
    const { settings, learning } = state;
    const { opened, page, work, done, usesOwn, isUnsaved } = learning;
    if (!opened.value || !page.value) return alertView(opened.error ?? page.error);
    const { id } = opened.value;
    const chapters = chaptersOf(state);
    const saving = paragraph(
      isUnsaved && !settings.embed && message('learn.ui.unsaved'),
      learning.course?.note,
    );
    return html`<div class="lesson">
        ${chapters.length > 1 ? chapterList(host, id, done) : nothing}
        <kmp-lab-chapter
          .opened=${opened.value}
          .page=${page.value}
          .work=${work}
          .codePage=${codePageFor(state)}
          .isAlone=${chapters.length === 1}
          .pattern=${usesOwn ? settings.pattern : undefined}
          .locked=${settings.lock}
          .embed=${settings.embed}
        ></kmp-lab-chapter>
      </div>
      ${savingNote(saving)}`;
  },
};
