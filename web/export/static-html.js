// Sentences and pictures as HTML without script or classes, which survives a platform's sanitizer.
import { range } from '../pictures/numbers.js';
import { isInTable } from '../pictures/picture.js';
import { message } from '../messages/message.js';
import { isCodePoint } from '../messages/translator.js';
import { tableAcross, tableDown } from './static-tables.js';
import { columnsOf } from './text-layout.js';
import { escapeXml } from './xml.js';

/** @import { Picture, Row } from '../pictures/picture.js' */
/** @import { Block } from '../pictures/types.js' */
/** @import { Text } from '../messages/message.js' */
/** @import { Part, Translator } from '../messages/translator.js' */
/** @import { StaticRow } from './static-tables.js' */
/** @typedef {(blank: number) => string} BlankWriter */

/** A longer string is cut into runs of this length, between which a line can break. */
const LONGEST_RUN = 16;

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
 * Canvas removes <wbr> and `overflow-wrap`, but a line can always break beside this.
 * @param {string} html
 */
const inlineBlock = (html) => `<span style="display:inline-block">${html}</span>`;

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
      : inlineBlock(isCodePoint(shown) ? `‹${shown}›` : glyphHtml(shown)),
  );
  const runs = range(0, Math.ceil(glyphs.length / LONGEST_RUN)).map((n) =>
    glyphs.slice(n * LONGEST_RUN, (n + 1) * LONGEST_RUN).join(''),
  );
  return `<code dir="ltr">${(runs.length > 1 ? runs.map(inlineBlock) : runs).join('')}</code>`;
}

/**
 * Leaves out what is only decoration. A character reads better before its value, unless a copy
 * slides under the characters.
 * @param {Row[]} rows
 */
function inReadingOrder(rows) {
  const kept = rows.filter(
    ({ type }) => !['brace', 'arrow', 'links', 'pointer', 'space'].includes(type),
  );
  const [index, values, letters, ...others] = kept;
  const swaps = values?.type === 'values' && letters?.type === 'letters' && kept.every(isInTable);
  return swaps ? [index, letters, values, ...others] : kept;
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
   * @param {Picture} picture
   * @returns {StaticRow[]}
   */
  #rowsOf({ rows, columns }) {
    return inReadingOrder(rows).map(({ type, cell, shift = 0, label = message('row.signs') }) => ({
      type,
      label: { html: this.text(label), length: columnsOf(this.#translator.plain(label)) },
      cells: range(0, columns).map((column) => {
        const { text = '', blank } = cell(column - shift) || {};
        return { html: glyphHtml(text), length: columnsOf(text), blank };
      }),
    }));
  }

  /**
   * As on screen, with an empty box for each blank.
   * @param {Picture} picture
   */
  pictureOnPaper(picture) {
    const rows = this.#rowsOf(picture);
    for (const cell of rows.flatMap(({ cells }) => cells))
      if (cell.blank !== undefined) cell.html = '';
    return tableAcross(rows);
  }

  /**
   * A platform's inputs are too wide to stand side by side. So a table with one row of blanks runs
   * down, and one with more, such as an automaton, has its inputs listed beneath it.
   * @param {Picture} picture
   * @param {BlankWriter} write
   * @param {boolean} isLean it takes as little markup as it can
   */
  pictureInBank(picture, write, isLean) {
    const rows = this.#rowsOf(picture);
    const asking = rows.filter(({ cells }) => cells.some(({ blank }) => blank !== undefined));
    if (!asking.length) return tableAcross(rows, isLean);
    if (asking.length > 1)
      return tableAcross(rows, isLean) + this.#inputsOf(rows[0], asking, write);
    return tableDown(
      rows.map(({ label }) => label.html),
      range(0, picture.columns).map((n) =>
        rows.map(({ cells: { [n]: cell } }) =>
          cell.blank === undefined ? cell.html : write(cell.blank),
        ),
      ),
    );
  }

  /**
   * @param {StaticRow} index
   * @param {StaticRow[]} asking
   * @param {BlankWriter} write
   */
  #inputsOf(index, asking, write) {
    const lines = asking.flatMap(({ label, cells }) =>
      cells.flatMap(({ blank }, n) =>
        blank === undefined ? [] : [[index.cells[n].html, label.html, write(blank)]],
      ),
    );
    const headings = [message('bank.row'), message('bank.cell')].map((text) => this.text(text));
    return tableDown([index.label.html, ...headings], lines);
  }

  /**
   * @param {Block} block
   * @param {boolean} [isLean] its pictures take as little markup as they can
   * @returns {string}
   */
  block(block, isLean) {
    if (Array.isArray(block)) return this.paragraph(block);
    if ('nested' in block)
      return `<div style="margin-left:16px">${block.nested.map((inner) => this.block(inner, isLean)).join('')}</div>`;
    if ('columns' in block) return tableAcross(this.#rowsOf(block), isLean);
    const texts = (/** @type {Text[]} */ cells) => cells.map((text) => this.text(text));
    return tableDown(
      texts(block.headings),
      block.rows.map(({ cells }) => texts(cells)),
    );
  }
}
