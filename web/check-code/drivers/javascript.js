// A whole JavaScript program around a student's code, for Node or the page. It holds copies of
// the code, each with as many lines as the file, so that a line in an error leads to the student's.
import { within } from '../outline/tokens.js';
import { namedIn } from '../plan/reach.js';
import { blanked, edited, insertion, without } from '../source.js';
import { callsAsData } from './call-data.js';
import {
  loopGuards,
  probeEdit,
  reachedBy,
  recursionGuards,
  sliceGuards,
  wanted,
} from './guards.js';
import { harness } from './javascript-harness.js';
import { surroundings } from './javascript-surroundings.js';

/** @import { Outline, Routine } from '../outline/types.js' */
/** @import { Edit, Span } from '../source.js' */
/** @import { Driver } from './index.js' */

const HANDED =
  '{ kmpLab, console, process, require, fs, readline, prompt, alert, module, exports }';

const JOBS = `require('node:fs').readFileSync(0, 'utf8')`;

/** Node's pipes do not wait, so a full one is tried again. */
const SAY = `(line) => {
  for (;;) {
    try {
      return require('node:fs').writeSync(1, line + '\\n');
    } catch (error) {
      if (error.code !== 'EAGAIN') throw error;
    }
  }
}`;

/**
 * The student's line for a syntax error on a line of the program. One that is noticed after the
 * first copy was caused by its end.
 * @param {number} line
 * @param {string} text
 */
export const studentLine = (line, text) =>
  Math.min(line, text.trimEnd().split('\n').length) || undefined;

/**
 * Some parts of the file, each where it stood.
 * @param {string} text
 * @param {(Span & { code: string })[]} parts in order
 */
function onlyParts(text, parts) {
  const gaps = parts.map(({ start }, n) => blanked(text.slice(parts[n - 1]?.end ?? 0, start)));
  return (
    parts.map(({ code }, n) => gaps[n] + code).join('') +
    blanked(text.slice(parts.at(-1)?.end ?? 0))
  );
}

/**
 * The definitions and variables, without what tries them out. A variable whose value needs input or
 * a missing module is left undefined.
 * @param {Outline} outline
 * @param {Edit[]} edits
 */
function definitions(outline, edits) {
  const { text, tokens, statements, routines } = outline;
  const triesItOut = (/** @type {Span} */ span) =>
    !within(routines, span).length && namedIn(outline, within(tokens, span)).length > 0;
  const parts = statements.flatMap(({ kind, ...span }) => {
    const code = edited(text, edits, span);
    if (kind === 'definition') return { ...span, code };
    return kind === 'setting' && !triesItOut(span)
      ? { ...span, code: `try { ${code.replace(/^(?:let|const)\b/, 'var')} } catch {}` }
      : [];
  });
  return onlyParts(text, parts);
}

/**
 * A function that has no name of its own to call, lifted out of whatever holds it.
 * @param {Outline} outline
 * @param {Routine} routine
 * @param {Edit[]} edits
 */
function lifted({ text, tokens }, routine, edits) {
  const head = within(tokens, { start: routine.start, end: routine.bodyStart });
  const isMethod = !head.some((token) => token.text === 'function' || token.text === '=>');
  const code = `var ${routine.name} = ${isMethod ? 'function ' : ''}${edited(text, edits, routine)};`;
  return onlyParts(text, [{ start: routine.start, end: routine.end, code }]);
}

/**
 * Everything but imports and exports.
 * @param {Outline} outline
 * @param {Edit[]} edits
 */
const everything = ({ text, statements }, edits) =>
  onlyParts(
    text,
    statements.map(({ start, end }) => ({ start, end, code: edited(text, edits, { start, end }) })),
  );

/**
 * A function that is given to another, as to forEach, runs as a loop's body does.
 * @param {Outline} outline
 */
const callbackGuards = ({ tokens }) =>
  tokens.flatMap((token) => {
    const brace =
      token.text === '=>'
        ? token.next
        : token.text === 'function'
          ? token.next.partner?.next
          : undefined;
    return brace?.text === '{' ? insertion(brace.end, ' kmpLab.tick(0);') : [];
  });

/** @type {Driver} */
export function javascriptProgram(plan, options) {
  const { outline } = plan;
  const calls = wanted(options.calls);
  const edits = [
    ...loopGuards(outline, 'kmpLab.tick'),
    ...callbackGuards(outline),
    ...sliceGuards(outline, 'kmpLab.countSlice'),
    ...recursionGuards(outline, reachedBy(calls), 'kmpLab.tick'),
    ...probeEdit(plan, calls, (table, string = 'null') => `; kmpLab.probe(${table}, ${string});`),
  ];
  const data = { ...callsAsData(outline, options), lines: outline.text.split('\n').length };
  const called = [
    ...new Set(
      calls
        .filter(({ isProgram }) => !isProgram)
        .flatMap(({ routine, before }) => [routine, before?.routine ?? routine]),
    ),
  ];
  const slots = calls.flatMap(({ variables, output, shared, parameters }) =>
    [...variables, output, shared].flatMap((slot) =>
      slot && !slot.isField && !parameters.some(({ name }) => name === slot.name) ? slot.name : [],
    ),
  );
  const names = new Set([
    ...slots,
    ...data.globals,
    ...called.map(({ owner, name }) => owner ?? name),
  ]);
  const places = [...names].map(
    (name) =>
      `${name}: [() => (typeof ${name} === 'undefined' ? undefined : ${name}), (kmpLabValue) => (${name} = kmpLabValue)]`,
  );
  const program = calls.find(({ isProgram }) => isProgram);
  // The engine is the one to say whether code that the grammar stumbles on is valid.
  const { text, directives, isBroken } = outline;
  const untouched = isBroken || !calls.length ? without(text, directives) : blanked(text);
  const copies = [
    `const kmpLabCheck = async () => { ${untouched}`,
    `}; const kmpLabRun = (${HANDED}) => { { ${program ? everything(outline, edits) : blanked(text)}`,
    `${program?.routine.name ? `;${program.routine.name}();` : ''} } }; const kmpLabLoad = (${HANDED}) => (() => { ${definitions(outline, edits)}`,
    ...called.filter(({ isNested }) => isNested).map((routine) => lifted(outline, routine, edits)),
  ];
  return `${copies.join('\n')}
return { ${places.join(', ')} };
})();
(${harness})({ ...${JSON.stringify(data)}, copies: ${copies.length}, jobs: ${JOBS} }, { load: kmpLabLoad, run: kmpLabRun, surroundings: ${surroundings} }, ${SAY});
`;
}
