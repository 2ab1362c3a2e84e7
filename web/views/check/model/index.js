// What a student does with a diagnosis, in Check and under a round of Practice.
import { conventionOf } from '../../../pictures/conventions.js';
import { changeSettings, checkTable, visit } from '../../../state/changes.js';

/** @import { ConventionId } from '../../../engine/names.js' */
/** @import { Replay } from '../../../questions/diagnosis/replay.js' */
/** @import { ChapterId } from '../../../state/chapters.js' */
/** @import { State } from '../../../state/state.js' */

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

export const transitions = {
  checkTable,

  /** @type {(state: State, answer: string) => State} */
  typeAnswer: (state, answer) => ({ ...changeSettings(state, { answer }), checked: state.checked }),

  /** @type {(state: State, cells: string[]) => State} */
  correctCells: (state, cells) => ({
    ...state,
    checked: state.checked && { ...state.checked, cells },
  }),

  /** @type {(state: State, chapter: ChapterId) => State} */
  visitChapter: (state, chapter) => visit(state, { view: 'learn', chapter }),

  /**
   * Shows an answer being worked out.
   * @type {(state: State, replay: Replay & { convention: ConventionId }) => State}
   */
  replayAnswer(state, { pattern, text, length, stop, method = 'kmp', convention }) {
    const view = text ? 'search' : 'table';
    const name = nameIn(state, convention);
    const settings = { view, pattern, text, stop, convention, name, method };
    return visit(state, { ...settings, match: null, present: null }, { length });
  },
};

/** @type {import('../../../state/views.js').Model} */
export const model = { transitions };
