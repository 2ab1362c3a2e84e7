// The card that the Table and Search views share. It has a picture, its sentence and
// the player's controls.
import { html, nothing } from 'lit';
import { button } from '../../components/controls.js';
import { SET_BY_PARENT, properties } from '../../components/light-element.js';
import { playerControls } from '../../components/player/player-controls.js';
import { handlePlayerKey } from '../../components/player/player-keys.js';
import { localized, t } from '../../components/text.js';
import { SPEEDS } from '../../state/settings.js';
import { ViewElement } from './view-element.js';

/** @import { PlayerRequests } from '../../components/player/player-controls.js' */
/** @import { Prediction } from '../../pictures/types.js' */
/** @import { Scene } from '../../state/animation.js' */
/** @import { State } from '../../state/state.js' */
/** @import { Send } from '../../state/transitions.js' */

/** How long a slide or a flight takes at normal speed. */
const MOTION_MS = 520;

/**
 * @param {Send} request
 * @returns {PlayerRequests}
 */
export const playerRequests = (request) => ({
  back: () => request('stepBack'),
  forward: () => request('stepForward'),
  toggle: () => request('togglePlay'),
  seek: (position) => request('goTo', position),
  leap: (by) => request('leap', by),
  setSpeed: (speed) => request('changeSettings', { speed }),
  setAsks: (ask) => request('changeSettings', { ask }),
});

/** The base of a stage. A subclass draws the picture, and anything beneath the controls. */
export class Stage extends ViewElement {
  static properties = properties('scene', 'playing', 'speed', 'asks', 'embed');

  playerRequests = playerRequests(this.request);
  #hadFocus = false;

  constructor() {
    super();
    /** @type {Scene} */
    this.scene = SET_BY_PARENT;
    this.playing = false;
    this.speed = 1;
    this.asks = false;
    this.embed = false;
  }

  get motion() {
    return `--motion:${MOTION_MS / this.speed}ms`;
  }

  /** @returns {unknown} */
  picture() {
    return nothing;
  }

  /** @returns {unknown} */
  options() {
    return nothing;
  }

  willUpdate() {
    this.#hadFocus = this.matches(':focus-within');
  }

  /** @param {import('lit').PropertyValues} changed */
  updated(changed) {
    const isNewQuestion =
      this.scene?.prediction && !changed.get('scene')?.prediction && changed.has('scene');
    if (isNewQuestion && this.matches(':focus-within')) this.requestFocus('.predictions button');
    // A question's buttons go when a key steps past it, and the keys must go on working.
    if (this.#hadFocus && !this.matches(':focus-within')) this.requestFocus('.forward');
  }

  /** @param {Prediction} prediction */
  choices({ choices }) {
    const choose = (/** @type {number} */ choice) => {
      this.request('predict', choice);
      this.requestFocus('.forward');
    };
    return html`<div class="row predictions" role="group" aria-label=${t('ui.your-prediction')}>
      ${choices.map((choice, n) => button(localized(choice), () => choose(n)))}
    </div>`;
  }

  /** @param {KeyboardEvent} event */
  #handleKeydown(event) {
    handlePlayerKey(event, this.playerRequests);
  }

  render() {
    const { playing, speed, asks } = this;
    const { narration, prediction, position, length } = this.scene;
    return html`<section
      class="card stage flow tight"
      aria-label=${t('ui.animation')}
      .style=${this.motion}
      @keydown=${this.#handleKeydown}
    >
      ${this.picture()}
      <div class="narration">
        <p part="narration">${localized(narration)}</p>
        ${prediction ? this.choices(prediction) : nothing}
      </div>
      ${playerControls({ position, length, playing, speed, speeds: SPEEDS, asks }, this.playerRequests)}
      ${this.options()}
    </section>`;
  }
}

/**
 * A typed column plays by itself, and does not turn Play into Pause.
 * @param {State} state
 */
export const isPlaying = ({ playback }) => playback.playing && !playback.typingPace;

/** @param {unknown} words what to do to get a picture */
export const emptyStage = (words) =>
  html`<section class="card empty"><p part="narration">${words}</p></section>`;
