import { StoreController } from '../views/shared/store-controller.js';

const TYPING_LULL_MS = 150;

/** The panels cost as much to draw as the stage, so they follow it when there is a lull. */
export class PanelTimer extends StoreController {
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  /** @type {unknown} the lesson that the timer was set for */
  #lesson;

  hostUpdated() {
    const { kmp, deferPanels, lesson } = this.store.getState();
    if (!kmp || lesson === this.#lesson) return;
    // At start-up nobody is typing yet.
    const lull = this.#lesson ? TYPING_LULL_MS : 0;
    this.#lesson = lesson;
    clearTimeout(this.#timer);
    if (!deferPanels) return;
    requestAnimationFrame(() => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.store.send('showPanels'), lull);
    });
  }
}
