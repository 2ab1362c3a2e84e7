// Which columns of a long picture are in view, and where to scroll to follow the action.
import { clamp } from '../../pictures/numbers.js';

/** Browsers cap an element's width, so only this many columns around the view can be scrolled to. */
const REACH = 20000;
/** Columns drawn beyond each edge, so that a short scroll or slide shows no gap. */
const MARGIN = 6;

/** All measures are in columns, and may be fractions. */
export class Viewport {
  /** The column at the left edge of the view. */
  left = 0;
  /** The column at the left end of what can be scrolled to. */
  origin = 0;
  columns = 0;
  visible = 1;

  get reach() {
    return Math.min(this.columns - this.origin, REACH);
  }

  /** The columns to draw. The ends move in steps, so that most scrolling redraws nothing. */
  get drawn() {
    const from = Math.max(this.origin, (Math.floor(this.left / MARGIN) - 1) * MARGIN);
    return [from, Math.min(this.origin + this.reach, from + Math.ceil(this.visible) + 3 * MARGIN)];
  }

  /** @param {number} left */
  moveTo(left) {
    this.left = clamp(left, 0, this.columns - this.visible);
    const spare = REACH / 10;
    if (
      this.left < this.origin + spare ||
      this.left > this.origin + REACH - spare ||
      this.columns <= REACH
    ) {
      this.origin = clamp(Math.floor(this.left - REACH / 2), 0, this.columns - REACH);
    }
  }

  /**
   * Keeps a column in view, towards the right, since what explains it lies to its left.
   * @param {number} column
   * @param {number} [cited] an earlier column, which is kept in view too if both fit
   */
  follow(column, cited = column) {
    const ahead = Math.min(2, this.visible / 4);
    const isComfortable =
      column >= this.left + this.visible / 2 && column + 1 + ahead <= this.left + this.visible;
    this.moveTo(isComfortable ? this.left : Math.ceil(column + 1 + ahead - this.visible));
    if (cited < this.left && column + 1 - cited <= this.visible) this.moveTo(cited);
  }
}
