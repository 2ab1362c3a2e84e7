import { StoreController } from '../views/shared/store-controller.js';

/** A screen reader hears a sentence only once it has stood this long. */
const SETTLE_MS = 350;

/** Reads the stage's sentence out, but not while playing or typing, and only if the user is here. */
export class LiveAnnouncer extends StoreController {
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  hostUpdated() {
    const { scene, playback } = this.store.getState();
    const { shadowRoot, translator } = this.host;
    const narration = scene.value?.narration;
    clearTimeout(this.#timer);
    if (!narration || playback.playing || !shadowRoot?.activeElement) return;
    this.#timer = setTimeout(() => {
      const region = shadowRoot.querySelector('.announcer');
      const words = translator.plain(narration);
      if (region && region.textContent !== words) region.textContent = words;
    }, SETTLE_MS);
  }
}
