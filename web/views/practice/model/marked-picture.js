// A question's table once it has been marked.
import { message } from '../../../messages/message.js';
import { range } from '../../../pictures/numbers.js';
import { rightValues } from '../../../questions/forms/table.js';

/** @import { Picture, Row } from '../../../pictures/picture.js' */
/** @import { PreparedQuestion } from '../../../questions/prepare.js' */

/**
 * The blanks filled with the right values, and beneath them the student's where they differ.
 * @param {Picture} picture
 * @param {PreparedQuestion} question
 * @param {number[]} given none if the student asked to be shown
 * @returns {Picture}
 */
export function markedPicture(picture, question, given) {
  const right = /** @type {number[]} */ (question.answer);
  /** @param {number | undefined} blank */
  const differs = (blank = -1) =>
    blank in given && !rightValues(question, blank).includes(given[blank]);

  /**
   * @param {Row} row
   * @returns {Row[]}
   */
  function marked(row) {
    const blankAt = (/** @type {number} */ column) => (row.cell(column) || undefined)?.blank;
    /** @type {Row} */
    const filled = {
      ...row,
      cell(column) {
        const blank = blankAt(column);
        if (blank === undefined) return row.cell(column);
        return {
          text: `${right[blank]}`,
          tone: blank in given && !differs(blank) ? 'good' : 'prefix',
        };
      },
    };
    /** @type {Row} */
    const yours = {
      type: 'values',
      label: message('row.yours'),
      cell: (column) =>
        differs(blankAt(column)) && { text: `${given[Number(blankAt(column))]}`, tone: 'bad' },
    };
    return range(0, picture.columns).map(blankAt).some(differs) ? [filled, yours] : [filled];
  }
  return {
    ...picture,
    rows: picture.rows.flatMap(marked),
    spoken: { prefix: 'spoken.the-answer' },
  };
}
