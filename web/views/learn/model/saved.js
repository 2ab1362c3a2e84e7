// The learner's place in the lesson, as the browser or a course platform holds it. See docs/saved-data.md.
import { CHAPTER_IDS } from '../../../state/chapters.js';

/** @import { ChapterId } from '../../../state/chapters.js' */

/**
 * @typedef {object} Place
 * @property {ChapterId} [at]
 * @property {ChapterId[]} done
 * @property {number} [earned] the share of the lesson that was finished when it had fewer chapters
 */

const FORMAT = 'kmp-lab-lesson';
const VERSION = 2;
/** Format 1 is of a lesson without `search`. */
const CHAPTERS_IN_1 = 9;

/** @param {Place} place */
export const savedPlace = ({ at, done, earned }) => ({
  format: FORMAT,
  version: VERSION,
  at,
  done,
  earned,
});

/** @param {any} saved */
const migrated = (saved) =>
  saved.version === 1
    ? { ...saved, version: 2, earned: Math.min(1, new Set(saved.done).size / CHAPTERS_IN_1) }
    : saved;

/**
 * @param {unknown} text JSON, or nothing
 * @returns {Place | undefined} undefined if it cannot be read, and so must not be written over
 */
export function readPlace(text) {
  if (!text) return { done: [] };
  try {
    const { format, version, at, done, earned = 0 } = migrated(JSON.parse(`${text}`));
    const areChapters = [...done, at ?? CHAPTER_IDS[0]].every((id) => CHAPTER_IDS.includes(id));
    const isShare = typeof earned === 'number' && earned >= 0 && earned <= 1;
    const isReadable = format === FORMAT && version === VERSION && areChapters && isShare;
    return isReadable ? { at, done, ...(earned && { earned }) } : undefined;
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
