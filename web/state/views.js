// The list of views, and what the store asks of one. Each is a folder of web/views/ with its id for
// a name.

/** @import { Animator } from './animation.js' */
/** @import { Keeping, ProgressStorage } from './keeper.js' */
/** @import { Panel, RawSettings, Settings } from './settings.js' */
/** @import { Environment, State } from './state.js' */

/**
 * What links and snippets must know of a view before its code has loaded, or without it.
 * @typedef {object} Traits
 * @property {boolean} [plays] it has an animation
 * @property {boolean} [readsText]
 * @property {boolean} [asksRounds] it has no use for the pattern
 * @property {boolean} [hasChapters] they have their own patterns, unless one is given
 * @property {true | Panel} [showsAnswer] always, or in that panel
 * @property {Panel[]} [panels] those that an embed can keep
 * @property {boolean} [isAllPanels] it shows nothing else
 * @property {number} [height] in px, that an embed without panels needs in a column of 360 px or more
 */

/** @satisfies {Record<string, Traits>} In the order of their tabs. */
const TRAITS = {
  learn: { hasChapters: true },
  table: {
    plays: true,
    height: 520,
    panels: ['code', 'definition', 'tries', 'cases', 'blocks', 'rise', 'cost', 'dry-run'],
  },
  search: {
    plays: true,
    height: 620,
    readsText: true,
    panels: ['code', 'race', 'skipped', 'alignments', 'joined'],
  },
  explore: {
    isAllPanels: true,
    panels: ['borders', 'periods', 'rotations', 'automaton', 'conventions'],
  },
  practice: { asksRounds: true, showsAnswer: 'check', panels: ['check', 'progress'] },
  check: { showsAnswer: true },
};

/** @typedef {keyof typeof TRAITS} ViewId */
export const VIEWS = /** @type {ViewId[]} */ (Object.keys(TRAITS));

/** @type {ViewId} */
export const FIRST_VIEW = 'table';

/** @type {(settings: { view?: ViewId }) => Traits} */
export const traitsOf = ({ view = FIRST_VIEW }) => TRAITS[view];

/** @param {keyof Traits} trait */
export const viewThat = (trait) =>
  /** @type {ViewId} */ (VIEWS.find((view) => traitsOf({ view })[trait] === true));

/**
 * The half of a view that has no DOM. Every member is optional.
 * @typedef {object} Model
 * @property {Partial<State>} [initial] joins the state when the view is first needed
 * @property {Record<string, (state: State, payload: any, environment: Environment) => State>} [transitions]
 *   while the view is open, they come before the app's own of the same name
 * @property {(state: State) => State} [derive] after each action, while the view is open
 * @property {Animator} [animator]
 * @property {(state: State, changes: RawSettings) => State} [settingsChanged] while it is open
 * @property {(state: State, errand: any, environment: Environment) => State} [visited] from another view
 * @property {(state: State, settings: Settings) => Settings} [linked] what goes into a link
 * @property {(state: State, before: State) => Record<string, object | false | undefined>} [events]
 *   the detail of each that the host page is to hear
 * @property {Keeping} [keeping] of its progress
 * @property {() => ProgressStorage} [openStorage] for that
 */

/**
 * The open view's model, once it and the engine have loaded.
 * @param {State} state
 */
export const modelOf = ({ models, settings }) => models[settings.view];
