// Reads and edits the assembly that Clang writes. Not every browser tells where a trap happened, so
// the program itself notes which of the student's lines it is on.
import { CALL_FILE, STUDENT_FILE } from '../../check-code/drivers/c-files.js';

/** It is -1 in the calls around the student's code. */
export const LINE_VARIABLE = 'kmp_lab_line_now';

/** The C library is not compiled with checks, so sanitizer.c wraps these functions in some. */
export const WRAPPED = [
  ...['malloc', 'calloc', 'realloc', 'aligned_alloc', 'free', 'vsscanf', 'vsnprintf', 'memcmp'],
  ...['strlen', 'strnlen', 'strcpy', 'strncpy', 'strcat', 'strncat', 'strcmp', 'strncmp'],
  ...['strchr', 'strrchr', 'strstr', 'strspn', 'strcspn', 'strtok'],
];
/** These do their work through those, or through checks that the compiler adds. */
const WATCHED = [...WRAPPED, 'strdup', 'sprintf', 'snprintf', 'memcpy', 'memmove', 'memset'];
const TAKES_ARRAY = /^(?:(?:str|mem|wcs|wmem)[a-z]+|v?sw?n?printf|qsort|bzero|f?read)$/;

/**
 * With a store before each of the student's lines. `libraryCall` is the first call that may leave an
 * array unseen.
 * @param {string} assembly
 */
export function withLines(assembly) {
  const numberOf = (/** @type {string} */ file) =>
    new RegExp(`^\\t\\.file\\t(\\d+) .*"${file}"`, 'm').exec(assembly)?.[1];
  const [student, calls] = [numberOf(STUDENT_FILE), numberOf(CALL_FILE)];
  /** @type {{ name: string, line: number } | undefined} */
  let libraryCall;
  let line = 0;
  const text = assembly.replace(
    /^\t(?:\.loc\t(\d+) ([1-9]\d*) .*(?!\n\t\.functype)|call\t(\w+))$/gm,
    (whole, file, number, name) => {
      if (!name) {
        line = file === student ? Number(number) : file === calls ? -1 : 0;
        return line ? `\ti32.const\t0\n\ti32.const\t${line}\n\ti32.store\t${LINE_VARIABLE}` : '';
      }
      const mayStray = line > 0 && TAKES_ARRAY.test(name) && !WATCHED.includes(name);
      if (mayStray && !assembly.includes(`\n${name}:`)) libraryCall ??= { name, line };
      return whole;
    },
  );
  return { text, libraryCall };
}
