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
    /** @type {ErrorEvent[]} */
    const events = [];
    const handleError = (/** @type {ErrorEvent} */ event) => (
      event.preventDefault(),
      events.push(event)
    );
    addEventListener('error', handleError);
    // Browsers number a timer's first line differently, so an empty one shows how.
    for (const text of ['', program]) setTimeout(`throw 0; ${text}`);
    setTimeout(() => {
      removeEventListener('error', handleError);
      const [first, own] = events;
      resolve(
        own?.error
          ? { error: { line: own.lineno - first.lineno + 1, detail: `${own.error}` } }
          : {},
      );
    });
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
