// The statements in C or C++ that set up one call, make it, and take what it gives.
import { recordOf, resolved } from './c-types.js';
import { argumentFor, valueInto } from './c-values.js';

/** @import { Outline, Routine, Variable } from '../outline/types.js' */
/** @import { Call, Step } from '../plan/calls.js' */
/** @import { Slot } from '../plan/roles.js' */

/**
 * @param {Outline} outline
 * @param {Routine} routine
 * @param {string} call
 * @param {string} [text] the argument that a pointer to a match would point into
 */
function returnedLine(outline, routine, call, text) {
  const { type, depth } = resolved(outline, routine.returns ?? { name: '' });
  if ((type === 'void' && !depth) || routine.isConstructor) return `${call};`;
  if (text && type === 'char' && depth === 1)
    return `{ const char *match = ${call}; kmp_lab_note("|v %ld", match ? match - &${text}[0] : -1); }`;
  if (outline.language === 'cpp') return `kmp_lab_give(${call});`;
  if (depth) return `KMP_LAB_TAKE('r', ${call});`;
  if (recordOf(outline, type)) return `${call}; kmp_lab_note("|v ?", 0);`;
  return `kmp_lab_note("|${/bool/i.test(type ?? '') ? 'b' : 'v'} %ld", (signed)${call});`;
}

/**
 * @param {Outline} outline with the supplied declarations in it
 * @param {Call} call
 */
export function callLines(outline, call) {
  const { routine, construction, before, output, shared } = call;
  const awaiting = `kmp_lab_awaited = ${routine.end};`;
  if (call.isProgram) {
    const given = ['1', 'kmp_lab_words', '0'].slice(0, routine.parameters.length);
    const isConstant = routine.parameters[1]?.isConstant ? 'const ' : '';
    return [
      `static ${isConstant}char *kmp_lab_words[] = {(char *)"kmp", 0};`,
      awaiting,
      `${[...routine.path, routine.name].join('::')}(${given.join(', ')});`,
    ];
  }
  const isClass = (/** @type {string | undefined} */ name) =>
    outline.classes.some((one) => one.name === name);
  const isMethod = (/** @type {Routine} */ one) => isClass(one.owner) && !one.isStatic;
  const scopeOf = (/** @type {Routine} */ one) =>
    isMethod(one) ? 'kmp_lab_object->' : one.path.map((name) => `${name}::`).join('');
  const placeOf = (/** @type {Variable} */ { name, owner }) =>
    owner ? scopeOf(routine) + name : name;
  /** @type {<T extends Variable>(variable: T) => T} */
  const declared = (variable) =>
    resolved(outline, {
      ...variable,
      ...(variable.type ? {} : outline.variables.find(({ name }) => name === variable.name)),
    });
  const setting = (/** @type {boolean} */ areFields) =>
    call.variables
      .filter(({ isField = false }) => isField === areFields)
      .flatMap((slot) => {
        const lines = valueInto(outline, call, declared(slot), placeOf(slot));
        // What a global array holds from the call before is the code's own business.
        const isKept =
          !areFields && (slot.role === 'scratch' || (slot.role === 'table' && slot.isArray));
        return isKept ? ['if (KMP_LAB_IS_FRESH) {', ...lines, '}'] : lines;
      });

  /** @type {(step: Step | undefined, prefix: string, table?: string) => { slot: Slot, lines: string[], passed: string, place: string }[]} */
  const argumentsOf = (step, prefix, table) =>
    (step?.parameters ?? []).map((slot, n) =>
      table && slot.role === 'table'
        ? { slot, lines: [], passed: table, place: table }
        : argumentFor(outline, call, slot, `kmp_lab_${prefix}${n}`),
    );
  const forConstructor = argumentsOf(construction, 'made');
  const forBefore = argumentsOf(before, 'first', shared && placeOf(shared));
  const handed = shared
    ? placeOf(shared)
    : before?.returnsTable
      ? 'kmp_lab_table'
      : forBefore.find(({ slot }) => slot.role === 'table')?.place;
  const forCall = call.isCalledByConstructor ? forConstructor : argumentsOf(call, 'given', handed);
  const passed = (/** @type {typeof forCall} */ given) => given.map((one) => one.passed).join(', ');

  function building() {
    if (!before) return [];
    const type = outline.language === 'cpp' ? 'auto ' : `${before.routine.returns?.type} *`;
    const receiver = before.returnsTable ? `${shared ? '' : type}${handed} = ` : '';
    return [`${receiver}${scopeOf(before.routine)}${before.routine.name}(${passed(forBefore)});`];
  }
  // The object is never destroyed: its destructor is not what is being judged.
  const type = routine.path.join('::');
  const making = [
    `static void *kmp_lab_space = calloc(1, sizeof(${type}));`,
    `${type} *kmp_lab_object = new (kmp_lab_space) ${type}(${passed(forConstructor)});`,
  ];
  const invocation = `${scopeOf(routine)}${routine.name}(${passed(forCall)})`;
  const text = forCall.find(({ slot }) => slot.role === 'text')?.place;
  const calling =
    output?.role === 'table'
      ? [`${invocation};`]
      : [output ? '' : awaiting, returnedLine(outline, routine, invocation, text)];
  const held =
    output && (forCall.find(({ slot }) => slot.name === output.name)?.place ?? placeOf(output));
  const spaces = routine.path.filter((name) => !isClass(name));
  return [
    ...(spaces.length && !routine.owner ? [`using namespace ${spaces.join('::')};`] : []),
    ...[...new Set([...forConstructor, ...forBefore, ...forCall])].flatMap(({ lines }) => lines),
    ...setting(false),
    ...(isMethod(routine) ? making : []),
    ...setting(true),
    ...building(),
    ...(call.isCalledByConstructor ? [] : calling),
    ...(held ? [`if (kmp_lab_job.mode != KMP_LAB_PROBE) KMP_LAB_TAKE('t', ${held});`] : []),
  ];
}
