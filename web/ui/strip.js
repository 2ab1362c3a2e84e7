// <kmp-lab-strip>: one picture, sized to its container. It is internal, and lives in <kmp-lab>'s
// shadow root without one of its own, so that it shares the styles and exposes its parts.
import { LitElement, html, nothing } from 'lit';
import { isInTable } from '../lesson/picture.js';
import { range } from '../lesson/sentence.js';
import { LONGEST_SLIDE, slidingRow, tableRow } from './strip-rows.js';
import { Viewport, clamp } from './viewport.js';

/** @import { Picture } from '../lesson/picture.js' */
/** @import { Window } from './strip-rows.js' */

/** Up to this many columns are all drawn, so that a screen reader can walk the whole table. */
const ALWAYS_DRAWN = 48;
const NARROW = 480;

export class Strip extends LitElement {
  static properties = { picture: {}, largest: {}, input: {}, choose: {}, wrap: {}, width: {} };

  #viewport = new Viewport();
  #resizes = new ResizeObserver(([{ contentRect }]) => {
    // Resizing in the observer's own frame would start a resize loop.
    const width = Math.floor(contentRect.width);
    if (width && width !== this.width) requestAnimationFrame(() => (this.width = width));
  });
  #cell = 0;
  #labelWidth = 0;
  /** Columns in each table of a wrapped picture; 0 if it scrolls. */
  #perLine = 0;
  /** What was last followed, so that a redraw does not undo the student's own scrolling. */
  #followed = '';
  #scrolledTo = 0;
  #shift = 0;
  #jumps = false;

  constructor() {
    super();
    /** @type {Picture} */
    this.picture = { caption: '', columns: 0, rows: [] };
    /** The widest that a column may be, in pixels. */
    this.largest = 34;
    /** @type {Window['input']} */
    this.input = undefined;
    /** @type {((column: number) => void) | undefined} */
    this.choose = undefined;
    /** Go on in a table beneath instead of scrolling. */
    this.wrap = false;
    this.width = 0;
  }

  createRenderRoot() {
    return this;
  }

  connectedCallback() {
    super.connectedCallback();
    this.#resizes.observe(this);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  willUpdate() {
    this.width ||= this.clientWidth || NARROW;
    const { columns, rows, focus } = this.picture;
    const isNarrow = this.width < NARROW;
    const labels = rows.flatMap(({ label = '' }) => (isNarrow ? label.split(' ') : label));
    this.#labelWidth = 10 + Math.max(0, ...labels.map(({ length }) => length)) * 7;
    const room = this.width - this.#labelWidth - 2;
    const smallest = this.wrap ? 33 : this.largest > 34 ? (isNarrow ? 26 : 30) : 24;
    const wraps = this.wrap && columns <= 3 * ALWAYS_DRAWN;
    this.#perLine = wraps
      ? Math.ceil(columns / Math.ceil(columns / Math.max(1, Math.floor(room / smallest))))
      : 0;
    const cell = clamp(Math.floor(room / (this.#perLine || columns)), smallest, this.largest);

    const viewport = Object.assign(this.#viewport, { columns, visible: room / cell });
    const { origin } = viewport;
    const following = [focus, columns, this.width].join();
    if (following !== this.#followed) viewport.follow(focus ?? 0);
    this.#followed = following;

    const shift = rows.find(({ type }) => type === 'copy')?.shift ?? 0;
    this.#jumps =
      Math.abs(shift - this.#shift) > LONGEST_SLIDE ||
      origin !== viewport.origin ||
      cell !== this.#cell;
    [this.#shift, this.#cell] = [shift, cell];
  }

  updated() {
    const target = (this.#viewport.left - this.#viewport.origin) * this.#cell;
    const distance = Math.abs(target - this.#scrolledTo);
    if (distance < 1) return;
    const behavior = this.#jumps || distance > 6 * this.#cell ? 'instant' : 'auto';
    this.#scrolledTo = target;
    // Scrolling forces a layout, so it waits for the frame that needs one anyway.
    requestAnimationFrame(() => this.firstElementChild?.scrollTo({ left: target, behavior }));
  }

  /** @param {Event} event */
  #scrolled({ target }) {
    const viewport = this.#viewport;
    const before = `${viewport.drawn}`;
    const { origin } = viewport;
    this.#scrolledTo = /** @type {Element} */ (target).scrollLeft;
    viewport.moveTo(origin + this.#scrolledTo / this.#cell);
    if (
      origin !== viewport.origin ||
      (before !== `${viewport.drawn}` && viewport.columns > ALWAYS_DRAWN)
    )
      this.requestUpdate();
  }

  /** @param {Event} event */
  #clicked({ target }) {
    const column = /** @type {Element} */ (target)
      .closest('[data-column]')
      ?.getAttribute('data-column');
    if (column) this.choose?.(+column);
  }

  /** @param {Window} window */
  #sheet(window) {
    const { caption, columns, rows } = this.picture;
    const drop = rows.filter(({ type }) => type === 'values').length + 2;
    return html`<div
      class="sheet"
      .style=${`width:${this.#labelWidth + window.reach * window.size}px`}
    >
      <table role="table" aria-label=${caption} aria-colcount=${columns + 1}>
        ${rows.filter(isInTable).map((row) => tableRow(row, window))}
      </table>
      ${rows.filter((row) => !isInTable(row)).map((row) => slidingRow(row, window, drop))}
    </div>`;
  }

  render() {
    const { columns, caption } = this.picture;
    const { origin, reach, drawn, visible } = this.#viewport;
    const shared = { input: this.input, choosable: Boolean(this.choose), size: this.#cell };
    const [from, to] = columns > ALWAYS_DRAWN ? drawn : [0, columns];
    const [each, cell] = [this.#perLine, this.#cell];
    const sheets = each
      ? range(0, Math.ceil(columns / each)).map((n) =>
          this.#sheet({
            ...shared,
            from: n * each,
            to: Math.min(columns, (n + 1) * each),
            origin: n * each,
            reach: each,
          }),
        )
      : this.#sheet({ ...shared, from, to, origin, reach });
    const takesFocus = this.choose || (!each && columns > visible);
    return html`<div
      class="scroller${this.#jumps ? ' jumps' : ''}${this.choose ? ' choosable' : ''}"
      role="group"
      aria-label=${caption}
      tabindex=${takesFocus ? 0 : nothing}
      .style=${`--cell:${cell}px;--gap:${Math.round(cell / 20)}px;--size:${Math.round(cell * 0.3 + 7)}px;--label:${this.#labelWidth}px`}
      @scroll=${this.#scrolled}
      @click=${this.#clicked}
    >
      ${sheets}
    </div>`;
  }
}
