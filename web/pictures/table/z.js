// The Z algorithm's frames, questions and dry run. Its window is a stretch that equals the pattern's
// start, and reaches as far right as any found so far.
import { message, paragraph } from '../../messages/message.js';
import { cellMeaning } from '../conventions.js';
import { differenceNote, glyph } from '../glyphs.js';
import {
  borderRow,
  copyTones,
  indexRow,
  letterRow,
  signRow,
  valueLabel,
  valueRow,
} from '../picture.js';
import { letter, piece } from '../pieces.js';
import { isComparison, outcomeOf, stepAt } from '../steps.js';

/** @import { Step } from '../../engine/trace.js' */
/** @import { Row } from '../picture.js' */
/** @import { Frame, Prediction } from '../types.js' */
/** @import { WorkedTable } from './worked.js' */

/** @type {(worked: WorkedTable, i: number) => string} */
const equation = ({ convention, cells }, i) => `${convention.name}[${i}] = ${cells[i]}`;

/**
 * @param {WorkedTable} worked
 * @param {Step} step
 */
function zSentence(worked, { kind, i, k, from: l }) {
  const { p, cells } = worked;
  const r = l + cells[l];
  const window = piece(p, l, r, 'suffix');
  if (kind === 'reuse') {
    const cell = equation(worked, i - l);
    return [message('z.reuse', { i, window, twin: i - l, cell, left: r - i, k })];
  }
  if (kind === 'window') return [message('z.window', { window, l, r })];
  if (kind === 'write') {
    return paragraph(
      message('table.write', { cell: equation(worked, i) }),
      i ? message('z.write', { i, k, ends: i + k === p.length }) : message('z.write.first'),
    );
  }
  const pair = { position: i + k, there: letter(p, i + k), k, atStart: letter(p, k) };
  return kind === 'match'
    ? [message('z.match', { ...pair, count: k + 1, i })]
    : paragraph(message('z.mismatch', pair), differenceNote(p.at(k), p.at(i + k)));
}

/**
 * @param {WorkedTable} worked
 * @param {Step | undefined} step
 */
function valuesAt({ convention, cells }, step) {
  return valueRow(valueLabel(convention), cells, (column) => {
    const part = 'value';
    if (!step) return { part };
    const { kind, i, from } = step;
    const isWritten = column < i || (column === i && (kind === 'write' || kind === 'window'));
    if (!isWritten) return { part, text: column === i ? '?' : '', tone: 'pending' };
    if (column === i && kind === 'write') return { part, tone: 'new' };
    return { part, tone: kind === 'reuse' && column === i - from ? 'used' : '' };
  });
}

/**
 * @param {WorkedTable} worked
 * @param {number} n
 * @param {boolean} asking
 * @returns {Frame}
 */
export function zFrame(worked, n, asking) {
  const { p, convention, cells, trace } = worked;
  const step = trace.at(n);
  const { from: l } = step ?? stepAt(trace, -1);
  const r = l + cells[l];
  // At the end, the copy lies under the window.
  const { i, k } = step ?? { i: l, k: r - l };
  const outcome = step && outcomeOf(step, asking);
  const marked = borderRow('p', p, r, r - l);
  /** @type {Row[]} */
  const rows = [
    indexRow('i', 0, step && i),
    valuesAt(worked, step),
    {
      ...marked,
      cell: (at) =>
        outcome && at === i + k ? { text: glyph(p.at(at)), tone: outcome } : marked.cell(at),
    },
    {
      type: 'brace',
      cell: () => false,
      shift: l,
      length: r - l,
      note: r ? message('z.brace', { l, r }) : message('z.brace.none'),
    },
    signRow(i, i + k, outcome),
    letterRow(message('row.copy'), p, copyTones(k, outcome), {
      type: 'copy',
      shift: i,
      note: message('z.copy', { i, k }),
    }),
  ];
  return {
    picture: {
      caption: message('picture.table', { table: convention.name }),
      spoken: { suffix: 'spoken.in-window', both: 'spoken.in-window' },
      columns: p.length,
      focus: Math.min(i + k, p.length - 1),
      cited: step?.kind === 'reuse' ? i - l : step?.kind === 'write' ? i : undefined,
      rows,
    },
    sentence: step ? zSentence(worked, step) : [cellMeaning(convention, true)],
  };
}

/**
 * @param {WorkedTable} worked
 * @param {number} n a comparison
 * @returns {Prediction}
 */
export function zPrediction({ p, trace }, n) {
  const { kind, i, k } = stepAt(trace, n);
  return {
    prompt: [message('z.predict', { i, k, there: letter(p, i + k), atStart: letter(p, k) })],
    choices: [message('z.predict.grow', { count: k + 1 }), message('z.predict.write', { k })],
    right: kind === 'match' ? 0 : 1,
  };
}

/**
 * @param {WorkedTable} worked
 * @param {number} n
 */
export function zCost({ p, trace, convention }, n) {
  const { comparisons } = stepAt(trace, Math.min(n, trace.length - 1));
  const bound = 2 * p.length;
  return {
    bars: [
      { label: message('cost.bar.comparisons'), value: comparisons },
      { label: message('z.cost.bound', { m: p.length }), value: bound },
    ],
    most: bound,
    sentence: [message('z.cost', { table: convention.name, bound })],
  };
}

/**
 * The dry run's row for the first step, a use of the window or a comparison. It takes in the steps
 * that close its column.
 * @param {WorkedTable} worked
 * @param {number} n
 */
export function zDryRunRow({ p, convention: { name, patternName }, cells, trace }, n) {
  const step = stepAt(trace, n);
  const { kind, i, k, from: l } = step;
  if (i === 0) return ['0', '0', message('dry-run.first-cell'), `${name}[0] ← 0`];
  const r = l + cells[l];
  const sign = kind === 'match' ? '=' : '≠';
  const test = isComparison(step)
    ? `${patternName}[${k}] ${sign} ${patternName}[${i + k}] (${glyph(p.at(k))} ${sign} ${glyph(p.at(i + k))})`
    : `i < r (${i} < ${r})`;
  const closes = trace.at(n + 1)?.kind === 'write';
  const actions = [
    kind === 'reuse' && `k ← min(${cells[i - l]}, ${r - i})`,
    kind === 'match' && `k ← ${k + 1}`,
    closes && `${name}[${i}] ← ${cells[i]}`,
    closes && trace.at(n + 2)?.kind === 'window' && `l ← ${i}; r ← ${i + cells[i]}`,
  ];
  return [`${i}`, `${kind === 'reuse' ? 0 : k}`, test, actions.filter(Boolean).join('; ')];
}
