// The base of <kmp-lab> and of the other pages' elements: a shadow root with a language.
import { ContextProvider } from '@lit/context';
import { LitElement } from 'lit';
import { english } from '../messages/translator.js';
import { ignoreSecondTaps } from './double-tap.js';
import { LightElement, translatorContext } from './light-element.js';

export class RootElement extends LitElement {
  #language = new ContextProvider(this, { context: translatorContext, initialValue: english });

  get translator() {
    return this.#language.value;
  }

  set translator(translator) {
    this.#language.setValue(translator);
  }

  createRenderRoot() {
    const root = super.createRenderRoot();
    ignoreSecondTaps(root);
    return root;
  }

  /** Waits for the elements inside too, however deep, and for any code that they wait for. */
  async getUpdateComplete() {
    // An element that has been removed is not drawn again, so each arrival is waited for only once.
    const arrivals = new Set();
    for (;;) {
      await super.getUpdateComplete();
      const busy = [...this.renderRoot.querySelectorAll('*')].flatMap((node) => {
        if ('arrival' in node && !arrivals.has(node.arrival)) {
          arrivals.add(node.arrival);
          return [node.arrival];
        }
        return node instanceof LightElement && node.isUpdatePending ? [node.updateComplete] : [];
      });
      if (!busy.length && !this.isUpdatePending) return true;
      await Promise.all(busy);
    }
  }
}
