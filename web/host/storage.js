// Progress in the browser's storage. What is stored is the truth: each change reads it first, so
// tabs do not undo each other. What cannot be read is never written over.
import {
  UnreadableProgress,
  emptyProgress,
  mergeProgress,
  readProgress,
} from '../practice/progress.js';

/** @import { Progress } from '../practice/progress.js' */

export const PROGRESS_KEY = 'kmp-lab:progress';
const ROUND_KEY = 'kmp-lab:round';

export class ProgressStore {
  /** Why progress is not being saved, or ''. */
  problem = '';
  /** @type {string | null} stored text that could not be read */
  unreadable = null;
  #progress = emptyProgress();
  /** @type {string | null} the stored text that #progress reflects */
  #text = null;
  #hasUnsaved = false;
  #storage;

  /** @param {() => Storage | undefined} storage undefined keeps progress in memory, and says nothing */
  constructor(storage = () => localStorage) {
    this.#storage = storage;
  }

  get progress() {
    try {
      this.#read();
    } catch (error) {
      const isUnreadable = error instanceof UnreadableProgress;
      this.unreadable = isUnreadable ? this.#text : null;
      this.problem = isUnreadable
        ? `The saved progress ${error.message}. It is left as it is, and new progress is not being saved.`
        : 'Progress is not being saved: this browser blocks storage here.';
    }
    return this.#progress;
  }

  #read() {
    const text = this.#storage()?.getItem(PROGRESS_KEY) ?? null;
    if (text === this.#text) return;
    this.#text = text;
    const stored = text === null ? emptyProgress() : readProgress(text);
    this.#progress = this.#hasUnsaved
      ? mergeProgress(stored, this.#progress, (a, b) => (a.updated > b.updated ? a : b))
      : stored;
    if (this.unreadable !== null) [this.problem, this.unreadable] = ['', null];
  }

  /** @param {(progress: Progress) => Progress} change */
  update(change) {
    this.#progress = change(this.progress);
    this.#hasUnsaved = true;
    if (this.unreadable !== null) return;
    try {
      const storage = this.#storage();
      if (!storage) return;
      const text = JSON.stringify(this.#progress);
      storage.setItem(PROGRESS_KEY, text);
      [this.#text, this.#hasUnsaved, this.problem] = [text, false, ''];
    } catch {
      this.problem ||= 'Progress is not being saved: the browser’s storage is full or blocked.';
    }
  }

  /** Starts afresh. Unreadable data is moved aside, and stays where it is if that fails. */
  reset() {
    try {
      if (this.unreadable !== null)
        this.#storage()?.setItem(`${PROGRESS_KEY}:unreadable:${Date.now()}`, this.unreadable);
      this.#storage()?.removeItem(PROGRESS_KEY);
    } catch {
      // The update below reports it.
    }
    this.update(emptyProgress);
  }
}

/** Which own round this tab is on, so that a reload returns to it whatever other tabs have begun. */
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
