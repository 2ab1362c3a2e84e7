// Answering in the cells of the pattern's table.
import { refusal } from '../../engine/errors.js';
import { MISTAKES } from '../../engine/names.js';
import { list, message, paragraph } from '../../messages/message.js';
import { mistakeCure, wrongRule } from '../diagnosis/mistakes.js';
import { cellsForm, readCells } from './cells.js';

/** @import { Engine } from '../../engine/engine.js' */
/** @import { Mistake } from '../../engine/names.js' */
/** @import { Translator } from '../../messages/translator.js' */
/** @import { PreparedQuestion } from '../prepare.js' */
/** @import { Blank, FormMaker } from './types.js' */

/**
 * A blank has one right value, except that z[0] may be given as 0 or as m.
 * @param {PreparedQuestion} question
 * @param {number} blank
 */
export function rightValues({ p, notation, table, answer }, blank) {
  const right = /** @type {number[]} */ (answer)[blank];
  return notation.id === 'z' && blank === 0 && table[0] === null ? [right, p.length] : [right];
}

/**
 * @param {number} value
 * @param {Mistake[]} rules that give it
 */
const blame = (value, rules) =>
  paragraph(
    message('bank.rule', {
      value,
      rules: list(rules.map(wrongRule), 'bank.or', rules.length, 'bank.or'),
    }),
    rules.length === 1 && mistakeCure(rules[0]),
  );

/**
 * Each wrong rule is followed from the cells that the question shows, as the app's diagnosis does.
 * @type {(question: PreparedQuestion, kmp: Engine, translator: Translator) => Blank[]}
 */
function cellBlanks(question, kmp, translator) {
  const { p, notation, table } = question;
  const faulty = MISTAKES.map((id) => ({
    id,
    cells: kmp.mistakenCells(p, id, { convention: notation.id, shown: table }),
  }))
    // A student whose rule never ends hands nothing in.
    .filter(({ cells }) => cells.length >= table.length);
  const columns = table.flatMap((value, column) => (value === null ? [column] : []));
  return columns.map((column, n) => {
    const rights = rightValues(question, n);
    const wrongValues = new Set(
      faulty.map(({ cells }) => cells[column]).filter((value) => value !== rights[0]),
    );
    const giving = (/** @type {number} */ value) =>
      faulty.filter(({ cells }) => cells[column] === value).map(({ id }) => id);
    return {
      type: 'number',
      accepted: rights.map(String),
      mistakes: new Map(
        [...wrongValues].map((value) => [value, translator.plain(blame(value, giving(value)))]),
      ),
    };
  });
}

/**
 * A border is shorter than its prefix, and a z value reaches no further than the pattern's end.
 * @type {(question: PreparedQuestion, cell: number) => number}
 */
const highestIn = ({ p, notation: { id, cellOffset, valueOffset } }, cell) =>
  id === 'z' ? p.length - cell : cell - cellOffset + valueOffset;

/** @type {FormMaker} */
export const tableForm = (question) => ({
  ...cellsForm(question, question.table, (cell) => highestIn(question, cell)),
  isTable: true,
  bankBlanks: (kmp, translator) => cellBlanks(question, kmp, translator),
});

/** The three cases of a new cell, in the order of their numbers. */
export const CASE_NAMES = [message('case.grows'), message('case.stays'), message('case.falls')];

/** @type {FormMaker} One cell, and then the number of its case. */
export const cellAndCaseForm = (question) => ({
  ...tableForm(question),
  cases: CASE_NAMES,
  read(draft) {
    const [cell] = readCells(question, draft, 1);
    if (!draft[1]) throw refusal('wrong-count', ['choose-case', {}]);
    return [cell, +draft[1]];
  },
  bankBlanks: (kmp, translator) => [
    ...cellBlanks(question, kmp, translator),
    { type: 'number', accepted: rightValues(question, 1).map(String) },
  ],
  bankLabels: ['bank.case'],
});
