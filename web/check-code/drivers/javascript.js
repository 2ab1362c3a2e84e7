// A whole JavaScript program around a student's function, for Node or for a worker.
import { blanked, edited, insertion, mentions } from '../source.js';
import { braceGuards } from './guards.js';
import { harness } from './javascript-harness.js';
import { planAsData } from './plan-data.js';

/** @import { Outline } from '../outline/types.js' */
/** @import { Plan } from '../plan/index.js' */
/** @import { Edit } from '../source.js' */
/** @import { Driver } from './index.js' */

const QUIET = 'new Proxy({}, { get: () => () => {} })';

/** Node's pipes do not wait, so a full one is tried again. */
const SAY = `typeof postMessage === 'function' ? (line) => postMessage(line) : (line) => {
  for (;;) {
    try {
      return require('node:fs').writeSync(1, line + '\\n');
    } catch (error) {
      if (error.code !== 'EAGAIN') throw error;
    }
  }
}`;

/**
 * The definitions and variables, each on its own lines, without what tries the function out. A
 * function that has no name of its own to call is lifted out of whatever holds it.
 * @param {Outline} outline
 * @param {Plan} plan
 * @param {Edit[]} edits
 */
function keptCode({ text, code, statements, routines }, { routine }, edits) {
  const lifted = { start: routine.start, end: routine.end, kind: 'lifted' };
  const spans = statements.map((span) =>
    routine.isNested && span.start <= routine.start && routine.end <= span.end ? lifted : span,
  );
  /** @param {{ start: number, end: number, kind: string }} span */
  const triesItOut = ({ start, end, kind }) =>
    kind === 'setting' &&
    !routines.some((one) => one.start >= start && one.end <= end) &&
    mentions(code.slice(start, end), routine.name);
  let result = '';
  let at = 0;
  for (const span of spans.filter((one) => one.kind !== 'other' && !triesItOut(one))) {
    const own = edited(text, edits, span);
    result += blanked(text.slice(at, span.start));
    at = span.end;
    if (span.kind === 'definition') result += own;
    // A variable whose value needs input or a missing module is left undefined.
    else if (span.kind === 'setting') result += `try { ${own.replace(/^\w+/, 'var')} } catch {}`;
    else {
      const head = code.slice(span.start, routine.bodyStart);
      const isMethod = head.startsWith('(') && !head.includes('=>');
      result += `var kmpLabTarget = ${isMethod ? 'function ' : ''}${own};`;
    }
  }
  return result;
}

/** @type {Driver} */
export function javascriptProgram(outline, plan, options) {
  const { routine, table } = plan;
  const student = keptCode(outline, plan, [
    ...braceGuards(outline.code, 'kmpLabTick'),
    ...(plan.result === 'local' ? [insertion(plan.builtAt, `; return ${table.name};`)] : []),
  ]);
  const globals = plan.variables.filter(({ isField }) => !isField).map(({ name }) => name);
  const setters = globals.map((name) => `${name}: (kmpLabValue) => (${name} = kmpLabValue)`);
  const data = { ...planAsData(plan, options), lines: student.split('\n').length };

  // The start shares line 1, so that the line numbers in an error are the student's.
  return `const kmpLabLoad = (kmpLabTick, console = ${QUIET}, process = { stdout: console }) => { ${student}
${globals.map((name) => `var ${name};`).join(' ')}
return {
  target: ${routine.isNested ? 'kmpLabTarget' : (routine.owner ?? routine.name)},
  get: () => ${globals.includes(table.name) || (plan.result === 'variable' && !table.isField) ? table.name : 'null'},
  set: { ${setters.join(', ')} },
};
};
(${harness})(${JSON.stringify(data)}, kmpLabLoad, ${SAY});
`;
}
