// The reasons that follow an answer about alignments, slides and the automaton.
import { list, message, paragraph } from '../messages/message.js';
import { automatonBlocks } from '../pictures/automaton/columns.js';
import { cellReason } from './diagnosis/automaton.js';
import { movesPicture } from '../pictures/automaton/pictures.js';
import { tablePicture, valueRow } from '../pictures/picture.js';
import { letter } from '../pictures/pieces.js';
import { alignmentGrid, matchedIn } from '../pictures/search/alignments.js';
import { stopName } from '../pictures/search/names.js';
import { workedSearch } from '../pictures/search/worked.js';
import { slideFormula, tableSays } from '../pictures/search/sentences.js';
import { slipSentences } from './diagnosis/mistakes.js';
import { placedPicture } from './prompts.js';

/** @import { Engine } from '../engine/engine.js' */
/** @import { WorkedSearch } from '../pictures/search/worked.js' */
/** @import { Explainer } from './feedback.js' */
/** @import { PreparedQuestion } from './prepare.js' */

/**
 * @param {Engine} kmp
 * @param {PreparedQuestion} question
 */
const searchOf = (kmp, { p, t, notation, stop = 'end' }) =>
  workedSearch(kmp, p, t, {
    convention: notation.id,
    name: notation.name,
    method: notation.isStrong ? 'strong' : 'kmp',
    stop,
  });

/**
 * Why the pattern slides as far as it does with `matched` characters matched.
 * @param {WorkedSearch} worked
 * @param {number} matched
 */
const slideReason = (worked, matched) =>
  matched
    ? [
        tableSays(worked, matched),
        message('feedback.slide', {
          matched,
          formula: slideFormula(worked.convention, matched, worked.links[matched]),
        }),
      ]
    : [message('feedback.slide.first')];

/**
 * @param {WorkedSearch} worked
 * @param {number[]} given
 * @param {number} place of the first wrong or missing shift
 */
function firstWrongShift(worked, given, place) {
  const [before, right] = [place - 1, place].map((n) => worked.alignments()[n]);
  if (!before) return [message('feedback.alignments.start')];
  if (!right)
    return [
      message('feedback.alignments.ends', { shift: before.shift, stop: stopName(worked.stop) }),
    ];
  const values = { shift: before.shift, next: right.shift };
  return [
    place < given.length
      ? message('feedback.alignments.next', { ...values, given: given[place] })
      : message('feedback.alignments.goes-on', values),
    ...slideReason(worked, matchedIn(before)),
  ];
}

/** @type {Explainer} */
export function aboutAlignments(kmp, question, { firstWrong, values, slips }) {
  const { pattern, text, stop, answer } = question;
  const worked = searchOf(kmp, question);
  const all = [
    message('feedback.alignments', {
      shifts: list(/** @type {number[]} */ (answer), 'list.and', Infinity),
    }),
  ];
  const grid = alignmentGrid(worked);
  return {
    blocks:
      firstWrong === null
        ? [all, grid]
        : [
            paragraph(
              firstWrongShift(worked, values, firstWrong),
              slipSentences(slips, 'slip.fits.shift'),
            ),
            grid,
            all,
          ],
    replay: { pattern, text, stop, method: worked.method },
  };
}

/** @type {Explainer} */
export function aboutSlides(kmp, question, { firstWrong, slips }) {
  const { p, notation } = question;
  const worked = searchOf(kmp, question);
  const { slides } = worked;
  const longest = slides.indexOf(Math.max(...slides));
  const at = question.slides ? (firstWrong ?? longest) : longest;
  const table = tablePicture(p, notation, worked.cells.slice(0, p.length));
  const slideRow = valueRow(
    message('row.slide'),
    slides,
    (column) => column === at && { tone: 'used' },
  );
  const lead = message('feedback.slide.position', {
    failed: letter(p, at),
    position: at + notation.firstIndex,
    distance: slides[at],
    isLongest: !question.slides,
  });
  return {
    blocks: [
      paragraph(lead, slideReason(worked, at), slipSentences(slips)),
      { ...table, rows: [...table.rows, slideRow], focus: at },
    ],
  };
}

/** @type {Explainer} */
export function aboutResuming(kmp, question, { slips }) {
  const { pattern, text, shift, matched, answer } = question;
  const worked = searchOf(kmp, question);
  const kept = worked.links[matched];
  const [i, j] = /** @type {number[]} */ (answer);
  return {
    blocks: [
      paragraph(
        tableSays(worked, matched),
        message(kept < 0 ? 'feedback.resume.moves-on' : 'feedback.resume', { i, j }),
        slipSentences(slips),
      ),
      placedPicture(question, shift + matched - kept, Math.max(kept, 0), 'asked'),
    ],
    replay: { pattern, text, length: shift + matched, method: worked.method },
  };
}

/** @type {Explainer} */
export function aboutAutomaton(kmp, { p, letters, moves }, { firstWrong, values, slips }) {
  const m = p.length;
  const blanks = moves.flat().flatMap((to, cell) => (to === null ? [cell] : []));
  const cell = firstWrong ?? blanks[blanks.length - 1];
  const wrong = { character: letters[Math.floor(cell / m)], state: cell % m };
  const given = firstWrong === null ? undefined : values[blanks.indexOf(cell)];
  /** @type {(character: string, state: number) => { tone: 'used' } | false} */
  const marked = (character, state) =>
    character === wrong.character && state === wrong.state && { tone: 'used' };
  const picture = movesPicture(p, kmp.automaton(p), marked, wrong.character);
  return {
    blocks: [
      paragraph(cellReason(kmp, p, wrong, given), slipSentences(slips)),
      { ...picture, focus: wrong.state, spoken: { used: 'spoken.the-answer' } },
      ...automatonBlocks(kmp, p, wrong.state),
    ],
  };
}
