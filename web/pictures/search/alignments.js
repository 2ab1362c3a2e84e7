// A search as exams write it: the text, and under it the pattern once for each shift that is tried.
import { message } from '../../messages/message.js';
import { plus, searchVariable } from '../conventions.js';
import { firstWhere } from '../numbers.js';
import { indexRow, letterRow } from '../picture.js';

/** @import { Cell, Picture, Row } from '../picture.js' */
/** @import { Grid } from '../types.js' */
/** @import { WorkedSearch } from './worked.js' */

/** @typedef {ReturnType<WorkedSearch['alignments']>[number]} Alignment */

/** @param {Alignment} alignment */
export const matchedIn = ({ kept, comparisons, outcome }) =>
  kept + comparisons - (outcome === 'mismatch' ? 1 : 0);

/**
 * The place in the list of the first alignment at or after a shift.
 * @param {WorkedSearch} worked
 * @param {number} shift
 */
export function alignmentFrom({ alignments }, shift) {
  const all = alignments();
  return firstWhere(0, all.length, (n) => all[n].shift >= shift);
}

/**
 * @param {number} kept known to match without comparing
 * @param {number} matched those included
 * @param {Cell['tone']} [outcome] of the next
 * @returns {(at: number) => Cell['tone']}
 */
export const alignmentTones = (kept, matched, outcome) => (at) =>
  at < kept ? 'known' : at < matched ? 'prefix' : (at === matched && outcome) || 'faint';

/** @param {Alignment} alignment */
export const finishedTones = (alignment) =>
  alignmentTones(
    alignment.kept,
    matchedIn(alignment),
    alignment.outcome === 'mismatch' ? 'bad' : undefined,
  );

/**
 * @param {WorkedSearch} worked
 * @param {Alignment} alignment
 * @returns {Row}
 */
export function trailRow({ p, stop, slideAfter }, alignment) {
  const { shift, comparisons, outcome } = alignment;
  const slides = outcome === 'mismatch' || (outcome === 'match' && stop !== 'first');
  return letterRow(`s = ${shift}`, p, finishedTones(alignment), {
    type: 'trail',
    shift,
    note: slides
      ? message('trail.slide', { shift, comparisons, distance: slideAfter(matchedIn(alignment)) })
      : message('trail.last', { shift, comparisons }),
  });
}

/** @param {Pick<WorkedSearch, 'plain'>} worked */
export const textLabel = ({ plain }) => (plain.textName === 'T' ? 'T' : message('row.text'));

/**
 * The alignments from one place in the list up to another.
 * @param {WorkedSearch} worked
 * @returns {Picture}
 */
export function alignmentGrid(worked, from = 0, to = Infinity) {
  const { p, t, plain } = worked;
  const shown = worked.alignments().slice(from, to);
  return {
    caption: message('trail.caption'),
    columns: Math.max(t.length, (shown.at(-1)?.shift ?? 0) + p.length),
    focus: from && shown.length ? shown[0].shift + p.length : 0,
    rows: [
      indexRow('i', plain.firstIndex, undefined, t.length),
      letterRow(textLabel(worked), t),
      ...shown.map((alignment) => trailRow(worked, alignment)),
    ],
  };
}

/**
 * What the listing calls the index of the pattern's character in a comparison: `j`, or `q+1`.
 * @param {WorkedSearch} worked
 */
export const patternIndexName = ({ plain, convention }) =>
  plus(searchVariable(convention), plain.firstIndex - convention.valueOffset);

/**
 * Both indices at the first and the last comparison of those alignments.
 * @param {WorkedSearch} worked
 * @param {number} from
 * @param {number} to
 * @returns {Grid}
 */
export function alignmentIndices(worked, from, to) {
  const { firstIndex } = worked.plain;
  const names = `(i, ${patternIndexName(worked)})`;
  const rows = worked
    .alignments()
    .slice(from, to)
    .map(({ shift, kept, comparisons, outcome }) => {
      const [first, last] = [kept, kept + comparisons - 1].map(
        (at) => `(${shift + at + firstIndex}, ${at + firstIndex})`,
      );
      return { cells: [`${shift}`, first, last, message(`trail.outcome.${outcome}`)] };
    });
  const headings = [
    message('heading.shift'),
    message('heading.first-pair', { names }),
    message('heading.last-pair', { names }),
    message('heading.outcome'),
  ];
  return { headings, rows };
}
