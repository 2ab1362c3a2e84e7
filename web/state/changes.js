// What follows when a setting changes, whoever changes it.
import { LONGEST_ANSWER } from '../answers/markup.js';
import { composed } from '../engine/characters.js';
import { conventionOf } from '../pictures/conventions.js';
import { message } from '../messages/message.js';
import { lengthOf, methodOf, withLesson } from './animation.js';
import { areSame } from './derived.js';
import { withGiven } from './given.js';
import { chapterOf, withLearning } from '../views/learn/model/selectors.js';
import { EXPLANATIONS, panelsOf } from './panels.js';
import { pause, playRange, playTyped, replayColumn, withPlayback } from './playback.js';
import { KEYS, resolveSettings } from './settings.js';

/** @import { Characters } from '../engine/characters.js' */
/** @import { Engine } from '../engine/engine.js' */
/** @import { ConventionId } from '../engine/names.js' */
/** @import { Replay } from '../questions/diagnosis/replay.js' */
/** @import { Notation } from '../pictures/table-names.js' */
/** @import { Message, Paragraph } from '../messages/message.js' */
/** @import { Panel, RawSettings, Settings } from './settings.js' */
/** @import { Environment, Page, State } from './state.js' */

/** Every setting put back to its default. */
const UNSET = Object.fromEntries(KEYS.map((key) => [key, null]));

/**
 * The settings that make an animation a different one. A convention only relabels it, except z.
 * @param {Settings} settings
 */
function inputsOf(settings) {
  const { view, pattern, text, stop, convention } = settings;
  return view === 'search'
    ? [view, pattern, text, stop, methodOf(settings)]
    : [view, pattern, convention === 'z'];
}

/** @param {State} state */
const checkTable = (state) => ({
  ...state,
  checked: { pattern: state.settings.pattern, answer: state.settings.answer },
});

/**
 * New input starts finished, unless a step comes with it. A new convention keeps the step, unless
 * that was in a second pass which it does not have.
 * @param {State} state
 * @param {RawSettings} changes
 * @returns {State}
 */
export function changeSettings(state, changes) {
  const endsReplay = state.beforeReplay && 'view' in changes;
  const changed = withGiven(
    state,
    endsReplay ? { ...UNSET, ...state.beforeReplay, lang: state.given.lang, ...changes } : changes,
  );
  let next = withLesson({
    ...changed,
    linkProblems: [],
    beforeReplay: endsReplay ? undefined : state.beforeReplay,
  });
  // An answer that is given, not typed, is one to check. So is a pattern given to the lesson one to use.
  if (changes.answer) next = checkTable(next);
  if ('pattern' in changes && next.settings.view === 'learn')
    next = withLearning(next, {
      usesOwn: changes.pattern !== null && changes.pattern !== undefined,
    });
  if (!state.kmp) return next;
  if (!next.settings.ask && next.playback.asking) next = withPlayback(next, { asking: false });

  const isNew = !areSame(inputsOf(state.settings), inputsOf(next.settings));
  const length = lengthOf(next);
  const givesStep = 'step' in changes;
  if (!givesStep && !isNew && length === lengthOf(state)) return next;
  next = withPlayback(pause(next), { asking: false, verdict: undefined });
  const keepsStep = givesStep || (!isNew && (next.settings.step ?? length) < length);
  return keepsStep ? next : withGiven(next, { step: null });
}

/**
 * Changes the settings for a visit to another view. Changing the view again gives them back.
 * @param {State} state
 * @param {RawSettings} changes with the view
 * @returns {State}
 */
export function borrowSettings(state, changes) {
  const visiting = changeSettings({ ...state, beforeReplay: undefined }, changes);
  return { ...visiting, beforeReplay: state.beforeReplay ?? state.given };
}

/**
 * The settings to link to. A typed column counts as finished, and a replay as not begun.
 * @param {State} state
 * @returns {Settings}
 */
export function linkSettings({ settings, beforeReplay, playback }) {
  if (beforeReplay) return { ...resolveSettings(beforeReplay).settings, lang: settings.lang };
  return playback.typingPace ? { ...settings, step: null } : settings;
}

/**
 * What goes into a link: an answer only where it is on screen and can be read, and for the lesson its chapter, with
 * a pattern only if that is in use.
 * @param {State} state
 * @returns {Settings}
 */
export function addressSettings(state) {
  const linked = linkSettings(state);
  const { offered, open } = panelsOf(state);
  const showsAnswer =
    linked.view === 'check' || (linked.view === 'practice' && open.includes('check'));
  const settings =
    showsAnswer && linked.answer.length <= LONGEST_ANSWER ? linked : { ...linked, answer: '' };
  if (settings.view !== 'learn') return { ...settings, chapter: null };
  const isListed = offered.includes('chapters');
  return {
    ...settings,
    chapter: isListed ? chapterOf(state) : settings.chapter,
    pattern: state.learning.usesOwn ? settings.pattern : '',
  };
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
  return view === 'practice' ? { open: 'check' } : { view: view ?? 'check' };
}

/**
 * The user's name belongs to the table that they chose, and lends one to its plain table.
 * @param {State} state
 * @param {ConventionId} id
 */
function nameIn({ kmp, settings: { convention, name } }, id) {
  if (!kmp || !name || id === convention) return name;
  const { plain } = conventionOf(kmp, convention, name);
  return plain?.id === id ? plain.name : null;
}

export const settingsTransitions = {
  changeSettings,

  /** @type {(state: State, kmp: Engine) => State} */
  engineLoaded: (state, kmp) => withLesson({ ...state, kmp }),

  /** @type {(state: State, failure: Paragraph) => State} */
  engineFailed: (state, failure) => ({ ...state, failure }),

  /** @type {(state: State, start: { page: Page, deferPanels: boolean }) => State} */
  becamePage: (state, start) => ({ ...state, ...start }),

  /**
   * A link replaces every setting.
   * @type {(state: State, link: { raw: RawSettings, problems: Message[] }) => State}
   */
  openLink: (state, { raw, problems }) => ({
    ...changeSettings(state, { ...UNSET, ...raw, ...showingAnswer(raw) }),
    linkProblems: problems,
  }),

  checkTable,

  /** @type {(state: State, cells: string[]) => State} */
  correctCells: (state, cells) => ({
    ...state,
    checked: state.checked && { ...state.checked, cells },
  }),

  /**
   * The user's own choice, which the page remembers.
   * @type {(state: State, notation: Notation) => State}
   */
  chooseNotation: (state, notation) => ({
    ...changeSettings(state, notation),
    chosenNotation: notation,
  }),

  /**
   * The search's panels cost more than its stage, and lie beneath it, so nothing moves when they follow.
   * @type {(state: State, view: Settings['view']) => State}
   */
  chooseView: (state, view) => ({
    ...changeSettings(state, { view }),
    deferPanels: view === 'search' && state.settings.view !== view,
  }),

  /** @type {(state: State, answer: string) => State} */
  typeAnswer: (state, answer) => ({ ...changeSettings(state, { answer }), checked: state.checked }),

  /** @type {(state: State, showsCode: boolean) => State} */
  showCode: (state, showsCode) => ({ ...state, showsCode }),

  /**
   * A pattern or text of the user's own starts at its first match.
   * @type {(state: State, input: { pattern?: string, text?: string }) => State}
   */
  changeInput: (state, input) => changeSettings(state, { ...input, match: null }),

  /**
   * One new last character animates its column. Any other edit shows the finished frame.
   * @type {(state: State, edit: { pattern?: string, text?: string, inserts?: boolean }, environment: Environment) => State}
   */
  type(state, { inserts, ...input }, { prefersStillness }) {
    if (input.pattern === state.settings.pattern) return state;
    const changed = changeSettings(state, { ...input, match: null });
    const next = { ...changed, deferPanels: true };
    const table = next.lesson.value?.table;
    // A new character can change any cell of z, so no column of it plays alone.
    if (!table?.p.length || table.isZ || !inserts || prefersStillness) return next;
    const m = table.p.length;
    if (!composed(state.settings.pattern).startsWith(table.p.slice(0, m - 1))) return next;
    // A new character settles the strong value before it, which had nothing to differ from.
    const [first] = table.convention.isStrong
      ? table.stepsFor(Math.max(m - 1, 1), true)
      : table.stepsFor(m, false);
    return playTyped(next, first);
  },

  /** @param {State} state */
  showPanels: (state) => ({ ...state, deferPanels: false }),

  /** @type {(state: State, split: { text: string, value?: Characters, error?: Paragraph }) => State} */
  textSplit(state, { text, ...result }) {
    return text === state.settings.text
      ? withLesson({ ...state, text: { inputs: [text], ...result } })
      : state;
  },

  /** @type {(state: State, id: Panel) => State} */
  togglePanel(state, id) {
    const { open } = panelsOf(state);
    return changeSettings(state, {
      open: open.includes(id) ? open.filter((other) => other !== id) : [...open, id],
    });
  },

  /**
   * Opens one explanation in place of the others, or closes it if it is open alone.
   * @type {(state: State, id: Panel) => State}
   */
  chooseExplanation(state, id) {
    const { open } = panelsOf(state);
    const others = open.filter((panel) => !EXPLANATIONS.some((one) => one === panel));
    const closes = open.includes(id) && open.length === others.length + 1;
    return changeSettings(state, { open: closes ? others : [...others, id] });
  },

  /**
   * Shows an answer being worked out.
   * @type {(state: State, replay: Replay & { convention: ConventionId }) => State}
   */
  replayAnswer(state, { pattern, text, length, stop, method = 'kmp', convention }) {
    const view = text ? 'search' : 'table';
    const next = borrowSettings(state, {
      view,
      pattern,
      text,
      stop,
      convention,
      name: nameIn(state, convention),
      method,
      match: null,
      present: null,
    });
    if (!text && length) return replayColumn(next, { length });
    const from = text
      ? [...(next.lesson.value?.trace ?? [])].findIndex(({ i }) => i === length)
      : 0;
    return playRange(next, { from: Math.max(from, 0) });
  },

  /** @param {State} state */
  endReplay: (state) => changeSettings(state, { view: state.beforeReplay?.view }),
};
