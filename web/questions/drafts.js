// Between what is in a question's inputs (a draft: one string for each) and an answer to mark.
import { looksLikeAutomaton, readAutomaton } from '../answers/automaton.js';
import { blanksAmong, readBlanks } from '../answers/blanks.js';
import { readList } from '../answers/list.js';
import { KmpError, refusal } from '../engine/errors.js';
import { answerCells } from './prepare.js';

/** @import { Choice } from '../answers/types.js' */
/** @import { Engine } from '../engine/engine.js' */
/** @import { PreparedQuestion } from './prepare.js' */

/** @param {PreparedQuestion} question */
export const blanksIn = (question) => answerCells(question).filter((cell) => cell === null).length;

/**
 * @param {string[]} draft
 * @param {number} at
 * @param {string} value
 */
export const withValue = (draft, at, value) =>
  Array.from({ length: Math.max(draft.length, at + 1) }, (_, n) =>
    n === at ? value : (draft[n] ?? ''),
  );

/** @param {string} text */
const digitsIn = (text) => text.replace(/\D/g, '').length;

/**
 * Whether a cell's text has so many digits that it must be meant for several cells.
 * @param {PreparedQuestion} question
 * @param {string} text
 */
function isTooLongForCell({ p, t }, text) {
  const value = text.normalize('NFKC').trim();
  return (
    digitsIn(value) > `${Math.max(p.length, t.length) + 1}`.length + 1 ||
    /^-?0\d|\d\D+\d/.test(value)
  );
}

/**
 * The values in a paste: of an automaton's blanks if it is the whole automaton, or else as they come.
 * @param {PreparedQuestion} question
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

/** @param {PreparedQuestion} question */
const expectedIn = ({ p, notation }) => ({
  characters: [...p],
  convention: notation.id,
  layout: notation,
  name: notation.name,
});

/**
 * Spreads values over the cells: a whole row from the first cell, a shorter one from `at`.
 * @param {PreparedQuestion} question
 * @param {string[]} draft
 * @param {number} at
 * @param {number[]} values
 */
function withValues(question, draft, at, values) {
  const blanks = blanksIn(question);
  const from = values.length === blanks ? 0 : at;
  if (from + values.length > blanks)
    throw refusal('wrong-count', ['no-room', { count: values.length, room: blanks - at }]);
  return Array.from(
    { length: Math.max(blanks, draft.length) },
    (_, n) => `${values[n - from] ?? draft[n] ?? ''}`,
  );
}

/**
 * The draft with a paste spread over it, and how that was read if it was a table.
 * @param {PreparedQuestion} question
 * @param {string[]} draft
 * @param {number} at
 * @param {string} pasted
 * @returns {{ draft: string[], choice?: Choice }}
 */
export function withPasted(question, draft, at, pasted) {
  if (question.moves)
    return { draft: withValues(question, draft, at, pastedMoves(question, pasted)) };
  const choice = readBlanks(
    pasted,
    expectedIn(question),
    answerCells(question),
    blanksIn(question),
  );
  return { draft: withValues(question, draft, at, choice.values), choice };
}

/**
 * The draft with one of a paste's readings in it.
 * @param {PreparedQuestion} question
 * @param {string[]} draft
 * @param {number[]} values
 */
export const withReading = (question, draft, values) =>
  withValues(question, draft, 0, blanksAmong(values, expectedIn(question), answerCells(question)));

/**
 * Whether what has been typed into one cell is a finished row, and can be spread at once. It is
 * finished when it has the digits that the answer needs. A shorter one is spread when it is checked.
 * @param {PreparedQuestion} question
 * @param {string} typed
 */
export function isFinishedRow(question, typed) {
  const text = typed.normalize('NFKC');
  return (
    /\d[\s,;]+\S/.test(text) ||
    (blanksIn(question) > 2 && digitsIn(text) >= digitsIn(`${question.answer}`))
  );
}

/**
 * The draft with a row that was typed into its first cell spread over all of them. It replaces what
 * the others hold, unless it could be that cell's own value.
 * @param {PreparedQuestion} question
 * @param {string[]} draft
 */
export function withRowSpread(question, draft) {
  const blanks = blanksIn(question);
  const [first = '', ...others] = draft.slice(0, blanks);
  const isRow =
    blanks > 1 &&
    digitsIn(first.normalize('NFKC')) >= blanks &&
    (!others.some(Boolean) || isTooLongForCell(question, first));
  return isRow ? withPasted(question, draft, 0, first).draft : draft;
}

/**
 * Throws a KmpError, which is not a wrong answer, if the draft is unfinished or unreadable.
 * @param {PreparedQuestion} question
 * @param {string[]} draft cells and then the case; or the choices picked; or the one text
 * @returns {PreparedQuestion['answer']}
 */
export function answerOf(question, draft) {
  const blanks = question.kind === 'resume' ? 2 : blanksIn(question);
  if (!blanks) {
    if (question.choices ? !draft.length : !draft.join('').trim())
      throw refusal('wrong-count', [question.choices ? 'pick-one' : 'type-answer', {}]);
    return question.kind === 'borders' ? draft : draft.join(' ');
  }
  const crowded = draft.slice(0, blanks).find((text) => isTooLongForCell(question, text));
  if (crowded) throw refusal('ambiguous-answer', ['run-ambiguous', { run: crowded }]);
  const cells = Array.from({ length: blanks }, (_, n) => readList(draft[n] ?? ''));
  const count = cells.filter((numbers) => numbers.length !== 1).length;
  if (count) throw refusal('wrong-count', ['cells-unfinished', { count }]);
  if (question.kind !== 'next') return cells.flat();
  if (!draft[1]) throw refusal('wrong-count', ['choose-case', {}]);
  return [cells[0][0], +draft[1]];
}

/**
 * The stored draft of a marked question is marked again, so that its feedback survives a reload. A
 * student who asked to be shown the answer has none.
 * @param {Engine} kmp
 * @param {PreparedQuestion} question
 * @param {string[]} draft
 */
export function markOfDraft(kmp, question, draft) {
  try {
    return { mark: kmp.grade(question, answerOf(question, draft)), wasShown: false };
  } catch (error) {
    if (!(error instanceof KmpError)) throw error;
    return {
      mark: { ...kmp.grade(question, question.answer), correct: false, values: [] },
      wasShown: true,
    };
  }
}
