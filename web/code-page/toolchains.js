// Compiles and runs a program in the page: C and C++ with Clang, Python in Pyodide, and JavaScript.
import { studentLine } from '../check-code/drivers/javascript.js';
import { COMPILE_MS, Unsupported, compileError, errorIn } from '../check-code/run/toolchain.js';
import { RUNTIME_FOR } from '../check-code/runtimes.js';
import { Unchecked } from '../check-code/unchecked.js';
import { message } from '../messages/message.js';
import { Sandbox } from './sandbox.js';

/** @import { CodeLanguage } from '../check-code/languages.js' */
/** @import { Ran, Toolchain } from '../check-code/run/toolchain.js' */
/** @import { Runtime } from '../check-code/runtimes.js' */
/** @import { Files } from './download.js' */
/** @import { Reply } from './sandbox.js' */

const PATIENT = { totalMs: 3 * COMPILE_MS };
/** Clang's words for code that is valid elsewhere, and the reason to give. */
const VALID_ELSEWHERE = /** @type {const} */ ([
  [/with exceptions disabled/, 'exceptions'],
  [/variable-sized object|'__\w+'|\b(?:thread|mutex|asm)\b|invalid \w+ constraint/, 'extension'],
]);

/** @type {{ runtime: Runtime, sandbox: Sandbox } | undefined} at most one, since each is large */
let started;

/**
 * Starts a language's runtime, if it is not running. A failure shows in whatever is asked of it next.
 * @param {CodeLanguage} language
 * @param {Files} files
 */
export function startRuntime(language, files) {
  const runtime = /** @type {Runtime} */ (RUNTIME_FOR[language]);
  if (started?.runtime !== runtime || started.sandbox.isClosed) {
    started?.sandbox.close();
    started = { runtime, sandbox: new Sandbox() };
    started.sandbox
      .ask(language === 'python' ? 'startPython' : 'startClang', [files], PATIENT)
      .catch(() => {});
  }
  if (language === 'cpp') started.sandbox.ask('precompileHeaders', [], PATIENT).catch(() => {});
  return started.sandbox;
}

/** @type {(reply: Reply<'runPython' | 'runWasm' | 'runJavaScript'>) => Ran} */
const ranIn = ({ end, stdout, answer }) => ({ end, stdout, stderr: '', cause: '', ...answer });

/**
 * @template T
 * @param {{ answer?: T }} reply
 */
function answerIn({ answer }) {
  if (!answer) throw new Unchecked(message('code.no-worker'));
  return answer;
}

/**
 * The toolchain for one check. Whatever has run the student's code is closed when `signal` aborts.
 * @param {Exclude<CodeLanguage, 'java'>} language
 * @param {Files} files of its runtime
 * @param {AbortSignal} signal
 * @returns {Toolchain}
 */
export function pageToolchain(language, files, signal) {
  /** @type {Sandbox | undefined} */
  let runner;
  signal.addEventListener('abort', () => runner?.close());

  function refuseIfStopped() {
    if (signal.aborted) throw new Unchecked(message('code.stopped'));
  }

  /** @param {() => Sandbox} open */
  function runnerFrom(open = () => new Sandbox()) {
    refuseIfStopped();
    return runner && !runner.isClosed ? runner : (runner = open());
  }

  /** The code may change its interpreter, so the next check gets a new one. */
  function takeInterpreter() {
    const sandbox = startRuntime(language, files);
    started = undefined;
    return sandbox;
  }

  /** @type {Toolchain} */
  const python = async (program) => async (input, limits) => {
    const reply = await runnerFrom(takeInterpreter).ask('runPython', [program, input], limits);
    if (!reply.answer?.cause) return ranIn(reply);
    // A browser's stack is smaller than a computer's, so this need not be the code's fault.
    runner?.close();
    throw new Unchecked(message('code.page-cannot', { reason: 'died', name: '' })).because({
      detail: reply.answer.cause,
    });
  };

  /** @type {Toolchain} */
  async function javascript(program, { text }) {
    const { error } = answerIn(await runnerFrom().ask('parseJavaScript', [program], PATIENT));
    if (error) throw compileError({ line: studentLine(error.line, text), detail: error.detail });
    return (input, limits) =>
      runnerFrom()
        .ask('runJavaScript', [program, input], limits)
        .then(ranIn)
        .finally(() => runner?.close());
  }

  /** @type {Toolchain} */
  async function clang(program, outline, onlyValidates = false) {
    refuseIfStopped();
    // Code that was given as C may turn out to be C++.
    const compiler = startRuntime(outline.language, files);
    signal.addEventListener('abort', compiler.close);
    const { wasm, stderr, unwatched } = await compiler
      .ask('compile', [program, outline.language === 'cpp', onlyValidates], PATIENT)
      .then(answerIn)
      .finally(() => signal.removeEventListener('abort', compiler.close));
    if (unwatched) throw new Unsupported(message('code.page-cannot', unwatched)).because(unwatched);
    if (wasm)
      return async (input, limits) =>
        ranIn(await runnerFrom().ask('runWasm', [wasm, input], limits));
    const error = errorIn(stderr, outline);
    const [first] = error.detail.split('\n');
    const [, reason] = VALID_ELSEWHERE.find(([words]) => words.test(first)) ?? [];
    throw reason
      ? new Unsupported(message('code.page-cannot', { reason, name: '' })).because(error)
      : error;
  }

  return { python, javascript, c: clang, cpp: clang }[language];
}
