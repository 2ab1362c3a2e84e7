// The run written out as in an exam answer: one row for each comparison, with its values filled in.
import { message } from '../../messages/message.js';
import { cellIndex, cellName, hasSentinel } from '../conventions.js';
import { glyph } from '../glyphs.js';
import { isComparison, stepAt } from '../steps.js';
import { zDryRunRow } from './z.js';

/** @import { WorkedTable } from './worked.js' */

/** @param {WorkedTable} worked */
export const dryRunHeadings = ({ plain }) => [
  plain.indexName,
  'k',
  message('heading.test'),
  message('heading.then'),
];

/**
 * @param {WorkedTable} worked
 * @param {number} n a comparison, or a step that writes a cell without one
 */
function rowAt({ p, convention, plain, trace, cells, firstPass }, n) {
  const { kind, i, k } = stepAt(trace, n);
  const { patternName, firstIndex, valueOffset, firstCellValue, cellOffset } = plain;
  const sign = kind === 'match' ? '=' : '≠';
  const test = `${patternName}[${k + firstIndex}] ${sign} ${patternName}[${i + firstIndex}] (${glyph(p.at(k))} ${sign} ${glyph(p.at(i))})`;
  const then = trace.at(n + 1);
  if (n >= firstPass) {
    const source = kind === 'match' ? `${convention.name}[${cellIndex(plain, k)}] = ` : '';
    const fixed = i === 1 && cellOffset ? `${cellName(convention, 0)} ← ${firstCellValue}; ` : '';
    const write = `${fixed}${cellName(convention, i)} ← ${source}${cells[i - 1 + cellOffset]}`;
    return [
      `${cellIndex(plain, i)}`,
      `${k + valueOffset}`,
      kind === 'keep' ? message('dry-run.last-cell') : test,
      write,
    ];
  }
  if (i === 0 || !then) {
    const fixed = cellOffset ? `${cellName(plain, 0)} ← ${firstCellValue}; ` : '';
    return [
      `${firstIndex}`,
      `${hasSentinel(plain) ? firstCellValue : valueOffset}`,
      message('dry-run.one-character'),
      `${fixed}${cellName(plain, 1)} ← ${valueOffset}`,
    ];
  }
  const row = [`${i + firstIndex}`, `${k + valueOffset}`];
  const guard = hasSentinel(plain)
    ? `${k + valueOffset} ≥ ${valueOffset} and `
    : `${k + valueOffset} > ${valueOffset} and `;
  if (then.kind === 'fallback') {
    return [...row, guard + test, `k ← ${cellName(plain, k)} = ${then.k + valueOffset}`];
  }
  const write = `${cellName(plain, i + 1)} ← ${then.k + valueOffset}`;
  if (kind === 'match') return [...row, test, `k ← ${then.k + valueOffset}; ${write}`];
  return hasSentinel(plain)
    ? [
        ...row,
        guard + test,
        `k ← ${cellName(plain, 0)} = ${firstCellValue}; k ← ${valueOffset}; ${write}`,
      ]
    : [...row, test, write];
}

/**
 * The rows for the steps from one number up to another.
 * @param {WorkedTable} worked
 */
export function dryRun(worked, from = 0, to = worked.trace.length) {
  const { trace, firstPass } = worked;
  const rows = [];
  for (let n = Math.max(from, 0); n < Math.min(to, trace.length); n++) {
    const standsAlone = n === 0 || (n >= firstPass && n === trace.length - 1);
    const step = stepAt(trace, n);
    if (standsAlone || isComparison(step) || step.kind === 'reuse')
      rows.push({ step: n, cells: (worked.isZ ? zDryRunRow : rowAt)(worked, n) });
  }
  return rows;
}
