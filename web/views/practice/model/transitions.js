// What a student does in a round. Another element or tab may have moved the round on, so each action
// names its place, and one that is meant for another place is dropped.
import { KmpError } from '../../../engine/errors.js';
import { hintsFor } from '../../../questions/by-kind.js';
import {
  guessSentences,
  otherReadingsOffer,
  readingsOffer,
  sourceSentences,
} from '../../../questions/diagnosis/reading.js';
import { roundedScore } from './score.js';
import { inputErrorMessage } from '../../../messages/errors.js';
import { answerOf, withPasted, withReading, withRowSpread } from '../../../questions/drafts.js';
import { nextSpec } from './planner.js';
import { emptyProgress, mergeProgress, readProgress, withRound } from './progress.js';
import { isMarked, newRound, scoreOf } from '../../../questions/rounds.js';
import { roundOf, withPractice } from './selectors.js';

/** @import { Mark } from '../../../engine/diagnosis.js' */
/** @import { Engine } from '../../../engine/engine.js' */
/** @import { PreparedQuestion } from '../../../questions/prepare.js' */
/** @import { Environment, State } from '../../../state/state.js' */
/** @import { Attempt, Progress } from './progress.js' */
/** @import { Round } from '../../../questions/rounds.js' */
/** @import { Place } from './selectors.js' */

/** @typedef {{ state: State, kmp: Engine, round: Round, question: PreparedQuestion, environment: Environment }} Turn */

/** @param {Environment} environment */
const newId = ({ now, random }) => `${now.toString(36)}-${random.toString(36)}`;

/** @type {(state: State, progress: Progress) => State} */
export const withProgress = (state, progress) => ({
  ...state,
  saved: { ...state.saved, progress },
});

/**
 * @param {State} state
 * @param {Place} place
 */
function roundAt(state, { key, updated }) {
  const round = roundOf(state);
  return round?.key === key && round.updated === updated ? round : undefined;
}

/**
 * @param {State} state
 * @param {Round} round
 * @param {Environment} environment
 * @param {Attempt[]} [attempts] to add
 */
function withSavedRound(state, round, { now }, attempts = []) {
  const { progress } = state.saved;
  const updated = { ...round, updated: Math.max(now, round.updated + 1) };
  return withProgress(
    state,
    withRound({ ...progress, attempts: [...progress.attempts, ...attempts] }, updated),
  );
}

/**
 * Saves something that the student did, in the convention on screen. The host is then told of it.
 * @param {Omit<Turn, 'kmp' | 'question'>} turn
 * @param {Partial<Round>} changes
 * @param {Attempt[]} [attempts]
 */
function acted({ state, round, environment }, changes, attempts) {
  const { convention } = state.practice.question.value ?? round;
  const saved = withSavedRound(state, { ...round, convention, ...changes }, environment, attempts);
  return withPractice(saved, { actions: state.practice.actions + 1, setback: undefined });
}

/**
 * Makes a transition that applies only while its question is the one in hand and is not yet marked.
 * Input that cannot be read is a setback, and not a wrong answer.
 * @template {{ place: Place }} P
 * @param {(turn: Turn, payload: P) => State} transition
 * @returns {(state: State, payload: P, environment: Environment) => State}
 */
const whileAnswering = (transition) => (state, payload, environment) => {
  const round = roundAt(state, payload.place);
  const question = state.practice.question.value;
  if (!state.kmp || !round || !question || isMarked(round)) return state;
  try {
    return transition({ state, kmp: state.kmp, round, question, environment }, payload);
  } catch (error) {
    const setback =
      error instanceof KmpError && error.readings.length
        ? { question, offer: readingsOffer(error) }
        : { question, problem: inputErrorMessage(error) };
    return withPractice(state, { setback });
  }
};

/**
 * @param {Turn} turn
 * @param {Pick<Mark, 'correct' | 'score' | 'mistakes'>} mark
 * @param {string[]} draft
 * @returns {State}
 */
function recorded(turn, { correct, score, mistakes }, draft) {
  const { round, question, environment } = turn;
  const { kind, level, seed, convention, expose = [] } = question;
  const hinted = round.hints > 0;
  const attempt = {
    id: newId(environment),
    time: environment.now,
    kind,
    level,
    correct,
    hinted,
    mistakes,
    exposes: expose,
  };
  const certain = mistakes.length === 1 ? mistakes : [];
  const changes = {
    draft,
    scores: [...round.scores, roundedScore(score)],
    mistakes: [...new Set([...round.mistakes, ...certain])],
  };
  return {
    ...acted(turn, changes, [attempt]),
    lastAnswer: { kind, level, seed, convention, correct, score, mistakes },
  };
}

/**
 * @param {State} state
 * @param {Pick<Round, 'specs' | 'kinds' | 'level'>} round
 * @param {Environment} environment
 */
function plannedSpec({ kmp, saved, settings }, round, { random }) {
  return nextSpec(
    saved.progress.attempts,
    { ...round, isStrong: kmp?.layout(settings.convention).isStrong },
    random,
  );
}

export const roundTransitions = {
  /** @type {(state: State, imported: Progress) => State} */
  importProgress: (state, imported) =>
    withProgress(state, mergeProgress(state.saved.progress, imported)),

  /** @param {State} state */
  resetProgress: (state) =>
    withPractice(withProgress(state, emptyProgress()), { resets: state.practice.resets + 1 }),

  /**
   * Adds what the last reset put away to whatever has been done since.
   * @param {State} state
   */
  undoReset(state) {
    const { progress, backup } = state.saved;
    if (!backup) return state;
    const restored = withProgress(state, mergeProgress(progress, readProgress(backup)));
    return withPractice(restored, { undos: state.practice.undos + 1 });
  },

  /** @type {(state: State, key: string) => State} '' goes to the start card */
  turnToRound: (state, key) => withPractice(state, { ownKey: key }),

  /**
   * Begins an own round, or tries a finished fixed round again.
   * @type {(state: State, from: { place?: Place, kinds?: Round['kinds'] }, environment: Environment) => State}
   */
  startRound(state, { place, kinds: chosen }, environment) {
    const before = roundOf(state);
    const best = before ? scoreOf(before) : 0;
    const { kinds, level, count, convention } = state.settings;
    if (state.practice.fixed.value) {
      const finished = place && roundAt(state, place);
      if (!finished || finished.at < finished.count) return state;
      const again = {
        ...newRound(finished.key, finished.count, convention),
        best,
        updated: finished.updated,
        tries: (finished.tries ?? 1) + 1,
      };
      return withSavedRound(state, again, environment);
    }
    const key = `own-${newId(environment)}`;
    const choices = { kinds: chosen ?? kinds ?? undefined, level: level ?? undefined };
    const round = {
      ...newRound(key, count, convention),
      best,
      ...choices,
      specs: [plannedSpec(state, choices, environment)],
    };
    return withPractice(withSavedRound(state, round, environment), { ownKey: key });
  },

  /** A draft that has been emptied still counts as begun, so the question stays as it is. */
  editDraft: whileAnswering((turn, /** @type {{ place: Place, draft: string[] }} */ { draft }) =>
    acted(turn, { draft: draft.length ? draft : [''] }),
  ),

  /** Clears the draft, so that the question is asked in the convention that is chosen now. */
  askAfresh: whileAnswering((turn) => acted(turn, { draft: [] })),

  /** The student says that the draft was written in another convention. */
  relabelDraft: whileAnswering(
    (turn, /** @type {{ place: Place, convention: Round['convention'] }} */ { convention }) =>
      acted(turn, { convention }),
  ),

  /** The cells show what was read, and nothing is marked until the student has seen them. */
  pasteCells: whileAnswering(
    (turn, /** @type {{ place: Place, blank: number, text: string }} */ { blank, text }) => {
      const { question } = turn;
      const { draft, choice } = withPasted(question, turn.round.draft, blank, text);
      const state = acted(turn, { draft });
      if (!choice) return state;
      const note = [...guessSentences(choice), ...sourceSentences(choice)];
      return withPractice(state, {
        setback: { question, note, offer: otherReadingsOffer(choice) },
      });
    },
  ),

  chooseReading: whileAnswering(
    (turn, /** @type {{ place: Place, values: number[] }} */ { values }) =>
      acted(turn, { draft: withReading(turn.question, turn.round.draft, values) }),
  ),

  takeHint: whileAnswering((turn, /** @type {{ place: Place, hints: number }} */ { hints }) =>
    acted(turn, {
      hints: Math.min(Math.max(hints, turn.round.hints), hintsFor(turn.kmp, turn.question).length),
    }),
  ),

  showAnswer: whileAnswering((turn) =>
    recorded(turn, { correct: false, score: 0, mistakes: [] }, []),
  ),

  /** Marks the draft that the student saw. A right table in another convention is not recorded. */
  submitAnswer: whileAnswering(
    (turn, /** @type {{ place: Place, draft: string[] }} */ { draft: typed }) => {
      const { kmp, question } = turn;
      const draft = withRowSpread(question, typed);
      const mark = kmp.grade(question, answerOf(question, draft));
      if (mark.verdict !== 'other-convention') return recorded(turn, mark, draft);
      return withPractice(acted(turn, { draft }), { setback: { question, mark } });
    },
  ),

  /** @type {(state: State, from: { place: Place }, environment: Environment) => State} */
  nextQuestion(state, { place }, environment) {
    const round = roundAt(state, place);
    if (!round || !isMarked(round)) return state;
    const at = round.at + 1;
    const specs =
      round.specs && at < round.count
        ? [...round.specs, plannedSpec(state, round, environment)]
        : round.specs;
    return acted({ state, round, environment }, { at, hints: 0, draft: [], specs });
  },
};
