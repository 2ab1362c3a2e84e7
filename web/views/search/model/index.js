// The Search view's animation, and the text that it runs on.
import { needsSlowSplit } from '../../../engine/characters.js';
import { usualMethod } from '../../../pictures/conventions.js';
import { workedSearch } from '../../../pictures/search/worked.js';
import { chosenMatch, stepOf } from '../../../state/animation.js';
import { NOT_YET, derive } from '../../../state/derived.js';
import { withGiven } from '../../../state/given.js';
import { goTo, playRange } from '../../../state/playback.js';
import { searchFrame } from './frame.js';
import { searchPrediction } from './prediction.js';

/** @import { Characters } from '../../../engine/characters.js' */
/** @import { Paragraph } from '../../../messages/message.js' */
/** @import { WorkedSearch } from '../../../pictures/search/worked.js' */
/** @import { Settings } from '../../../state/settings.js' */
/** @import { State } from '../../../state/state.js' */

/** @param {Settings} settings */
const methodOf = ({ method, convention }) => method ?? usualMethod(convention);

/** @param {State} state */
export const searchOf = (state) =>
  /** @type {WorkedSearch | undefined} */ (state.animation.value?.worked);

/**
 * Whether the search is waiting for its text to be split, which text-splitter.js does.
 * @param {State} state
 */
export const awaitsText = ({ settings, text }) =>
  settings.view === 'search' && !text.value && !text.error;

/**
 * The number of the last match that the stage shows.
 * @param {State} state
 */
export const matchOf = (state) =>
  stepOf(state)?.matches ??
  Math.min(chosenMatch(state) || Infinity, searchOf(state)?.matches.length ?? 0);

/**
 * Whether the method, the stopping rule, the slides and the strong table are on show. At first they
 * are only if the link or the notation calls for them.
 * @param {State} state
 */
export const showsOptions = ({ showsOptions: chosen, settings, given }) =>
  chosen ?? (!settings.embed && (methodOf(settings) !== 'kmp' || Boolean(given.stop)));

/** @type {(state: State) => State} */
function animate(state) {
  const { kmp, settings } = state;
  const { view, pattern, convention, name, stop } = settings;
  const method = methodOf(settings);
  const text = derive(state.text, [settings.text], () =>
    needsSlowSplit(settings.text) ? undefined : kmp?.characters(settings.text, 'text'),
  );
  const animation = derive(
    state.animation,
    [view, pattern, text, convention, name, method, stop],
    () => {
      if (!kmp || !pattern || !text.value?.length) return undefined;
      const worked = workedSearch(kmp, pattern, text.value, { convention, name, method, stop });
      return {
        worked,
        trace: worked.trace(),
        at: (position, asking, { match, embed, isUntouched }) => ({
          frame: searchFrame(worked, position, {
            asking,
            match,
            earlier: embed ? 1 : 3,
            showsStart: isUntouched,
          }),
          prediction: asking ? searchPrediction(worked, position) : undefined,
        }),
      };
    },
  );
  return animation === state.animation ? state : { ...state, text, animation };
}

export const transitions = {
  /**
   * To the next or previous match.
   * @type {(state: State, by: number) => State}
   */
  leap(state, by) {
    const search = searchOf(state);
    if (!search?.matches.length) return state;
    const step = stepOf(state);
    const isAtMatch = step ? step.kind === 'found' : chosenMatch(state) > 0;
    const wanted = matchOf(state) + (isAtMatch || by > 0 ? by : 0);
    const last = search.matches.length;
    const match = wanted < 1 ? last : wanted > last ? 1 : wanted;
    // A match beyond the end of a truncated trace is shown on the finished frame.
    const finding = search.stepFinding(match);
    const isTraced = finding < search.trace().length;
    return goTo(withGiven(state, { match: isTraced ? null : match }), finding);
  },

  /** @type {(state: State, split: { text: string, value?: Characters, error?: Paragraph }) => State} */
  textSplit: (state, { text, ...result }) =>
    text === state.settings.text ? { ...state, text: { inputs: [text], ...result } } : state,
};

/** @type {import('../../../state/views.js').Model} */
export const model = {
  initial: { text: NOT_YET },
  transitions,
  animator: {
    animate,
    inputs: (settings) => [settings.pattern, settings.text, settings.stop, methodOf(settings)],
  },
  visited(state, { length }) {
    const from = [...(state.animation.value?.trace ?? [])].findIndex(({ i }) => i === length);
    return playRange(state, { from: Math.max(from, 0) });
  },
};
