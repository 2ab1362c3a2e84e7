// Every way in which the state can change, by name, and what follows from each change.
import { withAnimation, withScene } from './animation.js';
import { settingsTransitions } from './changes.js';
import { withPanels } from './panels.js';
import { playbackTransitions } from './playback.js';
import { sharingTransitions } from './sharing.js';
import { VIEWS, modelOf } from './views.js';

/** @import { Environment, State } from './state.js' */
/** @import { Model, ViewId } from './views.js' */

const TRANSITIONS = { ...settingsTransitions, ...playbackTransitions, ...sharingTransitions };

/** @typedef {typeof TRANSITIONS & Omit<ViewTransitions, keyof typeof TRANSITIONS>} Transitions */
/** @typedef {keyof Transitions} ActionType */
/**
 * What an action carries, as a list of one argument or none.
 * @template {ActionType} T
 * @typedef {Parameters<Transitions[T]> extends [any, infer P, ...any[]] ? [P] : []} PayloadOf
 */
/** @typedef {<T extends ActionType>(type: T, ...payload: PayloadOf<T>) => void} Send */

/**
 * The view whose action this is; none for the app's own. A course platform sends some to a view that
 * is not open.
 * @param {State} state
 * @param {ActionType} type
 */
export const ownerOf = ({ models, settings }, type) =>
  [settings.view, ...(type in TRANSITIONS ? [] : VIEWS)].find(
    (view) => models[view]?.transitions?.[type],
  );

/** @type {(state: State, type: ActionType, owner?: ViewId) => NonNullable<Model['transitions']>[string] | undefined} */
export const transitionFor = ({ models }, type, owner) =>
  /** @type {Model['transitions']} */ (owner ? models[owner]?.transitions : TRANSITIONS)?.[type];

/**
 * Tells the open view what has happened, and derives what it needs. No other view does any work.
 * @param {State} changed
 * @param {() => Environment} environment
 * @returns {State}
 */
export function settled(changed, environment) {
  let state = withPanels(withAnimation(changed));
  const model = modelOf(state);
  if (!model) return withScene(state);
  for (const { hook, payload } of state.untold)
    state = model[hook]?.(state, payload, environment()) ?? state;
  state = withScene(state.untold.length ? { ...state, untold: [] } : state);
  return model.derive?.(state) ?? state;
}
