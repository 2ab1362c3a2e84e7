// Answering with one number in each of several inputs.
import { readList } from '../../answers/list.js';
import { refusal } from '../../engine/errors.js';

/** @import { PreparedQuestion } from '../prepare.js' */
/** @import { Form, FormMaker } from './types.js' */

/** @param {string} text */
export const digitsIn = (text) => text.replace(/\D/g, '').length;

/**
 * Whether a cell's text has so many digits that it must be meant for several cells.
 * @param {PreparedQuestion} question
 * @param {string} text
 */
export function isTooLongForCell({ p, t }, text) {
  const value = text.normalize('NFKC').trim();
  return (
    digitsIn(value) > `${Math.max(p.length, t.length) + 1}`.length + 1 ||
    /^-?0\d|\d\D+\d/.test(value)
  );
}

/**
 * @param {PreparedQuestion} question
 * @param {string[]} draft
 * @param {number} blanks how many of its inputs hold a number
 */
export function readCells(question, draft, blanks) {
  const crowded = draft.slice(0, blanks).find((text) => isTooLongForCell(question, text));
  if (crowded) throw refusal('ambiguous-answer', ['run-ambiguous', { run: crowded }]);
  const cells = Array.from({ length: blanks }, (_, n) => readList(draft[n] ?? ''));
  const count = cells.filter((numbers) => numbers.length !== 1).length;
  if (count) throw refusal('wrong-count', ['cells-unfinished', { count }]);
  return cells.flat();
}

/** @param {(number | null)[]} cells */
export const countBlanks = (cells) => cells.filter((cell) => cell === null).length;

/** @type {(question: PreparedQuestion, cells: (number | null)[], highest: Form['highest']) => Form} */
export const cellsForm = (question, cells, highest) => ({
  type: 'cells',
  cells,
  highest,
  read: (draft) => readCells(question, draft, countBlanks(cells)),
});

/** @type {FormMaker} An index in the text, and one in the pattern. */
export const indexPairForm = (question) => ({
  type: 'pair',
  read: (draft) => readCells(question, draft, 2),
  labels: ['ui.text-index', 'ui.pattern-index'],
  bankLabels: ['bank.text-index', 'bank.pattern-index'],
  printedLines: ['bank.text-index', 'bank.pattern-index'],
});
