// Finds tables written cell by cell: `T[0] = -1, T[1] = 0`, or a dry run with `π[3] ← 1`.
import { refusal } from '../engine/errors.js';

/** @import { Line } from './markup.js' */
/** @import { Series } from './series.js' */

const NAME = String.raw`\p{L}[\p{L}\d_'′]{0,20}`;
const TERM = String.raw`(?:-?\d{1,9}|${NAME}(?:\[[^\]]{1,12}\])?)`;
/** In `S[2] ← S[0] = -1` or `f[3] = 1 + 1 = 2`, the value comes last. */
const WORKING = String.raw`(?:${TERM}(?: ?[-+] ?${TERM}){0,3} ?= ?){0,4}`;
/** A sum that is not worked out is kept whole, so that it is refused. */
const VALUE = String.raw`(?:- )?[^\s,;|&"[{(*\x60)}、]+(?: ?\+ ?\d+| - \d+(?![\d ]*\p{L}))?`;
const ASSIGNMENT = new RegExp(
  String.raw`(?:(?<!\p{L})(${NAME})[[(]|\[)(\d{1,5})[\])][*\x60]* ?(←|:?=|:) ?[*\x60]*${WORKING}(${VALUE})`,
  'gu',
);

/**
 * @param {string} label
 * @param {{ index: number, value: string, number: number }[]} writes
 * @param {number} m
 * @returns {Series}
 */
function seriesOf(label, writes, m) {
  const values = new Map(writes.map(({ index, value }) => [index, value]));
  const twice = writes.find(({ index, value }) => values.get(index) !== value);
  const indices = [...values.keys()].sort((a, b) => a - b);
  const firstIndex = Math.min(indices[0], 2);
  // A gap is enough to refuse it, so a far index need not cost a cell for each place before it.
  const length = Math.min(
    indices[indices.length - 1] - firstIndex + 1,
    values.size + Math.min(m, 50),
  );
  const cells = Array.from({ length }, (_, n) => values.get(firstIndex + n) ?? '?');
  return {
    direction: 'row',
    number: writes[0].number,
    label,
    cells,
    words: cells,
    firstIndex,
    isRuled: true,
    fault:
      twice &&
      refusal('ambiguous-answer', ['cell-given-twice', { cell: `${label}[${twice.index}]` }]),
  };
}

/**
 * One series for each table that has several cells assigned, and what is left of the lines.
 * @param {Line[]} lines
 * @param {number} m
 * @returns {{ assigned: Series[], rest: Line[], isDryRun: boolean }}
 */
export function asAssignments(lines, m) {
  const found = lines.flatMap(({ text, number }) =>
    [...text.matchAll(ASSIGNMENT)].map(([, name = '', index, sign, written]) => {
      const value = written.replace(/(\d)[.。:]$/, '$1').replace('- ', '-');
      return { name, index: +index, sign, value, number };
    }),
  );
  // A dry run writes with an arrow, and its equals signs only say what was read.
  const arrows = found.filter(({ sign }) => sign === '←');
  const isDryRun = arrows.length > 0 && arrows.length >= m - 1;
  /** @type {Map<string, typeof found>} */
  const tables = new Map();
  for (const write of isDryRun ? arrows : found) {
    if (!tables.has(write.name)) tables.set(write.name, []);
    tables.get(write.name)?.push(write);
  }
  const assigned = [...tables]
    .filter(
      ([, writes]) => isDryRun || m < 2 || writes.some(({ index }) => index !== writes[0].index),
    )
    .map(([label, writes]) => seriesOf(label, writes, m));
  const names = new Set(assigned.map(({ label }) => label));
  const rest = lines.flatMap(({ text, number }) => {
    // In a ruled table they are some cell's working, and the line must keep its shape.
    if (text.includes('|')) return [{ text, number }];
    const left = text.replace(ASSIGNMENT, (whole, name = '') => (names.has(name) ? ' ' : whole));
    return /[\p{L}\d]/u.test(left) ? [{ text: left, number }] : [];
  });
  return { assigned, rest, isDryRun };
}
