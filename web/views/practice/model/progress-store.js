// Progress in the browser's storage. What is stored is the truth: it is read before each change, so
// tabs do not undo each other. What cannot be read is never written over.
import { message } from '../../../messages/message.js';
import { Backups } from '../../../platform/backups.js';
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
 * @property {string} [backup] the progress that the last reset put away, as JSON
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
  #backups;

  /** @param {() => import('../../../platform/backups.js').TextStorage} storage may throw */
  constructor(storage) {
    this.#storage = storage;
    this.#backups = new Backups(storage, PROGRESS_KEY);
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
    this.#readProgress();
    const backup = this.#backups.latest;
    if (backup !== this.#saved.backup) this.#saved = { ...this.#saved, backup };
    return this.#saved;
  }

  #readProgress() {
    let text;
    try {
      text = this.#storage().getItem(PROGRESS_KEY);
    } catch {
      this.#text = undefined;
      if (this.#saved.problem !== BLOCKED)
        this.#saved = { progress: this.#saved.progress, problem: BLOCKED };
      return;
    }
    if (text !== this.#text) this.#saved = this.#adopt(text);
    this.#text = text;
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
    this.#saved = { progress, problem: FULL };
    if (!this.#backups.save()) return;
    try {
      this.#storage().setItem(PROGRESS_KEY, text);
      [this.#saved, this.#text, this.#hasUnsaved] = [{ progress }, text, false];
    } catch {
      // It stays in memory, and the next write tries again.
    }
  }

  /** @param {Progress} progress that a reset is about to replace */
  backUp(progress) {
    this.#setAsideUnreadable();
    const { attempts, rounds, setAside } = progress;
    if (attempts.length || rounds.length || setAside) this.#backups.add(JSON.stringify(progress));
  }

  /** Forgets the latest backup, which has been merged back, unless storage has no other copy. */
  dropBackup() {
    const { latest } = this.#backups;
    if (latest && (!this.#hasUnsaved || this.#saved.problem === BLOCKED))
      this.#backups.remove(latest);
    this.notify();
  }

  /** Moves unreadable data to another key, to start afresh. It stays where it is if that fails. */
  #setAsideUnreadable() {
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
