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

/** A long table is in blocks, of which a later one may lack rows at the foot. */
function joined(blocks) {
  const whole = blocks.reduce((most, rows) => (rows.length > most.length ? rows : most));
  const cellsOf = (rows, n) => rows[n]?.cells ?? [];
  return whole.map(({ label }, n) => {
    for (const rows of blocks) assert.equal(rows[n]?.label ?? label, label);
    return { label, cells: blocks.flatMap((rows) => cellsOf(rows, n)) };
  });
}

/** A bank may list a table's inputs beneath it, each with the index and row of its question mark. */
function putBack(inputs, rows) {
  const [indices, labels, blanks] = inputs.map(({ cells }) => cells);
  assert.equal(inputs[0].label, rows[0].label);
  blanks.forEach((blank, n) => {
    const { cells } = rows.find(({ label }) => label === labels[n]);
    const column = rows[0].cells.indexOf(indices[n]);
    assert.equal(cells[column], '?');
    cells[column] = blank;
  });
}

function tablesIn(node) {
  const tables = [];
  for (const child of [...node.childNodes]) {
    if (child.tagName === 'div') tables.push(joined(all(child, 'table').map(rowsOf)));
    if (child.tagName !== 'table') continue;
    const rows = rowsOf(child);
    if (rows.at(-1).label === 'in place of ?') putBack(rows, tables.at(-1));
    else tables.push(rows);
  }
  return tables;
}

/** The lines of pseudocode, two spaces to a level. */
const listingOf = (text) =>
  text.split('\n').map((line) => ({ depth: line.search(/\S/) / 2, text: line.trim() }));

export function printedQuestion(node) {
  const [prompt, ...paragraphs] = all(node, 'p');
  const tables = tablesIn(node);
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
      const [, label] = /^(.*): (?:⟦\d+⟧)?$/.exec(textContent) ?? [];
      return label ? [{ label, blank: blankIn(textContent) }] : [];
    }),
  };
}

export const isAsked = (cell) => cell === '' || BLANK.test(cell);
