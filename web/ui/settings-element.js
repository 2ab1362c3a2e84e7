// The base of <kmp-lab>: every setting as an attribute and a property, checked when it is read.
import { LitElement } from 'lit';
import { KEYS, SETTINGS, resolveSettings } from '../host/settings.js';

/** @import { RawSettings } from '../host/settings.js' */

export class SettingsElement extends LitElement {
  // A bad attribute is kept as text, so that it can be reported.
  static properties = Object.fromEntries(
    KEYS.map((key) => [
      key,
      {
        converter: (/** @type {string | null} */ raw) =>
          raw === null ? null : (SETTINGS[key].read(raw) ?? raw),
      },
    ]),
  );

  /** @type {ReturnType<typeof resolveSettings> | undefined} */
  resolved;

  /** The properties as they were set. */
  get raw() {
    return /** @type {RawSettings} */ (this);
  }

  /** Every setting's value now, with defaults filled in. */
  get settings() {
    return (this.resolved ??= resolveSettings(this.raw)).settings;
  }

  /** @type {LitElement['requestUpdate']} */
  requestUpdate(...args) {
    if (args[0]) this.resolved = undefined;
    super.requestUpdate(...args);
  }

  /**
   * @param {string} type
   * @param {object} detail
   */
  emit(type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
