// What a function's own words say about its notation. Faulty tables can be nearer to another.

/** @import { ConventionId } from '../../engine/names.js' */
/** @import { Attempt } from '../output.js' */
/** @import { Plan } from '../plan/index.js' */

/**
 * Whether the function is simply given a pattern and returns its table, so that a table which makes
 * no sense cannot come from how it was called.
 * @param {Plan} plan
 */
const isPlainCall = ({ result, parameters, variables, maker, starts }) =>
  result === 'return' &&
  parameters.length === 1 &&
  !variables.length &&
  !maker &&
  `${starts}` === 'zero';

/**
 * @param {Plan} plan
 * @param {Attempt[]} attempts
 * @param {boolean} isClear some notation fits the tables well
 * @returns {ConventionId[]} none if nothing says
 */
export function likelyNotations(plan, attempts, isClear) {
  const names = `${plan.routine.name} ${plan.table.name}`;
  if (!isClear && !isPlainCall(plan)) return [];
  if (/next_?val/i.test(plan.routine.name) || /val$/i.test(plan.table.name))
    return ['nextval', 'strong'];
  if (isClear) return /^z|\bz$|z_?(?:func|arr|alg)/i.test(names) ? ['z'] : [];
  const all = (/** @type {(cell: number | null) => boolean} */ test) =>
    attempts.every(({ cells = [] }) => cells.every(test));
  const isLps = /lps/i.test(names) ? all((cell) => Number(cell) >= 0) : all((cell) => !cell);
  return isLps ? ['lps'] : [];
}
