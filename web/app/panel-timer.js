import { lengthOf } from '../state/animation.js';
import { modelOf } from '../state/views.js';
import { VIEW_PARTS } from '../views/index.js';
import { StoreController } from '../views/shared/store-controller.js';

/** @import { State } from '../state/state.js' */
/** @import { ActionType } from '../state/transitions.js' */

const TYPING_LULL_MS = 150;

/** @type {ActionType[]} After any other, the panels are drawn at once. */
const LEAVE_DEFERRED = ['tick', 'openLink', 'engineLoaded', 'playIntro'];

/** The panels cost as much to draw as the stage, so they follow it when there is a lull. */
export class PanelTimer extends StoreController {
  defersPanels = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  /** @type {unknown} the animation that the timer was set for */
  #animation;

  /** @type {(state: State, before: State, action?: ActionType) => void} */
  stateChanged(state, before, action) {
    const { view } = state.settings;
    if (action === 'type' && state.animation !== before.animation) this.defersPanels = true;
    else if (action === 'chooseView')
      this.defersPanels =
        view !== before.settings.view && Boolean(VIEW_PARTS[view].value?.hasSlowPanels);
    else if (action && !LEAVE_DEFERRED.includes(action)) this.defersPanels = false;
    // Views with no animation draw their panels at once.
    if (modelOf(state) && !lengthOf(state)) this.defersPanels = false;
  }

  hostUpdated() {
    const state = this.store.getState();
    if (!modelOf(state) || state.animation === this.#animation) return;
    // At start-up nobody is typing yet.
    const lull = this.#animation ? TYPING_LULL_MS : 0;
    this.#animation = state.animation;
    clearTimeout(this.#timer);
    if (!this.defersPanels) return;
    requestAnimationFrame(() => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => {
        this.defersPanels = false;
        this.host.requestUpdate();
      }, lull);
    });
  }
}
