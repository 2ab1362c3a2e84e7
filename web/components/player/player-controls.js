// The buttons, scrubber and options under an animation.
import { html } from 'lit';
import { checkbox, select } from '../controls.js';
import { REPEATS } from '../double-tap.js';
import { t } from '../text.js';
import { scrubber } from './scrubber.js';

/** @import { Stretch } from '../../pictures/types.js' */

/**
 * What the controls and their keys ask for.
 * @typedef {object} PlayerRequests
 * @property {() => void} back
 * @property {() => void} forward
 * @property {() => void} toggle
 * @property {(position: number) => void} seek
 * @property {(stretch: Stretch) => void} playRange
 * @property {(by: number) => void} leap to the next or previous column or match
 * @property {(speed: number) => void} setSpeed
 * @property {(asks: boolean) => void} setAsks
 */

/** @typedef {{ position: number, length: number, playing: boolean, stretches: Stretch[] }} Place */

const ICONS = {
  back: 'M4 4h2v12H4zM16 4v12l-9-6z',
  play: 'M6 3v14l11-7z',
  pause: 'M5 4h4v12H5zM11 4h4v12h-4z',
  step: 'M14 4h2v12h-2zM4 4v12l9-6z',
  more: 'M2 8.5h3v3H2zM8.5 8.5h3v3h-3zM15 8.5h3v3h-3z',
};

/** @param {keyof typeof ICONS} id */
export const icon = (id) =>
  html`<svg viewBox="0 0 20 20" aria-hidden="true"><path d=${ICONS[id]} /></svg>`;

/** @type {(id: 'back' | 'play' | 'pause' | 'step', onClick: () => void, className: string) => unknown} */
const iconButton = (id, onClick, className) =>
  html`<button
    type="button"
    class="round ${className}"
    title=${t(`player.${id}`)}
    @click=${onClick}
  >
    ${icon(id)}
    <span class="visually-hidden">${t(`player.${id}`)}</span>
  </button>`;

/**
 * Back, Play, Step and the scrubber.
 * @param {Place} place
 * @param {PlayerRequests} requests
 */
export const stepControls = (place, requests) => [
  iconButton('back', requests.back, REPEATS),
  iconButton(place.playing ? 'pause' : 'play', requests.toggle, 'primary play'),
  iconButton('step', requests.forward, `forward ${REPEATS}`),
  scrubber(place, requests),
];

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
