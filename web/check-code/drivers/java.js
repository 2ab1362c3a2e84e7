// A whole program in Java around a student's code, which goes inside one class with the calls.
import { reads } from '../outline/tokens.js';
import { trimmedTo } from '../plan/reach.js';
import { edited, holds, insertion, removal, replacement } from '../source.js';
import { missingConstants, missingVariables } from './c-types.js';
import {
  loopGuards,
  probeEdit,
  reachedBy,
  recursionGuards,
  sliceGuards,
  wanted,
} from './guards.js';
import harness from './Harness.java';

/** @import { Outline, Routine, Variable } from '../outline/types.js' */
/** @import { Call, Step } from '../plan/calls.js' */
/** @import { Slot } from '../plan/roles.js' */
/** @import { Usage } from '../plan/usage.js' */
/** @import { Driver } from './index.js' */

/** The student may have a Main too, so the harness is reached under this name. */
const HOOKS = 'YourCodeHooks';
/** `java Main.java` starts the first class in the file. */
const MAIN =
  'public class Main extends KmpLab { public static void main(String[] unused) throws IOException { start(); } }';

/** @param {Slot & { usage: Usage }} slot */
function typeFor({ name, role, usage }) {
  const hasMethods = usage.isFollowedBy(name, '.', /./, '(');
  if (role === 'length' || role === 'text-length') return 'int';
  if (role === 'pattern' || role === 'text') return hasMethods ? 'String' : 'char[]';
  return hasMethods ? 'List<Integer>' : 'int[]';
}

/**
 * Without its type arguments, and with Character for a type variable.
 * @param {Variable} variable
 */
const plainType = ({ type = '', depth = 0 }) =>
  type.replace(/<.*/, '').replace(/^[A-Z]$/, 'Character') + '[]'.repeat(depth);

/**
 * The statements of one call.
 * @param {Outline} outline
 * @param {Call} call
 * @param {Map<string, string>} supplied the types of the fields that were not pasted
 */
function callLines({ classes }, call, supplied) {
  const { routine, construction, before, output, shared } = call;
  const classOf = (/** @type {Routine} */ { path }) => ['YourCode', ...path].join('.');
  const scopeOf = (/** @type {Routine} */ one) => (one.isStatic ? classOf(one) : 'object');
  const making = (/** @type {string[]} */ given) =>
    `${classOf(routine)} object = new ${classOf(routine)}(${given.join(', ')});`;
  if (call.isProgram)
    return [
      routine.isStatic ? '' : making([]),
      `${scopeOf(routine)}.${routine.name}(${routine.parameters.length ? 'new String[0]' : ''});`,
    ];

  function placeOf(/** @type {Variable} */ { name, owner, at = -1 }) {
    const isOwn = at >= 0 && owner === routine.owner;
    const around = classes
      .filter((one) => holds(one, { start: at, end: at }))
      .map((one) => one.name);
    return `${isOwn ? scopeOf(routine) : ['YourCode', ...around].join('.')}.${name}`;
  }
  /** @type {(slot: Slot, now?: string) => string} */
  function valueOf(slot, now = 'null') {
    const type = slot.type ? plainType(slot) : (supplied.get(slot.name) ?? '').replace(/<.*/, '');
    const tableSize =
      slot.role === 'scratch' && slot.name === output?.name ? 'empty' : call.tableSize;
    const cast = /^(?:long|short|byte)$/.test(type) ? `(${type}) (int)` : `(${type})`;
    return `${cast} ${HOOKS}.value("${slot.role}", "${tableSize}", ${type}.class, ${now})`;
  }
  const firstTable = before?.parameters.find(({ role }) => role === 'table');
  const handed = shared ? placeOf(shared) : before && 'table';
  /** @param {Step} [step] */
  const given = (step) =>
    (step?.parameters ?? []).map(
      (slot) =>
        (slot.role === 'table' && handed) || (slot.name === output?.name ? 'held' : valueOf(slot)),
    );
  /** @param {Step} step */
  const invocation = (step) =>
    `${scopeOf(step.routine)}.${step.routine.name}(${given(step).join(', ')})`;
  const heldParameter = call.parameters.find(({ name }) => name === output?.name);
  const givesValue = routine.returns?.type !== 'void' && output?.role !== 'table';
  const tableType = before && plainType(firstTable ?? before.routine.returns ?? { name: '' });
  return [
    heldParameter ? `${plainType(heldParameter)} held = ${valueOf(heldParameter)};` : '',
    routine.isStatic ? '' : making(given(construction)),
    ...call.variables
      .filter(({ isConstant }) => !isConstant)
      .map((slot) => `${placeOf(slot)} = ${valueOf(slot, placeOf(slot))};`),
    before && !shared ? `${tableType} table = ${firstTable ? valueOf(firstTable) : 'null'};` : '',
    before ? `${before.returnsTable ? `${handed} = ` : ''}${invocation(before)};` : '',
    call.isCalledByConstructor
      ? ''
      : givesValue
        ? `${HOOKS}.give(${invocation(call)});`
        : `${invocation(call)};`,
    output ? `${HOOKS}.hold(${heldParameter ? 'held' : placeOf(output)});` : '',
  ];
}

/** @type {Driver} */
export function javaProgram(
  plan,
  { calls: numbered, carried: { jobs, mark } = { jobs: '', mark: '' } },
) {
  const { outline } = plan;
  const { text, classes, directives } = outline;
  const calls = wanted(numbered);
  const reached = reachedBy(calls);
  const { unreached, kept } = trimmedTo(outline, reached);
  const words = new Set(kept.map((token) => token.text));
  const imports = directives
    .map((one) => one.text.replace(/\s+/g, ' '))
    .filter(
      (line) =>
        /^import (?:static )?java\./.test(line) ||
        words.has(/^import .*\.(\w+) ?;/.exec(line)?.[1] ?? ''),
    );
  const isCalled = (/** @type {string} */ name) =>
    calls.some(({ routine }) => routine.path.includes(name));
  const guards = [
    ...loopGuards(outline, `${HOOKS}.tick`),
    ...sliceGuards(outline, `${HOOKS}.countSlice`),
    ...recursionGuards(outline, reached, `${HOOKS}.tick`),
    ...probeEdit(plan, calls, (table, string = 'null') => ` ${HOOKS}.probe(${table}, ${string});`),
    ...kept
      .filter((token) => reads(token, 'System', '.', 'exit'))
      .map((token) => replacement(token, HOOKS)),
    ...kept
      .filter((token) => reads(token, 'new', 'FileOutputStream', '(', 'FileDescriptor', '.', 'out'))
      .map(({ start, next }) =>
        replacement({ start, end: next.next.partner?.end ?? start }, 'System.out'),
      ),
  ];
  const student = edited(text, [
    ...[...unreached, ...directives].map((span) => removal(text, span)),
    ...classes
      .filter(({ head, name }) => head === 'outermost' || (head === 'inner' && isCalled(name)))
      .map(({ start }) => insertion(start, 'static ')),
    ...(calls.length ? guards : []),
  ]);
  const supplied = new Map(missingVariables(plan).map((slot) => [slot.name, typeFor(slot)]));
  const members = [
    ...missingConstants(plan, kept).map(
      ({ name, value }) => `static final int ${name} = ${value};`,
    ),
    ...[...supplied].map(([name, type]) => `static ${type} ${name};`),
    ...numbered.flatMap((call, n) =>
      call
        ? `static void kmpLab${call.isProgram ? 'Run' : 'Call'}${n}() throws Throwable {\n  ${callLines(outline, call, supplied).filter(Boolean).join('\n  ')}\n}`
        : [],
    ),
  ];

  // All that comes first shares line 1, so that the compiler's line numbers are the student's.
  return `import java.util.*; import java.io.*; ${imports.join(' ')} ${MAIN} class YourCode { ${student}
${members.join('\n')}
}

class ${HOOKS} extends Main {}

class KmpLabJobs {
  static final int LAST_LINE = ${text.split('\n').length};
  static final String MARK = "${mark}";
  static final String[] PACKED = {${(jobs.match(/.{1,96}/g) ?? []).map((part) => `\n"${part}"`)}};
}

${harness}`;
}
