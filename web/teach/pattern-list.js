// An instructor's list: one pattern on each line, or a table with a "pattern" column.
import Papa from 'papaparse';
import { Characters } from '../engine/characters.js';
import { counted, quoted } from '../engine/errors.js';
import { MOST_QUESTIONS } from '../practice/rounds.js';
import { checkListSize, decode, lineAt } from './decode.js';
import { ExportError } from './quiz.js';

/** @typedef {{ line: number, cells: string[], fault?: string }} Row */
/** @typedef {{ line: number, text: string }} Entry */

export const LONGEST_LISTED = 100;
const DELIMITERS = [',', ';', '\t', '|'];
const MOST_LINES_ABOVE_HEADER = 20;

/** @param {string} cell */
const isHeading = (cell) =>
  /^patterns?( (string|text))?:?$/i.test(cell.replace(/\p{Cf}/gu, '').trim());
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
    throw new ExportError(`Line ${at + 1} has two “pattern” columns. Keep one.`);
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
  const sign = delimiter === '\t' ? 'tab' : `“${delimiter}”`;
  return rows
    .filter(({ cells }) => !isBlank(cells) && !isRepeat(cells) && !isMarkdownRule(cells))
    .map(({ line, cells, fault }) => {
      const text = cells[column] ?? '';
      if (fault)
        throw new ExportError(
          `Line ${line} has a quotation mark that is not closed, or not doubled inside a cell.`,
        );
      if (!isBlank(cells.slice(headings.length))) {
        throw new ExportError(
          `Line ${line} has more cells than the header. Put quotation marks round a cell that contains a ${sign}.`,
        );
      }
      if (!text.trim()) throw new ExportError(`Line ${line} has nothing in the “pattern” column.`);
      if (text.trim().includes('\n'))
        throw new ExportError(`Line ${line} has a line break inside its pattern.`);
      return { line, text };
    });
}

/**
 * @param {string[]} lines
 * @param {boolean} isTableFile
 * @param {string[]} notes is added to
 * @returns {Entry[]}
 */
function onePerLine(lines, isTableFile, notes) {
  const entries = lines.map((text, n) => ({ line: n + 1, text })).filter(({ text }) => text.trim());
  for (const sign of DELIMITERS) {
    const split = entries.filter(({ text }) => rowsOf(text.trim(), sign)[0].cells.length > 1);
    // A title above a table is not split, so half of the lines are enough.
    if (!split.length || 2 * split.length < entries.length) continue;
    if (isTableFile || (sign === '\t' && split.length > 1)) {
      throw new ExportError(
        `Line ${split[0].line} has several columns, and none is headed “pattern”. Add that heading, or save one pattern on each line as .txt.`,
      );
    }
    notes.push(
      `No column is headed “pattern”, so each whole line is one, such as ${quoted(split[0].text)} on line ${split[0].line}.`,
    );
  }
  const heading = entries.find(({ text }) => isHeading(text));
  if (heading)
    notes.push(
      `Line ${heading.line} was taken as a pattern. To make it a header, put a blank line above it.`,
    );
  const unquote = (/** @type {string} */ text) =>
    /^"([^"]|"")*"$/.test(text) ? rowsOf(text, '\0')[0].cells[0] : text;
  return isTableFile
    ? entries
        .map(({ line, text }) => ({ line, text: unquote(text) }))
        .filter(({ text }) => text.trim())
    : entries;
}

/**
 * @param {string | Uint8Array} source text that was typed, or the bytes of a file
 * @param {string} [fileName]
 * @returns {{ patterns: string[], notes: string[] }} the notes say what was assumed
 */
export function readPatternList(source, fileName = '') {
  checkListSize(source.length);
  const { text, notes } =
    typeof source === 'string'
      ? { text: source, notes: /** @type {string[]} */ ([]) }
      : decode(source);
  if (text.includes('\0'))
    throw new ExportError(
      `Line ${lineAt(text, text.indexOf('\0'))} has a zero byte, so this is not a text file.`,
    );
  // Joined files have a byte-order mark in the middle, and old DOS programs end with Ctrl-Z.
  const lines = text
    .replace(new RegExp(`^\ufeff|${String.fromCharCode(26)}\\s*$`, 'gm'), '')
    .split(/\r*\n|\r/);
  const isTableFile = /\.[ct]sv$/i.test(fileName);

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
    notes.push(
      `Line ${header.at + 1} is the header, so the ${counted(above.length, 'line')} above it gave no patterns.`,
    );
  const entries = isTable ? columnUnder(lines, header) : onePerLine(lines, isTableFile, notes);

  if (!entries.length) throw new ExportError('The list has no patterns.');
  if (entries.length > MOST_QUESTIONS) {
    throw new ExportError(
      `Line ${entries[MOST_QUESTIONS].line} is past the limit of ${MOST_QUESTIONS} patterns.`,
    );
  }
  const padded = entries.find(({ text }) => text !== text.trim());
  if (padded)
    notes.push(
      `Spaces around patterns were removed, first on line ${padded.line}. Write ␣ for one that belongs.`,
    );
  const patterns = entries.map(({ line, text }) => {
    const pattern = new Characters(text.trim().replaceAll('␣', ' '), LONGEST_LISTED);
    if (pattern.length <= LONGEST_LISTED) return pattern.string;
    throw new ExportError(
      `Line ${line}: ${quoted(text)} is longer than the limit of ${LONGEST_LISTED} characters for a question.`,
    );
  });
  return { patterns, notes };
}
