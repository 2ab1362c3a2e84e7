// An .xlsx workbook's list, as CSV.
import { strFromU8, unzipSync, zipSync } from 'fflate';
import Papa from 'papaparse';
import readWorkbook from 'read-excel-file/universal';
import { columnHeadedBy } from '../answers/headings.js';
import { shortened } from '../engine/errors.js';
import { InputError } from '../messages/errors.js';
import { list, message } from '../messages/message.js';

/** @typedef {{ sheet: string, data: unknown[][] }} Sheet */

const MOST_UNPACKED_BYTES = 10_000_000;
/** The library makes every cell up to the furthest one that a sheet names, even the empty ones. */
const MOST_CELLS = 10_000_000;

/** @param {Uint8Array} xml */
function cellsSpannedBy(xml) {
  let [rows, columns] = [0, 1];
  for (const [, letters, row] of strFromU8(xml).matchAll(/\sr\s*=\s*["']([A-Z]*)(\d+)/g)) {
    const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
    [rows, columns] = [Math.max(rows, +row), Math.max(columns, column)];
  }
  return rows * columns;
}

/**
 * The library has no limits of its own, so it gets only parts that have been unpacked within ours.
 * @param {Uint8Array} bytes
 */
function withinLimits(bytes) {
  const tooLarge = () => new InputError(message('file.xlsx.too-large'));
  let size = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      if ((size += originalSize) > MOST_UNPACKED_BYTES) throw tooLarge();
      return true;
    },
  });
  const cells = Object.values(parts).reduce((sum, xml) => sum + cellsSpannedBy(xml), 0);
  if (cells > MOST_CELLS) throw tooLarge();
  return new Blob([/** @type {Uint8Array<ArrayBuffer>} */ (zipSync(parts, { level: 0 }))]);
}

/** @param {unknown} cell */
const headingIn = (cell) => (typeof cell === 'string' ? columnHeadedBy(cell) : undefined);

/** @param {unknown[]} row */
const isHeader = (row) => row.some((cell) => headingIn(cell) === 'pattern');

/** @param {Sheet[]} sheets */
function listAmong(sheets) {
  const filled = sheets.filter(({ data }) => data.length);
  const headed = filled.filter(({ data }) => data.some(isHeader));
  const candidates = headed.length ? headed : filled;
  if (candidates.length < 2) return candidates[0]?.data ?? [];
  const names = list(candidates.map(({ sheet }) => message('file.xlsx.sheet', { name: sheet })));
  throw new InputError(message('file.xlsx.several-sheets', { names }));
}

/**
 * A spreadsheet turns 0101 into a number, and 1-2 into a date, so what was typed there is unknown.
 * @param {unknown[][]} rows
 */
function refuseChangedStrings(rows) {
  const first = rows.findLastIndex(isHeader) + 1;
  const headings = rows[first - 1]?.map(headingIn);
  for (const [n, row] of rows.slice(first).entries()) {
    const changed = row.find(
      (cell, column) =>
        cell !== null &&
        typeof cell !== 'string' &&
        (headings ? /^(pattern|text)$/.test(headings[column] ?? '') : row.length === 1),
    );
    if (changed === undefined) continue;
    const value = shortened(changed instanceof Date ? changed.toISOString().slice(0, 10) : changed);
    throw new InputError(message('file.xlsx.not-text', { line: first + n + 1, value }));
  }
}

/** @param {Uint8Array} bytes of any zip */
export async function workbookAsCsv(bytes) {
  let sheets;
  try {
    sheets = await readWorkbook(withinLimits(bytes));
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(message('file.not-a-list'));
  }
  const all = listAmong(sheets);
  const used = (all[0] ?? []).flatMap((_, n) => (all.some((row) => row[n] !== null) ? n : []));
  const rows = all.map((row) => used.map((column) => row[column]));
  refuseChangedStrings(rows);
  return Papa.unparse(rows, { newline: '\n' });
}
