// A question as a student sees it on paper or in a bank: its words, its tables and its blanks.
import assert from 'node:assert/strict';
import { all } from './readers.js';

/** Stands for a bank's blank, once its mark has been taken out. */
const BLANK = /⟦(\d+)⟧/;
const blankIn = (text) => BLANK.exec(text)?.[1];

/** A table's rows by their labels, whether it runs across or down. */
function rowsOf(table) {
  const lines = all(table, 'tr').map((row) => [...row.childNodes].map((cell) => cell.textContent));
  const runsDown = all(table, 'th')[0].getAttribute('scope') === 'col';
  const rows = runsDown ? lines[0].map((_, n) => lines.map((line) => line[n])) : lines;
  return rows.map(([label, ...cells]) => ({ label, cells }));
}

/** A long table goes on beneath, under the same labels. */
function joined(tables) {
  const labels = (rows) => `${rows?.map(({ label }) => label)}`;
  const whole = [];
  for (const rows of tables) {
    if (labels(rows) !== labels(whole.at(-1))) whole.push(rows);
    else rows.forEach(({ cells }, n) => whole.at(-1)[n].cells.push(...cells));
  }
  return whole;
}

/** The lines of pseudocode, two spaces to a level. */
const listingOf = (text) =>
  text.split('\n').map((line) => ({ depth: line.search(/\S/) / 2, text: line.trim() }));

export function printedQuestion(node) {
  const [prompt, ...paragraphs] = all(node, 'p');
  const tables = joined(all(node, 'table').map(rowsOf));
  const [listing] = all(node, 'pre');
  const boxes = all(node, 'span').filter((span) => span.getAttribute('class') === 'pick');
  const options = [...boxes, ...all(node, 'li')].map(({ textContent }) => ({
    words: textContent.replace(/^☐ |: ⟦\d+⟧$/g, ''),
    blank: blankIn(textContent),
  }));

  /** The cells of the last row whose label fits, with the indices above them. */
  function row(label) {
    const rows = tables.findLast((table) => table.some((one) => label.test(one.label)));
    assert.ok(rows, `No row ${label} in “${prompt.textContent}”`);
    return { cells: rows.findLast((one) => label.test(one.label)).cells, indices: rows[0].cells };
  }

  return {
    words: prompt.textContent,
    strings: all(prompt, 'code').map(({ textContent }) => textContent),
    rows: tables.flat(),
    row,
    options,
    listing: listing && listingOf(listing.textContent),
    /** Row by row, whatever their numbers. */
    cellBlanks: tables.flat().flatMap(({ cells }) => cells.flatMap((cell) => blankIn(cell) ?? [])),
    /** Each line for an answer, such as "Text index". */
    lines: paragraphs.flatMap(({ textContent }) => {
      const [, label] = /^(.*): (?:⟦\d+⟧|_+)$/.exec(textContent) ?? [];
      return label ? [{ label, blank: blankIn(textContent) }] : [];
    }),
  };
}

export const isAsked = (cell) => cell === '' || BLANK.test(cell);
