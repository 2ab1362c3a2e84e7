// The frames of a search.
import { message, paragraph } from '../../../messages/message.js';
import { runFrame } from './automaton-run.js';
import { clamp, range } from '../../../pictures/numbers.js';
import {
  indexRow,
  letterRow,
  pointerRow,
  tablePicture,
  valueRow,
} from '../../../pictures/picture.js';
import { hangingTable } from '../../../pictures/search/hanging-table.js';
import { outcomeOf } from '../../../pictures/steps.js';
import {
  alignmentFrom,
  alignmentTones,
  matchedIn,
  patternIndexName,
  trailRow,
} from '../../../pictures/search/alignments.js';
import {
  matchSentence,
  searchSentence,
  searchSummary,
} from '../../../pictures/search/sentences.js';
import { textRow } from '../../../pictures/search/text-row.js';

/** @import { Step } from '../../../engine/trace.js' */
/** @import { Picture, Row } from '../../../pictures/picture.js' */
/** @import { Frame } from '../../../pictures/types.js' */
/** @import { WorkedSearch } from '../../../pictures/search/worked.js' */

/**
 * The slide that a step is about to make or has just made, if it starts from a partial match.
 * @param {WorkedSearch} worked
 * @param {Step | undefined} step
 */
export function slideAt(worked, step) {
  if (!step || step.kind === 'match' || (step.kind === 'found' && worked.stop === 'first')) return;
  const isDone = step.kind === 'fallback' || step.kind === 'advance';
  const matched = isDone ? step.from : step.k;
  const by = worked.slideAfter(matched);
  return matched ? { matched, by, isDone, shift: step.i - step.k - (isDone ? by : 0) } : undefined;
}

/**
 * Where the pattern lies once the search is over: at the match on show, or at the last shift tried.
 * @param {WorkedSearch} worked
 * @param {number} match from 1; 0 for none
 */
function restingPlace({ p, matches, alignments }, match) {
  if (match) return { shift: matches[match - 1], k: p.length };
  const last = alignments().at(-1);
  return {
    shift: last?.shift ?? 0,
    k: last ? matchedIn(last) : 0,
    fails: last?.outcome === 'mismatch',
  };
}

/**
 * The pattern's table and slides, with the cells in use marked.
 * @param {WorkedSearch} worked
 * @param {number} k characters matched
 * @param {number} usedColumn the one that is consulted, or -1
 * @param {number} failed the position that failed, or -1
 * @returns {Picture}
 */
function sideTable({ p, convention, cells, slides }, k, usedColumn, failed) {
  const table = tablePicture(
    p,
    convention,
    cells,
    (column) => ({
      part: column < p.length ? 'value' : 'extra-value',
      tone: column === usedColumn ? 'used' : '',
    }),
    (at) => (at < k ? 'prefix' : ''),
  );
  const slideRow = valueRow(
    message('row.slide'),
    slides,
    (at) => at === failed && { tone: 'used' },
  );
  return {
    ...table,
    rows: [...table.rows, slideRow],
    focus: usedColumn >= 0 ? usedColumn : Math.min(k, p.length - 1),
  };
}

/**
 * @param {WorkedSearch} worked
 * @param {number} n Infinity, or the trace's length, for the finished search
 * @param {{ asking?: boolean, match?: number, earlier?: number }} [options] `match` is one to show
 *   in place of the end, and `earlier` how many alignments stay in view
 * @returns {Frame & { table: Picture, diagram?: Picture, withTable?: Picture }} `withTable` is the
 *   picture with the table hanging under the pattern
 */
export function searchFrame(worked, n, { asking = false, match: wanted = 0, earlier = 3 } = {}) {
  const { p, t, plain, convention, matches, method } = worked;
  const step = n < Infinity ? worked.trace().at(n) : undefined;
  const match = Math.min(wanted, matches.length);
  if (worked.moves) return runFrame(worked, worked.moves, step, asking, match);
  const { shift, k, fails } = step
    ? { shift: step.i - step.k, k: step.k, fails: false }
    : restingPlace(worked, match);
  const i = shift + k;
  const outcome = step ? outcomeOf(step, asking) : fails ? 'bad' : undefined;
  const slide = asking ? undefined : slideAt(worked, step);

  const alignments = worked.alignments();
  const place = alignmentFrom(worked, shift);
  // No step has more rows than the finished search, which then leaves none empty.
  const mostTrails = clamp(alignments.length - 1, 0, earlier);
  const trails = alignments.slice(Math.max(0, place - mostTrails), place);
  const kept = alignments[place]?.kept ?? k;
  // The two loop shapes move i on at different moments after a whole match.
  const hasPointers = step && step.kind !== 'found' && step.from < p.length && i < t.length;
  const tone = (/** @type {number} */ at) => {
    if (at === i && outcome) return outcome;
    return at >= shift && at < i ? 'suffix' : step && at > i ? 'faint' : '';
  };
  /** @type {Row[]} */
  const rows = [
    pointerRow(i, Boolean(hasPointers) && `i = ${i + plain.firstIndex}`),
    indexRow('i', plain.firstIndex, step && i, t.length),
    textRow(worked, step?.matches ?? (match || matches.length), tone),
    ...trails.map((alignment) => trailRow(worked, alignment)),
    letterRow(`s = ${shift}`, p, alignmentTones(kept, k, outcome), {
      type: 'copy',
      shift,
      note: paragraph(
        message('picture.placed', { shift, matched: k }),
        slide && !slide.isDone && message('picture.next-shift', { shift: shift + slide.by }),
      ),
    }),
  ];
  /** @type {Row[]} */
  const beneath = [
    pointerRow(i, Boolean(hasPointers) && `${patternIndexName(worked)} = ${k + plain.firstIndex}`),
    // The picture keeps its height, so that the buttons stay under the finger.
    ...range(trails.length, mostTrails).map(
      () => /** @type {Row} */ ({ type: 'space', cell: () => false }),
    ),
  ];
  const failed =
    slide && slide.matched < p.length ? slide.matched : step && outcome === 'bad' ? k : -1;
  const used = slide && method !== 'naive' ? slide.matched - 1 + convention.cellOffset : -1;
  /** @type {Picture} */
  const picture = {
    caption: message('picture.text'),
    spoken: { suffix: 'spoken.lined-up' },
    columns: Math.max(t.length, p.length),
    focus: step ? i : shift + Math.min(k, 6),
    rows: [...rows, ...beneath],
  };
  const ending = () => (match ? matchSentence(worked, match) : searchSummary(worked));
  return {
    picture,
    withTable: {
      ...picture,
      // After a slide the cell that was used lies ahead, and the sentence is about that.
      focus: used >= 0 ? Math.max(i, shift + used) : picture.focus,
      cited: step && i,
      rows: [...rows, hangingTable(worked, shift, used), ...beneath],
    },
    table: sideTable(worked, k, used, failed),
    sentence: step ? searchSentence(worked, step) : ending(),
  };
}
