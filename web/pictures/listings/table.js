// The building of the table, as each convention's book would write it.
import { cellIndex, fallbackCell, hasSentinel, plainOf, plus } from '../conventions.js';
import { tableFunction } from './functions.js';
import { line } from './lines.js';
import { withIdentifiers } from './statements.js';

/** @import { Mistake } from '../../engine/names.js' */
/** @import { Convention } from '../conventions.js' */
/** @import { Form, Line, Style } from './lines.js' */

/**
 * @param {Convention} convention a plain one
 * @param {Mistake} [fault] a wrong rule to write into the loop
 */
function nestedLines(convention, fault) {
  const { name, indexName, patternName, firstIndex, cellOffset, firstCellValue, valueOffset } =
    convention;
  const against = (offset = 0) => `${patternName}[${plus('k', firstIndex - valueOffset + offset)}]`;
  const newest = `${patternName}[${indexName}]`;
  const loop = (/** @type {number} */ from) =>
    line(0, `for ${indexName} ← ${from} to ${plus('m', firstIndex - 1)}`);
  const write = line(1, `${name}[${plus(indexName, cellOffset)}] ← k`, 'write');
  const fall = `k ← ${fallbackCell(convention, 'k', fault === 'wrong-cell' ? 1 : 0)}`;
  const fixed = cellOffset ? `${name}[${firstIndex}] ← ${firstCellValue}; ` : '';

  if (hasSentinel(convention) && !fault) {
    return [
      line(0, `${fixed}k ← ${firstCellValue}`),
      loop(firstIndex),
      line(1, `while k ≥ ${valueOffset} and ${against()} ≠ ${newest}`, 'while'),
      line(2, fall, 'fall'),
      line(1, 'k ← k + 1'),
      write,
    ];
  }
  const once = fault === 'fall-once' || fault === 'retry-first';
  const falling = [
    line(1, `${once ? 'if' : 'while'} k > ${valueOffset} and ${against()} ≠ ${newest}`, 'while'),
    line(
      2,
      fault === 'step-down' ? 'k ← k − 1' : fault === 'retry-first' ? `k ← ${valueOffset}` : fall,
      'fall',
    ),
  ];
  const growing = [
    line(1, `if ${against(fault === 'compare-ahead' ? 1 : 0)} = ${newest}`, 'if'),
    line(2, 'k ← k + 1'),
  ];
  return [
    line(
      0,
      `${fixed}${name}[${firstIndex + cellOffset}] ← ${valueOffset}; k ← ${valueOffset}`,
      'start',
    ),
    loop(firstIndex + 1),
    ...(fault === 'reset'
      ? [...growing, line(1, 'else'), line(2, `k ← ${valueOffset}`)]
      : [...falling, ...growing]),
    write,
  ];
}

/** @param {Convention} convention a strong one */
function secondPassLines(convention) {
  const { name, indexName, patternName, firstIndex, cellOffset, firstCellValue, valueOffset } =
    convention;
  const plain = plainOf(convention).name;
  const offset = cellIndex(convention, 0);
  const last = plus('m', offset);
  return [
    line(0, `${name}[${offset}] ← ${firstCellValue}`),
    line(0, `for ${indexName} ← ${offset + 1} to ${plus('m', offset - 1)}`),
    line(1, `k ← ${plain}[${indexName}]`),
    line(
      1,
      `if ${patternName}[${plus('k', firstIndex - valueOffset)}] = ${patternName}[${plus(indexName, 1 - cellOffset)}]`,
      'same',
    ),
    line(2, `${name}[${indexName}] ← ${name}[k]`, 'inherit'),
    line(1, 'else'),
    line(2, `${name}[${indexName}] ← k`, 'keep'),
    line(0, `${name}[${last}] ← ${plain}[${last}]`, 'last'),
  ];
}

/**
 * One loop with branches. With a sentinel it can make the strong table as it goes.
 * @param {Convention} convention
 */
function singleLines(convention) {
  const { name, indexName, patternName, firstIndex, cellOffset, firstCellValue, valueOffset } =
    convention;
  const against = `${patternName}[${plus('k', firstIndex - valueOffset)}]`;
  const equal = `${against} = ${patternName}[${indexName}]`;
  const remains = `${indexName} ${firstIndex ? '≤' : '<'} m`;
  const onward = `${indexName} ← ${indexName} + 1`;
  const fall = `k ← ${fallbackCell(convention, 'k')}`;
  const fixed = cellOffset ? `${name}[${firstIndex}] ← ${firstCellValue}; ` : '';

  if (hasSentinel(convention)) {
    const cell = `${name}[${indexName}]`;
    const strongly = [
      line(2, `if ${remains} and ${equal}`, 'same'),
      line(3, `${cell} ← ${name}[k]`, 'inherit'),
      line(2, 'else'),
      line(3, `${cell} ← k`, 'keep'),
    ];
    return [
      line(0, `${fixed}k ← ${firstCellValue}`),
      line(0, `${indexName} ← ${firstIndex}`),
      line(0, `while ${remains}`),
      line(1, `if k = ${firstCellValue} or ${equal}`, 'if'),
      line(2, `${onward}; k ← k + 1`, 'grow'),
      ...(convention.isStrong ? strongly : [line(2, `${cell} ← k`, 'write')]),
      line(1, 'else'),
      line(2, fall, 'fall'),
    ];
  }
  const cell = `${name}[${plus(indexName, cellOffset)}]`;
  return [
    line(
      0,
      `${fixed}${name}[${firstIndex + cellOffset}] ← ${valueOffset}; k ← ${valueOffset}`,
      'start',
    ),
    line(0, `${indexName} ← ${firstIndex + 1}`),
    line(0, `while ${remains}`),
    line(1, `if ${equal}`, 'if'),
    line(2, 'k ← k + 1'),
    line(2, `${cell} ← k`, 'write'),
    line(2, onward),
    line(1, `else if k > ${valueOffset}`),
    line(2, fall, 'fall'),
    line(1, 'else'),
    line(2, `${cell} ← ${valueOffset}`, 'write-none'),
    line(2, onward),
  ];
}

/** @param {Convention} convention */
const zLines = ({ name, patternName }) => [
  line(0, `${name}[0] ← 0; l ← 0; r ← 0`, 'start'),
  line(0, 'for i ← 1 to m−1'),
  line(1, 'k ← 0'),
  line(1, 'if i < r'),
  line(2, `k ← min(${name}[i−l], r−i)`, 'reuse'),
  line(1, `while i+k < m and ${patternName}[k] = ${patternName}[i+k]`, 'while'),
  line(2, 'k ← k + 1'),
  line(1, `${name}[i] ← k`, 'write'),
  line(1, 'if k > 0 and i+k > r'),
  line(2, 'l ← i; r ← i+k', 'window'),
];

/**
 * Whether the listing makes a strong table in one loop, where the picture takes two passes.
 * @param {Convention} convention
 * @param {Form} [form]
 */
export const isOneLoopStrong = (convention, form) =>
  form === 'single' && convention.isStrong && hasSentinel(convention);

/**
 * The lines, and the tables that they make.
 * @param {Convention} convention
 * @param {Form} form
 */
function program(convention, form) {
  const made = [convention.name];
  if (convention.id === 'z') return { lines: zLines(convention), made };
  if (isOneLoopStrong(convention, form)) return { lines: singleLines(convention), made };
  const plain = plainOf(convention);
  const lines = form === 'single' ? singleLines(plain) : nestedLines(plain);
  if (!convention.isStrong) return { lines, made };
  return { lines: [...lines, ...secondPassLines(convention)], made: [plain.name, ...made] };
}

/**
 * @param {Convention} convention
 * @param {Style} [style]
 * @returns {Line[]}
 */
export function tableListing(convention, { language = 'pseudocode', form = 'nested' } = {}) {
  if (language === 'pseudocode') return program(convention, form).lines;
  const renamed = withIdentifiers(convention);
  const { lines, made } = program(renamed, form);
  return tableFunction(lines, language, renamed, made);
}

/**
 * Pseudocode with a wrong rule written into it.
 * @param {Convention} plain
 * @param {Mistake} fault
 */
export const faultyListing = (plain, fault) => nestedLines(plain, fault);
