// What follows when a setting changes, whoever changes it.
import { LONGEST_ANSWER } from '../answers/limits.js';
import { message } from '../messages/message.js';
import { lengthOf, withAnimation } from './animation.js';
import { areSame } from './derived.js';
import { settingsFrom, withGiven } from './given.js';
import { panelsOf, toggled } from './panels.js';
import { pause, withPlayback } from './playback.js';
import { KEYS, resolveSettings } from './settings.js';
import { modelOf, traitsOf, viewThat } from './views.js';

/** @import { Engine } from '../engine/engine.js' */
/** @import { Message, Paragraph } from '../messages/message.js' */
/** @import { Notation } from '../pictures/table-names.js' */
/** @import { Panel, RawSettings, Settings } from './settings.js' */
/** @import { Page, State } from './state.js' */
/** @import { ViewId } from './views.js' */

/** Every setting put back to its default. */
const UNSET = Object.fromEntries(KEYS.map((key) => [key, null]));

/** These are the reader's preferences, so a change made during a replay outlasts the replay. */
const PREFERENCES = ['convention', 'name', 'lang'];

/** @type {(before: RawSettings, changes: RawSettings) => RawSettings} */
const withPreferences = (before, changes) => ({
  ...before,
  ...Object.fromEntries(Object.entries(changes).filter(([key]) => PREFERENCES.includes(key))),
});

/** @param {State} state */
const inputsOf = (state) => [
  state.settings.view,
  ...(modelOf(state)?.animator?.inputs(state.settings) ?? []),
];

/**
 * Checking the same paste again keeps the student's corrections to how it was read.
 * @param {State} state
 */
export function checkTable(state) {
  const { pattern, answer } = state.settings;
  const isSame = state.checked?.pattern === pattern && state.checked.answer === answer;
  return { ...state, checked: { ...(isSame && state.checked), pattern, answer } };
}

/**
 * New input starts finished, unless a step comes with it. A new convention keeps the step, unless
 * that was in a second pass which it does not have.
 * @param {State} state
 * @param {RawSettings} changes
 * @returns {State}
 */
export function changeSettings(state, changes) {
  const { beforeReplay } = state;
  const endsReplay = beforeReplay && 'view' in changes;
  const changed = withGiven(
    state,
    endsReplay ? { ...UNSET, ...beforeReplay, ...changes } : changes,
  );
  const untold = changed.settings.view === state.settings.view ? state.untold : [];
  let next = withAnimation({
    ...changed,
    untold: [...untold, { hook: 'settingsChanged', payload: changes }],
    linkProblems: [],
    welcomes: state.welcomes && !('pattern' in changes || 'view' in changes || changes.present),
    beforeReplay: beforeReplay && !endsReplay ? withPreferences(beforeReplay, changes) : undefined,
  });
  // An answer that is given, not typed, is one to check.
  if (changes.answer) next = checkTable(next);
  if (!state.kmp) return next;
  if (!next.settings.ask && next.playback.asking) next = withPlayback(next, { asking: false });

  const isNew = !areSame(inputsOf(state), inputsOf(next));
  const length = lengthOf(next);
  const givesStep = 'step' in changes;
  if (!givesStep && !isNew && length === lengthOf(state)) return next;
  next = withPlayback(pause(next), { asking: false, verdict: undefined, move: undefined });
  const keepsStep = givesStep || (!isNew && (next.settings.step ?? length) < length);
  return keepsStep ? next : withGiven(next, { step: null });
}

/**
 * Changes the settings for a visit to another view. Changing the view again gives them back.
 * @param {State} state
 * @param {RawSettings} changes with the view
 * @param {unknown} [errand] for that view's `visited`
 * @returns {State}
 */
export function visit(state, changes, errand) {
  const visiting = changeSettings({ ...state, beforeReplay: undefined }, changes);
  return {
    ...visiting,
    untold: [...visiting.untold, { hook: 'visited', payload: errand }],
    beforeReplay: state.beforeReplay ?? state.given,
  };
}

/**
 * The settings to link to. What plays unasked counts as finished, and a replay as not begun.
 * @param {State} state
 * @returns {Settings}
 */
export function linkSettings(state) {
  const { settings, beforeReplay, playback } = state;
  if (beforeReplay) return settingsFrom(state, beforeReplay).settings;
  return playback.typingPace || playback.isIntro ? { ...settings, step: null } : settings;
}

/**
 * What goes into a link: an answer only where it is on screen and can be read.
 * @param {State} state
 * @returns {Settings}
 */
export function addressSettings(state) {
  const linked = linkSettings(state);
  const { showsAnswer = false, hasChapters } = traitsOf(linked);
  const isShown =
    showsAnswer === true || (showsAnswer && panelsOf(state).open.includes(showsAnswer));
  const settings = {
    ...linked,
    answer: isShown && linked.answer.length <= LONGEST_ANSWER ? linked.answer : '',
    chapter: hasChapters ? linked.chapter : null,
  };
  return state.models[linked.view]?.linked?.(state, settings) ?? settings;
}

/**
 * The page's own address names a notation only if a link or the student named one here. So a
 * bookmark does not undo a choice that is made later.
 * @param {State} state
 * @returns {Partial<Settings>}
 */
export function ownAddressSettings(state) {
  const { convention, name, ...others } = addressSettings(state);
  const given = state.beforeReplay ?? state.given;
  return {
    ...others,
    ...(given.convention ? { convention } : {}),
    ...(given.name ? { name } : {}),
  };
}

/**
 * Where the user is, as Back and Forward see it.
 * @typedef {Pick<Settings, 'view' | 'chapter' | 'present'> & { replay?: RawSettings, welcomes?: boolean }} Place
 */

/** @type {(state: State) => Place} */
export function placeOf(state) {
  const { view, chapter, present } = addressSettings(state);
  const replay = state.beforeReplay && state.given;
  return { view, chapter, present, replay, welcomes: state.welcomes };
}

/**
 * What is wrong with the link or the settings, as one paragraph for each problem.
 * @param {State} state
 * @returns {Paragraph[]}
 */
export function problemsOf(state) {
  const { step } = state.settings;
  const length = lengthOf(state);
  return [
    ...state.linkProblems.map((problem) => [problem]),
    ...state.badSettings.map((problem) => [problem, message('setting.ignored')]),
    ...(length && step !== null && step > length
      ? [[message('setting.no-such-step', { step, length })]]
      : []),
  ];
}

/**
 * What a link needs to show the diagnosis of its answer. One that says what is open is left as it is.
 * @param {RawSettings} raw
 * @returns {RawSettings}
 */
function showingAnswer({ answer, view, open }) {
  if (!answer || open !== undefined) return {};
  if (view === undefined) return { view: viewThat('showsAnswer') };
  const { showsAnswer } = traitsOf(resolveSettings({ view }).settings);
  return typeof showsAnswer === 'string' ? { open: showsAnswer } : {};
}

/**
 * A match that was chosen does not outlast its pattern or text.
 * @type {(state: State, input: { pattern?: string, text?: string }) => State}
 */
export const changeInput = (state, input) => changeSettings(state, { ...input, match: null });

export const settingsTransitions = {
  changeSettings,

  /** @type {(state: State, kmp: Engine) => State} */
  engineLoaded: (state, kmp) => ({ ...state, kmp }),

  /** @type {(state: State, failure: Paragraph) => State} */
  engineFailed: (state, failure) => ({ ...state, failure }),

  /** @type {(state: State, page: Page) => State} */
  becamePage: (state, page) => ({ ...state, page }),

  /**
   * A link replaces every setting. One that asks first holds back the answer at its step.
   * @type {(state: State, link: { raw: RawSettings, problems: Message[] }) => State}
   */
  openLink(state, { raw, problems }) {
    const opened = changeSettings(state, { ...UNSET, ...raw, ...showingAnswer(raw) });
    return { ...withPlayback(opened, { asking: opened.settings.ask }), linkProblems: problems };
  },

  /** @param {State} state */
  welcome: (state) => ({ ...state, welcomes: true }),

  /**
   * Back or Forward. As with a tab, what was typed and chosen since then stays.
   * @type {(state: State, place: Place) => State}
   */
  returnTo(state, { view, chapter, present, replay, welcomes }) {
    const moved = changeSettings(state, { view, present, ...(chapter && { chapter }) });
    if (!replay) return { ...moved, welcomes };
    const visiting = changeSettings(moved, withPreferences({ ...UNSET, ...replay }, moved.given));
    return { ...visiting, beforeReplay: moved.given };
  },

  /**
   * The user's own choice, which the page remembers.
   * @type {(state: State, notation: Notation) => State}
   */
  chooseNotation: (state, notation) => ({
    ...changeSettings(state, notation),
    ownNotation: notation,
  }),

  /**
   * What the student chose on an earlier visit, or in another tab.
   * @type {(state: State, ownNotation: Notation | undefined) => State}
   */
  notationRemembered: (state, ownNotation) => changeSettings({ ...state, ownNotation }, {}),

  /** @type {(state: State, view: ViewId) => State} */
  chooseView: (state, view) => changeSettings(state, { view }),

  /** @type {(state: State, showsCode: boolean) => State} */
  showCode: (state, showsCode) => ({ ...state, showsCode }),

  /** @type {(state: State, showsOptions: boolean) => State} */
  showOptions: (state, showsOptions) => ({ ...state, showsOptions }),

  changeInput,
  chooseExample: changeInput,

  /** @type {(state: State, edit: { pattern?: string, text?: string, inserts?: boolean }) => State} */
  type: (state, { pattern, text }) =>
    pattern === state.settings.pattern
      ? state
      : changeInput(state, text === undefined ? { pattern } : { text }),

  /** @type {(state: State, id: Panel) => State} */
  togglePanel: (state, id) => changeSettings(state, { open: toggled(panelsOf(state).open, id) }),

  /** @param {State} state */
  endReplay: (state) => changeSettings(state, { view: state.beforeReplay?.view }),
};
