// The base of our elements: they draw with lit-html, once for any number of changes in a task.
// LitElement would do this too, at 1.6 KB more on the student's page.
import { render } from 'lit-html';

/** @type {Map<string, CSSStyleSheet>} parsed once, however many elements there are */
const sheets = new Map();

export class DrawnElement extends HTMLElement {
  /** @type {HTMLElement | ShadowRoot} */
  renderRoot = this;
  /** Settles when every change so far is in the DOM. */
  updateComplete = Promise.resolve();
  #isDue = false;

  /** @param {string} [css] given, the element gets an open shadow root with these styles */
  constructor(css) {
    super();
    if (!css) return;
    const root = (this.renderRoot = this.attachShadow({ mode: 'open' }));
    // A constructed sheet needs no 'unsafe-inline'. Safari has them from 16.4.
    if (!root.adoptedStyleSheets) {
      root.appendChild(document.createElement('style')).textContent = css;
      return;
    }
    const sheet = sheets.get(css) ?? new CSSStyleSheet();
    if (!sheets.has(css)) sheet.replaceSync(css);
    sheets.set(css, sheet);
    root.adoptedStyleSheets = [sheet];
  }

  connectedCallback() {
    this.requestUpdate();
  }

  requestUpdate() {
    if (this.#isDue) return;
    this.#isDue = true;
    this.updateComplete = Promise.resolve().then(() => {
      try {
        if (!this.isConnected) return;
        render(this.template(), this.renderRoot, { host: this });
      } finally {
        this.#isDue = false;
      }
      this.updated();
    });
  }

  /** @returns {unknown} */
  template() {
    return undefined;
  }

  updated() {}
}
