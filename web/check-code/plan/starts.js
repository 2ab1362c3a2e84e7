// Where a function expects the pattern's first character.
import { expressionFrom, reads, textOf } from '../outline/tokens.js';
import { prints } from './accesses.js';
import { callsOf } from './reach.js';
import { usageOf } from './usage.js';

/** @import { Token } from '../outline/tokens.js' */
/** @import { Outline, Routine } from '../outline/types.js' */
/** @import { Usage } from './usage.js' */

/**
 * `one` leaves index 0 unused. `counted` puts the length there, and `digit` the length as a digit.
 * @typedef {'zero' | 'one' | 'counted' | 'digit'} Start
 */

/** As the harnesses number them. */
export const START_CODES = { zero: 0, one: 1, counted: 2, digit: 3 };

/**
 * As in `p = " " + p`, but not `p + "#" + text`.
 * @param {Token} token
 */
function isPadding({ kind, text, previous, next }) {
  if (kind !== 'string' || text.length !== 3) return false;
  const after = /^[\])]$/.test(next.text) ? next.next : next;
  const before =
    /^[[(]$/.test(previous.text) && previous.previous.kind !== 'name'
      ? previous.previous
      : previous;
  if (after.text === '+')
    return before.text === '=' || (before.text === '(' && !prints(before.previous));
  return next.text === ')' && /^(?:insert|unshift)$/.test(next.partner?.previous.text ?? '');
}

/** @param {Usage} usage */
export const pads = ({ tokens }) => tokens.some(isPadding);

/**
 * The starts that a function's own code suggests, after that which its callers give it.
 * @param {Outline} outline
 * @param {Routine} routine
 */
export function startsOf(outline, routine) {
  const own = ownStarts(usageOf(outline, routine));
  const isGivenPadded =
    !own.padsItself && callsOf(outline, routine).some(({ usage }) => pads(usage));
  return isGivenPadded
    ? { ...own, starts: [...new Set(/** @type {Start[]} */ (['one', ...own.starts]))] }
    : own;
}

/**
 * Only what the code shows is tried. A faulty function that counts from 0 can be right by chance
 * on a string that starts at 1.
 * @param {Usage} usage
 * @returns {{ starts: Start[], padsItself: boolean, writesFromOne: boolean }}
 */
function ownStarts(usage) {
  const { tokens, strings, tables, accessesOf, assignments } = usage;
  const letters = strings.flatMap(accessesOf);
  const firsts = letters.filter(({ index }) => textOf(index) === '0');
  const padsItself = pads(usage);
  const setsCell = (/** @type {string} */ cell) =>
    accessesOf(tables[0]).some(
      ({ index, writes, adds }) => writes && !adds && textOf(index) === cell,
    );
  const loopsFromTwo = assignments.some(
    ({ name, value }) =>
      /^range\(2,.*\+1\)$/.test(textOf(value)) ||
      (textOf(value) === '2' && usage.isFollowedBy(name, '<=')),
  );
  const writesFromOne = !setsCell('0') && (setsCell('1') || loopsFromTwo);
  const isLength = (/** @type {Token} */ { previous }) => {
    const sign = reads(previous.previous.previous, '(', 'int', ')')
      ? previous.previous.previous.previous
      : previous;
    return /^<=?$/.test(sign.text) || reads(sign.previous.previous, 'int', /./, '=');
  };

  /** @returns {Start[]} */
  function starts() {
    if (firsts.some(({ last }) => reads(last.next, '-', /^(?:'0'|48)$/))) return ['digit'];
    if (firsts.some(({ token }) => isLength(token))) return ['counted'];
    if (
      tokens.some(
        (token) => token.text === 'strlen' && /\+1$/.test(textOf(expressionFrom(token.next.next))),
      )
    )
      return ['one'];
    if (padsItself) return ['zero'];
    const looksBack = letters.some(({ index }) => /^[^-]+-1$/.test(textOf(index)));
    // A length that it measures for itself would count what stands at index 0 too.
    const measures = strings.some(usage.isMeasured);
    const isRecord = letters.some(({ field }) => field);
    if (looksBack && measures && !isRecord) return ['zero'];
    if (!writesFromOne && !loopsFromTwo) return isRecord ? ['zero', 'one'] : ['zero'];
    return looksBack || !writesFromOne ? ['zero', 'one'] : ['one', 'zero'];
  }
  return { starts: starts(), padsItself, writesFromOne };
}
