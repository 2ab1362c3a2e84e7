// A round, as a course platform needs it.
import { problemWith, reportOf } from './course.js';
import { readRoundState } from './progress.js';

/** @import { Activity, Course, Lab } from '../../../platform/course.js' */
/** @import { Round } from '../../../questions/rounds.js' */

/** @param {Round} round */
const marksOf = ({ key, tries, best, scores }) =>
  scores.length || best ? JSON.stringify([key, tries, best, scores]) : '';

/**
 * A platform may speak while another view is open, and before this one has ever been.
 * @param {Lab} lab
 */
function storeOf({ store }) {
  store.takeIn('practice');
  return store;
}

/**
 * @param {Lab} lab
 * @param {unknown} held
 */
export function restore(lab, held) {
  storeOf(lab).send('restoreRound', held);
  return !problemWith(held);
}

/**
 * @param {Lab} lab
 * @returns {Course}
 */
export const courseFor = (lab) => ({
  handOver(held) {
    storeOf(lab).send('handOverRound', held);
    return !held || !problemWith(held);
  },
  catchUp: (state) => !problemWith(state) && restore(lab, state),
  report: () => reportOf(lab.store.getState()),
  marksIn: (state) => marksOf(readRoundState(state)),
  onProgress: (listener) => lab.addEventListener('kmp-progress', listener),
  say: (status) => storeOf(lab).send('courseSaid', status),
});

/**
 * @param {Lab} lab
 * @returns {Activity}
 */
export function activityOf(lab) {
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
