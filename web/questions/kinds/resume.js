// Give the two indices at which a search goes on after a mismatch.
import { message, paragraph } from '../../messages/message.js';
import { cellName } from '../../pictures/conventions.js';
import { piece } from '../../pictures/pieces.js';
import { tableSays } from '../../pictures/search/sentences.js';
import { searchOf } from '../about-searches.js';
import { slipSentences } from '../diagnosis/mistakes.js';
import { indexPairForm } from '../forms/cells.js';
import { patternPicture, placedPicture } from '../shown-pictures.js';

/** @type {import('./types.js').QuestionKind} */
export const resume = {
  topic: 'search',
  form: indexPairForm,
  prompt: (q, { table }) => ({
    ask: message('prompt.resume', {
      table,
      i: q.shift + q.matched + q.notation.firstIndex,
      j: q.matched + q.notation.firstIndex,
      first: q.notation.firstIndex,
    }),
    pictures: [placedPicture(q, q.shift, q.matched, 'bad'), patternPicture(q)],
  }),
  hints: ({ p, notation, matched }) => [
    message(notation.isStrong ? 'hint.resume.strong' : 'hint.resume'),
    message('hint.resume.matched', {
      read: piece(p, 0, matched, 'suffix'),
      cell: cellName(notation, matched),
    }),
  ],
  feedback(q, { slips }, kmp) {
    const { pattern, text, shift, matched, answer } = q;
    const worked = searchOf(kmp, q);
    const kept = worked.links[matched];
    const [i, j] = /** @type {number[]} */ (answer);
    return {
      blocks: [
        paragraph(
          tableSays(worked, matched),
          message(kept < 0 ? 'feedback.resume.moves-on' : 'feedback.resume', { i, j }),
          slipSentences(slips),
        ),
        placedPicture(q, shift + matched - kept, Math.max(kept, 0), 'asked'),
      ],
      replay: { pattern, text, length: shift + matched, method: worked.method },
    };
  },
  key({ answer }) {
    const [i, j] = /** @type {number[]} */ (answer);
    return message('worksheet.key.resume', { i, j });
  },
};
