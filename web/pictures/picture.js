// A picture is rows over shared columns. Rows answer for one column at a time, so that drawing
// costs what is visible, however long the input. The page and the SVG export draw the same rows.
import { message, paragraph } from '../messages/message.js';
import { glyph } from './glyphs.js';

/** @import { Characters } from '../engine/characters.js' */
/** @import { Convention } from './conventions.js' */
/** @import { Message, MessageId, Text, Tone } from '../messages/message.js' */

/** @typedef {Tone | 'both' | 'faint' | 'pending' | 'new' | 'asked' | 'known'} CellTone */

/**
 * @typedef {object} Cell
 * @property {string} text
 * @property {CellTone} [tone]
 * @property {boolean} [barred] a bar above it marks the prefix, and one below it the suffix
 * @property {string} [part] for ::part()
 * @property {boolean} [extra] the cell that many books leave out
 * @property {boolean} [found] inside a match
 * @property {boolean} [startsMatch]
 * @property {boolean} [endsMatch]
 * @property {boolean} [isLast] the state that means a match
 * @property {boolean} [starts] a block begins here
 * @property {number} [blank] which of a question's inputs goes here
 * @property {number} [leadsTo] the column at the head of a link
 * @property {Message} [remark] what a line beside it shows, for those who do not see it
 * @property {Text} [button] its spoken name, if the user can choose it
 * @property {number} [heat] 0 to 1: how full to draw the cell
 */

/**
 * `index`, `values` and `letters` rows make up a table. A `copy` is a string that slides: its
 * columns count from `shift`. A `hanging` row is the pattern's table, which slides with it, as do
 * the `numbers` of its cells. A `trail` is where the copy has been. `states` has a state in each
 * even column, and the edge to the next in each odd one. `signs`, `brace`, `arrow`, `pointer` and
 * `links` point things out, and a `space` keeps room for a later row.
 * @typedef {object} Row
 * @property {'index' | 'values' | 'letters' | 'signs' | 'copy' | 'hanging' | 'numbers' | 'trail' | 'states' | 'brace' | 'arrow' | 'pointer' | 'links' | 'space'} type
 * @property {(column: number) => Cell | undefined | false} cell
 * @property {Text} [label]
 * @property {Text} [caption] in place of the label, where that stands under a sliding row
 * @property {number} [shift]
 * @property {number} [length] of a brace, in columns
 * @property {Text} [note] the words on a brace, an arrow or a pointer, or after a trail; what a copy
 *   shows
 * @property {Row} [before] a copy as it lay before a fallback. What it has left behind is outlined
 * @property {{ from: number, to: number, length: number }} [move] an arrow's two ends, which are
 *   stretches of that length
 */

/**
 * @typedef {object} Picture
 * @property {Text} caption
 * @property {number} columns
 * @property {Row[]} rows
 * @property {Picture[]} [leadIn] shown one after another before this, when it is stepped to
 * @property {number} [focus] the column to keep in view
 * @property {number} [cited] a column before that, which the sentence speaks of
 * @property {number[]} [landmarks] columns where something starts or ends. If the picture is too
 *   wide, what lies between them may be cut short. Only for pictures whose rows do not slide
 * @property {Partial<Record<CellTone, MessageId | null>>} [spoken] what a tone means here, if not
 *   the usual; null if it means nothing
 */

/**
 * @param {Text} label
 * @param {number} first
 * @param {number} [current]
 * @param {number} [count] of columns that have an index
 * @returns {Row}
 */
export const indexRow = (label, first, current, count = Infinity) => ({
  type: 'index',
  label,
  cell: (column) =>
    column < count && { text: `${column + first}`, tone: column === current ? 'new' : '' },
});

/**
 * @param {Text} label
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
 * @param {Text} label
 * @param {Characters} string
 * @param {number} from
 * @param {number} to
 * @param {Tone} tone
 */
export const stretchRow = (label, string, from, to, tone) =>
  letterRow(label, string, (at) => at >= from && at < to && tone);

/**
 * A string's row, with a border marked at both ends of its first `end` characters.
 * @param {Text} label
 * @param {Characters} string
 * @param {number} end
 * @param {number} length of the border
 * @param {(at: number) => Cell['tone'] | false} [toneAfter] from `end` on
 * @returns {Row}
 */
export function borderRow(label, string, end, length, toneAfter = () => '') {
  const row = letterRow(label, string, (at) => {
    if (at >= end) return toneAfter(at);
    const isInSuffix = at >= end - length;
    return at < length ? (isInSuffix ? 'both' : 'prefix') : isInSuffix ? 'suffix' : '';
  });
  if (2 * length <= end) return row;
  return {
    ...row,
    cell(at) {
      const cell = row.cell(at);
      return cell && { ...cell, barred: at < end };
    },
  };
}

/** @param {Convention} convention */
export const valueLabel = ({ name, indexName }) => `${name}[${indexName}]`;

/**
 * @param {Text} label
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
 * Names a column. It points down if it comes before the table's rows, and otherwise up.
 * @param {number} column
 * @param {string | false} words false keeps only its room
 * @returns {Row}
 */
export const pointerRow = (column, words) => ({
  type: 'pointer',
  cell: () => false,
  shift: column,
  note: words || undefined,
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
  caption: message('picture.table', { table: convention.name }),
  columns: Math.max(cells.length, p.length),
  rows: [
    indexRow(convention.indexName, convention.firstIndex),
    valueRow(valueLabel(convention), cells, (column) => ({
      extra: column >= p.length,
      ...more?.(column),
    })),
    letterRow(convention.patternName, p, tone),
  ],
});

/** @param {Row} row */
export const isInTable = ({ type }) => ['index', 'values', 'letters', 'states'].includes(type);

/** @type {Record<string, Picture['spoken']>} The usual meaning of a tone, by the type of its row. */
const SPOKEN = {
  letters: {
    prefix: 'spoken.in-prefix',
    suffix: 'spoken.in-suffix',
    both: 'spoken.in-both',
    good: 'spoken.equal',
    bad: 'spoken.different',
    asked: 'spoken.to-be-compared',
    used: 'spoken.known',
  },
  states: { prefix: 'spoken.current' },
  values: { used: 'spoken.looked-up', good: 'spoken.right', bad: 'spoken.wrong' },
};

/**
 * What a cell's colour and lines show, for those who do not see them.
 * @param {Cell} cell
 * @param {Row} row
 * @param {Picture['spoken']} spoken
 */
export function remarksOn({ tone = '', found, starts, extra, remark }, { type }, spoken) {
  const meaning = spoken && tone in spoken ? spoken[tone] : SPOKEN[type]?.[tone];
  return paragraph(
    meaning ? message(meaning) : false,
    found && message('spoken.match'),
    starts && message('spoken.starts-block'),
    extra && message('spoken.extra-cell'),
    remark,
  );
}
