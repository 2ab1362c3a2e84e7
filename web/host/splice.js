// Scores and state for Runestone, OpenDSA and CodeCheck. The protocol has no receipt, so the most
// that can be said is that a score was sent to a host which spoke it.
import { listenToParent, tellParent } from './frame.js';

/** @import { RoundState } from '../practice/progress.js' */

/**
 * @typedef {object} Course what a course platform needs from the page
 * @property {(state: unknown) => boolean} restore makes the platform the keeper of the round, with
 *   the state that it holds, if any. False if that state must not be written over
 * @property {(note: string) => void} say tells the student where their score goes
 */

/** @typedef {{ score: number, finished: boolean, state: RoundState }} Report */

/** A report could overwrite what the host is about to send, so reports are held this long for it. */
const PATIENCE_MS = 3000;

/**
 * The student never waits for the host, and nothing is reported until they act.
 * @param {Course} course
 * @returns {(report: Report) => void}
 */
export function connectSplice(course) {
  /** @type {boolean | undefined} undefined while the host's state is awaited */
  let mayReport;
  /** @type {Report | undefined} */
  let latest;
  let best = 0;
  function send() {
    if (!mayReport || !latest) return;
    best = Math.max(best, latest.score);
    tellParent('SPLICE.reportScoreAndState', { score: best, state: latest.state });
  }
  setTimeout(() => mayReport ?? ((mayReport = true), send()), PATIENCE_MS);

  let question = tellParent('SPLICE.getState');
  listenToParent(({ subject, message_id: id, state, error }) => {
    // Canvas answers every unknown subject with an error, which does not make it a SPLICE host.
    if (subject !== 'SPLICE.getState.response' || !question || id !== question || error) return;
    question = '';
    // Restoring reports again whatever of the student's work still stands.
    [latest, best] = [undefined, 0];
    course.say('Your score is sent to the course page as you answer.');
    mayReport = course.restore(/^"?\{\}"?$/.test(JSON.stringify(state)) ? null : state);
    send();
  });
  return (report) => {
    latest = report;
    send();
  };
}
