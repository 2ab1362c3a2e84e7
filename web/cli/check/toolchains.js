// Compiles a program with the tools that are installed, and says how to run it.
import { mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { STUDENT_FILE } from '../../check-code/drivers/c.js';
import { studentLine } from '../../check-code/drivers/javascript.js';
import { readOutput } from '../../check-code/output.js';
import { Unchecked } from '../../check-code/unchecked.js';
import { list, message } from '../../messages/message.js';
import { MOST_MEGABYTES, runLimited } from './limits.js';

/** @import { CodeLanguage } from '../../check-code/languages.js' */
/** @import { Outline } from '../../check-code/outline/types.js' */

const COMPILE_MS = 60000;
const MOST_ERRORS = 3;
const SANITIZERS = ['-fsanitize=address,bounds', '-fno-sanitize-recover=all'];
/** Fills local variables that are never set, where the compiler can. */
const POISON = '-ftrivial-auto-var-init=pattern';
const QUICK_JAVA = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-XX:-UsePerfData'];
const COMPILER_ERROR =
  /^(\S+?):(\d+):(?:\d+:)? (?:fatal )?error: (.*)(?:\n.*\n.*\n +symbol: +(.*))?/gm;

/** @param {string} folder */
export const confinedTo = (folder) => ({
  cwd: folder,
  env: { TMPDIR: folder, TMP: folder, TEMP: folder, LC_MESSAGES: 'C', LANGUAGE: 'en' },
});

/**
 * Runs the first of some tools that is installed.
 * @param {string[]} tools
 * @param {string[]} args
 * @param {string} folder
 */
async function runTool(tools, args, folder) {
  for (const tool of tools) {
    const ran = await runLimited([tool, ...args], { ...confinedTo(folder), totalMs: COMPILE_MS });
    if (ran.end !== 'missing') return { ...ran, tool };
  }
  throw new Unchecked(message('code.no-tool', { tools: list(tools, 'list.or') }));
}

/** It has a line if the error is in the student's part of the program. */
export class CompileError extends Unchecked {}

/** @param {{ line?: number, detail: string }} cause */
const compileError = (cause) => new CompileError(message('code.does-not-compile')).because(cause);

/**
 * The compiler's first errors, on the student's own line numbers.
 * @param {string} printed
 * @param {Outline} outline
 */
function errorIn(printed, { text, tokens }) {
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

/**
 * `none` only asks whether the program is valid.
 * @typedef {(program: string, outline: Outline, folder: string, output: 'sanitized' | 'plain' | 'none') => Promise<string[]>} Toolchain
 */

/**
 * @param {string} file
 * @param {string[]} tools
 * @param {string[]} flags
 * @returns {Toolchain}
 */
const native = (file, tools, flags) =>
  async function compile(program, outline, folder, output, extras = [...SANITIZERS, POISON]) {
    await writeFile(join(folder, file), program);
    const making = { sanitized: extras, plain: [], none: ['-fsyntax-only'] }[output];
    const { status, stderr } = await runTool(
      tools,
      [file, '-o', 'program', '-g1', '-w', ...flags, ...making],
      folder,
    );
    if (status === 0) return [join(folder, 'program')];
    const isOwn = stderr.includes(`${STUDENT_FILE}:`) || output !== 'sanitized';
    if (!isOwn && stderr.includes('trivial-auto-var-init'))
      return compile(program, outline, folder, output, SANITIZERS);
    if (!isOwn && /asan|ubsan|sanitize/.test(stderr))
      return compile(program, outline, folder, 'plain');
    throw errorIn(stderr, outline);
  };

/** @type {Record<CodeLanguage, Toolchain>} */
export const TOOLCHAINS = {
  c: native('program.c', ['gcc', 'clang', 'cc'], ['-lm']),
  cpp: native('program.cpp', ['g++', 'clang++', 'c++'], ['-std=gnu++17']),

  async java(program, outline, folder, output) {
    await writeFile(join(folder, 'Main.java'), program);
    const flags = [...QUICK_JAVA, '-Duser.language=en'].map((flag) => `-J${flag}`);
    // Joining strings by plain calls makes a class much quicker to load.
    const options = [
      '-encoding',
      'UTF-8',
      '-proc:none',
      '-nowarn',
      '-XDstringConcat=inline',
      '-cp',
      '.',
    ];
    const classes = output === 'none' ? await mkdtemp(join(folder, 'unused-')) : '.';
    const { status, stderr } = await runTool(
      ['javac'],
      [...flags, ...options, '-d', classes, 'Main.java'],
      folder,
    );
    if (status !== 0) throw errorIn(stderr, outline);
    return [
      'java',
      ...QUICK_JAVA,
      '-Dfile.encoding=UTF-8',
      `-Xmx${MOST_MEGABYTES / 2}m`,
      '-cp',
      '.',
      'Main',
    ];
  },

  async python(program, _, folder, output) {
    await writeFile(join(folder, 'program.py'), program);
    const { tool } = await runTool(['python3', 'python'], ['--version'], folder);
    const command = [tool, '-B', '-X', 'utf8', 'program.py'];
    if (output === 'none')
      readOutput(
        (await runLimited(command, { ...confinedTo(folder), totalMs: COMPILE_MS, input: 'valid,' }))
          .stdout,
        [],
      );
    return command;
  },

  async javascript(program, { text }, folder, output) {
    const file = `${output}.cjs`;
    await writeFile(join(folder, file), program);
    const { status, stderr } = await runTool([process.execPath], ['--check', file], folder);
    if (status === 0) return [process.execPath, `--max-old-space-size=${MOST_MEGABYTES / 2}`, file];
    const line = studentLine(Number(/\.cjs:(\d+)/.exec(stderr)?.[1]), text);
    throw compileError({ line, detail: /^SyntaxError.*/m.exec(stderr)?.[0] ?? '' });
  },
};
