// A whole program in C or C++ around a student's function.
import { unreachedFrom } from '../plan/choose.js';
import { bracesOutline } from '../outline/braces.js';
import { edited, insertion, removal, spanOf, without, word } from '../source.js';
import { START_CODES } from '../plan/starts.js';
import { callLines } from './c-call.js';
import { SUPPLIED_SIZE, missingDeclarations, resolved } from './c-types.js';
import { takeFrom } from './c-values.js';
import { braceGuards } from './guards.js';
import harness from './harness.c';

/** @import { Outline } from '../outline/types.js' */
/** @import { Plan } from '../plan/index.js' */
/** @import { Driver } from './index.js' */

/** What compilers call the student's code, and the call that follows it. */
export const STUDENT_FILE = 'your-code';
export const CALL_FILE = 'kmp-lab-call';

const C_HEADERS = ['assert.h', 'ctype.h', 'limits.h', 'stdbool.h', 'stddef.h', 'stdint.h'];
const TEMPLATES = 'array deque list map set queue stack unordered_map unordered_set bitset tuple';

/** Only those that are used are included, since all of them take seconds to compile. */
const CPP_HEADERS = Object.entries({
  new: /./,
  stdexcept: /./,
  string: /./,
  vector: /vector/,
  iostream: /\b(?:cout|cin|cerr|endl|[io]stream|ios)\b/,
  iomanip: /\bset(?:w|fill)\b/,
  fstream: /fstream/,
  sstream: /stringstream/,
  algorithm: /\b(?:min|max|fill|fill_n|reverse|copy|equal|sort|find|for_each|\w+_element)\b/,
  string_view: /string_view/,
  memory: /_ptr\b|\bmake_(?:unique|shared)\b/,
  numeric: /\b(?:iota|accumulate)\b/,
  limits: /numeric_limits/,
  functional: /\bfunction\b/,
  utility: /\b(?:pair|swap|move)\b/,
  ...Object.fromEntries(TEMPLATES.split(' ').map((name) => [name, new RegExp(`\\b${name}\\s*<`)])),
});

const SILENCE = ['printf', 'puts', 'putchar', 'fprintf'].flatMap((name) => [
  `#undef ${name}`,
  `#define ${name}(...) kmp_lab_quiet(0, __VA_ARGS__)`,
]);

/** Without a sanitizer, the harness's own blocks show a write outside an array. */
const ALLOCATION = `#ifndef KMP_LAB_SANITIZED
#define malloc(size) kmp_lab_allocate(size, KMP_LAB_UNSET)
#define calloc(count, size) kmp_lab_allocate((count) * (size), 0)
#define realloc kmp_lab_reallocate
#define free(block) (void)(block)
#ifdef __cplusplus
void *operator new[](size_t size) { return malloc(size); }
void operator delete[](void *) noexcept {}
#endif
#endif`;

/**
 * The student's includes go, since a paste often names files that are not here. A class opens up,
 * so that a private function can be called.
 * @param {Outline} outline
 */
function openings({ text, code, classes }) {
  const unwanted = [
    ...text.matchAll(/^[ \t]*#\s*(?:include\s*[<"][^\n>"]*[>"]|pragma\b.*)/gm),
    ...code.matchAll(
      /\busing\s+(?:namespace\s+std|std::\w+)\s*;|\bstd::(?=printf|puts|[mc]alloc|free)/g,
    ),
  ];
  return [
    ...unwanted.map((match) => removal(text, spanOf(match))),
    ...[...code.matchAll(/\b(?:private|protected)(?=\s*:)/g)].map((match) => ({
      ...spanOf(match),
      text: 'public',
    })),
    ...classes
      .filter(({ start, bodyStart }) =>
        /(?<!enum\s+)\bclass\s+\w+\s*(?::|final|$)/.test(code.slice(start, bodyStart)),
      )
      .map(({ bodyStart }) => insertion(bodyStart + 1, ' public: ')),
  ];
}

/**
 * A global array that was sized for one example gets room for every pattern.
 * @param {Outline} outline
 * @param {Plan} plan
 */
function widenings({ code, routines }, { variables }) {
  const outside = without(code, routines);
  return variables.flatMap(({ name }) => {
    const small = new RegExp(String.raw`(?<=${word(name)}\s*\[)[ \t]*\d{0,2}[ \t]*(?=\])`).exec(
      outside,
    );
    return small ? { ...spanOf(small), text: `${SUPPLIED_SIZE}` } : [];
  });
}

/**
 * @param {string} used the code that will be compiled
 * @param {boolean} isCpp
 */
const headersFor = (used, isCpp) => [
  ...C_HEADERS,
  ...(/\b(?:pow|sqrt|floor|ceil|fm(?:in|ax))\b/.test(used) ? ['math.h'] : []),
  ...(isCpp ? CPP_HEADERS.filter(([, sign]) => sign.test(used)).map(([name]) => name) : []),
];

/**
 * It says `signed`, since contest code often redefines `int`.
 * @param {string[]} call
 * @param {string[]} headers
 */
const cppCall = (call, headers) => [
  'signed kmp_lab_inner(void) {',
  ...call.map((line) => `  ${line}`),
  '}',
  '}',
  'signed kmp_lab_call(void) {',
  ...(headers.includes('iostream') ? ['  std::cout.rdbuf(0);', '  std::cerr.rdbuf(0);'] : []),
  '  try { return student::kmp_lab_inner(); }',
  '  catch (const std::out_of_range &) { return KMP_LAB_OUTSIDE; }',
  '  catch (...) { return KMP_LAB_THREW; }',
  '}',
];

/** @type {Driver} */
export function cProgram(outline, plan, { mark, ways, longestInFull }) {
  const { text, code } = outline;
  const isCpp = outline.language === 'cpp';
  const unreached = unreachedFrom(outline, [plan.routine, plan.maker?.routine ?? plan.routine]);
  const kept = without(code, unreached);
  const supplied = missingDeclarations(outline, plan, kept).join('\n');
  const whole = bracesOutline(`${supplied}\n${text}`, isCpp ? 'cpp' : 'c');
  const taking = takeFrom(resolved(whole, plan.table), plan.table.name);
  const student = edited(text, [
    ...unreached.map((routine) => removal(text, routine)),
    ...openings(outline),
    ...widenings(outline, plan),
    ...braceGuards(code, 'kmp_lab_tick'),
    ...(plan.result === 'local'
      ? [insertion(plan.builtAt, `{ ${taking} longjmp(kmp_lab_exit, KMP_LAB_TABLE); }`)]
      : []),
  ]);
  const headers = headersFor(`${supplied} ${kept} ${text.match(/#\s*define.*/g)}`, isCpp);
  const call = callLines(whole, plan);
  const list = ways.map((way) => `{${START_CODES[way.start]}, ${way.fill}, ${way.longest}}`);

  // In a namespace, a global called next does not clash with std::next.
  return [
    harness,
    ...headers.map((name) => `#include <${name}>`),
    `const char kmp_lab_mark[] = "${mark}";`,
    `const kmp_lab_way kmp_lab_ways[] = {${list.join(', ')}};`,
    `const int kmp_lab_way_count = ${ways.length}, kmp_lab_longest_in_full = ${longestInFull};`,
    'int kmp_lab_quiet(int result, ...) { return result; }',
    ...SILENCE,
    ALLOCATION,
    ...(isCpp ? ['using namespace std;', 'namespace student {'] : []),
    supplied,
    `#line 1 "${STUDENT_FILE}"`,
    student,
    `#line 1 "${CALL_FILE}"`,
    ...(isCpp
      ? cppCall(call, headers)
      : ['signed kmp_lab_call(void) {', ...call.map((line) => `  ${line}`), '}']),
    '',
  ].join('\n');
}
