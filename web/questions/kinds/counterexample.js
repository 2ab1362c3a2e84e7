// Give a pattern on which faulty code goes wrong.
import { message, paragraph } from '../../messages/message.js';
import { faultyListing } from '../../pictures/listings/table.js';
import { tablePicture, valueRow } from '../../pictures/picture.js';
import { piece } from '../../pictures/pieces.js';
import { mistakeCure, wrongRule } from '../diagnosis/mistakes.js';
import { patternForm } from '../forms/line.js';

/** @type {import('./types.js').QuestionKind} */
export const counterexample = {
  topic: 'puzzles',
  form: patternForm,
  isOpenEnded: true,
  prompt: ({ notation, mistake }, { table }) => ({
    ask: message('prompt.counterexample', { table }),
    listing: faultyListing(notation, mistake),
  }),
  hints: ({ mistake }) => [
    message('hint.counterexample.read'),
    message('hint.counterexample.fault', { rule: wrongRule(mistake) }),
  ],
  feedback({ notation, mistake }, { correct }, kmp, typed) {
    const p = kmp.characters(correct ? typed.trim() : kmp.counterexample(mistake));
    const right = kmp.cells(p, { convention: notation.id });
    const faulty = kmp.mistakenCells(p, mistake, { convention: notation.id });
    const wrong = right.findIndex((value, column) => value !== faulty[column]);
    const picture = tablePicture(p, notation, right);
    const faultyRow = valueRow(
      message('row.faulty'),
      faulty,
      (column) => faulty[column] !== right[column] && { tone: 'bad' },
    );
    const [whole, index] = [piece(p, 0, p.length), wrong + notation.firstIndex];
    return {
      blocks: [
        paragraph(
          !correct && Boolean(typed) && message('feedback.counterexample.survives'),
          wrong < faulty.length
            ? message('feedback.counterexample.writes', {
                whole,
                written: faulty[wrong],
                right: right[wrong],
                index,
              })
            : message('feedback.counterexample.never-ends', { whole, index }),
        ),
        {
          ...picture,
          rows: [...picture.rows.slice(0, 2), faultyRow, ...picture.rows.slice(2)],
          focus: wrong,
        },
        [
          message('feedback.counterexample.fault', { rule: wrongRule(mistake) }),
          mistakeCure(mistake),
        ],
      ],
      replay: { pattern: p.string, length: wrong + 1 - notation.cellOffset },
    };
  },
  key: ({ mistake }, kmp) =>
    message('worksheet.key.counterexample', { answer: kmp.counterexample(mistake) }),
};
