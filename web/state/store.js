// The store of one <kmp-lab>: its state, the views that it has taken in, and their stored progress.
import { Keeper } from './keeper.js';
import { INITIAL_STATE } from './state.js';
import { ownerOf, settled, transitionFor } from './transitions.js';

/** @import { Environment, State } from './state.js' */
/** @import { ActionType, Send } from './transitions.js' */
/** @import { Model, ViewId } from './views.js' */

/**
 * @typedef {object} Surroundings
 * @property {() => Environment} environment
 * @property {(view: ViewId) => Model | undefined} modelFor none while its code is on its way
 */

/** @typedef {ReturnType<typeof createLabStore>} Store */

/** @param {Surroundings} surroundings */
export function createLabStore({ environment, modelFor }) {
  let state = INITIAL_STATE;
  /** @type {Set<(type?: ActionType) => void>} */
  const listeners = new Set();
  /** @type {Map<ViewId | undefined, Keeper>} */
  const keepers = new Map();
  /** @type {((() => void) | undefined)[] | undefined} how to stop following, while it does */
  let unfollow;

  /** @type {(now: State, view?: ViewId) => State} */
  const loaded = (now, view) => keepers.get(view)?.load(now) ?? now;

  /** @param {Keeper} keeper */
  function refresh(keeper) {
    const next = keeper.load(state);
    if (next !== state) commit(next);
  }

  /** @param {Keeper} keeper */
  const follow = (keeper) => unfollow?.push(keeper.storage.subscribe?.(() => refresh(keeper)));

  /**
   * Takes a view in, or reads its progress again. Storage is left alone until then.
   * @type {(now: State, view: ViewId) => State}
   */
  function withView(now, view) {
    if (now.models[view]) return loaded(now, view);
    const model = now.kmp && modelFor(view);
    if (!model) return now;
    if (model.keeping && model.openStorage) {
      const keeper = new Keeper(model.keeping, model.openStorage());
      keepers.set(view, keeper);
      follow(keeper);
    }
    return loaded({ ...model.initial, ...now, models: { ...now.models, [view]: model } }, view);
  }

  /** @type {(next: State, type?: ActionType) => void} */
  function commit(next, type) {
    const { view } = next.settings;
    const opens = view !== state.settings.view || !next.models[view];
    state = settled(opens ? withView(next, view) : next, environment);
    for (const listener of [...listeners]) listener(type);
    for (const keeper of keepers.values()) if (keeper.save(state)) refresh(keeper);
  }

  /**
   * A view's action works on what is stored now, which may be newer than what is on screen.
   * @type {(type: ActionType, payload?: unknown) => void}
   */
  function send(type, payload) {
    const owner = ownerOf(state, type);
    const latest = loaded(state, owner);
    const before = latest === state ? state : settled(latest, environment);
    commit(transitionFor(before, type, owner)?.(before, payload, environment()) ?? before, type);
  }

  return {
    getState: () => state,
    send: /** @type {Send} */ (send),

    /** @param {(type?: ActionType) => void} listener */
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },

    /**
     * Takes in a view whose code has loaded, whether it is open or not.
     * @param {ViewId} view
     */
    takeIn(view) {
      if (!state.models[view]) commit(withView(state, view));
    },

    /** Follows what other elements and tabs save, until the function that it returns is called. */
    followProgress() {
      /** @type {NonNullable<typeof unfollow>} */
      const stops = (unfollow = []);
      for (const keeper of keepers.values()) {
        follow(keeper);
        refresh(keeper);
      }
      return () => {
        unfollow = undefined;
        for (const stop of stops) stop?.();
      };
    },
  };
}
