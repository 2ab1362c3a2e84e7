// What else the table gives: the matches from the table of pattern$text, and the rotations.
import { message, paragraph } from '../../../../messages/message.js';
import { cellEquation } from '../../../../pictures/conventions.js';
import { range } from '../../../../pictures/numbers.js';
import { letterRow, signRow } from '../../../../pictures/picture.js';
import { wholeString } from '../../../../pictures/pieces.js';
import { joinedPicture } from '../../../../pictures/search/joined.js';
import { choosable, lengthFor } from './choosable.js';
import { GO_ON, slid } from './overlap.js';
import { subjectOf } from './subject.js';

/** @import { Chapter, Page, Subject, Work } from './types.js' */

/** The chapter's example, joined to a text, would be too wide for a phone. */
const JOINED_EXAMPLE = 'aba';

/**
 * A text with the pattern in it twice, as close together as can be.
 * @param {Subject} subject
 */
function joinedOf({ kmp, p, plain, border }) {
  const m = p.length;
  const t = kmp.characters(p.string + p.slice(border(m), m));
  const lengths = kmp.joinedTable(p, t);
  const columns = range(m + 1, lengths.length).map((at) => at + plain.cellOffset);
  const lengthAt = (/** @type {number} */ column) => lengths[column - plain.cellOffset];
  return { t, columns, lengthAt, ends: columns.filter((column) => lengthAt(column) === m) };
}

/**
 * @param {Subject} given
 * @param {Work} work
 * @returns {Page}
 */
function matchesPage(given, { tried, choice }) {
  const subject = given.isOwn ? given : subjectOf(given.kmp, JOINED_EXAMPLE, given.plain);
  const { kmp, p, plain } = subject;
  const { cellOffset, valueOffset, firstCellValue } = plain;
  const m = p.length;
  const { t, columns, lengthAt, ends } = joinedOf(subject);
  const found = ends.filter((column) => tried.includes(column));
  const left = ends.filter((column) => !tried.includes(column));
  const prefixAt = (/** @type {number} */ column) => lengthFor(plain, column);

  function reply() {
    if (choice === undefined) return [];
    const length = lengthAt(choice);
    const values = { cell: cellEquation(plain, prefixAt(choice), length), length, m };
    if (length < m) return [message('learn.uses.short', values)];
    return paragraph(
      message('learn.uses.match', values),
      left.length && message('learn.borders.more', { count: left.length }),
    );
  }

  const picture = joinedPicture(
    p,
    t,
    plain,
    (column) => ({
      text: `${column < cellOffset ? firstCellValue : lengthAt(column) + valueOffset}`,
      tone: found.includes(column) ? 'good' : column === choice ? 'bad' : '',
    }),
    (at) => {
      const isInMatch = found.some((end) => range(0, m).includes(prefixAt(end) - m - 2 - at));
      return { tone: isInMatch ? 'suffix' : '' };
    },
  );
  const cells = left.length ? columns : [];
  const [index, values, letters] = picture.rows;
  const joined = { p: kmp.characters(`${p.string}$${t.string}`), plain };
  return {
    intro: [message('learn.uses.intro', { whole: wholeString(p) })],
    task: message(left.length ? 'learn.uses.task' : 'learn.uses.all'),
    picture: {
      ...picture,
      focus: choice ?? ends[0],
      rows: [index, choosable(values, joined, cells), letters],
    },
    reply: reply(),
    ...(left.length
      ? { cells, answer: { choice: left[0] } }
      : { choices: [{ choice: GO_ON, label: message('learn.go-on') }], answer: { choice: GO_ON } }),
  };
}

/**
 * @param {Subject} subject
 * @param {Work} work
 * @returns {Page}
 */
function rotationsPage({ kmp, p }, { shift = 0, isHeld, tried }) {
  const m = p.length;
  const whole = wholeString(p);
  const doubled = kmp.characters(p.string.repeat(2));
  const amounts = kmp.rotationAmounts(p);
  const left = amounts.filter((amount) => !tried.includes(amount));
  const agreed = shift ? Math.min(m, kmp.table(doubled, { convention: 'z' })[shift]) : m;
  const fits = agreed === m;
  /** @type {(offset: number, same: 'prefix' | 'suffix') => '' | 'prefix' | 'suffix' | 'bad'} */
  const tone = (offset, same) => (fits ? same : offset === agreed ? 'bad' : '');
  const rotated = wholeString(kmp.characters(doubled.slice(shift, shift + m)));
  const verdict = paragraph(
    message(fits ? 'learn.uses.same' : 'learn.uses.other', { whole, rotated, shift }),
    fits && left.length > 0 && message('learn.borders.more', { count: left.length }),
    fits && !left.length && message('learn.uses.done', { whole, count: amounts.length }),
  );
  return {
    intro: [message('learn.uses.intro.rotations', { whole })],
    task: message('learn.uses.task.rotations', { whole, m }),
    picture: {
      caption: message('rotations.caption'),
      columns: 2 * m,
      focus: shift + m - 1,
      spoken: { suffix: 'spoken.in-match' },
      rows: [
        letterRow(message('row.doubled'), doubled, (at) =>
          at >= shift && at < shift + m ? tone(at - shift, 'suffix') : 'faint',
        ),
        signRow(shift, shift + agreed, fits ? undefined : 'bad'),
        letterRow(message('row.copy'), p, (at) => tone(at, 'prefix'), {
          type: 'copy',
          shift,
          note: message('learn.moved', { shift }),
        }),
      ],
    },
    reply: isHeld || !shift ? [] : verdict,
    summary: left.length ? undefined : message('learn.uses.recap'),
    slide: { shift, least: 0, most: m },
    answer: left.length ? { shift: left[0] } : undefined,
  };
}

const PARTS = [matchesPage, rotationsPage];

/** @type {Chapter} */
export const uses = {
  example: 'abab',
  suits: ({ p }) => p.length > 1 && p.length <= 6,
  page: (subject, work) => PARTS[work.step](subject, work),

  after(_, work, move) {
    const { choice } = move;
    if (choice === undefined) return slid(work, move);
    if (choice === GO_ON) return { step: work.step + 1, tried: [] };
    return { ...work, choice, tried: [...work.tried, choice] };
  },
};
