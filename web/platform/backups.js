// Earlier versions of some stored work, so that replacing it can be undone, also after a reload.

/** @typedef {Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>} TextStorage */

/** @type {(versions: string[], text: string) => string[]} */
const without = (versions, text) => versions.filter((version) => version !== text);

export class Backups {
  #storage;
  #key;
  /** @type {string[]} those that storage has refused so far */
  #unsaved = [];
  /** @type {{ text: string | null, versions: string[] }} as last read */
  #stored = { text: null, versions: [] };

  /**
   * @param {() => TextStorage} storage may throw
   * @param {string} key of the work itself
   */
  constructor(storage, key) {
    this.#storage = storage;
    this.#key = `${key}:earlier`;
  }

  /** Throws if storage is blocked. */
  #read() {
    const text = this.#storage().getItem(this.#key);
    if (text !== this.#stored.text) this.#stored = { text, versions: JSON.parse(text ?? '[]') };
    return this.#stored.versions;
  }

  /** @param {(versions: string[]) => string[]} change */
  #rewrite(change) {
    try {
      const versions = [...new Set(change(this.#read()))];
      if (versions.length) this.#storage().setItem(this.#key, JSON.stringify(versions));
      else this.#storage().removeItem(this.#key);
      return true;
    } catch {
      return false;
    }
  }

  /** @returns {string | undefined} the one that an undo brings back */
  get latest() {
    try {
      return this.#unsaved.at(-1) ?? this.#read().at(-1);
    } catch {
      return undefined;
    }
  }

  /**
   * @param {string} text
   * @param {boolean} [isLastToReturn] so that repeated undos go round all the versions
   */
  add(text, isLastToReturn) {
    const isSaved = this.#rewrite((versions) =>
      isLastToReturn ? [text, ...versions] : [...without(versions, text), text],
    );
    if (!isSaved) this.#unsaved.push(text);
  }

  /** @returns {boolean} false while storage refuses one. The stored work must then be left as it is */
  save() {
    for (const text of this.#unsaved.splice(0)) this.add(text);
    return !this.#unsaved.length;
  }

  /**
   * Call it only once the version is safely stored as the work again.
   * @param {string} text
   */
  remove(text) {
    this.#unsaved = without(this.#unsaved, text);
    this.#rewrite((versions) => without(versions, text));
  }
}
