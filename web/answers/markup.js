// The first step of reading an answer: takes the markup off a paste, and leaves its lines.
// Until the lines are numbered, \v is a break that the typed text did not have.
import { refusal } from '../engine/errors.js';
import { LONGEST_ANSWER } from './limits.js';
import { withListsJoined, withoutConsoleCodes, withoutDecorations } from './markup/console.js';
import { withoutHtml } from './markup/html.js';
import { withoutLatex } from './markup/latex.js';
import {
  isFence,
  isRule,
  withoutBullets,
  withoutMargins,
  withoutMarkdown,
} from './markup/markdown.js';

/** @typedef {{ text: string, number: number }} Line `number` counts from 1 in what was typed */

const MOST_LINES = 100_000;

/** @param {string} typed */
export function checkAnswerSize(typed) {
  if (typed.length <= LONGEST_ANSWER && typed.split(/\r\n?|\n/).length <= MOST_LINES) return;
  throw refusal('answer-too-long', [
    'answer-too-long',
    { limit: LONGEST_ANSWER, lines: MOST_LINES },
  ]);
}

/**
 * Full-width forms become ASCII, every dash becomes a hyphen, and invisible signs go.
 * @param {string} text
 */
export const normalized = (text) =>
  text
    .normalize('NFKC')
    .replace(/[\p{Pd}−➖˗]|(?<![\p{L}\d])[\u00adー](?=\d)/gu, '-')
    .replace(/\p{Cf}/gu, '');

/**
 * Beside plain digits, ① numbers an exercise and ² a footnote. Normalizing would make cells of them.
 * @param {string} line
 */
const withoutNumbering = (line) =>
  /[0-9０-９]/.test(line)
    ? line.replace(/[\u2460-\u249b\u2776-\u2793]/g, '\v').replace(/(?<=\d)[¹²³⁰⁴-⁹]+/g, '')
    : line;

/**
 * Takes off a remark beside a value. A comment that holds numbers may be the answer, and gets a
 * line of its own.
 * @param {string} line
 */
const withoutAsides = (line) =>
  line
    .replace(/([\])}⟩】"`*]) ?[.。] ?$/, '$1')
    .replace(/(?<=\d) ?\((?=[^()]{0,80}\p{L})[^\s()][^()]{0,80}\)/gu, ' ')
    .replace(/(?<=[\d\]};)]) (?:\/\/|#(?= ?\p{L}{2}))(.*)/u, (_, comment) =>
      /\d[ ,]+-?\d/.test(comment) ? `\v${comment}` : '',
    )
    // Chinese and Japanese put no space before a number.
    .replace(/(?<=[\p{sc=Han}\p{sc=Hiragana}])(?=-?\d(?:\d\d|\d*[ ,、]))/gu, ' ');

/**
 * Several rows may share a line: `[[0, 1], [0, 0]]`, `{0: 0, 1: 0}`, `1 0, 2 1` or
 * `next = 0 1, nextval = 0 0`.
 * @param {string} line
 */
function splitRows(line) {
  const inner = line.replace(/^[^{:=]*\{|\}[\s;.]*$/g, '');
  const pairs = /[,;=]/.test(inner) ? inner.split(/[,;]/) : inner.trim().split(' ');
  const isPair = (/** @type {string} */ pair) =>
    /^ ?[^\s:=→]{1,40} ?(?::|=>?|->|→) ?[^\s:=→]{1,40} ?$/.test(pair);
  /** @type {(pair: string, n: number) => boolean} */
  const isIndexed = (pair, n) =>
    /^ ?\d+ -?\d+ ?$/.test(pair) && parseInt(pair) === parseInt(pairs[0]) + n;
  if (pairs.length > 1 && (pairs.every(isPair) || pairs.every(isIndexed))) return pairs;
  return line
    .replace(/([\])]) ?, ?(?=[[(])/g, '$1\v')
    .replace(/(\d[\])}]?)[,;] *(?=\p{L}[\p{L}\d_'′ ]{0,20}(?:\[[^\]]{0,9}\] ?)?[:=])/gu, '$1\v')
    .split('\v');
}

/** @param {string} line */
function withoutLineMarkup(line) {
  if (/^[\d ]*$/.test(line)) return line;
  const spaced = (/** @type {string} */ text) => text.replace(/[^\S\t\v]+/g, ' ');
  return spaced(withoutLatex(normalized(withoutNumbering(line))))
    .split('\v')
    .filter((part) => !isFence(part))
    .map(withoutMarkdown)
    .filter((part) => !isRule(part))
    .map((part) => spaced(withoutAsides(withoutDecorations(spaced(part)))))
    .join('\v');
}

/**
 * The lines that hold anything.
 * @param {string} typed
 * @returns {Line[]}
 */
export function plainLines(typed) {
  checkAnswerSize(typed);
  const source = typed.replace(/\r\n?|[\u2028\u2029]/g, '\n');
  const text = withoutHtml(withoutMargins(withoutConsoleCodes(source)));
  const lines = withoutBullets(text.split('\n').map(withoutLineMarkup));
  return withListsJoined(lines.join('\n'))
    .split('\n')
    .flatMap((line, n) =>
      line
        .split('\v')
        .flatMap((part) => splitRows(part.replace(/ +/g, ' ')))
        .filter((part) => /[^\s|&,;()[\]{}]/.test(part))
        .map((part) => ({ text: part, number: n + 1 })),
    );
}
