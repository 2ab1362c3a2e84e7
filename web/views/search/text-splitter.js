import { charactersInSteps } from '../../engine/characters.js';
import { inputErrorMessage } from '../../messages/errors.js';
import { awaitsText } from './model/index.js';
import { StoreController } from '../shared/store-controller.js';

/** How long to work before the page gets a turn. */
const SLICE_MS = 25;

/** Splits a long text into characters a slice at a time, so that the page does not freeze. */
export class TextSplitter extends StoreController {
  /** @type {string | undefined} */
  #text;

  hostUpdated() {
    const state = this.store.getState();
    const { text } = state.settings;
    if (!awaitsText(state) || text === this.#text) return;
    this.#text = text;
    this.done = this.#split(text).finally(() => {
      if (this.#text === text) this.#text = undefined;
    });
  }

  /** @param {string} text */
  async #split(text) {
    const steps = charactersInSteps(text, 'text');
    let step;
    try {
      do {
        await new Promise((resolve) => setTimeout(resolve));
        if (this.store.getState().settings.text !== text) return;
        const deadline = performance.now() + SLICE_MS;
        do step = steps.next();
        while (!step.done && performance.now() < deadline);
      } while (!step.done);
    } catch (error) {
      return this.store.send('textSplit', { text, error: inputErrorMessage(error) });
    }
    this.store.send('textSplit', { text, value: step.value });
  }
}
