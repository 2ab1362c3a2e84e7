// Every way in which the state can change, by name.
import { lengthOf, withScene } from './animation.js';
import { settingsTransitions } from './changes.js';
import { withChapter } from '../views/learn/model/selectors.js';
import { learningTransitions } from '../views/learn/model/transitions.js';
import { withPanels } from './panels.js';
import { playbackTransitions } from './playback.js';
import { courseTransitions } from '../views/practice/model/course.js';
import { withQuestion } from '../views/practice/model/selectors.js';
import { roundTransitions } from '../views/practice/model/transitions.js';
import { sharingTransitions } from './sharing.js';

/** @import { Environment, State } from './state.js' */

const TRANSITIONS = {
  ...settingsTransitions,
  ...playbackTransitions,
  ...roundTransitions,
  ...courseTransitions,
  ...sharingTransitions,
  ...learningTransitions,
};

/** @typedef {keyof typeof TRANSITIONS} ActionType */

/**
 * What an action carries, as a list of one argument or none.
 * @template {ActionType} T
 * @typedef {Parameters<typeof TRANSITIONS[T]> extends [any, infer P, ...any[]] ? [P] : []} PayloadOf
 */

/** @typedef {<T extends ActionType>(type: T, ...payload: PayloadOf<T>) => void} Send */
/** @typedef {{ type: ActionType, payload?: unknown, environment: Environment }} Action */

/** @type {ActionType[]} After any other, the panels are drawn at once. */
const LEAVE_PANELS_DEFERRED = [
  'type',
  'tick',
  'chooseView',
  'becamePage',
  'openLink',
  'engineLoaded',
];

/**
 * @param {State} state
 * @param {Action} action
 * @returns {State}
 */
export function reduce(state, { type, payload, environment }) {
  const transition =
    /** @type {((state: State, payload: unknown, environment: Environment) => State) | undefined} */ (
      TRANSITIONS[type]
    );
  const next = transition?.(state, payload, environment) ?? state;
  // Views with no animation draw their panels at once.
  const showsPanels =
    next.deferPanels && (!LEAVE_PANELS_DEFERRED.includes(type) || (next.kmp && !lengthOf(next)));
  const settled = withPanels(showsPanels ? { ...next, deferPanels: false } : next);
  return withChapter(withQuestion(withScene(settled)));
}
