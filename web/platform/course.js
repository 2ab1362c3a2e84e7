// What SPLICE and SCORM need from the page, and what they have in common.

/** @import { CourseStatus, Report } from '../views/practice/model/course.js' */

/**
 * @typedef {object} Course
 * @property {(held: unknown) => boolean} handOver makes the platform the keeper of the round, with
 *   the state that it holds, if any. False if that state must not be written over
 * @property {() => Report | undefined} report the round as it stands
 * @property {(listener: () => void) => void} onProgress
 * @property {(status: CourseStatus) => void} say tells the student where their score goes
 */

/**
 * @typedef {object} Standing
 * @property {number} score from 0 to 1
 * @property {boolean} isComplete
 * @property {string} marks changes just when there is something new to record; '' before that
 * @property {boolean} isBegun there is a place to come back to
 * @property {object} state
 */

/**
 * A round or the lesson, as SCORM needs it.
 * @typedef {Omit<Course, 'report'> & { standing: () => Standing | undefined }} Activity
 */

/**
 * Changes just when something is marked, and is '' while nothing has been.
 * @param {Report['state']['round']} round
 */
export const marksOf = ({ key, tries, best, scores }) =>
  scores.length || best ? JSON.stringify([key, tries, best, scores]) : '';
