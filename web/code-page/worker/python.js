// Runs a Python program in Pyodide, which is CPython.
import { HOME, answerFetchFrom, importFile } from './files.js';

/** @import { Files } from '../download.js' */

const PAGE_BYTES = 2 ** 16;
const MOST_PAGES = 2 ** 29 / PAGE_BYTES;

/** @type {import('pyodide').PyodideAPI} */
let python;

/** Python raises MemoryError when its memory refuses to grow. */
function limitMemory() {
  const { prototype } = WebAssembly.Memory;
  const { grow } = prototype;
  prototype.grow = function (pages) {
    if (this.buffer.byteLength / PAGE_BYTES + pages > MOST_PAGES)
      throw new RangeError('out of memory');
    return grow.call(this, pages);
  };
}

/** @param {Files} files */
export async function startPython(files) {
  answerFetchFrom(files);
  limitMemory();
  /** @type {[typeof import('pyodide'), any]} */
  const [{ loadPyodide }, { default: createPyodideModule }] = await Promise.all([
    importFile('pyodide.mjs'),
    importFile('pyodide.asm.mjs'),
  ]);
  python = await loadPyodide({ indexURL: HOME, createPyodideModule, jsglobals: {} });
  const decoder = new TextDecoder();
  python.setStdout({
    write: (bytes) => (postMessage(decoder.decode(bytes, { stream: true })), bytes.length),
  });
  python.runPython('import json, traceback');
}

/**
 * It has a `cause` only if the interpreter has died.
 * @param {string} program
 * @param {string} input
 */
export function runPython(program, input) {
  const unread = [new TextEncoder().encode(input)];
  python.setStdin({ stdin: () => unread.pop() ?? null, autoEOF: false });
  try {
    python.runPython(program, { globals: python.toPy({}) });
    return { cause: '' };
  } catch (error) {
    return { cause: `${error}`.split('\n')[0] };
  }
}
