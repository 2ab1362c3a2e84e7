// Scores and state for Runestone, OpenDSA and CodeCheck. The protocol has no receipt, so the most
// that can be said is that a score was sent to a host which spoke it.
import { listenToParent, tellParent } from './frame.js';

/** @import { RoundState } from '../practice/progress.js' */

/**
 * @typedef {object} Course what a course platform needs from the page
 * @property {(state: unknown) => boolean} restore false if the state must not be written over
 * @property {(note: string) => void} say tells the student where their score goes
 */

/** @typedef {{ score: number, finished: boolean, state: RoundState }} Report */

/**
 * Never waits for the host. Nothing is reported until the student acts.
 * @param {Course} course
 * @returns {(report: Report) => void}
 */
export function connectSplice(course) {
  let mayReport = true;
  let question = tellParent('SPLICE.getState');
  listenToParent(({ subject, message_id: id, state, error }) => {
    // Canvas answers every unknown subject with an error, which does not make it a SPLICE host.
    if (subject !== 'SPLICE.getState.response' || !question || id !== question || error) return;
    question = '';
    course.say('Your score is sent to the course page as you answer.');
    const isEmpty =
      !state || state === '{}' || (typeof state === 'object' && !Object.keys(state).length);
    mayReport = isEmpty || course.restore(state);
  });
  return ({ score, state }) => {
    if (mayReport) tellParent('SPLICE.reportScoreAndState', { score, state });
  };
}
