// The learner runs one whole search, and chooses the table's cell wherever it cannot simply go on.
import { message, paragraph } from '../../../../messages/message.js';
import {
  cellEquation,
  cellName,
  consultedCell,
  hasSentinel,
  searchVariable,
  valueSense,
} from '../../../../pictures/conventions.js';
import { fallbackBeats } from '../../../../pictures/fallback.js';
import { searchListing } from '../../../../pictures/listings/search.js';
import { range } from '../../../../pictures/numbers.js';
import { copyTones, indexRow, letterRow, signRow } from '../../../../pictures/picture.js';
import { letter, piece, prefixOf, wholeString } from '../../../../pictures/pieces.js';
import { hangingTable } from '../../../../pictures/search/hanging-table.js';
import { textRow } from '../../../../pictures/search/text-row.js';
import { choosable, columnFor, lengthFor } from './choosable.js';
import { searchCase } from './search-case.js';

/** @import { Step } from '../../../../engine/trace.js' */
/** @import { Message } from '../../../../messages/message.js' */
/** @import { Beat } from '../../../../pictures/fallback.js' */
/** @import { Picture, Row } from '../../../../pictures/picture.js' */
/** @import { WorkedSearch } from '../../../../pictures/search/worked.js' */
/** @import { Chapter, Page, Subject } from './types.js' */

const NO_CELL = -1;

/**
 * Only a table with a sentinel has a cell for a miss at the first character.
 * @type {(subject: Subject, halt: Step) => number}
 */
const rightChoice = ({ plain }, { k }) => (k || hasSentinel(plain) ? columnFor(plain, k) : NO_CELL);

/**
 * @param {Subject} subject
 * @param {Step} halt
 * @param {number} choice a wrong one
 */
function objection({ p, plain, border }, { k }, choice) {
  const read = piece(p, 0, k);
  const length = lengthFor(plain, choice);
  const cell = cellName(plain, length);
  if (!length)
    return [message(k ? 'learn.search.first-cell' : 'learn.search.stuck', { cell, read })];
  const about = piece(p, 0, length);
  if (!k) return [message('learn.search.nothing-matched', { cell, about })];
  const [kept, right] = [border(length), border(k)];
  return [
    message(length > k ? 'learn.search.longer' : 'learn.search.shorter', { cell, about, read }),
    kept === right
      ? message('learn.search.by-chance')
      : message(kept < right ? 'learn.search.keeps-less' : 'learn.search.keeps-more', { kept }),
  ];
}

/**
 * What the right choice did.
 * @type {(subject: Subject, worked: WorkedSearch, halt: Step) => Message}
 */
function outcome({ p, plain }, { t, links, slideAfter }, { i, k }) {
  const kept = links[k];
  if (!k) {
    const next = letter(t, i);
    return hasSentinel(plain)
      ? message('learn.search.moved-on.cell', { next, cell: cellEquation(plain, 0, kept) })
      : message('learn.search.moved-on', { next });
  }
  const values = { cell: consultedCell(plain, k, kept), matched: k, distance: slideAfter(k) };
  return kept
    ? message('learn.search.kept', { ...values, kept, border: prefixOf(p, kept) })
    : message('learn.search.kept.none', values);
}

/** @type {(subject: Subject, worked: WorkedSearch, halt: Step) => Message} */
function taskAt({ p }, { t }, { kind, i, k }) {
  if (kind === 'found') return message('learn.search.task.found', { whole: wholeString(p) });
  const pair = { next: letter(t, i), needed: letter(p, k) };
  return k
    ? message('learn.search.task', { ...pair, read: piece(p, 0, k) })
    : message('learn.search.task.first', pair);
}

/**
 * @param {WorkedSearch} worked
 * @param {Pick<Beat, 'upperTone' | 'signs' | 'copy'> & { arrow?: Row }} beat
 * @param {Step} halt
 * @param {Row} table
 * @returns {Picture}
 */
function pictureOf(worked, { upperTone, signs, copy, arrow }, { i, matches }, table) {
  const { t, plain, cells } = worked;
  const { shift = 0 } = copy;
  const text = textRow(worked, matches, (at) => (at > i ? 'faint' : upperTone(at)));
  return {
    caption: message('learn.search.caption'),
    // A table with an extra cell reaches past the last match.
    columns: Math.max(t.length, shift + cells.length),
    focus: i,
    spoken: { suffix: 'spoken.lined-up' },
    rows: [
      { ...text, label: message('row.text') },
      signs,
      { ...copy, label: message('row.pattern'), note: message('learn.moved', { shift }) },
      { ...table, shift },
      { ...indexRow('', plain.firstIndex, undefined, cells.length), type: 'numbers', shift },
      arrow ?? {
        type: 'arrow',
        cell: () => false,
        shift,
        caption: message('row.pattern-and-table', { table: plain.name }),
      },
    ],
  };
}

/** @type {(worked: WorkedSearch, halt: Step, table: Row) => Picture} */
function pictureAt(worked, halt, table) {
  const { kind, i, k } = halt;
  const shift = i - k;
  const failed = kind === 'mismatch' ? 'bad' : undefined;
  /** @type {Beat['upperTone']} */
  const upperTone = (at) => (at === i ? (failed ?? 'faint') : at < shift ? '' : 'suffix');
  const copy = letterRow('', worked.p, copyTones(k, failed), { type: 'copy', shift });
  return pictureOf(worked, { upperTone, signs: signRow(shift, i, failed), copy }, halt, table);
}

/**
 * The fallback that the right choice at a halt makes.
 * @type {(worked: WorkedSearch, halt: Step, table: Row) => Picture[]}
 */
function fallbackFrom(worked, halt, table) {
  const { kind, i, k } = halt;
  const fall = { end: i, matched: k, kept: worked.links[k], hasFailed: kind === 'mismatch' };
  return fallbackBeats(worked.p, worked.plain, fall).map((beat) =>
    pictureOf(worked, beat, halt, table),
  );
}

/**
 * The search as code, and its count beside the naive method's.
 * @param {Subject} subject
 * @param {WorkedSearch} worked
 * @returns {Pick<Page, 'code' | 'bars' | 'summary'>}
 */
function ending({ kmp, p, plain }, worked) {
  const { t, comparisons } = worked;
  const naive = kmp.search(p, t, { method: 'naive', stop: 'last-window' }).comparisons;
  const key = message('learn.search.names', {
    text: plain.textName,
    pattern: plain.patternName,
    variable: searchVariable(plain),
    holds: valueSense(plain),
  });
  return {
    summary: message('learn.search.cost', { comparisons, naive }),
    bars: [
      { label: message('learn.search.yours'), value: comparisons },
      { label: message('learn.waste.caption'), value: naive },
    ],
    code: { key, lines: searchListing(worked), lit: ['fall', 'again'] },
  };
}

/** @type {Chapter} */
export const search = {
  example: 'abab',
  suits: ({ p }) => p.length > 1,
  asksLast: true,

  after(subject, work, { choice }) {
    const { halts } = searchCase(subject);
    if (work.step === halts.length - 1) return work;
    return choice === rightChoice(subject, halts[work.step])
      ? { tried: [], step: work.step + 1 }
      : { ...work, choice };
  },

  page(subject, { step, choice }) {
    const { p, plain, plainCells } = subject;
    const { worked, halts } = searchCase(subject);
    const [halt, before] = [halts[step], halts[step - 1]];
    const isDone = step === halts.length - 1;
    const cells = isDone ? [] : range(0, plainCells.length);
    const right = rightChoice(subject, halt);
    // While there is a cell to choose, a mark on the last one used would look like a hint.
    const used = isDone ? rightChoice(subject, before) : NO_CELL;
    const tableWith = (/** @type {number} */ column) =>
      choosable(hangingTable(worked, 0, column), subject, cells, choice);
    const hasFallen = choice === undefined && before?.k > 0;
    const leadIn = hasFallen
      ? fallbackFrom(worked, before, tableWith(rightChoice(subject, before)))
      : [];
    const page = {
      intro: paragraph(
        message('learn.search.intro', { whole: wholeString(p) }),
        plain.cellOffset && message('learn.search.extra-cell'),
      ),
      isIntroRead: isDone,
      task: taskAt(subject, worked, halt),
      picture: { ...pictureAt(worked, halt, tableWith(used)), leadIn },
      reply:
        choice === undefined
          ? paragraph(
              before && outcome(subject, worked, before),
              isDone && message('learn.search.done'),
            )
          : objection(subject, halt, choice),
    };
    if (isDone) return { ...page, ...ending(subject, worked) };
    return {
      ...page,
      cells,
      choices:
        right === NO_CELL
          ? [{ choice: NO_CELL, label: message('learn.search.no-cell') }]
          : undefined,
      tally: message('learn.search.tally', { comparisons: halt.comparisons }),
      answer: { choice: right },
    };
  },
};
