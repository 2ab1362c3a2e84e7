// The finished table, the dry run and a search as rows of text, to copy, download or print.
import { glyph } from '../pictures/glyphs.js';
import { range } from '../pictures/numbers.js';
import { isInTable } from '../pictures/picture.js';
import { finishedTones, textLabel } from '../pictures/search/alignments.js';
import { dryRun, dryRunHeadings } from '../pictures/table/dry-run.js';
import { tableFrame } from '../pictures/table/frame.js';
import { message } from '../messages/message.js';

/** @import { WorkedSearch } from '../pictures/search/worked.js' */
/** @import { WorkedTable } from '../pictures/table/worked.js' */
/** @import { Translator } from '../messages/translator.js' */

/**
 * The index, the pattern and then each row of values.
 * @param {WorkedTable} worked
 * @param {Translator} translator
 */
export function tableGrid(worked, translator) {
  const { rows, columns } = tableFrame(worked, worked.trace.length).picture;
  const [index, ...others] = rows.filter(isInTable).map((row) => [
    translator.plain(row.label ?? ''),
    ...range(0, columns).map((column) => {
      const { text = '', extra = false } = row.cell(column) || {};
      return extra ? `(${text})` : text;
    }),
  ]);
  return [index, ...others.slice(-1), ...others.slice(0, -1)];
}

/**
 * @param {WorkedTable} worked
 * @param {Translator} translator
 */
export const dryRunGrid = (worked, translator) =>
  [dryRunHeadings(worked), ...dryRun(worked).map(({ cells }) => cells)].map((row) =>
    row.map((text) => translator.plain(text)),
  );

/** A whole grid grows with the text times the shifts, so a larger one than this is given as a list. */
const MOST_GRID_CELLS = 50000;

/** @type {Partial<Record<string, (shown: string) => string>>} by tone */
const CELL_MARKS = {
  known: (shown) => `{${shown}}`,
  prefix: (shown) => shown,
  bad: (shown) => `[${shown}]`,
};

/** @param {WorkedSearch} worked */
export const fitsInGrid = ({ t, alignments }) => t.length * alignments().length <= MOST_GRID_CELLS;

/**
 * The text, and a row for each alignment.
 * @param {WorkedSearch} worked
 * @param {Translator} translator
 */
export function searchGrid(worked, translator) {
  const { p, t, plain } = worked;
  const isWhole = fitsInGrid(worked);
  const columns = range(0, isWhole ? t.length : 0);
  const headings = [
    isWhole ? 'i' : message('heading.shift'),
    ...columns.map((at) => at + plain.firstIndex),
    message('heading.known'),
    message('heading.compared'),
    message('heading.outcome'),
  ];
  const text = [textLabel(worked), ...columns.map((at) => glyph(t.at(at))), '', '', ''];
  const outcomes = {
    mismatch: translator.plain(message('trail.outcome.mismatch')),
    match: translator.plain(message('trail.outcome.match')),
    unfinished: translator.plain(message('trail.outcome.unfinished')),
  };
  const rows = worked.alignments().map((alignment) => {
    const { shift, kept, comparisons, outcome } = alignment;
    const toneAt = finishedTones(alignment);
    const cells = columns.map((column) => {
      const at = column - shift;
      return (at >= 0 && CELL_MARKS[toneAt(at) ?? '']?.(glyph(p.at(at)))) || '';
    });
    return [
      isWhole ? `s = ${shift}` : `${shift}`,
      ...cells,
      `${kept}`,
      `${comparisons}`,
      outcomes[outcome],
    ];
  });
  const top = (isWhole ? [headings, text] : [headings]).map((row) =>
    row.map((cell) => translator.plain(cell)),
  );
  return top.concat(rows);
}
