// Which outcomes count. The student is not blamed for a wrong call, for what a runtime lacks, or for
// strings that are longer than their arrays were made for.
import { message } from '../../messages/message.js';
import { Unchecked } from '../unchecked.js';
import { growthOf } from './speed.js';

/** @import { Outcome } from '../output.js' */
/** @import { Runs } from './types.js' */

/** Any other error may come from a wrong call, or from a piece that was not pasted. */
const OWN_FAULTS =
  /Index|Range|KeyError|[Rr]ecursion|flow|bounds|Assertion|[Mm]emory|buffer|UnboundLocal|before assignment|SEGV|null pointer|free|use-after|Division|Arithmetic|FPE/;
/** A program that is given the wrong shape of input ends like this. */
export const INPUT_ERRORS = /EOFError|ValueError|InputMismatch|NoSuchElement|NumberFormat/;
/** A main that needs no input fails by its own fault, unless it expects something that is not here. */
const MISSING_PIECES =
  /NameError|ReferenceError|SyntaxError|ImportError|Streams|not a function|Cannot read|undefined|^exception$/;
/** A runtime says this in a browser, which has no threads or processes, and no files for C. */
const NO_SYSTEM = /can't start new thread|Function not implemented|does not support processes/;
const MISSING_MODULE = /[Nn]o module named '([^']+)'/;

export const ENDINGS = /** @type {const} */ ({ hung: 'timeout', crashed: 'crash' });

/**
 * The short cases, the long ones that it could be expected to finish, and the repeated calls.
 * @param {Runs} runs
 */
export function fairOutcomes(runs) {
  const { short, long, again, fixedSize = Infinity } = runs;
  const isSlow = growthOf(runs)?.isSlow;
  const isExcused = (/** @type {Outcome} */ { ending, pattern, text = '' }) =>
    ending === 'hung' ? isSlow : ending && pattern.length + text.length + 2 >= fixedSize;
  return [...short, ...long.filter((one) => !one.isCut && !isExcused(one)), ...again];
}

/**
 * Why a failure may not be the code's own fault.
 * @param {Runs} runs
 * @param {Outcome} outcome
 * @returns {Unchecked | undefined}
 */
export function excuseFor({ name, short, doubt, isProgram, isDemo }, outcome) {
  const { ending, detail = '' } = outcome;
  const [, module] = MISSING_MODULE.exec(detail) ?? [];
  const isOdd = ending === 'crashed' && !OWN_FAULTS.test(detail);
  const isCalledRightly = isDemo ? !MISSING_PIECES.test(detail) : short.some((one) => !one.ending);
  const isOwn = isCalledRightly && !(isProgram && INPUT_ERRORS.test(detail));
  const reason =
    (module && message('code.no-module', { name: module })) ||
    (NO_SYSTEM.test(detail) && message('code.no-system')) ||
    doubt ||
    (isOdd && !isOwn && (isProgram ? message('code.stops') : message('code.cannot-run', { name })));
  return reason ? new Unchecked(reason).because(outcome) : undefined;
}
