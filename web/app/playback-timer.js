import { delayOf } from '../state/playback.js';
import { StoreController } from '../views/shared/store-controller.js';

/** @import { State } from '../state/state.js' */

/** Sends a tick when the step on screen has had its time. A hidden page sets no timer. */
export class PlaybackTimer extends StoreController {
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  hostConnected() {
    super.hostConnected();
    document.addEventListener('visibilitychange', () => this.#schedule(), { signal: this.signal });
  }

  hostDisconnected() {
    this.store.send('pause');
    super.hostDisconnected();
  }

  /** @type {(state: State, before: State) => void} */
  stateChanged(state, before) {
    if (state.playback !== before.playback) this.#schedule();
  }

  #schedule() {
    clearTimeout(this.#timer);
    const delay = delayOf(this.store.getState());
    if (delay !== undefined && !document.hidden)
      this.#timer = setTimeout(() => this.store.send('tick'), delay);
  }
}
