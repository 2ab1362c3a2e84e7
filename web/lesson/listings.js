// The algorithm as each convention's book would write it. It is written once, in pseudocode, and
// translated line by line, so the same line is lit in every language.
import { cellIndex, fallbackCell, isStrong, plainOf, plus } from './conventions.js';
import { isComparison } from './steps.js';

/** @import { Mistake } from '../engine/names.js' */
/** @import { Convention } from './conventions.js' */
/** @import { TableLesson } from './table-lesson.js' */

/** @typedef {{ depth: number, text: string, tag?: string }} Line */
/** @typedef {'pseudocode' | 'c' | 'python'} Language */

/**
 * @param {number} depth
 * @param {string} text
 * @param {string} [tag] how a step finds the line
 * @returns {Line}
 */
const line = (depth, text, tag) => ({ depth, text, tag });

/**
 * Whether the first cell is below every length, so that the loop can fall into it and needs no `if`.
 * @param {Convention} convention
 */
export const hasSentinel = ({ lead, start, add }) => lead > 0 && start < add;

/**
 * @param {Convention} convention a plain one
 * @param {Mistake} [fault] a wrong rule to write into the loop
 */
function firstPassLines(convention, fault) {
  const { name, index, pattern, first, lead, start, add } = convention;
  const against = (offset = 0) => `${pattern}[${plus('k', first - add + offset)}]`;
  const newest = `${pattern}[${index}]`;
  const loop = (/** @type {number} */ from) =>
    line(0, `for ${index} ← ${from} to ${plus('m', first - 1)}`);
  const write = line(1, `${name}[${plus(index, lead)}] ← k`, 'write');
  const fall = `k ← ${fallbackCell(convention, 'k', fault === 'wrong-cell' ? 1 : 0)}`;
  const fixed = lead ? `${name}[${first}] ← ${start}; ` : '';

  if (hasSentinel(convention) && !fault) {
    return [
      line(0, `${fixed}k ← ${start}`),
      loop(first),
      line(1, `while k ≥ ${add} and ${against()} ≠ ${newest}`, 'while'),
      line(2, fall, 'fall'),
      line(1, 'k ← k + 1'),
      write,
    ];
  }
  const once = fault === 'fall-once' || fault === 'retry-first';
  const falling = [
    line(1, `${once ? 'if' : 'while'} k > ${add} and ${against()} ≠ ${newest}`, 'while'),
    line(
      2,
      fault === 'step-down' ? 'k ← k − 1' : fault === 'retry-first' ? `k ← ${add}` : fall,
      'fall',
    ),
  ];
  const growing = [
    line(1, `if ${against(fault === 'compare-ahead' ? 1 : 0)} = ${newest}`, 'if'),
    line(2, 'k ← k + 1'),
  ];
  return [
    line(0, `${fixed}${name}[${first + lead}] ← ${add}; k ← ${add}`, 'start'),
    loop(first + 1),
    ...(fault === 'reset'
      ? [...growing, line(1, 'else'), line(2, `k ← ${add}`)]
      : [...falling, ...growing]),
    write,
  ];
}

/** @param {Convention} convention a strong one */
function secondPassLines(convention) {
  const { name, index, pattern, first, lead, start, add } = convention;
  const plain = plainOf(convention).name;
  const offset = cellIndex(convention, 0);
  const last = plus('m', offset);
  return [
    line(0, `${name}[${offset}] ← ${start}`),
    line(0, `for ${index} ← ${offset + 1} to ${plus('m', offset - 1)}`),
    line(1, `k ← ${plain}[${index}]`),
    line(
      1,
      `if ${pattern}[${plus('k', first - add)}] = ${pattern}[${plus(index, 1 - lead)}]`,
      'same',
    ),
    line(2, `${name}[${index}] ← ${name}[k]`, 'inherit'),
    line(1, 'else'),
    line(2, `${name}[${index}] ← k`, 'keep'),
    line(0, `${name}[${last}] ← ${plain}[${last}]`, 'last'),
  ];
}

/** @param {string} text */
const inAscii = (text) =>
  text
    .replace(/ = /g, ' == ')
    .replace(/[←≠≥−π′]/g, (sign) => ['=', '!=', '>=', '-', 'pi', '_prime']['←≠≥−π′'.indexOf(sign)]);

/**
 * @param {Line[]} lines
 * @param {Convention} convention
 * @param {string[]} tables
 */
function inC(lines, { pattern, first, lead }, tables) {
  const body = lines.flatMap(({ depth, text, tag }, n) => {
    const statement = inAscii(text)
      .replace(/ and /, ' && ')
      .replace(
        /^for (\w) = (\d) to (.*)/,
        (_, v, from, to) =>
          `for (int ${v} = ${from}; ${v} ${to === 'm-1' ? '< m' : `<= ${to}`}; ${v}++) {`,
      )
      .replace(/^(while|if) (.*)/, '$1 ($2)')
      .replace(/^(?!for|while|if|else).*/, '$&;');
    const closes = depth > 0 && !lines[n + 1]?.depth;
    return [line(depth + 1, statement, tag), ...(closes ? [line(1, '}')] : [])];
  });
  const last = plus('m', first - 1);
  return [
    line(
      0,
      `// reads ${pattern}[${first}..${last}], m > 0; writes up to [${plus('m', first + lead - 1)}]`,
    ),
    line(
      0,
      `void build(const char *${pattern}, int m, ${tables.map((name) => `int *${name}`).join(', ')}) {`,
    ),
    line(1, 'int k;'),
    ...body,
    line(0, '}'),
  ];
}

/**
 * @param {Line[]} lines
 * @param {Convention} convention
 * @param {string[]} tables
 */
function inPython(lines, { pattern, first, lead }, tables) {
  const body = lines.map(({ depth, text, tag }) => {
    const statement = inAscii(text)
      .replace(/= (\d) to (.*)/, (_, from, to) => `in range(${from}, ${to === 'm' ? 'm+1' : 'm'})`)
      .replace(/^(for|while|if|else).*/, '$&:');
    return line(depth + 1, statement, tag);
  });
  const size = first + lead ? `(m+${first + lead})` : 'm';
  return [
    line(0, `def build(${pattern}):  # not empty`),
    line(1, `m = len(${pattern})`),
    ...(first ? [line(1, `${pattern} = " " + ${pattern}  # count from 1`)] : []),
    ...tables.map((name) => line(1, `${name} = [0] * ${size}`)),
    ...body,
    line(1, `return ${tables.at(-1)}${first ? '[1:]' : ''}`),
  ];
}

/**
 * @param {Convention} convention
 * @param {Language} [language]
 * @param {Mistake} [fault]
 * @returns {Line[]}
 */
export function listing(convention, language = 'pseudocode', fault = undefined) {
  const plain = plainOf(convention);
  const twoPasses = isStrong(convention);
  const lines = [
    ...firstPassLines(plain, fault),
    ...(twoPasses ? secondPassLines(convention) : []),
  ];
  if (language === 'pseudocode') return lines;
  const tables = (twoPasses ? [plain, convention] : [plain]).map(({ name }) => inAscii(name));
  return (language === 'c' ? inC : inPython)(lines, convention, tables);
}

/** @param {Line} line */
export const indented = ({ depth, text }) => '  '.repeat(depth) + text;

/**
 * The line that step n is at, and the listing's variables there.
 * @param {TableLesson} lesson
 * @param {number} n
 * @returns {{ tag?: string, variables: Record<string, number> }}
 */
export function listingState({ p, plain, trace, firstPass }, n) {
  const step = trace.at(n);
  const m = p.length;
  if (!step) return { variables: { m } };
  const { kind, i, k, from } = step;
  const { index, first, add } = plain;
  if (n >= firstPass) {
    if (i === m) return { tag: 'last', variables: { m } };
    const tag = isComparison(step) ? 'same' : kind;
    return { tag, variables: { m, [index]: cellIndex(plain, i), k: from + add } };
  }
  const sentinel = hasSentinel(plain);
  if (i === 0 && !sentinel) return { tag: 'start', variables: { m, k: add } };
  const test = sentinel || (kind === 'mismatch' && k > 0) ? 'while' : 'if';
  const tag = kind === 'write' ? 'write' : kind === 'fallback' ? 'fall' : test;
  return { tag, variables: { m, [index]: i + first, k: k + add } };
}
