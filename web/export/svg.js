// A frame as a picture file for slides. It draws the same rows as the page, in the light colours.
import { range } from '../pictures/numbers.js';
import { PALETTE } from '../pictures/palette.js';
import { message, paragraph } from '../messages/message.js';
import { isCodePoint } from '../messages/translator.js';
import { wrapped } from './text-layout.js';
import { escapeXml } from './xml.js';

/** @import { Cell, Row } from '../pictures/picture.js' */
/** @import { Frame } from '../pictures/types.js' */
/** @import { Translator } from '../messages/translator.js' */

const CELL = 48;
const LEFT = 120;
export const MOST_COLUMNS = 40;
const FONT = 'Menlo, Consolas, monospace';

/** @param {string} name */
const colour = (name) => PALETTE[name]?.[0];

/**
 * @param {number} x
 * @param {number} y
 * @param {string} words
 * @param {number} size
 */
const text = (x, y, words, size, anchor = 'middle', fill = colour('text')) =>
  `<text x="${x}" y="${y}" font-size="${size}" text-anchor="${anchor}" fill="${fill}">${escapeXml(words)}</text>`;

/** @type {(from: number, to: number, y: number, tone: string) => string} */
const bar = (from, to, y, tone) =>
  to > from ? `<path d="M${from} ${y}H${to}" stroke="${colour(tone)}" stroke-width="3"/>` : '';

/**
 * The bars under a border's own border, and the arrow of the move that follows.
 * @param {Row} row
 * @param {(column: number) => number} left
 * @param {number} top
 */
function drawMarks({ ends, move }, left, top) {
  const marks = [];
  if (ends) {
    const { from, to, length } = ends;
    const lower = 2 * length > to - from ? 4 : 0;
    marks.push(
      bar(left(from) + 3, left(from + length) - 3, top + 1, 'used'),
      bar(left(to - length) + 3, left(to) - 3, top + 1 + lower, 'used'),
    );
  }
  if (move) {
    const [start, end] = [left(move.from), left(move.to)];
    const line = `M${start} ${top + 8}C${start} ${top + 26} ${end} ${top + 2} ${end} ${top + 27}m-4 -6l4 6 4 -6`;
    marks.push(`<path d="${line}" fill="none" stroke="${colour('used')}" stroke-width="2"/>`);
  }
  return marks.join('');
}

/**
 * @param {Row} row
 * @param {Cell} cell
 * @param {number} x
 * @param {number} y
 */
function drawCell({ type }, { text: words, tone = '', extra, found, barred }, x, y) {
  const stroke = colour(tone === 'known' ? 'prefix' : tone) ?? colour('edge');
  const fill = colour(`${tone}-fill`) ?? colour(type === 'values' ? 'shade' : 'card');
  const middle = x + CELL / 2;
  if (type === 'index' || type === 'signs')
    return text(middle, y + 17, words, 14, 'middle', colour(tone));
  const dashes =
    type === 'ghost' || tone === 'pending' || tone === 'known' ? ' stroke-dasharray="4 3"' : '';
  const bars = barred
    ? (tone === 'suffix' ? '' : bar(x + 7, x + CELL - 7, y + 6, 'prefix')) +
      (tone === 'prefix' ? '' : bar(x + 7, x + CELL - 7, y + CELL - 6, 'suffix'))
    : '';
  return (
    `<rect x="${x + 3}" y="${y + 3}" width="42" height="42" rx="7" fill="${fill}" stroke="${stroke}"${dashes}/>` +
    bars +
    (found ? bar(x, x + CELL, y + 47, 'good') : '') +
    text(
      middle,
      y + 31,
      extra && words ? `(${words})` : words,
      isCodePoint(words) ? 9 : 20,
      'middle',
      tone === 'faint' ? colour('muted') : undefined,
    )
  );
}

/**
 * @param {Frame} frame
 * @param {Translator} translator
 * @param {(text: string, font: string) => number} measure a width in pixels
 */
export function frameDrawing(
  { picture: { rows, columns, focus = 0 }, sentence },
  translator,
  measure,
) {
  const from = Math.max(0, Math.min(focus - 30, columns - MOST_COLUMNS));
  const shown = range(from, Math.min(columns, from + MOST_COLUMNS));
  const width = Math.max(640, LEFT + (shown.length + 1) * CELL);
  const left = (/** @type {number} */ column) => LEFT + Math.max(column - from, 0) * CELL;
  let y = 10;
  const drawn = rows.map((row) => {
    const { type, shift = 0, length = 0 } = row;
    const [label, note] = [row.label, row.note].map((words) => translator.plain(words ?? ''));
    const top = y;
    const isThin = type === 'index' || type === 'signs' || type === 'brace' || type === 'pointer';
    // An empty ghost keeps its height, so that nothing jumps between the frames of a GIF.
    y += isThin ? 26 : CELL;
    if ((type === 'ghost' || type === 'pointer') && !note) return '';
    if (type === 'pointer')
      return text(
        left(shift) + CELL / 2 + 5,
        top + 17,
        `${note} ${row === rows[0] ? '▼' : '▲'}`,
        14,
        'end',
      );
    if (row.move) return drawMarks(row, left, top);
    if (type === 'brace') {
      const stroke = colour('prefix');
      const line = `<path d="M${left(shift) + 3} ${top}v5H${left(shift + length) - 3}v-5" fill="none" stroke="${stroke}"/>`;
      return (
        (length ? line : '') +
        text((left(shift) + left(shift + length)) / 2, top + 20, note, 12, 'middle', stroke)
      );
    }
    const heading =
      type === 'ghost'
        ? text(left(shift) - 4, top + 29, note, 13, 'end', colour('used'))
        : text(LEFT - 8, top + (isThin ? 17 : 29), label, 14, 'end');
    const cells = shown.map((column) => {
      const cell = row.cell(column - shift);
      return cell ? drawCell(row, cell, left(column), top) : '';
    });
    return heading + cells.join('') + drawMarks(row, left, top);
  });
  const cut =
    shown.length < columns
      ? message('export.svg-cut', { shown: shown.length, count: columns })
      : false;
  const words = translator.plain(paragraph(sentence, cut));
  const lines = wrapped(words, (line) => measure(line, `14px ${FONT}`) <= width - 48);
  const caption = lines.map((line) => text(16, (y += 22), line, 14, 'start'));
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${y + 16}" viewBox="0 0 ${width} ${y + 16}" font-family="${FONT}" xml:lang="${translator.locale}" role="img"><title>${escapeXml(words)}</title><rect width="100%" height="100%" fill="#fff"/>\n${[...drawn, ...caption].join('\n')}\n</svg>\n`;
  return { svg, width, height: y + 16 };
}
