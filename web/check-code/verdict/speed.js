// Whether code is linear, from its steps on the worst inputs of growing size. Nothing is timed.
import { message } from '../../messages/message.js';
import { lookUp } from '../plan/usage.js';
import { Unchecked } from '../unchecked.js';

/** @import { Runs, SpeedPart } from './types.js' */

/** When the input doubles, the steps that it adds double if it is linear, and quadruple if quadratic. */
const MOST_LINEAR_RATIO = 3;

/**
 * Goes by the three longest sizes that ran, since an array of fixed size may be too small for more.
 * @param {Runs} runs
 * @returns {{ isSlow: boolean, sizes: number[], steps: number[] } | undefined} for the worst family
 */
export function growthOf({ long }) {
  const membersOf = lookUp(long, ({ family }) => `${family}`);
  const families = new Set(long.flatMap(({ family }) => family ?? []));
  const [worst] = [...families]
    .flatMap((family) => {
      const members = membersOf(`${family}`);
      const failed = members.findIndex(({ ending }) => ending);
      const last = members.slice(0, failed < 0 ? undefined : failed).slice(-3);
      const sizes = last.map(({ pattern }) => pattern.length);
      const [small, middle, large] = last.map(({ steps = 0 }) => steps);
      // Code that adds less than a step for each letter does its work somewhere else.
      if (last.length < 3 || large - small < sizes[0]) return [];
      const ratio = (large - middle) / Math.max(middle - small, sizes[0]);
      return { ratio, sizes: sizes.slice(1), steps: [middle, large] };
    })
    .sort((a, b) => b.ratio - a.ratio);
  return worst && { ...worst, isSlow: worst.ratio > MOST_LINEAR_RATIO };
}

/**
 * The speed of some code that is right, from the outermost inwards. Any that is slow is a fault, and
 * one count that can be trusted is enough to call it linear.
 * @param {SpeedPart['of']} of
 * @param {Runs[]} all
 * @returns {SpeedPart[]}
 */
export function judgeSpeed(of, all) {
  const measured = all.map((runs) => ({ uncounted: runs.uncounted, growth: growthOf(runs) }));
  const { growth, uncounted } =
    measured.find((one) => one.growth?.isSlow) ??
    measured.find((one) => one.growth && !one.uncounted?.isSearch) ??
    measured[0];
  const about = /** @type {const} */ ('speed');
  const counted = { about, of, sizes: growth?.sizes, steps: growth?.steps };
  if (growth?.isSlow) return [{ ...counted, verdict: 'slow' }];
  if (!growth || uncounted?.isSearch) {
    const reason = uncounted?.isSearch
      ? message('code.speed.library', { name: uncounted.name, line: uncounted.line })
      : (all[0].cutShort ?? message('code.speed.unclear'));
    return [{ about, of, verdict: 'unchecked', why: new Unchecked(reason) }];
  }
  if (!uncounted) return [{ ...counted, verdict: 'right' }];
  const why = new Unchecked(
    message('code.speed.uncounted', { name: uncounted.name, line: uncounted.line }),
  );
  return [
    { ...counted, verdict: 'right' },
    { about: 'speed', of, verdict: 'unchecked', isRemark: true, why },
  ];
}
