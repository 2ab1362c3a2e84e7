// Fill in the moves of the pattern's automaton.
import { message, paragraph } from '../../messages/message.js';
import { automatonBlocks, copiedColumn } from '../../pictures/automaton/columns.js';
import { movesPicture } from '../../pictures/automaton/pictures.js';
import { cellReason } from '../diagnosis/automaton.js';
import { slipSentences } from '../diagnosis/mistakes.js';
import { movesForm } from '../forms/moves.js';
import { blankCell } from '../shown-pictures.js';

/** @type {import('./types.js').QuestionKind} */
export const automaton = {
  topic: 'uses',
  form: movesForm,
  namesNoTable: true,
  prompt({ p, letters, moves }, { whole }) {
    let blanks = 0;
    const cells = moves.map((row) => row.map((to) => to === null && blankCell(blanks++)));
    const rows = new Map(letters.map((character, n) => [character, moves[n]]));
    const picture = movesPicture(
      p,
      rows,
      (character, state) => cells[letters.indexOf(character)][state],
    );
    return { ask: message('prompt.automaton', { whole }), pictures: [picture] };
  },
  hints: () => [message('hint.automaton.forward'), message('hint.automaton.copy')],
  feedback({ p, letters, moves }, { firstWrong, values, slips }, kmp) {
    const m = p.length;
    const blanks = moves.flat().flatMap((to, cell) => (to === null ? [cell] : []));
    const cell = firstWrong ?? blanks[blanks.length - 1];
    const wrong = { character: letters[Math.floor(cell / m)], state: cell % m };
    const given = firstWrong === null ? undefined : values[blanks.indexOf(cell)];
    /** @type {(character: string, state: number) => { tone: 'prefix' } | false} */
    const marked = (character, state) =>
      character === wrong.character && state === wrong.state && { tone: 'prefix' };
    const picture = movesPicture(p, kmp.automaton(p), marked, wrong.character);
    const reason = paragraph(cellReason(kmp, p, wrong, given), slipSentences(slips));
    return {
      bankBlocks: () => [reason, ...copiedColumn(kmp, p, wrong.state)],
      blocks: [
        reason,
        { ...picture, focus: wrong.state, spoken: { prefix: 'spoken.the-answer' } },
        ...automatonBlocks(kmp, p, wrong.state),
      ],
    };
  },
  key: ({ answer }) => message('worksheet.key.automaton', { answer: [answer].flat().join(' ') }),
};
