// The base of an element that is a whole page, as in teach.html and code.html.
import { html } from 'lit';
import { loadEngine } from '../engine/inline.js';
import { inputErrorMessage } from '../messages/errors.js';
import { translatorFor } from '../messages/translators.js';
import { message } from '../messages/message.js';
import {
  LINKED_LANGUAGE,
  linkedLanguage,
  switchedLanguage,
  visitorLanguage,
} from '../platform/language.js';
import { ifBeside } from './if-beside.js';
import { languageSwitch } from './language-switch.js';
import { properties } from './light-element.js';
import { RootElement } from './root-element.js';
import { t } from './text.js';

/** @import { Engine } from '../engine/engine.js' */
/** @import { LanguageId } from '../messages/languages.js' */
/** @import { MessageId, Paragraph } from '../messages/message.js' */

export class PageElement extends RootElement {
  static properties = properties('kmp', 'failure');

  /** @type {LanguageId | undefined} by the link or the switch, and not merely by the browser */
  chosenLanguage;
  #title;
  #heading;

  /**
   * @param {MessageId} title
   * @param {MessageId} heading beside the product's name
   */
  constructor(title, heading = title) {
    super();
    this.#title = title;
    this.#heading = heading;
    this.chosenLanguage = linkedLanguage(location.hash) ?? switchedLanguage();
    this.#speak(this.chosenLanguage ?? visitorLanguage());
    /** @type {Engine | undefined} */
    this.kmp = undefined;
    /** @type {Paragraph | undefined} why the engine did not load */
    this.failure = undefined;
    loadEngine().then(
      (kmp) => (this.kmp = kmp),
      (error) => (this.failure = inputErrorMessage(error)),
    );
  }

  /** @param {LanguageId} id */
  #speak(id) {
    this.translator = translatorFor(id);
    document.documentElement.lang = id;
    document.title = this.translator.plain(message(this.#title));
  }

  /** @param {LanguageId} id */
  chooseLanguage(id) {
    this.chosenLanguage = id;
    this.#speak(id);
    if (LINKED_LANGUAGE.test(location.hash))
      history.replaceState(null, '', location.hash.replace(LINKED_LANGUAGE, id));
    this.requestUpdate();
  }

  /** @param {unknown} content */
  page(content) {
    const app = this.chosenLanguage ? `index.html#lang=${this.chosenLanguage}` : 'index.html';
    return html`<div class="lab auto" lang=${this.translator.locale}>
      <header class="top">
        <div class="bar row titled">
          <span class="brand">${t('ui.app-name')}</span>
          <h1>${t(this.#heading)}</h1>
          ${ifBeside('index.html', html`<a href=${app}>${t('ui.open-app')}</a>`)}
          ${languageSwitch(this.translator, (id) => this.chooseLanguage(id))}
        </div>
      </header>
      <main class="main flow">${content}</main>
    </div>`;
  }
}
