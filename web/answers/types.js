// What the reader of tables is told, and what it reports.

/** @import { Layout } from '../engine/layouts.js' */
/** @import { ConventionId } from '../engine/names.js' */

/**
 * The table that is expected.
 * @typedef {object} Expected
 * @property {string[]} characters of the pattern
 * @property {ConventionId} convention
 * @property {Layout} layout
 * @property {(values: number[]) => Fit} fitOf may settle where a row starts, but never which row is meant
 * @property {string} [name] what the student calls it
 * @property {number[]} [runCounts] how many values a run of digits may hold, if not a whole table
 * @property {(cell: number) => number} [highest] the most that each of those could be
 */

/**
 * @typedef {object} Fit
 * @property {number} wrongCells in the notation expected; Infinity if their number rules that out
 * @property {boolean} [isRightElsewhere] they are wrong there, and right in another
 */

/**
 * Where in a paste a row or column stood.
 * @typedef {{ direction: 'row' | 'column', number: number, label: string }} Source
 */

/** @typedef {Source & { role: 'index' | 'pattern' | 'other' }} PassedOver */

/**
 * What had to be assumed. docs/api.md describes each.
 * @typedef {'label' | 'whole-row' | 'slot-zero' | 'extra-cell' | 'stray-number' | 'dash-cell' | 'dash-skipped' | 'minus'} Guess
 */

/**
 * What the paste calls a row, and the index that it gives the first value, if it gives one.
 * @typedef {{ label: string, firstIndex: number | null }} Terms
 */

/**
 * @typedef {object} Reading
 * @property {number[]} values
 * @property {Source | null} source null if the paste held nothing else
 * @property {Terms} terms
 * @property {Guess[]} guesses
 */

/**
 * The reading that was taken, those that its guesses ruled out, and the rest of the paste.
 * @typedef {Reading & { otherReadings: Reading[], passedOver: PassedOver[] }} Choice
 */

export {};
