import { letterRow } from '../picture.js';
import { textLabel } from './alignments.js';

/** @import { Cell, Row } from '../picture.js' */
/** @import { WorkedSearch } from './worked.js' */

/**
 * The text, with the matches found so far underlined.
 * @param {WorkedSearch} worked
 * @param {number} found how many matches to mark
 * @param {(at: number) => Cell['tone']} tone
 * @returns {Row}
 */
export function textRow(worked, found, tone) {
  const { p, t, matches, matchesUpTo } = worked;
  const row = letterRow(textLabel(worked), t, tone);
  return {
    ...row,
    cell(at) {
      const cell = row.cell(at);
      return (
        cell && { ...cell, found: matches[Math.min(matchesUpTo(at), found) - 1] + p.length > at }
      );
    },
  };
}
