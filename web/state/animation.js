// The open view's animation, and what its stage shows at the current step.
import { message, paragraph } from '../messages/message.js';
import { isPredictable } from '../pictures/steps.js';
import { NOT_YET, derive } from './derived.js';
import { modelOf } from './views.js';

/** @import { Trace } from '../engine/trace.js' */
/** @import { Paragraph } from '../messages/message.js' */
/** @import { Picture } from '../pictures/picture.js' */
/** @import { Frame, Prediction, Stretch } from '../pictures/types.js' */
/** @import { Settings } from './settings.js' */
/** @import { State } from './state.js' */

/**
 * @typedef {object} Animation
 * @property {Trace} trace
 * @property {Stretch[]} [stretches] for the scrubber
 * @property {unknown} worked what its view draws the frames from
 * @property {(position: number, asking: boolean, shown: { match: number, embed: boolean, isUntouched: boolean, isTyped: boolean }) => Pick<Scene, 'frame' | 'prediction'> | undefined} at
 */

/**
 * @typedef {object} Animator
 * @property {(settings: Settings) => unknown[]} inputs those that make an animation a different one
 * @property {(state: State) => State} animate brings `state.animation` up to date
 */

/**
 * @typedef {object} Scene
 * @property {Frame & { table?: Picture, diagram?: Picture }} frame
 * @property {Prediction} [prediction] while the student is asked
 * @property {Paragraph} narration
 * @property {number} position from 0 to `length`, which is the finished frame
 * @property {number} length
 * @property {number} told the position that words speak of: the end, while a typed column plays
 */

/** @param {State} state */
export const lengthOf = (state) => state.animation.value?.trace.length ?? 0;

/** @param {State} state */
export const positionOf = (state) => Math.min(state.settings.step ?? Infinity, lengthOf(state));

/** @param {State} state */
export const stepOf = (state) => state.animation.value?.trace.at(positionOf(state));

/**
 * The match that a finished search has been asked to show, or 0 if it is to show its end.
 * @param {State} state
 */
export const chosenMatch = ({ given, settings }) => (given.match ? settings.match : 0);

/** @type {(state: State) => State} */
export const withAnimation = (state) =>
  modelOf(state)?.animator?.animate(state) ??
  (state.animation === NOT_YET ? state : { ...state, animation: NOT_YET });

/**
 * @param {State} state
 * @returns {State}
 */
export function withScene(state) {
  const animation = state.animation.value;
  const { asking, verdict, typingPace, move } = state.playback;
  // A link asks for a question before its step is known.
  if (modelOf(state) && asking && !isPredictable(stepOf(state)))
    return withScene({ ...state, playback: { ...state.playback, asking: false } });
  const [match, { embed }] = [chosenMatch(state), state.settings];
  const position = positionOf(state);
  const told = typingPace ? lengthOf(state) : position;
  const options = { match, embed, isUntouched: !move, isTyped: state.typed === state.animation };
  const inputs = [animation, position, told, asking, verdict, ...Object.values(options)];
  const scene = derive(state.scene, inputs, () => {
    const shown = animation?.at(position, asking, options);
    if (!animation || !shown) return undefined;
    const { frame } = (told !== position && animation.at(told, false, options)) || shown;
    const said =
      verdict &&
      message(verdict.isRight ? 'predict.right' : 'predict.wrong', { right: verdict.right });
    const narration = shown.prediction?.prompt ?? paragraph(said, frame.sentence);
    return { ...shown, narration, position, told, length: animation.trace.length };
  });
  return scene === state.scene ? state : { ...state, scene };
}
