// The statements in C or C++ that set up one call, make it, and take its table.
import { isNumber } from '../plan/roles.js';
import { resolved } from './c-types.js';
import { argumentFor, takeFrom, valueInto } from './c-values.js';

/** @import { Outline, Variable } from '../outline/types.js' */
/** @import { Plan } from '../plan/index.js' */
/** @import { Slot } from '../plan/roles.js' */

/**
 * @param {Outline} outline
 * @param {Plan} plan
 * @param {string} call
 */
function returnedLines(outline, { routine }, call) {
  const returns = resolved(outline, routine.returns ?? { name: '' });
  const last = (/** @type {string} */ value) => [
    `kmp_lab_cells[0] = (int)${value};`,
    'kmp_lab_count = 1;',
    'return KMP_LAB_LAST;',
  ];
  if (returns.type === 'void') return [`${call};`, 'return KMP_LAB_NONE;'];
  if (isNumber(returns)) return last(call);
  if (/string$/.test(returns.type ?? '')) return last(`${call}.size()`);
  const declaration = outline.language === 'c' ? `const ${returns.type} *` : 'auto &&';
  return [
    `${declaration}kmp_lab_result = ${call};`,
    takeFrom(returns, 'kmp_lab_result'),
    'return KMP_LAB_TABLE;',
  ];
}

/**
 * The body of kmp_lab_call.
 * @param {Outline} outline with the supplied declarations in it
 * @param {Plan} plan
 */
export function callLines(outline, plan) {
  const { routine, maker, result } = plan;
  const isMethod = outline.classes.some(({ name }) => name === routine.owner) && !routine.isStatic;
  const scope = routine.path.map((name) => `${name}::`).join('');
  /** @type {(slots: Slot[], prefix: string) => ReturnType<typeof argumentFor>[]} */
  const argumentsFor = (slots, prefix) =>
    slots.map((slot, n) => argumentFor(outline, plan, slot, `kmp_lab_${prefix}${n}`));
  const forMaker = argumentsFor(maker?.parameters ?? [], 'made');
  const forCall = argumentsFor(plan.isCalledByMaker ? [] : plan.parameters, 'given');
  const passed = (/** @type {typeof forCall} */ given) => given.map((one) => one.passed).join(', ');
  /** @param {Variable & { isField: boolean }} variable */
  const placeOf = ({ name, owner }) =>
    owner ? (isMethod ? 'kmp_lab_object->' : scope) + name : name;
  /** @type {<T extends Variable>(variable: T) => T} */
  const declared = (variable) => {
    const supplied = variable.type
      ? {}
      : outline.variables.find(({ name }) => name === variable.name);
    return resolved(outline, { ...variable, ...supplied });
  };
  const setting = (/** @type {boolean} */ areFields) =>
    plan.variables
      .filter(({ isField }) => isField === areFields)
      .flatMap((slot) => valueInto(outline, plan, declared(slot), placeOf(slot)));

  // The object is never destroyed: its destructor is not what is being judged.
  const type = scope.slice(0, -2);
  const making = [
    `static void *kmp_lab_space = calloc(1, sizeof(${type}));`,
    `${type} *kmp_lab_object = new (kmp_lab_space) ${type}(${passed(forMaker)});`,
  ];
  const call = `${isMethod ? 'kmp_lab_object->' : scope}${routine.name}(${passed(forCall)})`;
  const given = forCall.find(({ slot }) => slot.role === 'table');

  function ending() {
    if (result === 'return' || result === 'last') return returnedLines(outline, plan, call);
    const calling = plan.isCalledByMaker ? [] : [`${call};`];
    if (result === 'local') return [...calling, 'return KMP_LAB_NONE;'];
    const taking = given
      ? takeFrom(given.slot, given.place)
      : takeFrom(declared(plan.table), placeOf(plan.table));
    return [...calling, taking, 'return KMP_LAB_TABLE;'];
  }
  const spaces = routine.path.filter((name) => !outline.classes.some((one) => one.name === name));
  return [
    ...(spaces.length && !routine.owner ? [`using namespace ${spaces.join('::')};`] : []),
    ...[...forMaker, ...forCall].flatMap(({ lines }) => lines),
    ...setting(false),
    ...(isMethod ? making : []),
    ...setting(true),
    ...ending(),
  ];
}
