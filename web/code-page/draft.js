// The student's code and choices, kept in this browser. Each language has a draft for each starter.
import { Backups } from '../platform/backups.js';
import { followStored, readStored, writeStored } from '../platform/storage.js';

/** @import { CodeLanguage } from '../check-code/languages.js' */

const PREFIX = 'kmp-lab:code:';

/** @typedef {'language' | 'convention' | 'task'} Choice */

/** @param {Choice} name */
export const readChoice = (name) => readStored(PREFIX + name);

/** @type {(name: Choice, value: string) => void} */
export const writeChoice = (name, value) => void writeStored(PREFIX + name, value);

/** @param {() => void} listener is called when another tab has changed a draft */
export const followDrafts = (listener) => followStored(PREFIX, listener);

/** What is stored is the truth, so a tab shows what another has written. */
class Draft {
  #backups;
  /**
   * What storage refused, which lasts for this visit, and the stored text that it was to replace.
   * @type {{ text: string | null, over: string | null } | undefined}
   */
  #unsaved;

  /** @param {string} key */
  constructor(key) {
    this.key = key;
    this.#backups = new Backups(() => localStorage, key);
  }

  /** The student's own code, or null while they have only the starter. */
  get text() {
    return this.#unsaved ? this.#unsaved.text : readStored(this.key);
  }

  get isSaved() {
    return !this.#unsaved;
  }

  get hasEarlier() {
    return this.#backups.latest !== undefined;
  }

  /** @param {string | null} text */
  write(text) {
    const stored = readStored(this.key);
    // Another tab has saved something while this one could not.
    if (this.#unsaved && stored !== null && stored !== this.#unsaved.over)
      this.#backups.add(stored);
    const isSaved = this.#backups.save() && writeStored(this.key, text);
    this.#unsaved = isSaved ? undefined : { text, over: stored };
  }

  /** @param {string} text that is not to replace the draft, but must not be lost */
  keepAside(text) {
    this.#backups.add(text);
  }

  goBackToStarter() {
    if (this.text) this.#backups.add(this.text);
    this.write(null);
  }

  /** Swaps the draft for the latest earlier version. */
  bringBack() {
    const { latest } = this.#backups;
    if (latest === undefined) return;
    if (this.text) this.#backups.add(this.text, true);
    this.write(latest);
    if (this.isSaved) this.#backups.remove(latest);
  }
}

/** @type {Map<string, Draft>} */
const drafts = new Map();

/** @param {{ language: CodeLanguage, task: string }} choices */
export function draftFor({ language, task }) {
  const key = PREFIX + (task === 'search' ? `${language}-search` : language);
  const draft = drafts.get(key) ?? new Draft(key);
  drafts.set(key, draft);
  return draft;
}
