// The base of <kmp-lab>: every setting as an attribute and a property, checked when it is read.
import { KEYS, SETTINGS, resolveSettings } from '../host/settings.js';
import { DrawnElement } from './drawn-element.js';

/** @import { Key, RawSettings } from '../host/settings.js' */

export class SettingsElement extends DrawnElement {
  static observedAttributes = KEYS;

  /** @type {Set<Key>} those set since the subclass last cleared it */
  touched = new Set();
  /** @type {RawSettings} */
  #values = {};
  /** @type {ReturnType<typeof resolveSettings> | undefined} */
  #resolved;

  /** @param {string} css */
  constructor(css) {
    super(css);
    for (const key of KEYS) {
      // A page may have set the property before this script loaded.
      this.#values[key] = this.raw[key] ?? null;
      Object.defineProperty(this, key, {
        get: () => this.#values[key],
        set: (value) => {
          this.#values[key] = value;
          this.#resolved = undefined;
          this.touched.add(key);
          this.requestUpdate();
        },
      });
    }
  }

  /** The properties as they were set. */
  get raw() {
    return /** @type {RawSettings} */ (this);
  }

  /** Every setting's value now, with defaults filled in, and what was wrong with any. */
  get resolved() {
    return (this.#resolved ??= resolveSettings(this.#values));
  }

  get settings() {
    return this.resolved.settings;
  }

  /**
   * A bad value is kept as text, so that it can be reported.
   * @param {Key} key
   * @param {string | null} _
   * @param {string | null} text
   */
  attributeChangedCallback(key, _, text) {
    this.raw[key] = text === null ? null : (SETTINGS[key].read(text) ?? text);
  }

  /**
   * @param {string} type
   * @param {object} detail
   */
  emit(type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
