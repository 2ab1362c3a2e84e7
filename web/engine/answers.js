// Reads numbers as people type and paste them. What cannot be read one way only is an error.
import { KmpError, counted, quoted } from './errors.js';

const NUMBER = /^[-+]?\d+$/;
/** `lps =`, `int next[7] =`, `π[1..7]:`, `f(j) =`. */
const ASSIGNMENT =
  /(?:[\p{L}_:<>*]+ )*[\p{L}_][\p{L}\d_'′.*<>:-]* ?(?:\[[^\]=]*\] ?|\([^)=]*\) ?|\{[^}=]*\} ?)*(?:[\p{L}_]+ ?)?(?::?=|:|←)(?: ?new int ?\[\])?/gu;
/** A row's heading: one word, perhaps with an index. */
const HEADING = /^[\s|&*`"'([{]*\p{L}[^\s|&,;[(]* ?(?:\[\D[^\]]*\]|\(\D[^)]*\))?/u;
const SEPARATORS = /[\s,;、|&()[\]{}<>⟨⟩【】"'`*→]+/;
const LONGEST_RUN = 400;

/** @param {string} typed */
const withoutMarkup = (typed) =>
  typed
    .normalize('NFKC')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/\p{Cf}|\$/gu, '')
    .replace(/\\(?:begin|end)(?:\{[^}]*\})+|\\(?:hline|\w+rule|left|right|q?quad|[,;! ])/g, ' ')
    .replace(/\\\\/g, '\n')
    .replace(/\\(?:text|math)\w*|\\/g, '')
    .replace(/->/g, ' ');

/** @param {string} line */
const tokensOf = (line) =>
  line
    .replace(/[^\S\t]+/g, ' ')
    .replace(ASSIGNMENT, ' ')
    .replace(/(^|[^\d ]|\d ) ?- (?=\d)/g, '$1-')
    .replace(/[.。] ?$/, '')
    .replace(HEADING, (heading) => (/\d/.test(heading) ? heading : ' '))
    .split(SEPARATORS)
    .filter((token) => token && !/^:?-{2,}:?$/.test(token));

/**
 * The numbers as written, before any digits that were run together are split.
 * @param {string} typed
 * @param {number} [width] of a table's row, if a whole table with its headings may have been pasted
 */
function readTokens(typed, width = Infinity) {
  let rows = withoutMarkup(typed)
    .split(/[\r\n]/)
    .map(tokensOf);
  // A pasted table has its index and its pattern as rows too. The values are the other one.
  const isFull = (/** @type {string[]} */ row) => row.length >= width && width > 1;
  if (rows.filter(isFull).length > 1) {
    rows = rows.filter((row) => isFull(row) && row.every((token) => NUMBER.test(token)));
    const isIndex = rows[0]?.every((token, j, row) => +token === +row[0] + j);
    if (rows.length > 1 && isIndex) rows.shift();
    if (rows.length > 1) {
      throw new KmpError('ambiguous-answer', 'There are several rows of values. Give just one.');
    }
  }
  const tokens = rows.flat();
  const bad = tokens.find((token) => !NUMBER.test(token));
  if (bad !== undefined && !(tokens.length === 1 && /^(-?\d)+$/.test(bad))) {
    throw new KmpError('unreadable-answer', `${quoted(bad)} is not a whole number.`);
  }
  if (!tokens.length && typed.trim()) {
    throw new KmpError('unreadable-answer', `There are no numbers in ${quoted(typed.trim())}.`);
  }
  return tokens;
}

/**
 * Up to two ways to split a run of digits into `count` values. Only a value that could stand in its
 * cell may take several digits, so `0012301` has one reading and so has `012345678910`.
 * @param {string} run
 * @param {number} count
 * @param {(cell: number) => number} highest
 */
function readings(run, count, highest) {
  /** @type {number[][][]} the readings of the first `at` characters, for the cells so far */
  let upTo = [[[]]];
  for (let cell = 0; cell < count; cell++) {
    /** @type {number[][][]} */
    const next = [];
    upTo.forEach((sofar, at) => {
      for (let end = at + 1; end <= Math.min(at + 3, run.length); end++) {
        const piece = run.slice(at, end);
        if (!/^-?\d$/.test(piece) && !(/^[1-9]\d+$/.test(piece) && +piece <= highest(cell)))
          continue;
        const longer = sofar.map((values) => [...values, +piece + 0]);
        next[end] = [...(next[end] ?? []), ...longer].slice(0, 2);
      }
    });
    upTo = next;
  }
  return upTo[run.length] ?? [];
}

/** @param {string} token */
function toNumber(token) {
  if (NUMBER.test(token)) return +token || 0;
  throw new KmpError('unreadable-answer', `${quoted(token)} is not a whole number.`);
}

/**
 * A list of any length.
 * @param {string} typed
 */
export const readNumbers = (typed) => readTokens(typed).map(toNumber);

/**
 * A row of a table. The caller checks how many values came out.
 * @param {string} typed
 * @param {number[]} counts how many values there may be
 * @param {(cell: number) => number} [highest] the most that a cell could hold
 */
export function readRow(typed, counts, highest = (cell) => cell + 1) {
  const tokens = readTokens(typed, counts[0]);
  const [run] = tokens;
  const isRun = tokens.length === 1 && counts[0] > 1 && run.length >= Math.min(counts[0], 3);
  if (!isRun) return tokens.map(toNumber);
  const found =
    run.length > LONGEST_RUN ? [] : counts.flatMap((count) => readings(run, count, highest));
  if (found.length === 1) return found[0].map((value) => value || 0);
  const advice = 'Put spaces between the values.';
  throw found.length
    ? new KmpError('ambiguous-answer', `${quoted(run)} can be read in several ways. ${advice}`)
    : new KmpError(
        'wrong-count',
        `${quoted(run)} does not split into ${counted(counts[0], 'value')}. ${advice}`,
      );
}

/**
 * Numbers from a program or a student, checked so that C receives exactly what was meant.
 * @param {unknown} answer
 * @param {(typed: string) => number[]} read
 */
export function numbersFrom(answer, read) {
  if (typeof answer === 'string') answer = read(answer);
  const values = /** @type {ArrayLike<number>} */ (typeof answer === 'number' ? [answer] : answer);
  if (!Array.isArray(values) && !ArrayBuffer.isView(values)) {
    throw new KmpError('bad-argument', 'The answer must be numbers or text.');
  }
  return Array.from(values, (value) => {
    if (Number.isInteger(value) && Math.abs(value) < 1e9) return value;
    const fault = Number.isInteger(value) ? 'far too large' : 'not a whole number';
    throw new KmpError('unreadable-answer', `${quoted(value)} is ${fault}.`);
  });
}
