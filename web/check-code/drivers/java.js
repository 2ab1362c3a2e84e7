// A whole program in Java around a student's function. The harness calls it by reflection.
import { unreachedFrom } from '../plan/choose.js';
import { edited, insertion, mentions, removal, spanOf, without } from '../source.js';
import { START_CODES } from '../plan/starts.js';
import { SUPPLIED_SIZE, missingConstants } from './c-types.js';
import { braceGuards } from './guards.js';
import harness from './Harness.java';

/** @import { Outline, Routine } from '../outline/types.js' */
/** @import { Plan } from '../plan/index.js' */
/** @import { Slot } from '../plan/roles.js' */
/** @import { Driver } from './index.js' */

const IMPORTS = 'import java.util.*; import java.lang.reflect.*;';
const MAIN = 'public class Main { public static void main(String[] arguments) { KmpLab.run(); } }';

/** @type {(items: string[]) => string} */
const strings = (items) => `{${items.map((item) => JSON.stringify(item)).join(', ')}}`;

/** @param {Slot} slot */
const simpleType = ({ type = '', depth = 0 }) =>
  type.replace(/\s*<.*|^[\w.]*\./g, '') + '[]'.repeat(depth);

/**
 * @param {Plan} plan
 * @param {Slot} slot
 */
function fieldFor({ usage }, { name, role }) {
  const hasMethods = usage.isFollowedBy(name, String.raw`\.\s*\w+\s*\(`);
  if (role === 'length') return `static int ${name};`;
  if (role === 'pattern') return `static ${hasMethods ? 'String' : 'char[]'} ${name};`;
  return `static ${hasMethods ? 'List<Integer>' : 'int[]'} ${name};`;
}

/**
 * Constructors stay for their final fields, and a class that inherits keeps its methods.
 * @param {Outline} outline
 * @param {Plan} plan
 */
function unneeded(outline, plan) {
  const heirs = outline.classes
    .filter(({ start, bodyStart }) =>
      /\b(?:implements|extends)\b/.test(outline.code.slice(start, bodyStart)),
    )
    .map(({ name }) => name);
  const stays = (/** @type {Routine} */ { name, owner = '', isConstructor }) =>
    isConstructor || (name !== 'main' && heirs.includes(owner));
  return unreachedFrom(outline, [plan.routine, ...outline.routines.filter(stays)]);
}

/** @type {Driver} */
export function javaProgram(outline, plan, { mark, ways, longestInFull }) {
  const { text, code, classes } = outline;
  const { routine, maker, parameters, variables } = plan;
  const preamble = [...code.matchAll(/\b(?:package|import)\s[^;]*;/g)];
  const removed = [...unneeded(outline, plan), ...preamble.map(spanOf)];
  const kept = without(code, removed);
  const isWanted = (/** @type {string} */ line) =>
    /^import (?:static )?java\./.test(line) ||
    mentions(kept, /^import .*\.(\w+) ?;/.exec(line)?.[1] ?? '\0');
  const imports = preamble.map(([line]) => line.replace(/\s+/g, ' ')).filter(isWanted);
  const student = edited(text, [
    ...removed.map((span) => removal(text, span)),
    ...classes
      .filter(
        ({ isOutermost, name, start, bodyStart }) =>
          (isOutermost || routine.path.includes(name)) &&
          !mentions(code.slice(start, bodyStart), 'static'),
      )
      .map(({ start }) => insertion(start, 'static ')),

    ...braceGuards(code, 'KmpLab.tick'),
    ...(plan.result === 'local'
      ? [insertion(plan.builtAt, ` KmpLab.take(${plan.table.name});`)]
      : []),
  ]);
  const fields = [
    ...missingConstants(outline, plan, kept).map(
      (name) => `static final int ${name} = ${SUPPLIED_SIZE};`,
    ),
    ...variables.filter(({ type }) => !type).map((slot) => fieldFor(plan, slot)),
  ];
  const made = maker?.parameters ?? [];

  // All that comes first shares line 1, so that the compiler's line numbers are the student's.
  return `${IMPORTS} ${imports.join(' ')} ${MAIN} class YourCode { ${student}
${fields.join('\n')}
}

class KmpLabPlan {
  static final String MARK = "${mark}", ROOM = "${plan.room}";
  static final String RESULT = "${plan.result}", TABLE = "${plan.table.name}";
  static final String METHOD = ${plan.isCalledByMaker ? 'null' : `"${routine.name}"`};
  static final Class<?> OWNER = ${['YourCode', ...routine.path].join('.')}.class;
  static final boolean IS_STATIC = ${Boolean(routine.isStatic)};
  static final String[] ROLES = ${strings(parameters.map(({ role }) => role))};
  static final String[] TYPES = ${strings(parameters.map(simpleType))};
  static final String[] MAKER_ROLES = ${strings(made.map(({ role }) => role))};
  static final String[] MAKER_TYPES = ${strings(made.map(simpleType))};
  static final String[][] VARIABLES = {${variables.map(({ name, role }) => strings([name, role])).join(', ')}};
  static final int[] STARTS = {${ways.map(({ start }) => START_CODES[start]).join(', ')}};
  static final int LONGEST = ${ways[0].longest}, LONGEST_IN_FULL = ${longestInFull}, FILL = ${plan.fill};
}

${harness}`;
}
