// From a student's code to one program that makes the planned calls. It reads its jobs, as jobs.js
// writes them, from its input. output.js reads what it prints.
import { callsIn } from '../plan/index.js';
import { cProgram } from './c.js';
import { javaProgram } from './java.js';
import { javascriptProgram } from './javascript.js';
import { pythonProgram } from './python.js';

/** @import { CodeLanguage } from '../languages.js' */
/** @import { Call } from '../plan/calls.js' */
/** @import { Plan } from '../plan/index.js' */

/**
 * @typedef {object} Options
 * @property {(Call | undefined)[]} calls by number. With none, the code is only compiled, as it is
 * @property {boolean} [hasAllHeaders] of C++, which takes seconds
 * @property {{ jobs: string, mark: string }} [carried] by a Java program that the student runs: its jobs,
 *   packed, and what it prints to show which program it is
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
  DRIVERS[plan.outline.language](plan, { calls: callsIn(plan), ...options });
