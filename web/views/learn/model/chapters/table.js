// The learner finds the longest border of each prefix, which makes the table.
import { message, paragraph } from '../../../../messages/message.js';
import { cellEquation, cellMeaning } from '../../../../pictures/conventions.js';
import { range } from '../../../../pictures/numbers.js';
import { indexRow } from '../../../../pictures/picture.js';
import { piece, prefixOf } from '../../../../pictures/pieces.js';
import { stepAt } from '../../../../pictures/steps.js';
import { progressRow } from '../../../../pictures/table/frame.js';
import { notationNote } from '../../../../pictures/table/sentences.js';
import { OVERHANG, overlapOf, overlapRows } from './overlap.js';

/** @import { Chapter, Subject } from './types.js' */

/** A pattern of 100 characters that is slow to do by the definition. */
const SLOW_PATTERN = `${'a'.repeat(50)}b${'a'.repeat(49)}`;

/**
 * What was written for the first `length` characters.
 * @param {Subject} subject
 * @param {number} length
 */
function written(subject, length) {
  const { p, plain, border } = subject;
  const k = border(length);
  const values = { whole: piece(p, 0, length), cell: cellEquation(plain, length, k) };
  return paragraph(
    k
      ? message('learn.table.right', { ...values, border: prefixOf(p, k), length: k })
      : message('learn.table.right.none', values),
    notationNote(subject, length - 1),
  );
}

/**
 * @param {Subject} subject
 * @param {number} end
 * @param {number} claimed a length that is not the longest border's
 */
function objection(subject, end, claimed) {
  const { p } = subject;
  const whole = piece(p, 0, end);
  if (claimed === end) return [message('learn.table.whole', { whole })];
  if (!claimed) return [message('learn.table.has-one', { whole })];
  const overlap = overlapOf(subject, end, end - claimed);
  return overlap.fits
    ? [message('learn.table.longer', { whole, border: prefixOf(p, claimed) })]
    : [
        message('learn.table.differs', {
          length: claimed,
          whole,
          start: prefixOf(p, claimed),
          end: piece(p, end - claimed, end, 'suffix'),
        }),
      ];
}

/** @param {Subject} subject */
function slowness({ kmp }) {
  const slow = kmp.definitionCost(SLOW_PATTERN).at(-1) ?? 0;
  const fast = stepAt(kmp.trace(SLOW_PATTERN), -1).comparisons;
  return message('learn.table.slow', { m: SLOW_PATTERN.length, slow, fast });
}

/** @type {Chapter} */
export const table = {
  example: 'ababaa',
  suits: ({ p }) => p.length > 1,

  after({ p, border }, work, { choice, shift, isHeld }) {
    const end = work.step + 1;
    if (end > p.length) return work;
    if (choice === undefined) return { ...work, shift, isHeld, choice };
    return choice === border(end)
      ? { tried: [], step: end }
      : { ...work, choice, shift: end - choice };
  },

  page(subject, { step, choice, shift: moved }) {
    const { p, plain, plainCells, border } = subject;
    const isDone = step === p.length;
    const end = Math.min(step + 1, p.length);
    const shift = isDone ? end - border(end) : (moved ?? end);
    const overlap = overlapOf(subject, end, shift);
    const reply =
      choice === undefined
        ? paragraph(step > 0 && written(subject, step), isDone && slowness(subject))
        : objection(subject, end, choice);
    return {
      intro: paragraph(
        message('learn.table.intro', {
          table: plain.name,
          name: plain.indexName,
        }),
        (plain.cellOffset || plain.valueOffset) && cellMeaning(plain),
        plain.cellOffset && message('learn.table.position'),
      ),
      isIntroRead: step > 0 || choice !== undefined,
      task: message('learn.table.task', { whole: piece(p, 0, end) }),
      picture: {
        caption: message('picture.prefix-table'),
        columns: p.length + OVERHANG,
        focus: end,
        rows: [
          indexRow(plain.indexName, plain.firstIndex, undefined, plainCells.length),
          progressRow(subject, plain, plainCells, { written: step, asked: step + 1 }),
          ...overlapRows(subject, overlap, [message('row.pattern'), message('row.copy')]),
        ],
      },
      reply,
      ...(!isDone && {
        seen:
          moved === undefined || choice !== undefined
            ? []
            : message('learn.seen.overlap', { length: overlap.length, fits: overlap.fits }),
        slide: { shift, least: 0, most: end },
        choices: range(0, end + 1).map((length) => ({ choice: length, label: `${length}` })),
        answer: { choice: border(end) },
      }),
    };
  },
};
