// The buttons, slider and options under an animation.
import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { button, checkbox, inputOf, select } from '../controls.js';
import { REPEATS } from '../double-tap.js';
import { t } from '../text.js';

/**
 * What the controls and their keys ask for.
 * @typedef {object} PlayerRequests
 * @property {() => void} back
 * @property {() => void} forward
 * @property {() => void} toggle
 * @property {(position: number) => void} seek
 * @property {(by: number) => void} leap to the next or previous column or match
 * @property {(speed: number) => void} setSpeed
 * @property {(asks: boolean) => void} setAsks
 */

/** @typedef {{ position: number, length: number, playing: boolean }} Place */

/**
 * Back, Play, Step and the slider.
 * @param {Place} place
 * @param {PlayerRequests} requests
 */
export function stepControls({ position, length, playing }, requests) {
  const buttons = [
    button(t('ui.back'), requests.back, REPEATS),
    button(t(playing ? 'ui.pause' : 'ui.play'), requests.toggle, 'primary play'),
    button(t('ui.step'), requests.forward, `forward ${REPEATS}`),
  ];
  const handleSeek = (/** @type {Event} */ event) => requests.seek(+inputOf(event).value);
  return html`
    ${buttons}
    <input
      type="range"
      aria-label=${t('ui.position')}
      aria-valuetext=${position < length ? t('ui.position.step', { position, length }) : t('ui.position.finished')}
      min="0"
      max=${length}
      .value=${live(`${position}`)}
      @input=${handleSeek}
    />
  `;
}

/**
 * @param {{ speed: number, speeds: number[], asks: boolean }} player
 * @param {PlayerRequests} requests
 */
export function paceControls(player, requests) {
  const speedSelect = select({
    label: t('ui.speed'),
    hidesLabel: true,
    values: player.speeds,
    nameOf: (times) => `${times}×`,
    value: player.speed,
    onChange: requests.setSpeed,
  });
  return [speedSelect, checkbox(t('ui.ask-first'), player.asks, requests.setAsks)];
}
