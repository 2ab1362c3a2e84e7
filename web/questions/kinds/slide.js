// Say how far the pattern slides after a mismatch at each position, or only the furthest.
import { message, paragraph } from '../../messages/message.js';
import { cellMeaning } from '../../pictures/conventions.js';
import { tablePicture, valueRow } from '../../pictures/picture.js';
import { letter } from '../../pictures/pieces.js';
import { searchOf, slideHint, slideReason } from '../about-searches.js';
import { slipSentences } from '../diagnosis/mistakes.js';
import { cellsForm } from '../forms/cells.js';
import { numberForm } from '../forms/line.js';
import { blankCell, patternPicture } from '../shown-pictures.js';

/** @type {import('./types.js').QuestionKind} */
export const slide = {
  topic: 'search',
  form: (q) => (q.slides ? cellsForm(q, q.slides, (cell) => cell + 1) : numberForm(q)),
  prompt(q, names) {
    const picture = patternPicture(q);
    if (!q.slides) return { ask: message('prompt.slide.longest', names), pictures: [picture] };
    const rows = [...picture.rows, valueRow(message('row.slide'), q.slides, blankCell)];
    return { ask: message('prompt.slide', names), pictures: [{ ...picture, rows }] };
  },
  hints: (q) => [cellMeaning(q.notation, true), slideHint(q), message('hint.slide.first')],
  feedback(q, { firstWrong, slips }, kmp) {
    const { p, notation } = q;
    const worked = searchOf(kmp, q);
    const { slides } = worked;
    const longest = slides.indexOf(Math.max(...slides));
    const at = q.slides ? (firstWrong ?? longest) : longest;
    const table = tablePicture(p, notation, worked.cells.slice(0, p.length));
    const slideRow = valueRow(
      message('row.slide'),
      slides,
      (column) => column === at && { tone: 'used' },
    );
    const lead = message('feedback.slide.position', {
      failed: letter(p, at),
      position: at + notation.firstIndex,
      distance: slides[at],
      isLongest: !q.slides,
    });
    return {
      blocks: [
        paragraph(lead, slideReason(worked, at), slipSentences(slips)),
        { ...table, rows: [...table.rows, slideRow], focus: at },
      ],
    };
  },
};
