// Five ways to explain one column. Each returns blocks: sentences, pictures and small tables.
import { message, paragraph } from '../../messages/message.js';
import { cellEquation } from '../conventions.js';
import { glyph } from '../glyphs.js';
import { range } from '../numbers.js';
import { indexRow, letterRow, stretchRow, valueRow } from '../picture.js';
import { letter, piece, prefixOf } from '../pieces.js';
import { stepAt } from '../steps.js';

/** @import { Picture } from '../picture.js' */
/** @import { Block } from '../types.js' */
/** @import { WorkedTable } from './worked.js' */

const MOST_ROWS = 24;
const DEEPEST = 24;

/**
 * The comparisons of a column, as the border lengths tried.
 * @param {WorkedTable} worked
 * @param {number} i
 */
function triesOf(worked, i) {
  const [start, last] = worked.stepsFor(i + 1, false);
  // Comparisons and fallbacks alternate, and the last step writes.
  const count = Math.ceil((last - start) / 2);
  return { count, at: (/** @type {number} */ n) => stepAt(worked.trace, start + 2 * n), start };
}

/**
 * @param {WorkedTable} worked
 * @param {number} i
 * @returns {Block[]}
 */
export function byDefinition(worked, i) {
  const { p, plain, border } = worked;
  const whole = piece(p, 0, i + 1);
  const k = border(i + 1);
  const cell = cellEquation(plain, i + 1, k);
  if (i === 0) return [[message('definition.first', { whole, cell })]];

  const borders = new Set();
  for (let length = k; length > 0; length = border(length)) borders.add(length);
  const from = Math.max(1, Math.min(k - MOST_ROWS / 2, i + 1 - MOST_ROWS));
  const lengths = range(from, Math.min(i + 1, from + MOST_ROWS));
  const rows = lengths.map((length) => {
    const marked = borders.has(length);
    const prefix = piece(p, 0, length, marked ? 'prefix' : '');
    const suffix = piece(p, i + 1 - length, i + 1, marked ? 'suffix' : '');
    return { marked, cells: [`${length}`, prefix, marked ? '=' : '≠', suffix] };
  });
  const totals = worked.definitionCost();
  const headings = /** @type {const} */ (['length', 'prefix', 'same', 'suffix']);
  return [
    [
      lengths.length < i
        ? message('definition.some', { whole, from, to: from + lengths.length - 1, count: i })
        : message('definition.all', { whole }),
    ],
    { headings: headings.map((name) => message(`heading.${name}`)), rows },
    [
      k
        ? message('definition.longest', { border: prefixOf(p, k), cell })
        : message('definition.none', { cell }),
    ],
    [
      message('definition.cost', {
        slow: totals[i] - totals[i - 1],
        fast: triesOf(worked, i).count,
      }),
    ],
  ];
}

/**
 * @param {WorkedTable} worked
 * @param {number} i
 * @param {number} n the current step, whose row is marked. What comes after it is not given away
 * @returns {Block[]}
 */
export function tries(worked, i, n) {
  const { p, plain, border } = worked;
  const { valueOffset } = plain;
  if (i === 0) return [[message('tries.first')], [message('tries.why')]];
  const { count, at, start } = triesOf(worked, i);
  const current = (n - start) >> 1;
  const from = Math.max(0, Math.min(current - MOST_ROWS / 2, count - MOST_ROWS));
  const to = Math.min(count, from + MOST_ROWS);
  const rows = range(from, Math.min(to, current + 1)).map((row) => {
    const { kind, k } = at(row);
    const pair = message(kind === 'match' ? 'tries.equal' : 'tries.unequal', {
      next: letter(p, k),
      newest: letter(p, i),
    });
    const then =
      row < count - 1
        ? message('tries.fall', { cell: cellEquation(plain, k, border(k)) })
        : message('tries.write', { value: border(i + 1) + valueOffset });
    const prefix = k ? prefixOf(p, k) : message('tries.empty');
    const tried = valueOffset ? message('tries.with-length', { prefix, length: k }) : prefix;
    const isDecided = n > start + 2 * row;
    return {
      marked: row === current,
      cells: [`${k + valueOffset}`, tried, pair, isDecided ? then : '…'],
    };
  });
  /** @type {Block[]} */
  const blocks = [
    {
      headings: ['k', message('heading.border'), message('heading.pair'), message('heading.then')],
      rows,
    },
  ];
  if (to - from < count)
    blocks.push([message('tries.some', { from: from + 1, to: from + rows.length, count })]);
  return [...blocks, [message('tries.why')]];
}

/**
 * The first `length` characters followed by the new one, as a table of its own.
 * @param {WorkedTable} worked
 * @param {number} length
 * @param {number} i
 * @returns {Picture}
 */
function smallerProblem({ p, plain, plainCells, border }, length, i) {
  const asked = length + plain.cellOffset;
  const k = border(length);
  const letters = letterRow(plain.patternName, p, (at) => at < length && (at < k ? 'prefix' : ''));
  return {
    caption: message('cases.caption', { length }),
    columns: asked + 1,
    focus: asked,
    landmarks: [k, length - 1],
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
 * @param {WorkedTable} worked
 * @param {number} i
 * @returns {Block[]}
 */
export function threeCases(worked, i) {
  const { p } = worked;
  const { valueOffset } = worked.plain;
  if (i === 0) return [[message('cases.first')]];
  const { count, at } = triesOf(worked, i);
  const newest = letter(p, i);
  const length = worked.border(i + 1);
  const result = valueOffset
    ? message('cases.result.written', { length, value: length + valueOffset })
    : message('cases.result', { length });

  /**
   * @param {number} depth
   * @returns {Block[]}
   */
  function level(depth) {
    const { kind, k } = at(depth);
    const [border, next] = [prefixOf(p, k), letter(p, k)];
    if (kind === 'match') {
      return [
        [
          k ? message('cases.grows', { border, next }) : message('cases.grows.first', { next }),
          result,
        ],
      ];
    }
    if (k === 0) return [[message('cases.nothing', { next, newest }), result]];
    const inner =
      depth < DEEPEST
        ? level(depth + 1)
        : [[message('cases.deeper', { count: count - depth - 1 }), result]];
    return [
      paragraph(
        message('cases.smaller', { border, next, newest }),
        depth === 0 && message('cases.smaller.why', { length: k, whole: piece(p, 0, i + 1) }),
      ),
      { nested: [smallerProblem(worked, k, i), ...inner] },
    ];
  }
  return level(0);
}

/**
 * Why the fallback is right: for the one at step n, or else the column's first, or else the pattern's.
 * @param {WorkedTable} worked
 * @param {number} i
 * @param {number} n
 * @returns {Block[]}
 */
export function equalBlocks(worked, i, n) {
  const { p, plain, border } = worked;
  const { count, at, start } = triesOf(worked, i);
  if (count < 2) {
    const other = range(1, p.length).find(
      (column) => border(column + 1) <= border(column) && border(column),
    );
    if (other === undefined) return [[message('blocks.no-fallback')]];
    const lead = message('blocks.other-column', { column: other + plain.firstIndex });
    return [[lead], ...equalBlocks(worked, other, worked.trace.length)];
  }
  const current = (n - start) >> 1;
  const { k } = at(current < count ? Math.min(current, count - 2) : 0);
  const kept = border(k);
  const block = piece(p, 0, k);
  const cell = cellEquation(plain, k, kept);
  const rows = [
    indexRow(plain.indexName, plain.firstIndex),
    letterRow(plain.patternName, p, (at) => (at === i ? 'bad' : '')),
    stretchRow(message('row.prefix'), p, 0, k, 'prefix'),
    stretchRow(message('row.suffix'), p, i - k, i, 'suffix'),
  ];
  if (kept) {
    rows.push(
      stretchRow('A', p, 0, kept, 'used'),
      stretchRow('B', p, k - kept, k, 'used'),
      stretchRow('C', p, i - kept, i, 'used'),
    );
  }
  const landmarks = [kept, k - kept, k, i - k, i - k + kept, i - kept, i];
  return [
    { caption: message('blocks.caption'), spoken: { used: null }, columns: i + 1, rows, landmarks },
    [message('blocks.same', { block })],
    [
      kept
        ? message('blocks.longest', { border: piece(p, 0, kept, 'used'), cell })
        : message('blocks.none', { block, cell }),
    ],
  ];
}

/**
 * @param {WorkedTable} worked
 * @param {number} i
 * @returns {Block[]}
 */
export function risesByOne({ p, plain, border }, i) {
  const k = border(i + 1);
  const { name, valueOffset } = plain;
  const rule = [message('rise.rule', { table: name })];
  if (k < 2) return [rule, [message('rise.choose')]];
  const dropLast = (/** @type {number} */ from, /** @type {'prefix' | 'suffix'} */ tone) =>
    letterRow(
      message(`row.${tone}`),
      p,
      (at) => at >= from && at < from + k && (at < from + k - 1 ? tone : 'faint'),
    );
  return [
    rule,
    {
      caption: message('rise.caption'),
      spoken: { faint: 'spoken.dropped' },
      columns: i + 1,
      landmarks: [k - 1, k, i + 1 - k, i],
      rows: [
        indexRow(plain.indexName, plain.firstIndex),
        letterRow(plain.patternName, p),
        dropLast(0, 'prefix'),
        dropLast(i + 1 - k, 'suffix'),
      ],
    },
    [
      message('rise.example', {
        border: prefixOf(p, k),
        whole: piece(p, 0, i + 1),
        shorterBorder: prefixOf(p, k - 1),
        shorterWhole: piece(p, 0, i),
        value: k + valueOffset,
        least: k - 1 + valueOffset,
        before: border(i) + valueOffset,
      }),
    ],
  ];
}
