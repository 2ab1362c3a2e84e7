// The Table view's animation, and the ways to play a part of it.
import { composed } from '../../../engine/characters.js';
import { clamp, range } from '../../../pictures/numbers.js';
import { tableFrame } from '../../../pictures/table/frame.js';
import { workedTable } from '../../../pictures/table/worked.js';
import { lengthOf, positionOf } from '../../../state/animation.js';
import { changeInput, changeSettings } from '../../../state/changes.js';
import { derive } from '../../../state/derived.js';
import { panelsOf, toggled } from '../../../state/panels.js';
import { playRange, withPlayback } from '../../../state/playback.js';
import { tablePrediction } from './prediction.js';

/** @import { WorkedTable } from '../../../pictures/table/worked.js' */
/** @import { Panel } from '../../../state/settings.js' */
/** @import { Environment, State } from '../../../state/state.js' */

/** The tabs beside the stage. Each shows its first explanation, and the others fold beneath that. */
export const WHY_TABS = /** @type {const} */ ([
  ['tries', 'blocks', 'cases'],
  ['definition', 'about'],
  ['cost', 'rise'],
]);

/** @param {Panel} id */
const tabOf = (id) => WHY_TABS.find((tab) => tab.some((one) => one === id));

/** A typed column plays faster, and a long one faster still, to fit in this. */
const TYPED_COLUMN_MS = 2400;
const TYPED_STEP_MS = 600;
const MOST_TYPED_STEPS = 16;
/** A scrubber cannot tell more columns than this apart. */
const MOST_STRETCHES = 32;

/** @param {State} state */
export const tableOf = (state) =>
  /** @type {WorkedTable | undefined} */ (state.animation.value?.worked);

/**
 * A stretch for each column, and one for all of a second pass.
 * @param {WorkedTable} worked
 */
function columnsOf({ p, trace, plain, convention, firstPass, stepsFor }) {
  if (p.length > MOST_STRETCHES) return [];
  const stretches = range(0, p.length).map((i) => {
    const [from, until] = stepsFor(i + 1, false);
    const fallbacks = range(from, until).filter((n) => trace.at(n)?.kind === 'fallback').length;
    return { from, until, label: `${i + plain.firstIndex}`, fallbacks };
  });
  const secondPass = { from: firstPass, until: trace.length - 1, label: '+', fallbacks: 0 };
  return convention.isStrong ? [...stretches, secondPass] : stretches;
}

/** @type {(state: State) => State} */
function animate(state) {
  const { kmp, settings } = state;
  const { view, pattern, convention, name } = settings;
  const animation = derive(state.animation, [view, pattern, convention, name], () => {
    const worked = kmp && workedTable(kmp, pattern, convention, name);
    return (
      worked && {
        worked,
        trace: worked.trace,
        stretches: columnsOf(worked),
        at: (position, asking, { isTyped }) =>
          worked.p.length
            ? {
                frame: tableFrame(worked, position, asking, isTyped),
                prediction: asking ? tablePrediction(worked, position) : undefined,
              }
            : undefined,
      }
    );
  });
  return animation === state.animation ? state : { ...state, animation };
}

/**
 * Plays the steps that a keystroke added, and comes to rest on the finished frame.
 * @param {State} state
 * @param {number} first
 */
function playTyped(state, first) {
  const length = lengthOf(state);
  const from = Math.max(first, length - MOST_TYPED_STEPS);
  return playRange(state, {
    from,
    typingPace: Math.min(TYPED_STEP_MS, TYPED_COLUMN_MS / (length - from)),
  });
}

/**
 * Plays the steps that give the table's value for the first `length` characters.
 * @param {State} state
 * @param {{ length: number, secondPass?: boolean }} column
 */
function replayColumn(state, { length, secondPass }) {
  const table = tableOf(state);
  if (!table?.p.length) return state;
  const [from, until] = table.stepsFor(
    clamp(length, 1, table.p.length),
    secondPass ?? table.convention.isStrong,
  );
  return playRange(state, { from, until });
}

export const transitions = {
  replayColumn,

  /**
   * The example plays its first column that falls back, and then rests on the finished table. It starts
   * a step early, where the sentence says what a border is.
   * @type {(state: State, payload: undefined, environment: Environment) => State}
   */
  playIntro(state, _, { prefersStillness }) {
    const column = state.animation.value?.stretches?.find(({ fallbacks }) => fallbacks);
    if (!state.welcomes || !column || prefersStillness) return state;
    return withPlayback(playRange(state, { ...column, from: column.from - 1 }), { isIntro: true });
  },

  /**
   * To the next or previous column.
   * @type {(state: State, by: number) => State}
   */
  leap(state, by) {
    const [table, position] = [tableOf(state), positionOf(state)];
    if (!table) return state;
    const length = table.columnAt(position) + 1 + by;
    return replayColumn(state, { length, secondPass: table.isSecondPass(position) });
  },

  /**
   * Its last column shows what its label says.
   * @type {(state: State, example: { pattern: string }) => State}
   */
  chooseExample: (state, example) =>
    replayColumn(changeInput(state, example), { length: Infinity, secondPass: false }),

  /**
   * One new last character animates its column. Any other edit shows the finished frame.
   * @type {(state: State, edit: { pattern: string, inserts?: boolean }, environment: Environment) => State}
   */
  type(state, { pattern, inserts }, { prefersStillness }) {
    if (pattern === state.settings.pattern) return state;
    const changed = changeInput(state, { pattern });
    const next = { ...changed, typed: changed.animation };
    const table = tableOf(next);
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

  /**
   * Opens one tab in place of the others.
   * @type {(state: State, id: Panel) => State}
   */
  chooseExplanation: (state, id) =>
    changeSettings(state, { open: [...panelsOf(state).open.filter((one) => !tabOf(one)), id] }),

  /**
   * Its tab stays open when an explanation is folded.
   * @type {(state: State, id: Panel) => State}
   */
  togglePanel(state, id) {
    const lead = tabOf(id)?.[0] ?? id;
    const open = new Set([...toggled(panelsOf(state).open, id), ...(lead === id ? [] : [lead])]);
    return changeSettings(state, { open: [...open] });
  },
};

/** @type {import('../../../state/views.js').Model} */
export const model = {
  transitions,
  // A convention only relabels the animation, except z.
  animator: { animate, inputs: ({ pattern, convention }) => [pattern, convention === 'z'] },
  visited: (state, { length }) =>
    length ? replayColumn(state, { length }) : playRange(state, { from: 0 }),
};
