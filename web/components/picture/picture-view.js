// <kmp-lab-picture>: one picture, sized to its container.
//
// Parts: value, extra-value, plain-value and extra-plain-value, on the cells that name them.
import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { elided } from '../../pictures/elision.js';
import { clamp, range } from '../../pictures/numbers.js';
import { isInTable } from '../../pictures/picture.js';
import { textWidth } from '../../platform/text-width.js';
import { LightElement, SET_BY_PARENT, defineElement, properties } from '../light-element.js';
import { localized } from '../text.js';
import { Drag } from './drag.js';
import { slidingRow, tableRow } from './rows.js';
import { LABEL_SIZE, sizesFor, widestFor } from './sizes.js';
import { Viewport } from './viewport.js';

/** @import { Picture, Row } from '../../pictures/picture.js' */
/** @import { MessageId } from '../../messages/message.js' */
/** @import { Draggable } from './drag.js' */
/** @import { Sheet } from './rows.js' */

/** Up to this many columns are all drawn, so that a screen reader can walk the whole table. */
const ALWAYS_DRAWN = 48;
/** A slide of more columns than this jumps instead, and so does a scroll of more than the second. */
const LONGEST_SLIDE = 24;
const LONGEST_GLIDE = 6;
/** In pixels: a container that counts as narrow, and the widest column of a side picture. */
const NARROW = 480;
const SMALL = 34;
const TIGHTEST = 17;
const LABEL_PADDING = 12;
/** A picture that grows has columns of up to this share of its width. */
const WIDEST_SHARE = 1 / 12;

class PictureView extends LightElement {
  static properties = properties(
    'picture',
    'largest',
    'fit',
    'wraps',
    'blankInput',
    'onChoose',
    'squeezes',
    'choosing',
    'movable',
  );

  #width = 0;
  #height = 0;
  /** @type {Picture} what is drawn, which may be the picture cut short */
  #shown = SET_BY_PARENT;
  #drag = new Drag(() => ({
    draggable: /** @type {Draggable} */ (this.movable),
    size: this.#cell,
  }));
  #font = '';
  #viewport = new Viewport();
  #resizes = new ResizeObserver(([{ contentRect }]) => {
    const width = Math.floor(contentRect.width);
    const height = this.fit === 'fills' ? Math.floor(contentRect.height) : 0;
    if (!width || (width === this.#width && height === this.#height)) return;
    [this.#width, this.#height] = [width, height];
    // Resizing in the observer's own frame would start a resize loop.
    requestAnimationFrame(() => this.requestUpdate());
  });
  #cell = 0;
  #labelWidth = 0;
  /** The space before the labels that centres the picture. */
  #indent = 0;
  /** Columns in each table of a wrapped picture; 0 if it scrolls. */
  #perLine = 0;
  /** What was last followed, so that a redraw does not undo the student's own scrolling. */
  #followed = '';
  #scrolledTo = 0;
  #shift = 0;
  #jumps = false;
  /** A typed column is in view at once. Gliding to it would cost ten frames for each key. */
  #hasGrown = false;

  constructor() {
    super();
    /** @type {Picture} */
    this.picture = SET_BY_PARENT;
    /** The widest that a column may be, in pixels. */
    this.largest = SMALL;
    /** @type {'' | 'centred' | 'grows' | 'fills'} It is centred, and grows with its width or fills its box. */
    this.fit = '';
    /** Go on in a table beneath instead of scrolling. */
    this.wraps = false;
    /** @type {Sheet['blankInput']} */
    this.blankInput = undefined;
    /** @type {((column: number) => void) | undefined} */
    this.onChoose = undefined;
    /** @type {MessageId | undefined} what choosing a column does, if its index is to be a button */
    this.choosing = undefined;
    /** Make columns very narrow sooner than scroll. */
    this.squeezes = false;
    /** @type {Draggable | undefined} makes the copy one that the user moves */
    this.movable = undefined;
  }

  connectedCallback() {
    super.connectedCallback();
    this.#resizes.observe(this);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  /** @type {(text: string, cell: number) => number} */
  #measure = (text, cell) => (textWidth(text, this.#font) * sizesFor(cell).label) / LABEL_SIZE;

  /** @param {number} room for the columns, in pixels */
  #narrowest(room) {
    if (this.squeezes) return 20;
    // A table that is all in view is worth small columns, unless they are to be typed in.
    const fitted = Math.floor(room / this.picture.columns);
    if (fitted >= TIGHTEST && fitted < 26 && !this.wraps) return fitted;
    if (this.largest <= SMALL) return 24;
    if (this.wraps) return 33;
    // A picture that has to scroll anyway gains nothing from narrow columns.
    return this.#width < NARROW || 26 * this.picture.columns <= room ? 26 : 30;
  }

  #widest() {
    if (this.#height) return widestFor(this.picture.rows, this.#height);
    const share = this.fit === 'grows' ? Math.floor(this.#width * WIDEST_SHARE) : 0;
    return Math.max(this.largest, share);
  }

  /**
   * The width that the labels need, and the width at which none wraps.
   * @param {number} cell
   */
  #labelsFor(cell) {
    const labels = this.picture.rows.map(({ label = '' }) => this.translator.plain(label));
    const widthOf = (/** @type {string[]} */ lines) =>
      LABEL_PADDING + Math.ceil(Math.max(0, ...lines.map((line) => this.#measure(line, cell))));
    const unwrapped = widthOf(labels);
    // In a narrow picture a label wraps, unless it is a formula, so its longest word decides.
    const wordsOf = (/** @type {string} */ label) =>
      label.includes('=') ? label : label.split(' ');
    return [this.#width < NARROW ? widthOf(labels.flatMap(wordsOf)) : unwrapped, unwrapped];
  }

  #fitColumns() {
    const widest = this.#widest();
    const [labels, unwrapped] = this.#labelsFor(
      Math.min(widest, this.#width / this.picture.columns),
    );
    const room = this.#width - labels - 2;
    const smallest = this.#narrowest(room);
    this.#shown = elided(this.picture, Math.floor(room / smallest));
    const { columns } = this.#shown;
    const lineCount = Math.ceil(columns / Math.max(1, Math.floor(room / smallest)));
    this.#perLine = this.wraps && columns <= 3 * ALWAYS_DRAWN ? Math.ceil(columns / lineCount) : 0;
    const cell = clamp(Math.floor(room / (this.#perLine || columns)), smallest, widest);
    const spare = this.fit ? Math.max(0, room - columns * cell - labels) : 0;
    const start = labels + Math.floor(spare / 2);
    // Labels take no more of that than they can use, or each typed column would lay them out again.
    this.#labelWidth = Math.min(start, unwrapped);
    this.#indent = start - this.#labelWidth;
    return { room, cell };
  }

  willUpdate() {
    this.#width ||= this.clientWidth || NARROW;
    this.#font ||= `${LABEL_SIZE}px ${getComputedStyle(this).fontFamily}`;
    const { room, cell } = this.#fitColumns();
    const { columns, rows, focus } = this.#shown;

    this.#hasGrown = columns !== this.#viewport.columns;
    const viewport = Object.assign(this.#viewport, { columns, visible: room / cell });
    const { origin } = viewport;
    const following = [focus, columns, this.#width].join();
    if (following !== this.#followed) viewport.follow(focus ?? 0);
    this.#followed = following;

    const shift = rows.find(({ type }) => type === 'copy')?.shift ?? 0;
    this.#jumps =
      Math.abs(shift - this.#shift) > LONGEST_SLIDE ||
      origin !== viewport.origin ||
      cell !== this.#cell;
    [this.#shift, this.#cell] = [shift, cell];
  }

  /** Shades each edge beyond which there are more columns. */
  #markEdges() {
    const { left, visible, columns } = this.#viewport;
    const scrolls = !this.#perLine && columns > visible;
    this.toggleAttribute('more-left', scrolls && left > 0.3);
    this.toggleAttribute('more-right', scrolls && left + visible < columns - 0.3);
  }

  updated() {
    this.#markEdges();
    const left = (this.#viewport.left - this.#viewport.origin) * this.#cell;
    const distance = Math.abs(left - this.#scrolledTo);
    if (distance < 1) return;
    const glides = !this.#jumps && !this.#hasGrown && distance <= LONGEST_GLIDE * this.#cell;
    this.#scrolledTo = left;
    // Scrolling forces a layout, so it waits for the paint that needs one anyway.
    requestAnimationFrame(() =>
      this.firstElementChild?.scrollTo({ left, behavior: glides ? 'auto' : 'instant' }),
    );
  }

  /** @param {Event} event */
  #handleScroll({ target }) {
    const viewport = this.#viewport;
    const drawnBefore = `${viewport.drawn}`;
    const { origin } = viewport;
    this.#scrolledTo = /** @type {Element} */ (target).scrollLeft;
    viewport.moveTo(origin + this.#scrolledTo / this.#cell);
    this.#markEdges();
    const showsOthers = drawnBefore !== `${viewport.drawn}` && viewport.columns > ALWAYS_DRAWN;
    if (origin !== viewport.origin || showsOthers) this.requestUpdate();
  }

  /** @param {Event} event */
  #handleClick({ target }) {
    const column = /** @type {Element} */ (target)
      .closest('[data-column]')
      ?.getAttribute('data-column');
    if (column) this.onChoose?.(+column);
  }

  /** @param {Pick<Sheet, 'from' | 'to' | 'origin' | 'reach'>} columnsShown */
  #sheet(columnsShown) {
    const { caption, columns, rows, spoken } = this.#shown;
    const start = this.#indent + this.#labelWidth;
    /** @type {Sheet} */
    const sheet = {
      ...columnsShown,
      edge: this.#viewport.left + (this.#width - start) / this.#cell,
      size: this.#cell,
      labelWidth: this.#labelWidth,
      spoken,
      valueRows: rows.filter(({ type }) => type === 'values').length,
      blankInput: this.blankInput,
      choosable: this.choosing,
      braceHeight: sizesFor(this.#cell).brace,
      grip: this.movable && { drag: this.#drag, draggable: this.movable },
      translator: this.translator,
      measure: (text) => this.#measure(text, this.#cell),
    };
    const top = rows.findIndex(isInTable);
    const beneath = rows.slice(top).filter((row) => !isInTable(row));
    // The copy keeps its element as rows come in above it, or it would jump and not slide.
    /** @type {(row: Row, n: number) => string} */
    const keyOf = ({ type }, n) =>
      type + beneath.slice(0, n).filter((row) => row.type === type).length;
    return html`<div
      class="sheet"
      .style=${`padding-left:${this.#indent}px;width:${start + sheet.reach * sheet.size}px`}
    >
      ${rows.slice(0, top).map((row) => slidingRow(row, sheet))}
      <table role="table" aria-label=${localized(caption)} aria-colcount=${columns + 1}>
        ${rows.filter(isInTable).map((row) => tableRow(row, sheet))}
      </table>
      ${repeat(beneath, keyOf, (row) => slidingRow(row, sheet))}
    </div>`;
  }

  #sheets() {
    const { columns } = this.#shown;
    const each = this.#perLine;
    if (each) {
      const line = (/** @type {number} */ n) => ({
        from: n * each,
        to: Math.min(columns, (n + 1) * each),
        origin: n * each,
        reach: each,
      });
      return range(0, Math.ceil(columns / each)).map((n) => this.#sheet(line(n)));
    }
    const { origin, reach, drawn } = this.#viewport;
    const [from, to] = columns > ALWAYS_DRAWN ? drawn : [0, columns];
    return this.#sheet({ from, to, origin, reach });
  }

  render() {
    const { columns, caption } = this.#shown;
    // A picture that fills its box may scroll for a frame whenever that box shrinks.
    const mayScroll = this.fit === 'fills' || (!this.#perLine && columns > this.#viewport.visible);
    const takesFocus = this.onChoose || mayScroll;
    const sizes = Object.entries(sizesFor(this.#cell)).map(([name, size]) => `--${name}:${size}px`);
    return html`<div
      class="scroller${this.#jumps ? ' jumps' : ''}${this.onChoose ? ' choosable' : ''}"
      role=${takesFocus ? 'group' : nothing}
      aria-label=${takesFocus ? localized(caption) : nothing}
      tabindex=${takesFocus ? 0 : nothing}
      .style=${sizes.join(';')}
      @scroll=${this.#handleScroll}
      @click=${this.#handleClick}
    >
      ${this.#sheets()}
    </div>`;
  }
}

defineElement('kmp-lab-picture', PictureView);
