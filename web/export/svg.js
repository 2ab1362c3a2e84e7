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
/** The least room for the rows' labels. */
const MARGIN = 120;
const THIN = 26;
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
 * A fallback's arrow from one twin to the other, and its words.
 * @param {NonNullable<Row['move']>} move
 * @param {string} words
 * @param {(column: number) => number} left
 * @param {number} top
 */
function drawArrow({ from, to, length }, words, left, top) {
  const [start, end] = [from, to].map((column) => left(column + Math.max(length, 1) / 2));
  const lower = to - from < length ? 5 : 0;
  const bars = [from, to].map((column, n) =>
    length > 1 ? bar(left(column) + 4, left(column + length) - 4, top + 1 + n * lower, 'used') : '',
  );
  const line = `M${start} ${top + 2}C${start} ${top + 28} ${end} ${top + 28} ${end} ${top + 4 + lower}m-5 7l5 -7 4 7`;
  return `${bars.join('')}<path d="${line}" fill="none" stroke="${colour('used')}" stroke-width="2"/>${text((start + end) / 2, top + 38, words, 13, 'middle', colour('used'))}`;
}

/**
 * @param {Row['type'] | 'left-behind'} type
 * @param {Cell} cell
 * @param {number} x
 * @param {number} y
 */
function drawCell(type, { text: words, tone = '', extra, found, barred }, x, y) {
  const stroke = colour(tone === 'known' ? 'prefix' : tone) ?? colour('edge');
  const isOutline = type === 'left-behind';
  const plain = colour(type === 'values' || type === 'hanging' ? 'shade' : 'card');
  const fill = (!isOutline && colour(`${tone}-fill`)) || plain;
  const middle = x + CELL / 2;
  if (type === 'index' || type === 'signs')
    return text(middle, y + 17, words, 14, 'middle', colour(tone));
  const dashes =
    isOutline || tone === 'pending' || tone === 'known' ? ' stroke-dasharray="4 3"' : '';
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
      isCodePoint(words) ? 9 : isOutline ? 13 : 20,
      'middle',
      tone === 'faint' || isOutline ? colour('muted') : undefined,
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
  const labels = rows.map(({ label = '' }) => translator.plain(label));
  const margin = Math.max(MARGIN, ...labels.map((label) => 16 + measure(label, `14px ${FONT}`)));
  const width = Math.ceil(Math.max(640, margin + (shown.length + 1) * CELL));
  const left = (/** @type {number} */ column) => margin + Math.max(column - from, 0) * CELL;
  let y = 10;
  const drawn = rows.map((row, n) => {
    const { type, shift = 0, length = 0 } = row;
    const note = translator.plain(row.note ?? '');
    const top = y;
    const isThin = type === 'index' || type === 'signs' || (type === 'pointer' && !n);
    y += isThin ? THIN : CELL;
    if (type === 'pointer' && !note) return '';
    if (type === 'pointer')
      return text(
        left(shift) + CELL / 2 + 5,
        top + 17,
        `${note} ${row === rows[0] ? '▼' : '▲'}`,
        14,
        'end',
      );
    if (row.move) return drawArrow(row.move, note, left, top);
    if (type === 'brace') {
      const stroke = colour('prefix');
      const line = `<path d="M${left(shift) + 3} ${top}v5H${left(shift + length) - 3}v-5" fill="none" stroke="${stroke}"/>`;
      return (
        (length ? line : '') +
        text((left(shift) + left(shift + length)) / 2, top + 20, note, 12, 'middle', stroke)
      );
    }
    const heading = text(margin - 8, top + (isThin ? 17 : 29), labels[n], 14, 'end');
    const cells = shown.map((column) => {
      const { before } = row;
      const isBehind = before && column < shift;
      const cell = isBehind ? before.cell(column - (before.shift ?? 0)) : row.cell(column - shift);
      return cell ? drawCell(isBehind ? 'left-behind' : type, cell, left(column), top) : '';
    });
    return heading + cells.join('');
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
