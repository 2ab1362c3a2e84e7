// How each kind of question is put, for the page, the question banks and the worksheet alike.
import { message, paragraph } from '../messages/message.js';
import { movesPicture } from '../pictures/automaton/pictures.js';
import { cellMeaning, cellName, plus } from '../pictures/conventions.js';
import {
  copyTones,
  indexRow,
  letterRow,
  signRow,
  tablePicture,
  valueRow,
} from '../pictures/picture.js';
import { letter, wholeString } from '../pictures/pieces.js';
import { joinedPicture } from '../pictures/search/joined.js';
import { stopName } from '../pictures/search/names.js';
import { faultyListing } from '../pictures/listings/table.js';

/** @import { Kind } from '../engine/names.js' */
/** @import { Message, Paragraph } from '../messages/message.js' */
/** @import { Cell, Picture } from '../pictures/picture.js' */
/** @import { Line } from '../pictures/listings/lines.js' */
/** @import { PreparedQuestion } from './prepare.js' */

/**
 * @typedef {object} Prompt
 * @property {Paragraph} sentence
 * @property {Paragraph} definition of the table, where it is not the one that the student chose
 * @property {'cells' | 'choices' | 'number' | 'numbers' | 'pair' | 'pattern'} form how it is answered
 * @property {Picture[]} pictures
 * @property {Line[]} [listing]
 */

/** @type {Kind[]} They name no table. */
const WITHOUT_TABLE = ['borders', 'rotations', 'automaton'];

/** @type {Kind[]} */
const ABOUT_LAST_CELL = ['next', 'chain', 'hidden-middle'];

/**
 * The table as shown. Withheld cells become numbered blanks.
 * @param {PreparedQuestion} question
 */
function shownTable({ p, notation, table, kind }) {
  let blanks = 0;
  /** @type {(Partial<Cell> | false)[]} */
  const cells = table.map(
    (value) =>
      value === null && {
        text: '?',
        tone: 'pending',
        blank: kind === 'chain' ? undefined : blanks++,
      },
  );
  const isNew = (/** @type {number} */ at) =>
    (kind === 'next' || kind === 'chain') && at === p.length - 1;
  return tablePicture(
    p,
    notation,
    table,
    (column) => ({ extra: false, ...cells[column] }),
    (at) => (isNew(at) ? 'asked' : ''),
  );
}

/**
 * The gap shrinks to one column, and the positions after it count back from the end.
 * @param {PreparedQuestion} question
 * @returns {Picture}
 */
function withGap(question) {
  const { caption, columns, rows } = shownTable(question);
  const [start, end] = question.gap;
  const hidden = end - start - 1;
  return {
    caption,
    columns: columns - hidden,
    rows: rows.map((row) => ({
      ...row,
      cell(column) {
        if (column <= start)
          return column < start ? row.cell(column) : { text: '…', tone: 'faint' };
        if (row.type !== 'index') return row.cell(column + hidden);
        return {
          text: plus('m', column + hidden + question.notation.firstIndex - question.p.length),
        };
      },
    })),
  };
}

/**
 * The text alone, under its index.
 * @param {PreparedQuestion} question
 * @returns {Picture}
 */
export const textPicture = ({ t, notation }) => ({
  caption: message('picture.text'),
  columns: t.length,
  rows: [indexRow('i', notation.firstIndex), letterRow(message('row.text'), t)],
});

/**
 * The text, the pattern at each shift that the student has given, and a copy to move.
 * @param {PreparedQuestion} question
 * @param {number[]} placed
 * @param {number} shift of the copy
 * @returns {Picture}
 */
export function placingPicture(question, placed, shift) {
  const { p, t, notation } = question;
  const { rows, ...picture } = textPicture(question);
  const trails = placed
    .filter((at) => at >= 0 && at < t.length)
    .slice(0, t.length)
    .map((at) => letterRow(`s = ${at}`, p, undefined, { type: 'trail', shift: at }));
  const note = message('learn.moved', { shift });
  const copy = letterRow(notation.patternName, p, undefined, { type: 'copy', shift, note });
  return { ...picture, focus: shift + Math.min(p.length, 4), rows: [...rows, ...trails, copy] };
}

/**
 * The pattern under the text, with `matched` characters lined up.
 * @param {PreparedQuestion} question
 * @param {number} shift
 * @param {number} matched
 * @param {'bad' | 'asked'} [outcome]
 * @returns {Picture}
 */
export function placedPicture({ p, t, notation }, shift, matched, outcome) {
  const end = shift + matched;
  return {
    caption: message('picture.at-shift', { shift }),
    spoken: { suffix: 'spoken.lined-up' },
    columns: Math.max(t.length, outcome ? shift + p.length : 0),
    focus: end,
    rows: [
      indexRow('i', notation.firstIndex, undefined, t.length),
      letterRow(
        message('row.text'),
        t,
        (at) => (at === end && outcome) || (at >= shift && at < end ? 'suffix' : ''),
      ),
      signRow(shift, end, outcome),
      letterRow(notation.patternName, p, copyTones(matched, outcome), {
        type: 'copy',
        shift,
        note: message('picture.placed', { shift, matched }),
      }),
    ],
  };
}

/**
 * The pattern under its index, with its table where the question gives that.
 * @param {PreparedQuestion} question
 * @returns {Picture}
 */
const patternPicture = (question) =>
  question.table
    ? shownTable(question)
    : {
        caption: message('ui.pattern'),
        columns: question.p.length,
        rows: [
          indexRow(question.notation.indexName, question.notation.firstIndex),
          letterRow(question.notation.patternName, question.p),
        ],
      };

/** @type {(blank: number) => Cell} */
const blankCell = (blank) => ({ text: '?', tone: 'pending', blank });

/** @param {PreparedQuestion} question */
function automatonPicture({ p, letters, moves }) {
  let blanks = 0;
  const cells = moves.map((row) => row.map((to) => to === null && blankCell(blanks++)));
  const rows = new Map(letters.map((character, n) => [character, moves[n]]));
  return movesPicture(p, rows, (character, state) => cells[letters.indexOf(character)][state]);
}

/** @typedef {Pick<Prompt, 'form' | 'listing'> & { ask: Message, pictures?: Picture[] }} Posed */

/** @type {Record<Kind, (question: PreparedQuestion, table: string) => Posed>} */
const PROMPTS = {
  fill: (q, table) => ({
    form: 'cells',
    ask: message('prompt.fill', { table, whole: wholeString(q.p), first: q.notation.firstIndex }),
    pictures: [shownTable(q)],
  }),
  blanks: (q, table) => ({
    form: 'cells',
    ask: message('prompt.blanks', { table, whole: wholeString(q.p) }),
    pictures: [shownTable(q)],
  }),
  next: (q) => ({
    form: 'cells',
    ask: message('prompt.next', {
      newest: letter(q.p, q.p.length - 1),
      before: wholeString(q.p, q.p.length - 1),
      target: cellName(q.notation, q.p.length),
    }),
    pictures: [shownTable(q)],
  }),
  'hidden-middle': (q, table) => ({
    form: 'cells',
    ask: message('prompt.hidden-middle', { table }),
    pictures: [withGap(q)],
  }),
  chain: (q) => ({
    form: 'numbers',
    ask: message('prompt.chain', {
      target: cellName(q.notation, q.p.length),
      newest: letter(q.p, q.p.length - 1),
    }),
    pictures: [shownTable(q)],
  }),
  borders: (q) => ({
    form: 'choices',
    ask: message('prompt.borders', { whole: wholeString(q.p) }),
  }),
  bound: ({ value, distance }, table) => ({
    form: 'choices',
    ask: message(distance < 0 ? 'prompt.bound.before' : 'prompt.bound.after', {
      table,
      value,
      cells: Math.abs(distance),
    }),
  }),
  invent(q, table) {
    const { rows, ...picture } = shownTable(q);
    return {
      form: 'pattern',
      ask: message('prompt.invent', { m: q.table.length, table }),
      pictures: [{ ...picture, rows: rows.slice(0, 2) }],
    };
  },
  shift: (q, table) => ({
    form: 'number',
    ask: message('prompt.shift', { shift: q.shift, matched: q.matched, table }),
    pictures: [placedPicture(q, q.shift, q.matched, 'bad'), shownTable(q)],
  }),
  joined(q, table) {
    const hidesText = q.level > 2;
    const picture = joinedPicture(
      q.p,
      q.t,
      q.notation,
      (column) => ({ text: `${q.table[column]}` }),
      () => (hidesText ? { text: '·', tone: 'faint' } : {}),
    );
    return {
      form: 'numbers',
      ask: message(hidesText ? 'prompt.joined.hidden' : 'prompt.joined', { table }),
      pictures: [picture],
    };
  },
  rotations: (q) => ({
    form: 'number',
    ask: message('prompt.rotations', { m: q.p.length, whole: wholeString(q.p) }),
  }),
  comparisons: (q, table) => ({
    form: 'number',
    ask: message('prompt.comparisons', { whole: wholeString(q.p), table, stop: stopName(q.stop) }),
    pictures: [textPicture(q), shownTable(q)],
  }),
  counterexample: (q, table) => ({
    form: 'pattern',
    ask: message('prompt.counterexample', { table }),
    listing: faultyListing(q.notation, q.mistake),
  }),
  alignments: (q, table) => ({
    form: 'numbers',
    ask: message('prompt.alignments', { whole: wholeString(q.p), table, stop: stopName(q.stop) }),
    pictures: [textPicture(q), ...(q.table ? [shownTable(q)] : [])],
  }),
  slide(q, table) {
    const picture = patternPicture(q);
    const values = { whole: wholeString(q.p), table };
    if (!q.slides)
      return { form: 'number', ask: message('prompt.slide.longest', values), pictures: [picture] };
    const slides = valueRow(message('row.slide'), q.slides, blankCell);
    return {
      form: 'cells',
      ask: message('prompt.slide', values),
      pictures: [{ ...picture, rows: [...picture.rows, slides] }],
    };
  },
  resume: (q, table) => ({
    form: 'pair',
    ask: message('prompt.resume', {
      table,
      i: q.shift + q.matched + q.notation.firstIndex,
      j: q.matched + q.notation.firstIndex,
      first: q.notation.firstIndex,
    }),
    pictures: [placedPicture(q, q.shift, q.matched, 'bad'), patternPicture(q)],
  }),
  automaton: (q) => ({
    form: 'cells',
    ask: message('prompt.automaton', { whole: wholeString(q.p) }),
    pictures: [automatonPicture(q)],
  }),
};

/**
 * @param {PreparedQuestion} question
 * @returns {Prompt}
 */
export function promptFor(question) {
  const { kind, notation, convention } = question;
  const { ask, pictures = [], ...rest } = PROMPTS[kind](question, notation.name);
  const isOtherTable = notation.id !== convention && !WITHOUT_TABLE.includes(kind);
  const asksExtraCell = notation.cellOffset > 0 && ABOUT_LAST_CELL.includes(kind);
  return {
    ...rest,
    pictures,
    sentence: paragraph(ask, asksExtraCell && message('prompt.extra-cell')),
    definition: paragraph(
      isOtherTable && [
        message('prompt.plain-table', { table: notation.name }),
        cellMeaning(notation, true),
      ],
    ),
  };
}
