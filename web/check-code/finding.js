// One check, from the source and the task to the verdict.
import { message } from '../messages/message.js';
import { collect, followUp } from './collect/index.js';
import { batched } from './jobs.js';
import { outlineOf } from './outline/index.js';
import { planOf } from './plan/index.js';
import { Unchecked, orRefusal } from './unchecked.js';
import { verdictOf } from './verdict/index.js';

/** @import { Engine } from '../engine/engine.js' */
/** @import { Runner, Setting } from './jobs.js' */
/** @import { CodeLanguage } from './languages.js' */
/** @import { Plan } from './plan/index.js' */
/** @import { Task } from './task.js' */
/** @import { Judgement } from './verdict/index.js' */

/**
 * `stated` is the task as the user gave it, and `command` what was run in place of a file.
 * @typedef {Judgement & { source: string, stated: Task, hasRunMain?: boolean, command?: string }} Finding
 */

/**
 * Runs the code of a plan. `validate` throws the compiler's words if the code is not valid.
 * @typedef {(plan: Plan) => { run: Runner, validate?: () => Promise<void> }} Host
 */

export const MOST_CODE_LENGTH = 100000;

/** @type {(why: Unchecked, task: Task, source?: string) => Finding} */
export const refused = (why, task, source = '') => ({
  verdict: 'unchecked',
  task: task.id,
  parts: [{ about: 'other', verdict: 'unchecked', why }],
  judged: [],
  source,
  stated: task,
});

/**
 * @param {Engine} kmp
 * @param {string} source as `cleaned` leaves it
 * @param {CodeLanguage} language
 * @param {Host} host
 * @param {Setting & { task?: Task, name?: string }} [choices] `name` is that of the function to check
 * @returns {Promise<Finding>}
 */
export async function examine(
  kmp,
  source,
  language,
  host,
  { task: stated = {}, name, ...setting } = {},
) {
  /** @type {(plan: Plan, runner: Runner) => Promise<Finding>} */
  async function judge(plan, runner) {
    const { task } = plan;
    const context = { ...setting, kmp, plan, run: batched(plan, runner) };
    const evidence = await collect(context);
    const first = verdictOf(kmp, task, evidence);
    const more = await followUp(context, evidence, first.judged);
    const hasRunMain = evidence.main?.short.some(({ ending }) => !ending);
    return { ...(more ? verdictOf(kmp, task, more) : first), source, stated, hasRunMain };
  }

  async function examined() {
    if (source.length > MOST_CODE_LENGTH)
      throw new Unchecked(message('code.too-long', { limit: MOST_CODE_LENGTH }));
    const outline = outlineOf(source, language);
    const plan = await orRefusal((async () => planOf(outline, stated, name))());
    const isRefused = plan instanceof Unchecked;
    const { run, validate } = host(
      isRefused ? { outline, task: stated, searches: [], others: [] } : plan,
    );
    const found = isRefused ? refused(plan, stated, source) : await judge(plan, run);
    // A slip such as a missing bracket can hide a function from the outline.
    const isUnexplained = found.parts.every(({ why }) => why && !why.line);
    if (outline.isBroken && isUnexplained) await validate?.();
    return found;
  }
  const found = await orRefusal(examined());
  return found instanceof Unchecked ? refused(found, stated, source) : found;
}
