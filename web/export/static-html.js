// Sentences and pictures as HTML without script or classes, which survives a platform's sanitizer.
import { range } from '../pictures/numbers.js';
import { message } from '../messages/message.js';
import { isCodePoint } from '../messages/translator.js';
import { escapeXml } from './xml.js';

/** @import { Cell, Picture } from '../pictures/picture.js' */
/** @import { Block } from '../pictures/types.js' */
/** @import { Text } from '../messages/message.js' */
/** @import { Part, Translator } from '../messages/translator.js' */
/** @typedef {(blank: number) => string} BlankWriter */

/** Canvas limits the length of a question, so the table is styled once and its cells not at all. */
const TABLE =
  '<table dir="ltr" border="1" cellpadding="4" style="border-collapse:collapse;margin:8px 0;text-align:center">';
const MOST_COLUMNS = 22;

/**
 * One character of someone's input. As a number, no sign can open a tag or a Moodle blank.
 * @param {string} shown
 */
const glyphHtml = (shown) =>
  shown.replace(/[^\w\s\P{ASCII}-]/gu, (sign) => `&#${sign.charCodeAt(0)};`);

/**
 * Our own words, and the user's name for the table. Braces and the like must not open a Moodle
 * blank or a formula.
 * @param {string} words
 */
const wordsHtml = (words) =>
  escapeXml(words).replace(/[{}$\\]/g, (sign) => `<span>${glyphHtml(sign)}</span>`);

/**
 * @param {Part} part
 * @returns {string}
 */
function partHtml(part) {
  if (typeof part === 'string') return wordsHtml(part);
  if ('parts' in part) {
    const tag = part.tag === 'b' ? 'strong' : part.tag;
    return `<${tag}>${part.parts.map(partHtml).join('')}</${tag}>`;
  }
  // A span for each keeps "[p0]", "$$" and ":-)" from being read as markup once entities are decoded.
  const glyphs = part.glyphs.map((shown) =>
    /^[a-z\d]$/i.test(shown)
      ? shown
      : `<span style="display:inline-block">${isCodePoint(shown) ? `‹${shown}›` : glyphHtml(shown)}</span>`,
  );
  return `<code dir="ltr">${glyphs.join('')}</code>`;
}

/**
 * @param {string[][]} rows of HTML
 * @param {'col' | 'row'} scope whether the first row or the first column holds the headings
 */
function tableHtml(rows, scope) {
  /** @type {(html: string, isHeading: boolean) => string} */
  const cell = (html, isHeading) =>
    isHeading ? `<th scope="${scope}">${html}</th>` : `<td>${html}</td>`;
  const body = rows.map(
    (row, r) =>
      `<tr>${row.map((html, c) => cell(html, (scope === 'col' ? r : c) === 0)).join('')}</tr>`,
  );
  return `${TABLE}<tbody>${body.join('')}</tbody></table>`;
}

/** Ways to write π[3]. Canvas takes any [word] for a blank, so a bank cannot leave it as it is. */
const BRACKETS = {
  kept: (/** @type {string} */ html) => html,
  lowered: (/** @type {string} */ html) => html.replace(/\[([^\]]*)\]/g, '<sub>$1</sub>'),
  shielded: (/** @type {string} */ html) => html.replace(/[[\]]/g, '<span>$&</span>'),
};

export class StaticHtml {
  #translator;
  #withBrackets;

  /**
   * @param {Translator} translator
   * @param {keyof typeof BRACKETS} [brackets]
   */
  constructor(translator, brackets = 'lowered') {
    this.#translator = translator;
    this.#withBrackets = BRACKETS[brackets];
  }

  /** @param {Text} text */
  text(text) {
    return this.#withBrackets(this.#translator.parts(text).map(partHtml).join(''));
  }

  /** @param {Text} text */
  paragraph(text) {
    const html = this.text(text);
    return html && `<p>${html}</p>`;
  }

  /**
   * Each row of a picture as its label and then its cells.
   * @param {Picture} picture
   * @param {BlankWriter} [blank]
   */
  #cellsOf({ rows, columns }, blank) {
    /** @param {Cell | undefined | false} cell */
    function html(cell) {
      if (!cell) return '';
      return blank && cell.blank !== undefined ? blank(cell.blank) : glyphHtml(cell.text);
    }
    return rows
      .filter(({ type }) => !['brace', 'ghost', 'links', 'pointer', 'space'].includes(type))
      .map((row) => [
        this.text(row.label ?? message('row.signs')),
        ...range(0, columns).map((column) => html(row.cell(column - (row.shift ?? 0)))),
      ]);
  }

  /**
   * One row for each position, since a platform's inputs are too wide to stand side by side.
   * @param {Picture} picture
   * @param {BlankWriter} [blank]
   */
  tallTable(picture, blank) {
    const rows = this.#cellsOf(picture, blank);
    // The character reads better before its value.
    if (picture.rows[2]?.type === 'letters' && rows.length === 3) rows.push(...rows.splice(1, 1));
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
  wideTable(picture, blank) {
    const rows = this.#cellsOf(picture, blank);
    const tables = Math.ceil(picture.columns / MOST_COLUMNS);
    const each = Math.ceil(picture.columns / tables);
    const slice = (/** @type {number} */ n) =>
      rows.map(([label, ...cells]) => [label, ...cells.slice(n * each, (n + 1) * each)]);
    return range(0, tables)
      .map((n) => tableHtml(slice(n), 'row'))
      .join('');
  }

  /**
   * @param {Block} block
   * @returns {string}
   */
  block(block) {
    if (Array.isArray(block)) return this.paragraph(block);
    if ('nested' in block)
      return `<div style="margin-left:16px">${block.nested.map((inner) => this.block(inner)).join('')}</div>`;
    if ('columns' in block) return this.wideTable(block);
    const rows = [block.headings, ...block.rows.map(({ cells }) => cells)];
    return tableHtml(
      rows.map((row) => row.map((text) => this.text(text))),
      'col',
    );
  }
}
