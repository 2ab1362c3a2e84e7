// Why each step of a search happens.
import { counted, grouped } from '../engine/errors.js';
import { cellEquation, fallbackCell } from './conventions.js';
import { differenceNote } from './glyphs.js';
import { STOP_NAMES } from './search-lesson.js';
import { bold, letter, listed, piece, say } from './sentence.js';
import { consulted } from './table-sentences.js';

/** @import { Step } from '../engine/trace.js' */
/** @import { Convention } from './conventions.js' */
/** @import { SearchLesson } from './search-lesson.js' */

/**
 * `s + (q − π[q]) = 4 + (5 − 3) = 6`
 * @param {Convention} convention
 * @param {number} shift
 * @param {number} matched
 * @param {number} kept
 */
export function shiftFormula(convention, shift, matched, kept) {
  const { add } = convention;
  const value = kept + add;
  const q = add ? convention.index : 'q';
  const counts = add ? `the ${add > 0 ? 'position after those' : 'last position'}` : 'the number';
  return [
    bold(
      `s + (${q} − ${fallbackCell(convention, q)}) = ${shift} + (${matched + add} − ${value < 0 ? `(${value})` : value}) = ${shift + matched - kept}`,
      'used',
    ),
    `, with ${q} ${counts} matched`,
  ];
}

/**
 * What the table says once k > 0 characters are matched and the match can go no further.
 * @param {SearchLesson} lesson
 * @param {number} k
 */
function tableSays({ p, method, convention, links }, k) {
  if (method === 'naive') return 'The naive method keeps nothing of what it has read.';
  const kept = links[k];
  const read = piece(p, 0, k, 'suffix');
  const cell = consulted(convention, k, kept);
  const which = method === 'strong' && k < p.length ? say` not followed by ${letter(p, k)}` : '';
  if (kept < 0)
    return say`Every border of ${read}, even the empty one, is followed by ${letter(p, k)} too: ${cell}.`;
  const border = kept ? piece(p, 0, kept, 'prefix') : 'the empty one';
  return kept || which
    ? say`The longest border of ${read}${which} is ${border}: ${cell}.`
    : say`${read} has no border: ${cell}.`;
}

/**
 * @param {SearchLesson} lesson
 * @param {Step} step
 */
export function searchSentence(lesson, { kind, i, k, from }) {
  const { p, t, method, convention, stop } = lesson;
  const shift = i - k;
  if (kind === 'match') {
    return say`${bold('Match.', 'good')} The text has ${letter(t, i)}, as the pattern needs. That makes ${k + 1} of ${p.length} at shift ${shift}.`;
  }
  if (kind === 'mismatch') {
    const pair = say`${bold('Mismatch.', 'bad')} The text has ${letter(t, i)} where the pattern needs ${letter(p, k)}.${differenceNote(t.at(i), p.at(k))}`;
    return k ? say`${pair} ${tableSays(lesson, k)}` : pair;
  }
  if (kind === 'found') {
    const next = stop === 'first' ? 'The search stops here.' : tableSays(lesson, k);
    return say`${bold('Found', 'good')} at shift ${shift}. ${next}`;
  }
  if (kind === 'fallback') {
    const known = k
      ? say`${piece(p, 0, k, 'prefix')} is already known to match there`
      : 'No other match can start inside what matched';
    return say`${bold('Shift', 'used')} to ${shiftFormula(convention, i - from, from, k)}. ${known}, so the search does not go back in the text.`;
  }
  const reason =
    method === 'naive'
      ? 'The naive method slides by 1 and starts again from the first character.'
      : 'No match can include that text character, so the pattern moves past it.';
  return say`${bold('Shift', 'used')} to ${shift}. ${reason}`;
}

/** @param {SearchLesson} lesson */
export function searchSummary({ p, t, matches, comparisons, stop }) {
  const cost = `${counted(comparisons, 'comparison')} on ${counted(t.length, 'character')}, stopping ${STOP_NAMES[stop]}.`;
  if (matches.length) {
    const where = say`${matches.length > 1 ? 'shifts' : 'shift'} ${listed(matches, 'and', 6)}`;
    return say`${bold(`${counted(matches.length, 'match', 'matches')}`, 'good')}, at ${where}. A shift counts the text characters before the pattern. It took ${cost}`;
  }
  const why =
    p.length > t.length
      ? ` The pattern has ${grouped(p.length)} characters, so it cannot fit in the text.`
      : '';
  return say`${bold('No match.')}${why} It took ${cost}`;
}

/**
 * Why each shift between the old one and the new could not match.
 * @param {SearchLesson} lesson
 * @param {number} shift
 * @param {number} matched
 * @param {number} by how far the pattern slides
 */
export function skippedShift({ p, plain, z }, shift, matched, by) {
  const agreed = by < matched ? z()[by] : 0;
  const lead = bold(`Shift ${shift + by}`);
  return by + agreed < matched
    ? say`${lead} would put ${letter(p, agreed)} under the ${letter(p, by + agreed)} already read at position ${shift + by + agreed + plain.first}.`
    : say`${lead} would put ${letter(p, matched)} again under the character that has just failed against it.`;
}

/** @param {SearchLesson} lesson */
export function raceVerdict({ race, t }) {
  const [kmp, strong, naive] = race().map(({ before }) => before(t.length));
  const gain =
    strong < kmp
      ? `The strong table saves ${grouped(kmp - strong)} more.`
      : 'The strong table saves nothing here.';
  if (naive < kmp) {
    return say`The naive method makes fewer comparisons here, since it never tries a shift at which the pattern does not fit. KMP promises only that it never needs more than 2n.${strong < kmp ? ` The strong table saves ${grouped(kmp - strong)}.` : ''}`;
  }
  if (naive === kmp)
    return say`KMP gains nothing here: both methods make ${counted(kmp, 'comparison')}. ${gain}`;
  if (naive >= 1.5 * kmp) {
    return say`The naive method makes ${(naive / kmp).toFixed(1)} times as many comparisons, because it goes back in the text. ${gain}`;
  }
  return say`KMP gains little here: it saves ${grouped(naive - kmp)} of the naive method’s ${counted(naive, 'comparison')}. ${gain}`;
}

/**
 * @param {SearchLesson} lesson
 * @param {number} start of a match
 */
export function joinedSentence({ p, plain }, start) {
  const m = p.length;
  const end = 2 * m + 1 + start;
  return say`${bold(cellEquation(plain, end, m), 'good')} says that the first ${end} characters end with the whole pattern. Take off the pattern twice and the separator once: the shift is ${end} − ${2 * m + 1} = ${start}.`;
}
