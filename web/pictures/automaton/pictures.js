// The automaton as a state diagram and as a table, and why a move is what it is.
import { message } from '../../messages/message.js';
import { glyph } from '../glyphs.js';
import { indexRow, letterRow, valueRow } from '../picture.js';
import { letter, piece, prefixOf } from '../pieces.js';

/** @import { Characters } from '../../engine/characters.js' */
/** @import { Piece } from '../../messages/message.js' */
/** @import { Cell, Picture } from '../picture.js' */

/** @typedef {Map<string, ArrayLike<number | null>>} Moves */

export const MOST_LETTERS = 24;

/**
 * @param {Characters} p
 * @param {number[]} links the state that each falls to
 * @param {{ state?: number, falls?: number[], edge?: number }} [marked] the current state, the states
 *   whose fallbacks are in use, and the state whose forward edge is
 * @returns {Picture}
 */
export function stateDiagram(p, links, { state, falls = [], edge } = {}) {
  const m = p.length;
  return {
    caption: message('automaton.states.caption'),
    columns: 2 * m + 1,
    focus: 2 * (state ?? 0),
    rows: [
      {
        type: 'states',
        label: message('row.state'),
        cell(column) {
          const k = column >> 1;
          if (column % 2) return { text: glyph(p.at(k)), tone: k === edge ? 'good' : '' };
          const remark = k ? message('spoken.falls-to', { state: links[k] }) : undefined;
          return { text: `${k}`, tone: k === state ? 'prefix' : '', isLast: k === m, remark };
        },
      },
      {
        type: 'links',
        cell(column) {
          const k = column / 2;
          const tone = falls.includes(k) ? 'used' : '';
          return k > 0 && column % 2 === 0 && { text: '', leadsTo: 2 * links[k], tone };
        },
      },
    ],
  };
}

/**
 * A column for each state, and a row for each character.
 * @param {Characters} p
 * @param {Moves} moves
 * @param {(character: string, state: number) => Partial<Cell> | false} more
 * @param {string} [wanted] a character whose row must be among those shown
 * @returns {Picture}
 */
export function movesPicture(p, moves, more, wanted) {
  const shown = [...moves].filter(([character], n) => n < MOST_LETTERS || character === wanted);
  return {
    caption: message('automaton.caption'),
    columns: shown[0][1].length,
    rows: [
      indexRow(message('row.state'), 0),
      letterRow(message('row.goes-on-by'), p),
      ...shown.map(([character, row]) =>
        valueRow(message('row.on', { character: glyph(character) }), row, (state) =>
          more(character, state),
        ),
      ),
    ],
  };
}

/**
 * Why reading a character in one state leads to another.
 * @param {Characters} p
 * @param {number[]} links
 * @param {number} from
 * @param {Piece} read
 * @param {number} to
 */
export function moveReason(p, links, from, read, to) {
  if (to === from + 1) return [message('automaton.move.forward', { read, from, to })];
  if (from === 0) return [message('automaton.move.stays', { read, next: letter(p, 0) })];
  const values = { read, from, source: links[from], to, isWhole: from === p.length };
  const matched = piece(p, 0, from);
  return [
    message('automaton.move.copied', values),
    to
      ? message('automaton.move.ends-with', { matched, read, prefix: prefixOf(p, to) })
      : message('automaton.move.ends-with-none', { matched, read }),
  ];
}
