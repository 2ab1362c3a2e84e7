import { noChange } from 'lit-html';
import { Directive, directive } from 'lit-html/directive.js';

/**
 * Sets a property only when the element's own value differs. That undoes what a user typed or
 * ticked if the state disagrees, and otherwise leaves the caret, undo and an IME alone.
 */
export const live = directive(
  class extends Directive {
    /** @param {unknown} value */
    render(value) {
      return value;
    }

    /**
     * @param {any} part a property's
     * @param {[unknown]} args
     */
    update({ element, name }, [value]) {
      if (element[name] !== value) element[name] = value;
      return noChange;
    }
  },
);
