// A whole program in C or C++ around a student's code.
import { outlineOf } from '../outline/index.js';
import { reads, within } from '../outline/tokens.js';
import { trimmedTo } from '../plan/reach.js';
import { edited, insertion, removal, replacement } from '../source.js';
import { callLines } from './c-call.js';
import { CALL_FILE, STUDENT_FILE } from './c-files.js';
import { headersFor } from './c-headers.js';
import { portabilityEdits } from './c-portability.js';
import { SUPPLIED_SIZE, missingDeclarations } from './c-types.js';
import { probeEdit, reachedBy, recursionGuards, sliceGuards, wanted } from './guards.js';
import harness from './harness.c';
import cppHarness from './harness.cpp';
import macros from './macros.h';

/** @import { Outline, Routine } from '../outline/types.js' */
/** @import { Call } from '../plan/calls.js' */
/** @import { Driver } from './index.js' */

const MACRO_NAMES =
  /^(?:f?printf|f?scanf|f?puts|(?:put|get)char|[mc]alloc|realloc|free|exit|system|freopen|fgets)$/;

/**
 * The student's includes go, since a paste often names files that are not here. A class opens up,
 * so that a private function can be called.
 * @param {Outline} outline
 */
const openings = ({ text, tokens, directives, classes }) => [
  ...directives
    .filter((one) => /^#\s*(?:include|pragma)/.test(one.text))
    .map((one) => removal(text, one)),
  ...tokens.flatMap((token) => {
    const { next, previous } = token;
    if (reads(token, 'using', 'namespace', 'std', ';'))
      return removal(text, { start: token.start, end: next.next.next.end });
    if (reads(token, 'using', 'std', '::', /./, ';'))
      return removal(text, { start: token.start, end: next.next.next.next.end });
    if (reads(token, 'std', '::', MACRO_NAMES) && previous.text !== 'using')
      return removal(text, { start: token.start, end: next.end });
    return reads(token, /^(?:private|protected)$/, ':') ? replacement(token, 'public') : [];
  }),
  ...classes
    .filter(({ head }) => head === 'class')
    .map(({ bodyStart }) => insertion(bodyStart + 1, ' public: ')),
];

/**
 * A global array that was sized for one example gets room for every case.
 * @param {Outline} outline
 * @param {Call[]} calls
 */
function widenings({ tokens }, calls) {
  const places = new Set(calls.flatMap(({ variables }) => variables.map(({ at }) => at)));
  return tokens.flatMap(({ start, next }) => {
    const isSmall = reads(next, '[', ']') || reads(next, '[', /^\d\d?$/, ']');
    return places.has(start) && isSmall && next.partner
      ? replacement({ start: next.end, end: next.partner.start }, `${SUPPLIED_SIZE}`)
      : [];
  });
}

/**
 * A function that runs off its end gives nothing, whatever its register holds. Once renamed, main
 * has no return of its own, and no type by default.
 * @param {Outline} outline
 * @param {Routine[]} called
 */
const endings = ({ tokens, main }, called) =>
  called.flatMap((routine) => [
    insertion(routine.end - 1, `if (kmp_lab_awaited == ${routine.end}) kmp_lab_stop(); `),
    ...(routine === main && within(tokens, routine)[0].text === main.name
      ? [insertion(routine.start, 'signed ')]
      : []),
  ]);

/** @type {Driver} */
export function cProgram(plan, { calls: numbered, hasAllHeaders }) {
  const { outline } = plan;
  const { text } = outline;
  const calls = wanted(numbered);
  const isCpp = outline.language === 'cpp';
  const reached = reachedBy(calls);
  const { unreached, kept } = trimmedTo(outline, reached);
  const supplied = missingDeclarations(plan, kept).join('\n');
  const whole = supplied ? outlineOf(`${supplied}\n${text}`, outline.language) : outline;
  const probe = (/** @type {string} */ table, string = '') =>
    ` if (kmp_lab_job.mode == KMP_LAB_PROBE) { KMP_LAB_TAKE('t', ${table}); ${string && `if (kmp_lab_job.index < KMP_LAB_MOST_SEEN) KMP_LAB_TAKE('w', ${string});`} kmp_lab_stop(); }`;
  const student = edited(text, [
    ...unreached.map((routine) => removal(text, routine)),
    ...openings(outline),
    ...widenings(outline, calls),
    ...portabilityEdits(outline),
    ...(isCpp && calls.length ? sliceGuards(outline, 'kmp_lab_count_slice') : []),
    ...recursionGuards(outline, reached, 'kmp_lab_tick'),
    ...probeEdit(plan, calls, probe),
    ...endings(outline, [...new Set(calls.map(({ routine }) => routine))]),
  ]);
  const headers = headersFor(outline, kept, supplied, hasAllHeaders);
  const mentioned = new Set(reached.flatMap(({ tokens }) => tokens.map((token) => token.text)));
  const isFunction = (/** @type {string} */ name) =>
    whole.routines.some((one) => one.name === name && !one.owner);
  const globals = whole.variables.filter(
    ({ name, owner, isConstant }) =>
      !owner && !isConstant && mentioned.has(name) && !isFunction(name),
  );

  // It says `signed`, since contest code often redefines `int`.
  const calling = [
    'signed kmp_lab_make_call(void) {',
    '  kmp_lab_awaited = 0;',
    ...[...new Map(globals.map((one) => [one.name, one])).values()].map(
      ({ name, isArray }) => `  KMP_LAB_RESTORE(${name}, ${Number(isArray)})`,
    ),
    ...numbered.flatMap((call, n) =>
      call
        ? [
            `  if (kmp_lab_job.call == ${n}) {`,
            ...callLines(whole, call).map((line) => `    ${line}`),
            '  }',
          ]
        : [],
    ),
    '  return KMP_LAB_DONE;',
    '}',
  ];
  // In a namespace, a global called next does not clash with std::next.
  return [
    harness,
    ...headers,
    isCpp ? cppHarness : '',
    macros,
    ...(calls.length ? [] : ['#undef for', '#undef while']),
    ...(isCpp ? ['using namespace std;', 'namespace student {'] : []),
    supplied,
    `#line 1 "${STUDENT_FILE}"`,
    student,
    ...(calls.length ? [`#line 1 "${CALL_FILE}"`] : []),
    ...calling,
    isCpp
      ? '}\nsigned kmp_lab_inner(void) { return student::kmp_lab_make_call(); }'
      : 'signed kmp_lab_call(void) { return kmp_lab_make_call(); }',
    '',
  ].join('\n');
}
