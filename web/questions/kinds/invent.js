// Give a pattern that has a table, or say that none does.
import { NO_PATTERN } from '../../engine/questions.js';
import { message } from '../../messages/message.js';
import { cellEquation, cellMeaning } from '../../pictures/conventions.js';
import { wholeString } from '../../pictures/pieces.js';
import { introduced } from '../diagnosis/lead.js';
import { proofBlocks } from '../diagnosis/proof.js';
import { patternForm } from '../forms/line.js';
import { shownTable } from '../shown-pictures.js';

/** @type {import('./types.js').QuestionKind} */
export const invent = {
  topic: 'puzzles',
  form: (q) => ({ ...patternForm(q), offersNone: true }),
  isOpenEnded: true,
  prompt(q, { table }) {
    const { rows, ...picture } = shownTable(q);
    return {
      ask: message('prompt.invent', { m: q.table.length, table }),
      pictures: [{ ...picture, rows: rows.slice(0, 2) }],
    };
  },
  hints: ({ notation }) => [
    cellMeaning(notation),
    message('hint.invent.forced'),
    message('hint.invent.build'),
  ],
  feedback({ notation, answer, table }, { correct, proof, firstWrong }, kmp, typed) {
    const blocks = [];
    /** @type {import('../diagnosis/replay.js').Replay | undefined} */
    let replay = answer === NO_PATTERN ? undefined : { pattern: `${answer}` };
    if (proof && firstWrong !== null) {
      const own = kmp.characters(
        kmp.characters(typed).length === table.length ? typed : typed.trim(),
      );
      const cell = cellEquation(notation, proof.prefix, proof.actual);
      blocks.push(
        ...introduced(
          message('feedback.invent.differs', { cell, wanted: Number(table[firstWrong]) }),
          proofBlocks(own, notation, proof),
        ),
      );
      replay = { pattern: own.string, length: proof.prefix };
    }
    if (answer === NO_PATTERN) blocks.push([message('feedback.invent.none')]);
    else if (!correct)
      blocks.push([
        message('feedback.invent.example', { example: wholeString(kmp.characters(`${answer}`)) }),
      ]);
    return { blocks, replay };
  },
  key: ({ answer }) =>
    answer === NO_PATTERN
      ? message('worksheet.key.none')
      : message('worksheet.key.invent', { answer: `${answer}` }),
};
