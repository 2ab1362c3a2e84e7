// Whose fault a crash is. The student is not blamed for a wrong call, or for what a runtime lacks.
import { message } from '../../messages/message.js';
import { Unchecked } from '../unchecked.js';

/** @import { Observed } from '../output.js' */

/** These come from what a loop does. Any other may come from a wrong call or a missing piece. */
const FAULTS_OF_A_LOOP =
  /Index|Range|KeyError|[Rr]ecursion|flow|bounds|Assertion|out of memory|buffer|before assignment/;
const MISSING_MODULE = /(?:No module named|no module named) '([^']+)'/;

/**
 * @param {Observed} cause
 * @param {boolean} [isMicroPython]
 * @returns {Unchecked | undefined} if something is missing where the code ran
 */
function lackBehind(cause, isMicroPython) {
  const { detail = '' } = cause;
  const [, name] = MISSING_MODULE.exec(detail) ?? [];
  if (name) return new Unchecked(message('code.no-module', { name })).because(cause);
  return isMicroPython && !FAULTS_OF_A_LOOP.test(detail)
    ? new Unchecked(message('code.micropython')).because(cause)
    : undefined;
}

/**
 * Throws unless the first crash, if any, is the code's own.
 * @param {(Pick<Observed, 'line' | 'detail'> & { ending?: string })[]} outcomes
 * @param {string} name of the function
 * @param {boolean} [isMicroPython]
 */
export function requireOwnFault(outcomes, name, isMicroPython) {
  const crash = outcomes.find(({ ending }) => ending === 'crashed');
  if (!crash) return;
  const cause = { line: crash.line, detail: crash.detail };
  const lack = lackBehind(cause, isMicroPython);
  if (lack) throw lack;
  const hasWorked = outcomes.some(({ ending }) => !ending);
  if (!hasWorked && !FAULTS_OF_A_LOOP.test(crash.detail ?? ''))
    throw new Unchecked(
      name ? message('code.cannot-run', { name }) : message('code.always-fails'),
    ).because(cause);
}
