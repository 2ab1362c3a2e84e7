// Reads what a harness printed.
//
//   @begin
//   @job 0
//   @12|t 0 0 1|w 97 97 98      a case by its number: the table, and at a probe the string's codes
//   @12|r 0 2   |v -1   |b 1   |s words      it returned a list, a number, a boolean or a string
//   @12|n 57    |p Found at 2~               its steps; what it printed, with ~ for a line break
//   @12|e   |u             it called exit; it left some of its input unread
//   @12|x hang LINE   |x crash LINE why
//   @error LINE why
//   @end
import { message } from '../messages/message.js';
import { mostPrinted } from './jobs.js';
import { Unchecked } from './unchecked.js';

/** @import { Case } from './cases.js' */
/** @import { Job } from './jobs.js' */

/** @typedef {(number | null)[]} Cells null is no number, or memory that was never set */

/**
 * @typedef {object} Observed
 * @property {'hung' | 'crashed'} [ending]
 * @property {number} [line]
 * @property {string} [detail] the runtime's words
 * @property {Cells} [stored] in a parameter, a global or a field, or at a probe
 * @property {string} [seen] the string that the table's loop worked on
 * @property {Cells | number | boolean | string | null} [returned] null is no number that we know
 * @property {string} [printed]
 * @property {number} [steps]
 * @property {boolean} [hasExited]
 * @property {boolean} [hasUnread]
 * @property {boolean} [isCut] it printed more than a harness keeps
 */

/** @typedef {Case & Observed} Outcome */

const encoder = new TextEncoder();
const LINE = /^(.*?)@(?:(begin|job|error|end)\b *|(\d+)(?=\||$))(.*)$/;

/** @param {string} cell */
const numberOrNull = (cell) => (/^-?\d{1,4}$/.test(cell) ? Number(cell) : null);

/** @param {string} cells */
const cellsIn = (cells) => cells.split(' ').filter(Boolean).map(numberOrNull);

/** @type {Record<string, (rest: string) => Observed>} */
const FIELDS = {
  t: (rest) => ({ stored: cellsIn(rest) }),
  w: (rest) => ({ seen: String.fromCharCode(...cellsIn(rest).map(Number)) }),
  r: (rest) => ({ returned: cellsIn(rest) }),
  v: (rest) => ({ returned: numberOrNull(rest.trim()) }),
  b: (rest) => ({ returned: rest.trim() === '1' }),
  s: (rest) => ({ returned: rest }),
  p: (rest) => ({ printed: rest.replaceAll('~', '\n') }),
  n: (rest) => ({ steps: Number(rest) }),
  e: () => ({ hasExited: true }),
  u: () => ({ hasUnread: true }),
  x(rest) {
    const [kind, line, ...words] = rest.split(' ');
    return {
      ending: kind === 'hang' ? 'hung' : 'crashed',
      line: Number(line) || undefined,
      detail: words.join(' '),
    };
  },
};

/**
 * Adds to each job's outcomes. They stop at the first case that is missing, so a failure is always
 * a smallest. `pending` is the case that was running when the output ended.
 * @param {string} printed
 * @param {Job[]} jobs
 * @param {(Outcome[] | Error)[]} [results] so far
 */
export function readOutput(printed, jobs, results = jobs.map(() => [])) {
  let [job, hasEnded, stray] = [-1, false, ''];
  for (const line of printed.split(/[\r\n]+/)) {
    const [, before = `${line}\n`, key, index, rest = ''] = LINE.exec(line.trim()) ?? [];
    // What the code prints in a way that its harness does not catch comes before the case's line.
    stray = key ? '' : stray + before;
    const outcomes = results[job];
    if (key === 'job') job = Number(rest);
    else if (key === 'end') hasEnded = true;
    else if (key === 'error') {
      const [number, ...words] = rest.split(' ');
      const cause = { line: Number(number), detail: words.join(' ') };
      throw new Unchecked(message(cause.line ? 'code.does-not-compile' : 'code.not-built')).because(
        cause,
      );
    } else if (
      index &&
      Array.isArray(outcomes) &&
      Number(index) === outcomes.length &&
      jobs[job].cases[outcomes.length]
    ) {
      const fields = rest.split('|').map((field) => FIELDS[field[0]]?.(field.slice(2)));
      /** @type {Outcome} */
      const outcome = Object.assign({ ...jobs[job].cases[outcomes.length] }, ...fields);
      if (stray.trim() && jobs[job].mode === 'answer')
        outcome.printed = stray + (outcome.printed ?? '');
      // A harness may count bytes, and its line loses the spaces at its end.
      if (outcome.printed)
        outcome.isCut = encoder.encode(outcome.printed).length > 0.9 * mostPrinted(jobs[job]);
      outcomes.push(outcome);
      stray = '';
    }
  }
  const outcomes = results[job];
  const isPending =
    !hasEnded && Array.isArray(outcomes) && outcomes.length < jobs[job].cases.length;
  return { results, pending: isPending ? { job, index: outcomes.length } : undefined };
}
