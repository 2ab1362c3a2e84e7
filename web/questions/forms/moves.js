// Answering in the cells of an automaton, row by row.
import { looksLikeAutomaton, readAutomaton } from '../../answers/automaton.js';
import { readList } from '../../answers/list.js';
import { refusal } from '../../engine/errors.js';
import { cellsForm } from './cells.js';

/**
 * The values in a paste: of an automaton's blanks if it is the whole automaton, or else as they come.
 * @param {import('../prepare.js').PreparedQuestion} question
 * @param {string} pasted
 */
function pastedMoves({ p, letters, moves }, pasted) {
  if (!looksLikeAutomaton(pasted, [...p])) {
    const isRun = p.length < 10 && /^\s*\d+\s*$/.test(pasted);
    return readList(isRun ? [...pasted].join(' ') : pasted);
  }
  const { rows } = readAutomaton(pasted, [...p]);
  return letters.flatMap((character, n) => {
    const row = rows.get(character);
    if (!row) throw refusal('wrong-count', ['no-row-for', { character }]);
    if (row.length === p.length || row.length === p.length + 1)
      return row.filter((_, state) => moves[n][state] === null);
    throw refusal(
      'wrong-count',
      ['in-row', { label: character }],
      ['row-count', { count: row.length, needed: p.length }],
    );
  });
}

/** @type {import('./types.js').FormMaker} */
export const movesForm = (question) => ({
  ...cellsForm(question, question.moves.flat(), (cell) => (cell % question.p.length) + 1),
  readPaste: (pasted) => pastedMoves(question, pasted),
});
