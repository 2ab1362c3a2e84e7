// The one live region. Screen readers repeat or scramble markup that changes, so it holds plain text.
import { paragraph } from '../messages/message.js';
import { ANNOUNCEMENT } from '../views/shared/announced.js';
import { StoreController } from '../views/shared/store-controller.js';

/** @import { Announcement } from '../views/shared/announced.js' */

/** Words wait this long, so that typing is not talked over and a new focus is spoken first. */
const SETTLE_MS = 350;

export class LiveAnnouncer extends StoreController {
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  /** @type {Map<Node, Announcement['say']>} the latest from each place in a template */
  #waiting = new Map();

  hostConnected() {
    super.hostConnected();
    const { signal, host } = this;
    host.renderRoot.addEventListener(ANNOUNCEMENT, this.#handleAnnouncement, { signal });
    host.renderRoot.addEventListener('focusin', this.#handleFocus, { signal });
  }

  /** @param {Event} event */
  #handleAnnouncement = (event) => {
    const { place, say } = /** @type {CustomEvent<Announcement>} */ (event).detail;
    this.#waiting.set(place, say);
    this.#speakSoon();
  };

  /** @param {Event} event */
  #handleFocus = ({ target }) => {
    if (this.#waiting.size && /** @type {Element} */ (target).closest('.main')) this.#speakSoon();
  };

  #speakSoon() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#speak(), SETTLE_MS);
  }

  /** Words wait while the user is elsewhere on the page, and go when what they describe does. */
  #speak() {
    const { shadowRoot, translator } = this.host;
    for (const place of this.#waiting.keys()) if (!place.isConnected) this.#waiting.delete(place);
    if (!shadowRoot?.activeElement) return;
    const sentences = paragraph(...[...this.#waiting.values()].map((say) => say()));
    this.#waiting.clear();
    const words = translator.spoken(sentences);
    const region = shadowRoot.querySelector('.announcer');
    if (!words || !region) return;
    // Chromium speaks only text that has changed, and Firefox only what has changed in an element.
    const textContent = words === region.textContent ? `${words}\u00a0` : words;
    region.replaceChildren(Object.assign(document.createElement('p'), { textContent }));
  }
}
