// Builds as many of the planned calls as will compile. What one of them lacks stops no other.
import { includesEverything } from '../drivers/c-headers.js';
import { programFor } from '../drivers/index.js';
import { readOutput } from '../output.js';
import { callsIn } from '../plan/index.js';
import { Unchecked, orRefusal } from '../unchecked.js';
import { message } from '../../messages/message.js';
import { COMPILE_MS, CompileError, Unsupported } from './toolchain.js';

/** @import { Call } from '../plan/calls.js' */
/** @import { Plan } from '../plan/index.js' */
/** @import { Launch, Toolchain } from './toolchain.js' */

/**
 * Throws the compiler's words about the code as it was written.
 * @param {Plan} plan
 * @param {Toolchain} toolchain
 */
export async function validate(plan, toolchain) {
  const { outline } = plan;
  const launch = await toolchain(
    programFor(plan, { calls: [], hasAllHeaders: true }),
    outline,
    true,
  );
  // Python compiles the student's code only as the program runs.
  if (outline.language === 'python')
    readOutput((await launch('', { totalMs: COMPILE_MS })).stdout, []);
}

/**
 * @param {Plan} plan
 * @param {Toolchain} toolchain
 * @returns {Promise<{ launch: Launch, refusals: (Unchecked | undefined)[] }>} with a reason for
 *   each call that was left out
 */
export async function build(plan, toolchain) {
  const { outline, builder, searches } = plan;
  const all = callsIn(plan);
  /** @type {((call: Call) => boolean)[]} from all the calls down to the table's alone */
  const choices = [
    () => true,
    ({ isProgram }) => !isProgram,
    (call) => call === builder?.direct || Boolean(searches[0]?.calls.includes(call)),
    (call) => call === builder?.direct,
  ];
  /** @type {(Unchecked | undefined)[]} */
  const refusals = [];
  /** @type {CompileError | undefined} */
  let error;
  let [triedCount, hasAllHeaders] = [Infinity, false];
  for (const isKept of choices) {
    const calls = all.map((call, n) => (isKept(call) && !refusals[n] ? call : undefined));
    const count = calls.filter(Boolean).length;
    if (!count || count === triedCount) continue;
    all.forEach((_, n) => (refusals[n] ??= calls[n] ? undefined : error));
    const compiled = () =>
      orRefusal(toolchain(programFor(plan, { calls, hasAllHeaders }), outline));
    let launch = await compiled();
    const mayLackHeader = launch instanceof CompileError && !(launch instanceof Unsupported);
    if (mayLackHeader && !hasAllHeaders && includesEverything(outline)) {
      hasAllHeaders = true;
      launch = await compiled();
    }
    if (!(launch instanceof Unchecked))
      return { launch, refusals: await Promise.all(refusals.map(blamer(plan, toolchain))) };
    if (!(launch instanceof CompileError)) throw launch;
    [error, triedCount] = [launch, count];
  }
  throw await blamer(plan, toolchain)(error);
}

/**
 * An error is the student's only if the code has one as it was written.
 * @param {Plan} plan
 * @param {Toolchain} toolchain
 */
function blamer(plan, toolchain) {
  /** @type {Promise<void | Unchecked> | undefined} */
  let validating;
  return async (/** @type {Unchecked | undefined} */ error) => {
    if (!error || error instanceof Unsupported) return error;
    const own = await (validating ??= orRefusal(validate(plan, toolchain)));
    if (own instanceof CompileError && own.line)
      return error.line ? error : plan.outline.isBroken ? own : notBuilt(error);
    return notBuilt(error);
  };
}

/** @param {Unchecked} error */
const notBuilt = ({ detail }) => new Unchecked(message('code.not-built')).because({ detail });
