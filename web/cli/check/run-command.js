// Tries any command that reads a pattern a line, and prints a table a line.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { LONGEST, LONG_CASES, patternsUpTo } from '../../check-code/cases.js';
import { Unchecked } from '../../check-code/unchecked.js';
import { message } from '../../messages/message.js';
import { causeOfDeath } from './limits.js';
import { findTool } from './workspace.js';

/** @import { Outcome } from '../../check-code/output.js' */
/** @import { TableRuns } from '../../check-code/verdict/types.js' */
/** @import { Ran } from './limits.js' */
/** @import { Workspace } from './workspace.js' */

const SHORT = patternsUpTo(LONGEST);
/** The command's arrays may be small, and its code cannot be read to find out. */
const LONGEST_TRIED = 20;
const PATTERNS = [
  ...SHORT,
  ...LONG_CASES.table.flatMap(({ pattern }) =>
    pattern.length > LONGEST && pattern.length <= LONGEST_TRIED ? pattern : [],
  ),
];

const FIRST_RUN_MS = 20000;
const TOTAL_MS = 40000;
const LEAST_WAIT_MS = 1500;
const FEW = 12;

/**
 * A line with no numbers is a prompt or a heading, unless there is just one line for each pattern.
 * @param {Ran} ran
 * @param {number} count
 */
function tablesIn({ stdout, status }, count) {
  const lines = stdout.split(/\r?\n/);
  if (lines.at(-1) === '' || status !== 0) lines.pop();
  const tables = lines.map((line) => line.replaceAll('−', '-').match(/-?\d+/g)?.map(Number) ?? []);
  return tables.length === count ? tables : tables.filter((cells) => cells.length);
}

/**
 * @param {string} pattern
 * @param {Ran} ran
 * @returns {Outcome}
 */
function failed(pattern, ran) {
  const { end, stderr } = ran;
  if (end !== 'exited' && end !== 'memory') return { pattern, ending: 'hung' };
  const words = stderr.trim().split('\n').slice(-4).join('\n').slice(0, 500);
  const detail = (end === 'exited' && words) || causeOfDeath(ran);
  return { pattern, ending: 'crashed', detail };
}

/**
 * Output may be buffered, so what was printed before a crash or a hang does not show its pattern.
 * After a batch fails, batches grow from one pattern until one fails again, and so on.
 * @param {string[]} command
 * @param {Workspace} workspace
 * @returns {Promise<Outcome[]>}
 */
async function outcomesOf([name, ...args], workspace) {
  const tool = await findTool([name]);
  if (!tool) throw new Unchecked(message('code.no-command', { name }));
  // It runs in the user's own folder, and sees the files that its arguments name.
  const user = { cwd: process.cwd(), files: args.filter(existsSync).map((path) => resolve(path)) };
  /** @type {Outcome[]} */
  const outcomes = [];
  const started = performance.now();
  let [size, suspects, waitMs] = [1, Infinity, FIRST_RUN_MS];
  while (outcomes.length < PATTERNS.length && performance.now() < started + TOTAL_MS) {
    const batch = PATTERNS.slice(outcomes.length, outcomes.length + size);
    const limits = { totalMs: TOTAL_MS, startMs: waitMs, silenceMs: waitMs };
    const ran = await workspace.run(
      { tool, args },
      { ...limits, user, input: `${batch.join('\n')}\n` },
    );
    const tables = tablesIn(ran, batch.length);
    if (tables.length > batch.length || (ran.status === 0 && tables.length < batch.length))
      throw new Unchecked(
        message('code.line-count', { patterns: batch.length, lines: tables.length }),
      );

    const isFirst = !outcomes.length;
    outcomes.push(...tables.map((returned, n) => ({ pattern: batch[n], returned })));
    if (isFirst && !tables.length && ran.end === 'exited')
      throw new Unchecked(message('code.did-not-start')).because(failed(batch[0], ran));
    if (tables.length < batch.length) {
      if (size === 1) return [...outcomes, failed(batch[0], ran)];
      [size, suspects] = [1, batch.length - tables.length];
    } else if (isFirst) {
      [size, waitMs] = [PATTERNS.length, LEAST_WAIT_MS + 3 * (performance.now() - started)];
    } else {
      suspects -= size;
      size =
        suspects > 0 && suspects < FEW ? 1 : Math.ceil(Math.min(1.5 * size, outcomes.length / 2));
    }
  }
  return outcomes;
}

/**
 * @param {string[]} command
 * @param {Workspace} workspace
 * @returns {Promise<TableRuns>}
 */
export async function runCommand(command, workspace) {
  const outcomes = await outcomesOf(command, workspace);
  const count = outcomes.length;
  return {
    name: command[0],
    short: outcomes.slice(0, SHORT.length),
    long: outcomes.slice(SHORT.length),
    again: [],
    gives: 'table',
    fixedSize: LONGEST,
    cutShort: count < SHORT.length ? message('code.too-slow', { count }) : undefined,
  };
}
