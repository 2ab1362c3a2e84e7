// The lesson behind the current view's animation, and what its stage shows at the current step.
import { needsSlowSplit } from '../engine/characters.js';
import { usualMethod } from '../pictures/conventions.js';
import { searchFrame } from '../views/search/model/frame.js';
import { workedSearch } from '../pictures/search/worked.js';
import { searchPrediction } from '../views/search/model/prediction.js';
import { tableFrame } from '../pictures/table/frame.js';
import { workedTable } from '../pictures/table/worked.js';
import { tablePrediction } from '../views/table/model/prediction.js';
import { message, paragraph } from '../messages/message.js';
import { derive } from './derived.js';

/** @import { Trace } from '../engine/trace.js' */
/** @import { Picture } from '../pictures/picture.js' */
/** @import { WorkedSearch } from '../pictures/search/worked.js' */
/** @import { WorkedTable } from '../pictures/table/worked.js' */
/** @import { Frame, Prediction } from '../pictures/types.js' */
/** @import { Paragraph } from '../messages/message.js' */
/** @import { Settings } from './settings.js' */
/** @import { State } from './state.js' */

/** @typedef {{ trace: Trace, table?: WorkedTable, search?: WorkedSearch }} Lesson */

/**
 * @typedef {object} Scene
 * @property {Frame & { table?: Picture, diagram?: Picture }} frame
 * @property {Prediction} [prediction] while the student is asked
 * @property {Paragraph} narration
 * @property {number} position from 0 to `length`, which is the finished frame
 * @property {number} length
 */

/** @param {Settings} settings */
export const methodOf = ({ method, convention }) => method ?? usualMethod(convention);

/** @param {State} state */
export const lengthOf = (state) => state.lesson.value?.trace.length ?? 0;

/** @param {State} state */
export const positionOf = (state) => Math.min(state.settings.step ?? Infinity, lengthOf(state));

/** @param {State} state */
export const stepOf = (state) => state.lesson.value?.trace.at(positionOf(state));

/**
 * Whether the search is waiting for its text to be split, which app/text-splitter.js does.
 * @param {State} state
 */
export const awaitsText = ({ kmp, settings, text }) =>
  Boolean(kmp) && settings.view === 'search' && !text.value && !text.error;

/**
 * @param {State} state
 * @returns {State}
 */
export function withLesson(state) {
  const { kmp, settings } = state;
  const { view, pattern, convention, name, stop } = settings;
  if (!kmp) return state;
  if (view !== 'search') {
    const lesson = derive(
      state.lesson,
      view === 'table' ? [view, pattern, convention, name] : [view],
      () => {
        const table = view === 'table' ? workedTable(kmp, pattern, convention, name) : undefined;
        return table && { trace: table.trace, table };
      },
    );
    return { ...state, lesson };
  }

  const method = methodOf(settings);
  const text = derive(state.text, [settings.text], () =>
    needsSlowSplit(settings.text) ? undefined : kmp.characters(settings.text, 'text'),
  );
  const lesson = derive(state.lesson, [view, pattern, text, convention, name, method, stop], () => {
    if (!pattern || !text.value?.length) return undefined;
    const search = workedSearch(kmp, pattern, text.value, { convention, name, method, stop });
    return { trace: search.trace(), search };
  });
  return { ...state, text, lesson };
}

/**
 * @param {Lesson} lesson
 * @param {number} position
 * @param {boolean} asking
 * @param {{ match: number, earlier: number }} options for a search
 * @returns {Pick<Scene, 'frame' | 'prediction'> | undefined}
 */
function frameAt({ table, search }, position, asking, options) {
  if (search) {
    return {
      frame: searchFrame(search, position, { asking, ...options }),
      prediction: asking ? searchPrediction(search, position) : undefined,
    };
  }
  if (!table?.p.length) return undefined;
  return {
    frame: tableFrame(table, position, asking),
    prediction: asking ? tablePrediction(table, position) : undefined,
  };
}

/**
 * @param {State} state
 * @returns {State}
 */
export function withScene(state) {
  const lesson = state.lesson.value;
  const { asking, verdict } = state.playback;
  const { match, embed } = state.settings;
  const position = positionOf(state);
  const scene = derive(state.scene, [lesson, position, asking, verdict, match, embed], () => {
    const shown = lesson && frameAt(lesson, position, asking, { match, earlier: embed ? 1 : 3 });
    if (!shown) return undefined;
    const said =
      verdict &&
      message(verdict.isRight ? 'predict.right' : 'predict.wrong', { right: verdict.right });
    const narration = shown.prediction?.prompt ?? paragraph(said, shown.frame.sentence);
    return { ...shown, narration, position, length: lesson.trace.length };
  });
  return scene === state.scene ? state : { ...state, scene };
}
