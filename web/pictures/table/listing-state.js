// Where in the table's listing each step of the animation is.
import { cellIndex, hasSentinel } from '../conventions.js';
import { isOneLoopStrong } from '../listings/table.js';
import { isComparison } from '../steps.js';

/** @import { Step } from '../../engine/trace.js' */
/** @import { Form } from '../listings/lines.js' */
/** @import { WorkedTable } from './worked.js' */

/** @typedef {{ tag?: string, variables: Record<string, number> }} ListingState */

/**
 * @param {WorkedTable} worked
 * @param {Step} step
 * @returns {ListingState}
 */
function inZ({ cells }, step) {
  const { kind, i, k, from: l } = step;
  if (i === 0) return { tag: 'start', variables: { l: 0, r: 0 } };
  return { tag: isComparison(step) ? 'while' : kind, variables: { i, k, l, r: l + cells[l] } };
}

/**
 * Whether the loop that falls back through the strong table tries this length in column i.
 * @param {WorkedTable} worked
 * @param {number} i
 * @param {number} length
 */
function triesStrongly({ cells, convention, border }, i, length) {
  let k = border(i);
  while (k > length) k = cells[k] - convention.valueOffset;
  return k === length;
}

/**
 * @param {WorkedTable} worked
 * @param {Step} step of the first pass
 * @param {Form} form
 */
function firstPassTag(worked, { kind, i, k, from }, form) {
  const { plain, convention, cells } = worked;
  const sentinel = hasSentinel(plain);
  if (isOneLoopStrong(convention, form)) {
    if (kind === 'write') return 'grow';
    if (!triesStrongly(worked, i, from)) return undefined;
    if (kind !== 'fallback') return 'if';
    return cells[from] - convention.valueOffset === k ? 'fall' : undefined;
  }
  if (kind === 'fallback') return 'fall';
  if (kind === 'write') return form === 'single' && !sentinel && k === 0 ? 'write-none' : 'write';
  return form === 'nested' && (sentinel || (kind === 'mismatch' && k > 0)) ? 'while' : 'if';
}

/**
 * The line that step n is at, and the listing's variables there.
 * @param {WorkedTable} worked
 * @param {number} n
 * @param {Form} [form]
 * @returns {ListingState}
 */
export function listingState(worked, n, form = 'nested') {
  const { p, convention, plain, trace, firstPass } = worked;
  const step = trace.at(n);
  const m = p.length;
  if (!step) return { variables: { m } };
  if (worked.isZ) return inZ(worked, step);
  const { kind, i, k, from } = step;
  const { indexName, firstIndex, valueOffset } = plain;
  if (n >= firstPass) {
    if (i === m)
      return { tag: isOneLoopStrong(convention, form) ? 'keep' : 'last', variables: { m } };
    const tag = isComparison(step) ? 'same' : kind;
    return { tag, variables: { m, [indexName]: cellIndex(plain, i), k: from + valueOffset } };
  }
  const sentinel = hasSentinel(plain);
  if (i === 0 && !sentinel) return { tag: 'start', variables: { m, k: valueOffset } };
  const tag = firstPassTag(worked, step, form);
  // The single loop with a sentinel moves on before it writes.
  const hasMovedOn = form === 'single' && sentinel && kind === 'write';
  const index = i + firstIndex + (hasMovedOn ? 1 : 0);
  return { tag, variables: tag ? { m, [indexName]: index, k: k + valueOffset } : { m } };
}

/**
 * The tag of the line to light. While the student is asked, which test it is would give the answer away.
 * @param {WorkedTable} worked
 * @param {number} n
 * @param {Form} form
 * @param {boolean} asking
 */
export function litLine(worked, n, form, asking) {
  const { tag } = listingState(worked, n, form);
  return asking && form === 'nested' && tag === 'if' ? 'while' : tag;
}
