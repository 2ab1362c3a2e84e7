// Practice's progress in the browser. Even naming storage throws in a sandboxed frame.
import { PROGRESS_KEY, ProgressStore } from './model/progress-store.js';

const ROUND_KEY = 'kmp-lab:round';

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
const progressStore = new ProgressStore(storage);

/** The own round that this tab is on, so that a reload returns to it whatever other tabs have begun. */
const tabRound = {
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

const thisTab = { progressStore, tabRound };

/** @returns {import('../../state/keeper.js').ProgressStorage} */
export const openStorage = ({ progressStore, tabRound } = thisTab) => ({
  read: () => ({ saved: progressStore.read(), tabKey: tabRound.read() }),
  subscribe: (listener) => progressStore.subscribe(listener),
  write({ progress, ownKey, resets }, before) {
    if (ownKey !== before.ownKey) tabRound.write(ownKey);
    if (resets !== before.resets) progressStore.setAsideUnreadable();
    if (progress !== before.progress) progressStore.write(progress);
  },
});
