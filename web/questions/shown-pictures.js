// The pictures of a question's table, pattern and text that several kinds show.
import { message } from '../messages/message.js';
import { copyTones, indexRow, letterRow, signRow, tablePicture } from '../pictures/picture.js';

/** @import { Cell, Picture } from '../pictures/picture.js' */
/** @import { PreparedQuestion } from './prepare.js' */

/** @type {(blank?: number) => Cell} Without a number it is withheld, but takes no input. */
export const blankCell = (blank) => ({ text: '?', tone: 'pending', blank });

/**
 * The table as shown. Withheld cells become numbered blanks, unless the answer goes elsewhere.
 * @param {PreparedQuestion} question
 */
export function shownTable({ p, notation, table }, { marksNewest = false, hasInputs = true } = {}) {
  let blanks = 0;
  const cells = table.map((value) => value === null && blankCell(hasInputs ? blanks++ : undefined));
  return tablePicture(
    p,
    notation,
    table,
    (column) => ({ extra: false, ...cells[column] }),
    (at) => (marksNewest && at === p.length - 1 ? 'asked' : ''),
  );
}

/**
 * The text alone, under its index.
 * @param {PreparedQuestion} question
 * @returns {Picture}
 */
export const textPicture = ({ t, notation }) => ({
  caption: message('picture.text'),
  columns: t.length,
  rows: [indexRow('i', notation.firstIndex), letterRow(message('row.text'), t)],
});

/**
 * The text, the pattern at each shift that the student has given, and a copy to move.
 * @param {PreparedQuestion} question
 * @param {number[]} placed
 * @param {number} shift of the copy
 * @returns {Picture}
 */
export function placingPicture(question, placed, shift) {
  const { p, t, notation } = question;
  const { rows, ...picture } = textPicture(question);
  const trails = placed
    .filter((at) => at >= 0 && at < t.length)
    .slice(0, t.length)
    .map((at) => letterRow(`s = ${at}`, p, undefined, { type: 'trail', shift: at }));
  const note = message('learn.moved', { shift });
  const copy = letterRow(notation.patternName, p, undefined, { type: 'copy', shift, note });
  return { ...picture, focus: shift + Math.min(p.length, 4), rows: [...rows, ...trails, copy] };
}

/**
 * The pattern under the text, with `matched` characters lined up.
 * @param {PreparedQuestion} question
 * @param {number} shift
 * @param {number} matched
 * @param {'bad' | 'asked'} [outcome]
 * @returns {Picture}
 */
export function placedPicture({ p, t, notation }, shift, matched, outcome) {
  const end = shift + matched;
  return {
    caption: message('picture.at-shift', { shift }),
    spoken: { suffix: 'spoken.lined-up' },
    columns: Math.max(t.length, outcome ? shift + p.length : 0),
    focus: end,
    rows: [
      indexRow('i', notation.firstIndex, undefined, t.length),
      letterRow(
        message('row.text'),
        t,
        (at) => (at === end && outcome) || (at >= shift && at < end ? 'suffix' : ''),
      ),
      signRow(shift, end, outcome),
      letterRow(notation.patternName, p, copyTones(matched, outcome), {
        type: 'copy',
        shift,
        note: message('picture.placed', { shift, matched }),
      }),
    ],
  };
}

/**
 * The pattern under its index, with its table where the question gives that.
 * @param {PreparedQuestion} question
 * @returns {Picture}
 */
export const patternPicture = (question) =>
  question.table
    ? shownTable(question)
    : {
        caption: message('ui.pattern'),
        columns: question.p.length,
        rows: [
          indexRow(question.notation.indexName, question.notation.firstIndex),
          letterRow(question.notation.patternName, question.p),
        ],
      };
