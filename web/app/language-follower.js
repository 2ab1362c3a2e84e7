import { translatorFor } from '../messages/languages.js';
import { surroundingLanguage } from '../platform/language.js';
import { StoreController } from '../views/shared/store-controller.js';

/** The element speaks the language of its `lang` setting, or else that of the page around it. */
export class LanguageFollower extends StoreController {
  #observer = new MutationObserver(() => this.host.requestUpdate());

  hostConnected() {
    super.hostConnected();
    this.#observer.observe(this.host.ownerDocument, { subtree: true, attributeFilter: ['lang'] });
    this.host.requestUpdate();
  }

  hostDisconnected() {
    super.hostDisconnected();
    this.#observer.disconnect();
  }

  hostUpdate() {
    const { lang } = this.store.getState().settings;
    this.host.translator = translatorFor(lang ?? surroundingLanguage(this.host));
  }
}
