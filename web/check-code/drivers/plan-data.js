import { START_CODES } from '../plan/starts.js';

/** @import { Plan } from '../plan/index.js' */
/** @import { Options } from './index.js' */

/** @typedef {ReturnType<typeof planAsData>} PlanData */

/**
 * What the harnesses for Python and JavaScript need to know, fit for JSON.
 * @param {Plan} plan
 * @param {Options} options
 */
export const planAsData = (plan, { mark, ways }) => ({
  mark,
  starts: ways.map(({ start }) => START_CODES[start]),
  longest: ways[0].longest,
  name: plan.routine.name,
  owner: plan.routine.owner ?? null,
  isStatic: Boolean(plan.routine.isStatic),
  isCalledByMaker: plan.isCalledByMaker,
  roles: plan.parameters.map(({ role }) => role),
  makerRoles: plan.maker?.parameters.map(({ role }) => role) ?? [],
  variables: plan.variables.map(({ name, role, isField }) => ({ name, role, isField })),
  result: plan.result,
  table: { name: plan.table.name, isField: plan.table.isField },
  room: plan.room,
  fill: plan.fill,
});
