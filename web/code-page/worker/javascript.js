// Runs a JavaScript program as Node would.
import { scriptUrl } from './files.js';

/**
 * A timer's text is the one kind of script whose syntax error has a line in every browser. It is
 * parsed, and never run.
 * @param {string} program
 * @returns {Promise<{ error?: { line: number, detail: string } }>}
 */
export const parseJavaScript = (program) =>
  new Promise((resolve) => {
    const handleError = (/** @type {ErrorEvent} */ event) => {
      event.preventDefault();
      resolve(event.error ? { error: { line: event.lineno, detail: `${event.error}` } } : {});
    };
    addEventListener('error', handleError);
    setTimeout(`throw 0; ${program}`);
    // A host's own policy may forbid that timer.
    setTimeout(() => (removeEventListener('error', handleError), resolve({})));
  });

/**
 * @param {string} program
 * @param {string} input
 */
export function runJavaScript(program, input) {
  /** @type {(file: number, text: string) => void} */
  const writeSync = (_, text) => postMessage(text);
  Object.assign(globalThis, { require: () => ({ readFileSync: () => input, writeSync }) });
  // Parsing it has declared its names already, so it gets a scope of its own.
  importScripts(scriptUrl(`{ ${program} }`));
  return { cause: '' };
}
