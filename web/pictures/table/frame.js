// A frame is a pure function of the worked table and a step number, so it is the same however it is
// reached. The step number equal to the trace's length is the finished table.
import { message } from '../../messages/message.js';
import { cellEquation } from '../conventions.js';
import { piece } from '../pieces.js';
import {
  borderRow,
  copyTones,
  indexRow,
  letterRow,
  signRow,
  valueLabel,
  valueRow,
} from '../picture.js';
import { isComparison, outcomeOf, stepAt } from '../steps.js';
import { finishedSentence, firstPassSentence, secondPassSentence } from './sentences.js';
import { zFrame } from './z.js';

/** @import { Step } from '../../engine/trace.js' */
/** @import { Convention } from '../conventions.js' */
/** @import { Cell, Picture, Row } from '../picture.js' */
/** @import { Frame } from '../types.js' */
/** @import { WorkedTable } from './worked.js' */

/**
 * What a row of values shows. All are counts of characters: cell L speaks of the first L.
 * @typedef {object} Progress
 * @property {number} written up to this cell
 * @property {number} [asked] the cell being worked out
 * @property {number} [used] the cell consulted
 * @property {number} [source] the column that the newest value comes from, if it has just landed
 */

/**
 * @param {WorkedTable} worked
 * @param {Convention} convention
 * @param {number[]} cells
 * @param {Progress} progress
 */
export function progressRow(worked, convention, cells, { written, asked, used, source }) {
  const name = convention === worked.convention ? 'value' : 'plain-value';
  return valueRow(valueLabel(convention), cells, (column) => {
    const length = column + 1 - convention.cellOffset;
    const extra = column >= worked.p.length;
    const part = extra ? `extra-${name}` : name;
    if (length > written)
      return { part, extra, text: length === asked ? '?' : '', tone: 'pending' };
    const isNew = length === written && source !== undefined;
    return {
      part,
      extra,
      tone: isNew ? 'new' : length === used ? 'used' : '',
      ...(isNew && { from: source }),
    };
  });
}

/**
 * The rows of values at a step of either pass, or at the end, and the column that is consulted.
 * @param {WorkedTable} worked
 * @param {Step | undefined} step
 * @param {boolean} secondPass
 * @param {boolean} asking
 */
function valueRows(worked, step, secondPass, asking) {
  const { p, convention, plain } = worked;
  /** @type {Progress} */
  let first = { written: p.length };
  /** @type {Progress} */
  let second = { written: convention.isStrong && step ? 0 : p.length };
  if (step && secondPass) {
    const { kind, i, from } = step;
    const copied = kind === 'inherit';
    first.used = copied ? undefined : i;
    second = isComparison(step)
      ? { written: i - 1, asked: i }
      : {
          written: i,
          source: (copied ? from : i) - 1 + plain.cellOffset,
          used: copied ? from : -1,
        };
  } else if (step?.kind === 'write') {
    first = { written: step.i + 1, source: step.i };
  } else if (step) {
    const consults = !asking && step.kind !== 'match' && step.from > 0;
    first = { written: step.i, asked: step.i + 1, used: consults ? step.from : -1 };
  }
  const rows = [progressRow(worked, plain, worked.plainCells, first)];
  if (convention.plain) rows.push(progressRow(worked, convention, worked.cells, second));
  const used = [second.used, first.used].find((length = -1) => length > 0);
  return { rows, cited: used && used - 1 + plain.cellOffset };
}

/**
 * The pattern with its copy beneath: the copy's first k characters lie under the k before `end`.
 * @param {WorkedTable} worked
 * @param {number} end
 * @param {number} k
 * @param {Cell['tone']} outcome of comparing the pair at `end`
 * @param {number} seen how many characters are in play
 * @returns {Row[]}
 */
function alignedRows({ p, plain }, end, k, outcome, seen) {
  const shift = end - k;
  const toneAfter = (/** @type {number} */ at) =>
    (at === end && outcome) || (at >= seen ? 'faint' : '');
  return [
    borderRow(plain.patternName, p, end, k, toneAfter),
    signRow(shift, end, outcome),
    letterRow(message('row.copy', { name: plain.patternName }), p, copyTones(k, outcome), {
      type: 'copy',
      shift,
      note: k
        ? message('picture.copy', { shift, length: k, position: end - 1 + plain.firstIndex })
        : message('picture.copy.none', { shift }),
    }),
  ];
}

/**
 * @param {WorkedTable} worked
 * @param {number} n
 * @param {boolean} [asking] draw the pair about to be compared, but not the outcome
 * @returns {Frame}
 */
export function tableFrame(worked, n, asking = false) {
  if (worked.isZ) return zFrame(worked, n, asking);
  const { p, plain, trace, cells } = worked;
  const step = trace.at(n);
  const secondPass = n >= worked.firstPass;
  const shown = step ?? stepAt(trace, worked.firstPass - 1);
  const { kind, i, from } = shown;
  const outcome = step && secondPass && !isComparison(step) ? undefined : outcomeOf(shown, asking);
  const end = kind === 'write' ? i + 1 : i;
  const k = step && secondPass ? from : shown.k;
  const falls = !secondPass && outcome === 'bad' && k > 0;
  const nextK = falls ? worked.border(k) : 0;

  /** @type {Row} */
  const brace = {
    type: 'brace',
    cell: () =>
      kind === 'fallback' && {
        text: `${k + plain.valueOffset}`,
        from: from - 1 + plain.cellOffset,
      },
    shift: end - k,
    length: k,
    note: message(plain.valueOffset ? 'picture.brace' : 'picture.brace.k', { length: k }),
  };
  const ghost = letterRow('', p, (at) => falls && at <= nextK && (at < nextK ? 'used' : ''), {
    type: 'ghost',
    shift: i - nextK,
    note: falls ? message('picture.next-k', { cell: cellEquation(plain, k, nextK) }) : undefined,
  });
  const [letters, signs, copy] = alignedRows(
    worked,
    end,
    k,
    outcome,
    secondPass ? p.length : i + 1,
  );
  const values = valueRows(worked, step, secondPass, asking);
  if (falls) {
    const middle = Math.max(nextK, 1) / 2;
    brace.move = { from: i - k + middle, to: i - nextK + middle };
  }
  if (nextK) {
    // Where prefix and suffix overlap, the signs leave no room for words.
    const note =
      2 * k <= i
        ? message('picture.own-border', { whole: piece(p, 0, k), border: piece(p, 0, nextK) })
        : undefined;
    signs.ends = { from: 0, to: k, length: nextK, note };
    brace.ends = { from: i - k, to: i, length: nextK };
  }
  return {
    picture: {
      caption: message('picture.prefix-table'),
      columns: cells.length,
      focus: Math.min(i, cells.length - 1),
      cited: values.cited,
      rows: [
        indexRow(plain.indexName, plain.firstIndex, step && i),
        ...values.rows,
        letters,
        signs,
        copy,
        brace,
        ghost,
      ],
    },
    sentence: !step
      ? finishedSentence(worked)
      : (secondPass ? secondPassSentence : firstPassSentence)(worked, step),
  };
}
