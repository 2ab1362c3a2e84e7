// The diagnosis of a student's automaton, in words.
import { list, message, paragraph } from '../../messages/message.js';
import { letter } from '../../pictures/pieces.js';
import { slipSentences } from './mistakes.js';
import { moveReason, movesPicture } from '../../pictures/automaton/pictures.js';

/** @import { AutomatonDiagnosis } from '../../engine/automata.js' */
/** @import { Characters } from '../../engine/characters.js' */
/** @import { Engine } from '../../engine/engine.js' */
/** @import { Block } from '../../pictures/types.js' */

/**
 * @param {Engine} kmp
 * @param {Characters} p
 * @param {{ character: string, state: number }} cell
 * @param {number} [given] if the student gave something else
 */
export function cellReason(kmp, p, { character, state }, given) {
  const links = kmp.cells(p, { convention: 'shifted' });
  const right = /** @type {number[]} */ (kmp.automaton(p).get(character))[state];
  const read = letter(p, [...p].indexOf(character));
  return paragraph(
    given !== undefined && message('automaton.wrong-cell', { state, read, right, given }),
    moveReason(p, links, state, read, right),
  );
}

/**
 * @param {Engine} kmp
 * @param {Characters} p
 * @param {AutomatonDiagnosis} diagnosis
 * @returns {Block[]}
 */
export function checkedAutomatonBlocks(kmp, p, { moves, firstWrong, wrongCells, slips, unmarked }) {
  const right = kmp.automaton(p);
  const picture = movesPicture(
    p,
    moves,
    (character, state) => ({
      tone: moves.get(character)?.[state] === right.get(character)?.[state] ? 'good' : 'bad',
    }),
    firstWrong?.character,
  );
  const given = firstWrong ? moves.get(firstWrong.character)?.[firstWrong.state] : undefined;
  return [
    [
      firstWrong
        ? message('automaton.not-right', { count: wrongCells })
        : message('automaton.right'),
    ],
    { ...picture, focus: firstWrong?.state ?? 0 },
    firstWrong ? cellReason(kmp, p, firstWrong, given) : [],
    slipSentences(slips),
    paragraph(unmarked.length && message('automaton.unmarked', { rows: list(unmarked) })),
  ].filter((block) => !Array.isArray(block) || block.length);
}
