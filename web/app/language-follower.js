import { Part } from '../components/part.js';
import { english } from '../messages/translator.js';
import { surroundingLanguage } from '../platform/language.js';
import { StoreController } from '../views/shared/store-controller.js';

export const otherLanguages = new Part(() => import('../messages/translators.js'));

/** The element speaks the language of its `lang` setting, or else that of the page around it. */
export class LanguageFollower extends StoreController {
  /** @type {import('../messages/languages.js').LanguageId | undefined} one that has not arrived */
  awaited;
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
    const id = lang ?? surroundingLanguage(this.host);
    const translator = id === 'en' ? english : otherLanguages.value?.translatorFor(id);
    this.awaited = translator ? undefined : id;
    if (translator) this.host.translator = translator;
    else if (!otherLanguages.hasFailed) otherLanguages.load().then(() => this.host.requestUpdate());
  }
}
