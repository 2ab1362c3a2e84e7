// How the automaton's table is built: each column is copied from the state that it falls to.
import { inputErrorMessage } from '../../messages/errors.js';
import { message, paragraph } from '../../messages/message.js';
import { valueRow } from '../picture.js';
import { letter } from '../pieces.js';
import { MOST_LETTERS, movesPicture, stateDiagram } from './pictures.js';

/** @import { Characters } from '../../engine/characters.js' */
/** @import { Engine } from '../../engine/engine.js' */
/** @import { Block } from '../types.js' */

/**
 * @param {Characters} p
 * @param {number} state
 * @param {number} source
 */
function columnSentence(p, state, source) {
  if (state === p.length) return message('automaton.column.last', { state, source });
  const values = { state, source, next: letter(p, state), onward: state + 1 };
  return message(state ? 'automaton.column' : 'automaton.column.first', values);
}

/**
 * The whole automaton, and where one state's column comes from.
 * @param {Engine} kmp
 * @param {Characters} p
 * @param {number} state
 * @returns {Block[]}
 */
export function copiedColumn(kmp, p, state, moves = kmp.automaton(p)) {
  const links = kmp.cells(p, { convention: 'shifted' });
  const source = links[state];
  const { rows, ...picture } = movesPicture(
    p,
    moves,
    (character, column) => {
      if (column !== state) return column === source && { tone: 'used' };
      if (character === p.at(state)) return { tone: 'good' };
      return state > 0 && { tone: 'new' };
    },
    p.at(state),
  );
  const fallsTo = valueRow(message('row.falls-to'), links, (k) => !k && { text: '–' });
  return [
    {
      ...picture,
      focus: state,
      spoken: { good: 'spoken.goes-on' },
      rows: [...rows.slice(0, 2), fallsTo, ...rows.slice(2)],
    },
    [columnSentence(p, state, source)],
  ];
}

/**
 * The first state that falls to another than 0 shows the copying best.
 * @param {Engine} kmp
 * @param {Characters} p
 */
export const tellingState = (kmp, p) =>
  Math.max(
    1,
    kmp.cells(p, { convention: 'shifted' }).findIndex((source) => source > 0),
  );

/**
 * @param {Engine} kmp
 * @param {Characters} p
 * @param {number} state whose column is explained
 * @returns {Block[]}
 */
export function automatonBlocks(kmp, p, state) {
  const links = kmp.cells(p, { convention: 'shifted' });
  const diagram = [
    stateDiagram(p, links, { state, falls: [state], edge: state }),
    [message('automaton.states')],
  ];
  try {
    const moves = kmp.automaton(p);
    const lead = paragraph(
      message('automaton.moves', { m: p.length }),
      moves.size > MOST_LETTERS &&
        message('automaton.cut', { shown: MOST_LETTERS, count: moves.size }),
    );
    return [...diagram, lead, ...copiedColumn(kmp, p, state, moves)];
  } catch (error) {
    return [...diagram, inputErrorMessage(error)];
  }
}
