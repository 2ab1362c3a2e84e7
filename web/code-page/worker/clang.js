// Compiles C and C++ to WebAssembly with Clang, and with AddressSanitizer's checks.
import { STUDENT_FILE } from '../../check-code/drivers/c-files.js';
import { LINE_VARIABLE, WRAPPED, withLines } from './assembly.js';
import { answerFetchFrom, importFile } from './files.js';
import sanitizer from './sanitizer.wasm';

/** @import { Tree } from '@yowasp/clang' */
/** @import { Files } from '../download.js' */

/**
 * Something in the code that the page cannot judge as the command would.
 * @typedef {{ reason: 'library' | 'width', name: string, line: number, detail?: string }} Unwatched
 */

const MEGABYTE = 2 ** 20;
/** The stack lies above sanitizer.c's shadow, which is made for this much memory. */
const [MEMORY_BYTES, STACK_BYTES] = [512 * MEGABYTE, 8 * MEGABYTE];

/** Most of C++'s compile time goes into these, so they are compiled once. */
const USUAL_HEADERS = 'algorithm iostream stdexcept string vector';
const OTHER_HEADERS = `array bitset cassert cctype chrono climits cmath cstdint cstdio cstdlib cstring ctime
  deque fstream functional iomanip iterator limits list map memory numeric queue random set sstream stack
  string_view tuple unordered_map unordered_set utility`;

/** @param {string} names */
const includes = (names) => names.replace(/\s*(\S+)/g, '#include <$1>\n');

const HEADERS = {
  'usual.h': includes(USUAL_HEADERS),
  // libc++ lets a vendor replace this. Its own would trap without a word.
  __assertion_handler: `#include <__verbose_abort>
#define _LIBCPP_ASSERTION_HANDLER(words) _LIBCPP_VERBOSE_ABORT("%s", words)`,
  bits: { 'stdc++.h': includes(`${USUAL_HEADERS} ${OTHER_HEADERS}`) },
};

/** @param {string[]} groups */
const flags = (...groups) => groups.join(' ').split(' ');

const COMPILING = flags(
  '-I. -Wno-everything -Wformat -fno-caret-diagnostics -fno-verbose-asm -gline-directives-only',
  '-ftrivial-auto-var-init=pattern -mllvm -wasm-enable-sjlj',
  '-D_WASI_EMULATED_PROCESS_CLOCKS -D_WASI_EMULATED_SIGNAL',
  // The driver refuses a sanitizer for which it has no library. sanitizer.c is that library.
  '-Xclang -fsanitize=address,array-bounds -Xclang -fsanitize-address-use-after-scope',
  // Checks as calls are quicker to compile.
  '-mllvm -asan-instrumentation-with-call-threshold=0',
  // As under GCC, a function may run off its end if nothing uses its result.
  '-fno-strict-return',
);
const FOR_CPP = flags(
  '-std=gnu++17 -fno-exceptions -D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_EXTENSIVE',
);
const PRECOMPILING = flags('-fpch-instantiate-templates -Xclang -fno-pch-timestamp -xc++-header');
const ASSEMBLING = flags('-c -mexception-handling -Wa,--no-type-check');
const LINKING = flags(
  `-Wl,--strip-all,--export=${LINE_VARIABLE}`,
  '-lsetjmp -lwasi-emulated-process-clocks -lwasi-emulated-signal',
  `-Wl,--stack-first,-z,stack-size=${MEMORY_BYTES / 8 + STACK_BYTES},--max-memory=${MEMORY_BYTES}`,
  ...WRAPPED.map((name) => `-Wl,--wrap=${name}`),
);
const FORMAT_WARNING = new RegExp(
  `^${STUDENT_FILE}:(\\d+):\\d+: warning: (format specifies .*)(but .*) \\[`,
  'gm',
);

/** @type {typeof import('@yowasp/clang')} */
let llvm;
/** @type {Uint8Array | undefined} */
let precompiled;

/**
 * Its output is taken as a stream, since the package's files grow in quadratic time.
 * @param {string[]} args
 * @param {Tree} files
 * @returns {Promise<{ made?: Uint8Array<ArrayBuffer>, stderr: string }>} with nothing made if it failed
 */
async function clang(args, files) {
  /** @type {Uint8Array<ArrayBuffer>[][]} */
  const [output, errors] = [[], []];
  /** @type {(parts: Uint8Array[]) => (bytes: Uint8Array | null) => void} */
  const into = (parts) => (bytes) => void (bytes && parts.push(bytes.slice()));
  const options = { stdout: into(output), stderr: into(errors), decodeASCII: false };
  let made;
  try {
    await llvm.commands.clang([...args, '-o', '-'], files, options);
    made = new Uint8Array(await new Blob(output).arrayBuffer());
  } catch (error) {
    if (!(error instanceof llvm.Exit)) throw error;
  }
  return { made, stderr: await new Blob(errors).text() };
}

/** @param {Files} files */
export async function startClang(files) {
  answerFetchFrom(files);
  llvm = await importFile('bundle.js');
  await llvm.runLLVM(undefined, {}, { fetchProgress() {} });
}

export async function precompileHeaders() {
  if (precompiled) return;
  const { made, stderr } = await clang(
    [...COMPILING, ...FOR_CPP, ...PRECOMPILING, 'usual.h'],
    HEADERS,
  );
  if (!made) throw new Error(stderr);
  precompiled = made;
}

/**
 * On a 64-bit computer, `%d` with a long long or `%lld` with a size happens to work. Here it does not.
 * @param {string} stderr
 * @returns {Unwatched | undefined}
 */
function widthMismatchIn(stderr) {
  const [, line, wanted, given] =
    [...stderr.matchAll(FORMAT_WARNING)].find(
      ([, , ...sides]) => sides.filter((side) => side.includes('long long')).length === 1,
    ) ?? [];
  return line
    ? { reason: 'width', name: '', line: Number(line), detail: wanted + given }
    : undefined;
}

/**
 * @param {string} program
 * @param {boolean} isCpp
 * @param {boolean} onlyValidates
 * @returns {Promise<{ wasm?: Uint8Array<ArrayBuffer>, stderr: string, unwatched?: Unwatched }>}
 */
export async function compile(program, isCpp, onlyValidates) {
  const language = isCpp ? ['-xc++', ...FOR_CPP, '-include-pch', 'usual.pch'] : ['-xc'];
  const files = { ...HEADERS, ...(precompiled && { 'usual.pch': precompiled }), program };
  const { made, stderr } = await clang(
    [...COMPILING, ...language, 'program', onlyValidates ? '-fsyntax-only' : '-S'],
    files,
  );
  if (!made || onlyValidates) return { wasm: made, stderr };

  const { text, libraryCall } = withLines(new TextDecoder().decode(made));
  if (libraryCall) return { stderr, unwatched: { reason: 'library', ...libraryCall } };
  const unwatched = widthMismatchIn(stderr);
  if (unwatched) return { stderr, unwatched };

  const object = await clang([...ASSEMBLING, 'program.s'], { 'program.s': text });
  if (!object.made) return object;
  const objects = { 'program.o': object.made, 'sanitizer.o': sanitizer };
  const linked = await clang(
    [...Object.keys(objects), ...LINKING, ...(isCpp ? ['-lc++', '-lc++abi'] : [])],
    objects,
  );
  return { wasm: linked.made, stderr: linked.stderr };
}
