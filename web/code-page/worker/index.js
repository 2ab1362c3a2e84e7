// The sandbox's worker. It does one action at a time, and posts what a program prints as text.
import { compile, precompileHeaders, startClang } from './clang.js';
import { parseJavaScript, runJavaScript } from './javascript.js';
import { runPython, startPython } from './python.js';
import { runWasm } from './wasi.js';

export const ACTIONS = {
  startClang,
  precompileHeaders,
  compile,
  runWasm,
  startPython,
  runPython,
  parseJavaScript,
  runJavaScript,
};

addEventListener('message', async ({ data: { action, given } }) => {
  try {
    const act = /** @type {Record<string, Function>} */ (ACTIONS)[action];
    postMessage({ isDone: true, answer: await act(...given) });
  } catch (error) {
    postMessage({ failure: `${error}` });
  }
});
