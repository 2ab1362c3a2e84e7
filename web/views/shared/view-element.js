// The base of the elements that have state of their own. They are given data, and ask for changes by events that <kmp-lab> hears.
import { LightElement } from '../../components/light-element.js';

/** @import { Send } from '../../state/transitions.js' */

/**
 * @typedef {object} FocusRequest
 * @property {string[]} targets selectors; the first that matches is used
 * @property {string} [card] is read from its top, so that is what scrolls into view
 */

/**
 * What a template asks through: <kmp-lab>, or the element that draws it.
 * @typedef {Pick<ViewElement, 'request' | 'requestFocus' | 'translator'>} Host
 */

export const ACTION_REQUEST = 'kmp-lab-action';
export const FOCUS_REQUEST = 'kmp-lab-focus';

export class ViewElement extends LightElement {
  /** @type {Send} */
  request = (type, ...payload) => {
    const detail = (/** @type {Send} */ send) => send(type, ...payload);
    this.dispatchEvent(new CustomEvent(ACTION_REQUEST, { detail, bubbles: true }));
  };

  /**
   * Moves the focus once the changes asked for have been drawn. Call it only in answer to something
   * that the user did.
   * @param {string | string[]} targets
   * @param {string} [card]
   */
  requestFocus(targets, card) {
    this.dispatchEvent(
      new CustomEvent(FOCUS_REQUEST, {
        detail: { targets: [targets].flat(), card },
        bubbles: true,
      }),
    );
  }
}
