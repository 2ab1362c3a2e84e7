// Tables that fit a phone. Canvas keeps no style sheet, so styles are inline and widths are worked
// out here.
import { range } from '../pictures/numbers.js';

/** @import { Row } from '../pictures/picture.js' */
/** @typedef {{ html: string, length: number, blank?: number }} StaticCell `length` counts monospaced columns */
/** @typedef {{ type: Row['type'], label: StaticCell, cells: StaticCell[] }} StaticRow */

/** In px. `room` is what a platform's margins leave of a 375 px screen. */
const WIDTH = { room: 300, cell: 22, character: 9.1, smallCharacter: 7.9, gap: 6 };
const FEWEST_COLUMNS = 3;

const STYLES = {
  blocks: 'font:15px/24px monospace;margin:12px 0 4px;overflow-x:auto',
  block:
    'display:inline-table;vertical-align:top;margin:0 16px 8px 0;border-collapse:collapse;text-align:center;white-space:nowrap',
  small: 'font-size:13px',
  // As high as a box, so that an empty row lines up with a full one in the next block.
  label: `font:13px/27px monospace;text-align:right;padding:0 ${WIDTH.gap}px 0 0`,
  box: 'border:1px solid #888',
  // A see-through grey suits a light theme and a dark one.
  value: 'border:1px solid #888;background:#8882',
};

/** @param {StaticRow} row */
const isSmall = ({ type }) => type === 'index' || type === 'numbers';

/** @param {StaticCell} cell */
const isUsed = ({ html, blank }) => html !== '' || blank !== undefined;

/**
 * @param {StaticRow} row
 * @param {StaticCell} cell
 */
function cellStyle(row, cell) {
  if (isSmall(row) || row.type === 'signs' || !isUsed(cell)) return '';
  return row.type === 'values' && cell.html ? STYLES.value : STYLES.box;
}

/**
 * @param {StaticRow} row
 * @param {boolean} isLean
 */
function rowHtml(row, isLean) {
  const styled = (/** @type {string} */ style) => (style && !isLean ? ` style="${style}"` : '');
  const cells = row.cells.map((cell) => `<td${styled(cellStyle(row, cell))}>${cell.html}</td>`);
  const label = `<th scope="row"${styled(STYLES.label)}>${row.label.html}</th>`;
  return `<tr${styled(isSmall(row) ? STYLES.small : '')}>${label}${cells.join('')}</tr>`;
}

/** @param {StaticRow[]} rows */
function widthsOf(rows) {
  let [label, cell] = [0, WIDTH.cell];
  for (const row of rows) {
    label = Math.max(label, row.label.length * WIDTH.smallCharacter + WIDTH.gap);
    const character = isSmall(row) ? WIDTH.smallCharacter : WIDTH.character;
    for (const { length } of row.cells) cell = Math.max(cell, length * character + WIDTH.gap);
  }
  return { label, cell: Math.ceil(cell) };
}

/**
 * One column for each position, in blocks that a phone can show. Where there is room, the blocks
 * stand side by side. Only a very long label makes them scroll.
 * @param {StaticRow[]} rows
 * @param {boolean} [isLean] a plain grid, in about a third of the markup
 */
export function tableAcross(rows, isLean = false) {
  const columns = rows[0].cells.length;
  const widths = widthsOf(rows);
  const most = Math.max(FEWEST_COLUMNS, Math.floor((WIDTH.room - widths.label) / widths.cell));
  const count = Math.ceil(columns / most);
  const each = Math.ceil(columns / count);
  const blocks = range(0, count).map((n) => {
    const cut = rows.map((row) => ({ ...row, cells: row.cells.slice(n * each, (n + 1) * each) }));
    // Only the empty rows at the foot go, so that blocks side by side still line up.
    const kept = cut.slice(0, cut.findLastIndex(({ cells }) => cells.some(isUsed)) + 1);
    const sizes = `<colgroup><col/><col span="${cut[0].cells.length}" width="${widths.cell}"/></colgroup>`;
    const opening = isLean
      ? `<table border="1" style="${STYLES.block};${STYLES.small}">`
      : `<table style="${STYLES.block}">`;
    return `${opening}${sizes}${kept.map((row) => rowHtml(row, isLean)).join('')}</table>`;
  });
  return `<div dir="ltr" style="${STYLES.blocks}">${blocks.join('')}</div>`;
}

/**
 * @param {string[]} headings HTML
 * @param {string[][]} rows HTML
 */
export function tableDown(headings, rows) {
  const top = headings.map((html) => `<th scope="col">${html}</th>`);
  const lines = [top, ...rows.map((row) => row.map((html) => `<td>${html}</td>`))];
  const body = lines.map((cells) => `<tr>${cells.join('')}</tr>`);
  return `<table dir="ltr" border="1" cellpadding="4" style="border-collapse:collapse;margin:8px 0;text-align:center"><tbody>${body.join('')}</tbody></table>`;
}
