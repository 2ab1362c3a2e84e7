// Wraps a listing's statements in a function, as each language would have it.
import { message } from '../../messages/message.js';
import { plus } from '../conventions.js';
import { line } from './lines.js';
import { inPython, withBraces } from './statements.js';

/** @import { Convention } from '../conventions.js' */
/** @import { Line } from './lines.js' */
/** @import { RealLanguage } from './statements.js' */

/**
 * A string that the function reads: its symbol, what a parameter calls it, and its length.
 * @typedef {{ symbol: string, word: string, length: string }} Input
 */

/**
 * @typedef {object} Signature
 * @property {Input[]} inputs
 * @property {boolean} fromOne
 * @property {string[]} made the tables that it builds; the last is the result
 * @property {string} size of each
 * @property {string[]} given the table that a search is handed, if it needs one
 * @property {Result} [result] of a search that gives one value, and not a list
 */

/**
 * Its type, for a language that has them, and what it returns at its end.
 * @typedef {{ type: string, value: string }} Result
 */

/** @typedef {{ head: string, parameters: string[], start: string[], end?: string }} Parts */

/** A longer first line puts each parameter on a line of its own. */
const LONGEST_HEAD = 56;

/** @type {Record<RealLanguage, (signature: Signature) => Parts>} */
const PARTS = {
  c: ({ inputs, fromOne, made, given, result }) => ({
    head: made.length ? 'void build_table' : `${result?.type ?? 'void'} search`,
    parameters: [
      ...inputs.map(({ symbol }) => `const char *${symbol}`),
      ...given.map((name) => `const int *${name}`),
      ...made.map((name) => `int *${name}`),
    ],
    start: inputs.map(
      ({ symbol, length }) => `int ${length} = strlen(${symbol}${fromOne ? ' + 1' : ''});`,
    ),
  }),
  cpp: ({ inputs, fromOne, made, size, given, result }) => ({
    head: `${result?.type ?? 'vector<int>'} ${made.length ? 'buildTable' : 'search'}`,
    parameters: [
      ...inputs.map(({ symbol, word }) => `const string& ${fromOne ? word : symbol}`),
      ...given.map((name) => `const vector<int>& ${name}`),
    ],
    start: [
      ...inputs.map(
        ({ symbol, word, length }) => `int ${length} = ${fromOne ? word : symbol}.size();`,
      ),
      ...(fromOne ? inputs.map(({ symbol, word }) => `string ${symbol} = " " + ${word};`) : []),
      ...(made.length
        ? made.map((name) => `vector<int> ${name}(${size});`)
        : ['vector<int> shifts;']),
    ],
    end: `return ${made.at(-1) ?? 'shifts'};`,
  }),
  java: ({ inputs, fromOne, made, size, given, result }) => ({
    head: made.length
      ? 'static int[] buildTable'
      : `static ${result?.type ?? 'List<Integer>'} search`,
    parameters: [
      ...inputs.map(({ word }) => `String ${word}`),
      ...given.map((name) => `int[] ${name}`),
    ],
    start: [
      ...inputs.map(({ word, length }) => `int ${length} = ${word}.length();`),
      ...inputs.map(
        ({ symbol, word }) =>
          `char[] ${symbol} = ${fromOne ? `(" " + ${word})` : word}.toCharArray();`,
      ),
      ...(made.length
        ? made.map((name) => `int[] ${name} = new int[${size}];`)
        : ['List<Integer> shifts = new ArrayList<>();']),
    ],
    end: `return ${made.at(-1) ?? 'shifts'};`,
  }),
  javascript: ({ inputs, fromOne, made, size, given }) => ({
    head: made.length ? 'function buildTable' : 'function search',
    parameters: [...inputs.map(({ symbol, word }) => (fromOne ? word : symbol)), ...given],
    start: [
      ...inputs.map(
        ({ symbol, word, length }) => `const ${length} = ${fromOne ? word : symbol}.length;`,
      ),
      ...(fromOne ? inputs.map(({ symbol, word }) => `const ${symbol} = ' ' + ${word};`) : []),
      ...(made.length
        ? made.map((name) => `const ${name} = new Array(${size}).fill(0);`)
        : ['const shifts = [];']),
    ],
    end: `return ${made.at(-1) ?? 'shifts'};`,
  }),
  python: ({ inputs, fromOne, made, size, given }) => ({
    head: made.length ? 'def build_table' : 'def search',
    parameters: [...inputs.map(({ symbol, word }) => (fromOne ? word : symbol)), ...given],
    start: [
      ...inputs.map(({ symbol, word, length }) => `${length} = len(${fromOne ? word : symbol})`),
      ...(fromOne ? inputs.map(({ symbol, word }) => `${symbol} = " " + ${word}`) : []),
      ...(made.length
        ? made.map((name) => `${name} = [0] * ${size === 'm' ? size : `(${size})`}`)
        : ['shifts = []']),
    ],
    end: `return ${made.at(-1) ?? 'shifts'}`,
  }),
};

/**
 * @param {Line[]} lines
 * @param {RealLanguage} language
 * @param {Signature} signature
 * @param {Line['comment'][]} comments
 */
function inFunction(lines, language, signature, comments) {
  const { head, parameters, ...parts } = PARTS[language](signature);
  const { result } = signature;
  const isPython = language === 'python';
  const start = parts.start.filter((text) => !result || !text.includes('shifts'));
  const end = result ? `return ${result.value}${isPython ? '' : ';'}` : parts.end;
  const close = isPython ? '):' : ') {';
  const first = `${head}(${parameters.join(', ')}${close}`;
  const last = parameters.length - 1;
  const opening =
    first.length <= LONGEST_HEAD
      ? [line(0, first)]
      : [
          line(0, `${head}(`),
          ...parameters.map((one, n) => line(2, one + (n < last ? ',' : close))),
        ];
  const body = isPython ? inPython(lines) : withBraces(lines, language);
  return [
    ...comments.map((comment) => ({ ...line(0, isPython ? '#' : '//'), comment })),
    ...opening,
    ...start.map((text) => line(1, text)),
    ...body.map((one) => ({ ...one, depth: one.depth + 1 })),
    ...(end ? [line(1, end)] : []),
    ...(isPython ? [] : [line(0, '}')]),
  ];
}

/** @param {Convention} convention */
const patternInput = ({ patternName }) => ({ symbol: patternName, word: 'pattern', length: 'm' });

/**
 * @param {Line[]} lines
 * @param {RealLanguage} language
 * @param {Convention} convention
 * @param {string[]} made
 */
export function tableFunction(lines, language, convention, made) {
  const { firstIndex, cellOffset, name } = convention;
  const spare = firstIndex + cellOffset;
  const fromOne = firstIndex > 0;
  const range = `${name}[${firstIndex}..${plus('m', spare - 1).replace('−', '-')}]`;
  const signature = {
    inputs: [patternInput(convention)],
    fromOne,
    made,
    size: spare ? `m + ${spare}` : 'm',
    given: [],
  };
  return inFunction(lines, language, signature, [
    message('listing.fills', { range }),
    ...(fromOne ? [message('listing.from-one')] : []),
  ]);
}

/**
 * @param {Line[]} lines
 * @param {RealLanguage} language
 * @param {Convention} convention
 * @param {string[]} given
 * @param {Result} [result]
 */
export function searchFunction(lines, language, convention, given, result) {
  const text = { symbol: convention.textName, word: 'text', length: 'n' };
  const fromOne = convention.firstIndex > 0;
  const signature = {
    inputs: [patternInput(convention), text],
    fromOne,
    made: [],
    size: '',
    given,
    result,
  };
  return inFunction(lines, language, signature, fromOne ? [message('listing.from-one')] : []);
}
