// What the command and the page each supply for a language: a compiler, and a way to run its output.
import { message } from '../../messages/message.js';
import { STUDENT_FILE } from '../drivers/c-files.js';
import { Unchecked } from '../unchecked.js';

/** @import { Outline } from '../outline/types.js' */

/**
 * `silence`, `time`, `memory` and `output` name the limit that stopped a program.
 * @typedef {'exited' | 'silence' | 'time' | 'memory' | 'output'} End
 */

/**
 * `cause` is why the program died, for when `stderr` does not say.
 * @typedef {{ end: End, stdout: string, stderr: string, cause: string }} Ran
 */

/**
 * @typedef {object} Limits
 * @property {number} totalMs
 * @property {number} [startMs] until it first prints
 * @property {number} [silenceMs] from then on, between two prints
 */

/**
 * Runs a built program from its start. With `wantsLine`, `stderr` names the line of a crash.
 * @typedef {(input: string, options: Limits & { wantsLine?: boolean }) => Promise<Ran>} Launch
 */

/**
 * With `onlyValidates`, the program is given no jobs, so it need not be built in full.
 * @typedef {(program: string, outline: Outline, onlyValidates?: boolean) => Promise<Launch>} Toolchain
 */

export const COMPILE_MS = 60000;
export const MOST_OUTPUT = 16e6;

const MOST_ERRORS = 3;
const COMPILER_ERROR =
  /^(\S+?):(\d+):(?:\d+:)? (?:fatal )?error: (.*)(?:\n.*\n.*\n +symbol: +(.*))?/gm;

/** It has a line if the error is in the student's part of the program. */
export class CompileError extends Unchecked {}

/** The code may well be valid, but this toolchain cannot run it or cannot watch it. */
export class Unsupported extends CompileError {}

/** @param {{ line?: number, detail: string }} cause */
export const compileError = (cause) =>
  new CompileError(message('code.does-not-compile')).because(cause);

/**
 * The compiler's first errors, on the student's own line numbers.
 * @param {string} printed
 * @param {Outline} outline
 */
export function errorIn(printed, { text, tokens }) {
  const lastLine = text.split('\n').length;
  const errors = [...printed.matchAll(COMPILER_ERROR)].map(([, file, line, words, symbol]) => ({
    isOwn:
      file === STUDENT_FILE ||
      (file === 'Main.java' && (Number(line) <= lastLine || /end of file/.test(words))),
    // A bracket that is left open is noticed only after the student's last line.
    line: Math.min(Number(line), tokens.at(-1)?.line ?? 1),
    words: [words.replaceAll('student::', ''), symbol].filter(Boolean).join(': '),
  }));
  const own = errors.filter(({ isOwn }) => isOwn).slice(0, MOST_ERRORS);
  if (own.length)
    return compileError({
      line: own[0].line,
      detail: own.map(({ line, words }) => `${line}: ${words}`).join('\n'),
    });
  const unlinked = /undefined (?:reference|symbol).*/i.exec(printed)?.[0];
  return compileError({ detail: errors[0]?.words ?? unlinked ?? printed.trim().slice(0, 500) });
}
