// Holds each picture that leads in to another for a moment, and then gives way to the next.
import { prefersStillness } from '../../platform/motion.js';

/** @import { Picture } from '../../pictures/picture.js' */

export class LeadIn {
  /** @type {Picture[]} */
  #waiting = [];
  /** @type {Animation | undefined} The clock is an animation, so that it runs and stops with the others. */
  #clock;
  #host;

  /** @param {import('lit').LitElement} host */
  constructor(host) {
    this.#host = host;
  }

  /** The picture to show now, until there are none left. */
  get current() {
    return this.#waiting.at(0);
  }

  /**
   * Drops any lead-in that has not finished.
   * @param {Picture[]} pictures
   * @param {number} holdMs
   */
  play(pictures, holdMs) {
    this.#clock?.cancel();
    this.#waiting = pictures.length && prefersStillness() ? [] : pictures;
    if (!this.current) return;
    this.#clock = this.#host.animate(null, holdMs);
    this.#clock.onfinish = () => {
      this.play(pictures.slice(1), holdMs);
      this.#host.requestUpdate();
    };
  }
}
