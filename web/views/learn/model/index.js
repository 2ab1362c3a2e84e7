// The lesson in the store.
import { NOT_YET, areSame } from '../../../state/derived.js';
import { panelsOf } from '../../../state/panels.js';
import { NO_WORK } from './chapters/index.js';
import { allOf } from './saved.js';
import { chapterOf, shareDone, withChapter, withLearning } from './selectors.js';
import { learningTransitions } from './transitions.js';

/** @type {import('../../../state/views.js').Model} */
export const model = {
  initial: {
    learning: {
      done: [],
      isInCourse: false,
      isUnsaved: false,
      usesOwn: false,
      opened: NOT_YET,
      work: NO_WORK,
      page: NOT_YET,
    },
  },
  transitions: learningTransitions,
  derive: withChapter,

  // A pattern that is given to the lesson is one to use.
  settingsChanged: (state, changes) =>
    'pattern' in changes
      ? withLearning(state, { usesOwn: (changes.pattern ?? null) !== null })
      : state,
  visited: (state) => withLearning(state, { usesOwn: false, work: NO_WORK }),

  linked: (state, settings) => ({
    ...settings,
    chapter: panelsOf(state).offered.includes('chapters') ? chapterOf(state) : settings.chapter,
    pattern: state.learning.usesOwn ? settings.pattern : '',
  }),

  events(state, { learning: was }) {
    const { at, done, isInCourse, usesOwn } = state.learning;
    const hasMoved =
      was?.isInCourse === isInCourse &&
      !areSame([at, done, usesOwn], [was.at, was.done, was.usesOwn]);
    const finished = shareDone(state) === 1;
    return { 'kmp-lesson': hasMoved && { chapter: chapterOf(state), done: [...done], finished } };
  },

  keeping: {
    progressOf: ({ learning: { at, done, earned, isInCourse } }) =>
      isInCourse ? undefined : { at, done, earned },
    withStored(state, stored) {
      const { learning } = state;
      const [at, done] = [learning.at ?? stored.at, allOf(learning.done, stored.done)];
      const { isUnsaved, earned } = stored;
      if (!areSame([at, done.length, earned], [learning.at, learning.done.length, learning.earned]))
        return withLearning(state, { at, done, earned, isUnsaved });
      return isUnsaved === learning.isUnsaved ? state : withLearning(state, { isUnsaved });
    },
  },
};
