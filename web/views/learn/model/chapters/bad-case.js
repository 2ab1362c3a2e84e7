// A text that matches the pattern for a while and then fails, made from the pattern itself.
import { range } from '../../../../pictures/numbers.js';

/** @import { Subject } from './types.js' */

/**
 * The pattern comes `slide` places after a false start, on which `matched` characters agree.
 * Undefined if the pattern has no such start.
 * @param {Subject} subject
 * @param {number} leastKept characters that the false start must share with the real one
 */
export function badCase({ p, border }, leastKept) {
  const matched = range(2, p.length)
    .reverse()
    .find((length) => border(length) >= leastKept && p.at(border(length)) !== p.at(length));
  if (!matched) return undefined;
  const slide = matched - border(matched);
  return { matched, slide, lead: p.slice(0, slide) };
}

/**
 * One false start that keeps a border, and then the pattern.
 * @param {Subject} subject one that has such a start
 */
export function slideCase(subject) {
  const { matched, slide, lead } = /** @type {NonNullable<ReturnType<typeof badCase>>} */ (
    badCase(subject, 1)
  );
  return { matched, right: slide, t: subject.kmp.characters(lead + subject.p.string) };
}
