// A frame is a pure function of the worked table and a step number, so it is the same however it is
// reached. The step number equal to the trace's length is the finished table.
import { message } from '../../messages/message.js';
import { fallbackBeats } from '../fallback.js';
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
/** @import { Beat } from '../fallback.js' */
/** @import { Picture, Row } from '../picture.js' */
/** @import { Frame } from '../types.js' */
/** @import { WorkedTable } from './worked.js' */

/**
 * What a row of values shows. All are counts of characters: cell L speaks of the first L.
 * @typedef {object} Progress
 * @property {number} written up to this cell
 * @property {number} [asked] the cell being worked out
 * @property {number} [used] the cell consulted
 * @property {boolean} [hasWritten] the last of those written is new
 */

/**
 * @param {WorkedTable} worked
 * @param {Convention} convention
 * @param {number[]} cells
 * @param {Progress} progress
 */
export function progressRow(worked, convention, cells, { written, asked, used, hasWritten }) {
  const name = convention === worked.convention ? 'value' : 'plain-value';
  return valueRow(valueLabel(convention), cells, (column) => {
    const length = column + 1 - convention.cellOffset;
    const extra = column >= worked.p.length;
    const part = extra ? `extra-${name}` : name;
    if (length > written)
      return { part, extra, text: length === asked ? '?' : '', tone: 'pending' };
    const isNew = hasWritten && length === written;
    return { part, extra, tone: isNew ? 'new' : length === used ? 'used' : '' };
  });
}

/**
 * The rows of values at a step of either pass, or at the end, and the column that is consulted.
 * @param {WorkedTable} worked
 * @param {Step | undefined} step
 * @param {boolean} secondPass
 */
function valueRows(worked, step, secondPass) {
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
      : { written: i, hasWritten: true, used: copied ? from : -1 };
  } else if (step?.kind === 'write') {
    first = { written: step.i + 1, hasWritten: true };
  } else if (step) {
    first = { written: step.i, asked: step.i + 1, used: step.kind === 'fallback' ? step.from : -1 };
  }
  const rows = [progressRow(worked, plain, worked.plainCells, first)];
  if (convention.plain) rows.push(progressRow(worked, convention, worked.cells, second));
  const used = [second.used, first.used].find((length = -1) => length > 0);
  return { rows, cited: used && used - 1 + plain.cellOffset };
}

/**
 * @param {WorkedTable} worked
 * @param {number} end the copy's first k characters lie under the k before this
 * @param {number} k
 * @returns {Partial<Row>}
 */
const copyWords = ({ plain }, end, k) => ({
  label: message('row.copy'),
  note: k
    ? message('picture.copy', { shift: end - k, length: k, position: end - 1 + plain.firstIndex })
    : message('picture.copy.none', { shift: end }),
});

/**
 * The pattern, with its copy beneath, at any step but a fallback.
 * @param {WorkedTable} worked
 * @param {Step} step
 * @param {boolean} secondPass
 * @param {boolean} asking
 * @returns {Row[]}
 */
function alignedRows(worked, step, secondPass, asking) {
  const { p, plain } = worked;
  const { kind, i } = step;
  const outcome = outcomeOf(step, asking);
  const end = kind === 'write' ? i + 1 : i;
  const k = secondPass ? step.from : step.k;
  const shift = end - k;
  const toneAfter = (/** @type {number} */ at) =>
    (at === end && outcome) || (at > i && !secondPass ? 'faint' : '');
  // The copy stands for the prefix, so the pattern shows both ends only where a cell sums them up.
  const letters =
    kind === 'write'
      ? borderRow(plain.patternName, p, end, k, toneAfter)
      : letterRow(plain.patternName, p, (at) =>
          at >= shift && at < end ? 'suffix' : toneAfter(at),
        );
  const note = message(plain.valueOffset ? 'picture.brace' : 'picture.brace.k', { length: k });
  return [
    letters,
    signRow(shift, end, outcome),
    letterRow('', p, copyTones(k, outcome), { type: 'copy', shift, ...copyWords(worked, end, k) }),
    { type: 'brace', cell: () => false, shift, length: k, note },
  ];
}

/**
 * @param {WorkedTable} worked
 * @param {Step} step a fallback
 * @param {Beat} beat
 * @returns {Row[]}
 */
const fallingRows = (worked, { i, k, from }, { hasSlid, upperTone, signs, copy, arrow }) => [
  letterRow(worked.plain.patternName, worked.p, (at) => (at > i ? 'faint' : upperTone(at))),
  signs,
  { ...copy, ...copyWords(worked, i, hasSlid ? k : from) },
  arrow,
];

/**
 * @param {WorkedTable} worked
 * @param {number} n
 * @param {boolean} [asking] draw the pair about to be compared, but not the outcome
 * @param {boolean} [isBrief] the finished table speaks only of its last column
 * @returns {Frame}
 */
export function tableFrame(worked, n, asking = false, isBrief = false) {
  if (worked.isZ) return zFrame(worked, n, asking);
  const { p, plain, trace, cells, firstPass } = worked;
  const step = trace.at(n);
  const secondPass = Boolean(step) && n >= firstPass;
  const shown = step ?? stepAt(trace, firstPass - 1);
  const { kind, i, k, from } = shown;
  const values = valueRows(worked, step, secondPass);
  /** @type {(rows: Row[]) => Picture} */
  const pictureOf = (rows) => ({
    caption: message('picture.prefix-table'),
    columns: cells.length,
    focus: Math.min(i, cells.length - 1),
    cited: values.cited,
    rows: [indexRow(plain.indexName, plain.firstIndex, step && i), ...values.rows, ...rows],
  });
  const sentence = !step
    ? finishedSentence(worked, isBrief)
    : (secondPass ? secondPassSentence : firstPassSentence)(worked, step);
  if (kind !== 'fallback')
    return { picture: pictureOf(alignedRows(worked, shown, secondPass, asking)), sentence };

  const fall = { end: i, matched: from, kept: k, hasFailed: true, variable: 'k' };
  const [lit, slid] = fallbackBeats(p, plain, fall).map((beat) =>
    pictureOf(fallingRows(worked, shown, beat)),
  );
  return { picture: { ...slid, leadIn: [lit] }, sentence };
}
