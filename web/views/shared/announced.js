// How a template has something said aloud. app/live-announcer.js says it.
import { noChange } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { areSame } from '../../state/derived.js';

/** @import { Paragraph } from '../../messages/message.js' */

/** @typedef {{ place: Node, say: () => Paragraph | false | undefined }} Announcement */

export const ANNOUNCEMENT = 'kmp-lab-announcement';

class Announced extends Directive {
  /** @type {unknown[]} */
  #inputs = [];

  /** @type {(inputs: unknown[], say: (before: any[]) => ReturnType<Announcement['say']>) => unknown} */
  render() {
    return noChange;
  }

  /**
   * @param {import('lit').ChildPart} part
   * @param {Parameters<Announced['render']>} args
   */
  update({ options, startNode }, [inputs, say]) {
    const before = this.#inputs;
    this.#inputs = inputs;
    if (areSame(inputs, before)) return noChange;
    const detail = { place: startNode, say: () => say(before) };
    const { host } = /** @type {{ host: import('lit').LitElement }} */ (options);
    host.renderRoot.dispatchEvent(new CustomEvent(ANNOUNCEMENT, { detail, bubbles: true }));
    return noChange;
  }
}

/**
 * Draws nothing. Whenever the inputs change, what `say` gives is announced. It gets the inputs as
 * they were, which at first are none.
 */
export const announced = directive(Announced);
