// List the borders that are tried for the last cell.
import { list, message } from '../../messages/message.js';
import { cellName } from '../../pictures/conventions.js';
import { letter } from '../../pictures/pieces.js';
import { tries } from '../../pictures/table/column.js';
import { workedTable } from '../../pictures/table/worked.js';
import { fallbackHints } from '../about-tables.js';
import { mistakeBlocks } from '../diagnosis/mistakes.js';
import { listForm } from '../forms/line.js';
import { shownTable } from '../shown-pictures.js';

/** @type {import('./types.js').QuestionKind} */
export const chain = {
  topic: 'table',
  form: (q) => listForm(q, q.p.length),
  isAboutLastCell: true,
  prompt: (q) => ({
    ask: message('prompt.chain', {
      target: cellName(q.notation, q.p.length),
      newest: letter(q.p, q.p.length - 1),
    }),
    pictures: [shownTable(q, { marksNewest: true, hasInputs: false })],
  }),
  hints: (q, kmp) => [message('hint.chain'), ...fallbackHints(q, kmp)],
  feedback({ p, notation, pattern, answer }, { mistakes }, kmp) {
    const lengths = list(/** @type {number[]} */ (answer), 'list.comma');
    return {
      blocks: [
        [message('feedback.chain', { lengths })],
        ...tries(workedTable(kmp, p, notation.id, notation.name), p.length - 1, -1),
        ...mistakeBlocks(mistakes),
      ],
      replay: { pattern, length: p.length },
    };
  },
};
