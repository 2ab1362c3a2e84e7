// A whole Python program around a student's function. The student's statements go in one by one,
// so that those which read input or try the function out are compiled but never run.
import { lineAt } from '../../platform/decode.js';
import { LOOSE_METHODS } from '../outline/python.js';
import { blanked, edited, mentions } from '../source.js';
import { pythonGuards } from './guards.js';
import harness from './harness.py';
import { planAsData } from './plan-data.js';

/** @import { Outline } from '../outline/types.js' */
/** @import { Plan } from '../plan/index.js' */
/** @import { Edit, Span } from '../source.js' */
/** @import { Driver } from './index.js' */

/** Python 2's print, and a line that is allowed only at the top of a file. */
const UNCOMPILABLE = /\bprint[ \t]+[^\s=]|\bfrom\s+__future__/;

/**
 * Ends the function where its local table is complete.
 * @param {Outline} outline
 * @param {Plan} plan
 * @returns {Edit}
 */
function earlyReturn({ text, code }, { routine, builtAt, table }) {
  const [, indent] = /\n([ \t]*)\S/.exec(code.slice(routine.bodyStart)) ?? [];
  const rest = blanked(text.slice(builtAt, routine.end)).replace('\n', '');
  return { start: builtAt, end: routine.end, text: `\n${indent}return ${table.name}${rest}` };
}

/** @type {Driver} */
export function pythonProgram(outline, plan, options) {
  const { text, code, statements, routines } = outline;
  const { routine } = plan;
  const edits = [
    ...pythonGuards(code, 'kmp_lab_tick'),
    ...(plan.result === 'local' ? [earlyReturn(outline, plan)] : []),
  ];
  const holdsRoutine = (/** @type {Span} */ { start, end }) =>
    start <= routine.start && routine.end <= end;
  const nameOf = (/** @type {Span} */ { start, end }) =>
    /^\s*(?:def|class)\s+(\w+)/m.exec(code.slice(start, end))?.[1];
  // Notes often hold several classes called Solution, and a later one would hide this.
  const hides = (/** @type {Span} */ span) =>
    !holdsRoutine(span) && nameOf(span) === (routine.path[0] ?? routine.name);
  const spans = [
    ...statements
      .filter((span) => !hides(span))
      .filter((span) =>
        holdsRoutine(span)
          ? !routine.isNested
          : !UNCOMPILABLE.test(code.slice(span.start, span.end)),
      ),
    ...(routine.isNested ? [{ start: routine.start, end: routine.end, kind: 'definition' }] : []),
  ];
  const pieces = spans.map((span) => ({
    // A statement that tries the function out would leave its values in a global table.
    kind:
      span.kind === 'setting' && mentions(code.slice(span.start, span.end), routine.name)
        ? 'other'
        : span.kind,
    isNeeded: holdsRoutine(span),
    line: lineAt(text, span.start),
    // An `if` lets a piece keep whatever indentation it was pasted with.
    text: `${/[ \t]/.test(text[span.start]) ? 'if True:' : ''}\n${edited(text, edits, span)}`,
  }));
  const looseMethods = routines
    .filter(({ owner }) => owner === LOOSE_METHODS)
    .map(({ name }) => name);
  const data = JSON.stringify({ ...planAsData(plan, options), pieces, looseMethods });
  return `${harness}\n\nrun(${JSON.stringify(data)})\n`;
}
