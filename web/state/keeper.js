// Keeps one view's progress and its storage in step.
import { areSame } from './derived.js';

/** @import { State } from './state.js' */

/**
 * The one way to stored progress.
 * @typedef {object} ProgressStorage
 * @property {() => any} read what it holds now, with any problem in keeping it
 * @property {(progress: any, before: any) => void} write
 * @property {(listener: () => void) => () => void} [subscribe] to changes from elsewhere
 */

/**
 * @typedef {object} Keeping
 * @property {(state: State) => object | undefined} progressOf none once a course keeps it instead
 * @property {(state: State, stored: any) => State} withStored the same state if nothing is new
 */

export class Keeper {
  #keeping;
  /** @type {object | undefined} the progress as it was after the last read */
  #known;

  /**
   * @param {Keeping} keeping
   * @param {ProgressStorage} storage
   */
  constructor(keeping, storage) {
    this.#keeping = keeping;
    this.storage = storage;
  }

  /** @param {State} state */
  load(state) {
    const { progressOf, withStored } = this.#keeping;
    const loaded = progressOf(state) ? withStored(state, this.storage.read()) : state;
    this.#known = progressOf(loaded);
    return loaded;
  }

  /**
   * @param {State} state
   * @returns {boolean} whether there was anything to write
   */
  save(state) {
    const [progress, before] = [this.#keeping.progressOf(state), this.#known];
    if (!progress || !before || areSame(Object.values(progress), Object.values(before)))
      return false;
    this.#known = progress;
    this.storage.write(progress, before);
    return true;
  }
}
