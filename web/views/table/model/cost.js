// Why the table takes linear time: k over the first pass, and the comparisons beside two yardsticks.
import { message, paragraph } from '../../../messages/message.js';
import { stepAt } from '../../../pictures/steps.js';

/** @import { WorkedTable } from '../../../pictures/table/worked.js' */

const MOST_POINTS = 200;

/**
 * Points (step, k), evenly sampled from a long trace, and the highest k among them.
 * @param {WorkedTable} worked
 */
export function kOverTime({ trace, firstPass }) {
  const count = Math.min(firstPass, MOST_POINTS);
  const points = Array.from({ length: count }, (_, point) => {
    const n = Math.round((point * (firstPass - 1)) / Math.max(count - 1, 1));
    return [n, stepAt(trace, n).k];
  });
  return { points, highest: Math.max(...points.map(([, k]) => k)) };
}

/**
 * Every bar is about the same characters: those that the first pass has reached at step n.
 * @param {WorkedTable} worked
 * @param {number} n
 */
export function costAt({ p, convention, plain, trace, firstPass, definitionCost }, n) {
  const at = Math.min(n, firstPass - 1);
  const { i, k, comparisons } = stepAt(trace, at);
  const totals = definitionCost();
  const m = p.length;
  const reached = i + 1;
  const table = plain.name;
  const bars = [
    { label: message('cost.bar.comparisons'), value: comparisons },
    { label: message('cost.bar.bound', { reached }), value: 2 * reached },
    { label: message('cost.bar.definition'), value: totals[i] },
  ];
  if (convention.isStrong && n >= firstPass) {
    const inBothPasses = stepAt(trace, Math.min(n, trace.length - 1)).comparisons;
    bars.push({ label: message('cost.bar.second-pass'), value: inBothPasses - comparisons });
  }
  return {
    at,
    k,
    heading: message(reached < m ? 'cost.heading.part' : 'cost.heading.all', { table, reached, m }),
    bars,
    most: Math.max(2 * m, totals[m - 1]),
    sentence: paragraph(
      message('cost.linear', { m, bound: 2 * m, table }),
      convention.isStrong && message('cost.second-pass', { table: convention.name, count: m - 1 }),
    ),
  };
}
