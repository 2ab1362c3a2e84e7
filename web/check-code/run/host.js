// Runs a built program on its jobs, and writes down for it how it died, which it cannot do itself.
import { CALL_FILE, STUDENT_FILE } from '../drivers/c-files.js';
import { readOutput } from '../output.js';
import { callsIn } from '../plan/index.js';
import { Unchecked } from '../unchecked.js';
import { jobLines, joined } from '../jobs.js';
import { message } from '../../messages/message.js';
import { build, validate } from './build.js';

/** @import { Host } from '../finding.js' */
/** @import { Outcome } from '../output.js' */
/** @import { Plan } from '../plan/index.js' */
/** @import { Job } from '../jobs.js' */
/** @import { Launch, Ran, Toolchain } from './toolchain.js' */

const TOTAL_MS = 20000;
const START_MS = 15000;
const SILENCE_MS = 3000;
/** After a crash, other cases are still tried, so that the notation or the manner can be told. */
const MOST_RESTARTS = { shape: 0, trial: 1, full: 12 };
const CAUSE =
  /(Assertion .*) failed|runtime error: (.*)|AddressSanitizer: ([\w-]+)(?= )|(out of memory)/;

/**
 * The rest of a harness's line for a run that ended it.
 * @param {Ran} ran
 */
function lastWords({ end, stderr, cause }) {
  if (end === 'silence' || end === 'output') return 'hang 0';
  const line = new RegExp(`${STUDENT_FILE}:(\\d+)`).exec(stderr)?.[1] ?? 0;
  const words = (CAUSE.exec(stderr)?.slice(1).find(Boolean) ?? cause)
    .replace(/^Assertion '__\w+ <=? .*size.*/, 'index out of bounds')
    .replace(/^\S+-buffer-\w+$/, 'out of bounds ($&)');
  return `crash ${line} ${words}`;
}

/**
 * @param {Plan} plan
 * @param {Job[]} jobs
 * @param {Launch} launch
 * @param {{ deadline: number, patience: number }} time
 * @returns {Promise<(Outcome[] | Unchecked)[]>}
 */
async function runJobs(plan, jobs, launch, { deadline, patience }) {
  /** @type {(Outcome[] | Unchecked)[]} */
  const results = jobs.map(() => []);
  let [from, crashes] = [{ job: 0, index: 0 }, 0];
  while (from.job < jobs.length && performance.now() < deadline) {
    // Finding a crash's line is slow, and only the first in a job is shown.
    const wantsLine = !crashes && !jobs[from.job].isTrial;
    const input = joined(jobLines(plan, jobs, from));
    const ran = await launch(input, {
      startMs: patience * START_MS,
      silenceMs: patience * SILENCE_MS,
      totalMs: deadline - performance.now(),
      wantsLine,
    });
    if (!ran.stdout.includes('@begin'))
      throw new Unchecked(message('code.did-not-start')).because({
        detail: ran.stderr.trim().slice(0, 500),
      });
    const printed = ran.stdout.slice(0, ran.stdout.lastIndexOf('\n') + 1);
    const { pending } = readOutput(printed, jobs, results);
    if (!pending || ran.end === 'time') break;

    const { job, index } = pending;
    const { call, isTrial } = jobs[job];
    const isOurs =
      !isTrial && ran.stderr.includes(`${CALL_FILE}:`) && !ran.stderr.includes(`${STUDENT_FILE}:`);
    // Memory that leaks from call to call is no fault of the case on which it runs out.
    const hasLeaked = ran.end === 'memory' && (job > from.job || index > from.index);
    if (isOurs)
      results[job] = new Unchecked(message('code.cannot-run', { name: call.routine.name }));
    else if (!hasLeaked) readOutput(`@job ${job}\n@${index}|x ${lastWords(ran)}`, jobs, results);
    crashes = job === from.job ? crashes + 1 : 1;
    const isSlowDeath = ran.end !== 'exited' && !hasLeaked;
    if (isSlowDeath && !isTrial) break;
    const givesUp =
      isOurs ||
      isSlowDeath ||
      (!hasLeaked &&
        crashes > MOST_RESTARTS[!isTrial ? 'full' : call.isProgram ? 'shape' : 'trial']);
    [from, crashes] = givesUp
      ? [{ job: job + 1, index: 0 }, 0]
      : [{ job, index: index + Number(!hasLeaked) }, crashes];
  }
  return results;
}

/**
 * Builds the code once, and runs it as often as it is asked to.
 * @param {Toolchain} toolchain
 * @param {number} [patience] how many times the usual limits on time it gets
 * @returns {Host}
 */
export const hostWith =
  (toolchain, patience = 1) =>
  (plan) => {
    /** @type {ReturnType<typeof build> | undefined} */
    let building;
    let spentMs = 0;

    /** @type {(jobs: Job[]) => Promise<(Outcome[] | Unchecked)[]>} */
    async function run(jobs) {
      const { launch, refusals } = await (building ??= build(plan, toolchain));
      const refusalOf = (/** @type {Job} */ { call }) => refusals[callsIn(plan).indexOf(call)];
      // Trials come last, so that no time goes into finding the lines of their crashes.
      const built = jobs
        .filter((job) => !refusalOf(job))
        .sort((a, b) => Number(a.isTrial ?? 0) - Number(b.isTrial ?? 0));
      const started = performance.now();
      const deadline = started + patience * TOTAL_MS - spentMs;
      const results = await runJobs(plan, built, launch, { deadline, patience });
      spentMs += performance.now() - started;
      return jobs.map((job) => refusalOf(job) ?? results[built.indexOf(job)]);
    }
    return { run, validate: () => validate(plan, toolchain) };
  };
