// Keeps a page's work across a reload. The address has most of it, but runs up to a second behind
// and leaves out what is too long for a link. So the tab also stores all of it as the page is left.
import { readStored, writeStored } from './storage.js';

/** Safari allows 100 writes in 30 seconds, shared by every frame on the page. */
const WRITE_GAP_MS = 1000;

const storageKey = () => `kmp-lab:page:${location.pathname}`;

/**
 * What the page held when it was left, if this is a reload of that page or a return to it.
 * @returns {any}
 */
export function workBeforeReload() {
  const [entry] = /** @type {PerformanceNavigationTiming[]} */ (
    performance.getEntriesByType('navigation')
  );
  if (!/reload|back_forward/.test(entry?.type)) return undefined;
  const { hashes, work } = JSON.parse(readStored(storageKey(), 'sessionStorage') ?? '{}');
  return hashes?.includes(location.hash) ? work : undefined;
}

export class Address {
  #fragment;
  /**
   * The last two addresses of the work, since a write may fall after a reload has begun. There are
   * none while the page shows a link as it came.
   * @type {string[]}
   */
  #hashes = [];
  #isDue = false;
  #lastWrite = -Infinity;

  /**
   * @param {() => string} fragment
   * @param {() => object} work for `workBeforeReload`
   */
  constructor(fragment, work) {
    this.#fragment = fragment;
    const store = () => {
      // What an earlier page stored must not stand in for work that does not fit.
      writeStored(storageKey(), null, 'sessionStorage');
      if (!this.#hashes.length) return;
      const text = JSON.stringify({ hashes: this.#hashes, work: work() });
      writeStored(storageKey(), text, 'sessionStorage');
    };
    addEventListener('pagehide', store);
    // A phone may discard a hidden tab without a `pagehide`.
    addEventListener('visibilitychange', store);
    addEventListener('hashchange', () => (this.#hashes = []));
  }

  /** Call this whenever the work has changed. */
  update() {
    if (!this.#hashes.length) this.#hashes = [location.hash];
    // Never at once, so that the write does not hold up the frame that shows the change.
    const wait = Math.max(50, Math.min(WRITE_GAP_MS, this.#lastWrite + WRITE_GAP_MS - Date.now()));
    if (!this.#isDue) setTimeout(() => this.#write(), wait);
    this.#isDue = true;
  }

  /**
   * @param {object} left the state of the entry that is left
   * @param {object} entered
   */
  addEntry(left, entered) {
    this.#writeWith((url) => {
      history.replaceState(left, '');
      history.pushState(entered, '', url);
    });
  }

  #write() {
    [this.#isDue, this.#lastWrite] = [false, Date.now()];
    this.#writeWith((url) => history.replaceState(history.state, '', url));
  }

  /** @param {(url: string) => void} write */
  #writeWith(write) {
    const before = location.hash;
    try {
      write(`${location.href.split('#')[0]}#${this.#fragment()}`);
      this.#hashes = [before, location.hash];
    } catch {
      // The address bar lags until the next change. Share builds its link without it.
    }
  }
}
