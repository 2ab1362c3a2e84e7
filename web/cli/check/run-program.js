// Runs a built program on its jobs, and writes down for it how it died, which it cannot do itself.
import { CALL_FILE, STUDENT_FILE } from '../../check-code/drivers/c.js';
import { readOutput } from '../../check-code/output.js';
import { callsIn } from '../../check-code/plan/index.js';
import { Unchecked } from '../../check-code/unchecked.js';
import { jobsOf, joined } from '../../check-code/jobs.js';
import { message } from '../../messages/message.js';
import { build, validate } from './build.js';
import { runLimited } from './limits.js';
import { confinedTo } from './toolchains.js';

/** @import { Host } from '../../check-code/finding.js' */
/** @import { Outcome } from '../../check-code/output.js' */
/** @import { Plan } from '../../check-code/plan/index.js' */
/** @import { Way } from '../../check-code/jobs.js' */
/** @import { Ran } from './limits.js' */

const TOTAL_MS = 20000;
const LIMITS = { startMs: 15000, silenceMs: 3000 };
/** After a crash, other cases are still tried, so that the notation or the manner can be told. */
const MOST_RESTARTS = { trial: 1, full: 12 };
const ASAN_OPTIONS =
  'detect_leaks=0:handle_abort=1:alloc_dealloc_mismatch=0:detect_stack_use_after_return=1';
const CAUSE =
  /(Assertion .*) failed|runtime error: (.*)|AddressSanitizer: ([\w-]+)(?= )|(out of memory)/;

/** The program ended before it began its jobs. */
class NotStarted extends Unchecked {}

/**
 * The rest of a harness's line for a run that ended it.
 * @param {Ran} ran
 */
function lastWords({ end, status, stderr }) {
  if (end === 'silence' || end === 'output') return 'hang 0';
  if (end === 'memory') return 'crash 0 out of memory';
  const line = new RegExp(`${STUDENT_FILE}:(\\d+)`).exec(stderr)?.[1] ?? 0;
  const cause = CAUSE.exec(stderr)?.slice(1).find(Boolean) ?? `exit status ${status}`;
  const words = cause
    .replace(/^Assertion '__\w+ <=? .*size.*/, 'index out of bounds')
    .replace(/^\S+-buffer-\w+$/, 'out of bounds ($&)');
  return `crash ${line} ${words}`;
}

/**
 * @param {Plan} plan
 * @param {Way[]} ways
 * @param {string[]} command
 * @param {string} folder
 * @param {number} deadline
 * @returns {Promise<(Outcome[] | Unchecked)[]>}
 */
async function runWays(plan, ways, command, folder, deadline) {
  const { cwd, env } = confinedTo(folder);
  /** @type {(Outcome[] | Unchecked)[]} */
  const results = ways.map(() => []);
  let [from, crashes] = [{ way: 0, index: 0 }, 0];
  while (from.way < ways.length && performance.now() < deadline) {
    // Finding a crash's line is slow, and only the first in a way is shown.
    const wantsLine = !crashes && ways.slice(from.way).some(({ isTrial }) => !isTrial);
    const ran = await runLimited(command, {
      ...LIMITS,
      totalMs: deadline - performance.now(),
      cwd,
      env: { ...env, ASAN_OPTIONS: `${ASAN_OPTIONS}:symbolize=${Number(wantsLine)}` },
      input: joined(['run', ...jobsOf(plan, ways, from)]),
    });
    if (!ran.stdout.includes('@begin'))
      throw new NotStarted(message('code.did-not-start')).because({
        detail: ran.stderr.trim().slice(0, 500),
      });
    const printed = ran.stdout.slice(0, ran.stdout.lastIndexOf('\n') + 1);
    const { pending } = readOutput(printed, ways, results);
    if (!pending || ran.end === 'time') break;

    const { way, index } = pending;
    const { call, isTrial } = ways[way];
    const isOurs =
      !isTrial && ran.stderr.includes(`${CALL_FILE}:`) && !ran.stderr.includes(`${STUDENT_FILE}:`);
    // Memory that leaks from call to call is no fault of the case on which it runs out.
    const hasLeaked = ran.end === 'memory' && (way > from.way || index > from.index);
    if (isOurs)
      results[way] = new Unchecked(message('code.cannot-run', { name: call.routine.name }));
    else if (!hasLeaked) readOutput(`@way ${way}\n@${index}|x ${lastWords(ran)}`, ways, results);
    crashes = way === from.way ? crashes + 1 : 1;
    const isSlowDeath = ran.end !== 'exited' && !hasLeaked;
    if (isSlowDeath && !isTrial) break;
    const givesUp =
      isOurs || isSlowDeath || (!hasLeaked && crashes > MOST_RESTARTS[isTrial ? 'trial' : 'full']);
    [from, crashes] = givesUp
      ? [{ way: way + 1, index: 0 }, 0]
      : [{ way, index: index + Number(!hasLeaked) }, crashes];
  }
  return results;
}

/**
 * Builds the code once, with the tools that are installed, and runs it as often as it is asked to.
 * @param {string} folder
 * @returns {Host}
 */
export const installedTools = (folder) => (plan) => {
  /** @type {ReturnType<typeof build> | undefined} */
  let building;
  let [sanitizes, spentMs] = [true, 0];

  /** @type {(ways: Way[]) => Promise<(Outcome[] | Unchecked)[]>} */
  async function run(ways) {
    const { command, refusals } = await (building ??= build(plan, folder, sanitizes));
    const refusalOf = (/** @type {Way} */ { call }) => refusals[callsIn(plan).indexOf(call)];
    const built = ways.filter((way) => !refusalOf(way));
    const started = performance.now();
    try {
      const results = await runWays(plan, built, command, folder, started + TOTAL_MS - spentMs);
      spentMs += performance.now() - started;
      return ways.map((way) => refusalOf(way) ?? results[built.indexOf(way)]);
    } catch (error) {
      if (!(error instanceof NotStarted && sanitizes && /^c/.test(plan.outline.language)))
        throw error;
      // Sanitizers cannot start under some kernels and debuggers.
      [building, sanitizes] = [undefined, false];
      return run(ways);
    }
  }
  return { run, validate: () => validate(plan, folder) };
};
