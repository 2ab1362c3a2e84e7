// The calls as data, for the harnesses of Python and JavaScript.
import { isOwnName } from '../outline/tokens.js';
import { usageOf } from '../plan/usage.js';
import { reachedBy, wanted } from './guards.js';

/** @import { Outline } from '../outline/types.js' */
/** @import { Call, Step } from '../plan/calls.js' */
/** @import { Slot } from '../plan/roles.js' */
/** @import { Options } from './index.js' */

/** @typedef {ReturnType<typeof callData>} CallData */
/** @typedef {ReturnType<typeof stepData>} StepData */
/** @typedef {ReturnType<typeof slotData>} SlotData */

/** @param {Slot} slot */
const slotData = ({ name, role, isField = false }) => ({ name, role, isField });

/** @param {Step} step */
const stepData = ({ routine: { name, owner = '', isStatic = false }, parameters }) => ({
  name,
  owner,
  isStatic,
  parameters: parameters.map(slotData),
});

/** @param {Call} call */
const callData = (call) => ({
  ...stepData(call),
  isProgram: Boolean(call.isProgram),
  isCalledByConstructor: Boolean(call.isCalledByConstructor),
  constructorParameters: call.construction?.parameters.map(slotData) ?? [],
  before: call.before ? { ...stepData(call.before), returnsTable: call.before.returnsTable } : null,
  variables: call.variables.map(slotData),
  output: call.output ? slotData(call.output) : null,
  shared: call.shared ? slotData(call.shared) : null,
  tableSize: call.tableSize,
});

/**
 * With the globals that one case might leave changed for the next.
 * @param {Outline} outline
 * @param {Options} options
 */
export function callsAsData(outline, { calls }) {
  const functions = reachedBy(wanted(calls).filter(({ isProgram }) => !isProgram));
  const mentioned = new Set(
    functions.flatMap(({ tokens }) => tokens.filter(isOwnName).map(({ text }) => text)),
  );
  const assigned = usageOf(outline, outline.top).assignments.map(({ name }) => name);
  return {
    calls: calls.map((call) => (call ? callData(call) : null)),
    globals: [...new Set(assigned)].filter((name) => mentioned.has(name)),
  };
}
