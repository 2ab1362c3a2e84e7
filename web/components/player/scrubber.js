// Where the animation is, as a bar in stretches. A tap plays one, and a drag moves through them all.
import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { clamp } from '../../pictures/numbers.js';
import { inputOf } from '../controls.js';
import { t } from '../text.js';

/** @import { Stretch } from '../../pictures/types.js' */
/** @import { Place, PlayerRequests } from './player-controls.js' */

/** A press that moves further than this many pixels is a drag. */
const SLIP = 5;
/** The most labels that a narrow bar has room for, and a wide one. */
const [FEW, MANY] = [9, 16];

/** @type {{ x: number, hasMoved: boolean } | undefined} the one pointer that is down */
let press;

/**
 * @param {Stretch} stretch
 * @param {number} position
 */
function stretchView({ from, until, label, fallbacks }, position) {
  const done = clamp((position + 1 - from) / (until + 1 - from), 0, 1);
  const isCurrent = position >= from && position <= until;
  // prettier-ignore
  return html`<i class="${fallbacks ? 'falls' : ''} ${isCurrent ? 'current' : ''}" data-label=${label}
    data-falls=${fallbacks} .style=${`background-size:${100 * done}% 6px,100% 6px`}></i>`;
}

/**
 * The pointer works on the stretches, which are equally wide. Keys and screen readers have a slider.
 * @param {Place} place
 * @param {PlayerRequests} requests
 */
export function scrubber({ position, length, stretches: given }, { seek, playRange }) {
  const stretches = given.length
    ? given
    : [{ from: 0, until: length - 1, label: '', fallbacks: 0 }];

  /** @param {PointerEvent} event */
  function pointedAt({ clientX, currentTarget }) {
    const { left, width } = /** @type {Element} */ (currentTarget).getBoundingClientRect();
    const place = Math.max(0, ((clientX - left) / width) * stretches.length);
    const stretch = stretches[Math.min(Math.floor(place), stretches.length - 1)];
    const share = place - stretches.indexOf(stretch);
    return { stretch, step: stretch.from + Math.floor(share * (stretch.until + 1 - stretch.from)) };
  }
  /** @param {PointerEvent} event */
  function handleDown({ button, clientX, pointerId, currentTarget }) {
    if (button) return;
    /** @type {Element} */ (currentTarget).setPointerCapture(pointerId);
    press = { x: clientX, hasMoved: false };
  }
  /** @param {PointerEvent} event */
  function handleMove(event) {
    if (!press) return;
    press.hasMoved ||= Math.abs(event.clientX - press.x) > SLIP;
    if (press.hasMoved) seek(pointedAt(event).step);
  }
  /** @param {PointerEvent} event */
  function handleUp(event) {
    if (!press) return;
    const { stretch, step } = pointedAt(event);
    if (given.length && !press.hasMoved) playRange(stretch);
    else seek(step);
    /** @type {Element} */ (event.currentTarget).querySelector('input')?.focus();
  }

  return html`<div
    class="scrubber ${stretches.length > FEW ? 'many' : ''} ${stretches.length > MANY ? 'crowded' : ''}"
    @pointerdown=${handleDown}
    @pointermove=${handleMove}
    @pointerup=${handleUp}
    @lostpointercapture=${() => (press = undefined)}
  >
    <input
      type="range"
      aria-label=${t('ui.position')}
      aria-valuetext=${position < length ? t('ui.position.step', { position, length }) : t('ui.position.finished')}
      min="0"
      max=${length}
      .value=${live(`${position}`)}
      @input=${(/** @type {Event} */ event) => seek(+inputOf(event).value)}
    />
    <span aria-hidden="true">${stretches.map((stretch) => stretchView(stretch, position))}</span>
  </div>`;
}
