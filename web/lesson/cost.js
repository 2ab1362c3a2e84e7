// Why the table takes linear time: k over the first pass, and the comparisons beside two yardsticks.
import { say } from './sentence.js';
import { stepAt } from './steps.js';

/** @import { TableLesson } from './table-lesson.js' */

const MOST_POINTS = 200;

/**
 * Points (step, k), evenly sampled from a long trace, and the highest k among them.
 * @param {TableLesson} lesson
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
 * @param {TableLesson} lesson
 * @param {number} n
 */
export function costAt(lesson, n) {
  const at = Math.min(n, lesson.firstPass - 1);
  const { kind, i, k, comparisons } = stepAt(lesson.trace, at);
  const totals = lesson.definitionCost();
  const bound = 2 * lesson.p.length;
  const finished = kind === 'write' ? i + 1 : i;
  return {
    at,
    k,
    bars: [
      { label: 'Comparisons', value: comparisons },
      { label: 'Bound, 2m', value: bound },
      { label: 'By definition', value: totals[finished - 1] },
    ],
    most: Math.max(bound, totals[totals.length - 1]),
    sentence: say`Each comparison ends a column or makes k fall. k rises by at most 1 a column, so it falls fewer than m = ${lesson.p.length} times, and there are fewer than ${bound} comparisons in all.`,
  };
}
