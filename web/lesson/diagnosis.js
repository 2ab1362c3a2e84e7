// A diagnosis in words, with its proof drawn on the student's own pattern.
import { counted } from '../engine/errors.js';
import { conventions, isStrong } from './conventions.js';
import { differenceNote } from './glyphs.js';
import { MISTAKE_TEXTS } from './mistakes.js';
import { indexRow, letterRow, signRow } from './picture.js';
import { bold, letter, listed, piece, say } from './sentence.js';

/** @import { Characters } from '../engine/characters.js' */
/** @import { Diagnosis, Proof } from '../engine/diagnosis.js' */
/** @import { Block } from './column.js' */
/** @import { Convention } from './conventions.js' */
/** @import { Picture } from './picture.js' */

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
  /** @type {(at: number, same: 'prefix' | 'suffix') => import('./picture.js').Cell['tone']} */
  const tone = (at, same) => (at === fails ? 'bad' : at < fails ? same : '');
  return {
    caption: 'Prefix under suffix',
    columns: end,
    focus: Math.min(end - 1, shift + fails),
    rows: [
      indexRow(convention.index, convention.first),
      letterRow(convention.pattern, p, (at) => (at < shift ? '' : tone(at - shift, 'suffix'))),
      signRow(shift, Math.min(end, shift + fails), fails < length ? 'bad' : undefined),
      letterRow('prefix', p, (at) => tone(at, 'prefix'), {
        type: 'copy',
        shift,
        note: `The first ${length} characters under the last ${length} of the first ${end}.`,
      }),
    ],
  };
}

/**
 * Why a cell's value is wrong.
 * @param {Characters} p
 * @param {Convention} convention
 * @param {Proof} proof
 * @returns {Block[]}
 */
export function proofBlocks(p, convention, { kind, prefix, claimed, actual, offset }) {
  const whole = piece(p, 0, prefix);
  const overlay = overlayPicture.bind(null, p, convention);
  if (kind === 'fixed')
    return [say`This notation fixes the first cell, whatever the characters are.`];
  if (kind === 'too-low') return [say`No cell is that low in this notation.`];
  if (kind === 'not-proper') {
    return [
      say`That means length ${claimed}, but a border must be shorter than ${whole}, which has length ${prefix}.`,
    ];
  }
  if (kind === 'run') {
    const from = prefix - 1;
    const stops = from + actual < p.length;
    const why = stops
      ? say`${letter(p, from + actual)} differs from ${letter(p, actual)}`
      : 'the pattern ends';
    const length = actual + (stops ? 1 : 0);
    return [
      say`From there the pattern agrees with its start for ${counted(actual, 'character')}, and then ${why}.`,
      overlay(from + length, length, actual),
    ];
  }
  if (kind === 'not-a-border') {
    const at = prefix - claimed + offset;
    return [
      say`That means length ${claimed}, which would make ${piece(p, 0, claimed, 'prefix')} a border of ${whole}, but that ends with ${piece(p, prefix - claimed, prefix, 'suffix')}: ${letter(p, offset)} is not ${letter(p, at)}.${differenceNote(p.at(offset), p.at(at))}`,
      overlay(prefix, claimed, offset),
    ];
  }
  const length = kind === 'missed' ? actual : claimed;
  const border = length ? piece(p, 0, length, 'prefix') : 'the empty string';
  const picture = length ? [overlay(prefix, length)] : [];
  if (kind === 'same-next') {
    return [
      say`${whole} does have ${border} as a border, but both are followed by ${letter(p, prefix)}, and the strong table skips such a border.`,
      ...picture,
    ];
  }
  const differs =
    isStrong(convention) && prefix < p.length
      ? say`, which is followed by ${letter(p, length)}, not ${letter(p, prefix)}`
      : '';
  return [
    length
      ? say`A longer border survives: ${whole} starts and ends with ${border}${differs}.`
      : say`The empty border survives${differs}.`,
    ...picture,
  ];
}

/**
 * The wrong rules that fit, without guessing between them.
 * @param {Diagnosis} diagnosis
 * @returns {Block[]}
 */
export function mistakeBlocks({ mistakes }) {
  const texts = mistakes.map((id) => MISTAKE_TEXTS[id]);
  if (texts.length < 2) {
    return texts.map(
      ({ did, instead }) => say`This is what you get if you ${bold(did)}. ${instead}`,
    );
  }
  return [
    say`Several mistakes give this same answer, so it does not show which is yours. You get it if you:`,
    { nested: texts.map(({ did, instead }) => say`${bold(did)}. ${instead}`) },
  ];
}

/**
 * The first wrong cell, its proof, and what the other wrong cells show.
 * @param {Characters} p
 * @param {Convention} convention
 * @param {Diagnosis} diagnosis
 * @returns {Block[]}
 */
export function wrongCellBlocks(p, convention, diagnosis) {
  const { proof, firstWrong, wrongCells, carried, mistakes } = diagnosis;
  if (!proof || firstWrong === null) return [];
  const { name, first, add } = convention;
  const others = wrongCells > 2 ? `${wrongCells - 1} other wrong cells` : 'other wrong cell';
  const lead = wrongCells > 1 ? 'The first wrong cell is' : 'The one wrong cell is';
  /** @type {Block[]} */
  const blocks = [
    ...mistakeBlocks(diagnosis),
    say`${lead} ${bold(`${name}[${firstWrong + first}]`, 'bad')}: it is ${proof.actual + add}, not ${proof.claimed + add}.`,
    ...proofBlocks(p, convention, proof),
  ];
  if (carried) {
    blocks.push(
      say`${bold('That is your only slip:')} the ${others} ${wrongCells > 2 ? 'follow' : 'follows'} rightly from it.`,
    );
  } else if (wrongCells > 1 && !mistakes.length) {
    const separate = convention.plain
      ? ''
      : ', and that slip does not explain it all: there are separate errors';
    blocks.push(say`There ${wrongCells > 2 ? 'are' : 'is one'} ${others}${separate}.`);
  }
  return blocks;
}

/**
 * @param {Convention} convention the one that was asked for
 * @param {Diagnosis} diagnosis
 */
export function otherConventionSentence(convention, { conventions: ids, mistakes }) {
  const titles = listed(
    ids.map((id) => bold(`“${conventions[id].title}”`)),
    'or',
  );
  const alsoFits = listed(
    mistakes.map((id) => MISTAKE_TEXTS[id].did),
    'or',
  );
  const caution = mistakes.length
    ? say` If you meant that, this is what you get if you ${alsoFits}.`
    : '';
  return say`${bold('Right, in another notation.', 'good')} That is the table in ${titles}. Here the notation is ${bold(`“${convention.title}”`)}, where each cell holds ${convention.meaning}.${caution}`;
}
