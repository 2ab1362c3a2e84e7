// Gives each view, chapter and replay an entry in the browser's history.
import { placeOf } from '../state/changes.js';

/** @import { Address } from '../platform/address.js' */
/** @import { Place } from '../state/changes.js' */
/** @import { Store } from '../state/store.js' */
/** @import { ActionType } from '../state/transitions.js' */

/** @type {(ActionType | undefined)[]} These change the place without the user going anywhere new. */
const ARRIVALS = [undefined, 'openLink', 'engineLoaded', 'returnTo'];

/** @param {Place} place */
const nameOf = ({ view, chapter, present, replay }) => `${[view, chapter, present, replay?.view]}`;

/** Entries that follow from one link share a number, and moving among them keeps the user's work. */
const linkOfEntry = () => history.state?.link ?? Math.random();

export class Places {
  #link = linkOfEntry();

  /**
   * @param {Store} store
   * @param {Address} address
   * @param {() => boolean} mayAdd
   */
  constructor(store, address, mayAdd) {
    let place = placeOf(store.getState());
    store.subscribe((type) => {
      const left = place;
      place = placeOf(store.getState());
      if (nameOf(place) === nameOf(left) || ARRIVALS.includes(type) || !mayAdd()) return;
      address.addEntry({ link: this.#link, place: left }, { link: this.#link, place });
    });
    addEventListener('popstate', ({ state }) => {
      if (state?.link === this.#link) store.send('returnTo', state.place);
    });
  }

  /** Call this when the address has changed. If it is another link's, that must be opened. */
  hasLeftLink() {
    const before = this.#link;
    this.#link = linkOfEntry();
    return this.#link !== before;
  }
}
