// Read the matches off the table of the pattern joined to the text.
import { message } from '../../messages/message.js';
import { cellIndex } from '../../pictures/conventions.js';
import { joinedPicture, joinedSentence } from '../../pictures/search/joined.js';
import { introduced } from '../diagnosis/lead.js';
import { listForm } from '../forms/line.js';

/** @import { Block } from '../../pictures/types.js' */

/** @type {import('./types.js').QuestionKind} */
export const joined = {
  topic: 'uses',
  form: (q) => listForm(q, q.t.length - q.p.length + 1),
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
  feedback({ p, notation, pattern, text, answer }, { values }) {
    const shifts = /** @type {number[]} */ (answer);
    const stray = values.find((shift) => !shifts.includes(shift));
    const missed = values.length ? shifts.find((shift) => !values.includes(shift)) : undefined;
    const inOrder = missed === undefined ? shifts : [...new Set([missed, ...shifts])];
    let blocks = /** @type {Block[]} */ (
      inOrder.map((shift) => joinedSentence(notation, p.length, shift))
    );
    if (missed !== undefined)
      blocks = introduced(message('feedback.joined.missed', { shift: missed }), blocks);
    if (stray !== undefined)
      blocks = introduced(message('feedback.joined.stray', { shift: stray }), blocks);
    return { blocks, replay: { pattern, text } };
  },
};
