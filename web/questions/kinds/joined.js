// Read the matches off the table of the pattern joined to the text.
import { message } from '../../messages/message.js';
import { cellIndex } from '../../pictures/conventions.js';
import { joinedPicture, joinedSentence } from '../../pictures/search/joined.js';
import { listForm } from '../forms/line.js';

/** @type {import('./types.js').QuestionKind} */
export const joined = {
  topic: 'uses',
  form: (q) => ({ ...listForm(q), bankLabels: ['bank.numbers.sorted'] }),
  prompt(q, { table }) {
    const hidesText = q.level > 2;
    const picture = joinedPicture(
      q.p,
      q.t,
      q.notation,
      (column) => ({ text: `${q.table[column]}` }),
      () => (hidesText ? { text: '·', tone: 'faint' } : {}),
    );
    return {
      ask: message(hidesText ? 'prompt.joined.hidden' : 'prompt.joined', { table }),
      pictures: [picture],
    };
  },
  hints: ({ p, notation }) => [
    message('hint.joined.value', { value: p.length + notation.valueOffset }),
    message('hint.joined.index', { index: cellIndex(notation, 2 * p.length + 1) }),
  ],
  feedback: ({ p, notation, pattern, text, answer }) => ({
    blocks: /** @type {number[]} */ (answer).map((shift) =>
      joinedSentence(notation, p.length, shift),
    ),
    replay: { pattern, text },
  }),
};
