// Practice's progress in the browser.
import { followStored, readStored, writeStored } from '../../platform/storage.js';
import { PROGRESS_KEY, ProgressStore } from './model/progress-store.js';

const ROUND_KEY = 'kmp-lab:round';

let isListening = false;

/** Listening starts the browser's storage, so it waits until practice first reads. */
function storage() {
  if (!isListening) {
    isListening = true;
    followStored(PROGRESS_KEY, () => progressStore.notify());
    addEventListener('pagehide', () => progressStore.retry());
  }
  return localStorage;
}

/** The one that every element of this document shares. */
const progressStore = new ProgressStore(storage);

/** The own round that this tab is on, so that a reload returns to it whatever other tabs have begun. */
const tabRound = {
  read: () => readStored(ROUND_KEY, 'sessionStorage'),
  write: (/** @type {string} */ key) => void writeStored(ROUND_KEY, key, 'sessionStorage'),
};

const thisTab = { progressStore, tabRound };

/** @returns {import('../../state/keeper.js').ProgressStorage} */
export const openStorage = ({ progressStore, tabRound } = thisTab) => ({
  read: () => ({ saved: progressStore.read(), tabKey: tabRound.read() }),
  subscribe: (listener) => progressStore.subscribe(listener),
  write({ progress, ownKey, resets, undos }, before) {
    if (ownKey !== before.ownKey) tabRound.write(ownKey);
    if (resets !== before.resets) progressStore.backUp(before.progress);
    if (progress !== before.progress) progressStore.write(progress);
    if (undos !== before.undos) progressStore.dropBackup();
  },
});
