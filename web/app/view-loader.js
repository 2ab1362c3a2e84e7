import { adoptStyles, unsafeCSS } from 'lit';
import { VIEW_PARTS } from '../views/index.js';
import { StoreController } from '../views/shared/store-controller.js';
import { appStyles } from './styles.js';

/** @import { View } from '../views/index.js' */

/** @type {Map<string, import('lit').CSSResult>} every element of a document shares each sheet */
const sheets = new Map();

/** Loads the open view's code, and gives the element its styles and its effect. */
export class ViewLoader extends StoreController {
  /** @type {Map<View, StoreController | undefined>} */
  #effects = new Map();

  /** The work that the views' effects have in hand. */
  get work() {
    return Promise.all([...this.#effects.values()].map((effect) => effect?.done));
  }

  hostUpdate() {
    const { kmp, settings } = this.store.getState();
    const part = VIEW_PARTS[settings.view];
    if (!part.value && !part.hasFailed) part.load().then(() => this.host.requestUpdate());
    if (!part.value || !kmp) return;
    this.store.takeIn(settings.view);
    this.#install(part.value);
  }

  /** @param {View} view */
  #install(view) {
    if (this.#effects.has(view)) return;
    this.#effects.set(view, view.Effect && new view.Effect(this.host));
    const styles = new Set([...this.#effects.keys()].flatMap((one) => one.styles ?? []));
    for (const text of styles) if (!sheets.has(text)) sheets.set(text, unsafeCSS(text));
    const root = /** @type {ShadowRoot} */ (this.host.renderRoot);
    adoptStyles(root, [...appStyles, ...[...styles].flatMap((text) => sheets.get(text) ?? [])]);
  }
}
