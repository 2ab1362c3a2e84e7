import { lengthOf } from '../state/animation.js';
import { StoreController } from '../views/shared/store-controller.js';

/** @import { State } from '../state/state.js' */

/** Nothing tells when a slide fades in, so an element that waits on a transparent one looks again. */
const LOOK_AGAIN_MS = 400;

/** Starts an `autoplay` animation when it is first seen, and not on a slide that is not showing. */
export class Autoplay extends StoreController {
  #isDue = true;
  #isOnScreen = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #observer = new IntersectionObserver((entries) => {
    this.#isOnScreen = entries[entries.length - 1].isIntersecting;
    this.#startIfSeen();
  });

  hostConnected() {
    super.hostConnected();
    this.#watch();
  }

  hostDisconnected() {
    super.hostDisconnected();
    this.#stopWatching();
  }

  /** @type {(state: State, before: State) => void} */
  stateChanged(state, before) {
    if (state.settings.autoplay !== before.settings.autoplay) {
      this.#isDue = true;
      this.#watch();
    } else if (state.animation !== before.animation) {
      queueMicrotask(() => this.#startIfSeen());
    } else if (state.playback.playing) {
      this.cancel();
    }
  }

  /** Someone else has decided whether it plays. */
  cancel() {
    this.#isDue = false;
    this.#stopWatching();
  }

  #watch() {
    if (this.#isDue && this.store.getState().settings.autoplay) this.#observer.observe(this.host);
  }

  #stopWatching() {
    this.#observer.disconnect();
    this.#isOnScreen = false;
    clearTimeout(this.#timer);
  }

  #startIfSeen() {
    clearTimeout(this.#timer);
    if (!this.#isDue || !this.#isOnScreen || !lengthOf(this.store.getState())) return;
    if (this.host.checkVisibility?.({ checkOpacity: true, checkVisibilityCSS: true }) === false) {
      this.#timer = setTimeout(() => this.#startIfSeen(), LOOK_AGAIN_MS);
      return;
    }
    this.cancel();
    this.store.send('autoplay', { rewinds: false });
  }
}
