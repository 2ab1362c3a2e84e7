// Hints before an answer, and the reasons after it.
import { METHODS, STOPS } from '../engine/names.js';
import { NO_PATTERN } from '../engine/questions.js';
import { threeCases, tries } from './column.js';
import { cellEquation, cellIndex, isStrong } from './conventions.js';
import { mistakeBlocks, overlayPicture, proofBlocks, wrongCellBlocks } from './diagnosis.js';
import { borderChain, rotationRows } from './explore.js';
import { MISTAKE_TEXTS } from './mistakes.js';
import { tablePicture, valueRow } from './picture.js';
import { CASE_NAMES, placedPicture } from './question-prompts.js';
import { STOP_NAMES, searchLesson } from './search-lesson.js';
import { joinedSentence, shiftFormula } from './search-sentences.js';
import { bold, letter, listed, piece, say } from './sentence.js';
import { tableLesson } from './table-lesson.js';

/** @import { Mark } from '../engine/diagnosis.js' */
/** @import { Engine } from '../engine/engine.js' */
/** @import { Kind } from '../engine/names.js' */
/** @import { Block } from './column.js' */
/** @import { Posed } from './question-prompts.js' */
/** @import { Sentence } from './sentence.js' */

/**
 * An animation that shows the answer being worked out.
 * @typedef {object} Watch
 * @property {string} pattern
 * @property {number} [length] in the table: watch the value for this many characters
 * @property {string} [text] in a search
 * @property {import('../engine/names.js').Stop} [stop]
 */

/** @typedef {{ blocks: Block[], watch?: Watch }} Feedback */

const FALL_BACK =
  'If the new character does not continue the border, try the longest border of that border, and so on down to length 0.';

/**
 * From a nudge towards the idea to a first step on this very question.
 * @param {Engine} kmp
 * @param {Posed} q
 * @returns {Sentence[]}
 */
export function hintsFor(kmp, q) {
  const { p, c, kind } = q;
  const m = p.length;
  const { border } = tableLesson(kmp, p, 'lps');
  const holds = say`Each cell holds ${c.meaning}.`;
  const before = (/** @type {number} */ i) =>
    border(i)
      ? say`Before the character at ${kind === 'hidden-middle' ? 'the end' : `position ${i + c.first}`}, the longest border is ${piece(p, 0, border(i), 'prefix')}. It continues with ${letter(p, border(i))}: is that the new character?`
      : say`Before the character at position ${i + c.first} there is no border, so compare it with the first character.`;
  const firstFall = () => {
    let i = 1;
    while (i < m - 1 && !(border(i) && border(i + 1) <= border(i))) i++;
    return i;
  };
  const table = (/** @type {number} */ i) => {
    if (c.id === 'z')
      return [
        holds,
        say`Lay the pattern under itself at each position, and count until they differ. The first cell may be 0 or ${m}.`,
      ];
    if (isStrong(c))
      return [
        holds,
        say`Work out the plain table first. Where a border is followed by the same character as the prefix, take that border’s own strong value.`,
      ];
    return [holds, say`${FALL_BACK}`, ...(m > 1 ? [before(i)] : [])];
  };
  /** @type {Record<Kind, () => Sentence[]>} */
  const hints = {
    fill: () => table(firstFall()),
    blanks: () => table(q.table.indexOf(null) - c.lead),
    next: () => table(m - 1),
    'hidden-middle': () => [
      say`A border is a prefix, so the visible start spells it out for you.`,
      say`${FALL_BACK}`,
      before(m - 1),
    ],
    chain: () => [
      say`Start with the length of the longest border before the new character.`,
      say`${FALL_BACK}`,
      before(m - 1),
    ],
    borders: () => [
      say`The string must stand at both ends, read left to right, and be shorter than the whole.`,
      say`The two ends may overlap. Try each choice against the start, then against the end.`,
    ],
    bound: () => [
      say`Drop the last character from a border, and a border remains.`,
      say`So a value rises by at most 1 from cell to cell, but it can fall by any amount.`,
    ],
    invent: () => [
      holds,
      say`A border of length k forces its last character to equal character number k. Where there is no border, use a new letter.`,
      say`Build the pattern that way, then work out its table. If that differs, no pattern has this table.`,
    ],
    shift: () => [
      say`Slide the pattern until its start lines up with the end of what has matched.`,
      say`The matched part is ${piece(p, 0, q.matched, 'suffix')}. Slide by its length minus the length of its longest border.`,
    ],
    joined: () => [
      say`A match ends wherever the border is the whole pattern: look for ${m + c.add}.`,
      say`The cell at index ${cellIndex(c, 2 * m + 1)} would mean a match at shift 0.`,
    ],
    rotations: () => [
      say`The rotation by ${m} always counts. Others do only if the string is a shorter block, repeated exactly.`,
      say`The longest border has length ${border(m)}, so the shortest period is ${m - border(m)}. Does it divide ${m}?`,
    ],
    comparisons: () => [
      say`After a mismatch, the same text character is compared again with an earlier part of the pattern, unless nothing had matched.`,
      say`Count the text characters that are reached, and add 1 for each time that one is compared again.`,
    ],
    counterexample: () => [
      say`Ask what should happen on a match and on a mismatch. Does the code do that?`,
      say`The fault is to ${MISTAKE_TEXTS[q.mistake].did}. Find a pattern where that matters.`,
    ],
  };
  return hints[kind]();
}

/**
 * @param {Engine} kmp
 * @param {Posed} q
 * @param {Mark} mark
 * @returns {Feedback}
 */
function aboutCells(kmp, q, mark) {
  const { p, c, kind, pattern } = q;
  const last = p.length - 1;
  const lesson = tableLesson(kmp, p, c.id);
  const blocks = wrongCellBlocks(p, c, mark);
  if (kind === 'hidden-middle') {
    blocks.unshift(
      say`One pattern that fits is ${piece(p, 0, p.length, '', 24)}, with m = ${p.length}, and every other gives the same two values.`,
    );
  }
  if (kind === 'next') {
    const rightCase = /** @type {number[]} */ (q.answer)[1];
    if (!mark.correct && mark.values[1] !== rightCase)
      blocks.push(
        say`The first comparison goes this way: ${bold(`${CASE_NAMES[rightCase - 1]}.`)}`,
      );
    blocks.push(...threeCases(lesson, last));
  }
  return {
    blocks,
    watch: {
      pattern,
      length: mark.proof?.prefix ?? (kind === 'fill' || kind === 'blanks' ? 0 : p.length),
    },
  };
}

/**
 * @param {Engine} kmp
 * @param {Posed} q
 * @param {Mark} mark
 * @param {string} typed
 * @returns {Feedback}
 */
function aboutInventing(kmp, { c, answer, table }, { correct, proof, firstWrong }, typed) {
  /** @type {Block[]} */
  const blocks = [];
  /** @type {Watch | undefined} */
  let watch = answer === NO_PATTERN ? undefined : { pattern: `${answer}` };
  if (proof && firstWrong !== null) {
    const own = kmp.characters(
      kmp.characters(typed).length === table.length ? typed : typed.trim(),
    );
    blocks.push(
      say`Your pattern has ${bold(cellEquation(c, proof.prefix, proof.actual), 'bad')}, but the table asks for ${table[firstWrong] ?? ''}.`,
      ...proofBlocks(own, c, proof),
    );
    watch = { pattern: own.string, length: proof.prefix };
  }
  if (answer === NO_PATTERN) {
    blocks.push(
      say`No pattern has this table. Each border forces a character, and a new letter is safest where there is none. The pattern built that way gets a different table.`,
    );
  } else if (!correct) {
    const example = kmp.characters(`${answer}`);
    blocks.push(say`One pattern that has it is ${piece(example, 0, example.length, '', 24)}.`);
  }
  return { blocks, watch };
}

/**
 * @param {Engine} kmp
 * @param {Posed} q
 * @param {Mark} mark
 * @param {string} typed
 * @returns {Feedback}
 */
function aboutCounterexample(kmp, { c, mistake, answer }, { correct }, typed) {
  const p = kmp.characters(correct ? typed.trim() : `${answer}`);
  const right = kmp.cells(p, { convention: c.id });
  const faulty = [
    ...(c.lead ? [c.start] : []),
    ...kmp.mistakenTable(p, mistake).map((k) => k + c.add),
  ];
  const wrong = right.findIndex((value, column) => value !== faulty[column]);
  const picture = tablePicture(p, c, right);
  picture.rows.splice(
    2,
    0,
    valueRow('faulty', faulty, (column) => faulty[column] !== right[column] && { tone: 'bad' }),
  );
  const { did, instead } = MISTAKE_TEXTS[mistake];
  const goes =
    wrong < faulty.length ? `writes ${faulty[wrong]} in place of ${right[wrong]}` : 'never ends';
  return {
    blocks: [
      say`${!correct && typed ? 'The code happens to get your pattern right. ' : ''}Its fault is to ${bold(did)}. ${instead}`,
      say`On ${piece(p, 0, p.length)} it ${goes} at index ${wrong + c.first}.`,
      { ...picture, focus: wrong },
    ],
    watch: { pattern: p.string, length: wrong + 1 - c.lead },
  };
}

/**
 * @param {Engine} kmp
 * @param {Posed} q
 * @param {Mark} mark
 * @returns {Feedback}
 */
function aboutComparisons(kmp, { p, t, c, pattern, text, stop, answer }, { correct, values }) {
  const reads = kmp.reads(p, t, { stop });
  const gives = (/** @type {import('../engine/searches.js').SearchOptions} */ options) =>
    !correct && kmp.search(p, t, options).comparisons === values[0];
  const otherStop = STOPS.find((other) => gives({ stop: other }));
  const otherMethod = METHODS.find((method) => gives({ method, stop }));
  /** @type {Block[]} */
  const blocks = [
    say`It makes ${bold(`${answer}`)}. Under each text character is how often it is compared.`,
  ];
  if (otherStop) blocks.push(say`Yours is the count when stopping ${STOP_NAMES[otherStop]}.`);
  else if (otherMethod)
    blocks.push(
      say`Yours is the count of the ${otherMethod === 'naive' ? 'naive method' : 'strong table'}.`,
    );
  const { rows, ...picture } = placedPicture(/** @type {Posed} */ ({ p, t, c }), 0, 0);
  blocks.push({
    ...picture,
    caption: 'Comparisons',
    rows: [
      ...rows.slice(0, 2),
      valueRow('times', reads, (at) => reads[at] > 1 && { tone: 'used' }),
    ],
  });
  return { blocks, watch: { pattern, text, stop } };
}

/**
 * @param {Engine} kmp
 * @param {Posed} q
 * @param {Mark} mark
 * @returns {Feedback}
 */
function aboutBorders(kmp, { p, c, pattern, choices, answer }, mark) {
  const borders = /** @type {string[]} */ (answer);
  const picked = mark.values.map((choice) => `${choices[choice]}`);
  const wrong = picked.find((choice) => !borders.includes(choice));
  const missed = borders.find((border) => !picked.includes(border));
  const m = p.length;
  const blocks = mistakeBlocks(mark);
  if (wrong) {
    const offset = kmp.table(p, { convention: 'z' })[m - wrong.length];
    const kind = wrong.length === m ? 'not-proper' : 'not-a-border';
    blocks.push(
      ...proofBlocks(p, c, { kind, prefix: m, claimed: wrong.length, actual: 0, offset }),
    );
  } else if (missed && picked.length) {
    blocks.push(
      say`You left out ${piece(p, 0, missed.length, 'prefix')}.`,
      overlayPicture(p, c, m, missed.length),
    );
  }
  return { blocks: [...blocks, ...borderChain(kmp, p, c)], watch: { pattern, length: m } };
}

/**
 * @param {Engine} kmp
 * @param {Posed} q
 * @param {Mark} mark
 * @param {string} [typed] the pattern that the student gave, in the kinds that take one
 * @returns {Feedback}
 */
export function feedbackFor(kmp, q, mark, typed = '') {
  const { p, t, c, kind, pattern, text } = q;
  const answers = /** @type {number[]} */ ([q.answer].flat());
  const m = p.length;
  switch (kind) {
    case 'chain': {
      const lesson = tableLesson(kmp, p, c.id);
      const tried = say`The lengths tried are ${bold(answers.join(', '))}. Each is the longest border of the one before.`;
      return {
        blocks: [...mistakeBlocks(mark), tried, ...tries(lesson, m - 1, -1)],
        watch: { pattern, length: m },
      };
    }
    case 'borders':
      return aboutBorders(kmp, q, mark);
    case 'bound': {
      const limit = `${q.distance < 0 ? 'at least' : 'at most'} ${q.value + q.distance}`;
      return {
        blocks: [
          say`Drop the last character from a border and a border remains, so a value rises by at most 1 a cell. It can fall by any amount. So the value must be ${bold(limit)}: ${listed(answers)}.`,
        ],
      };
    }
    case 'invent':
      return aboutInventing(kmp, q, mark, typed);
    case 'shift': {
      const kept = q.shift + q.matched - answers[0];
      const reason = say`The longest border of ${piece(p, 0, q.matched, 'suffix')} is ${piece(p, 0, kept, 'prefix')}, so the next shift is ${shiftFormula(c, q.shift, q.matched, kept)}.`;
      const slid =
        !mark.correct && mark.values[0] === q.matched - kept
          ? [say`Yours is how far the pattern slides. Add it to the old shift.`]
          : [];
      return {
        blocks: [reason, ...slid, placedPicture(q, answers[0], kept)],
        watch: { pattern, text, length: q.shift + q.matched },
      };
    }
    case 'joined': {
      const lesson = searchLesson(kmp, p, t, {
        convention: q.convention,
        method: 'kmp',
        stop: 'end',
      });
      return {
        blocks: answers.map((shift) => joinedSentence(lesson, shift)),
        watch: { pattern, text },
      };
    }
    case 'rotations':
      return { blocks: rotationRows(kmp, p) };
    case 'comparisons':
      return aboutComparisons(kmp, q, mark);
    case 'counterexample':
      return aboutCounterexample(kmp, q, mark, typed);
    default:
      return aboutCells(kmp, q, mark);
  }
}

/** @param {Mark} mark */
export function verdictSentence({ correct, score }) {
  if (correct) return [bold('Right.', 'good')];
  return [bold(score > 0 ? `Partly right: ${Math.floor(score * 100)}%.` : 'Not right.', 'bad')];
}
