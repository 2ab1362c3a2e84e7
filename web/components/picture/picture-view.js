// <kmp-lab-picture>: one picture, sized to its container.
//
// Parts: value, extra-value, plain-value and extra-plain-value, on the cells that name them.
import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { range } from '../../pictures/numbers.js';
import { isInTable } from '../../pictures/picture.js';
import { textWidth } from '../../platform/text-width.js';
import { LightElement, SET_BY_PARENT, defineElement, properties } from '../light-element.js';
import { localized, t } from '../text.js';
import { Drag } from './drag.js';
import { NARROW, SMALL, fitted } from './fitting.js';
import { LeadIn } from './lead-in.js';
import { slidingRow } from './sliding-rows.js';
import { LABEL_SIZE, sizesFor } from './sizes.js';
import { tableRow } from './table-rows.js';
import { Viewport } from './viewport.js';

/** @import { Picture, Row } from '../../pictures/picture.js' */
/** @import { MessageId } from '../../messages/message.js' */
/** @import { Draggable } from './drag.js' */
/** @import { Sheet } from './cells.js' */

/** Up to this many columns are all drawn, so that a screen reader can walk the whole table. */
const ALWAYS_DRAWN = 48;
/** A slide of more columns than this jumps instead, and so does a scroll of more than the second. */
const LONGEST_SLIDE = 24;
const LONGEST_GLIDE = 6;
/** A column is out of view once this much of it is. */
const HIDDEN_SHARE = 0.3;
/** Each picture of a lead-in is held this many times as long as a slide takes. */
const HOLD = 2;
/** In pixels: what a picture that grows leaves of the window for the header, words and controls. */
const AROUND_PICTURE = 420;

class PictureView extends LightElement {
  static properties = properties(
    'picture',
    'largest',
    'fit',
    'wraps',
    'blankInput',
    'onChoose',
    'staysLarge',
    'stacksLabels',
    'choosing',
    'movable',
    'motionMs',
    'isSteppedTo',
  );

  #width = 0;
  #height = 0;
  /** @type {ReturnType<typeof fitted>} */
  #layout = SET_BY_PARENT;
  #drag = new Drag(() => ({
    draggable: /** @type {Draggable} */ (this.movable),
    size: this.#layout.cell,
  }));
  #font = '';
  #viewport = new Viewport();
  #resizes = new ResizeObserver(([{ contentRect }]) => {
    const width = Math.floor(contentRect.width);
    const height = this.fit === 'fills' ? Math.floor(contentRect.height) : this.#heightToGrowTo;
    if (!width || (width === this.#width && height === this.#height)) return;
    [this.#width, this.#height] = [width, height];
    // Resizing in the observer's own frame would start a resize loop.
    requestAnimationFrame(() => this.requestUpdate());
  });
  /** What was last followed, so that a redraw does not undo the student's own scrolling. */
  #followed = '';
  #scrolledTo = 0;
  #leadIn = new LeadIn(this);
  #shift = 0;
  #jumps = false;
  /** Whether the copy came to where it is by sliding. */
  #hasSlid = false;
  /** A typed column is in view at once. Gliding to it would cost ten frames for each key. */
  #hasGrown = false;

  constructor() {
    super();
    /** @type {Picture} */
    this.picture = SET_BY_PARENT;
    /** The widest that a column may be, in pixels. */
    this.largest = SMALL;
    /**
     * It is centred. It may also spare a phone's height, grow with the window, or fill its box.
     * @type {import('./fitting.js').Wishes['fit']}
     */
    this.fit = '';
    /** Go on in a table beneath instead of scrolling. */
    this.wraps = false;
    /** @type {Sheet['blankInput']} */
    this.blankInput = undefined;
    /** @type {((column: number, part: string | null) => void) | undefined} */
    this.onChoose = undefined;
    /** @type {MessageId | undefined} what choosing a column does, if its index is to be a button */
    this.choosing = undefined;
    /** Scroll sooner than make the columns small. */
    this.staysLarge = false;
    /** Where there is little room, put the labels over their rows. */
    this.stacksLabels = false;
    /** @type {Draggable | undefined} makes the copy one that the user moves */
    this.movable = undefined;
    /** How long a slide takes. */
    this.motionMs = 0;
    /** A new picture follows on from the last, and so plays its lead-in. */
    this.isSteppedTo = false;
  }

  connectedCallback() {
    super.connectedCallback();
    this.#resizes.observe(this);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  get #heightToGrowTo() {
    return this.fit === 'grows' ? Math.max(innerHeight - AROUND_PICTURE, 0) : 0;
  }

  /** @type {(text: string, cell: number) => number} */
  #measure = (text, cell) => (textWidth(text, this.#font) * sizesFor(cell).label) / LABEL_SIZE;

  /** @param {import('lit').PropertyValues} changed */
  willUpdate(changed) {
    const isNew = changed.has('picture');
    const leadIn = (this.hasUpdated && this.isSteppedTo && this.picture.leadIn) || [];
    if (isNew) this.#leadIn.play(leadIn, HOLD * this.motionMs);
    const picture = this.#leadIn.current ?? this.picture;

    if (!this.hasUpdated)
      [this.#width, this.#height] = [this.clientWidth || NARROW, this.#heightToGrowTo];
    this.#font ||= `${LABEL_SIZE}px ${getComputedStyle(this).fontFamily}`;
    const cellBefore = this.#layout?.cell;
    this.#layout = fitted(this, {
      picture,
      width: this.#width,
      height: this.#height,
      labels: picture.rows.map(({ label = '' }) => this.translator.plain(label)),
      measure: this.#measure,
    });
    const { room, cell, shown } = this.#layout;
    const { columns, rows, focus = 0, cited } = shown;

    this.#hasGrown = columns !== this.#viewport.columns;
    const viewport = Object.assign(this.#viewport, { columns, visible: room / cell });
    const { origin } = viewport;
    const following = [focus, cited, columns, this.#width].join();
    if (following !== this.#followed) viewport.follow(focus, cited);
    this.#followed = following;

    const shift = rows.find(({ type }) => type === 'copy')?.shift ?? 0;
    this.#jumps =
      Math.abs(shift - this.#shift) > LONGEST_SLIDE ||
      origin !== viewport.origin ||
      cell !== cellBefore ||
      (isNew && leadIn.length > 0);
    this.#hasSlid = !this.#jumps && (this.#hasSlid || shift !== this.#shift);
    this.#shift = shift;
  }

  /** The cited column, if it has scrolled out of view and so is shown beside the labels. */
  get #pinned() {
    const { cited } = this.#layout.shown;
    return cited !== undefined && cited + HIDDEN_SHARE < this.#viewport.left ? cited : undefined;
  }

  /** Shades each edge beyond which there are more columns. */
  #markEdges() {
    const { left, visible, columns } = this.#viewport;
    const scrolls = !this.#layout.perLine && columns > visible;
    this.toggleAttribute('more-left', scrolls && left > HIDDEN_SHARE);
    this.toggleAttribute('more-right', scrolls && left + visible < columns - HIDDEN_SHARE);
  }

  updated() {
    this.#markEdges();
    this.toggleAttribute('leads-in', Boolean(this.#leadIn.current));
    const left = (this.#viewport.left - this.#viewport.origin) * this.#layout.cell;
    const distance = Math.abs(left - this.#scrolledTo);
    if (distance < 1) return;
    const glides = !this.#jumps && !this.#hasGrown && distance <= LONGEST_GLIDE * this.#layout.cell;
    this.#scrolledTo = left;
    // Scrolling forces a layout, so it waits for the paint that needs one anyway.
    requestAnimationFrame(() =>
      this.firstElementChild?.scrollTo({ left, behavior: glides ? 'auto' : 'instant' }),
    );
  }

  /** @param {Event} event */
  #handleScroll({ target }) {
    const viewport = this.#viewport;
    const [drawnBefore, pinnedBefore] = [`${viewport.drawn}`, this.#pinned];
    const { origin } = viewport;
    this.#scrolledTo = /** @type {Element} */ (target).scrollLeft;
    viewport.moveTo(origin + this.#scrolledTo / this.#layout.cell);
    this.#markEdges();
    const showsOthers = drawnBefore !== `${viewport.drawn}` && viewport.columns > ALWAYS_DRAWN;
    if (origin !== viewport.origin || showsOthers || pinnedBefore !== this.#pinned)
      this.requestUpdate();
  }

  /** @param {Event} event */
  #handleClick({ target }) {
    const cell = /** @type {Element} */ (target).closest('[data-column]');
    if (cell) this.onChoose?.(Number(cell.getAttribute('data-column')), cell.getAttribute('part'));
  }

  /** @param {Pick<Sheet, 'from' | 'to' | 'origin' | 'reach'>} columnsShown */
  #sheet(columnsShown) {
    const { shown, indent, labelWidth, isStacked, cell } = this.#layout;
    const { caption, columns, rows, spoken } = shown;
    const start = indent + labelWidth;
    /** @type {Sheet} */
    const sheet = {
      ...columnsShown,
      view: [this.#viewport.left, this.#viewport.left + (this.#width - start) / cell],
      size: cell,
      labelWidth,
      isStacked,
      pinned: this.#pinned,
      spoken,
      blankInput: this.blankInput,
      choosable: this.choosing,
      arcHeight: sizesFor(cell).arc,
      slideMs: this.#hasSlid ? this.motionMs : 0,
      grip: this.movable && { drag: this.#drag, draggable: this.movable },
      translator: this.translator,
      measure: (text) => this.#measure(text, cell),
    };
    const top = rows.findIndex(isInTable);
    const beneath = rows.slice(top).filter((row) => !isInTable(row));
    // The copy keeps its element as rows come in above it, or it would jump and not slide. The signs
    // get a new one with each slide, which stays hidden until the copy has arrived.
    /** @type {(row: Row, n: number) => string} */
    const keyOf = ({ type }, n) =>
      type +
      (type === 'signs'
        ? this.#shift
        : beneath.slice(0, n).filter((row) => row.type === type).length);
    return html`<div
      class="sheet${isStacked ? ' stacked' : ''}"
      .style=${`padding-left:${indent}px;width:${start + sheet.reach * sheet.size}px`}
    >
      ${rows.slice(0, top).map((row) => slidingRow(row, sheet))}
      <table role="table" aria-label=${localized(caption)} aria-colcount=${columns + 1}>
        ${rows.filter(isInTable).map((row) => tableRow(row, sheet))}
      </table>
      ${repeat(beneath, keyOf, (row) => slidingRow(row, sheet))}
    </div>`;
  }

  #sheets() {
    const { shown, perLine: each } = this.#layout;
    const { columns } = shown;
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
    const { shown, perLine, cell } = this.#layout;
    const { columns, caption } = shown;
    // A picture that fills its box may scroll for a frame whenever that box shrinks.
    const mayScroll = this.fit === 'fills' || (!perLine && columns > this.#viewport.visible);
    const takesFocus = this.choosing || mayScroll;
    const sizes = Object.entries(sizesFor(cell)).map(([name, size]) => `--${name}:${size}px`);
    return html`<div
      class="scroller${this.onChoose ? ' choosable' : ''}"
      role=${takesFocus ? 'group' : nothing}
      aria-label=${takesFocus ? localized(caption) : nothing}
      aria-description=${this.choosing ? t('ui.keys.step') : nothing}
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
