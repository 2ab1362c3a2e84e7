// The three methods on the same input, counted over the part of the text that the search has passed.
import { grouped } from '../engine/errors.js';
import { indexRow, letterRow, valueRow } from './picture.js';
import { METHOD_NAMES } from './search-lesson.js';

/** @import { Step } from '../engine/trace.js' */
/** @import { Picture } from './picture.js' */
/** @import { SearchLesson } from './search-lesson.js' */

/**
 * @param {SearchLesson} lesson
 * @param {Step | undefined} step
 */
export function raceAt({ race, p, t, plain, method }, step) {
  // The naive method comes back to everything from its shift on, so only what is before that is settled.
  const passed = !step
    ? t.length
    : method === 'naive'
      ? step.i - step.k
      : step.i + (step.kind === 'match' ? 1 : 0);
  const lanes = race();
  const rows = lanes.map(({ method, reads }) =>
    valueRow(METHOD_NAMES[method], reads, (at) =>
      at < passed ? { heat: reads[at] / Math.min(p.length, 8) } : { text: '', tone: 'pending' },
    ),
  );
  /** @type {Picture} */
  const picture = {
    caption: 'How often each text character is compared',
    columns: t.length,
    focus: step ? passed : 0,
    rows: [indexRow('i', plain.first), letterRow('text', t), ...rows],
  };
  return {
    heading: `Comparisons on ${step ? `the first ${grouped(passed)} of ` : 'all '}${grouped(t.length)} characters`,
    bars: lanes.map(({ method, before }) => ({
      label: METHOD_NAMES[method],
      value: before(passed),
    })),
    most: Math.max(...lanes.map(({ before }) => before(t.length))),
    picture,
  };
}
