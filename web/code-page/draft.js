// The student's code and choices, kept in this browser. Each language has one draft.
import { CODE_LANGUAGES } from '../check-code/languages.js';
import { Backups } from '../platform/backups.js';
import { followStored, readStored, writeStored } from '../platform/storage.js';

/** @import { CodeLanguage } from '../check-code/languages.js' */

const PREFIX = 'kmp-lab:code:';

/** @typedef {'language' | 'convention' | 'task' | 'from'} Choice */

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

  /** @param {string | null} text what it replaces is kept as an earlier version */
  replace(text) {
    if (this.text && this.text !== text) this.#backups.add(this.text);
    this.write(text);
  }

  goBackToStarter() {
    this.replace(null);
  }

  /** Swaps the draft for the latest earlier version. */
  bringBack() {
    const { latest } = this.#backups;
    if (latest === undefined) return;
    if (this.text) this.#backups.add(this.text, true);
    this.write(latest);
    if (this.isSaved) this.#backups.remove(latest);
  }

  /**
   * Takes over another draft and its earlier versions, each of which goes only once it is safe here.
   * @param {Draft} other
   * @param {boolean} isCurrent its text is the one to show
   */
  absorb(other, isCurrent) {
    /** @type {(text: string) => boolean} */
    const keep = (text) => (this.#backups.add(text, true), this.#backups.save());
    for (let text; (text = other.#backups.latest) !== undefined && keep(text);) {
      other.#backups.remove(text);
      if (other.#backups.latest === text) break;
    }
    const { text } = other;
    if (text === null) return;
    this.#backups.add(text);
    if (isCurrent || this.text === null) this.bringBack();
    if (this.isSaved && this.#backups.save()) other.write(null);
  }
}

const drafts = Object.fromEntries(CODE_LANGUAGES.map((id) => [id, new Draft(PREFIX + id)]));

// Stored data may have a second draft for each language, and the task `search` that went with it.
const wasSearching = readChoice('task') === 'search';
for (const draft of Object.values(drafts))
  draft.absorb(new Draft(`${draft.key}-search`), wasSearching);
if (wasSearching) writeChoice('task', 'all');

/** @param {{ language: CodeLanguage }} choices */
export const draftFor = ({ language }) => drafts[language];
