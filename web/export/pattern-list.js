// An instructor's list: one pattern on each line, or a table with a "pattern" column and perhaps
// "kind", "text" and "stop".
import Papa from 'papaparse';
import { columnHeadedBy } from '../answers/headings.js';
import { isFence } from '../answers/markup/markdown.js';
import { Characters, atOnce } from '../engine/characters.js';
import { shortened } from '../engine/errors.js';
import { InputError } from '../messages/errors.js';
import { message } from '../messages/message.js';
import { lineAt } from '../platform/decode.js';
import { MOST_QUESTIONS } from '../questions/limits.js';
import { DoubtfulList, refuseDressing, refuseTitle } from './list-doubts.js';
import { listedQuestions } from './listed-questions.js';

/** @import { OwnQuestion } from '../questions/rounds.js' */
/** @import { Engine } from '../engine/engine.js' */
/** @import { Asking } from './listed-questions.js' */
/** @import { Paragraph } from '../messages/message.js' */
/** @typedef {{ line: number, cells: string[], fault?: string }} Row */
/** @typedef {{ line: number, text: string, others?: Record<string, string> }} Entry `text` is the pattern */

export const LONGEST_LISTED = 100;
const LARGEST_LIST = 1_000_000;
const DELIMITERS = [',', ';', '\t', '|', '，', '；'];
const MOST_LINES_ABOVE_HEADER = 20;

/** @param {number} bytes */
export function checkListSize(bytes) {
  if (bytes > LARGEST_LIST) throw new InputError(message('patterns.too-large'));
}

/** @param {string} cell */
const isHeading = (cell) => columnHeadedBy(cell) === 'pattern';
/** @param {string[]} cells */
const isBlank = (cells) => !cells.join('').trim();

/**
 * @param {string} text
 * @param {string} delimiter
 * @param {number} firstLine the number of the text's first line in the file
 */
function rowsOf(text, delimiter, firstLine = 1) {
  /** @type {Row[]} */
  const rows = [];
  let [line, at] = [firstLine, 0];
  Papa.parse(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      rows.push({ line, cells: /** @type {string[]} */ (data), fault: errors[0]?.code });
      line += lineAt(text.slice(at, meta.cursor), Infinity) - 1;
      at = meta.cursor;
    },
  });
  return rows;
}

/**
 * Each line is tried alone, so that a stray quote in a title does not hide the header.
 * @param {string[]} lines
 */
function findHeader(lines) {
  const found = lines.slice(0, MOST_LINES_ABOVE_HEADER + 1).flatMap((line, at) =>
    DELIMITERS.map((delimiter) => ({
      at,
      delimiter,
      cells: rowsOf(line, delimiter)[0]?.cells ?? [],
    })).filter(({ cells }) => cells.some(isHeading)),
  );
  // A title can be the word "Patterns" too. A line that names several columns is the surer header.
  const named = (/** @type {{ cells: string[] }} */ { cells }) =>
    cells.filter((cell) => cell.trim()).length;
  return (
    found.find((header) => named(header) > 1) ??
    found.find(({ cells }) => cells.length > 1) ??
    found[0]
  );
}

/**
 * @param {string[]} lines
 * @param {{ at: number, delimiter: string, cells: string[] }} header
 * @returns {Entry[]}
 */
function columnUnder(lines, { at, delimiter, cells: headings }) {
  if (headings.filter(isHeading).length > 1)
    throw new InputError(message('patterns.two-columns', { line: at + 1 }));
  const names = headings.map(columnHeadedBy);
  const column = headings.findIndex(isHeading);
  // In a single column nothing separates, but a spreadsheet still quotes.
  const rows = rowsOf(
    lines.slice(at + 1).join('\n'),
    headings.length > 1 ? delimiter : '\0',
    at + 2,
  );
  const isRepeat = (/** @type {string[]} */ cells) => `${cells}`.trim() === `${headings}`.trim();
  const isMarkdownRule = (/** @type {string[]} */ cells) =>
    delimiter === '|' && cells.every((cell) => /^\s*(:?-+:?)?\s*$/.test(cell));
  return rows
    .filter(({ cells }) => !isBlank(cells) && !isRepeat(cells) && !isMarkdownRule(cells))
    .map(({ line, cells, fault }) => {
      const text = cells[column] ?? '';
      if (fault) throw new InputError(message('patterns.open-quote', { line }));
      if (!isBlank(cells.slice(headings.length))) {
        throw new InputError(
          message('patterns.extra-cells', { line, delimiter, isTab: delimiter === '\t' }),
        );
      }
      if (!text.trim()) throw new InputError(message('patterns.empty-cell', { line }));
      if (text.trim().includes('\n'))
        throw new InputError(message('patterns.line-break', { line }));
      return {
        line,
        text,
        others: Object.fromEntries(names.map((name, n) => [name, cells[n] ?? ''])),
      };
    });
}

/**
 * @param {string[]} lines
 * @param {boolean} isTableFile
 * @param {boolean} [isLiteral]
 * @returns {Entry[]}
 */
function onePerLine(lines, isTableFile, isLiteral) {
  const entries = lines.map((text, n) => ({ line: n + 1, text })).filter(({ text }) => text.trim());
  for (const sign of DELIMITERS) {
    const split = entries.filter(({ text }) => rowsOf(text.trim(), sign)[0].cells.length > 1);
    // A title above a table is not split, so half of the lines are enough.
    if (!split.length || 2 * split.length < entries.length) continue;
    if (isTableFile || (sign === '\t' && split.length > 1)) {
      throw new InputError(message('patterns.no-heading', { line: split[0].line }));
    }
    if (isLiteral) break;
    const [{ line, text }] = split;
    refuseDressing(line, text);
    throw new DoubtfulList(message('patterns.several-in-line', { line, text: shortened(text) }));
  }
  const heading = entries.find(({ text }) => isHeading(text));
  if (heading && !isLiteral)
    throw new DoubtfulList(message('patterns.heading-below', { line: heading.line }));
  const unquote = (/** @type {string} */ text) =>
    /^"([^"]|"")*"$/.test(text) ? rowsOf(text, '\0')[0].cells[0] : text;
  return isTableFile
    ? entries
        .map(({ line, text }) => ({ line, text: unquote(text) }))
        .filter(({ text }) => text.trim())
    : entries;
}

/**
 * If a list has Markdown fences, it is what stands between them. Other lines are emptied, so that
 * the rest keep their numbers. A lone ~~~ can be a pattern, and a lone ``` is half of a copied pair.
 * @param {string[]} lines
 * @param {Paragraph} notes is added to
 */
function insideFences(lines, notes) {
  const count = lines.filter(isFence).length;
  if (count < 2) return lines.map((line) => (isFence(line) && line.includes('`') ? '' : line));
  let isInside = false;
  const kept = lines.map((line) => {
    if (isFence(line)) isInside = !isInside;
    return isInside && !isFence(line) ? line : '';
  });
  const skipped = lines.findIndex((line, n) => line.trim() && !isFence(line) && !kept[n]);
  if (skipped >= 0) notes.push(message('patterns.outside-fence', { line: skipped + 1 }));
  return kept;
}

/**
 * @param {Engine} kmp
 * @param {string} text
 * @param {string} [fileName]
 * @param {Asking} [usual]
 * @returns {{ patterns: string[], questions?: OwnQuestion[], notes: Paragraph }} `questions` is there
 *   unless all are tables to fill in. The notes say what was assumed
 */
export function readPatternList(kmp, text, fileName = '', usual = {}) {
  checkListSize(text.length);
  /** @type {Paragraph} */
  const notes = [];
  // Joined files have a byte-order mark in the middle, and old DOS programs end with Ctrl-Z.
  const allLines = text
    .replace(new RegExp(`^\ufeff|${String.fromCharCode(26)}\\s*$`, 'gm'), '')
    .split(/\r*\n|\r/);
  const lines = insideFences(allLines, notes);
  const isTableFile = /\.(csv|tsv|xlsx)$/i.test(fileName);

  const header = findHeader(lines);
  const above = lines.slice(0, header?.at ?? 0).filter((line) => line.trim());
  // In a plain list, a line that reads "pattern" below other patterns is one more of them.
  const isTable =
    header &&
    (isTableFile ||
      header.cells.length > 1 ||
      above.every((line) => /\S\s+\S/.test(line)) ||
      !lines[header.at - 1].trim());
  if (isTable && above.length)
    notes.push(message('patterns.above-header', { line: header.at + 1, count: above.length }));
  const entries = isTable
    ? columnUnder(lines, header)
    : onePerLine(lines, isTableFile, usual.literal);

  if (!entries.length) throw new InputError(message('patterns.none'));
  if (entries.length > MOST_QUESTIONS) {
    throw new InputError(
      message('patterns.too-many', { line: entries[MOST_QUESTIONS].line, limit: MOST_QUESTIONS }),
    );
  }
  const padded = entries.find(({ text }) => text !== text.trim());
  if (padded) notes.push(message('patterns.trimmed', { line: padded.line }));
  const patterns = entries.map(({ line, text }) => {
    const pattern = atOnce(Characters.split(text.trim().replaceAll('␣', ' '), LONGEST_LISTED));
    if (pattern.length <= LONGEST_LISTED) return pattern.string;
    throw new InputError(
      message('patterns.too-long', { line, text: shortened(text), limit: LONGEST_LISTED }),
    );
  });
  if (!usual.literal) {
    for (const { line, text } of entries) refuseDressing(line, text);
    if (!isTable) refuseTitle(entries);
  }
  const rows = entries.map(({ line, others }, n) => ({
    line,
    pattern: patterns[n],
    cells: others ?? {},
  }));
  const questions = listedQuestions(kmp, rows, usual, notes);
  return { patterns, notes, ...(questions && { questions }) };
}
