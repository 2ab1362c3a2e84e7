// Between what is in a question's inputs (a draft: one string for each) and an answer to mark.
import { readNumbers, readRow } from '../engine/answers.js';
import { KmpError, counted } from '../engine/errors.js';
import { WITH_EXTRA_CELL } from '../engine/names.js';

/** @import { Question } from '../engine/questions.js' */

/** @param {Question} question */
export const blanksIn = ({ table = [], kind }) =>
  kind === 'chain' ? 0 : table.filter((cell) => cell === null).length;

/** @param {string} message */
const unfinished = (message) => new KmpError('wrong-count', message);

/**
 * Throws a KmpError, which is not a wrong answer, if the draft is unfinished or unreadable.
 * @param {Question} question
 * @param {string[]} draft cells and then the case; or the choices picked; or the one text
 * @returns {Question['answer']}
 */
export function answerOf(question, draft) {
  const blanks = blanksIn(question);
  if (!blanks) {
    if (!draft.join('').trim())
      throw unfinished(question.choices ? 'Pick at least one.' : 'Type an answer first.');
    return question.kind === 'borders' ? draft : draft.join(' ');
  }
  const cells = Array.from({ length: blanks }, (_, n) => readNumbers(draft[n] ?? ''));
  const empty = cells.filter((numbers) => numbers.length !== 1).length;
  if (empty)
    throw unfinished(`${counted(empty, 'cell still needs', 'cells still need')} one number.`);
  if (question.kind !== 'next') return cells.flat();
  if (!draft[1]) throw unfinished('Choose what happens at the first comparison.');
  return [cells[0][0], +draft[1]];
}

/**
 * Spreads a pasted row over the cells: a whole row from the first cell, a shorter one from `at`.
 * @param {Question} question
 * @param {string[]} draft
 * @param {number} at
 * @param {string} pasted
 */
export function withPasted(question, draft, at, pasted) {
  const { table = [] } = question;
  const blanks = blanksIn(question);
  let values = readRow(pasted, [table.length]);
  const hasExtraCell =
    question.kind === 'fill' &&
    values.length === blanks + 1 &&
    WITH_EXTRA_CELL.includes(question.convention);
  if (values.length === table.length || hasExtraCell)
    values = values.filter((_, cell) => table[cell] === null);
  const from = values.length === blanks ? 0 : at;
  if (from + values.length > blanks) {
    throw unfinished(
      `That is ${counted(values.length, 'value')}, and there is room for ${blanks - at}.`,
    );
  }
  return Array.from(
    { length: Math.max(blanks, draft.length) },
    (_, n) => `${values[n - from] ?? draft[n] ?? ''}`,
  );
}
