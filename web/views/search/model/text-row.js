import { letterRow } from '../../../pictures/picture.js';
import { textLabel } from '../../../pictures/search/alignments.js';

/** @import { Cell, Row } from '../../../pictures/picture.js' */
/** @import { SearchLesson } from '../../../pictures/search/worked.js' */

/**
 * The text, with the matches found so far underlined.
 * @param {SearchLesson} lesson
 * @param {number} found how many matches to mark
 * @param {(at: number) => Cell['tone']} tone
 * @returns {Row}
 */
export function textRow(lesson, found, tone) {
  const { p, t, matches, matchesUpTo } = lesson;
  const row = letterRow(textLabel(lesson), t, tone);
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
