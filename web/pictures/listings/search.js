// The search, as each convention's book would write it, and the line that each step is at.
import { fallbackCell, hasSentinel, plus, searchVariable } from '../conventions.js';
import { searchFunction } from './functions.js';
import { line } from './lines.js';
import { withIdentifiers } from './statements.js';

/** @import { Stop } from '../../engine/names.js' */
/** @import { Step } from '../../engine/trace.js' */
/** @import { Convention } from '../conventions.js' */
/** @import { WorkedSearch } from '../search/worked.js' */
/** @import { Form, Line, Style } from './lines.js' */

/**
 * `i − j + 1`
 * @param {string} expression
 * @param {number} offset
 */
const added = (expression, offset) =>
  offset ? `${expression} ${offset < 0 ? '−' : '+'} ${Math.abs(offset)}` : expression;

/**
 * The pieces that the loops share. The variable is the number matched plus the convention's offset.
 * @param {Convention} convention
 */
function termsOf(convention) {
  const { patternName, firstIndex, valueOffset } = convention;
  const j = searchVariable(convention);
  const pair = [
    `${patternName}[${plus(j, firstIndex - valueOffset)}]`,
    `${convention.textName}[i]`,
  ];
  const lastStart = added('n − m', firstIndex - valueOffset);
  return {
    j,
    equal: pair.join(' = '),
    unequal: pair.join(' ≠ '),
    fall: `${j} ← ${fallbackCell(convention, j)}`,
    grow: `${j} ← ${j} + 1`,
    isWhole: `${j} = ${plus('m', valueOffset)}`,
    fits: `i − ${j} ≤ ${lastStart}`,
    overhangs: `i − ${j} > ${lastStart}`,
  };
}

/**
 * @param {Convention} convention
 * @param {Stop} stop
 */
function nestedLines(convention, stop) {
  const { firstIndex, valueOffset } = convention;
  const { j, equal, unequal, fall, grow, isWhole, overhangs } = termsOf(convention);
  const sentinel = hasSentinel(convention);
  const windowTest = (/** @type {number} */ depth) =>
    stop === 'last-window' ? [line(depth, `if ${overhangs}`), line(depth + 1, 'stop')] : [];
  return [
    line(0, `${j} ← ${valueOffset}`),
    line(0, `for i ← ${firstIndex} to ${plus('n', firstIndex - 1)}`, 'next'),
    ...windowTest(1),
    line(1, `while ${j} ${sentinel ? '≥' : '>'} ${valueOffset} and ${unequal}`, 'while'),
    line(2, fall, 'fall'),
    ...windowTest(2),
    ...(sentinel ? [line(1, grow)] : [line(1, `if ${equal}`, 'if'), line(2, grow)]),
    line(1, `if ${isWhole}`),
    line(2, `report ${added('i − m', 1 - firstIndex)}`, 'found'),
    line(2, stop === 'first' ? 'stop' : fall, 'again'),
  ];
}

/**
 * @param {Convention} convention
 * @param {Stop} stop
 * @param {boolean} isNaive it goes back in the text where the others fall back
 */
function singleLines(convention, stop, isNaive) {
  const { firstIndex, firstCellValue, valueOffset } = convention;
  const { j, equal, fall, grow, isWhole, fits } = termsOf(convention);
  const sentinel = hasSentinel(convention) && !isNaive;
  const goBack = `i ← ${added(`i − ${j}`, 1 + valueOffset)}; ${j} ← ${valueOffset}`;
  const retreat = isNaive ? goBack : fall;
  const otherwise =
    sentinel || isNaive
      ? [line(1, 'else'), line(2, retreat, 'fall')]
      : [
          line(1, `else if ${j} > ${valueOffset}`),
          line(2, fall, 'fall'),
          line(1, 'else'),
          line(2, 'i ← i + 1', 'next'),
        ];
  const mustFit = isNaive || stop === 'last-window';
  return [
    line(0, `i ← ${firstIndex}; ${j} ← ${valueOffset}`),
    line(0, `while ${mustFit ? fits : `i ${firstIndex ? '≤' : '<'} n`}`),
    line(1, `if ${sentinel ? `${j} = ${firstCellValue} or ` : ''}${equal}`, 'if'),
    line(2, `i ← i + 1; ${grow}`),
    line(2, `if ${isWhole}`),
    line(3, `report ${added('i − m', -firstIndex)}`, 'found'),
    line(3, stop === 'first' ? 'stop' : retreat, 'again'),
    ...otherwise,
  ];
}

/**
 * In pseudocode only, since each language has its own way to look a character up.
 * @param {Convention} convention
 * @param {Stop} stop
 */
function automatonLines(convention, stop) {
  const { firstIndex } = convention;
  return [
    line(0, 'q ← 0'),
    line(0, `for i ← ${firstIndex} to ${plus('n', firstIndex - 1)}`),
    ...(stop === 'last-window'
      ? [line(1, `if ${added('i − q', -firstIndex)} > n − m`), line(2, 'stop')]
      : []),
    line(1, `q ← dfa[${convention.textName}[i]][q]`, 'move'),
    line(1, 'if q = m'),
    line(2, `report ${added('i − m', 1 - firstIndex)}`, 'found'),
    ...(stop === 'first' ? [line(2, 'stop')] : []),
  ];
}

/**
 * @param {WorkedSearch} worked
 * @param {Style} [style]
 * @returns {Line[]}
 */
export function searchListing(worked, { language = 'pseudocode', form = 'nested' } = {}) {
  if (worked.moves) return automatonLines(worked.plain, worked.stop);
  const isNaive = worked.method === 'naive';
  const convention =
    language === 'pseudocode' ? worked.convention : withIdentifiers(worked.convention);
  const lines =
    isNaive || form === 'single'
      ? singleLines(convention, worked.stop, isNaive)
      : nestedLines(convention, worked.stop);
  if (language === 'pseudocode') return lines;
  return searchFunction(lines, language, convention, isNaive ? [] : [convention.name]);
}

/**
 * The tag of the line to light. While the student is asked, it gives nothing away.
 * @param {WorkedSearch} worked
 * @param {Step | undefined} step
 * @param {Form} form
 * @param {boolean} asking
 */
export function litSearchLine({ p, convention, method }, step, form, asking) {
  if (!step) return undefined;
  const { kind, k, from } = step;
  const sentinel = hasSentinel(convention);
  if (kind === 'found' || kind === 'move') return kind;
  if (kind === 'fallback' || kind === 'advance') {
    if (from === p.length) return 'again';
    return kind === 'fallback' || sentinel || method === 'naive' ? 'fall' : 'next';
  }
  if (form === 'single' || method === 'naive') return 'if';
  return asking || sentinel || (kind === 'mismatch' && k > 0) ? 'while' : 'if';
}
