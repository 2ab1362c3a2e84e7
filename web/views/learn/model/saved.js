// The learner's place in the lesson, as the browser or a course platform holds it. See docs/lesson.md.
import { CHAPTER_IDS } from '../../../state/chapters.js';

/** @import { ChapterId } from '../../../state/chapters.js' */

/** @typedef {{ at?: ChapterId, done: ChapterId[] }} Place */

const FORMAT = 'kmp-lab-lesson';
const VERSION = 1;

/** @param {Place} place */
export const savedPlace = ({ at, done }) => ({ format: FORMAT, version: VERSION, at, done });

/**
 * @param {unknown} text JSON, or nothing
 * @returns {Place | undefined} undefined if it cannot be read, and so must not be written over
 */
export function readPlace(text) {
  if (!text) return { done: [] };
  try {
    const { format, version, at, done } = JSON.parse(`${text}`);
    const areChapters = [...done, at ?? CHAPTER_IDS[0]].every((id) => CHAPTER_IDS.includes(id));
    return format === FORMAT && version === VERSION && areChapters ? { at, done } : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The chapters in either list, in the lesson's order.
 * @type {(some: ChapterId[], others: ChapterId[]) => ChapterId[]}
 */
export const allOf = (some, others) =>
  CHAPTER_IDS.filter((id) => some.includes(id) || others.includes(id));
