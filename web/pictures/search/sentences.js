// Why each step of a search happens.
import { list, message, paragraph } from '../../messages/message.js';
import {
  cellEquation,
  consultedCell,
  fallbackCell,
  hasSentinel,
  searchVariable,
} from '../conventions.js';
import { differenceNote } from '../glyphs.js';
import { letter, piece } from '../pieces.js';
import { stopName } from './names.js';

/** @import { Step } from '../../engine/trace.js' */
/** @import { Convention } from '../conventions.js' */
/** @import { WorkedSearch } from './worked.js' */

const MOST_SHIFTS_LISTED = 6;

/**
 * The distance slid, in general and with its numbers.
 * @param {Convention} convention
 * @param {number} matched
 * @param {number} kept
 */
function slideTerms(convention, matched, kept) {
  const variable = searchVariable(convention);
  const value = kept + convention.valueOffset;
  return {
    variable,
    general: `${variable} − ${fallbackCell(convention, variable)}`,
    filled: `${matched + convention.valueOffset} − ${value < 0 ? `(${value})` : value}`,
  };
}

/**
 * `q − π[q] = 5 − 3 = 2`
 * @param {Convention} convention
 * @param {number} matched
 * @param {number} kept
 */
export function slideFormula(convention, matched, kept) {
  const { general, filled } = slideTerms(convention, matched, kept);
  return `${general} = ${filled} = ${matched - kept}`;
}

/**
 * The new indices and the distance, once the pattern has slid.
 * @param {WorkedSearch} worked
 * @param {Step} step a fallback or an advance
 */
function slideSentence(worked, { kind, i, k, from }) {
  const { p, t, method, convention, links } = worked;
  const { firstIndex, valueOffset } = convention;
  const values = {
    shift: i - k,
    i: i + firstIndex,
    variable: searchVariable(convention),
    before: from + valueOffset,
    after: k + valueOffset,
    isPastEnd: i === t.length,
  };
  if (method === 'naive') return [message('search.slide.naive', { ...values, goesBack: from > 1 })];
  if (from === 0 && !hasSentinel(convention)) return [message('search.slide.first', values)];
  const formula = slideFormula(convention, from, links[from]);
  const slid = message('search.slide', { distance: from - links[from], formula, shift: i - k });
  if (kind === 'advance') {
    const cell = cellEquation(convention, from, links[from]);
    const movesOn = message('search.slide.moves-on', { ...values, cell });
    return paragraph(from > 0 && tableSays(worked, from), slid, movesOn);
  }
  const falls = message(
    from === p.length ? 'search.slide.after-match' : 'search.slide.falls',
    values,
  );
  return [tableSays(worked, from), slid, falls];
}

/**
 * `s + (q − π[q]) = 4 + (5 − 3) = 6`, and what its variable means.
 * @param {Convention} convention
 * @param {number} shift
 * @param {number} matched
 * @param {number} kept
 */
export function shiftFormula(convention, shift, matched, kept) {
  const { valueOffset } = convention;
  const { variable, general, filled } = slideTerms(convention, matched, kept);
  const meaning = valueOffset > 0 ? 'next' : valueOffset < 0 ? 'last' : 'count';
  return message(`formula.${meaning}`, {
    formula: `s + (${general}) = ${shift} + (${filled}) = ${shift + matched - kept}`,
    variable,
  });
}

/**
 * What the table says once k > 0 characters are matched and the match can go no further.
 * @param {Pick<WorkedSearch, 'p' | 'method' | 'convention' | 'links'>} worked
 * @param {number} k
 */
export function tableSays({ p, method, convention, links }, k) {
  const kept = links[k];
  const read = piece(p, 0, k, 'suffix');
  const cell = consultedCell(convention, k, kept);
  const border = piece(p, 0, kept, 'used');
  if (method !== 'strong' || k === p.length) {
    return kept
      ? message('search.border', { read, border, cell })
      : message('search.no-border', { read, cell });
  }
  const failed = letter(p, k);
  if (kept < 0) return message('search.strong.none', { read, failed, cell });
  return kept
    ? message('search.strong.border', { read, failed, border, cell })
    : message('search.strong.empty', { read, failed, cell });
}

/**
 * @param {WorkedSearch} worked
 * @param {Step} step
 */
export function searchSentence(worked, step) {
  const { p, t, stop } = worked;
  const { kind, i, k } = step;
  const shift = i - k;
  const m = p.length;
  if (kind === 'match') {
    return paragraph(
      message('search.match', { read: letter(t, i), matched: k + 1, m, shift }),
      k + 1 === m &&
        stop !== 'first' &&
        message('search.match.whole', { distance: worked.slideAfter(m) }),
    );
  }
  if (kind === 'mismatch') {
    return paragraph(
      message('search.mismatch', { read: letter(t, i), next: letter(p, k) }),
      differenceNote(t.at(i), p.at(k)),
    );
  }
  if (kind === 'found') {
    return paragraph(
      message('search.found', { shift }),
      stop === 'first' && message('search.stops'),
    );
  }
  return slideSentence(worked, step);
}

/**
 * A book that counts from 1 gives a match by its position, which is 1 more than its shift.
 * @param {WorkedSearch} worked
 * @param {number[]} shifts
 */
function placesOf({ plain }, shifts) {
  const cut = (/** @type {number[]} */ items) => list(items, 'list.and', MOST_SHIFTS_LISTED);
  return plain.firstIndex
    ? message('search.places.from-one', {
        count: shifts.length,
        shifts: cut(shifts),
        positions: cut(shifts.map((shift) => shift + 1)),
      })
    : message('search.places', { count: shifts.length, shifts: cut(shifts) });
}

/** @param {WorkedSearch} worked */
export function matchesSentence(worked) {
  const { p, t, matches } = worked;
  return matches.length
    ? [message('search.matches', { count: matches.length, places: placesOf(worked, matches) })]
    : paragraph(
        message('search.no-match'),
        p.length > t.length && message('search.cannot-fit', { m: p.length }),
      );
}

/**
 * @param {WorkedSearch} worked
 * @param {number} match from 1
 */
export const matchSentence = (worked, match) => [
  message('search.one-match', {
    match,
    total: worked.matches.length,
    places: placesOf(worked, [worked.matches[match - 1]]),
  }),
];

/** @param {WorkedSearch} worked */
export function searchSummary(worked) {
  const { matches, comparisons, stop, toFirstMatch } = worked;
  return paragraph(
    matchesSentence(worked),
    message('search.cost', { comparisons, stop: stopName(stop) }),
    matches.length > 0 &&
      toFirstMatch() < comparisons &&
      message('search.to-first-match', { comparisons: toFirstMatch() }),
  );
}

/** @param {WorkedSearch} worked */
export const longestSlide = ({ slides }) =>
  message('search.longest-slide', { distance: slides.reduce((a, b) => Math.max(a, b)) });
