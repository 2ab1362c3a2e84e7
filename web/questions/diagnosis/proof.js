// Why one cell is wrong, drawn on the student's own pattern.
import { message, paragraph } from '../../messages/message.js';
import { hasSentinel } from '../../pictures/conventions.js';
import { differenceNote } from '../../pictures/glyphs.js';
import { indexRow, letterRow, signRow } from '../../pictures/picture.js';
import { letter, piece, prefixOf } from '../../pictures/pieces.js';

/** @import { Characters } from '../../engine/characters.js' */
/** @import { Proof } from '../../engine/diagnosis.js' */
/** @import { Convention } from '../../pictures/conventions.js' */
/** @import { Cell, Picture } from '../../pictures/picture.js' */
/** @import { Block } from '../../pictures/types.js' */

/**
 * The pattern's copy laid so that its first `length` characters lie under those before `end`.
 * @param {Characters} p
 * @param {Convention} convention
 * @param {number} end
 * @param {number} length
 * @param {number} [fails] the offset in the copy of a pair that differs
 * @returns {Picture}
 */
export function overlayPicture(p, convention, end, length, fails = Infinity) {
  const shift = end - length;
  /** @type {(at: number, same: 'prefix' | 'suffix') => Cell['tone']} */
  const tone = (at, same) => (at === fails ? 'bad' : at < fails ? same : '');
  return {
    caption: message('proof.caption'),
    columns: end,
    focus: Math.min(end - 1, shift + fails),
    rows: [
      indexRow(convention.indexName, convention.firstIndex),
      letterRow(convention.patternName, p, (at) => (at < shift ? '' : tone(at - shift, 'suffix'))),
      signRow(shift, Math.min(end, shift + fails), fails < length ? 'bad' : undefined),
      letterRow(message('row.prefix'), p, (at) => tone(at, 'prefix'), {
        type: 'copy',
        shift,
        note: message('proof.overlay', { length, end }),
      }),
    ],
  };
}

/** @type {Record<Proof['kind'], (p: Characters, convention: Convention, proof: Proof) => Block[]>} */
const PROOFS = {
  fixed: () => [[message('proof.fixed')]],

  'too-low': (_, convention, { claimed }) => [
    [
      message(
        claimed === -1 && hasSentinel(convention) ? 'proof.only-first-so-low' : 'proof.too-low',
      ),
    ],
  ],

  'not-proper': (p, _, { prefix, claimed }) => [
    [message('proof.not-proper', { claimed, whole: piece(p, 0, prefix), length: prefix })],
  ],

  'not-a-border'(p, convention, { prefix, claimed, offset }) {
    const at = prefix - claimed + offset;
    const reason = message('proof.not-a-border', {
      claimed,
      start: prefixOf(p, claimed),
      whole: piece(p, 0, prefix),
      end: piece(p, prefix - claimed, prefix, 'suffix'),
      inStart: letter(p, offset),
      inEnd: letter(p, at),
    });
    return [
      paragraph(reason, differenceNote(p.at(offset), p.at(at))),
      overlayPicture(p, convention, prefix, claimed, offset),
    ];
  },

  missed(p, convention, { prefix, actual }) {
    const mustDiffer = convention.isStrong && prefix < p.length;
    const values = {
      whole: piece(p, 0, prefix),
      border: prefixOf(p, actual),
      next: letter(p, actual),
      own: letter(p, prefix),
    };
    if (!actual)
      return [[message(mustDiffer ? 'proof.missed.empty.strong' : 'proof.missed.empty', values)]];
    return [
      [message(mustDiffer ? 'proof.missed.strong' : 'proof.missed', values)],
      overlayPicture(p, convention, prefix, actual),
    ];
  },

  'same-next'(p, convention, { prefix, claimed }) {
    const [whole, next] = [piece(p, 0, prefix), letter(p, prefix)];
    if (!claimed) return [[message('proof.same-next.empty', { whole, next })]];
    return [
      [message('proof.same-next', { whole, border: prefixOf(p, claimed), next })],
      overlayPicture(p, convention, prefix, claimed),
    ];
  },

  run(p, convention, { prefix, actual }) {
    const from = prefix - 1;
    const differs = from + actual < p.length;
    const reason = differs
      ? message('proof.run.differs', {
          length: actual,
          there: letter(p, from + actual),
          atStart: letter(p, actual),
        })
      : message('proof.run.ends', { length: actual });
    const length = actual + (differs ? 1 : 0);
    return [[reason], overlayPicture(p, convention, from + length, length, actual)];
  },
};

/**
 * @param {Characters} p
 * @param {Convention} convention
 * @param {Proof} proof
 */
export const proofBlocks = (p, convention, proof) => PROOFS[proof.kind](p, convention, proof);
