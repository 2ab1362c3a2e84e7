// Runs a compiled C or C++ program, and says how it died in the words that AddressSanitizer would use.
import {
  ConsoleStdout,
  File,
  OpenFile,
  PreopenDirectory,
  WASI,
  wasi as definitions,
} from '@bjorn3/browser_wasi_shim';
import { CALL_FILE, STUDENT_FILE } from '../../check-code/drivers/c-files.js';
import { LINE_VARIABLE } from './assembly.js';

/** @import { End } from '../../check-code/run/toolchain.js' */

/** Each browser has its own words for a trap, and libc++ for what it would throw. */
const CAUSES = /** @type {const} */ ([
  [/libc\+\+ Hardening|out_of_range/, 'index out of bounds'],
  [/-fno-exceptions/, 'exception'],
  [/Assertion failed: /, 'Assertion failed'],
  [/call stack|recursion/i, 'stack-overflow'],
  [/out of bounds/i, 'out of bounds (SEGV)'],
  [/by zero/, 'FPE'],
  [/unreachable/i, 'ABRT: an abort, or a function that ends without its return'],
]);

/** @param {(text: string) => void} take */
function textStream(take) {
  const decoder = new TextDecoder();
  return new ConsoleStdout((bytes) => take(decoder.decode(bytes, { stream: true })));
}

/**
 * @param {Uint8Array<ArrayBuffer>} wasm
 * @param {string} input
 * @returns {Promise<{ end: End, stderr: string, cause: string }>}
 */
export async function runWasm(wasm, input) {
  let stderr = '';
  const files = [
    new OpenFile(new File(new TextEncoder().encode(input))),
    textStream((text) => postMessage(text)),
    textStream((text) => (stderr = (stderr + text).slice(-2000))),
    new PreopenDirectory('.', new Map()),
  ];
  const wasi = new WASI(['kmp'], [], files, { debug: false });
  // A program finds no files here, and is stopped if it would make one.
  const { path_open: open } = wasi.wasiImport;
  wasi.wasiImport.path_open = (...given) => {
    if (Number(given[4]) & definitions.OFLAGS_CREAT)
      throw new Error('Function not implemented: open');
    return open(...given);
  };
  const { instance } = await WebAssembly.instantiate(wasm, {
    wasi_snapshot_preview1: wasi.wasiImport,
  });
  const exports = /** @type {any} */ (instance.exports);
  let ending;
  try {
    ending = `exit status ${wasi.start({ exports })}`;
  } catch (error) {
    ending = `${error}`;
  }
  const line = new DataView(exports.memory.buffer).getInt32(exports[LINE_VARIABLE].value, true);
  const place = line > 0 ? `${STUDENT_FILE}:${line}` : line ? `${CALL_FILE}:1` : '';
  return {
    end: stderr.includes('out of memory') ? 'memory' : 'exited',
    stderr: `${stderr}\n${place}`,
    cause: CAUSES.find(([words]) => words.test(stderr + ending))?.[1] ?? ending,
  };
}
