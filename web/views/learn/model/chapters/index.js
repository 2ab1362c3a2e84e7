// The chapters, and the pattern that each is played on.
import { message, paragraph } from '../../../../messages/message.js';
import { conventionOf, plainOf } from '../../../../pictures/conventions.js';
import { range } from '../../../../pictures/numbers.js';
import { borders } from './borders.js';
import { code } from './code.js';
import { fallback } from './fallback.js';
import { grow } from './grow.js';
import { linear } from './linear.js';
import { search } from './search.js';
import { slide } from './slide.js';
import { subjectOf } from './subject.js';
import { table } from './table.js';
import { uses } from './uses.js';
import { waste } from './waste.js';

/** @import { Engine } from '../../../../engine/engine.js' */
/** @import { ConventionId } from '../../../../engine/names.js' */
/** @import { ChapterId } from '../../../../state/chapters.js' */
/** @import { Chapter, Work } from './types.js' */

/** @type {Record<ChapterId, Chapter>} */
const CHAPTERS = { waste, slide, borders, table, grow, fallback, code, linear, search, uses };

/** @type {Work} */
export const NO_WORK = { step: 0, tried: [] };

const LONGEST_OWN = 12;
/** In UTF-16 units. No pattern of LONGEST_OWN ordinary characters comes near it. */
const LONGEST_READ = 400;

/**
 * Chapters put the pattern's characters side by side in new orders, where some, such as halves of
 * flags, would join into one.
 * @param {Engine} kmp
 * @param {string} pattern
 */
function canBePlayed(kmp, pattern) {
  if (pattern.length > LONGEST_READ) return false;
  const p = kmp.characters(pattern);
  if (p.length > LONGEST_OWN) return false;
  const letters = range(0, p.length).map((at) => p.at(at));
  return [...letters, 'a'].every((one) =>
    [...letters, 'a'].every((other) => kmp.characters(one + other).length === 2),
  );
}

/**
 * The learner's own pattern if it can show the chapter's idea, and otherwise the example.
 * @param {Engine} kmp
 * @param {ChapterId} id
 * @param {string} own empty for none
 * @param {ConventionId} conventionId
 * @param {string | null} [name] of the table
 */
export function openChapter(kmp, id, own, conventionId, name) {
  const chapter = CHAPTERS[id];
  const convention = conventionOf(kmp, conventionId, name);
  const plain = plainOf(convention);
  const candidate = own && canBePlayed(kmp, own) ? subjectOf(kmp, own, plain) : undefined;
  const isOwn = candidate && chapter.suits(candidate);
  const subject = isOwn ? { ...candidate, isOwn } : subjectOf(kmp, chapter.example, plain);
  const hasTable = !['waste', 'slide', 'borders'].includes(id);
  const notes = paragraph(
    Boolean(own) &&
      !isOwn &&
      (candidate
        ? message('learn.own.unsuited', { needs: message(`learn.needs.${id}`) })
        : message('learn.own.too-long', { limit: LONGEST_OWN })),
    hasTable &&
      Boolean(convention.plain) &&
      message('learn.plain-table', { plain: plain.name, table: convention.name }),
  );
  return { id, chapter, subject, notes };
}
