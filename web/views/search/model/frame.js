// The frames of a search.
import { list, message } from '../../../messages/message.js';
import { runFrame } from './automaton-run.js';
import { searchVariable } from '../../../pictures/conventions.js';
import { fallbackBeats } from '../../../pictures/fallback.js';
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
/** @import { Cell, Picture, Row } from '../../../pictures/picture.js' */
/** @import { Frame } from '../../../pictures/types.js' */
/** @import { WorkedSearch } from '../../../pictures/search/worked.js' */

/** A phone shows this many columns after the start of a match. */
const LONGEST_IN_VIEW = 6;

/**
 * The alignment that a finished search rests on.
 * @param {WorkedSearch} worked
 * @param {number} match one to show, from 1; 0 for none
 * @param {number} place in the list of alignments, otherwise
 */
function restingPlace({ p, matches, alignments }, match, place) {
  if (match) return { shift: matches[match - 1], k: p.length };
  const shown = alignments().at(place);
  return {
    shift: shown?.shift ?? 0,
    k: shown ? matchedIn(shown) : 0,
    fails: shown?.outcome === 'mismatch',
  };
}

/**
 * The pattern's table and slides, with the cells in use marked.
 * @param {WorkedSearch} worked
 * @param {number} k characters matched
 * @param {number} used the column that is consulted, or -1
 * @param {number} failed the position whose slide is made, or -1
 * @returns {Picture}
 */
function slidesTable({ p, convention, cells, slides }, k, used, failed) {
  const table = tablePicture(
    p,
    convention,
    cells,
    (column) => column === used && { tone: 'used' },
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
    focus: used >= 0 ? used : Math.min(k, p.length - 1),
  };
}

/**
 * @typedef {object} Moment
 * @property {number} i the column that the search has reached
 * @property {boolean} hasPointer to that column
 * @property {number} found how many matches are marked
 * @property {(at: number) => Cell['tone']} textTone
 * @property {Row} copy
 * @property {number} used the table's column that is consulted, or -1
 * @property {Row} beneath the pointer into the pattern, or a fallback's arrow
 */

/**
 * The text, the last few alignments, and the pattern with its table hanging under it.
 * @param {WorkedSearch} worked
 * @param {Moment} moment
 * @param {number} earlier how many alignments stay in view
 * @returns {Picture}
 */
function pictureOf(worked, { i, hasPointer, found, textTone, copy, used, beneath }, earlier) {
  const { p, t, plain, convention, cells, method } = worked;
  const { shift = 0 } = copy;
  const alignments = worked.alignments();
  const place = alignmentFrom(worked, shift);
  // No step has more rows than the finished search, which then leaves none empty.
  const mostTrails = clamp(alignments.length - 1, 0, earlier);
  const note = message('spoken.row', { label: convention.name, cells: list(cells, 'list.comma') });
  const trails = alignments.slice(Math.max(0, place - mostTrails), place);
  return {
    caption: message('picture.text'),
    spoken: { suffix: 'spoken.lined-up' },
    columns: Math.max(t.length, p.length),
    // After a slide the cell that was used lies ahead, and the sentence is about that.
    focus: used >= 0 ? Math.max(i, shift + used) : i,
    rows: [
      pointerRow(i, hasPointer && `i = ${i + plain.firstIndex}`),
      indexRow('i', plain.firstIndex, hasPointer ? i : undefined, t.length),
      textRow(worked, found, textTone),
      ...trails.map((alignment) => trailRow(worked, alignment)),
      { ...copy, label: `s = ${shift}` },
      ...(method === 'naive' ? [] : [{ ...hangingTable(worked, shift, used), note }]),
      beneath,
      // The picture keeps its height, so that the buttons stay under the finger.
      ...range(trails.length, mostTrails).map(
        () => /** @type {Row} */ ({ type: 'space', cell: () => false }),
      ),
    ],
  };
}

/**
 * The two beats of a slide that the table decides.
 * @param {WorkedSearch} worked
 * @param {Step} step
 * @returns {Moment[]}
 */
function fallingMoments({ p, t, convention, links }, step) {
  const matched = step.from;
  const [kept, hasFailed] = [links[matched], matched < p.length];
  const end = step.i - step.k + kept;
  const fall = { end, matched, kept, hasFailed, variable: searchVariable(convention) };
  return fallbackBeats(p, convention, fall).map(({ hasSlid, upperTone, copy, arrow }) => {
    const i = hasSlid ? step.i : end;
    const note = message('picture.placed', {
      shift: copy.shift ?? 0,
      matched: hasSlid ? step.k : matched,
    });
    return {
      i,
      hasPointer: hasFailed && i < t.length,
      found: step.matches,
      textTone: (at) => (at > end ? 'faint' : upperTone(at)),
      // The trail above shows where the pattern lay.
      copy: { ...copy, note, before: undefined },
      used: matched - 1 + convention.cellOffset,
      beneath: arrow,
    };
  });
}

/**
 * @param {WorkedSearch} worked
 * @param {Step | undefined} step
 * @param {{ shift: number, k: number, fails?: boolean }} place
 * @param {boolean} asking
 * @param {number} found
 * @returns {Moment}
 */
function stillMoment(worked, step, { shift, k, fails }, asking, found) {
  const { p, t, plain } = worked;
  const i = shift + k;
  const outcome = step ? outcomeOf(step, asking) : fails ? 'bad' : undefined;
  const kept = worked.alignments()[alignmentFrom(worked, shift)]?.kept ?? k;
  // The two loop shapes move i on at different moments after a whole match.
  const hasPointer = Boolean(step && step.kind !== 'found' && step.from < p.length && i < t.length);
  const note = message('picture.placed', { shift, matched: k });
  return {
    i,
    hasPointer,
    found,
    textTone(at) {
      if (at === i && outcome) return outcome;
      return at >= shift && at < i ? 'suffix' : step && at > i ? 'faint' : '';
    },
    copy: letterRow('', p, alignmentTones(kept, k, outcome), { type: 'copy', shift, note }),
    used: -1,
    beneath: pointerRow(i, hasPointer && `${patternIndexName(worked)} = ${k + plain.firstIndex}`),
  };
}

/**
 * A finished search shows a chosen match, or else its start or its end.
 * @param {WorkedSearch} worked
 * @param {{ match: number, earlier: number, showsStart: boolean }} options
 */
function finishedFrame(worked, { match, earlier, showsStart }) {
  const { matches, stop } = worked;
  const alignments = worked.alignments();
  const isAtStart = showsStart && !match && !(stop === 'first' && matches.length);
  const place = restingPlace(
    worked,
    match,
    isAtStart ? Math.min(earlier, alignments.length - 1) : -1,
  );
  const moment = stillMoment(worked, undefined, place, false, match || matches.length);
  const firstHalt = alignments.length ? matchedIn(alignments[0]) : 0;
  const view = isAtStart
    ? { focus: Math.min(firstHalt, worked.p.length - 1) }
    : { focus: place.shift + Math.min(place.k, LONGEST_IN_VIEW), cited: place.shift };
  return {
    picture: { ...pictureOf(worked, moment, earlier), ...view },
    table: slidesTable(worked, 0, -1, -1),
    sentence: match ? matchSentence(worked, match) : searchSummary(worked),
  };
}

/**
 * @param {WorkedSearch} worked
 * @param {number} n Infinity, or the trace's length, for the finished search
 * @param {{ asking?: boolean, match?: number, earlier?: number, showsStart?: boolean }} [options]
 *   `earlier` is how many alignments stay in view
 * @returns {Frame & { table: Picture, diagram?: Picture }}
 */
export function searchFrame(worked, n, options = {}) {
  const { asking = false, earlier = 3, showsStart = false } = options;
  const step = n < Infinity ? worked.trace().at(n) : undefined;
  const match = Math.min(options.match ?? 0, worked.matches.length);
  if (worked.moves) return runFrame(worked, worked.moves, step, asking, match);
  if (!step) return finishedFrame(worked, { match, earlier, showsStart });

  const hasSlid = step.kind === 'fallback' || step.kind === 'advance';
  const sentence = searchSentence(worked, step);
  if (!hasSlid || !step.from || worked.method === 'naive') {
    const moment = stillMoment(
      worked,
      step,
      { shift: step.i - step.k, k: step.k },
      asking,
      step.matches,
    );
    const table = slidesTable(worked, step.k, -1, hasSlid ? step.from : -1);
    return { picture: pictureOf(worked, moment, earlier), table, sentence };
  }
  const moments = fallingMoments(worked, step);
  const [lit, slid] = moments.map((moment) => pictureOf(worked, moment, earlier));
  return {
    picture: { ...slid, cited: step.i, leadIn: [lit] },
    table: slidesTable(worked, step.k, moments[0].used, step.from),
    sentence,
  };
}
