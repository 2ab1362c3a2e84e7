// Sentences and pictures as HTML without script or classes, which survives a platform's sanitizer.
import { isCode } from '../lesson/glyphs.js';
import { range } from '../lesson/sentence.js';
import { escapeXml } from '../lesson/table-formats.js';

/** @import { Block } from '../lesson/column.js' */
/** @import { Cell, Picture } from '../lesson/picture.js' */
/** @import { Part, Sentence } from '../lesson/sentence.js' */
/** @typedef {(blank: number) => string} BlankWriter */

const CELL_STYLE = 'border:1px solid #888;padding:2px 5px;text-align:center';

/**
 * One character of someone's input. As a number, no sign can open a tag or a Moodle blank.
 * @param {string} shown
 */
const glyphHtml = (shown) =>
  shown.replace(/[^\w\s\P{ASCII}-]/gu, (sign) => `&#${sign.charCodeAt(0)};`);

/**
 * Our own words. Canvas takes any [word] for a blank, so an index becomes a subscript.
 * @param {string} words
 */
export const wordsHtml = (words) => escapeXml(words).replace(/\[([^\]]*)\]/g, '<sub>$1</sub>');

/** @param {Part} part */
function partHtml(part) {
  if (typeof part === 'string') return wordsHtml(part);
  if ('words' in part) return `<strong>${wordsHtml(part.words)}</strong>`;
  // A span for each keeps "[p0]", "$$" and ":-)" from being read as markup once entities are decoded.
  const glyphs = part.glyphs.map((shown) =>
    /^[a-z\d]$/i.test(shown)
      ? shown
      : `<span style="display:inline-block">${isCode(shown) ? `‹${shown}›` : glyphHtml(shown)}</span>`,
  );
  return `<code dir="ltr">${glyphs.join('')}</code>`;
}

/** @param {Sentence | string} sentence */
export const sentenceHtml = (sentence) =>
  typeof sentence === 'string' ? wordsHtml(sentence) : sentence.map(partHtml).join('');

/**
 * @param {string[][]} rows of HTML
 * @param {'col' | 'row'} scope whether the first row or the first column holds the headings
 */
function tableHtml(rows, scope) {
  const cell = (/** @type {string} */ html, /** @type {boolean} */ isHeading) =>
    isHeading
      ? `<th scope="${scope}" style="${CELL_STYLE}">${html}</th>`
      : `<td style="${CELL_STYLE}">${html}</td>`;
  const body = rows.map(
    (row, r) =>
      `<tr>${row.map((html, c) => cell(html, (scope === 'col' ? r : c) === 0)).join('')}</tr>`,
  );
  return `<table dir="ltr" style="border-collapse:collapse;margin:8px 0">${body.join('')}</table>`;
}

/**
 * Each row of a picture as its label and then its cells.
 * @param {Picture} picture
 * @param {BlankWriter} [blank]
 */
function cellsOf({ rows, columns }, blank) {
  /** @param {Cell | undefined | false} cell */
  const html = (cell) =>
    !cell ? '' : blank && cell.blank !== undefined ? blank(cell.blank) : glyphHtml(cell.text);
  return rows
    .filter(({ type }) => type !== 'brace' && type !== 'ghost' && type !== 'links')
    .map((row) => [
      wordsHtml(row.label ?? 'compared'),
      ...range(0, columns).map((column) => html(row.cell(column - (row.shift ?? 0)))),
    ]);
}

/**
 * One row for each position, since a platform's inputs are too wide to stand side by side.
 * @param {Picture} picture
 * @param {BlankWriter} [blank]
 */
export function tallTable(picture, blank) {
  const rows = cellsOf(picture, blank);
  // The character reads better before its value.
  if (picture.rows[1]?.type === 'values' && rows.length === 3) rows.push(...rows.splice(1, 1));
  return tableHtml(
    rows[0].map((_, n) => rows.map((row) => row[n])),
    'col',
  );
}

/**
 * As on screen, going on in a table beneath where it would not fit a page.
 * @param {Picture} picture
 * @param {BlankWriter} [blank]
 */
export function wideTable(picture, blank, most = 22) {
  const rows = cellsOf(picture, blank);
  const tables = Math.ceil(picture.columns / most);
  const each = Math.ceil(picture.columns / tables);
  return range(0, tables)
    .map((n) =>
      tableHtml(
        rows.map(([label, ...cells]) => [label, ...cells.slice(n * each, (n + 1) * each)]),
        'row',
      ),
    )
    .join('');
}

/**
 * @param {Block[]} blocks
 * @returns {string}
 */
export const blocksHtml = (blocks) =>
  blocks
    .map((block) => {
      if (Array.isArray(block)) return `<p>${sentenceHtml(block)}</p>`;
      if ('nested' in block)
        return `<div style="margin-left:16px">${blocksHtml(block.nested)}</div>`;
      if ('columns' in block) return wideTable(block);
      return tableHtml(
        [block.headings.map(wordsHtml), ...block.rows.map(({ cells }) => cells.map(sentenceHtml))],
        'col',
      );
    })
    .join('');
