// Why each step of the table happens, in the pattern's own letters and the convention's numbers.
import { cellEquation, cellName, isStrong } from './conventions.js';
import { differenceNote } from './glyphs.js';
import { bold, letter, piece, say } from './sentence.js';

/** @import { Step } from '../engine/trace.js' */
/** @import { Convention } from './conventions.js' */
/** @import { TableLesson } from './table-lesson.js' */

/**
 * `π[3] = 1`, and the length too where the cell holds something else.
 * @param {Convention} convention
 * @param {number} length
 * @param {number} border
 */
export const consulted = (convention, length, border) =>
  say`${bold(cellEquation(convention, length, border), 'used')}${convention.add && border >= 0 ? `, which means length ${border}` : ''}`;

/**
 * How the value written differs from a plain length in the column's own cell.
 * @param {TableLesson} lesson
 * @param {number} i
 */
function notationNote({ plain, p }, i) {
  const value = plain.add ? `holds the length ${plain.add > 0 ? 'plus' : 'minus'} 1` : '';
  const place = plain.lead ? 'comes after the characters it describes' : '';
  if (plain.lead && i === p.length - 1) {
    return ` This extra cell${value && ` ${value}, and`} is left out by many books.`;
  }
  return value || place ? ` The cell ${[place, value].filter(Boolean).join(', and ')}.` : '';
}

/**
 * @param {TableLesson} lesson
 * @param {Step} step
 */
function writeSentence(lesson, { i, k }) {
  const { p, plain } = lesson;
  const whole = piece(p, 0, i + 1);
  const reason =
    i === 0
      ? say`A border must be shorter than the string itself, so ${whole} has none.`
      : k === 0
        ? say`${whole} has no border.`
        : say`The longest border of ${whole} is ${piece(p, 0, k, 'prefix')}, of length ${k}.`;
  return say`${bold(`Write ${cellEquation(plain, i + 1, k)}.`)} ${reason}${notationNote(lesson, i)}`;
}

/**
 * @param {TableLesson} lesson
 * @param {Step} step
 */
export function firstPassSentence(lesson, step) {
  const { p, plain } = lesson;
  const { kind, i, k, from } = step;
  const prefix = piece(p, 0, k, 'prefix');
  if (kind === 'match') {
    const match = bold('Match.', 'good');
    return k === 0
      ? say`${match} The new character ${letter(p, i)} equals the first one, so ${piece(p, 0, i + 1)} has a border of length 1.`
      : say`${match} The prefix ${prefix} continues with ${letter(p, k)}, and the new character is ${letter(p, i)} too. The border grows to ${piece(p, 0, k + 1, 'prefix')}.`;
  }
  if (kind === 'mismatch') {
    const mismatch = bold('Mismatch.', 'bad');
    const note = differenceNote(p.at(k), p.at(i));
    return k === 0
      ? say`${mismatch} The pattern starts with ${letter(p, 0)}, but the new character is ${letter(p, i)}.${note} There is no shorter border left to try.`
      : say`${mismatch} The prefix ${prefix} continues with ${letter(p, k)}, but the new character is ${letter(p, i)}.${note} Any shorter border is a border of ${prefix} too, and the table knows its longest: ${consulted(plain, k, lesson.border(k))}.`;
  }
  if (kind === 'write') return writeSentence(lesson, step);
  const fall = say`${bold('Fall back', 'used')} from length ${from} to ${k}. ${piece(p, 0, from)}`;
  return k === 0
    ? say`${fall} has no border, so the copy slides ${from} to the right and starts again from its first character.`
    : say`${fall} starts and ends with ${prefix}, so when the copy slides ${from - k} to the right, ${prefix} still lines up and needs no new comparison.`;
}

/**
 * @param {TableLesson} lesson
 * @param {Step} step
 */
export function secondPassSentence({ p, convention, plain, cells }, { kind, i, k, from }) {
  const { first, lead } = convention;
  const value = cells[i - 1 + lead];
  const cell = cellName(convention, i);
  const fails = say`If ${letter(p, i)} at position ${i + first} fails in a search, ${bold(cellEquation(plain, i, from), 'used')} tries position ${from + first} next`;
  if (kind === 'match') {
    return say`${bold('Same character.', 'good')} ${fails}. That is ${letter(p, from)} again, so it must fail too.`;
  }
  if (kind === 'mismatch') {
    return say`${bold('Different.', 'bad')} ${fails}. That is ${letter(p, from)}, which may match.${differenceNote(p.at(from), p.at(i))}`;
  }
  if (kind === 'keep') {
    const reason =
      i === p.length
        ? 'After a whole match no character has failed, so the plain value stays.'
        : `The comparison at position ${from + first} is worth making, so the plain value stays.`;
    return say`${bold(`Keep ${cell} = ${value}.`)} ${reason}`;
  }
  if (from === 0 && !lead) {
    return say`${bold(`Write ${cell} = 0.`)} There is no shorter border to take, and ${convention.name} never goes below 0.`;
  }
  const movesOn = k < 0 && lead ? ' and moves on to the next text character' : '';
  return say`${bold(`Copy ${cell} = `)}${bold(`${cellName(convention, from)} = ${value}`, 'used')}. A search now skips the comparison at position ${from + first}${movesOn}.`;
}

/** @param {TableLesson} lesson */
export function finishedSentence({ p, convention, plain, border }) {
  const m = p.length;
  const k = border(m);
  const meaning = say`${bold('Done.')} Each ${convention.plain ? `${convention.name} ` : ''}cell holds ${convention.meaning}.`;
  if (isStrong(convention)) return meaning;
  if (convention.plain)
    return say`${meaning} It is here to compare with: the steps build ${plain.name}.`;
  const whole = piece(p, 0, m);
  const cell = consulted(plain, m, k);
  return k
    ? say`${meaning} ${whole} starts and ends with ${piece(p, 0, k, 'prefix')}, so ${cell}.`
    : say`${meaning} ${whole} has no border, so ${cell}.`;
}
