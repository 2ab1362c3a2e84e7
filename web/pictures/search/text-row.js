import { letterRow } from '../picture.js';
import { textLabel } from './alignments.js';

/** @import { Cell, Row } from '../picture.js' */
/** @import { WorkedSearch } from './worked.js' */

/**
 * The text, with the matches found so far underlined. A hook at each end tells overlapping ones apart.
 * @param {WorkedSearch} worked
 * @param {number} found how many matches to mark
 * @param {(at: number) => Cell['tone']} tone
 * @returns {Row}
 */
export function textRow(worked, found, tone) {
  const { p, t, matches, matchesUpTo } = worked;
  const row = letterRow(textLabel(worked), t, tone);
  const lastStartBy = (/** @type {number} */ at) => matches[Math.min(matchesUpTo(at), found) - 1];
  return {
    ...row,
    cell(at) {
      const cell = row.cell(at);
      const lastStart = lastStartBy(at);
      const endsMatch = lastStartBy(at + 1 - p.length) === at + 1 - p.length;
      return (
        cell && {
          ...cell,
          found: lastStart + p.length > at,
          startsMatch: lastStart === at,
          endsMatch,
        }
      );
    },
  };
}
