// How wide a picture's columns and labels are in the room that it has. All measures are in pixels.
import { elided } from '../../pictures/elision.js';
import { clamp } from '../../pictures/numbers.js';
import { widestFor } from './sizes.js';

/** @import { Picture } from '../../pictures/picture.js' */

/**
 * @typedef {object} Wishes
 * @property {number} largest the widest that a column may be
 * @property {'' | 'centred' | 'compact' | 'grows' | 'fills'} fit
 * @property {boolean} wraps
 * @property {boolean} staysLarge
 * @property {boolean} stacksLabels
 */

/**
 * @typedef {object} Box
 * @property {Picture} picture
 * @property {number} width
 * @property {number} height that it may take, if it grows or fills its box
 * @property {string[]} labels
 * @property {(text: string, cell: number) => number} measure
 */

/** A container that counts as narrow, and the widest column of a side picture. */
export const NARROW = 480;
export const SMALL = 34;
/** The widest that a picture is on a phone. */
const PHONE = 400;
const TIGHTEST = 17;
/** A column that holds a cell of 30, and one that a finger hits easily. */
const LARGE = 34;
const TOUCHABLE = 44;
/** Even a picture that stays large shows this many columns, if its labels take no room. */
const FEWEST_IN_VIEW = 10;
const LABEL_PADDING = 12;
/** The widest column of a picture that grows. */
const WIDEST = 92;
const STEADY_WIDTHS = [26, 30, 34, 39, 45, 52, 60, 69, 80];
/** A picture of more columns than this scrolls, even if it was to wrap. */
const MOST_WRAPPED = 144;

/**
 * @param {Wishes} wishes
 * @param {Box} box
 * @param {number} room for the columns
 */
function narrowestColumn({ staysLarge, wraps, largest }, { picture: { columns }, width }, room) {
  if (staysLarge && width < PHONE) return Math.min(LARGE, Math.floor(width / FEWEST_IN_VIEW));
  // A table that is all in view is worth small columns, unless they are to be typed in.
  const fitted = Math.floor(room / columns);
  if (fitted >= TIGHTEST && fitted < 26 && !wraps && !staysLarge) return fitted;
  if (largest <= SMALL) return 24;
  if (wraps) return 33;
  // A picture that has to scroll anyway gains nothing from narrow columns.
  return width < NARROW || 26 * columns <= room ? 26 : 30;
}

/** @type {(wishes: Wishes, box: Box) => number} */
function widestColumn({ largest, fit }, { picture, width, height }) {
  if (fit === 'compact' && width < PHONE) return LARGE;
  if (!height) return largest;
  const tallest = widestFor(picture.rows, height);
  return fit === 'fills' ? tallest : clamp(tallest, largest, WIDEST);
}

/**
 * The width that the labels need beside their rows, and the width at which none wraps.
 * @param {Box} box
 * @param {number} cell
 */
function labelWidths({ width, labels, measure }, cell) {
  const widthOf = (/** @type {string[]} */ lines) =>
    LABEL_PADDING + Math.ceil(Math.max(0, ...lines.map((line) => measure(line, cell))));
  const unwrapped = widthOf(labels);
  // In a narrow picture a label wraps, unless it is a formula or its row is too low for two lines.
  const wordsOf = (/** @type {string} */ label) => (label.includes('=') ? label : label.split(' '));
  return [
    width < NARROW && cell >= LARGE ? widthOf(labels.flatMap(wordsOf)) : unwrapped,
    unwrapped,
  ];
}

/**
 * A new width restyles every cell, and moves every letter under the typist's eye. So a picture that
 * is typed into shrinks in steps, which most keys do not cross.
 * @param {number} fitting
 */
const steadyWidth = (fitting) => STEADY_WIDTHS.findLast((width) => width <= fitting) ?? 0;

/**
 * @param {Wishes} wishes
 * @param {Box} box
 */
export function fitted(wishes, box) {
  const { fit, wraps, stacksLabels } = wishes;
  const { picture, width } = box;
  const widest = widestColumn(wishes, box);
  const [beside, unwrapped] = labelWidths(box, Math.min(widest, width / picture.columns));
  const isStacked =
    stacksLabels &&
    width < NARROW &&
    width - beside - 2 < picture.columns * Math.min(widest, TOUCHABLE);
  const labels = isStacked ? 0 : beside;
  const room = isStacked ? width : width - labels - 2;
  const smallest = narrowestColumn(wishes, box, room);
  const shown = elided(picture, Math.floor(room / smallest));
  const { columns } = shown;
  const lineCount = Math.ceil(columns / Math.max(1, Math.floor(room / smallest)));
  const perLine = wraps && columns <= MOST_WRAPPED ? Math.ceil(columns / lineCount) : 0;
  const fitting = room / (perLine || columns);
  const cell = clamp(
    fit === 'grows' && fitting < widest ? steadyWidth(fitting) : Math.floor(fitting),
    smallest,
    widest,
  );
  const spare = fit ? Math.max(0, room - columns * cell - labels) : 0;
  const start = labels + Math.floor(spare / 2);
  // Labels take no more of that than they can use, or each typed column would lay them out again.
  const labelWidth = isStacked ? 0 : Math.min(start, unwrapped);
  return {
    /** The picture, which may be cut short. */
    shown,
    /** Columns in each table of a wrapped picture; 0 if it scrolls. */
    perLine,
    /** The space before the labels that centres the picture. */
    indent: start - labelWidth,
    labelWidth,
    isStacked,
    room,
    cell,
  };
}
