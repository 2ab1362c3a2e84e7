// After a mismatch the learner finds the next border to try, and then the cell that knew it.
import { message } from '../../../../messages/message.js';
import { cellName, consultedCell, fallbackCell } from '../../../../pictures/conventions.js';
import { range } from '../../../../pictures/numbers.js';
import { indexRow } from '../../../../pictures/picture.js';
import { letter, piece, prefixOf } from '../../../../pictures/pieces.js';
import { stepAt } from '../../../../pictures/steps.js';
import { progressRow, tableFrame } from '../../../../pictures/table/frame.js';
import { choosable, columnFor, lengthFor } from './choosable.js';
import { clash, overlapOf, overlapRows, withMismatch } from './overlap.js';

/** @import { Picture, Row } from '../../../../pictures/picture.js' */
/** @import { Chapter, Page, Subject, Work } from './types.js' */

/** @typedef {Omit<Page, 'intro' | 'picture'>} Part */

const [SLIDING, PICKING, DONE] = [0, 1, 2];

/**
 * The last mismatch that is a column's first try, and that falls to a border with characters in it.
 * @param {Subject} subject
 */
function mismatchOf({ trace, border }) {
  const n = range(0, trace.length).findLast((at) => {
    const { kind, i, k } = stepAt(trace, at);
    return kind === 'mismatch' && k > 0 && k === border(i) && border(k) > 0;
  });
  return n === undefined ? undefined : { n, ...stepAt(trace, n) };
}

/** @param {Subject} subject one that suits */
function situationOf(subject) {
  const { n, i, k } = /** @type {NonNullable<ReturnType<typeof mismatchOf>>} */ (
    mismatchOf(subject)
  );
  return { n, i, k, kept: subject.border(k), column: columnFor(subject.plain, k) };
}

/**
 * @param {Subject} subject
 * @param {Work} work
 * @returns {Part}
 */
function sliding(subject, { shift: moved, isHeld }) {
  const { i, k, kept } = situationOf(subject);
  const shift = moved ?? i - k;
  const overlap = overlapOf(subject, i, shift);
  const objection = overlap.fits
    ? [message('learn.fallback.skips', { length: overlap.length })]
    : clash(subject, overlap);
  return {
    task: message('learn.fallback.task'),
    reply: isHeld || shift === i - k ? [] : objection,
    slide: { shift, least: i - k, most: i },
    answer: { shift: i - kept },
  };
}

/**
 * @param {Subject} subject
 * @param {Work} work
 * @returns {Part}
 */
function picking(subject, { choice }) {
  const { p, plain, border } = subject;
  const { i, k, kept, column } = situationOf(subject);
  const failed = piece(p, 0, k);
  const length = lengthFor(plain, choice ?? 0);
  return {
    task: message('learn.fallback.task.cell', { failed }),
    reply: [
      choice === undefined
        ? message('learn.fallback.found', { failed, border: prefixOf(p, kept) })
        : message('learn.fallback.other-cell', {
            cell: cellName(plain, length),
            about: piece(p, 0, length),
            isSame: border(length) === kept,
            failed,
          }),
    ],
    cells: range(1, i + 1).map((cell) => columnFor(plain, cell)),
    answer: { choice: column },
  };
}

/**
 * The Table view's pictures of that fallback, without P and k, which the lesson has not named yet.
 * @param {Subject} subject
 * @param {number} n its mismatch
 */
function movePicture(subject, n) {
  const { leadIn = [], ...slid } = tableFrame(subject, n + 1).picture;
  /** @type {Record<string, Partial<Row>>} */
  const words = {
    letters: { label: message('row.pattern') },
    arrow: { note: leadIn[0].rows.at(-1)?.note },
  };
  /** @type {(picture: Picture) => Picture} */
  const reworded = (picture) => ({
    ...picture,
    rows: picture.rows.map((row) => ({ ...row, ...words[row.type] })),
  });
  return { ...reworded(slid), leadIn: leadIn.map(reworded) };
}

/** @type {Chapter} */
export const fallback = {
  example: 'abacabab',
  suits: (subject) => Boolean(mismatchOf(subject)),

  after(subject, work, { shift, isHeld, choice }) {
    const { i, kept, column } = situationOf(subject);
    if (work.step === SLIDING)
      return { ...work, shift, isHeld, step: !isHeld && shift === i - kept ? PICKING : SLIDING };
    if (choice === undefined || work.step === DONE) return work;
    return choice === column ? { ...work, step: DONE } : { ...work, choice };
  },

  page(subject, work) {
    const { p, plain, plainCells } = subject;
    const { n, i, k, kept } = situationOf(subject);
    const failed = prefixOf(p, k);
    const intro = [
      message('learn.fallback.intro', {
        whole: piece(p, 0, i),
        failed,
        next: letter(p, k),
        newest: letter(p, i),
      }),
    ];
    if (work.step === DONE) {
      const border = piece(p, 0, kept, 'used');
      const cell = consultedCell(plain, k, kept);
      const outcome = { border, newest: letter(p, i) };
      return {
        intro,
        isIntroRead: true,
        task: message('learn.fallback.task.cell', { failed }),
        picture: movePicture(subject, n),
        reply: [
          message('learn.fallback.done', { failed, border, cell }),
          subject.border(i + 1) === kept + 1
            ? message('learn.fallback.grows', {
                ...outcome,
                cell: consultedCell(plain, i + 1, kept + 1),
              })
            : message('learn.fallback.again', outcome),
        ],
        summary: message(
          plain.valueOffset ? 'learn.fallback.in-code.offset' : 'learn.fallback.in-code',
          {
            cell: fallbackCell(plain, 'k'),
          },
        ),
      };
    }

    const shift = work.shift ?? i - k;
    const hasFailed = shift === i - k;
    const overlap = overlapOf(subject, i, shift);
    const rows = overlapRows(
      subject,
      overlap,
      [message('row.pattern'), message('row.copy')],
      (at) => (at > i ? 'faint' : hasFailed ? 'bad' : ''),
    );
    const part = work.step === SLIDING ? sliding(subject, work) : picking(subject, work);
    const values = progressRow(subject, plain, plainCells, { written: i, asked: i + 1 });
    return {
      intro,
      picture: {
        caption: message('picture.prefix-table'),
        columns: plainCells.length,
        focus: i,
        cited: work.choice,
        rows: [
          indexRow(plain.indexName, plain.firstIndex),
          choosable(values, subject, part.cells ?? [], work.choice),
          ...(hasFailed ? withMismatch(rows, overlap) : rows),
        ],
      },
      ...part,
    };
  },
};
