// The chapter on screen, and how far the learner has come.
import { NO_WORK, openChapter } from './chapters/index.js';
import { CHAPTER_IDS } from '../../../state/chapters.js';
import { derive } from '../../../state/derived.js';
import { panelsOf } from '../../../state/panels.js';

/** @import { ChapterId } from '../../../state/chapters.js' */
/** @import { Page, Work } from './chapters/types.js' */
/** @import { CourseStatus } from '../../../platform/course.js' */
/** @import { Derived } from '../../../state/derived.js' */
/** @import { State } from '../../../state/state.js' */

/**
 * @typedef {object} Learning
 * @property {ChapterId} [at] the chapter last opened
 * @property {ChapterId[]} done
 * @property {number} [earned] the share that was finished of a lesson with fewer chapters
 * @property {boolean} isInCourse a course keeps those three, and not the browser
 * @property {CourseStatus} [course]
 * @property {boolean} isUnsaved the browser would not keep them
 * @property {boolean} usesOwn the chapters are played on the `pattern` setting
 * @property {Derived<ReturnType<typeof openChapter>>} opened
 * @property {Work} work
 * @property {Derived<Page>} page
 */

/** @type {(state: State, changes: Partial<Learning>) => State} */
export const withLearning = (state, changes) => ({
  ...state,
  learning: { ...state.learning, ...changes },
});

/** @param {State} state */
export const chapterOf = ({ settings, learning }) =>
  settings.chapter ?? learning.at ?? CHAPTER_IDS[0];

/**
 * A chapter that is named where the list of chapters is not offered stands alone.
 * @param {State} state
 * @returns {readonly ChapterId[]}
 */
export const chaptersOf = (state) =>
  state.settings.chapter && !panelsOf(state).offered.includes('chapters')
    ? [state.settings.chapter]
    : CHAPTER_IDS;

/**
 * How much of what is on offer is finished, from 0 to 1. A new chapter takes nothing from that.
 * @param {State} state
 */
export function shareDone(state) {
  const { done, earned = 0 } = state.learning;
  const chapters = chaptersOf(state);
  const share = chapters.filter((id) => done.includes(id)).length / chapters.length;
  return chapters === CHAPTER_IDS ? Math.max(share, earned) : share;
}

/**
 * @param {State} state
 * @returns {State}
 */
export function withChapter(state) {
  const { kmp, settings, learning } = state;
  if (!kmp) return state;
  const id = chapterOf(state);
  const own = learning.usesOwn ? settings.pattern : '';
  const opened = derive(learning.opened, [id, own, settings.convention, settings.name], () =>
    openChapter(kmp, id, own, settings.convention, settings.name),
  );
  const work = opened === learning.opened ? learning.work : NO_WORK;
  const page = derive(learning.page, [opened, work], () =>
    opened.value?.chapter.page(opened.value.subject, work),
  );
  const at = settings.chapter ?? learning.at;
  return page === learning.page && at === learning.at
    ? state
    : withLearning(state, { opened, work, page, at });
}
