import { cellIndex, isStrong } from './conventions.js';
import { MISTAKE_TEXTS } from './mistakes.js';
import { letter, piece, say } from './sentence.js';
import { tableLesson } from './table-lesson.js';

/** @import { Engine } from '../engine/engine.js' */
/** @import { Kind } from '../engine/names.js' */
/** @import { Posed } from './question-prompts.js' */
/** @import { Sentence } from './sentence.js' */

const FALL_BACK =
  'If the new character does not continue the border, try the longest border of that border, and so on down to length 0.';

/**
 * From a nudge towards the idea to a first step on this very question.
 * @param {Engine} kmp
 * @param {Posed} q
 * @returns {Sentence[]}
 */
export function hintsFor(kmp, q) {
  const { p, c, kind } = q;
  const m = p.length;
  const { border } = tableLesson(kmp, p, 'lps');
  const holds = say`Each cell holds ${c.meaning}.`;
  const before = (/** @type {number} */ i) =>
    border(i)
      ? say`Before the character at ${kind === 'hidden-middle' ? 'the end' : `position ${i + c.first}`}, the longest border is ${piece(p, 0, border(i), 'prefix')}. It continues with ${letter(p, border(i))}: is that the new character?`
      : say`Before the character at position ${i + c.first} there is no border, so compare it with the first character.`;
  const firstFall = () => {
    let i = 1;
    while (i < m - 1 && !(border(i) && border(i + 1) <= border(i))) i++;
    return i;
  };
  const table = (/** @type {number} */ i) => {
    if (c.id === 'z')
      return [
        holds,
        say`Lay the pattern under itself at each position, and count until they differ. The first cell may be 0 or ${m}.`,
      ];
    if (isStrong(c))
      return [
        holds,
        say`Work out the plain table first. Where a border is followed by the same character as the prefix, take that border’s own strong value.`,
      ];
    return [holds, say`${FALL_BACK}`, ...(m > 1 ? [before(i)] : [])];
  };
  /** @type {Record<Kind, () => Sentence[]>} */
  const hints = {
    fill: () => table(firstFall()),
    blanks: () => table(q.table.indexOf(null) - c.lead),
    next: () => table(m - 1),
    'hidden-middle': () => [
      say`A border is a prefix, so the visible start spells it out for you.`,
      say`${FALL_BACK}`,
      before(m - 1),
    ],
    chain: () => [
      say`Start with the length of the longest border before the new character.`,
      say`${FALL_BACK}`,
      before(m - 1),
    ],
    borders: () => [
      say`The string must stand at both ends, read left to right, and be shorter than the whole.`,
      say`The two ends may overlap. Try each choice against the start, then against the end.`,
    ],
    bound: () => [
      say`Drop the last character from a border, and a border remains.`,
      say`So a value rises by at most 1 from cell to cell, but it can fall by any amount.`,
    ],
    invent: () => [
      holds,
      say`A border of length k forces its last character to equal character number k. Where there is no border, use a new letter.`,
      say`Build the pattern that way, then work out its table. If that differs, no pattern has this table.`,
    ],
    shift: () => [
      say`Slide the pattern until its start lines up with the end of what has matched.`,
      say`The matched part is ${piece(p, 0, q.matched, 'suffix')}. Slide by its length minus the length of its longest border.`,
    ],
    joined: () => [
      say`There is a match wherever the border is the whole pattern: look for ${m + c.add}.`,
      say`The cell at index ${cellIndex(c, 2 * m + 1)} would mean a match at shift 0.`,
    ],
    rotations: () => [
      say`The rotation by ${m} always counts. Others do only if the string is a shorter block, repeated exactly.`,
      say`The longest border has length ${border(m)}, so the shortest period is ${m - border(m)}. Does it divide ${m}?`,
    ],
    comparisons: () => [
      say`After a mismatch, the same text character is compared again with an earlier part of the pattern, unless nothing had matched.`,
      say`Count the text characters that are reached, and add 1 for each time that one is compared again.`,
    ],
    counterexample: () => [
      say`Ask what should happen on a match and on a mismatch. Does the code do that?`,
      say`The fault is to ${MISTAKE_TEXTS[q.mistake].did}. Find a pattern where that matters.`,
    ],
  };
  return hints[kind]();
}
