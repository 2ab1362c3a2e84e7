// Builds as many of the planned calls as will compile. What one of them lacks stops no other.
import { includesEverything } from '../drivers/c-headers.js';
import { programFor } from '../drivers/index.js';
import { callsIn } from '../plan/index.js';
import { Unchecked, orRefusal } from '../unchecked.js';
import { message } from '../../messages/message.js';
import { CompileError, TOOLCHAINS } from '../../cli/check/toolchains.js';

/** @import { Call } from '../plan/calls.js' */
/** @import { Plan } from '../plan/index.js' */
/** @import { Command, Workspace } from '../../cli/check/workspace.js' */

/**
 * Throws the compiler's words about the code as it was written.
 * @param {Plan} plan
 * @param {Workspace} workspace
 */
export async function validate(plan, workspace) {
  const { outline } = plan;
  await TOOLCHAINS[outline.language](
    programFor(plan, { calls: [], hasAllHeaders: true }),
    outline,
    workspace,
    'none',
  );
}

/**
 * @param {Plan} plan
 * @param {Workspace} workspace
 * @param {boolean} sanitizes
 * @returns {Promise<{ command: Command, refusals: (Unchecked | undefined)[] }>} with a reason for
 *   each call that was left out
 */
export async function build(plan, workspace, sanitizes) {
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
      orRefusal(
        TOOLCHAINS[outline.language](
          programFor(plan, { calls, hasAllHeaders }),
          outline,
          workspace,
          sanitizes ? 'sanitized' : 'plain',
        ),
      );
    let command = await compiled();
    if (command instanceof CompileError && !hasAllHeaders && includesEverything(outline)) {
      hasAllHeaders = true;
      command = await compiled();
    }
    if (!(command instanceof Unchecked))
      return { command, refusals: await Promise.all(refusals.map(blamer(plan, workspace))) };
    if (!(command instanceof CompileError)) throw command;
    [error, triedCount] = [command, count];
  }
  throw await blamer(plan, workspace)(error);
}

/**
 * An error is the student's only if the code has one as it was written.
 * @param {Plan} plan
 * @param {Workspace} workspace
 */
function blamer(plan, workspace) {
  /** @type {Promise<void | Unchecked> | undefined} */
  let validating;
  return async (/** @type {Unchecked | undefined} */ error) => {
    if (!error) return undefined;
    const own = await (validating ??= orRefusal(validate(plan, workspace)));
    if (own instanceof CompileError && own.line)
      return error.line ? error : plan.outline.isBroken ? own : notBuilt(error);
    return notBuilt(error);
  };
}

/** @param {Unchecked} error */
const notBuilt = ({ detail }) => new Unchecked(message('code.not-built')).because({ detail });
