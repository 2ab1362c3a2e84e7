// The lesson, as a SCORM package needs it.
import { message } from '../../../messages/message.js';
import { readPlace, savedPlace } from './saved.js';
import { chaptersOf, shareDone } from './selectors.js';

/** @import { Activity, Lab } from '../../../platform/course.js' */

/**
 * @param {Lab} lab
 * @returns {Activity}
 */
export function activityOf(lab) {
  const { store } = lab;
  /** @type {Activity['say']} */
  const say = (status) => store.send('lessonCourseSaid', status);
  return {
    say,
    onProgress: (listener) => lab.addEventListener('kmp-lesson', listener),
    handOver(held) {
      const place = readPlace(held);
      store.send('handOverLesson', place ?? { done: [] });
      if (!place) say({ note: [message('course.unreadable'), message('course.left-alone')] });
      return Boolean(place);
    },
    catchUp(state) {
      const place = readPlace(state);
      if (place) store.send('addChaptersDone', place.done);
      return Boolean(place);
    },
    standing() {
      const state = store.getState();
      const { learning } = state;
      const done = chaptersOf(state).filter((id) => learning.done.includes(id));
      const score = shareDone(state);
      return {
        score,
        isComplete: score === 1,
        marks: done.join(),
        isBegun: Boolean(learning.at) || done.length > 0,
        state: savedPlace(learning),
      };
    },
  };
}
