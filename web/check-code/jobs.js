// A job is one call of the student's code, made for each of some cases. Jobs that are asked for
// together go into one run of the program.
import { readsInput } from './plan/accesses.js';
import { callsIn } from './plan/index.js';
import { START_CODES } from './plan/starts.js';

/** @import { Engine } from '../engine/engine.js' */
/** @import { Case } from './cases.js' */
/** @import { Outcome } from './output.js' */
/** @import { Call } from './plan/calls.js' */
/** @import { Plan } from './plan/index.js' */
/** @import { Start } from './plan/starts.js' */

/**
 * A call, how its strings are padded, and for a program the shape of its input.
 * @typedef {{ call: Call, start: Start, shape?: string }} Entry
 */

/**
 * `table` takes what the call gives. `probe` stops it where the table is complete. `answer` takes
 * what it prints too.
 * @typedef {object} JobParts
 * @property {keyof typeof MODES} mode
 * @property {Case[]} cases
 * @property {boolean} [counts] its steps are counted
 * @property {boolean} [keeps] each case finds the globals as the one before left them
 * @property {boolean} [isTrial] the call is a guess, and not worth many crashes
 */

/** @typedef {Entry & JobParts} Job */

/**
 * Each job's outcomes stop at the first case that did not run. A job may give a reason instead.
 * @typedef {(jobs: Job[]) => Promise<(Outcome[] | Error)[]>} Runner
 */

/**
 * @typedef {object} Setting
 * @property {boolean} [isPasted] the student runs the program elsewhere, so it tries fewer cases
 */

/** @typedef {Setting & { kmp: Engine, plan: Plan, run: (job: Job) => Promise<Outcome[]> }} Context */

const MODES = { table: 0, probe: 1, answer: 2 };
/** After this many passes of its loops, code is taken to hang. */
const MOST_PASSES = { python: 50000, other: 3000000 };
/** A whole program may clear big arrays, and a count of steps has long strings. */
const MORE_PATIENCE = 7;

/**
 * How much of what one case prints is kept. Steps are counted on long strings, with many matches.
 * @param {Job} job
 */
export const mostPrinted = ({ mode, counts }) => (mode !== 'answer' ? 0 : counts ? 8000 : 700);

/**
 * What a harness reads: for each job its settings, and then each case.
 * @param {Plan} plan
 * @param {Job[]} jobs
 * @param {{ job: number, index: number }} [from] where to go on after a crash
 */
export function jobLines(plan, jobs, from = { job: 0, index: 0 }) {
  const calls = callsIn(plan);
  const passes = MOST_PASSES[plan.outline.language === 'python' ? 'python' : 'other'];
  return jobs.flatMap((job, n) => {
    if (n < from.job) return [];
    const { call, start, mode, cases, counts = false, keeps = false } = job;
    // A function may need its object, whose constructor may read a line.
    const shape =
      job.shape ?? (call.reached.some(({ tokens }) => tokens.some(readsInput)) ? 'P|P|' : '-');
    const first = n === from.job ? from.index : 0;
    const limit = passes * (call.isProgram || counts ? MORE_PATIENCE : 1);
    const settings = [
      ...[n, first, calls.indexOf(call), START_CODES[start], call.fill, MODES[mode]],
      ...[Number(counts), Number(keeps), limit, mostPrinted(job), shape],
    ];
    return [
      `# ${settings.join(' ')}`,
      ...cases.slice(first).map(({ pattern, text }) => (text ? `${pattern} ${text}` : pattern)),
    ];
  });
}

/** @param {string[]} lines */
export const joined = (lines) => lines.map((line) => `${line},`).join('');

/** Waits until all that is ready to go on has done so. A hidden tab would hold a timer back. */
function nextTask() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}

/**
 * Runs each job once, in batches.
 * @param {Plan} plan
 * @param {Runner} runner
 * @returns {Context['run']}
 */
export function batched(plan, runner) {
  /** @type {Map<string, Promise<Outcome[]>>} */
  const asked = new Map();
  /** @type {{ job: Job, settle: (result: Outcome[] | Error) => void }[]} */
  let waiting = [];
  let turn = Promise.resolve();

  async function runWaiting() {
    await nextTask();
    // Long strings may overrun a small array, so they come when all else is done.
    const batch = waiting.sort((a, b) => Number(a.job.counts ?? 0) - Number(b.job.counts ?? 0));
    waiting = [];
    const results = await runner(batch.map(({ job }) => job)).catch((error) =>
      batch.map(() => error),
    );
    batch.forEach(({ settle }, n) => settle(results[n]));
  }

  return (job) => {
    const key = jobLines(plan, [job]).join();
    const outcomes =
      asked.get(key) ??
      new Promise((resolve, reject) => {
        if (!waiting.length) turn = turn.then(runWaiting);
        waiting.push({
          job,
          settle: (result) => (result instanceof Error ? reject(result) : resolve(result)),
        });
      });
    // A job may be asked for ahead of need, and then never looked at.
    outcomes.catch(() => {});
    asked.set(key, outcomes);
    return outcomes;
  };
}
