// Give the last cell of a table whose middle is hidden.
import { message } from '../../messages/message.js';
import { plus } from '../../pictures/conventions.js';
import { wholeString } from '../../pictures/pieces.js';
import { cellFeedback, fallbackHints } from '../about-tables.js';
import { tableForm } from '../forms/table.js';
import { shownTable } from '../shown-pictures.js';

/**
 * The gap shrinks to one column, and the positions after it count back from the end.
 * @param {import('../prepare.js').PreparedQuestion} question
 * @returns {import('../../pictures/picture.js').Picture}
 */
function withGap(question) {
  const { caption, columns, rows } = shownTable(question);
  const [start, end] = question.gap;
  const hidden = end - start - 1;
  return {
    caption,
    columns: columns - hidden,
    rows: rows.map((row) => ({
      ...row,
      cell(column) {
        if (column <= start)
          return column < start ? row.cell(column) : { text: '…', tone: 'faint' };
        if (row.type !== 'index') return row.cell(column + hidden);
        return {
          text: plus('m', column + hidden + question.notation.firstIndex - question.p.length),
        };
      },
    })),
  };
}

/** @type {import('./types.js').QuestionKind} */
export const hiddenMiddle = {
  topic: 'puzzles',
  form: tableForm,
  isAboutLastCell: true,
  prompt: (q, { table }) => ({
    ask: message('prompt.hidden-middle', { table }),
    pictures: [withGap(q)],
  }),
  hints: (q, kmp) => [
    message('hint.hidden-middle'),
    ...fallbackHints(q, kmp, { isNumbered: false }),
  ],
  feedback(q, mark, kmp) {
    const { blocks, replay } = cellFeedback(q, mark, kmp, q.p.length);
    blocks.push([message('feedback.hidden-middle', { whole: wholeString(q.p), m: q.p.length })]);
    return { blocks, replay };
  },
};
