// The learner tries to type the pattern with the most comparisons, and never reaches 2m.
import { message, paragraph } from '../../../../messages/message.js';
import { hasSentinel } from '../../../../pictures/conventions.js';
import { range } from '../../../../pictures/numbers.js';
import { tablePicture, valueRow } from '../../../../pictures/picture.js';
import { wholeString } from '../../../../pictures/pieces.js';
import { stepAt } from '../../../../pictures/steps.js';
import { subjectOf } from './subject.js';

/** @import { Chapter, Subject } from './types.js' */

/** Text this long is not looked at, so that it cannot reach the engine's limits. */
const LONGEST_TYPED = 200;

/** @param {Subject} subject */
const comparisonsOf = ({ trace }) => stepAt(trace, -1).comparisons;

/** @param {Subject} subject */
function costPicture({ p, plain, plainCells, trace, stepsFor }) {
  const totals = range(0, p.length).map(
    (i) => stepAt(trace, stepsFor(i + 1, false)[1]).comparisons,
  );
  const costs = totals.map((total, i) => total - (totals[i - 1] ?? 0));
  const picture = tablePicture(p, plain, plainCells);
  const costRow = valueRow(
    message('row.compared'),
    costs,
    (i) => costs[i] > 1 && { tone: 'suffix' },
  );
  return { ...picture, rows: [...picture.rows, costRow] };
}

/** @type {Chapter} */
export const linear = {
  example: 'abababab',
  suits: ({ p }) => p.length >= 4,
  after: (_, work, { typed }) => ({ ...work, typed }),

  page(first, { typed = '' }) {
    const { kmp, plain } = first;
    const m = first.p.length;
    const worst = `${'a'.repeat(m - 1)}b`;
    const most = comparisonsOf(subjectOf(kmp, worst, plain));
    const length = typed.length > LONGEST_TYPED ? Infinity : kmp.characters(typed).length;
    const shown = length && length <= m ? subjectOf(kmp, typed, plain) : first;
    const count = comparisonsOf(shown);
    const isDone = length === m && count === most;
    const fallbacks = [...shown.trace].filter(({ kind }) => kind === 'fallback').length;

    function reply() {
      if (length > m) return [message('learn.linear.too-long', { m })];
      return paragraph(
        message('learn.linear.count', { whole: wholeString(shown.p), count, fallbacks }),
        length > 0 && length < m && message('learn.linear.more', { count: m - length }),
        length === m && !isDone && message('learn.linear.hint'),
        isDone && message('learn.linear.done', { m, most, twice: 2 * m }),
      );
    }

    return {
      intro: paragraph(
        message('learn.linear.intro'),
        !hasSentinel(plain) && message('learn.linear.once'),
      ),
      isIntroRead: isDone,
      task: message('learn.linear.task', { m, twice: 2 * m }),
      picture: { ...costPicture(shown), columns: m + plain.cellOffset },
      reply: reply(),
      takesPattern: true,
      answer: isDone ? undefined : { typed: worst },
    };
  },
};
