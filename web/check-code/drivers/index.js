// From a student's code to one program that makes the planned calls. It reads its jobs, as jobs.js
// writes them, from its input, unless they are put inside it. output.js reads what it prints.
import { callsIn } from '../plan/index.js';
import { jobLines } from '../jobs.js';
import { cProgram } from './c.js';
import { javaProgram } from './java.js';
import { javascriptProgram } from './javascript.js';
import { pythonProgram } from './python.js';

/** @import { CodeLanguage } from '../languages.js' */
/** @import { Call } from '../plan/calls.js' */
/** @import { Plan } from '../plan/index.js' */
/** @import { Job } from '../jobs.js' */

/**
 * @typedef {object} Options
 * @property {(Call | undefined)[]} calls by number. With none, the code is only compiled, as it is
 * @property {string[]} lines of the jobs
 * @property {boolean} [hasAllHeaders] of C++, which takes seconds
 */

/** @typedef {(plan: Plan, options: Options) => string} Driver */

/** @type {Record<CodeLanguage, Driver>} */
const DRIVERS = {
  c: cProgram,
  cpp: cProgram,
  java: javaProgram,
  python: pythonProgram,
  javascript: javascriptProgram,
};

/**
 * @param {Plan} plan
 * @param {Partial<Options>} [options]
 */
export const programFor = (plan, options) =>
  DRIVERS[plan.outline.language](plan, { calls: callsIn(plan), lines: [], ...options });

/**
 * A short hash, by which output from another program is known.
 * @param {string} text
 */
function markOf(text) {
  let hash = 0x811c9dc5;
  for (let n = 0; n < text.length; n++) hash = Math.imul(hash ^ text.charCodeAt(n), 0x1000193);
  return (hash >>> 0).toString(36);
}

/**
 * A program with its jobs inside, and only the calls that they need.
 * @param {Plan} plan
 * @param {Job[]} jobs
 */
export function standAlone(plan, jobs) {
  const lines = jobLines(plan, jobs);
  const mark = markOf(`${plan.outline.text.trimEnd()} ${lines}`);
  const calls = callsIn(plan).map((call) =>
    jobs.some((job) => job.call === call) ? call : undefined,
  );
  return { mark, text: programFor(plan, { calls, lines: [mark, ...lines] }) };
}
