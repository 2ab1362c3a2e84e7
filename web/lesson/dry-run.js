// The run written out as in an exam answer: one row for each comparison, with its values filled in.
import { cellIndex, cellName } from './conventions.js';
import { glyph } from './glyphs.js';
import { hasSentinel } from './listings.js';
import { isComparison, stepAt } from './steps.js';

/** @import { TableLesson } from './table-lesson.js' */

/** @param {TableLesson} lesson */
export const dryRunHeadings = ({ plain }) => [plain.index, 'k', 'Test', 'Then'];

/**
 * @param {TableLesson} lesson
 * @param {number} n a comparison, or a step that writes a cell without one
 */
function rowAt({ p, convention, plain, trace, cells, firstPass }, n) {
  const { kind, i, k } = stepAt(trace, n);
  const { pattern, first, add, start, lead } = plain;
  const sign = kind === 'match' ? '=' : '≠';
  const test = `${pattern}[${k + first}] ${sign} ${pattern}[${i + first}] (${glyph(p.at(k))} ${sign} ${glyph(p.at(i))})`;
  const then = trace.at(n + 1);
  if (n >= firstPass) {
    const source = kind === 'match' ? `${convention.name}[${cellIndex(plain, k)}] = ` : '';
    const write = `${cellName(convention, i)} ← ${source}${cells[i - 1 + lead]}`;
    return [`${cellIndex(plain, i)}`, `${k + add}`, kind === 'keep' ? 'last cell' : test, write];
  }
  if (i === 0 || !then) {
    const fixed = lead ? `${cellName(plain, 0)} ← ${start}; ` : '';
    return [
      `${first}`,
      `${hasSentinel(plain) ? start : add}`,
      'one character',
      `${fixed}${cellName(plain, 1)} ← ${add}`,
    ];
  }
  const row = [`${i + first}`, `${k + add}`];
  const guard = hasSentinel(plain) ? `${k + add} ≥ ${add} and ` : `${k + add} > ${add} and `;
  if (then.kind === 'fallback') {
    return [...row, guard + test, `k ← ${cellName(plain, k)} = ${then.k + add}`];
  }
  const write = `${cellName(plain, i + 1)} ← ${then.k + add}`;
  if (kind === 'match') return [...row, test, `k ← ${then.k + add}; ${write}`];
  return hasSentinel(plain)
    ? [...row, guard + test, `k ← ${cellName(plain, 0)} = ${start}; k ← ${add}; ${write}`]
    : [...row, test, write];
}

/**
 * The rows for the steps from one number up to another.
 * @param {TableLesson} lesson
 */
export function dryRun(lesson, from = 0, to = lesson.trace.length) {
  const { trace, firstPass } = lesson;
  const rows = [];
  for (let n = Math.max(from, 0); n < Math.min(to, trace.length); n++) {
    const standsAlone = n === 0 || (n >= firstPass && n === trace.length - 1);
    if (standsAlone || isComparison(trace.at(n))) rows.push({ step: n, cells: rowAt(lesson, n) });
  }
  return rows;
}
