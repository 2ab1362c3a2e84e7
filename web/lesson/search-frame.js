// The frames of a search, and the pictures that go with them.
import { glyph } from './glyphs.js';
import { copyTones, indexRow, letterRow, signRow, tablePicture, valueLabel } from './picture.js';
import { joinedSentence, searchSentence, searchSummary, skippedShift } from './search-sentences.js';
import { bold, range, say } from './sentence.js';
import { outcomeOf } from './steps.js';

/** @import { Step } from '../engine/trace.js' */
/** @import { Block } from './column.js' */
/** @import { Cell, Picture, Row } from './picture.js' */
/** @import { SearchLesson } from './search-lesson.js' */

const MOST_SKIPPED = 8;

/**
 * The slide that a step is about to make or has just made, if it starts from a partial match.
 * @param {SearchLesson} lesson
 * @param {Step | undefined} step
 */
function slideAt(lesson, step) {
  if (!step || step.kind === 'match' || (step.kind === 'found' && lesson.stop === 'first')) return;
  const isDone = step.kind === 'fallback' || step.kind === 'advance';
  const matched = isDone ? step.from : step.k;
  const by = lesson.slideAfter(matched);
  return matched ? { matched, by, isDone, shift: step.i - step.k - (isDone ? by : 0) } : undefined;
}

/**
 * @param {SearchLesson} lesson
 * @param {number} found how many matches to mark
 * @param {(at: number) => Cell['tone']} tone
 * @returns {Row}
 */
function textRow({ p, t, plain, matches, matchesUpTo }, found, tone) {
  const row = letterRow(plain.pattern === 'P' ? 'T' : 'text', t, tone);
  return {
    ...row,
    cell(at) {
      const cell = row.cell(at);
      return (
        cell && { ...cell, found: matches[Math.min(matchesUpTo(at), found) - 1] + p.length > at }
      );
    },
  };
}

/**
 * @param {SearchLesson} lesson
 * @param {number} n Infinity, or the trace's length, for the finished search
 * @param {{ asking?: boolean, match?: number }} [options] `match` is the one shown at the end
 */
export function searchFrame(lesson, n, { asking = false, match = 1 } = {}) {
  const { p, t, plain, convention, matches, method } = lesson;
  const m = p.length;
  const step = n < Infinity ? lesson.trace().at(n) : undefined;
  const shownMatch = matches[Math.min(match, matches.length) - 1];
  const { i, k } = step ?? (matches.length ? { i: shownMatch + m, k: m } : { i: 0, k: 0 });
  const shift = i - k;
  const outcome = step && outcomeOf(step, asking);
  const slide = asking ? undefined : slideAt(lesson, step);
  const ahead = slide && !slide.isDone ? slide.by : 0;
  const kept = method === 'naive' ? 0 : Math.max(k - ahead, 0);
  const used = slide && method !== 'naive' ? slide.matched : 0;
  const usedColumn = used ? used - 1 + convention.lead : -1;

  const tone = (/** @type {number} */ at) => {
    if (at === i && outcome) return outcome;
    return at >= shift && at < i ? 'suffix' : step && at > i ? 'faint' : '';
  };
  /** @type {Picture} */
  const picture = {
    caption: 'Text',
    spoken: { suffix: 'lined up' },
    columns: Math.max(t.length, shift + m, shift + ahead + 1),
    focus: step ? i : shift + Math.min(k, 6),
    rows: [
      {
        type: 'index',
        label: 'i',
        cell: (at) => at < t.length && indexRow('', plain.first, step && i).cell(at),
      },
      textRow(lesson, step?.matches ?? matches.length, tone),
      signRow(shift, i, outcome),
      letterRow(plain.pattern, p, copyTones(k, outcome), {
        type: 'copy',
        shift,
        note: `The pattern at shift ${shift}, with ${k} matched.${ahead ? ` Next is shift ${shift + ahead}.` : ''}`,
      }),
      { type: 'brace', cell: () => false, shift, length: k, note: `s = ${shift}, ${k} matched` },
      letterRow('', p, (at) => ahead > 0 && at <= kept && (at < kept ? 'prefix' : ''), {
        type: 'ghost',
        shift: shift + ahead,
        note: ahead ? `s = ${shift + ahead}` : '',
      }),
    ],
  };
  const table = tablePicture(
    p,
    convention,
    lesson.cells,
    (column) => ({
      part: column < m ? 'value' : 'extra-value',
      tone: column === usedColumn ? 'used' : '',
    }),
    (at) => (at < k ? 'prefix' : ''),
  );
  return {
    picture,
    table: { ...table, focus: used ? usedColumn : Math.min(k, m - 1) },
    sentence: step ? searchSentence(lesson, step) : searchSummary(lesson),
  };
}

/**
 * The shifts that the slide at this step passes over, each with the pair that rules it out.
 * @param {SearchLesson} lesson
 * @param {Step | undefined} step
 * @returns {Block[]}
 */
export function skippedShifts(lesson, step) {
  const { p, plain, z } = lesson;
  const slide = slideAt(lesson, step);
  if (!slide)
    return [say`Step to a mismatch after a partial match to see which shifts it rules out.`];
  const { shift, matched, by } = slide;
  if (by === 1) return [say`The pattern slides by 1, so no shift is skipped.`];

  const skipped = range(1, Math.min(by, MOST_SKIPPED + 1));
  const placed = (/** @type {number} */ d, /** @type {number} */ fails) => {
    const row = letterRow(`s = ${shift + d}`, p, (at) =>
      at === fails ? 'bad' : at + d < matched && (fails < 0 ? 'prefix' : at < fails ? '' : 'faint'),
    );
    return { ...row, cell: (/** @type {number} */ column) => row.cell(column - d) };
  };
  const failsAt = (/** @type {number} */ d) => (d < matched ? Math.min(z()[d], matched - d) : 0);
  return [
    {
      caption: 'Skipped shifts',
      spoken: { suffix: 'lined up' },
      columns: Math.min(matched + 1, lesson.t.length - shift),
      rows: [
        indexRow('i', shift + plain.first),
        {
          type: 'letters',
          label: 'read',
          cell: (at) => ({
            text: glyph(lesson.t.at(shift + at)),
            tone: at < matched ? 'suffix' : 'faint',
          }),
        },
        ...skipped.map((d) => placed(d, failsAt(d))),
        ...(by < matched ? [placed(by, -1)] : []),
      ],
    },
    ...skipped.map((d) => skippedShift(lesson, shift, matched, d)),
    say`${by - 1 > MOST_SKIPPED ? `${by - 1 - MOST_SKIPPED} more fail likewise. ` : ''}${bold(`Shift ${shift + by}`, 'used')} is the first that is not ruled out.`,
  ];
}

/**
 * Pattern, separator and text with their one table.
 * @param {import('../engine/characters.js').Characters} p
 * @param {import('../engine/characters.js').Characters} t
 * @param {import('./conventions.js').Convention} plain
 * @param {(column: number) => Cell} value
 * @param {(at: number) => Partial<Cell>} [more] for the text's characters
 * @returns {Picture}
 */
export function joinedPicture(p, t, plain, value, more) {
  const m = p.length;
  /** @param {number} at */
  const cell = (at) => {
    if (at === m) return /** @type {Cell} */ ({ text: '$', tone: 'pending' });
    if (at < m) return /** @type {Cell} */ ({ text: glyph(p.at(at)), tone: 'prefix' });
    return at <= m + t.length && { text: glyph(t.at(at - m - 1)), ...more?.(at - m - 1) };
  };
  return {
    caption: 'Table of pattern, separator and text',
    spoken: { suffix: 'in the match', good: '', pending: 'separator' },
    columns: m + 1 + t.length + plain.lead,
    rows: [
      indexRow(plain.index, plain.first),
      { type: 'values', label: valueLabel(plain), cell: value },
      { type: 'letters', label: 'joined', cell },
    ],
  };
}

/**
 * @param {SearchLesson} lesson
 * @param {number} match which one is tied to its cell, from 1
 * @returns {Block[]}
 */
export function joinedBlocks(lesson, match) {
  const { p, t, plain, matches } = lesson;
  const { lead, add, start } = plain;
  const m = p.length;
  const table = lesson.joined();
  const shift = matches[Math.min(match, matches.length) - 1];
  const picture = joinedPicture(
    p,
    t,
    plain,
    (column) => {
      const length = table[column - lead];
      const isTied = column - lead === 2 * m + shift;
      return {
        text: `${column < lead ? start : length + add}`,
        tone: isTied ? 'good' : '',
        found: length === m,
      };
    },
    (at) => ({ tone: at >= shift && at < shift + m ? 'suffix' : '' }),
  );
  return [
    say`Build one table for pattern, separator and text. A border cannot be longer than the pattern, so each ${m + add} marks a match. The dashed separator equals nothing, not even a $ in your input. This takes O(n + m) space, where the search takes O(m).`,
    { ...picture, focus: matches.length ? 2 * m + shift + lead : 0 },
    matches.length
      ? joinedSentence(lesson, shift)
      : say`No cell holds ${m + add}, so there is no match.`,
  ];
}
