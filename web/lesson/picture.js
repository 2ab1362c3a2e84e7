// A picture is rows over shared columns. Rows answer for one column at a time, so that drawing
// costs what is visible, however long the input. The page and the SVG export draw the same rows.
import { glyph } from './glyphs.js';

/** @import { Characters } from '../engine/characters.js' */
/** @import { Convention } from './conventions.js' */
/** @import { Tone } from './sentence.js' */

/** @typedef {Tone | 'faint' | 'pending' | 'new' | 'asked' | 'state'} CellTone */

/**
 * @typedef {object} Cell
 * @property {string} text
 * @property {CellTone} [tone]
 * @property {string} [part] for ::part()
 * @property {boolean} [extra] the cell that many books leave out
 * @property {boolean} [found] inside a match
 * @property {boolean} [starts] a block begins here
 * @property {number} [blank] which of a question's inputs goes here
 * @property {number} [from] the column that a value flies in from, or that a link leads to
 * @property {number} [heat] 0 to 1: how full to draw the cell
 */

/**
 * `index`, `values` and `letters` rows make up a table. A `copy` is a string that slides: its
 * columns count from `shift`. A `ghost` is where the copy will go. `signs`, `brace` and `links`
 * point things out.
 * @typedef {object} Row
 * @property {'index' | 'values' | 'letters' | 'signs' | 'copy' | 'ghost' | 'brace' | 'links'} type
 * @property {(column: number) => Cell | undefined | false} cell
 * @property {string} [label]
 * @property {number} [shift]
 * @property {number} [length] of a brace, in columns
 * @property {string} [note] the words on a brace or before a ghost; what a copy shows
 */

/**
 * @typedef {object} Picture
 * @property {string} caption
 * @property {number} columns
 * @property {Row[]} rows
 * @property {number} [focus] the column to keep in view
 * @property {Partial<Record<CellTone, string>>} [spoken] what a tone means here, if not the usual
 */

/**
 * @param {string} label
 * @param {number} first
 * @param {number} [current]
 * @returns {Row}
 */
export const indexRow = (label, first, current) => ({
  type: 'index',
  label,
  cell: (column) => ({ text: `${column + first}`, tone: column === current ? 'new' : '' }),
});

/**
 * @param {string} label
 * @param {Characters} string
 * @param {(at: number) => Cell['tone'] | false} [tone] false leaves the character out
 * @param {Partial<Row>} [more]
 * @returns {Row}
 */
export function letterRow(label, string, tone = () => '', more = {}) {
  const cell = (/** @type {number} */ at) => {
    const shade = at >= 0 && at < string.length && tone(at);
    return shade !== false && { text: glyph(string.at(at)), tone: shade };
  };
  return { type: 'letters', label, cell, ...more };
}

/**
 * A table's row that shows one stretch of a string, where it stands.
 * @param {string} label
 * @param {Characters} string
 * @param {number} from
 * @param {number} to
 * @param {Tone} tone
 */
export const stretchRow = (label, string, from, to, tone) =>
  letterRow(label, string, (at) => at >= from && at < to && tone);

/** @param {Convention} convention */
export const valueLabel = ({ name, index }) => `${name}[${index}]`;

/**
 * @param {string} label
 * @param {ArrayLike<number | null>} values
 * @param {(column: number) => Partial<Cell> | false} [more]
 * @returns {Row}
 */
export const valueRow = (label, values, more) => ({
  type: 'values',
  label,
  cell: (column) => column < values.length && { text: `${values[column]}`, ...more?.(column) },
});

/**
 * = under each column from `from` up to `to`, and the outcome of a comparison at `to`.
 * @param {number} from
 * @param {number} to
 * @param {Cell['tone']} [outcome]
 * @returns {Row}
 */
export const signRow = (from, to, outcome) => ({
  type: 'signs',
  cell(column) {
    if (column !== to || !outcome) return column >= from && column < to && { text: '=' };
    return { text: outcome === 'good' ? '=' : outcome === 'bad' ? '≠' : '?', tone: outcome };
  },
});

/**
 * The tones of a copy: its first `length` characters line up, and the next may be in a comparison.
 * @param {number} length
 * @param {Cell['tone']} [outcome]
 * @returns {(at: number) => Cell['tone']}
 */
export const copyTones = (length, outcome) => (at) =>
  at < length ? 'prefix' : (at === length && outcome) || 'faint';

/**
 * A pattern and its finished table.
 * @param {Characters} p
 * @param {Convention} convention
 * @param {ArrayLike<number | null>} cells
 * @param {(column: number) => Partial<Cell> | false} [more]
 * @param {(at: number) => Cell['tone']} [tone] of the letters
 * @returns {Picture}
 */
export const tablePicture = (p, convention, cells, more, tone) => ({
  caption: `${convention.name} table`,
  columns: Math.max(cells.length, p.length),
  rows: [
    indexRow(convention.index, convention.first),
    valueRow(valueLabel(convention), cells, (column) => ({
      extra: column >= p.length,
      ...more?.(column),
    })),
    letterRow(convention.pattern, p, tone),
  ],
});

/** @param {Row} row */
export const isInTable = ({ type }) => type === 'index' || type === 'values' || type === 'letters';

/**
 * The rows of a picture that make up its table, as text: each is its label, then its cells.
 * @param {Picture} picture
 */
export const gridOf = ({ rows, columns }) =>
  rows
    .filter(isInTable)
    .map((row) => [
      row.label ?? '',
      ...Array.from({ length: columns }, (_, column) => (row.cell(column) || { text: '' }).text),
    ]);

/** @type {Record<string, Picture['spoken']>} The usual meaning of a tone, by the type of its row. */
const SPOKEN = {
  letters: {
    prefix: 'in the prefix',
    suffix: 'in the suffix',
    good: 'equal',
    bad: 'different',
    asked: 'to be compared',
  },
  values: { used: 'looked up', good: 'right', bad: 'wrong' },
};

/**
 * What a cell's colour and lines show, for those who do not see them.
 * @param {Cell} cell
 * @param {Row} row
 * @param {Picture['spoken']} spoken
 */
export const remarksOn = ({ tone = '', found, starts, extra }, { type }, spoken) =>
  [
    spoken?.[tone] ?? SPOKEN[type]?.[tone],
    found && 'match',
    starts && 'starts a block',
    extra && 'extra cell',
  ].filter(Boolean);
