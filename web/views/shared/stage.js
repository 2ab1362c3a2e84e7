// What the Table and Search views share: a picture, its sentence and the player's controls.
import { html, nothing } from 'lit';
import { button } from '../../components/controls.js';
import { SET_BY_PARENT, defineElement, properties } from '../../components/light-element.js';
import { icon, paceControls, stepControls } from '../../components/player/player-controls.js';
import { handlePlayerKey } from '../../components/player/player-keys.js';
import { localized, t } from '../../components/text.js';
import { SPEEDS } from '../../state/settings.js';
import { announced } from './announced.js';
import { ViewElement } from './view-element.js';

/** @import { PlayerRequests } from '../../components/player/player-controls.js' */
/** @import { Prediction } from '../../pictures/types.js' */
/** @import { State } from '../../state/state.js' */
/** @import { Send } from '../../state/transitions.js' */

/**
 * @param {Send} request
 * @returns {PlayerRequests}
 */
export const playerRequests = (request) => ({
  back: () => request('stepBack'),
  forward: () => request('stepForward'),
  toggle: () => request('togglePlay'),
  seek: (position) => request('goTo', position),
  playRange: ({ from, until }) => request('playRange', { from, until }),
  leap: (by) => request('leap', by),
  setSpeed: (speed) => request('changeSettings', { speed }),
  setAsks: (ask) => request('changeSettings', { ask }),
});

export class Stage extends ViewElement {
  static properties = properties('state', 'picture', 'options', 'showsOptions');

  playerRequests = playerRequests(this.request);
  #hadFocus = false;

  constructor() {
    super();
    /** @type {State} */
    this.state = SET_BY_PARENT;
    /** @type {unknown} */
    this.picture = nothing;
    /** @type {unknown} beneath the controls */
    this.options = nothing;
    /** Those, and on a phone the pace, are one press away. */
    this.showsOptions = false;
  }

  get player() {
    const { animation, scene, playback, settings } = this.state;
    const { position = 0, length = 0 } = scene.value ?? {};
    // A typed column plays by itself, and does not turn Play into Pause.
    const playing = playback.playing && !playback.typingPace;
    const stretches = animation.value?.stretches ?? [];
    return {
      position,
      length,
      playing,
      stretches,
      speed: settings.speed,
      speeds: SPEEDS,
      asks: settings.ask,
    };
  }

  willUpdate() {
    this.#hadFocus = this.matches(':focus-within');
  }

  /** @param {import('lit').PropertyValues} changed */
  updated(changed) {
    const isNewQuestion =
      this.state.scene.value?.prediction &&
      changed.has('state') &&
      !changed.get('state')?.scene.value?.prediction;
    // Not on a choice, which the key that steps would then pick.
    if (isNewQuestion && this.matches(':focus-within')) this.requestFocus('.predictions');
    if (changed.get('showsOptions') === false && this.querySelector('.more:focus'))
      requestAnimationFrame(() =>
        this.firstElementChild?.lastElementChild?.scrollIntoView({ block: 'nearest' }),
      );
    if (changed.get('state')) this.#followStep(changed.get('state'));
    // A question's buttons go when a key steps past it, and the keys must go on working.
    if (this.#hadFocus && !this.matches(':focus-within')) this.requestFocus('.forward');
  }

  /** @param {Prediction} prediction */
  choices({ choices }) {
    const choose = (/** @type {number} */ choice) => {
      this.request('predict', choice);
      this.requestFocus('.forward');
    };
    return html`<div
      class="row predictions"
      role="group"
      tabindex="-1"
      aria-label=${t('ui.your-prediction')}
    >
      ${choices.map((choice, n) => button(localized(choice), () => choose(n)))}
    </div>`;
  }

  /** The sentence is said once it stands still. */
  announcement() {
    const { scene, playback } = this.state;
    const narration = !playback.playing && scene.value?.narration;
    return announced([narration], () => narration);
  }

  /** @param {KeyboardEvent} event */
  #handleKeydown(event) {
    handlePlayerKey(event, this.playerRequests);
  }

  #handleMore() {
    this.request('showOptions', !this.showsOptions);
  }

  /**
   * At a high zoom the picture and the controls do not fit together, so a step brings the picture
   * back into view. Under a pointer, that is only safe if the controls stick where they are.
   * @param {State} before
   */
  #followStep({ animation, playback, scene }) {
    const { state } = this;
    const isStep = animation === state.animation && !playback.playing && scene !== state.scene;
    const focused = /** @type {ShadowRoot} */ (this.getRootNode()).activeElement;
    if (!isStep || state.playback.asking || !focused?.closest('.stage, .inputs')) return;
    // Scrolling forces a layout, so it waits for the paint that needs one anyway.
    requestAnimationFrame(() => {
      const controls = this.querySelector('.controls');
      const sticks = controls && getComputedStyle(controls).position === 'sticky';
      if (sticks || focused.matches(':focus-visible'))
        this.querySelector('kmp-lab-picture')?.scrollIntoView({ block: 'nearest' });
    });
  }

  render() {
    const { player, playerRequests } = this;
    const { narration = '', prediction } = this.state.scene.value ?? {};
    return html`<section
      class="stage flow tight ${this.showsOptions ? 'with-options' : ''} ${prediction ? 'asking' : ''}"
      aria-label=${t('ui.animation')}
      @keydown=${this.#handleKeydown}
    >
      ${this.picture}
      <div class="narration">
        <p part="narration">${localized(narration)}</p>
        ${prediction ? this.choices(prediction) : nothing} ${this.announcement()}
      </div>
      <div class="controls">
        ${stepControls(player, playerRequests)}
        <button
          type="button"
          class="more round ${this.options === nothing ? 'if-narrow' : ''}"
          title=${t('ui.more-controls')}
          aria-label=${t('ui.more-controls')}
          aria-expanded=${this.showsOptions}
          @click=${this.#handleMore}
        >
          ${icon('more')}
        </button>
        <span class="row quiet pace">${paceControls(player, playerRequests)}</span>
      </div>
      ${player.stretches.length && !this.state.settings.embed ? html`<p class="note">${t('ui.choose-column')}</p>` : nothing}
      ${this.showsOptions ? this.options : nothing}
    </section>`;
  }
}

defineElement('kmp-lab-stage', Stage);

/** @type {(state: State, picture: unknown, options?: unknown, showsOptions?: boolean) => unknown} */
export const stageView = (state, picture, options = nothing, showsOptions = state.showsOptions) =>
  html`<kmp-lab-stage
    .state=${state}
    .picture=${picture}
    .options=${options}
    .showsOptions=${Boolean(showsOptions)}
  ></kmp-lab-stage>`;

/** @param {unknown} words what to do to get a picture */
export const emptyStage = (words) =>
  html`<section class="empty"><p part="narration">${words}</p></section>`;
