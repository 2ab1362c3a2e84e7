// The lesson, as a SCORM package needs it.
import { message } from '../../../messages/message.js';
import { readPlace, savedPlace } from './saved.js';
import { chaptersOf } from './selectors.js';

/** @import { Activity, Lab } from '../../../platform/course.js' */

/**
 * @param {Lab} lab
 * @returns {Activity}
 */
export function activityOf(lab) {
  const { store } = lab;
  /** @type {Activity['say']} */
  const say = (status) => store.send('lessonCourseSaid', status);
  const chapters = chaptersOf(store.getState());
  return {
    say,
    onProgress: (listener) => lab.addEventListener('kmp-lesson', listener),
    handOver(held) {
      const place = readPlace(held);
      store.send('handOverLesson', place ?? { done: [] });
      if (!place) say({ note: [message('course.unreadable'), message('course.left-alone')] });
      return Boolean(place);
    },
    standing() {
      const { learning } = store.getState();
      const done = chapters.filter((id) => learning.done.includes(id));
      return {
        score: done.length / chapters.length,
        isComplete: done.length === chapters.length,
        marks: done.join(),
        isBegun: Boolean(learning.at),
        state: savedPlace(learning),
      };
    },
  };
}
