// The frames of a search.
import { message, paragraph } from '../../../messages/message.js';
import { runFrame } from './automaton-run.js';
import { plus, searchVariable } from '../../../pictures/conventions.js';
import { range } from '../../../pictures/numbers.js';
import {
  indexRow,
  letterRow,
  pointerRow,
  tablePicture,
  valueRow,
} from '../../../pictures/picture.js';
import { outcomeOf } from '../../../pictures/steps.js';
import {
  alignmentFrom,
  alignmentTones,
  matchedIn,
  trailRow,
} from '../../../pictures/search/alignments.js';
import { searchSentence, searchSummary } from '../../../pictures/search/sentences.js';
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
 * @param {number} match
 */
function restingPlace({ p, matches, alignments }, match) {
  if (matches.length) return { shift: matches[Math.min(match, matches.length) - 1], k: p.length };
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
 * @param {number} used how many the cell consulted speaks of; 0 for none
 * @param {number} failed the position that failed, or -1
 * @returns {Picture}
 */
function sideTable({ p, convention, cells, slides }, k, used, failed) {
  const usedColumn = used ? used - 1 + convention.cellOffset : -1;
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
    focus: used ? usedColumn : Math.min(k, p.length - 1),
  };
}

/**
 * @param {WorkedSearch} worked
 * @param {number} n Infinity, or the trace's length, for the finished search
 * @param {{ asking?: boolean, match?: number, earlier?: number }} [options] `match` is the one shown
 *   at the end, and `earlier` how many alignments stay in view
 * @returns {Frame & { table: Picture, diagram?: Picture }}
 */
export function searchFrame(worked, n, { asking = false, match = 1, earlier = 3 } = {}) {
  const { p, t, plain, convention, matches, method } = worked;
  const step = n < Infinity ? worked.trace().at(n) : undefined;
  if (worked.moves) return runFrame(worked, worked.moves, step, asking, match);
  const { shift, k, fails } = step
    ? { shift: step.i - step.k, k: step.k, fails: false }
    : restingPlace(worked, match);
  const i = shift + k;
  const outcome = step ? outcomeOf(step, asking) : fails ? 'bad' : undefined;
  const slide = asking ? undefined : slideAt(worked, step);

  const alignments = worked.alignments();
  const place = alignmentFrom(worked, shift);
  const trails = alignments.slice(Math.max(0, place - earlier), place);
  const kept = alignments[place]?.kept ?? k;
  // The two loop shapes move i on at different moments after a whole match.
  const hasPointers = step && step.kind !== 'found' && step.from < p.length && i < t.length;
  const against = plus(searchVariable(convention), plain.firstIndex - convention.valueOffset);
  const tone = (/** @type {number} */ at) => {
    if (at === i && outcome) return outcome;
    return at >= shift && at < i ? 'suffix' : step && at > i ? 'faint' : '';
  };
  /** @type {Row[]} */
  const rows = [
    pointerRow(i, Boolean(hasPointers) && `i = ${i + plain.firstIndex}`),
    indexRow('i', plain.firstIndex, step && i, t.length),
    textRow(worked, step?.matches ?? matches.length, tone),
    ...trails.map((alignment) => trailRow(worked, alignment)),
    letterRow(`s = ${shift}`, p, alignmentTones(kept, k, outcome), {
      type: 'copy',
      shift,
      note: paragraph(
        message('picture.placed', { shift, matched: k }),
        slide && !slide.isDone && message('picture.next-shift', { shift: shift + slide.by }),
      ),
    }),
    pointerRow(i, Boolean(hasPointers) && `${against} = ${k + plain.firstIndex}`),
    // The picture keeps its height, so that the buttons stay under the finger.
    ...range(trails.length, Math.min(earlier, alignments.length)).map(
      () => /** @type {Row} */ ({ type: 'space', cell: () => false }),
    ),
  ];
  const failed =
    slide && slide.matched < p.length ? slide.matched : step && outcome === 'bad' ? k : -1;
  return {
    picture: {
      caption: message('picture.text'),
      spoken: { suffix: 'spoken.lined-up' },
      columns: Math.max(t.length, p.length),
      focus: step ? i : shift + Math.min(k, 6),
      rows,
    },
    table: sideTable(worked, k, slide && method !== 'naive' ? slide.matched : 0, failed),
    sentence: step ? searchSentence(worked, step) : searchSummary(worked),
  };
}
