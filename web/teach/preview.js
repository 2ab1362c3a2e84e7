// <kmp-lab-quiz-preview>: step 2 of the instructor's page, the exported page itself in an iframe.
import { html } from 'lit';
import { LightElement, defineElement, properties } from '../components/light-element.js';
import { t } from '../components/text.js';
import { handoutPage } from '../export/packages.js';
import { readMessage } from '../platform/parent-window.js';

/** @import { Handout } from '../export/packages.js' */

class QuizPreview extends LightElement {
  static properties = properties('handout');

  constructor() {
    super();
    /** @type {Handout | undefined} */
    this.handout = undefined;
  }

  connectedCallback() {
    super.connectedCallback();
    addEventListener('message', this.#handleMessage);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    removeEventListener('message', this.#handleMessage);
  }

  #handleMessage = (/** @type {MessageEvent} */ { source, data }) => {
    const iframe = this.querySelector('iframe');
    const { subject, height } = readMessage(data);
    if (iframe && source === iframe.contentWindow && subject === 'lti.frameResize')
      iframe.height = `${height}`;
  };

  render() {
    const preview = this.handout
      ? html`<iframe
          title=${t('teach.preview')}
          sandbox="allow-scripts"
          height="450"
          .srcdoc=${handoutPage(this.handout)}
        ></iframe>`
      : html`<p class="note">${t('teach.no-preview')}</p>`;
    return html`<section class="card flow">
      <h2>${t('teach.step.try')}</h2>
      ${preview}
    </section>`;
  }
}

defineElement('kmp-lab-quiz-preview', QuizPreview);
