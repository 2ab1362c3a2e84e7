// A number, or a list of any length, as people type it.
import { refusal } from '../engine/errors.js';
import { plainLines } from './markup.js';
import { rowOf } from './series.js';
import { numbersOf, withDashesSettled } from './values.js';

/** Words that join a list's numbers or say what they count. "or" is not one, since it hedges. */
const JOINING = /(?<=\d[\s,，、]{0,3})(?:and then|and|then|以及|然后|[和与及])(?=\s*-?\d)/giu;
const UNIT =
  /(?<=\d) ?(?:[次个位格步种]|(?:comparison|time|rotation|position|place|character)s?\b)/giu;

/** @param {string} text */
const withoutWords = (text) =>
  text
    .replace(JOINING, ' ')
    .replace(UNIT, ' ')
    .replace(/^\D*\p{sc=Han}(?=\d)/u, '$& ');

/**
 * @param {string} typed
 * @param {(digits: string) => boolean} [mayBeSeveral] whether a lone word of several digits could
 *   be values run together. Three or more that start with 0 always could
 */
export function readList(typed, mayBeSeveral = () => false) {
  const cells = plainLines(typed).flatMap((line) =>
    withDashesSettled(rowOf({ ...line, text: withoutWords(line.text) }).cells.filter(Boolean)),
  );
  if (!cells.length && typed.trim())
    throw refusal('unreadable-answer', ['no-numbers', { typed: typed.trim() }]);
  const [run] = cells;
  if (cells.length === 1 && /^\d{2,}$/.test(run) && (/^0\d\d/.test(run) || mayBeSeveral(run))) {
    throw refusal('ambiguous-answer', ['run-ambiguous', { run }]);
  }
  return numbersOf(cells);
}
