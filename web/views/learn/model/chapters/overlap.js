// A copy of the pattern slid under the pattern's first characters: what most chapters have the learner do.
import { message, paragraph } from '../../../../messages/message.js';
import { differenceNote } from '../../../../pictures/glyphs.js';
import { letterRow, signRow } from '../../../../pictures/picture.js';
import { letter } from '../../../../pictures/pieces.js';

/** @import { Text } from '../../../../messages/message.js' */
/** @import { Cell, Row } from '../../../../pictures/picture.js' */
/** @import { Move, Subject, Work } from './types.js' */
/** @typedef {ReturnType<typeof overlapOf>} Overlap */

/** A copy that hangs past the pattern keeps this many columns in the picture, to be held by. */
export const OVERHANG = 2;

/** The choice that leads to a chapter's next part. */
export const GO_ON = -1;

/**
 * @param {Subject} subject
 * @param {number} end of the characters that the copy lies under
 * @param {number} shift
 */
export function overlapOf({ z }, end, shift) {
  const length = end - shift;
  const agreed = shift ? Math.min(z[shift] ?? 0, length) : length;
  return { end, shift, length, agreed, fits: agreed === length };
}

/**
 * The upper string, the signs and the copy.
 * @param {Subject} subject
 * @param {Overlap} overlap
 * @param {[Text, Text]} labels
 * @param {(at: number) => Cell['tone'] | false} [toneAfter] of the upper string, from `end` on
 * @returns {Row[]}
 */
export function overlapRows({ p }, overlap, [upper, lower], toneAfter = () => 'faint') {
  const { end, shift, length, agreed, fits } = overlap;
  /** @type {(offset: number, same: 'prefix' | 'suffix') => Cell['tone']} */
  const tone = (offset, same) => (fits ? same : offset === agreed ? 'bad' : '');
  return [
    letterRow(upper, p, (at) =>
      at >= end ? toneAfter(at) : at < shift ? '' : tone(at - shift, 'suffix'),
    ),
    signRow(shift, shift + agreed, fits ? undefined : 'bad'),
    letterRow(lower, p, (at) => (at < length ? tone(at, 'prefix') : 'faint'), {
      type: 'copy',
      shift,
      note: message('learn.moved', { shift }),
    }),
  ];
}

/**
 * Those rows, with the pair just after the overlap shown to differ.
 * @param {Row[]} rows
 * @param {Overlap} overlap
 * @returns {Row[]}
 */
export function withMismatch([upper, signs, copy], { end, length }) {
  /** @type {(row: Row, column: number, text?: string) => Row} */
  const failing = (row, column, text) => ({
    ...row,
    cell(at) {
      const cell = row.cell(at);
      return at === column ? { text: text ?? (cell || { text: '' }).text, tone: 'bad' } : cell;
    },
  });
  return [upper, failing(signs, end, '≠'), failing(copy, length)];
}

/**
 * Why an overlap does not fit.
 * @param {Subject} subject
 * @param {Overlap} overlap
 */
export const clash = ({ p }, { shift, agreed }) =>
  paragraph(
    message('learn.clash', { lower: letter(p, agreed), upper: letter(p, shift + agreed), shift }),
    differenceNote(p.at(agreed), p.at(shift + agreed)),
  );

/**
 * The work after a slide. A place counts as tried once the copy is let go there.
 * @param {Work} work
 * @param {Move} move
 * @returns {Work}
 */
export function slid(work, { shift = 0, isHeld }) {
  const isNew = !isHeld && !work.tried.includes(shift);
  return { ...work, shift, isHeld, tried: isNew ? [...work.tried, shift] : work.tried };
}
