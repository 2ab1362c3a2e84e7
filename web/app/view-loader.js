import { adoptStyles, unsafeCSS } from 'lit';
import { VIEW_PARTS, loadView } from '../views/index.js';
import { StoreController } from '../views/shared/store-controller.js';
import { appStyles } from './styles.js';

/** @import { ViewId } from '../state/views.js' */
/** @import { View } from '../views/index.js' */

/** @type {Map<string, import('lit').CSSResult>} every element of a document shares each sheet */
const sheets = new Map();

/** @param {string} text */
function sheetOf(text) {
  const sheet = sheets.get(text) ?? unsafeCSS(text);
  sheets.set(text, sheet);
  return sheet;
}

/** Loads the open view's code, and gives the element its styles and its effect. */
export class ViewLoader extends StoreController {
  /** @type {Map<View['Effect'], StoreController>} */
  #effects = new Map();
  #styles = appStyles;

  /** The work that the views' effects have in hand. */
  get work() {
    return Promise.all([...this.#effects.values()].map((effect) => effect.done));
  }

  hostUpdate() {
    const { kmp, settings } = this.store.getState();
    const part = VIEW_PARTS[settings.view];
    if (!part.value && !part.hasFailed) part.load().then(() => this.host.requestUpdate());
    if (!part.value || !kmp) return;
    this.store.takeIn(settings.view);
    this.#addStyles(part.value);
    const { Effect } = part.value;
    if (Effect && !this.#effects.has(Effect)) this.#effects.set(Effect, new Effect(this.host));
  }

  /**
   * Does ahead of time what a first press on a view's tab would have to.
   * @param {ViewId} id
   */
  async prepare(id) {
    const view = await loadView(id);
    if (view) this.#addStyles(view);
  }

  /** @param {View} view */
  #addStyles({ styles = [] }) {
    const added = styles.map(sheetOf).filter((sheet) => !this.#styles.includes(sheet));
    if (!added.length) return;
    this.#styles = [...this.#styles, ...added];
    adoptStyles(/** @type {ShadowRoot} */ (this.host.renderRoot), this.#styles);
  }
}
