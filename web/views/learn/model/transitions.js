// What the learner does in the lesson, and the ways between it and Practice.
import { NO_WORK } from './chapters/index.js';
import { changeSettings, settingsTransitions, visit } from '../../../state/changes.js';
import { allOf } from './saved.js';
import { chapterOf, withChapter, withLearning } from './selectors.js';

/** @import { Kind } from '../../../engine/names.js' */
/** @import { ChapterId } from '../../../state/chapters.js' */
/** @import { Move } from './chapters/types.js' */
/** @import { CourseStatus } from '../../../platform/course.js' */
/** @import { State } from '../../../state/state.js' */
/** @import { Place } from './saved.js' */

/** @type {Kind[]} Those that ask for nothing but what the lesson has taught. */
const TAUGHT_KINDS = ['borders', 'fill', 'next', 'chain', 'bound', 'rotations'];

/**
 * @param {State} state
 * @param {Move | undefined} move
 */
function makeMove(state, move) {
  const { opened, work, done } = state.learning;
  if (!opened.value || !move) return state;
  const { chapter, subject } = opened.value;
  const moved = withChapter(withLearning(state, { work: chapter.after(subject, work, move) }));
  const id = chapterOf(state);
  const finishes = !moved.learning.page.value?.answer && !done.includes(id);
  return finishes ? withLearning(moved, { done: allOf(done, [id]) }) : moved;
}

export const learningTransitions = {
  makeMove,

  /** @param {State} state */
  showMove: (state) => makeMove(state, state.learning.page.value?.answer),

  /** @param {State} state */
  restartChapter: (state) => withLearning(state, { work: NO_WORK }),

  /**
   * An embed of the whole lesson names no chapter, and must not become an embed of one.
   * @type {(state: State, chapter: ChapterId) => State}
   */
  turnToChapter: (state, chapter) =>
    state.settings.chapter
      ? changeSettings(state, { chapter })
      : withLearning(state, { at: chapter }),

  /**
   * A new notation starts the chapter again, which another tab must not do to one that is begun.
   * @type {typeof settingsTransitions.notationRemembered}
   */
  notationRemembered: (state, notation) =>
    state.learning.work === NO_WORK
      ? settingsTransitions.notationRemembered(state, notation)
      : state,

  /** @type {(state: State, usesOwn: boolean) => State} */
  useOwnPattern: (state, usesOwn) => withLearning(state, { usesOwn }),

  /** @param {State} state */
  practiseLesson: (state) =>
    visit(state, {
      view: 'practice',
      kinds: TAUGHT_KINDS,
      count: TAUGHT_KINDS.length,
      level: null,
      seed: null,
      patterns: null,
    }),

  /**
   * On a shared computer the browser's place may be another student's, so the course's replaces it.
   * @type {(state: State, place: Place) => State}
   */
  handOverLesson: (state, { at, done, earned }) =>
    withLearning(state, { isInCourse: true, isUnsaved: false, at, done, earned }),

  /**
   * Those that another tab has finished. It does not turn this one's page.
   * @type {(state: State, others: ChapterId[]) => State}
   */
  addChaptersDone(state, others) {
    const done = allOf(state.learning.done, others);
    return done.length > state.learning.done.length ? withLearning(state, { done }) : state;
  },

  /** @type {(state: State, course: CourseStatus) => State} */
  lessonCourseSaid: (state, course) => withLearning(state, { course }),
};
