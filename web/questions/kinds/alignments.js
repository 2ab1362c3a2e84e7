// List the shifts that a search tries.
import { list, message, paragraph } from '../../messages/message.js';
import { alignmentGrid, matchedIn } from '../../pictures/search/alignments.js';
import { stopName } from '../../pictures/search/names.js';
import { searchOf, slideHint, slideReason } from '../about-searches.js';
import { slipSentences } from '../diagnosis/mistakes.js';
import { listForm } from '../forms/line.js';
import { shownTable, textPicture } from '../shown-pictures.js';

/**
 * @param {import('../../pictures/search/worked.js').WorkedSearch} worked
 * @param {number[]} given
 * @param {number} place of the first wrong or missing shift
 */
function firstWrongShift(worked, given, place) {
  const [before, right] = [place - 1, place].map((n) => worked.alignments()[n]);
  if (!before) return [message('feedback.alignments.start')];
  if (!right)
    return [
      message('feedback.alignments.ends', { shift: before.shift, stop: stopName(worked.stop) }),
    ];
  const values = { shift: before.shift, next: right.shift };
  return [
    place < given.length
      ? message('feedback.alignments.next', { ...values, given: given[place] })
      : message('feedback.alignments.goes-on', values),
    ...slideReason(worked, matchedIn(before)),
  ];
}

/** @type {import('./types.js').QuestionKind} */
export const alignments = {
  topic: 'search',
  form: (q) => ({ ...listForm(q, q.t.length), labels: ['ui.shifts'], placesPattern: true }),
  prompt: (q, { table, whole }) => ({
    ask: message('prompt.alignments', { whole, table, stop: stopName(q.stop) }),
    pictures: [textPicture(q), ...(q.table ? [shownTable(q)] : [])],
  }),
  hints: (q) => [message('hint.alignments.start'), slideHint(q), message('hint.alignments.again')],
  feedback(q, { firstWrong, values, slips }, kmp) {
    const { pattern, text, stop, answer } = q;
    const worked = searchOf(kmp, q);
    const shifts = list(/** @type {number[]} */ (answer), 'list.and', Infinity);
    const all = [message('feedback.alignments', { shifts })];
    const grid = alignmentGrid(worked);
    const replay = { pattern, text, stop, method: worked.method };
    if (firstWrong === null) return { blocks: [all, grid], replay };
    const fault = firstWrongShift(worked, values, firstWrong);
    return {
      blocks: [paragraph(fault, slipSentences(slips, 'slip.fits.shift')), grid, all],
      replay,
    };
  },
};
