// The chapters' ids, in order, and the chapter that cures each mistake.
import { message } from '../messages/message.js';

/** @import { Mistake } from '../engine/names.js' */

export const CHAPTER_IDS = /** @type {const} */ ([
  'waste',
  'slide',
  'borders',
  'table',
  'grow',
  'fallback',
  'code',
  'linear',
  'search',
  'uses',
]);

/** @typedef {typeof CHAPTER_IDS[number]} ChapterId */

/** @param {ChapterId} id */
export const chapterTitle = (id) => message(`chapter.${id}`);

/** @type {Record<Mistake, ChapterId | undefined>} */
const CURES = {
  reset: 'fallback',
  'retry-first': 'fallback',
  'step-down': 'fallback',
  'wrong-cell': 'fallback',
  'fall-once': 'code',
  'compare-ahead': 'code',
  'add-to-previous': 'code',
  'skip-write': 'code',
  'write-then-reset': 'code',
  'whole-string': 'borders',
  'no-overlap': 'borders',
  mirror: 'borders',
  // The lesson does not teach the strong tables.
  'follow-once': undefined,
};

/**
 * @param {Mistake[]} mistakes
 * @param {boolean} [missedSearch] a question about the search went wrong
 */
export const curesFor = (mistakes, missedSearch) =>
  CHAPTER_IDS.filter(
    (id) => (missedSearch && id === 'search') || mistakes.some((mistake) => CURES[mistake] === id),
  );
