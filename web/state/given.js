// The one place where a setting is written.
import { resolveSettings } from './settings.js';

/** @import { RawSettings } from './settings.js' */
/** @import { State } from './state.js' */

/**
 * The settings in force. Where they name no notation, the student's own holds, except in an
 * element, an embed, an export or a locked link, which look the same to everyone.
 * @param {State} state
 * @param {RawSettings} given
 */
export function settingsFrom(state, given) {
  const { settings, problems } = resolveSettings(given, state);
  const isOpen = state.page && !state.page.isExport && !settings.embed && !settings.lock;
  const takesOwn = isOpen && !given.convention && !given.name;
  return { settings: takesOwn ? { ...settings, ...state.ownNotation } : settings, problems };
}

/**
 * Only the settings change here. `changeSettings` is the transition that follows the change through.
 * @param {State} state
 * @param {RawSettings} changes null or undefined puts a setting back to its default
 * @returns {State}
 */
export function withGiven(state, changes) {
  const given = { ...state.given, ...changes };
  const { settings, problems } = settingsFrom(state, given);
  return { ...state, given, settings, badSettings: problems };
}
