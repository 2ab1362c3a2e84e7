// A fallback in two beats, for the table, a search and the lesson alike. First the twins light up:
// the piece that both starts and ends what had matched. Then the first slides onto the second.
import { message } from '../messages/message.js';
import { cellEquation } from './conventions.js';
import { letterRow, signRow } from './picture.js';
import { piece } from './pieces.js';

/** @import { Characters } from '../engine/characters.js' */
/** @import { Convention } from './conventions.js' */
/** @import { Cell, Row } from './picture.js' */

/**
 * @typedef {object} Fall
 * @property {number} end the column after what had matched
 * @property {number} matched how many characters had
 * @property {number} kept how many of those still line up; -1 if the copy passes `end` too
 * @property {boolean} hasFailed at `end`, as against after a whole match
 * @property {string} [variable] that takes the cell's value, if the reader knows one
 */

/**
 * @typedef {object} Beat
 * @property {boolean} hasSlid
 * @property {(at: number) => Cell['tone']} upperTone of the string above the copy, up to `end`
 * @property {Row} signs
 * @property {Row} copy without its label and note
 * @property {Row} arrow
 */

/**
 * @param {Characters} p
 * @param {Convention} convention of the table that is consulted
 * @param {Fall} fall
 * @returns {[Beat, Beat]} before the slide, and after it
 */
export function fallbackBeats(p, convention, { end, matched, kept, hasFailed, variable }) {
  const [from, to] = [end - matched, end - kept];
  const failure = hasFailed ? 'bad' : undefined;
  const cell = cellEquation(convention, matched, kept);
  const twins = kept > 0 ? message('picture.twins', { twin: piece(p, 0, kept), cell }) : cell;

  /** @type {(at: number) => Cell['tone']} */
  function toneBefore(at) {
    if (at >= matched) return (at === matched && failure) || 'faint';
    return at < kept || at >= matched - kept ? 'used' : 'prefix';
  }
  /** @type {(at: number) => Cell['tone']} */
  const toneAfter = (at) => (at < kept ? 'used' : at === kept ? '' : 'faint');
  const copy = letterRow('', p, toneBefore, { type: 'copy', shift: from });
  /** @type {Row} */
  const arrow = { type: 'arrow', cell: () => false, move: { from, to, length: Math.max(kept, 0) } };

  return [
    {
      hasSlid: false,
      upperTone: (at) => (at === end ? failure : at >= to ? 'used' : at >= from ? 'suffix' : ''),
      signs: signRow(from, end, failure),
      copy,
      arrow: { ...arrow, note: twins },
    },
    {
      hasSlid: true,
      upperTone: (at) => (at >= to && at < end ? 'used' : ''),
      signs: { type: 'signs', cell: (at) => at >= to && at < end && { text: '=', tone: 'used' } },
      copy: letterRow('', p, toneAfter, { type: 'copy', shift: to, before: copy }),
      arrow: { ...arrow, note: variable ? `${variable} = ${cell}` : twins },
    },
  ];
}
