// The base of <kmp-lab>: every setting as an attribute and a property, which lead to its store.
import { RootElement } from '../components/root-element.js';
import { prefersStillness } from '../platform/motion.js';
import { KEYS, SETTINGS, resolveSettings } from '../state/settings.js';
import { createLabStore } from '../state/store.js';
import { VIEW_PARTS } from '../views/index.js';

/** @import { Key, RawSettings } from '../state/settings.js' */

const environment = () => ({
  now: Date.now(),
  random: Math.floor(Math.random() * 2 ** 32),
  get prefersStillness() {
    return prefersStillness();
  },
});

export class SettingsElement extends RootElement {
  static get observedAttributes() {
    return [...super.observedAttributes, ...KEYS];
  }

  store = createLabStore({ environment, modelFor: (view) => VIEW_PARTS[view].value });
  /** @type {RawSettings | undefined} What is set in one task is one change, whatever its order. */
  #pending;

  constructor() {
    super();
    for (const key of KEYS) {
      // A page may have set the property before this script loaded.
      if (Object.hasOwn(this, key)) this.#set(key, Reflect.get(this, key));
      Object.defineProperty(this, key, {
        get: () =>
          (this.#pending && key in this.#pending ? this.#pending : this.store.getState().given)[
            key
          ] ?? null,
        set: (value) => {
          this.#set(key, value);
        },
      });
    }
  }

  /** Every setting's value now, with defaults filled in. */
  get settings() {
    const { given, settings } = this.store.getState();
    return this.#pending ? resolveSettings({ ...given, ...this.#pending }).settings : settings;
  }

  /**
   * @param {Key} key
   * @param {unknown} value
   */
  #set(key, value) {
    if (!this.#pending) queueMicrotask(() => this.sendPendingSettings());
    this.#pending = { ...this.#pending, [key]: value };
    this.requestUpdate();
  }

  sendPendingSettings() {
    const changes = this.#pending;
    this.#pending = undefined;
    if (changes) this.store.send('changeSettings', changes);
  }

  /**
   * A bad value is kept as text, so that it can be reported.
   * @param {Key} key
   * @param {string | null} _
   * @param {string | null} text
   */
  attributeChangedCallback(key, _, text) {
    this.#set(key, text === null ? null : (SETTINGS[key].read(text) ?? text));
  }
}
