// How each kind of question is put, for the page, the question banks and the worksheet alike.
import { counted } from '../engine/errors.js';
import { cellName, conventions, plainOf } from './conventions.js';
import { listing } from './listings.js';
import { copyTones, indexRow, letterRow, signRow, tablePicture } from './picture.js';
import { joinedPicture } from './search-frame.js';
import { STOP_NAMES } from './search-lesson.js';
import { bold, letter, piece, say } from './sentence.js';

/** @import { Characters } from '../engine/characters.js' */
/** @import { Engine } from '../engine/engine.js' */
/** @import { Kind } from '../engine/names.js' */
/** @import { Question } from '../engine/questions.js' */
/** @import { Convention } from './conventions.js' */
/** @import { Line } from './listings.js' */
/** @import { Cell, Picture } from './picture.js' */
/** @import { Sentence } from './sentence.js' */

/**
 * @typedef {object} Prompt
 * @property {Sentence} sentence
 * @property {'cells' | 'choices' | 'number' | 'numbers' | 'pattern'} form how it is answered
 * @property {Picture[]} pictures
 * @property {Line[]} [listing]
 */

/**
 * A question with its strings split and every optional field there to be read.
 * @typedef {Required<Question> & { p: Characters, t: Characters, c: Convention }} Posed
 */

/** @type {Record<Kind, string>} */
export const KIND_NAMES = {
  fill: 'Fill the table',
  blanks: 'Missing cells',
  next: 'One more character',
  'hidden-middle': 'Hidden middle',
  chain: 'Fallback chain',
  borders: 'Find the borders',
  bound: 'Possible values',
  invent: 'Invent a pattern',
  shift: 'Next shift',
  joined: 'Pattern$text',
  rotations: 'Rotations',
  comparisons: 'Count comparisons',
  counterexample: 'Break the code',
};

/** The three cases of `next`, in the order of their numbers. */
export const CASE_NAMES = [
  'It matches at once, and the border grows',
  'It differs, and there is no border to fall back from',
  'It differs, and the border falls back',
];

/**
 * @param {Engine} kmp
 * @param {Question} question
 */
export function pose(kmp, question) {
  const asked = conventions[question.convention];
  return /** @type {Posed} */ ({
    ...question,
    p: kmp.characters(question.pattern ?? ''),
    t: kmp.characters(question.text ?? ''),
    c: question.tableConvention === asked.id ? asked : plainOf(asked),
  });
}

/**
 * The table as shown. Withheld cells become numbered blanks.
 * @param {Posed} posed
 */
function shownTable({ p, c, table, kind }) {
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
    c,
    table,
    (column) => ({ extra: false, ...cells[column] }),
    (at) => (isNew(at) ? 'asked' : ''),
  );
}

/**
 * The gap shrinks to one column, and the positions after it count back from the end.
 * @param {Posed} posed
 * @returns {Picture}
 */
function withGap(posed) {
  const { caption, columns, rows } = shownTable(posed);
  const [start, end] = posed.gap;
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
        const offset = column + hidden + posed.c.first - posed.p.length;
        return { text: offset ? `m${offset < 0 ? '−' : '+'}${Math.abs(offset)}` : 'm' };
      },
    })),
  };
}

/**
 * The pattern under the text, with `matched` characters lined up.
 * @param {Posed} posed
 * @param {number} shift
 * @param {number} matched
 * @param {'bad'} [outcome]
 * @returns {Picture}
 */
export function placedPicture({ p, t, c }, shift, matched, outcome) {
  const end = shift + matched;

  return {
    caption: `The pattern at shift ${shift}`,
    spoken: { suffix: 'lined up' },
    columns: t.length,
    focus: end,
    rows: [
      indexRow('i', c.first),
      letterRow(
        'text',
        t,
        (at) => (at === end && outcome) || (at >= shift && at < end ? 'suffix' : ''),
      ),
      signRow(shift, end, outcome),
      letterRow(c.pattern, p, copyTones(matched, outcome), {
        type: 'copy',
        shift,
        note: `The pattern at shift ${shift}, with ${matched} matched.`,
      }),
    ],
  };
}

/** @param {Posed} posed */
const wholePattern = ({ p }) => piece(p, 0, p.length, '', 24);

/** @type {Record<Kind, (posed: Posed) => [Prompt['form'], Sentence, Picture[]?, Line[]?]>} */
const PROMPTS = {
  fill: (q) => [
    'cells',
    say`Fill in the ${bold(q.c.name)} table of ${wholePattern(q)}. Indices start at ${q.c.first}.`,
    [shownTable(q)],
  ],
  blanks: (q) => [
    'cells',
    say`Fill in the missing cells of the ${bold(q.c.name)} table of ${wholePattern(q)}.`,
    [shownTable(q)],
  ],
  next: (q) => [
    'cells',
    say`The character ${letter(q.p, q.p.length - 1)} is added to ${piece(q.p, 0, q.p.length - 1, '', 24)}. What is ${bold(cellName(q.c, q.p.length))}, and what happens at the first comparison?`,
    [shownTable(q)],
  ],
  'hidden-middle': (q) => [
    'cells',
    say`The middle of this pattern of length m is hidden, but you do not need it. Fill in the two missing cells of its ${bold(q.c.name)} table.`,
    [withGap(q)],
  ],
  chain: (q) => [
    'numbers',
    say`To work out ${bold(cellName(q.c, q.p.length))}, which border ${bold('lengths')} are tried with the last character, ${letter(q.p, q.p.length - 1)}? List them in order, with 0 if it is tried.`,
    [shownTable(q)],
  ],
  borders: (q) => [
    'choices',
    say`Pick every string that is both a proper prefix and a suffix of ${wholePattern(q)}.`,
  ],
  bound: ({ c, value, distance }) => [
    'choices',
    say`Somewhere in the ${bold(c.name)} table of some pattern stands a ${bold(`${value}`)}. Pick every value that can stand ${bold(`${Math.abs(distance) > 1 ? counted(Math.abs(distance), 'cell') : 'just'} ${distance < 0 ? 'before' : 'after'}`)} it.`,
  ],
  invent(q) {
    const { rows, ...picture } = shownTable(q);
    return [
      'pattern',
      say`Give any pattern of ${q.table.length} characters that has this ${bold(q.c.name)} table, or answer “none” if no pattern has it.`,
      [{ ...picture, rows: rows.slice(0, 2) }],
    ];
  },
  shift: (q) => [
    'number',
    say`At shift ${q.shift}, ${counted(q.matched, 'character')} matched and the next did not. Using the ${bold(q.c.name)} table, which shift does KMP try next? A shift counts the text characters before the pattern.`,
    [placedPicture(q, q.shift, q.matched, 'bad'), shownTable(q)],
  ],
  joined: ({ p, t, c, table, level }) => [
    'numbers',
    say`This is the ${bold(c.name)} table of pattern$text${level > 2 ? ', with the text hidden' : ''}. List the shift of every match: the number of text characters before it.`,
    [
      joinedPicture(
        p,
        t,
        c,
        (column) => ({ text: `${table[column]}` }),
        () => (level > 2 ? { text: '·', tone: 'faint' } : {}),
      ),
    ],
  ],
  rotations: (q) => [
    'number',
    say`A rotation moves characters from the front to the back. How many of the rotations by 1 to ${q.p.length} give ${wholePattern(q)} back?`,
  ],
  comparisons: (q) => [
    'number',
    say`KMP searches this text for ${wholePattern(q)} with the ${bold(q.c.name)} table, stopping ${bold(STOP_NAMES[q.stop])}. How many comparisons does it make? Count each pair of positions once, and leave out building the table.`,
    [
      {
        caption: 'Text',
        columns: q.t.length,
        rows: [indexRow('i', q.c.first), letterRow('text', q.t)],
      },
      shownTable(q),
    ],
  ],
  counterexample: ({ c, mistake }) => [
    'pattern',
    say`This code should build the ${bold(c.name)} table, but it has a fault. Give any pattern on which it writes a wrong value or never ends.`,
    [],
    listing(c, 'pseudocode', mistake),
  ],
};

/**
 * @param {Posed} posed
 * @returns {Prompt}
 */
export function promptFor(posed) {
  const [form, sentence, pictures = [], lines] = PROMPTS[posed.kind](posed);
  return { form, sentence, pictures, listing: lines };
}
