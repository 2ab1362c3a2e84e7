// The browser's storage. Even naming it throws in a sandboxed frame, so it is reached only on demand.
import { allOf, readPlace, savedPlace } from '../learn/model/saved.js';
import { PROGRESS_KEY, ProgressStore } from './model/progress-store.js';

/** @import { Place } from '../learn/model/saved.js' */

const ROUND_KEY = 'kmp-lab:round';
const LESSON_KEY = 'kmp-lab:lesson';

let isListening = false;

/** Listening starts the browser's storage, so it waits until practice first reads. */
function storage() {
  if (!isListening) {
    isListening = true;
    addEventListener(
      'storage',
      ({ key }) => (key ?? PROGRESS_KEY) === PROGRESS_KEY && progressStore.notify(),
    );
    addEventListener('pagehide', () => progressStore.retry());
  }
  return localStorage;
}

/** The one that every element of this document shares. */
export const progressStore = new ProgressStore(storage);

export const tabRound = {
  read() {
    try {
      return sessionStorage.getItem(ROUND_KEY);
    } catch {
      return null;
    }
  },
  /** @param {string} key */
  write(key) {
    try {
      sessionStorage.setItem(ROUND_KEY, key);
    } catch {
      // Without storage there is no round to return to.
    }
  },
};

export const lessonPlace = {
  /** @returns {Place} */
  read() {
    try {
      return readPlace(localStorage.getItem(LESSON_KEY)) ?? { done: [] };
    } catch {
      return { done: [] };
    }
  },
  /**
   * Keeps the chapters that other tabs have finished. False if nothing could be saved.
   * @param {Place} place
   */
  write({ at, done }) {
    try {
      const stored = readPlace(localStorage.getItem(LESSON_KEY));
      if (!stored) return false;
      const place = { at, done: allOf(stored.done, done) };
      localStorage.setItem(LESSON_KEY, JSON.stringify(savedPlace(place)));
      return true;
    } catch {
      return false;
    }
  },
};
