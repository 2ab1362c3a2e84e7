// Tries any command that reads a pattern a line, and prints a table a line.
import { LONGEST, patternsUpTo } from '../../check-code/cases.js';
import { Unchecked } from '../../check-code/unchecked.js';
import { message } from '../../messages/message.js';
import { runLimited } from './limits.js';

/** @import { Attempt } from '../../check-code/verdict/table-result.js' */
/** @import { Ran } from './limits.js' */

export const PATTERNS = patternsUpTo(LONGEST);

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
 * @returns {Attempt}
 */
function failed(pattern, { end, status, stderr }) {
  if (end !== 'exited' && end !== 'memory') return { pattern, ending: 'hung' };
  const words = stderr.trim().split('\n').slice(-4).join('\n').slice(0, 500);
  const detail = end === 'memory' ? 'out of memory' : words || `exit status ${status}`;
  return { pattern, ending: 'crashed', detail };
}

/**
 * Output may be buffered, so what was printed before a crash or a hang does not show its pattern.
 * After a batch fails, batches grow from one pattern until one fails again, and so on.
 * @param {string[]} command
 * @param {Record<string, string>} env
 * @returns {Promise<Attempt[]>}
 */
export async function runCommand(command, env) {
  /** @type {Attempt[]} */
  const attempts = [];
  const started = performance.now();
  let [size, suspects, waitMs] = [1, Infinity, FIRST_RUN_MS];
  while (attempts.length < PATTERNS.length && performance.now() < started + TOTAL_MS) {
    const batch = PATTERNS.slice(attempts.length, attempts.length + size);
    const limits = { totalMs: TOTAL_MS, startMs: waitMs, silenceMs: waitMs };
    const ran = await runLimited(command, { ...limits, env, input: `${batch.join('\n')}\n` });
    if (ran.end === 'missing')
      throw new Unchecked(message('code.no-command', { name: command[0] }));
    const tables = tablesIn(ran, batch.length);
    if (tables.length > batch.length || (ran.status === 0 && tables.length < batch.length))
      throw new Unchecked(
        message('code.line-count', { patterns: batch.length, lines: tables.length }),
      );

    const isFirst = !attempts.length;
    attempts.push(...tables.map((cells, n) => ({ pattern: batch[n], cells })));
    if (isFirst && !tables.length && ran.end === 'exited')
      throw new Unchecked(message('code.did-not-start')).because(failed(batch[0], ran));
    if (tables.length < batch.length) {
      if (size === 1) return [...attempts, failed(batch[0], ran)];
      [size, suspects] = [1, batch.length - tables.length];
    } else if (isFirst) {
      [size, waitMs] = [PATTERNS.length, LEAST_WAIT_MS + 3 * (performance.now() - started)];
    } else {
      suspects -= size;
      size =
        suspects > 0 && suspects < FEW ? 1 : Math.ceil(Math.min(1.5 * size, attempts.length / 2));
    }
  }
  return attempts;
}
