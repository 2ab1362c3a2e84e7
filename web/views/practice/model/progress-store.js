// Progress in the browser's storage. What is stored is the truth: it is read before each change, so
// tabs do not undo each other. What cannot be read is never written over.
import { message } from '../../../messages/message.js';
import {
  UnreadableProgress,
  emptyProgress,
  isProgress,
  mergeProgress,
  readProgress,
} from './progress.js';

/** @import { Paragraph } from '../../../messages/message.js' */
/** @import { Progress } from './progress.js' */

/**
 * @typedef {object} Saved
 * @property {Progress} progress
 * @property {Paragraph} [problem] why it is not being saved
 * @property {string} [unreadable] stored text that could not be read
 */

export const PROGRESS_KEY = 'kmp-lab:progress';

const BLOCKED = [message('saving.blocked')];
const FULL = [message('saving.full')];

export class ProgressStore {
  /** @type {Saved} */
  #saved = { progress: emptyProgress() };
  /** @type {string | null | undefined} the stored text that #saved reflects; undefined if unknown */
  #text;
  #hasUnsaved = false;
  /** @type {Set<() => void>} */
  #listeners = new Set();
  #storage;

  /** @param {() => Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>} storage may throw */
  constructor(storage) {
    this.#storage = storage;
  }

  /** @param {() => void} listener is called when there may be something new to read */
  subscribe(listener) {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Tells every element to read again. */
  notify() {
    for (const listener of this.#listeners) listener();
  }

  /** The same object for as long as nothing has changed. */
  read() {
    let text;
    try {
      text = this.#storage().getItem(PROGRESS_KEY);
    } catch {
      this.#text = undefined;
      if (this.#saved.problem !== BLOCKED)
        this.#saved = { progress: this.#saved.progress, problem: BLOCKED };
      return this.#saved;
    }
    if (text !== this.#text) this.#saved = this.#adopt(text);
    this.#text = text;
    return this.#saved;
  }

  /**
   * @param {string | null} text
   * @returns {Saved}
   */
  #adopt(text) {
    const { progress } = this.#saved;
    try {
      const stored = text === null ? emptyProgress() : readProgress(text);
      return this.#hasUnsaved
        ? { progress: mergeProgress(stored, progress), problem: FULL }
        : { progress: stored };
    } catch (error) {
      if (!(error instanceof UnreadableProgress)) throw error;
      return {
        progress,
        unreadable: `${text}`,
        problem: [message('saving.unreadable'), ...error.sentences, message('saving.left-alone')],
      };
    }
  }

  /** @param {Progress} progress made from what `read` last gave */
  write(progress) {
    if (!isProgress(progress))
      throw new TypeError('Refusing to save progress that could not be read again.');
    this.#saved = { ...this.#saved, progress };
    this.#hasUnsaved = true;
    this.#flush();
    this.notify();
  }

  /** Tries once more to save what storage refused, as when the page is left. */
  retry() {
    if (!this.#hasUnsaved) return;
    this.read();
    this.#flush();
  }

  #flush() {
    const { progress, unreadable } = this.#saved;
    // Writing over what could not be read would lose it.
    if (this.#text === undefined || unreadable !== undefined) return;
    const text = JSON.stringify(progress);
    try {
      this.#storage().setItem(PROGRESS_KEY, text);
      [this.#saved, this.#text, this.#hasUnsaved] = [{ progress }, text, false];
    } catch {
      this.#saved = { progress, problem: FULL };
    }
  }

  /** Moves unreadable data to another key, to start afresh. It stays where it is if that fails. */
  setAsideUnreadable() {
    const { unreadable } = this.#saved;
    if (unreadable === undefined) return;
    try {
      this.#storage().setItem(`${PROGRESS_KEY}:unreadable:${Date.now()}`, unreadable);
      this.#storage().removeItem(PROGRESS_KEY);
      this.read();
    } catch {
      // The note that progress is not being saved stays on screen.
    }
  }
}
