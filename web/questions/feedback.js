// The reasons that follow an answer.
import { STOPS } from '../engine/names.js';
import { NO_PATTERN } from '../engine/questions.js';
import { list, message, paragraph } from '../messages/message.js';
import { cellEquation } from '../pictures/conventions.js';
import { borderChain, rotationRows } from '../pictures/cards.js';
import { tablePicture, valueRow } from '../pictures/picture.js';
import { piece, prefixOf, wholeString } from '../pictures/pieces.js';
import { joinedSentence } from '../pictures/search/joined.js';
import { stopName } from '../pictures/search/names.js';
import { shiftFormula } from '../pictures/search/sentences.js';
import { threeCases, tries } from '../pictures/table/column.js';
import { workedTable } from '../pictures/table/worked.js';
import { nearestBlocks, wrongCellBlocks } from './diagnosis/table.js';
import { introduced } from './diagnosis/lead.js';
import { mistakeBlocks, mistakeCure, wrongRule } from './diagnosis/mistakes.js';
import { wrongColumnReplay } from './diagnosis/replay.js';
import { CASE_NAMES } from './prepare.js';
import { placedPicture, textPicture } from './prompts.js';
import { overlayPicture, proofBlocks } from './diagnosis/proof.js';
import { aboutAlignments, aboutAutomaton, aboutResuming, aboutSlides } from './search-feedback.js';

/** @import { Mark } from '../engine/diagnosis.js' */
/** @import { Engine } from '../engine/engine.js' */
/** @import { Kind } from '../engine/names.js' */
/** @import { SearchOptions } from '../engine/searches.js' */
/** @import { Block } from '../pictures/types.js' */
/** @import { Replay } from './diagnosis/replay.js' */
/** @import { PreparedQuestion } from './prepare.js' */

/** @typedef {{ blocks: Block[], replay?: Replay }} Feedback */

/**
 * `typed` is the pattern that the student gave, in the kinds that take one.
 * @typedef {(kmp: Engine, question: PreparedQuestion, mark: Mark, typed: string) => Feedback} Explainer
 */

/** @type {Explainer} */
function aboutCells(kmp, { p, notation, kind, pattern, answer }, mark) {
  const blocks = nearestBlocks(kmp, p, notation, mark) ?? wrongCellBlocks(p, notation, mark);
  if (kind === 'hidden-middle') {
    blocks.push([message('feedback.hidden-middle', { whole: wholeString(p), m: p.length })]);
  }
  if (kind === 'next') {
    const rightCase = /** @type {number[]} */ (answer)[1];
    if (!mark.correct && mark.values[1] !== rightCase) {
      blocks.push([message('feedback.case', { outcome: CASE_NAMES[rightCase - 1] })]);
    }
    blocks.push(...threeCases(workedTable(kmp, p, notation.id, notation.name), p.length - 1));
  }
  const isAboutLastColumn = kind === 'next' || kind === 'hidden-middle';
  return {
    blocks,
    replay: wrongColumnReplay(kmp, pattern, mark) ?? {
      pattern,
      length: isAboutLastColumn ? p.length : 0,
    },
  };
}

/** @type {Explainer} */
function aboutChain(kmp, { p, notation, pattern, answer }, { mistakes }) {
  const lengths = list(/** @type {number[]} */ (answer), 'list.comma');
  return {
    blocks: [
      [message('feedback.chain', { lengths })],
      ...tries(workedTable(kmp, p, notation.id, notation.name), p.length - 1, -1),
      ...mistakeBlocks(mistakes),
    ],
    replay: { pattern, length: p.length },
  };
}

/** @type {Explainer} */
function aboutBorders(kmp, { p, notation, pattern, choices, answer }, mark) {
  const borders = /** @type {string[]} */ (answer);
  const picked = mark.values.map((choice) => `${choices[choice]}`);
  const [wrong, missed] = [
    picked.find((choice) => !borders.includes(choice)),
    borders.find((border) => !picked.includes(border)),
  ].map((choice) => (choice ? kmp.characters(choice) : undefined));
  const m = p.length;
  /** @type {Block[]} */
  const blocks = [];
  if (wrong) {
    const offset = kmp.table(p, { convention: 'z' })[m - wrong.length];
    const kind = wrong.length === m ? 'not-proper' : 'not-a-border';
    blocks.push(
      ...introduced(
        message('feedback.borders.picked', { choice: wholeString(wrong) }),
        proofBlocks(p, notation, { kind, prefix: m, claimed: wrong.length, actual: 0, offset }),
      ),
    );
  } else if (missed && picked.length) {
    blocks.push(
      [message('feedback.borders.missed', { border: prefixOf(p, missed.length) })],
      overlayPicture(p, notation, m, missed.length),
    );
  }
  return {
    blocks: [...blocks, ...borderChain(kmp, p, notation), ...mistakeBlocks(mark.mistakes)],
    replay: { pattern, length: m },
  };
}

/** @type {Explainer} */
function aboutBound(_, { value, distance, answer }) {
  const values = { limit: value + distance, possible: list(/** @type {number[]} */ (answer)) };
  return {
    blocks: [
      [
        message('feedback.bound'),
        message(distance < 0 ? 'feedback.bound.least' : 'feedback.bound.most', values),
      ],
    ],
  };
}

/** @type {Explainer} */
function aboutInventing(kmp, { notation, answer, table }, { correct, proof, firstWrong }, typed) {
  /** @type {Block[]} */
  const blocks = [];
  /** @type {Replay | undefined} */
  let replay = answer === NO_PATTERN ? undefined : { pattern: `${answer}` };
  if (proof && firstWrong !== null) {
    const own = kmp.characters(
      kmp.characters(typed).length === table.length ? typed : typed.trim(),
    );
    const cell = cellEquation(notation, proof.prefix, proof.actual);
    blocks.push(
      ...introduced(
        message('feedback.invent.differs', { cell, wanted: Number(table[firstWrong]) }),
        proofBlocks(own, notation, proof),
      ),
    );
    replay = { pattern: own.string, length: proof.prefix };
  }
  if (answer === NO_PATTERN) blocks.push([message('feedback.invent.none')]);
  else if (!correct)
    blocks.push([
      message('feedback.invent.example', { example: wholeString(kmp.characters(`${answer}`)) }),
    ]);
  return { blocks, replay };
}

/** @type {Explainer} */
function aboutShift(_, question, { correct, values }) {
  const { p, notation, pattern, text, shift, matched } = question;
  const next = Number(question.answer);
  const kept = shift + matched - next;
  const reason = message('feedback.shift', {
    read: piece(p, 0, matched, 'suffix'),
    border: prefixOf(p, kept),
    formula: shiftFormula(notation, shift, matched, kept),
  });
  const gaveDistance = !correct && values[0] === matched - kept;
  return {
    blocks: [
      paragraph(reason, gaveDistance && message('feedback.shift.distance')),
      placedPicture(question, next, kept),
    ],
    replay: { pattern, text, length: shift + matched },
  };
}

/** @type {Explainer} */
const aboutJoined = (_, { p, notation, pattern, text, answer }) => ({
  blocks: /** @type {number[]} */ (answer).map((shift) =>
    joinedSentence(notation, p.length, shift),
  ),
  replay: { pattern, text },
});

/** @type {Explainer} */
function aboutComparisons(kmp, question, { correct, values }) {
  const { p, t, pattern, text, stop, answer } = question;
  const reads = kmp.reads(p, t, { stop });
  const gives = (/** @type {SearchOptions} */ options) =>
    !correct && kmp.search(p, t, options).comparisons === values[0];
  const counted = paragraph(
    message('feedback.comparisons', { count: Number(answer) }),
    STOPS.filter((other) => gives({ stop: other })).map((other) =>
      message('feedback.comparisons.stop', { stop: stopName(other) }),
    ),
    gives({ method: 'strong', stop }) && message('feedback.comparisons.strong'),
    gives({ method: 'naive', stop }) && message('feedback.comparisons.naive'),
  );
  /** @type {Block[]} */
  const blocks = [counted];
  const { rows, columns } = textPicture(question);
  blocks.push({
    caption: message('feedback.comparisons.caption'),
    columns,
    spoken: { used: null },
    rows: [
      ...rows,
      valueRow(message('row.times'), reads, (at) => reads[at] > 1 && { tone: 'used' }),
    ],
  });
  return { blocks, replay: { pattern, text, stop } };
}

/** @type {Explainer} */
function aboutCounterexample(kmp, { notation, mistake }, { correct }, typed) {
  const p = kmp.characters(correct ? typed.trim() : kmp.counterexample(mistake));
  const right = kmp.cells(p, { convention: notation.id });
  const faulty = kmp.mistakenCells(p, mistake, { convention: notation.id });
  const wrong = right.findIndex((value, column) => value !== faulty[column]);
  const picture = tablePicture(p, notation, right);
  const faultyRow = valueRow(
    message('row.faulty'),
    faulty,
    (column) => faulty[column] !== right[column] && { tone: 'bad' },
  );
  const [whole, index] = [piece(p, 0, p.length), wrong + notation.firstIndex];
  return {
    blocks: [
      paragraph(
        !correct && Boolean(typed) && message('feedback.counterexample.survives'),
        wrong < faulty.length
          ? message('feedback.counterexample.writes', {
              whole,
              written: faulty[wrong],
              right: right[wrong],
              index,
            })
          : message('feedback.counterexample.never-ends', { whole, index }),
      ),
      {
        ...picture,
        rows: [...picture.rows.slice(0, 2), faultyRow, ...picture.rows.slice(2)],
        focus: wrong,
      },
      [
        message('feedback.counterexample.fault', { rule: wrongRule(mistake) }),
        mistakeCure(mistake),
      ],
    ],
    replay: { pattern: p.string, length: wrong + 1 - notation.cellOffset },
  };
}

/** @type {Record<Kind, Explainer>} */
const EXPLAINERS = {
  fill: aboutCells,
  blanks: aboutCells,
  next: aboutCells,
  'hidden-middle': aboutCells,
  chain: aboutChain,
  borders: aboutBorders,
  bound: aboutBound,
  invent: aboutInventing,
  shift: aboutShift,
  joined: aboutJoined,
  rotations: (kmp, { p }) => ({ blocks: rotationRows(kmp, p) }),
  comparisons: aboutComparisons,
  counterexample: aboutCounterexample,
  alignments: aboutAlignments,
  slide: aboutSlides,
  resume: aboutResuming,
  automaton: aboutAutomaton,
};

/**
 * @param {Engine} kmp
 * @param {PreparedQuestion} question
 * @param {Mark} mark
 * @param {string} [typed]
 */
export const feedbackFor = (kmp, question, mark, typed = '') =>
  EXPLAINERS[question.kind](kmp, question, mark, typed);
