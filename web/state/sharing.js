// The drawers at the top, and what "Share / embed" offers for what is on screen.
import { traitsOf } from './views.js';

/** @import { Panels } from './panels.js' */
/** @import { Panel, Settings } from './settings.js' */
/** @import { Drawer, Environment, State } from './state.js' */

/**
 * @typedef {object} ShareChoices
 * @property {string} hostedAt as typed
 * @property {number} [seed] for a new fixed round; drawn when a drawer first opens
 * @property {boolean} fixesRound
 * @property {boolean} wholeLesson
 * @property {boolean} lock
 * @property {boolean} tabs
 * @property {boolean} panels
 * @property {boolean} autoplay
 * @property {boolean} loop
 */

/** @param {Settings} settings */
export const isPresenting = (settings) => settings.present && Boolean(traitsOf(settings).plays);

/** @param {Partial<Settings>} settings */
export const canFixRound = ({ view, seed, patterns, questions }) =>
  traitsOf({ view }).asksRounds && seed === null && !patterns && !questions;

/**
 * The settings of the link and of the embed.
 * @param {Partial<Settings>} settings
 * @param {Panels} panels
 * @param {ShareChoices} choices
 * @returns {{ linked: Partial<Settings>, embedded: Partial<Settings> }}
 */
export function sharedSettings(settings, { open }, choices) {
  const { plays, isAllPanels, panels: own = [] } = traitsOf(settings);
  const { autoplay, loop } = choices;
  const linked =
    canFixRound(settings) && choices.fixesRound ? { ...settings, seed: choices.seed } : settings;
  const kept = choices.panels || isAllPanels ? own.filter((id) => open.includes(id)) : [];
  /** @type {Panel[]} */
  const panels = choices.tabs ? ['tabs', ...kept] : kept;
  const embedded = {
    ...linked,
    lock: choices.lock || settings.lock,
    open: null,
    ...(choices.wholeLesson && { chapter: null }),
    panels: panels.length ? panels : null,
    ...(plays && { autoplay: autoplay || loop, loop, from: loop ? (settings.step ?? 0) : 0 }),
  };
  return { linked, embedded };
}

export const sharingTransitions = {
  /** @type {(state: State, drawer: Drawer | undefined, environment: Environment) => State} */
  openDrawer: (state, drawer, { random }) => ({
    ...state,
    drawer,
    sharing: { seed: random % 1e6, ...state.sharing },
  }),

  /** @type {(state: State, choices: Partial<ShareChoices>) => State} */
  chooseSharing: (state, choices) => ({ ...state, sharing: { ...state.sharing, ...choices } }),
};
