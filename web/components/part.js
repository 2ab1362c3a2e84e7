// Code that is loaded when it is first needed. In index.html it may still be on its way.
import { html } from 'lit';
import { until } from 'lit/directives/until.js';
import { FIRST_WORDS, LATE_MS } from '../messages/first-words.js';
import { orAlert } from './alert.js';
import { t } from './text.js';

/** @import { FirstWords } from '../messages/first-words.js' */
/** @import { LanguageId } from '../messages/languages.js' */

/** @template T */
export class Part {
  /** @type {T | undefined} */
  value;
  hasFailed = false;
  /** @type {Promise<void> | undefined} */
  #loading;
  /** @type {Promise<void> | undefined} */
  #lateness;
  #import;

  /** @param {() => Promise<T>} importModule */
  constructor(importModule) {
    this.#import = importModule;
  }

  /** Settles if the user has waited too long for it. */
  get lateness() {
    return (this.#lateness ??= new Promise((resolve) => {
      const timer = setTimeout(resolve, LATE_MS);
      this.load().then(() => clearTimeout(timer));
    }));
  }

  /** Settles once the part is here, or never will be. */
  load() {
    return (this.#loading ??= this.#import().then(
      (value) => void (this.value = value),
      (error) => {
        this.hasFailed = true;
        // A file that was cut off is no fault of the code's.
        if (error.name !== 'NetworkError') reportError(error);
      },
    ));
  }
}

/**
 * Says that a part is coming, or that it did not. The root element waits for each `arrival`.
 * @param {Part<unknown>} part
 * @param {{ language?: LanguageId, arrival?: Promise<unknown> }} [options] `language` if that is
 *   what is missing
 */
export function comingView(part, { language, arrival = part.load() } = {}) {
  /** @param {FirstWords} id */
  const words = (id) => (language ? FIRST_WORDS[language][id] : t(id));
  if (part.hasFailed) return html`<p class="alert" role="alert">${words('page.cut-off')}</p>`;
  return html`<p class="coming" role="status" .arrival=${arrival}>
    ${words('page.coming')} ${until(part.lateness.then(() => words('page.late')))}
  </p>`;
}

/**
 * @template T
 * @param {Part<T>} part
 * @param {(module: T) => unknown} draw
 * @returns {unknown}
 */
export function whenLoaded(part, draw) {
  const drawn = () => {
    const { value } = part;
    return value ? orAlert(() => draw(value)) : comingView(part);
  };
  if (part.value || part.hasFailed) return drawn();
  const arrival = part.load().then(drawn);
  return until(arrival, comingView(part, { arrival }));
}
