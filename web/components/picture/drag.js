// Moves a picture's copy by pointer or by keys, a whole column at a time.
import { clamp } from '../../pictures/numbers.js';

/**
 * @typedef {object} Draggable
 * @property {number} shift
 * @property {number} least
 * @property {number} most
 * @property {(shift: number, isDropped: boolean) => void} onSlide
 */

export class Drag {
  /** @type {{ x: number, shift: number, hasMoved: boolean } | undefined} */
  #grip;
  #current;

  /** @param {() => { draggable: Draggable, size: number }} current `size` is a column's, in pixels */
  constructor(current) {
    this.#current = current;
  }

  /** @param {PointerEvent} event */
  handleDown = (event) => {
    if (event.button) return;
    /** @type {Element} */ (event.currentTarget).setPointerCapture(event.pointerId);
    this.#grip = { x: event.clientX, shift: this.#current().draggable.shift, hasMoved: false };
  };

  /** @param {PointerEvent} event */
  handleMove = ({ clientX }) => {
    if (!this.#grip) return;
    const { draggable, size } = this.#current();
    const wanted = this.#grip.shift + Math.round((clientX - this.#grip.x) / size);
    const shift = clamp(wanted, draggable.least, draggable.most);
    if (shift === draggable.shift) return;
    this.#grip.hasMoved = true;
    draggable.onSlide(shift, false);
  };

  handleUp = () => {
    const { draggable } = this.#current();
    if (this.#grip?.hasMoved) draggable.onSlide(draggable.shift, true);
    this.#grip = undefined;
  };

  /** @param {KeyboardEvent} event */
  handleKeydown = (event) => {
    const { shift, least, most, onSlide } = this.#current().draggable;
    const wanted = {
      ArrowLeft: shift - 1,
      ArrowDown: shift - 1,
      ArrowRight: shift + 1,
      ArrowUp: shift + 1,
      Home: least,
      End: most,
    }[event.key];
    if (wanted === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    onSlide(clamp(wanted, least, most), true);
  };
}
