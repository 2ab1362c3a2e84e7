// Where a function expects the pattern's first character.
import { word } from '../source.js';

/** @import { Usage } from './usage.js' */

/**
 * `one` leaves index 0 unused. `counted` puts the length there, and `digit` the length as a digit.
 * @typedef {'zero' | 'one' | 'counted' | 'digit'} Start
 */

/** As the harnesses number them. */
export const START_CODES = { zero: 0, one: 1, counted: 2, digit: 3 };

/** As in `p = " " + p`, but not `p + "#" + text`. */
const PADDING =
  /=[\s(]*(?:std::)?(?:string\()?\[?(["'])[^"'\n]\1[\])]?\s*\+\s*\w|\.insert\(\s*(?:0|\w+\.begin\(\))\s*,\s*["']/;

/**
 * Only what the code shows is tried. A faulty function that counts from 0 can be right by chance
 * on a string that starts at 1.
 * @param {Usage} usage
 * @param {string} source the body with its strings
 * @returns {{ starts: Start[], padsItself: boolean, writesFromOne: boolean }}
 */
export function startsOf({ body, strings, tables, accesses }, source) {
  const string = `(?:${strings.map(word).join('|') || '(?!)'})`;
  const table = word(tables[0] ?? '');
  const has = (/** @type {string} */ pattern, text = body) => new RegExp(pattern).test(text);
  const first = String.raw`${string}(?:(?:\.|->)\w+)?\[0\]`;
  const padsItself = PADDING.test(source);
  const setsCell = (/** @type {number} */ index) =>
    has(String.raw`${table}\s*\[${index}\]\s*=(?!=)`);
  const loopsFromTwo = has(String.raw`=\s*2\s*[,;][^{]*?<=|range\(\s*2\s*,[^:]*\+\s*1`);
  const writesFromOne = !setsCell(0) && (setsCell(1) || loopsFromTwo);

  /** @returns {Start[]} */
  function starts() {
    if (has(String.raw`${first}\s*-\s*(?:'0'|48)`, source)) return ['digit'];
    if (has(String.raw`(?:<=?\s*|\bint\s+\w+\s*=\s*)(?:\(int\)\s*)?${first}`)) return ['counted'];
    if (has(String.raw`strlen\s*\(\s*\w+\s*\+\s*1\s*\)`)) return ['one'];
    if (padsItself) return ['zero'];
    const isRecord = accesses.some(({ name, field }) => field && strings.includes(name));
    const looksBack = has(String.raw`${string}[\w.]*[[(]\s*\w+\s*-\s*1\s*[\])]`);
    if (!writesFromOne && !loopsFromTwo) return isRecord ? ['zero', 'one'] : ['zero'];
    return looksBack || !writesFromOne ? ['zero', 'one'] : ['one', 'zero'];
  }
  return { starts: starts(), padsItself, writesFromOne };
}
