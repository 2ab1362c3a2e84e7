// Five ways to explain one column. Each returns blocks: sentences, pictures and small tables.
import { counted } from '../engine/errors.js';
import { cellEquation } from './conventions.js';
import { glyph } from './glyphs.js';
import { indexRow, letterRow, stretchRow, valueRow } from './picture.js';
import { bold, letter, piece, range, say } from './sentence.js';
import { stepAt } from './steps.js';

/** @import { Picture } from './picture.js' */
/** @import { Sentence } from './sentence.js' */
/** @import { TableLesson } from './table-lesson.js' */

/**
 * @typedef {object} Grid
 * @property {string[]} headings
 * @property {{ cells: (Sentence | string)[], marked?: boolean }[]} rows
 */
/** @typedef {Sentence | Picture | Grid | { nested: Block[] }} Block */

const MOST_ROWS = 24;
const DEEPEST = 24;

/**
 * The comparisons of a column, as the border lengths tried.
 * @param {TableLesson} lesson
 * @param {number} i
 */
function triesOf(lesson, i) {
  const [start, last] = lesson.stepsFor(i + 1, false);
  // Comparisons and fallbacks alternate, and the last step writes.
  const count = Math.ceil((last - start) / 2);
  return { count, at: (/** @type {number} */ n) => stepAt(lesson.trace, start + 2 * n), start };
}

/**
 * @param {TableLesson} lesson
 * @param {number} i
 * @returns {Block[]}
 */
export function byDefinition(lesson, i) {
  const { p, plain, border } = lesson;
  const whole = piece(p, 0, i + 1);
  const k = border(i + 1);
  const result = bold(cellEquation(plain, i + 1, k));
  if (i === 0) return [say`${whole} has no shorter prefix or suffix to compare, so ${result}.`];

  const borders = new Set();
  for (let length = k; length > 0; length = border(length)) borders.add(length);
  const from = Math.max(1, Math.min(k - MOST_ROWS / 2, i + 1 - MOST_ROWS));
  const lengths = range(from, Math.min(i + 1, from + MOST_ROWS));
  const rows = lengths.map((length) => {
    const marked = borders.has(length);
    const prefix = piece(p, 0, length, marked ? 'prefix' : '');
    const suffix = piece(p, i + 1 - length, i + 1, marked ? 'suffix' : '');
    return { marked, cells: [`${length}`, [prefix], marked ? '=' : '≠', [suffix]] };
  });
  const totals = lesson.definitionCost();
  const some = lengths.length < i ? ` (lengths ${from} to ${lengths.at(-1)}, of ${i})` : '';
  return [
    say`The proper prefixes and suffixes of ${whole}${some}:`,
    { headings: ['Length', 'Prefix', 'Same?', 'Suffix'], rows },
    k
      ? say`The longest that is both is ${piece(p, 0, k, 'prefix')}, so ${result}.`
      : say`None is both, so ${result}.`,
    say`Trying them from the longest down takes ${counted(totals[i] - totals[i - 1], 'comparison')}. With the table, this column takes ${triesOf(lesson, i).count}.`,
  ];
}

/**
 * @param {TableLesson} lesson
 * @param {number} i
 * @param {number} n the current step, whose row is marked
 * @returns {Block[]}
 */
export function tries(lesson, i, n) {
  const { p, plain, border } = lesson;
  if (i === 0) return [say`The first column needs no tries.`];
  const { count, at, start } = triesOf(lesson, i);
  const current = (n - start) >> 1;
  const from = Math.max(0, Math.min(current - MOST_ROWS / 2, count - MOST_ROWS));
  const rows = range(from, Math.min(count, from + MOST_ROWS)).map((row) => {
    const { kind, k } = at(row);
    const falls = row < count - 1;
    const pair = say`${letter(p, k)} ${kind === 'match' ? '=' : '≠'} ${letter(p, i)}`;
    const then = falls
      ? say`k = ${bold(cellEquation(plain, k, border(k)), 'used')}`
      : `write ${border(i + 1) + plain.add}`;
    const prefix = k ? [piece(p, 0, k, 'prefix')] : 'empty';
    return {
      marked: row === current,
      cells: [`${k + plain.add}`, plain.add ? say`${prefix}, length ${k}` : prefix, pair, then],
    };
  });
  /** @type {Block[]} */
  const blocks = [{ headings: ['k', 'Border', 'Pair', 'Then'], rows }];
  if (rows.length < count)
    blocks.push(say`These are tries ${from + 1} to ${from + rows.length}, of ${count}.`);
  return blocks;
}

/**
 * The first `length` characters followed by the new one, as a table of its own.
 * @param {TableLesson} lesson
 * @param {number} length
 * @param {number} i
 * @returns {Picture}
 */
function smallerProblem({ p, plain, plainCells, border }, length, i) {
  const asked = length + plain.lead;
  const k = border(length);
  const letters = letterRow(plain.pattern, p, (at) => at < length && (at < k ? 'prefix' : ''));
  return {
    caption: `The first ${counted(length, 'character')} and the new one`,
    columns: asked + 1,
    focus: asked,
    rows: [
      valueRow(plain.name, plainCells, (column) =>
        column === asked
          ? { text: '?', tone: 'pending' }
          : column === asked - 1 && { tone: 'used' },
      ),
      {
        ...letters,
        cell: (at) => (at === length ? { text: glyph(p.at(i)), tone: 'asked' } : letters.cell(at)),
      },
    ],
  };
}

/**
 * @param {TableLesson} lesson
 * @param {number} i
 * @returns {Block[]}
 */
export function threeCases(lesson, i) {
  const { p } = lesson;
  const { add } = lesson.plain;
  if (i === 0) return [say`The first character has nothing before it, so no case applies.`];
  const { count, at } = triesOf(lesson, i);
  const newest = letter(p, i);
  const length = lesson.border(i + 1);
  const result = `The length is ${length}${add ? `, written ${length + add}` : ''}.`;

  /**
   * @param {number} depth
   * @returns {Block[]}
   */
  function level(depth) {
    const { kind, k } = at(depth);
    const known = k
      ? say`The border so far is ${piece(p, 0, k, 'prefix')}, which continues with ${letter(p, k)}`
      : say`There is no border so far, and the pattern starts with ${letter(p, 0)}`;
    if (kind === 'match') {
      return [say`${bold('Case 1: it grows.', 'good')} ${known}, the new character. ${result}`];
    }
    if (k === 0)
      return [say`${bold('Case 2: nothing to try.', 'bad')} ${known}, not ${newest}. ${result}`];
    const smaller = say`${piece(p, 0, k, 'prefix')}${newest}`;
    const why = depth
      ? ''
      : say` Up to length ${k} it has the same prefixes and the same suffixes as ${piece(p, 0, i + 1)}, and nothing longer can work, so it has the same answer.`;
    const inner =
      depth < DEEPEST ? level(depth + 1) : [say`And so on, ${count - depth - 1} deeper. ${result}`];
    return [
      say`${bold('Case 3: a smaller problem.', 'used')} ${known}, not ${newest}. So ask the same of ${smaller}.${why}`,
      { nested: [smallerProblem(lesson, k, i), ...inner] },
    ];
  }
  return level(0);
}

/**
 * Why the fallback is right: for the one at step n, or else the column's first.
 * @param {TableLesson} lesson
 * @param {number} i
 * @param {number} n
 * @returns {Block[]}
 */
export function equalBlocks(lesson, i, n) {
  const { p, plain, border } = lesson;
  const { count, at, start } = triesOf(lesson, i);
  if (count < 2) return [say`This column needs no fallback. Choose one that does.`];
  const current = (n - start) >> 1;
  const { k } = at(current < count ? Math.min(current, count - 2) : 0);
  const kept = border(k);
  const block = piece(p, 0, k);
  const small = piece(p, 0, kept, 'used');
  const cell = bold(cellEquation(plain, k, kept), 'used');
  const rows = [
    indexRow(plain.index, plain.first),
    letterRow(plain.pattern, p),
    stretchRow('prefix', p, 0, k, 'prefix'),
    stretchRow('suffix', p, i - k, i, 'suffix'),
  ];
  if (kept) {
    rows.push(
      stretchRow('A', p, 0, kept, 'used'),
      stretchRow('B', p, k - kept, k, 'used'),
      stretchRow('C', p, i - kept, i, 'used'),
    );
  }
  return [
    { caption: 'Equal blocks', columns: i, rows },
    say`The prefix and the suffix are the same block, ${block}. A shorter border starts the prefix and ends the suffix, so it both starts and ends ${block}.`,
    kept
      ? say`The longest such is ${small}, by ${cell}. So A = B, and B = C because prefix and suffix end alike. Then A = C: ${small} is the next border to try, and no length in between can work.`
      : say`But ${block} has no border, by ${cell}. So only length 0 is left to try.`,
  ];
}

/**
 * @param {TableLesson} lesson
 * @param {number} i
 * @returns {Block[]}
 */
export function risesByOne({ p, plain, border }, i) {
  const k = border(i + 1);
  const rule = say`Drop the last character from a border and a border of the shorter string remains. So each value of ${bold(plain.name)} is at most 1 more than the one before.`;
  if (k < 2)
    return [rule, say`A column with a border of length 2 or more shows this on your pattern.`];
  const dropLast = (/** @type {number} */ from, /** @type {'prefix' | 'suffix'} */ tone) =>
    letterRow(tone, p, (at) => at >= from && at < from + k && (at < from + k - 1 ? tone : 'faint'));
  return [
    rule,
    {
      caption: 'A border without its last character',
      spoken: { faint: 'dropped' },
      columns: i + 1,
      rows: [
        indexRow(plain.index, plain.first),
        letterRow(plain.pattern, p),
        dropLast(0, 'prefix'),
        dropLast(i + 1 - k, 'suffix'),
      ],
    },
    say`${piece(p, 0, k, 'prefix')} is a border of ${piece(p, 0, i + 1)}, so ${piece(p, 0, k - 1, 'prefix')} is a border of ${piece(p, 0, i)}. Before a ${k + plain.add} there must be at least ${k - 1 + plain.add}, and here there is ${border(i) + plain.add}.`,
  ];
}
