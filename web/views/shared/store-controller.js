// The base of the effects: things done outside the state, when the state changes.

/** @import { State } from '../../state/state.js' */
/** @import { Store } from '../../state/store.js' */
/** @import { ActionType } from '../../state/transitions.js' */
/** @typedef {import('lit').LitElement & { store: Store, translator: import('../../messages/translator.js').Translator }} LabElement */

export class StoreController {
  /** @type {Promise<void> | undefined} settles when any work in hand is finished */
  done;
  #disconnection = new AbortController();

  /** @param {LabElement} host */
  constructor(host) {
    this.host = host;
    this.store = host.store;
    host.addController(this);
  }

  /** For listeners that must end when the element is removed. */
  get signal() {
    return this.#disconnection.signal;
  }

  hostConnected() {
    this.#disconnection = new AbortController();
    let before = this.store.getState();
    const unsubscribe = this.store.subscribe((type) => {
      const [state, previous] = [this.store.getState(), before];
      before = state;
      if (state !== previous) this.stateChanged(state, previous, type);
    });
    this.signal.addEventListener('abort', unsubscribe);
  }

  hostDisconnected() {
    this.#disconnection.abort();
  }

  /** @type {(state: State, before: State, action?: ActionType) => void} */
  stateChanged() {}
}
