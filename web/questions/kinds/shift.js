// Give the shift that follows a mismatch.
import { message, paragraph } from '../../messages/message.js';
import { piece, prefixOf } from '../../pictures/pieces.js';
import { shiftFormula } from '../../pictures/search/sentences.js';
import { numberForm } from '../forms/line.js';
import { placedPicture, shownTable } from '../shown-pictures.js';

/** @type {import('./types.js').QuestionKind} */
export const shift = {
  topic: 'search',
  form: numberForm,
  prompt: (q, { table }) => ({
    ask: message('prompt.shift', { shift: q.shift, matched: q.matched, table }),
    pictures: [placedPicture(q, q.shift, q.matched, 'bad'), shownTable(q)],
  }),
  hints: ({ p, matched }) => [
    message('hint.shift.idea'),
    message('hint.shift.matched', { read: piece(p, 0, matched, 'suffix') }),
  ],
  feedback(q, { correct, values }) {
    const { p, notation, pattern, text, shift, matched } = q;
    const next = Number(q.answer);
    const kept = shift + matched - next;
    const reason = message('feedback.shift', {
      read: piece(p, 0, matched, 'suffix'),
      border: prefixOf(p, kept),
      formula: shiftFormula(notation, shift, matched, kept),
    });
    const gaveDistance = !correct && values[0] === matched - kept;
    return {
      blocks: [
        paragraph(reason, gaveDistance && message('feedback.shift.distance')),
        placedPicture(q, next, kept),
      ],
      replay: { pattern, text, length: shift + matched },
    };
  },
};
