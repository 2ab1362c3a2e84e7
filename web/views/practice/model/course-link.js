// The page's element, as a course platform needs it.
import { message } from '../../../messages/message.js';
import { marksOf } from '../../../platform/course.js';
import { readPlace, savedPlace } from '../../learn/model/saved.js';
import { chaptersOf } from '../../learn/model/selectors.js';
import { problemWith, reportOf } from './course.js';

/** @import { Activity, Course } from '../../../platform/course.js' */
/** @import { KmpLab } from '../../../app/kmp-lab.js' */

/**
 * @param {KmpLab} lab
 * @returns {Course}
 */
export const courseFor = (lab) => ({
  handOver(held) {
    lab.store.send('handOverRound', held);
    return !held || !problemWith(held);
  },
  report: () => reportOf(lab.store.getState()),
  onProgress: (listener) => lab.addEventListener('kmp-progress', listener),
  say: (status) => lab.store.send('courseSaid', status),
});

/**
 * @param {KmpLab} lab
 * @returns {Activity}
 */
function roundActivity(lab) {
  const course = courseFor(lab);
  function standing() {
    const report = course.report();
    if (!report) return undefined;
    const { score, finished, state } = report;
    const { round } = state;
    // A round that is being tried again has been finished before.
    const isComplete = finished || Boolean(round.tries) || (!round.specs && round.best > 0);
    return { score, isComplete, marks: marksOf(round), isBegun: round.updated > 0, state };
  }
  return { ...course, standing };
}

/**
 * @param {KmpLab} lab
 * @returns {Activity}
 */
function lessonActivity(lab) {
  const { store } = lab;
  const { say } = courseFor(lab);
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

/**
 * What a SCORM package was made for: the lesson, or a round.
 * @param {KmpLab} lab
 */
export const activityOf = (lab) =>
  (lab.settings.view === 'learn' ? lessonActivity : roundActivity)(lab);
