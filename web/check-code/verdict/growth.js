// Whether code is linear, from its steps on the worst inputs of two sizes. Nothing is timed.
import { message } from '../../messages/message.js';
import { GROWTH_SIZES, WORST_CASES } from '../cases.js';
import { macrosOf } from '../outline/preprocessor.js';
import { uncountedIn } from '../plan/cost.js';
import { Unchecked } from '../unchecked.js';

/** @import { Outline } from '../outline/types.js' */
/** @import { Entry, Context, Job } from '../jobs.js' */

/** @typedef {keyof typeof WORST_CASES} Part */

/**
 * The steps on the worst kind of input, for two lengths of the pattern.
 * @typedef {{ part: Part, isLinear: boolean, sizes: number[], steps: number[] }} Growth
 */

/** Four times the input takes about 4 times the steps if it is linear, and 16 if it is quadratic. */
const RATIOS = { leastLinear: 2.5, mostLinear: 7, leastSlow: 8 };
/** The longest string whose length fits in its first character. */
const MOST_LETTERS = { zero: Infinity, one: Infinity, counted: 127, digit: 9 };
/** A smaller array is taken to hold something else. */
const LEAST_STRING_ROOM = 6;

/**
 * The smallest array that may hold a string or a table.
 * @param {Outline} outline
 */
function leastRoom({ variables, aliases, routines, directives }) {
  const macros = macrosOf(directives);
  const all = [...variables, ...aliases, ...routines.flatMap(({ locals = [] }) => locals)];
  const valueOf = (/** @type {string} */ size) =>
    macros.get(size) ?? variables.find(({ name }) => name === size)?.value ?? size;
  const sizes = all.flatMap(({ size }) => (size ? parseFloat(valueOf(size.split(/\W/)[0])) : []));
  return Math.min(...sizes.filter((size) => size >= LEAST_STRING_ROOM));
}

/**
 * Without a sanitizer, a string that overruns its array could spoil the count unseen.
 * @param {Context} lab
 * @param {Entry & Pick<Job, 'mode'>} entry
 * @param {Part} part
 * @returns {Job}
 */
export function growthJob({ plan, isPasted }, entry, part) {
  const room = Math.min(
    MOST_LETTERS[entry.start],
    isPasted ? leastRoom(plan.outline) - 2 : Infinity,
  );
  const cases = GROWTH_SIZES.filter((m) => 2 * m <= room).flatMap(WORST_CASES[part]);
  return { ...entry, cases, counts: true, isTrial: true };
}

/**
 * Goes by the two longest sizes that ran, since an array of fixed size may be too small for more.
 * @param {Context} lab
 * @param {Entry & Pick<Job, 'mode'>} entry
 * @param {Part} part
 * @returns {Promise<Growth>}
 */
export async function measureGrowth(lab, entry, part) {
  const { outline, builder } = lab.plan;
  const way = growthJob(lab, entry, part);
  const outcomes = await lab.run(way);
  if (lab.isPasted && way.cases.length && !outcomes.length)
    throw new Unchecked(message('code.left-out'));
  const kinds = WORST_CASES[part](GROWTH_SIZES[0]).length;
  const stepsAt = (/** @type {number} */ size) =>
    outcomes.flatMap(({ pattern, ending, steps = 0 }) =>
      pattern.length === size && !ending ? steps : [],
    );
  const [base, ...ladder] = GROWTH_SIZES;
  const reached = entry.mode === 'probe' && builder ? [builder.routine] : entry.call.reached;
  const uncounted = uncountedIn(
    outline,
    reached,
    entry.mode === 'probe' ? builder?.probe?.statement : undefined,
  );

  for (let n = ladder.length - 1; n > 0; n--) {
    const sizes = [ladder[n - 1], ladder[n]];
    const [fixed, small, large] = [base, ...sizes].map(stepsAt);
    if ([fixed, small, large].some(({ length }) => length < kinds)) continue;
    // What the shortest input costs too, such as clearing an array, is no growth.
    const ratios = large.map(
      (steps, k) => (steps - fixed[k]) / Math.max(small[k] - fixed[k], sizes[0] / 2),
    );
    const ratio = Math.max(...ratios);
    const worst = ratios.indexOf(ratio);
    const found = { part, sizes, steps: [small[worst], large[worst]] };
    if (ratio >= RATIOS.leastSlow) return { ...found, isLinear: false };
    if (!uncounted && ratio >= RATIOS.leastLinear && ratio <= RATIOS.mostLinear)
      return { ...found, isLinear: true };
  }
  throw new Unchecked(
    uncounted
      ? message('code.growth.uncounted', { name: uncounted.text, line: uncounted.line })
      : message('code.growth.unclear'),
  );
}
