// Which panels are offered, and which of them are unfolded.
import { derive } from './derived.js';
import { PANELS } from './settings.js';
import { traitsOf } from './views.js';

/** @import { Panel } from './settings.js' */
/** @import { State } from './state.js' */

/** @typedef {{ offered: readonly Panel[], open: readonly Panel[] }} Panels */

/** @type {Panel[]} */
const OPEN_AT_FIRST = ['code', 'tries', 'skipped', 'race', 'automaton', 'borders', 'periods'];

/**
 * @param {State} state
 * @returns {State}
 */
export function withPanels(state) {
  const { open, panels: named, embed, view } = state.settings;
  const panels = derive(state.panels, [open, named, embed, view], () => {
    const offered = named ?? (embed ? [] : PANELS);
    // A view that is nothing but its panels keeps them all, unless some are named.
    const { isAllPanels, panels: own = [] } = traitsOf(state.settings);
    const keepsAll = isAllPanels && !offered.some((id) => own.includes(id));
    return {
      offered: keepsAll ? [...offered, ...own] : offered,
      open: open ?? named ?? OPEN_AT_FIRST,
    };
  });
  return panels === state.panels ? state : { ...state, panels };
}

/** @param {State} state */
export const panelsOf = (state) => /** @type {Panels} */ (state.panels.value);

/** @type {(open: readonly Panel[], id: Panel) => Panel[]} */
export const toggled = (open, id) =>
  open.includes(id) ? open.filter((other) => other !== id) : [...open, id];
