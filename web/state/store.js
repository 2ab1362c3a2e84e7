// The store of one <kmp-lab>: its state, and the link between that and the document's progress.
import { legacy_createStore as createStore } from 'redux';
import { courseTransitions } from '../views/practice/model/course.js';
import { roundTransitions } from '../views/practice/model/transitions.js';
import { INITIAL_STATE } from './state.js';
import { reduce } from './transitions.js';

/** @import { ProgressStore } from '../views/practice/model/progress-store.js' */
/** @import { Environment, State } from './state.js' */
/** @import { Action, ActionType, Send } from './transitions.js' */

/**
 * @typedef {object} Surroundings
 * @property {() => Environment} environment
 * @property {ProgressStore} progressStore shared by every element of the document
 * @property {{ read(): string | null, write(key: string): void }} tabRound the own round that this
 *   tab is on, so that a reload returns to it whatever other tabs have begun
 */

/** @typedef {ReturnType<typeof createLabStore>} Store */

/** @param {Surroundings} surroundings */
export function createLabStore({ environment, progressStore, tabRound }) {
  const store = createStore(
    (/** @type {State | undefined} */ state, /** @type {Action} */ action) =>
      reduce(state ?? INITIAL_STATE, action),
  );
  const { getState } = store;

  /** @type {(type: ActionType, payload?: unknown) => void} */
  const dispatch = (type, payload) =>
    void store.dispatch({ type, payload, environment: environment() });

  /** Takes up what other elements and tabs have saved. Storage is left alone until practice needs it. */
  function load() {
    const { kmp, practice, saved } = getState();
    if (!kmp || practice.keeper === 'course') return;
    const latest = progressStore.read();
    if (practice.keeper === 'none')
      dispatch('practiceOpened', { saved: latest, tabKey: tabRound.read() });
    else if (latest !== saved) dispatch('progressLoaded', latest);
  }

  /** @param {State} before */
  function save(before) {
    const { practice, saved } = getState();
    if (practice.keeper !== 'browser') return;
    if (practice.ownKey !== before.practice.ownKey) tabRound.write(practice.ownKey);
    if (saved.progress !== before.saved.progress) progressStore.write(saved.progress);
  }

  /**
   * A practice action works on what is stored now, which may be newer than what is on screen.
   * @type {(type: ActionType, payload?: unknown) => void}
   */
  function send(type, payload) {
    const isPractice =
      type in roundTransitions || (type in courseTransitions && type !== 'courseSaid');
    if (isPractice) load();
    const before = getState();
    if (type === 'resetProgress' && before.practice.keeper === 'browser')
      progressStore.setAsideUnreadable();
    dispatch(type, payload);
    if (isPractice) save(before);
    const { practice, settings } = getState();
    if (
      isPractice ||
      (settings.view === 'practice' &&
        (practice.keeper === 'none' || before.settings.view !== 'practice'))
    )
      load();
  }

  return {
    getState,
    subscribe: store.subscribe,
    send: /** @type {Send} */ (send),

    /** Follows the document's progress, until the function that it returns is called. */
    followProgress() {
      const refresh = () => getState().practice.keeper === 'browser' && load();
      refresh();
      return progressStore.subscribe(refresh);
    },
  };
}
