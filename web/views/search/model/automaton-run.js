// The frames of the automaton's run on a text: one move for each character.
import { message, paragraph } from '../../../messages/message.js';
import { distinctBetween } from '../../../pictures/numbers.js';
import { indexRow, pointerRow } from '../../../pictures/picture.js';
import { letter } from '../../../pictures/pieces.js';
import { matchSentence, matchesSentence } from '../../../pictures/search/sentences.js';
import { textRow } from '../../../pictures/search/text-row.js';
import { stepAt } from '../../../pictures/steps.js';
import { moveReason, movesPicture, stateDiagram } from '../../../pictures/automaton/pictures.js';

/** @import { Step } from '../../../engine/trace.js' */
/** @import { Picture } from '../../../pictures/picture.js' */
/** @import { WorkedSearch } from '../../../pictures/search/worked.js' */
/** @import { Frame, Prediction } from '../../../pictures/types.js' */
/** @import { Moves } from '../../../pictures/automaton/pictures.js' */

/**
 * The arrows that one move stands for.
 * @param {number[]} links
 * @param {Step} step
 */
function pathOf(links, { k, from }) {
  const falls = [];
  for (let state = from; state > Math.max(k - 1, 0); state = links[state]) falls.push(state);
  return { state: k, falls, edge: k - 1 };
}

/**
 * @param {WorkedSearch} worked
 * @param {Step | undefined} step
 */
function runSentence(worked, step) {
  const { p, t, links, stop } = worked;
  if (!step) return [...matchesSentence(worked), message('automaton.run.cost')];
  const { kind, i, k, from } = step;
  if (kind === 'found') {
    return paragraph(
      message('search.found', { shift: i - k }),
      message('automaton.run.found', { m: k }),
      stop === 'first' && message('search.stops'),
    );
  }
  return [
    message('automaton.run.move', { to: k }),
    ...moveReason(p, links, from, letter(t, i - 1), k),
  ];
}

/**
 * @param {WorkedSearch} worked
 * @param {Moves} moves
 * @param {Step | undefined} step
 * @param {boolean} asking
 * @param {number} match one to show in place of the end, or 0
 * @returns {Frame & { table: Picture, diagram: Picture }}
 */
export function runFrame(worked, moves, step, asking, match) {
  const { p, t, plain, links, matches } = worked;
  const m = p.length;
  const trace = worked.trace();
  const last = trace.at(-1);
  const passed = step?.i ?? (trace.truncated ? t.length : (last?.i ?? 0));
  // The text that the state stands for ends here.
  const end = step ? passed - Number(asking) : match ? matches[match - 1] + m : passed;
  const stateAfter = (/** @type {number} */ at) => worked.joined()[m + 1 + at];
  const state = end ? stateAfter(end - 1) : 0;
  const at = step?.kind === 'move' ? step.i - 1 : -1;
  const read = t.at(at);

  /** @type {Picture} */
  const picture = {
    caption: message('picture.text'),
    spoken: { suffix: 'spoken.lined-up', prefix: 'spoken.current' },
    columns: t.length,
    focus: Math.max(end - 1, at),
    rows: [
      pointerRow(Math.max(at, 0), at >= 0 && `i = ${at + plain.firstIndex}`),
      indexRow('i', plain.firstIndex, at),
      textRow(worked, step?.matches ?? (match || matches.length), (column) => {
        if (column >= end - state && column < end) return 'suffix';
        return column === at ? 'asked' : column >= passed ? 'faint' : '';
      }),
      {
        type: 'values',
        label: message('row.state'),
        cell(column) {
          if (asking && column === at) return { text: '?', tone: 'pending' };
          if (column >= passed) return { text: '', tone: 'pending' };
          return { text: `${stateAfter(column)}`, tone: column === end - 1 ? 'prefix' : '' };
        },
      },
    ],
  };
  const isMoving = step && at >= 0 && !asking;
  const table = movesPicture(
    p,
    moves,
    (character, column) => {
      if (character !== read || column !== step?.from) return false;
      return asking ? { text: '?', tone: 'pending' } : { tone: 'used' };
    },
    read,
  );
  return {
    picture,
    diagram: stateDiagram(p, links, isMoving ? pathOf(links, step) : { state }),
    table: { ...table, focus: step?.from ?? 0 },
    sentence: !step && match ? matchSentence(worked, match) : runSentence(worked, step),
  };
}

/**
 * The wrong choices are where going on, falling back once and starting afresh lead.
 * @param {WorkedSearch} worked
 * @param {number} n a move
 * @returns {Prediction}
 */
export function runPrediction({ p, t, links, trace }, n) {
  const { i, k, from } = stepAt(trace(), n);
  const states = distinctBetween([0, 1, k, links[from], links[from] + 1, from + 1], 0, p.length);
  return {
    prompt: [message('automaton.predict', { from, read: letter(t, i - 1) })],
    choices: states.map((to) => message('automaton.predict.state', { to })),
    right: states.indexOf(k),
  };
}
