// What a function's own words say about its notation. Faulty tables can be nearer to another.

/** @import { Judgement } from '../../engine/judge.js' */
/** @import { ConventionId } from '../../engine/names.js' */
/** @import { Builder } from '../plan/builder.js' */
/** @import { Attempt } from './table-result.js' */

/**
 * Whether the function is simply given a pattern and returns its table, so that a table which makes
 * no sense cannot come from how it was called.
 * @param {Builder} builder
 */
export const isPlainCall = ({ result, direct, starts }) =>
  result === 'return' &&
  direct?.parameters.length === 1 &&
  !direct.variables.length &&
  !direct.construction &&
  `${starts}` === 'zero';

/**
 * @param {Builder} builder
 * @param {Attempt[]} attempts
 * @param {Judgement} best in the notation that fits best
 * @returns {ConventionId[]} none if nothing says
 */
export function likelyNotations(builder, attempts, { isClear, mistakes, convention }) {
  const { routine, table } = builder;
  const names = `${routine.name} ${table.name}`;
  const all = (/** @type {(cell: number | null) => boolean} */ test) =>
    attempts.every(({ cells = [] }) => cells.every(test));
  const isNamedLps =
    /lps/i.test(names) && `${builder.starts}` === 'zero' && all((cell) => Number(cell) >= 0);
  if (isNamedLps && (convention === 'lps' || convention === 'shifted-zero' || !mistakes.length))
    return ['lps'];
  if (mistakes.length) return [];
  if (/next_?val/i.test(routine.name) || /val$/i.test(table.name))
    return isClear || isPlainCall(builder) ? ['nextval', 'strong'] : [];
  if (isClear) return /^z|\bz$|z_?(?:func|arr|alg)/i.test(names) ? ['z'] : [];
  const givesNumbers = attempts.some(({ cells = [] }) => cells.some((cell) => cell !== null));
  return givesNumbers && isPlainCall(builder) && all((cell) => !cell) ? ['lps'] : [];
}
